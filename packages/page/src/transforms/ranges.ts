import { expandClasses } from "@tcllib-ts/grammar";
import type { Transform } from "../manager/plugin.ts";
import { CONTAINER_CLASSES } from "../notation/tcl-expression.ts";

export const transform: Transform<"grammar"> = {
  label: "Spell out character classes",
  help: `Replaces each named class but [const <alpha>] and [const <alnum>] by its ranges, so that tcllib's
[package grammar::peg] and its [syscmd page] can read the grammar.`,
  needs: "grammar",
  gives: "grammar",
  transform: (grammar) => expandClasses(grammar, CONTAINER_CLASSES),
};
