import { recall, remember, reveal } from "./dom.ts";

/** Keeps the side bar where it was on the page before, but with the current page in sight. */
export function keepSidebarPlace(): void {
  const sidebar = document.querySelector<HTMLElement>(".sidebar");
  if (!sidebar) return;
  const current = sidebar.querySelector("[aria-current]");
  const showCurrent = (): void => {
    if (current) reveal(current, sidebar);
  };
  sidebar.scrollTop = Number(recall("sessionStorage", "sidebar") ?? 0);
  showCurrent();
  sidebar.addEventListener("toggle", showCurrent);
  sidebar.addEventListener("click", ({ target }) => {
    remember("sessionStorage", "sidebar", String(sidebar.scrollTop));
    if ((target as Element).closest("a") && sidebar.matches(":popover-open")) sidebar.hidePopover();
  });
}

/** A part is being read once its heading is this near to the top of the window, in pixels. */
const READING_LINE = 120;

/** Marks the part of the page that is being read in its outline. */
export function followReader(): void {
  const outline = document.querySelector(".outline");
  if (!outline) return;
  const parts = [...outline.querySelectorAll("a")].map((link) => ({
    link,
    heading: document.getElementById(link.getAttribute("href")?.slice(1) ?? ""),
  }));
  let current: Element | undefined;

  const update = (): void => {
    const top = ({ heading }: (typeof parts)[number]): number => heading?.getBoundingClientRect().top ?? innerHeight;
    // The last parts of a page may never reach the top.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const chosen = isAtEnd
      ? (parts.find((part) => part.heading?.matches(":target") && top(part) > 0) ?? parts.at(-1))
      : undefined;
    const link = (chosen ?? parts.findLast((part) => top(part) < READING_LINE) ?? parts[0])?.link;
    if (!link || link === current) return;
    current?.removeAttribute("aria-current");
    link.setAttribute("aria-current", "location");
    reveal(link, outline);
    current = link;
  };
  addEventListener("scroll", update, { passive: true });
  addEventListener("hashchange", update);
  update();
}
