// What a set of pages has in common: its table of contents, its keyword index and its cross-references.
import { compareDictionary } from "@tcllib-ts/tcl";
import type { Index, IndexReference } from "../languages/keyword-index/tree.ts";
import type { Toc, TocItem } from "../languages/toc/tree.ts";
import { numberedAnchor } from "./anchors.ts";
import { addKeyword, addPage, type CrossReference, type CrossReferences } from "./cross-references.ts";
import type { PageMeta } from "./records.ts";

const byLabel = (a: TocItem | IndexReference, b: TocItem | IndexReference): number =>
  compareDictionary(a.label, b.label);

/** The table of contents of some pages, in the order of their names. */
export function tocOf(pages: readonly Pick<PageMeta, "file" | "title" | "desc">[], label: string, title: string): Toc {
  const items = pages.map(
    (page): TocItem => ({ type: "tocItem", target: page.file, label: page.title, description: page.desc }),
  );
  return { type: "toc", label, title, children: items.sort(byLabel) };
}

/** The keyword index of some pages. Keywords are in the order of their characters' codes. */
export function indexOf(
  pages: readonly Pick<PageMeta, "file" | "title" | "keywords">[],
  label: string,
  title: string,
): Index {
  const keys = new Map<string, IndexReference[]>();
  for (const page of pages) {
    for (const keyword of new Set(page.keywords)) {
      const reference: IndexReference = {
        type: "indexReference",
        kind: "manpage",
        target: page.file,
        label: page.title,
      };
      if (!keys.get(keyword)?.push(reference)) keys.set(keyword, [reference]);
    }
  }
  const children = [...keys]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, references]) => ({ type: "indexKey" as const, name, children: references.sort(byLabel) }));
  return { type: "index", label, title, children };
}

/** Links between the pages and, if `indexFile` gives its symbolic name, into the index that {@link indexOf} makes. */
export function crossReferencesOf(pages: readonly PageMeta[], indexFile?: string): CrossReferences {
  const table = new Map<string, CrossReference>();
  for (const page of pages) addPage(table, page);
  if (indexFile === undefined) return table;
  for (const [position, { name }] of indexOf(pages, "", "").children.entries()) {
    addKeyword(table, name, { file: indexFile, fragment: numberedAnchor(position) });
  }
  return table;
}
