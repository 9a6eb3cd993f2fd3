import type { Environment } from "./environment.ts";
import { Signature } from "./language.ts";
import { concatValue, joinValue, listValue, splitValue, TRIMS, trimValue, WHITE_SPACE } from "./list-helpers.ts";
import { abridge } from "./messages.ts";
import { sizeOf, textOf, textPiece, type Value } from "./pieces.ts";
import { defineProcedure } from "./procedures.ts";
import type { Place } from "./source.ts";

/** A command that all three languages share and that gives a value, not markup. It may throw a `TclSyntaxError`. */
interface Helper {
  signature: Signature;
  run(args: readonly Value[], place: Place, environment: Environment): Value;
}

const helper = (usage: string, run: Helper["run"]): Helper => ({ signature: new Signature(usage), run });

/** Charges a helper for its result, which quoting can make larger than its arguments. */
const charged = (usage: string, run: Helper["run"]): Helper =>
  helper(usage, (args, place, environment) => {
    const value = run(args, place, environment);
    environment.charge(sizeOf(value), place);
    return value;
  });

export const HELPERS: ReadonlyMap<string, Helper> = new Map(
  Object.entries({
    lb: helper("", (_, place) => [textPiece("[", place)]),
    rb: helper("", (_, place) => [textPiece("]", place)]),
    vset: helper("NAME ?VALUE?", ([name, value], place, environment) => {
      if (!value) return environment.variable(textOf(name), place);
      environment.setVariable(textOf(name), value);
      return [];
    }),
    proc: helper("NAME PARAMETERS BODY", ([name, parameters, body], _, environment) => {
      environment.setProcedure(textOf(name), defineProcedure(textOf(parameters), textOf(body)));
      return [];
    }),
    list: charged("?WORD...?", listValue),
    concat: charged("?WORD...?", concatValue),
    join: charged("LIST ?SEPARATOR?", ([list, separator], place, environment) => {
      const elements = splitValue(list, place);
      const between = separator ?? [textPiece(" ", place)];
      environment.charge(elements.length * sizeOf(between), place);
      return joinValue(elements, between);
    }),
    string: helper("trim TEXT ?CHARACTERS?", ([subcommand, text, characters], place, { diagnostics }) => {
      const side = textOf(subcommand);
      if (TRIMS.includes(side)) return trimValue(text, characters ? textOf(characters) : WHITE_SPACE, side);
      const reason = `[string ${abridge(side)}] is Tcl, and nothing in a page is run`;
      diagnostics.error(place, "unknown-command", reason, `a page can use string ${TRIMS.join(", ")}`);
      return [];
    }),
  }),
);
