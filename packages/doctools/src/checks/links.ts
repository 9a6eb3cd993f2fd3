// Follows a manual's links as its site would, without making one.
import { closestName, isBuiltInCommand } from "@tcllib-ts/tcl";
import { nodesOf } from "../languages/page/nodes.ts";
import { oneLine, plainText } from "../languages/page/text.ts";
import { eachElement } from "../site/content/hast.ts";
import { decoded, PageFiles, PageLinks } from "../site/links.ts";
import type { SitePage, SitePlan } from "../site/model.ts";
import { SitePaths } from "../site/names.ts";
import { type Manual, placePages, planSite } from "../site/plan.ts";
import { References } from "../site/references.ts";
import { Diagnostics } from "../syntax/diagnostics.ts";
import type { Files } from "../syntax/files.ts";
import { abridge } from "../syntax/messages.ts";
import { besideFile, withoutExtension } from "../syntax/paths.ts";

/** Unless the manual `isWhole`, it is one page among others that were not read, and links to those are taken on trust. */
export function warnOfDeadLinks(manual: Manual, files: Files, isWhole: boolean): void {
  const paths = new SitePaths();
  const places = placePages(manual, paths);
  const plan = planSite(manual, places, paths);
  const pageFiles = new PageFiles(plan, places);
  for (const page of plan.pages) {
    const links = new PageLinks(page, pageFiles, { exists: (file) => files.exists(file), place: (file) => file });
    const isJudged = (address: string): boolean => isWhole || !mayLeadToOtherPage(address, page, files);
    for (const { url, position, file } of nodesOf(page.tree, "link"))
      if (isJudged(url)) links.link(url, position, file);
    eachElement(page.markdown?.body ?? [], ({ tagName, properties: { href, src }, position }) => {
      if (tagName === "a" && typeof href === "string" && isJudged(href)) links.link(href, position);
      else if (tagName === "img" && src) links.image(String(src), position);
    });
  }
  if (isWhole) warnOfMistypedEntries(plan, files);
}

function mayLeadToOtherPage(address: string, { file }: SitePage, files: Files): boolean {
  const name = decoded(address.replace(/[?#].*/s, ""));
  const stem = withoutExtension(besideFile(file.path, name));
  const sources = [`${stem}.man`, `${stem}.md`, `${stem}/index.man`, `${stem}/README.md`];
  return name.startsWith("/") || (name !== "" && sources.some((source) => files.exists(source)));
}

/** Most entries of `[see_also]` that are no page of the manual are pages of other manuals, so only slips are reported. */
function warnOfMistypedEntries(plan: SitePlan, files: Files): void {
  const references = new References(plan);
  const names = plan.pages.map(({ name }) => name);
  const known = new Set(plan.pages.flatMap(({ name, source }) => [name.toLowerCase(), source.toLowerCase()]));
  for (const page of plan.pages) {
    for (const entry of page.tree.seeAlso) {
      const text = oneLine(plainText(entry)).replace(/^::|,$/g, "");
      const name = text.replace(/\(\w+\)$/, "");
      if (entry[0]?.type === "link" || isBuiltInCommand(name)) continue;
      if (known.has(name.toLowerCase()) || references.find("see_also", name, page)) continue;
      const isFileName = /^[^\s:]+\.(?:man|md)$/.test(name);
      if (isFileName && files.exists(besideFile(page.file.path, name))) continue;
      const others = names.filter((other) => other !== page.name);
      const meant = isFileName
        ? closestName(withoutExtension(name), others)
        : others.find((other) => isSlip(name, other));
      if (!isFileName && !meant) continue;
      const hint = meant && `did you mean ${meant}?`;
      Diagnostics.of(page.file).warnAtNode(entry[0], "dead-link", `there is no page "${abridge(text)}"`, hint);
    }
  }
}

/** Names that differ by one letter are often two things, as `md4` and `md5`, or `sort` and `lsort`. */
function isSlip(typed: string, name: string): boolean {
  const [a, b] = [typed.toLowerCase(), name.toLowerCase()];
  if (a.replace(/[-_: ]/g, "") === b.replace(/[-_: ]/g, "")) return true;
  if (Math.abs(a.length - b.length) > 1 || Math.max(a.length, b.length) < 4) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [ours, theirs] = [a, b].map((word) => word.slice(start, word.length - end));
  if (ours.length === 2 && theirs === ours[1] + ours[0]) return true;
  const isOneLetter = ours.length <= 1 && theirs.length <= 1 && !/\d/.test(ours + theirs);
  return isOneLetter && start > 0 && Math.max(a.length, b.length) > 4;
}
