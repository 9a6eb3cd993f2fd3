import type { Index } from "../languages/keyword-index/tree.ts";
import type { Toc, TocDivision } from "../languages/toc/tree.ts";
import { markupCommand } from "../syntax/quote.ts";

function tocLines(parent: Toc | TocDivision): string[] {
  return parent.children.flatMap((entry) => {
    if (entry.type === "tocItem") return markupCommand("item", entry.target, entry.label, entry.description);
    const start = markupCommand("division_start", entry.label, ...(entry.target === undefined ? [] : [entry.target]));
    return [start, ...tocLines(entry), "[division_end]"];
  });
}

/** A table of contents in the doctoc language. */
export function tocSource(toc: Toc): string {
  return [markupCommand("toc_begin", toc.label, toc.title), ...tocLines(toc), "[toc_end]\n"].join("\n");
}

/** A keyword index in the docidx language. */
export function indexSource(index: Index): string {
  const lines = index.children.flatMap(({ name, children }) => [
    `  ${markupCommand("key", name)}`,
    ...children.map(({ kind, target, label }) => `    ${markupCommand(kind, target, label)}`),
  ]);
  return [markupCommand("index_begin", index.label, index.title), ...lines, "[index_end]\n"].join("\n");
}
