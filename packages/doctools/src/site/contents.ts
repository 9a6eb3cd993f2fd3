// The navigation as a doctoc file orders it.
import { closestName } from "@tcllib-ts/tcl";
import type { VFile } from "vfile";
import { oneLine } from "../languages/page/text.ts";
import type { Toc, TocDivision, TocItem } from "../languages/toc/tree.ts";
import { isSafeAddress } from "../syntax/addresses.ts";
import { Diagnostics } from "../syntax/diagnostics.ts";
import { abridge } from "../syntax/messages.ts";
import { isUrl, normalizePath, withoutExtension } from "../syntax/paths.ts";
import { isGroup } from "./groups.ts";
import type { Entry, SitePage } from "./model.ts";

export interface Contents {
  tree: Toc;
  file: VFile;
}

/** `faulty` are the sources that have errors: an item for one is left out with no second message. */
export function entriesOf({ tree, file }: Contents, pages: readonly SitePage[], faulty: readonly string[]): Entry[] {
  const byName = new Map<string, SitePage | undefined>([
    ...faulty.flatMap((source) => [source, withoutExtension(source)]).map((name) => [name, undefined] as const),
    ...pages.map((page) => [page.name, page] as const),
    ...pages.flatMap((page) => [withoutExtension(page.source), page.path].map((name) => [name, page] as const)),
    ...pages.map((page) => [page.source, page] as const),
  ]);

  function follow(node: TocItem | TocDivision): Pick<Entry, "page" | "url"> {
    const { target } = node;
    if (target === undefined) return {};
    if (isUrl(target) && isSafeAddress(target)) return { url: target };
    const name = [target, normalizePath(target)].find((candidate) => byName.has(candidate));
    if (name !== undefined) return { page: byName.get(name) };
    const meant = closestName(target, byName.keys());
    const hint = meant ? `did you mean ${meant}?` : "give a page's file, from the top of the manual";
    Diagnostics.of(file).warnAtNode(node, "missing-page", `there is no page "${abridge(target)}"`, hint);
    return {};
  }

  function convert(node: TocItem | TocDivision): Entry[] {
    const { page, url } = follow(node);
    const children = node.type === "tocDivision" ? node.children.flatMap(convert) : [];
    if (!page && !url && children.length === 0) return [];
    const label = oneLine(node.label) || (page?.name ?? url ?? "Pages");
    const description = (node.type === "tocItem" && oneLine(node.description)) || (page?.description ?? "");
    return [{ label, description, page, url, children }];
  }

  return tree.children.flatMap(convert);
}

/** Adds the pages that the file leaves out: to a division of their group's name, or at the end. */
export function withUnlisted(listed: readonly Entry[], unlisted: readonly Entry[]): Entry[] {
  const entries = [...listed];
  for (const entry of unlisted) {
    const division = isGroup(entry) && listed.find((other) => isGroup(other) && other.label === entry.label);
    if (division) division.children.push(...entry.children);
    else entries.push(entry);
  }
  return entries;
}
