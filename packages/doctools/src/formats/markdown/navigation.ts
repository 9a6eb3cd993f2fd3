import type { BlockContent, List, PhrasingContent } from "mdast";
import { indexHeading, keysByLetter } from "../../languages/keyword-index/layout.ts";
import type { Index, IndexReference } from "../../languages/keyword-index/tree.ts";
import { oneLine } from "../../languages/page/text.ts";
import type { Toc, TocDivision, TocItem } from "../../languages/toc/tree.ts";
import { entryAddress } from "../common/links.ts";
import type { FormatContext } from "../format.ts";
import { anchor, heading, link, list, paragraph, separated, textNode } from "./mdast.ts";

function entryLink(entry: TocItem | TocDivision | IndexReference, context: FormatContext): PhrasingContent[] {
  return link(entryAddress(entry, context), [textNode(oneLine(entry.label))]);
}

function entries(parent: Toc | TocDivision, context: FormatContext): List[] {
  return list(
    parent.children.map((entry) =>
      entry.type === "tocItem"
        ? [paragraph([...entryLink(entry, context), textNode(` ${oneLine(entry.description)}`.trimEnd())])]
        : [paragraph(entryLink(entry, context)), ...entries(entry, context)],
    ),
  );
}

export function tocToMdast(toc: Toc, context: FormatContext): BlockContent[] {
  return [heading(1, [], [textNode(oneLine(indexHeading(toc)))]), ...entries(toc, context)];
}

/** A list, since tables are no part of CommonMark. */
export function indexToMdast(index: Index, context: FormatContext): BlockContent[] {
  const groups = [...keysByLetter(index)];
  const letters = groups.filter(([letter]) => letter).map(([letter]) => link(`#c${letter}`, [textNode(letter)]));
  const sections = groups.flatMap(([letter, keys]) => [
    ...(letter ? [heading(4, [`c${letter}`], [textNode(`Keywords: ${letter}`)])] : []),
    ...list(
      keys.map(({ name, anchors, references }) => {
        const links = references.map((reference) => entryLink(reference, context));
        return [paragraph([...anchors.map(anchor), textNode(`${oneLine(name)}: `), ...separated(links, " · ")])];
      }),
    ),
  ]);
  return [heading(1, [], [textNode(oneLine(indexHeading(index)))]), paragraph(separated(letters, " · ")), ...sections];
}
