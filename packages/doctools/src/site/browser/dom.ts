export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

type StorageName = "localStorage" | "sessionStorage";

/** A browser may forbid storage, above all to files; a choice then lasts for one page. */
export function recall(storage: StorageName, key: string): string | undefined {
  try {
    return window[storage].getItem(`dtp-${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(storage: StorageName, key: string, value: string | undefined): void {
  try {
    if (value === undefined) window[storage].removeItem(`dtp-${key}`);
    else window[storage].setItem(`dtp-${key}`, value);
  } catch {
    // See `recall`.
  }
}

/** Scrolls a column, and not the page, so that a link in it shows. */
export function reveal(link: Element, column: Element): void {
  const inner = link.getBoundingClientRect();
  const outer = column.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom - inner.height)
    column.scrollTop += inner.top - outer.top - outer.height / 3;
}
