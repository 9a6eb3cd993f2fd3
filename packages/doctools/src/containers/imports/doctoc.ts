import { type Words, worded } from "@tcllib-ts/tcl";
import { readToc } from "../../languages/toc/parse.ts";
import type { Toc, TocDivision, TocItem } from "../../languages/toc/tree.ts";
import { quoted } from "../errors.ts";
import type { ImportPlugin } from "../managers/plugin.ts";
import { divisionItem, referenceItem, type TocSerial, type TocSerialItem, tocSerial } from "../toc/serial.ts";
import { markupImport, type ReportClash } from "./markup.ts";

export function doctocImport(): ImportPlugin<TocSerial> {
  return markupImport({
    name: "doctoc",
    commands: ["toc_begin", "item", "division_start", "division_end", "toc_end"],
    read: readToc,
    toSerial: (toc, reportClash) => tocSerial(toc.label, toc.title, itemsOf(toc, reportClash)),
  });
}

function itemsOf(parent: Toc | TocDivision, reportClash: ReportClash): TocSerialItem[] {
  const byLabel = new Map<string, TocItem | TocDivision>();
  return parent.children.map((node) => {
    const earlier = byLabel.get(node.label);
    const reason = (place: Words) =>
      worded("redefined.label")`the label ${quoted(node.label)} is taken by the entry at ${place}`;
    if (earlier)
      reportClash(node, earlier, reason, worded("redefined.label.hint")`give each entry of a division its own label`);
    else byLabel.set(node.label, node);
    return node.type === "tocItem"
      ? referenceItem(node.label, node.target, node.description)
      : divisionItem(node.label, node.target, itemsOf(node, reportClash));
  });
}
