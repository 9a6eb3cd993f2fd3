import { removeUnreachable } from "@tcllib-ts/grammar";
import type { Transform } from "../manager/plugin.ts";
import { logRemoved } from "./removed.ts";

export const transform: Transform<"grammar"> = {
  label: "Remove unreachable rules",
  help: "Removes the rules that the start expression never leads to. It is also called [const reach].",
  needs: "grammar",
  gives: "grammar",
  transform: (grammar, context) => logRemoved(grammar, removeUnreachable(grammar), context),
};
