import { withoutLeftRecursion } from "../descent/fit.ts";
import type { Transform } from "../manager/plugin.ts";

export const transform: Transform<"grammar"> = {
  label: "Rewrite for recursive descent",
  help: `Turns left recursion into loops. Of a LEMON grammar it first makes a PEG over the names of tokens, with their
precedence, fallbacks and wildcard. The plugins that make parsers do this by themselves; it is for writing a PEG that
other programs can run.`,
  needs: "grammar",
  gives: "grammar",
  transform: (grammar, context) => withoutLeftRecursion(grammar, context),
};
