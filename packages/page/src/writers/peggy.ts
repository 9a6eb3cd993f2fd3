import { fitForDescent } from "../descent/fit.ts";
import type { Writer } from "../manager/plugin.ts";
import { warnOfTokens } from "../notation/layout.ts";
import { peggyText } from "../notation/peggy-text.ts";

export const writer: Writer<"grammar"> = {
  label: "Peggy grammar",
  help: "Writes a grammar for the JavaScript parser generator Peggy 5, whose parsers must match all of their input.",
  needs: "grammar",
  options: {
    actions: {
      description: "With tree, the rules have actions that build the syntax tree of the Tcl parser.",
      choices: ["none", "tree"],
      default: "none",
    },
  },
  write(given, context) {
    const grammar = fitForDescent(given, context);
    warnOfTokens(grammar, context);
    return peggyText(grammar, context.option("actions") === "tree");
  },
};
