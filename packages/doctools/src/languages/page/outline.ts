import { copyrightLines, text } from "./text.ts";
import type { Inline, Page } from "./tree.ts";

/** A section that follows the body and is made from the page's meta data. */
export interface Trailer {
  id: "see-also" | "keywords" | "category" | "copyright";
  title: string;
  /** Copyright notices take a line each; other entries are separated by commas. */
  entries: Inline[][];
}

/** An entry of a page's own table of contents. `id` is the anchor of its section. */
export interface OutlineEntry {
  id: string;
  title: Inline[];
  children: OutlineEntry[];
}

/** The first line of a page: `kiln(n) 1.4 pottery "Pottery & glazes"`, up to the module's title. */
export function bannerStart(page: Page, module: string): string {
  return `${page.name}(${page.section}) ${page.version} ${module} `;
}

/** Whether a page has anything for a synopsis: a required package, or a command's usage. */
export function hasSynopsis(page: Page): boolean {
  return page.requirements.length > 0 || page.synopsis.length > 0;
}

/** The closing sections that a page has content for: see also, keywords, category and copyright. */
export function trailers(page: Page, fallbackCopyright: string, copyrightSign?: string): Trailer[] {
  const all: Trailer[] = [
    { id: "see-also", title: "See Also", entries: page.seeAlso },
    { id: "keywords", title: "Keywords", entries: page.keywords.map((keyword) => [text(keyword)]) },
    { id: "category", title: "Category", entries: page.category ? [[text(page.category)]] : [] },
    { id: "copyright", title: "Copyright", entries: copyrightLines(page, fallbackCopyright, copyrightSign) },
  ];
  return all.filter(({ entries }) => entries.length > 0);
}

/** The entries of a page's own table of contents. */
export function outline(page: Page, ending: readonly Trailer[]): OutlineEntry[] {
  const made = (id: string, title: string): OutlineEntry => ({ id, title: [text(title)], children: [] });
  return [
    made("toc", "Table Of Contents"),
    ...(hasSynopsis(page) ? [made("synopsis", "Synopsis")] : []),
    ...page.children.map(({ id, children }) => ({
      id,
      title: children[0].children,
      children: children
        .filter((child) => child.type === "subsection")
        .map((subsection) => ({ id: subsection.id, title: subsection.children[0].children, children: [] })),
    })),
    ...ending.map(({ id, title }) => made(id, title)),
  ];
}
