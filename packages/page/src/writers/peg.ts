import { warnOfTranscription } from "../lalr/grammar.ts";
import type { Writer } from "../manager/plugin.ts";
import { warnOfTokens } from "../notation/layout.ts";
import { pegLayout, pegName, pegRule } from "../notation/peg-text.ts";
import { sortedRules } from "../notation/tcl-expression.ts";

/** A longer name stands out of the column, and does not widen it for all. */
const MAX_NAME_WIDTH = 24;

export const writer: Writer<"grammar"> = {
  label: "Canonical PEG",
  help: "Writes a grammar in PEG notation, with its rules sorted. The reader [const peg] reads the same grammar back.",
  needs: "grammar",
  write(grammar, context) {
    warnOfTranscription(grammar, context);
    warnOfTokens(grammar, context);
    const rules = sortedRules(grammar);
    const modeWidth = rules.some((rule) => rule.mode !== "value") ? "match: ".length : 0;
    const nameWidth = rules
      .map((rule) => pegName(rule.name).length)
      .reduce((widest, width) => (width > MAX_NAME_WIDTH ? widest : Math.max(widest, width)), 0);
    const header = `PEG ${pegName(grammar.name)} (${pegLayout.line(grammar.start)})`;
    return [header, "", ...rules.map((rule) => pegRule(rule, modeWidth, nameWidth)), "", "END;", ""].join("\n");
  },
};
