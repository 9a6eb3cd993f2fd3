import { fail, wrongArguments } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { toInteger } from "../values.ts";
import { type Frame, isSet, type Slot, splitName, tailOf } from "../variables.ts";

export function variableCommands(): Table {
  return {
    "set varName ?newValue?": (tcl, [name, value]) => (value === undefined ? tcl.read(name) : tcl.write(name, value)),
    "append varName ?value ...?": (tcl, [name, ...values]) =>
      values.length === 0 ? tcl.read(name) : tcl.write(name, appended(tcl, tcl.frame.find(name)?.value, values)),
    "incr varName ?increment?": (tcl, [name, step]) =>
      tcl.write(name, increased(tcl, tcl.frame.find(name)?.value, step)),
    "unset ?-nocomplain? ?--? ?name ...?": (tcl, args) => {
      const names = [...args];
      const isQuiet = names[0] === "-nocomplain" && names.shift();
      if (names[0] === "--") names.shift();
      for (const name of names) if (!unset(tcl.frame.find(name)) && !isQuiet) throw tcl.frame.missing("unset", name);
      return "";
    },
    "global ?varName ...?": (tcl, names) => {
      if (tcl.frame.isProcedure) for (const name of names) link(tcl, tailOf(name), tcl.global.reach(name));
      return "";
    },
    "variable ?name value ...?": (tcl, args) => {
      for (let at = 0; at < args.length; at += 2) {
        const full = `::${tcl.frame.qualify(args[at])}`;
        const slot = tcl.global.reach(full);
        if (tcl.frame.isProcedure) link(tcl, tailOf(full), slot);
        if (at + 1 < args.length) tcl.write(full, args[at + 1]);
      }
      return "";
    },
    "upvar ?level? otherVar localVar ?otherVar localVar ...?": (tcl, args) => {
      const [level, ...names] = args.length % 2 === 1 ? args : ["1", ...args];
      if (!isLevel(level)) wrongArguments("upvar ?level? otherVar localVar ?otherVar localVar ...?");
      const frame = frameAt(tcl, level);
      for (let at = 0; at < names.length; at += 2) link(tcl, names[at + 1], frame.reach(names[at]));
      return "";
    },
  };
}

export function appended(tcl: Interpreter, old: string | undefined, values: readonly string[]): string {
  for (const value of values) tcl.budget.spend(value.length);
  return (old ?? "") + values.join("");
}

export function increased({ budget }: Interpreter, old = "0", step = "1"): string {
  return String(toInteger(old, budget) + toInteger(step, budget));
}

/** Says whether there was something to unset. */
export function unset(slot: Slot | undefined): boolean {
  if (!slot || !isSet(slot)) return false;
  slot.value = slot.elements = undefined;
  slot.isList = false;
  return true;
}

export const isLevel = (word: string): boolean => /^#?\d+$/.test(word);

/** The frame that is so many calls up, or for `#N`, so many from the global one. */
export function frameAt(tcl: Interpreter, level: string): Frame {
  const wanted = level.startsWith("#") ? Number(level.slice(1)) : tcl.frame.level - Number(level);
  tcl.budget.spend(tcl.frame.level);
  for (let frame: Frame | undefined = tcl.frame; frame; frame = frame.caller) if (frame.level === wanted) return frame;
  return fail(`bad level "${level}"`);
}

function link(tcl: Interpreter, name: string, slot: Slot): void {
  tcl.budget.step();
  if (splitName(name)[1] !== undefined) fail(`bad variable name "${name}": it looks like an array element`);
  const old = tcl.frame.find(name);
  if (old === slot) return;
  if (isSet(old) && !tcl.frame.links.has(name)) fail(`variable "${name}" already exists`);
  tcl.frame.link(name, slot);
}
