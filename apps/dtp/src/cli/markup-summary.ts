import type { DocumentKind } from "@tcllib-ts/doctools";
import { DOCIDX, DOCTOC, DOCTOOLS } from "@tcllib-ts/doctools/internal";

/** A language's commands with their arguments, one on each line. */
export function markupSummary(kind: DocumentKind): string {
  const { name, commands } = { page: DOCTOOLS, toc: DOCTOC, index: DOCIDX }[kind];
  const lines = [...commands.values()].map((signature) => `  ${signature.show()}`);
  return [`formatting commands of ${name}`, ...lines.sort()].join("\n");
}
