import { removeUnrealizable } from "@tcllib-ts/grammar";
import type { Transform } from "../manager/plugin.ts";
import { logRemoved } from "./removed.ts";

export const transform: Transform<"grammar"> = {
  label: "Remove rules that can match nothing",
  help: `Removes the rules that match no finite text, and the alternatives that need them. It is also called
[const use].`,
  needs: "grammar",
  gives: "grammar",
  transform(grammar, context) {
    const { position } = grammar.start;
    const cause = "the start expression matches no text: every way through it needs a rule that never ends";
    const pruned = removeUnrealizable(grammar) ?? context.fail(cause, position?.start, position?.end);
    return logRemoved(grammar, pruned, context);
  },
};
