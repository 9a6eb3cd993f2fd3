import type { Element, Root } from "hast";
import {
  entryAddress,
  type FiledKey,
  type FormatContext,
  filedKeys,
  type Index,
  indexHeading,
  withPosition,
} from "../toolkit.ts";
import { htmlDocument } from "./document.ts";
import { classed, element, link, onLines, separated, textNode } from "./hast.ts";

const dot = () => textNode(" · ");

export function indexToHast(index: Index, context: FormatContext): Root {
  const groups = [...filedKeys(index, context)];
  let rowCount = 0;

  function row({ name, anchors, references }: FiledKey): Element {
    const links = references.map((reference) =>
      link(entryAddress(reference, context), [textNode(reference.label)]).map((made) =>
        withPosition(made, reference, context),
      ),
    );
    return classed("tr", rowCount++ % 2 ? "doctools_idxodd" : "doctools_idxeven", [
      classed("td", "doctools_idxleft", [...anchors.map((anchor) => element("a", { name: anchor })), textNode(name)]),
      classed("td", "doctools_idxright", separated(links, dot)),
    ]);
  }

  const letters = groups.filter(([letter]) => letter).map(([letter]) => link(`#c${letter}`, [textNode(letter)]));
  const rows = groups.flatMap(([letter, keys]) => [...(letter ? [letterRow(letter)] : []), ...keys.map(row)]);
  const content = [
    element("h3", {}, [textNode(indexHeading(index))]),
    element("hr", {}),
    classed("div", "doctools_idxnav", separated(letters, dot)),
    element("hr", {}),
    classed("table", "doctools_idx", onLines(rows)),
  ];
  return htmlDocument(index.label, content, context, indexHeading(index));
}

function letterRow(letter: string): Element {
  const cell = element("th", { colSpan: 2, id: `c${letter}` }, [textNode(`Keywords: ${letter}`)]);
  return classed("tr", "doctools_idxheader", [cell]);
}
