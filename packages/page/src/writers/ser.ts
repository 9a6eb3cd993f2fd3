import type { Expression } from "@tcllib-ts/grammar";
import { quoteWord } from "@tcllib-ts/tcl";
import { warnOfTranscription } from "../lalr/grammar.ts";
import type { Writer } from "../manager/plugin.ts";
import { sortedRules, tclExpression, warnOfForeignClasses } from "../notation/tcl-expression.ts";
import { tclWord } from "../notation/tcl-text.ts";

/** Quotes as Tcl's `list` does, except for what a file or a channel would change, such as a carriage return. */
function element(word: string): string {
  return /(?![\t\n])\p{C}|\\\n/u.test(word) ? tclWord(word) : quoteWord(word);
}

const expressionText = (expression: Expression): string => tclExpression(expression, element);

export const writer: Writer<"grammar"> = {
  label: "Serialized PEG container",
  help: "Writes a grammar as the Tcl list that a [package grammar::peg] container can deserialize.",
  needs: "grammar",
  write(grammar, context) {
    warnOfTranscription(grammar, context);
    warnOfForeignClasses(grammar, context);
    const rules = sortedRules(grammar);
    const definitions = rules.map(({ name, expression }) => `${element(name)} ${expressionText(expression)}`);
    const modes = rules.map(({ name, mode }) => `${element(name)} ${mode}`);
    return `grammar::pegc {${definitions.join(" ")}} {${modes.join(" ")}} ${expressionText(grammar.start)}\n`;
  },
};
