import type { BlockContent, List, PhrasingContent } from "mdast";
import {
  entryAddress,
  type FormatContext,
  filedKeys,
  type Index,
  type IndexReference,
  indexHeading,
  oneLine,
  type Toc,
  type TocDivision,
  type TocItem,
  withPosition,
} from "../toolkit.ts";
import { anchor, heading, link, list, paragraph, placedList, separated, textNode } from "./mdast.ts";

function entryLink(entry: TocItem | TocDivision | IndexReference, context: FormatContext): PhrasingContent[] {
  return link(entryAddress(entry, context), [textNode(oneLine(entry.label))]).map((made) =>
    withPosition(made, entry, context),
  );
}

function entries(parent: Toc | TocDivision, context: FormatContext): List[] {
  const made = list(
    parent.children.map((entry) =>
      entry.type === "tocItem"
        ? [paragraph([...entryLink(entry, context), textNode(` ${oneLine(entry.description)}`.trimEnd())])]
        : [paragraph(entryLink(entry, context)), ...entries(entry, context)],
    ),
  );
  return placedList(made, parent, context);
}

export function tocToMdast(toc: Toc, context: FormatContext): BlockContent[] {
  return [heading(1, [], [textNode(oneLine(indexHeading(toc)))]), ...entries(toc, context)];
}

/** A list, since tables are no part of CommonMark. */
export function indexToMdast(index: Index, context: FormatContext): BlockContent[] {
  const groups = [...filedKeys(index, context)];
  const letters = groups.filter(([letter]) => letter).map(([letter]) => link(`#c${letter}`, [textNode(letter)]));
  const sections = groups.flatMap(([letter, keys]) => [
    ...(letter ? [heading(4, [`c${letter}`], [textNode(`Keywords: ${letter}`)])] : []),
    ...list(
      keys.map(({ name, anchors, references }) => {
        const links = references.map((reference) => entryLink(reference, context));
        return [
          paragraph([
            ...anchors.filter(Boolean).map(anchor),
            textNode(`${oneLine(name)}: `),
            ...separated(links, " · "),
          ]),
        ];
      }),
    ),
  ]);
  return [heading(1, [], [textNode(oneLine(indexHeading(index)))]), paragraph(separated(letters, " · ")), ...sections];
}
