import type { DocumentMessage } from "@tcllib-ts/doctools";
import type { PluginContext } from "../manager/plugin.ts";

/** Passes on what doctools said about a document. */
export function reportMessages(messages: readonly DocumentMessage[], context: PluginContext): void {
  for (const { fatal, reason, note, includedFrom = [], file, line, column = 1, place, sourceLine } of messages) {
    const text = [reason, ...(note ? [note] : []), ...includedFrom.slice(0, 1).map((at) => `included from ${at}`)];
    context.report({
      level: fatal ? "error" : "warning",
      text: text.join("; "),
      file: file || undefined,
      from: line ? { line, column } : undefined,
      to: place && "end" in place ? place.end : undefined,
      sourceLine,
    });
  }
}
