import { readToc } from "../../languages/toc/parse.ts";
import type { Toc, TocDivision, TocItem } from "../../languages/toc/tree.ts";
import { quoted } from "../errors.ts";
import type { ExportPlugin, ImportPlugin } from "../managers/plugin.ts";
import { type MarkupLine, markupExport } from "../plugins/markup-export.ts";
import { markupImport, type ReportClash } from "../plugins/markup-import.ts";
import {
  contentOf,
  divisionItem,
  referenceItem,
  TOC_TAG,
  type TocSerial,
  type TocSerialItem,
  tocSerial,
} from "./serial.ts";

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
    const reason = (place: string) => `the label ${quoted(node.label)} is taken by the entry at ${place}`;
    if (earlier) reportClash(node, earlier, reason, "give each entry of a division its own label");
    else byLabel.set(node.label, node);
    return node.type === "tocItem"
      ? referenceItem(node.label, node.target, node.description)
      : divisionItem(node.label, node.target, itemsOf(node, reportClash));
  });
}

export function doctocExport(): ExportPlugin<TocSerial> {
  return markupExport("doctoc", ({ [TOC_TAG]: { label, title, items } }) => [
    { depth: 0, name: "toc_begin", args: [label, title] },
    ...linesOf(items, 1),
    { depth: 0, name: "toc_end", args: [] },
  ]);
}

function linesOf(entries: readonly TocSerialItem[], depth: number): MarkupLine[] {
  return entries.map(contentOf).flatMap(({ label, id = "", desc = "", items }): MarkupLine[] => {
    if (!items) return [{ depth, name: "item", args: [id, label, desc], group: entries }];
    return [
      { depth, name: "division_start", args: id ? [label, id] : [label] },
      ...linesOf(items, depth + 1),
      { depth, name: "division_end", args: [] },
    ];
  });
}
