import { parseScript } from "../../script/parse.ts";
import { asCompletion, fail } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import { ensemble, type Table } from "../table.ts";
import { toInteger } from "../values.ts";
import { type Frame, isSet, qualifiersOf, tailOf } from "../variables.ts";
import { matcher } from "./regexps.ts";
import { frameAt } from "./variables.ts";

const ABSENT =
  "class cmdcount coroutine errorstack frame functions hostname library loaded nameofexecutable object patchlevel script sharedlibextension";

export function infoCommands(): Table {
  const subcommands: Table = {
    "exists varName": (tcl, [name]) => isSet(tcl.frame.find(name)),
    "vars ?pattern?": (tcl, [pattern]) => {
      const isLocal = tcl.frame.isProcedure && !pattern?.includes("::");
      return matching(tcl, variablesOf(tcl, isLocal ? tcl.frame : tcl.global), pattern);
    },
    "globals ?pattern?": (tcl, [pattern]) => matching(tcl, variablesOf(tcl, tcl.global), pattern),
    "locals ?pattern?": (tcl, [pattern]) =>
      matching(tcl, variablesOf(tcl, tcl.frame), pattern).filter(
        (name) => tcl.frame.caller && !tcl.frame.links.has(name),
      ),
    "procs ?pattern?": (tcl, [pattern]) =>
      matching(tcl, [...tcl.defined.keys()], pattern).filter((name) => tcl.findCommand(name)?.source),
    "commands ?pattern?": (tcl, [pattern = "*"]) => {
      if (tcl.findCommand(pattern)) return [pattern];
      const names = [...new Set([...tcl.core.keys(), ...tcl.defined.keys()])];
      return matching(tcl, names, pattern).filter((name) => tcl.findCommand(name));
    },
    "args procname": (tcl, [name]) => parametersOf(tcl, name).map(([parameter]) => parameter),
    "body procname": (tcl, [name]) => sourceOf(tcl, name).body,
    "default procname arg varname": (tcl, [name, parameter, variable]) => {
      const fields = parametersOf(tcl, name).find(([first]) => first === parameter);
      if (!fields) fail(`procedure "${name}" doesn't have an argument "${parameter}"`);
      tcl.write(variable, fields[1] ?? "");
      return fields.length > 1;
    },
    "level ?number?": (tcl, [word]) => {
      if (word === undefined) return tcl.frame.level;
      const level = toInteger(word, tcl.budget);
      const frame = frameAt(tcl, level > 0n ? `#${level}` : String(-level));
      return frame.caller ? frame.words : fail(`bad level "${word}"`);
    },
    "complete command": (tcl, [script]) => {
      tcl.budget.spend(2000 + 20 * script.length);
      try {
        return Boolean(parseScript(script));
      } catch (thrown) {
        return !asCompletion(thrown).value.endsWith("never closed");
      }
    },
    tclversion: () => "8.6",
  };
  return ensemble("info", subcommands, ABSENT);
}

function variablesOf(tcl: Interpreter, { slots }: Frame): string[] {
  tcl.budget.spend(4 * slots.size);
  return [...slots.keys()].filter((name) => isSet(slots.get(name)));
}

/** A qualified pattern gives full names; any other, the names in the current namespace and the global one. */
function matching(tcl: Interpreter, names: string[], pattern = "*"): string[] {
  const namespace = qualifiersOf(tcl.frame.qualify(pattern));
  const isQualified = pattern.includes("::");
  const matches = matcher(tcl, "-glob", tailOf(pattern));
  return names
    .filter(
      (name) => (qualifiersOf(name) === namespace || !(isQualified || name.includes("::"))) && matches(tailOf(name)),
    )
    .map((name) => (isQualified ? `::${name}` : tailOf(name)));
}

function sourceOf(tcl: Interpreter, name: string): { parameters: string; body: string } {
  return tcl.findCommand(name)?.source ?? fail(`"${name}" isn't a procedure`);
}

function parametersOf(tcl: Interpreter, name: string): (readonly string[])[] {
  return tcl.split(sourceOf(tcl, name).parameters).map((parameter) => tcl.split(parameter));
}
