import { readIndex } from "../../languages/keyword-index/parse.ts";
import type { Index, IndexReference } from "../../languages/keyword-index/tree.ts";
import { quoted } from "../errors.ts";
import type { ExportPlugin, ImportPlugin } from "../managers/plugin.ts";
import { type MarkupLine, markupExport } from "../plugins/markup-export.ts";
import { markupImport, type ReportClash } from "../plugins/markup-import.ts";
import { INDEX_TAG, type IndexSerial, indexSerial, keywordsOf, type Reference } from "./serial.ts";

export function docidxImport(): ImportPlugin<IndexSerial> {
  return markupImport({
    name: "docidx",
    commands: ["index_begin", "key", "manpage", "url", "index_end"],
    read: readIndex,
    toSerial,
  });
}

/** A keyword that is written twice has the references of both places. */
function toSerial(index: Index, reportClash: ReportClash): IndexSerial {
  const keywords = new Map<string, Set<string>>();
  const references = new Map<string, Reference & { node: IndexReference }>();
  for (const { name, children } of index.children) {
    const ids = keywords.get(name) ?? new Set();
    keywords.set(name, ids);
    for (const node of children) {
      const first = references.get(node.target) ?? { id: node.target, type: node.kind, label: node.label, node };
      if (first.type !== node.kind || first.label !== node.label) {
        const reason = (place: string) =>
          `${quoted(first.id)} is a ${first.type} with the label ${quoted(first.label)} at ${place}`;
        reportClash(node, first.node, reason, "give it the same type and label under every keyword");
      }
      references.set(first.id, first);
      ids.add(first.id);
    }
  }
  return indexSerial(index.label, index.title, keywords, references);
}

export function docidxExport(): ExportPlugin<IndexSerial> {
  return markupExport("docidx", linesOf, "manpage".length);
}

function linesOf(serial: IndexSerial): MarkupLine[] {
  return [
    { depth: 0, name: "index_begin", args: [serial[INDEX_TAG].label, serial[INDEX_TAG].title] },
    ...keywordsOf(serial).flatMap(({ name, references }) => [
      { depth: 1, name: "key", args: [name] },
      ...references.map(({ type, id, label }) => ({ depth: 2, name: type, args: [id, label], group: references })),
    ]),
    { depth: 0, name: "index_end", args: [] },
  ];
}
