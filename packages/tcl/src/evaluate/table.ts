// Turns tables whose keys are usages, such as "lrange list first last", into commands that check their arguments.
import { unavailable, wrongArguments } from "./completion.ts";
import type { Definition, Interpreter } from "./interpreter.ts";
import { choose, expandName } from "./values.ts";

/** An array stands for a list, and nothing for the empty string. */
type Result = string | number | bigint | boolean | readonly string[] | undefined;

export type Table = Record<string, (tcl: Interpreter, args: readonly string[]) => Result>;

function toText(tcl: Interpreter, result: Result = ""): string {
  if (typeof result === "object") return tcl.list(result);
  return String(typeof result === "boolean" ? Number(result) : result);
}

export function define(table: Table, prefix = ""): [string, Definition][] {
  return Object.entries(table).map(([usage, run]) => {
    const least = usage.replace(/ \?[^?]*\?/g, "").split(" ").length - 1;
    const most = usage.includes("...") ? Number.POSITIVE_INFINITY : usage.split(" ").length - 1;
    const definition: Definition = (tcl, args) =>
      args.length < least || args.length > most ? wrongArguments(prefix + usage) : toText(tcl, run(tcl, args));
    return [usage.split(" ")[0], definition];
  });
}

/** A command with subcommands, as an entry of a table. `absent` names those of Tcl's that are left out. */
export function ensemble(name: string, table: Table, absent = ""): Table {
  const subcommands = new Map(define(table, `${name} `));
  const names = [...subcommands.keys(), ...absent.split(" ").filter(Boolean)].sort();
  return {
    [`${name} subcommand ?arg ...?`]: (tcl, args) => {
      const full = expandName(args[0], names) ?? choose(args[0], names, `subcommand of ${name}`);
      return (subcommands.get(full) ?? unavailable(`${name} ${full}`))(tcl, args.slice(1), full);
    },
  };
}
