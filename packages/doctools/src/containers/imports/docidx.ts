import { type Words, worded } from "@tcllib-ts/tcl";
import { readIndex } from "../../languages/keyword-index/parse.ts";
import type { Index, IndexReference } from "../../languages/keyword-index/tree.ts";
import { quoted } from "../errors.ts";
import { type IndexSerial, indexSerial, type Reference } from "../index/serial.ts";
import type { ImportPlugin } from "../managers/plugin.ts";
import { markupImport, type ReportClash } from "./markup.ts";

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
        const reason = (place: Words) =>
          worded(
            "redefined.reference",
          )`${quoted(first.id)} is a ${first.type} with the label ${quoted(first.label)} at ${place}`;
        reportClash(
          node,
          first.node,
          reason,
          worded("redefined.reference.hint")`give it the same type and label under every keyword`,
        );
      }
      references.set(first.id, first);
      ids.add(first.id);
    }
  }
  return indexSerial(index.label, index.title, keywords, references);
}
