import { warnOfTranscription } from "../lalr/grammar.ts";
import type { Writer } from "../manager/plugin.ts";
import { halfBakedLines, warnOfForeignClasses } from "../notation/tcl-expression.ts";

export const writer: Writer<"grammar"> = {
  label: "Half-baked PEG container",
  help: "Writes a grammar as Tcl commands: one [cmd Start], and a [cmd Define] for each rule.",
  needs: "grammar",
  write(grammar, context) {
    warnOfTranscription(grammar, context);
    warnOfForeignClasses(grammar, context);
    return `${halfBakedLines(grammar).join("\n")}\n`;
  },
};
