import { type Command, parseList, parseScript, TclSyntaxError } from "@tcllib-ts/tcl";
import { Signature } from "./language.ts";
import { listValue } from "./list-helpers.ts";
import { textPiece, type Value } from "./pieces.ts";
import type { Place } from "./source.ts";

/** A page's own shorthand. Its body is evaluated like the page itself, so it can only build text and markup. */
export interface Procedure {
  parameters: { name: string; fallback?: string }[];
  /** Whether the last parameter is `args`. */
  takesRest: boolean;
  signature: Signature;
  body: Command[];
}

/** Throws a `TclSyntaxError`. */
export function defineProcedure(parameterList: string, body: string): Procedure {
  const parameters = parseList(parameterList).map((parameter) => {
    const [name, fallback, ...extra] = parseList(parameter);
    if (!name || extra.length > 0) throw new TclSyntaxError("a parameter is NAME or {NAME DEFAULT}", 0);
    return { name, fallback };
  });
  const takesRest = parameters.at(-1)?.name === "args";
  if (takesRest) parameters.pop();
  const required = parameters.findLastIndex(({ fallback }) => fallback === undefined) + 1;
  const usage = parameters.map(({ name }, index) => {
    const shown = name.toUpperCase().replace(/\W/g, "_");
    return index < required ? shown : `?${shown}?`;
  });
  if (takesRest) usage.push("?ARG...?");
  return { parameters, takesRest, signature: new Signature(usage.join(" ")), body: parseScript(body) };
}

export function bindArguments(procedure: Procedure, args: readonly Value[], place: Place): Map<string, Value> {
  const { parameters, takesRest } = procedure;
  const locals = new Map<string, Value>();
  for (const [index, { name, fallback = "" }] of parameters.entries()) {
    locals.set(name, args[index] ?? [textPiece(fallback, place)]);
  }
  if (takesRest) locals.set("args", listValue(args.slice(parameters.length), place));
  return locals;
}
