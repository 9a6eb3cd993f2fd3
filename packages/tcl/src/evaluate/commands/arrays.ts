import { inArrayOrder } from "../../array-order.ts";
import { fail } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import { ensemble, type Table } from "../table.ts";
import { choose } from "../values.ts";
import { isSet, type Slot } from "../variables.ts";
import { matcher } from "./regexps.ts";
import { unset } from "./variables.ts";

export function arrayCommands(): Table {
  const subcommands: Table = {
    "exists arrayName": (tcl, [name]) => tcl.frame.find(name)?.elements !== undefined,
    "size arrayName": (tcl, [name]) => elementsOf(tcl, name).length,
    "names arrayName ?mode? ?pattern?": (tcl, [name, ...rest]) => {
      const mode = rest.length === 2 ? choose(rest[0], ["-exact", "-glob", "-regexp"]) : "-glob";
      return inOrder(tcl, name, rest.at(-1), mode).map(([key]) => key);
    },
    "get arrayName ?pattern?": (tcl, [name, pattern]) =>
      inOrder(tcl, name, pattern).flatMap(([key, { value = "" }]) => [key, value]),
    "set arrayName list": (tcl, [name, list]) => {
      const words = tcl.split(list);
      if (words.length % 2 === 1) fail("list must have an even number of elements");
      const slot = tcl.frame.reach(name);
      if (slot.value !== undefined) fail(`can't array set "${name}": variable isn't array`);
      slot.elements ??= new Map();
      tcl.budget.step(words.length / 2);
      for (let at = 0; at < words.length; at += 2) tcl.write(`${name}(${words[at]})`, words[at + 1]);
      return "";
    },
    "unset arrayName ?pattern?": (tcl, [name, pattern]) => {
      const slot = tcl.frame.find(name);
      if (pattern !== undefined) for (const [, element] of inOrder(tcl, name, pattern)) unset(element);
      else if (slot?.elements) unset(slot);
      return "";
    },
  };
  return ensemble("array", subcommands, "anymore donesearch nextelement startsearch statistics");
}

function elementsOf(tcl: Interpreter, name: string): [string, Slot][] {
  const elements = [...(tcl.frame.find(name)?.elements ?? [])];
  tcl.budget.spend(4 * elements.length);
  return elements.filter(([, slot]) => isSet(slot));
}

/** The elements whose keys match, in the order of Tcl's hash table. */
function inOrder(tcl: Interpreter, name: string, pattern?: string, mode = "-glob"): [string, Slot][] {
  const elements = elementsOf(tcl, name);
  // Keys can be chosen to share one bucket.
  for (const [key] of elements) tcl.budget.spend(100 + key.length + elements.length / 64);
  const ordered = inArrayOrder(elements, ([key]) => key);
  if (pattern === undefined) return ordered;
  const matches = matcher(tcl, mode, pattern);
  return ordered.filter(([key]) => matches(key));
}
