/** `/` and Ctrl+K open the search; the left and right arrows turn the page. */
export function listenToKeys(openSearch: () => void): void {
  document.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const target = event.target as Element;
    const isPlain = !ctrlKey && !metaKey && !altKey && !target.closest("input, dialog");
    if ((key === "/" && isPlain) || (key === "k" && (ctrlKey || metaKey))) {
      event.preventDefault();
      openSearch();
    } else if ((key === "ArrowLeft" || key === "ArrowRight") && isPlain && !shiftKey && !needsArrows(target)) {
      document.querySelector<HTMLElement>(`a[rel=${key === "ArrowLeft" ? "prev" : "next"}]`)?.click();
    }
  });
}

/** The arrows scroll an example that has the focus or was clicked, and a page that is zoomed in. */
function needsArrows(target: Element): boolean {
  const clicked = getSelection()?.anchorNode?.parentElement;
  return Boolean(target.closest("pre") ?? clicked?.closest("pre")) || (visualViewport?.scale ?? 1) > 1;
}
