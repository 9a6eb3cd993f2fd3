// Groups pages for the navigation, by what they say of themselves.
import { compareDictionary } from "@tcllib-ts/tcl";
import { oneLine, plainText } from "../languages/page/text.ts";
import type { Entry, SitePage } from "./model.ts";
import { folderOf } from "./names.ts";

export function entryOf(page: SitePage): Entry {
  return { label: page.name, description: page.description, page, children: [] };
}

export const categoryOf = (page: SitePage): string => oneLine(page.tree.category);
export const moduleTitleOf = (page: SitePage): string => oneLine(plainText(page.tree.moduleTitle));

/** The pages that have no group come first, on their own. */
function groupBy(pages: readonly SitePage[], labelOf: (page: SitePage) => string): Entry[] {
  const loose: Entry[] = [];
  const groups = new Map<string, Entry>();
  for (const page of pages.toSorted((a, b) => compareDictionary(a.name, b.name))) {
    const label = labelOf(page);
    if (label && !groups.has(label)) groups.set(label, { label, description: "", children: [] });
    (groups.get(label)?.children ?? loose).push(entryOf(page));
  }
  return [...loose, ...[...groups.values()].sort((a, b) => compareDictionary(a.label, b.label))];
}

export function byCategory(pages: readonly SitePage[]): Entry[] {
  return groupBy(pages, categoryOf);
}

export function liesInFolders(pages: readonly SitePage[]): boolean {
  return new Set(pages.map(({ source }) => folderOf(source))).size > 1;
}

/** A module is a folder; or, where all pages share one, a `[moddesc]`. */
export function byModule(pages: readonly SitePage[]): Entry[] {
  if (!liesInFolders(pages)) return groupBy(pages, moduleTitleOf);
  const groups = groupBy(pages, ({ source }) => folderOf(source));
  for (const group of groups.filter(isGroup)) {
    const title = prevailing(pagesOf(group.children).map(moduleTitleOf)) ?? "";
    if (title !== group.label) group.description = title;
  }
  return groups;
}

/** The value that more than half of all have, unless it is empty. */
export function prevailing(values: readonly string[]): string | undefined {
  const middle = values.toSorted()[values.length >> 1];
  return (2 * values.filter((value) => value === middle).length > values.length && middle) || undefined;
}

export function isGroup(entry: Entry): boolean {
  return entry.children.length > 0;
}

/** Parents before their children. */
export function allEntries(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...allEntries(entry.children)]);
}

export function pagesOf(entries: readonly Entry[]): SitePage[] {
  return allEntries(entries).flatMap(({ page }) => page ?? []);
}

/** The groups that lead to a page's first entry, and that entry last. */
export function trailTo(page: SitePage | undefined, entries: readonly Entry[]): Entry[] {
  if (!page) return [];
  for (const entry of entries) {
    if (entry.page === page) return [entry];
    if (!isGroup(entry)) continue;
    const rest = trailTo(page, entry.children);
    if (rest.length > 0) return [entry, ...rest];
  }
  return [];
}
