// lsort and lsearch, which share their ways to find and compare keys.
import { compareDictionary } from "../../dictionary-order.ts";
import { changeCase, compareText } from "../characters.ts";
import { fail, wrongArguments } from "../completion.ts";
import { ELEMENT_COST, type Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { lastOf, type Numeric, type Options, takeOptions, toDouble, toIndex, toInteger } from "../values.ts";
import { matcher } from "./regexps.ts";

const SHARED = "-ascii -decreasing -dictionary -increasing -index= -integer -nocase -real";

export function sortCommands(): Table {
  return { "lsort ?-option value ...? list": sort, "lsearch ?-option value ...? list pattern": search };
}

type Key = string | Numeric;

interface Order {
  keyOf(text: string): Key;
  compare(left: Key, right: Key): number;
}

function orderOf(tcl: Interpreter, options: Options): Order {
  const { budget } = tcl;
  const kind = lastOf(options, "-ascii", "-dictionary", "-integer", "-real", "-command") ?? "-ascii";
  const sign = lastOf(options, "-increasing", "-decreasing") === "-decreasing" ? -1 : 1;
  const [command, ...first] = tcl.split(options.get("-command") ?? "");
  const compare = (left: Key, right: Key): number => {
    if (typeof left !== "string" || typeof right !== "string") return Number(left > right) - Number(left < right);
    if (kind === "-command") return Number(toInteger(tcl.invoke(command ?? "", [...first, left, right]), budget));
    budget.spend((left.length + right.length) * (kind === "-ascii" ? 1 / 8 : 2));
    return kind === "-ascii" ? compareText(left, right) : compareDictionary(left, right);
  };
  return {
    keyOf: (text) => {
      budget.spend(ELEMENT_COST);
      if (kind === "-integer") return toInteger(text, budget);
      if (kind === "-real") return toDouble(text, budget);
      if (kind === "-command") return text;
      const key = tcl.spell(text);
      return kind === "-ascii" && options.has("-nocase") ? changeCase(key, "toLowerCase", budget) : key;
    },
    compare: (left, right) => {
      budget.spend(2);
      return sign * compare(left, right);
    },
  };
}

/** What `-index` picks from an element. `found` gets the indices as numbers. */
function fieldOf(tcl: Interpreter, element: string, path: readonly string[], found?: number[]): string {
  return path.reduce((list, index) => {
    tcl.budget.spend(ELEMENT_COST);
    const elements = tcl.split(list);
    const at = toIndex(index, elements.length - 1);
    found?.push(at);
    return elements[at] ?? fail(`element ${at} missing from sublist "${list}"`);
  }, element);
}

function sort(tcl: Interpreter, args: readonly string[]): string[] {
  const [options, rest] = takeOptions(args, `${SHARED} -command= -indices -stride= -unique`, 1);
  if (rest.length > 1) wrongArguments("lsort ?-option value ...? list");
  const elements = tcl.split(rest[0]);
  const stride = Number(toInteger(options.get("-stride") ?? "1", tcl.budget));
  if (options.has("-stride") && stride < 2) fail("stride length must be at least 2");
  if (elements.length % stride !== 0) fail("list size must be a multiple of the stride length");
  const path = [...tcl.split(options.get("-index") ?? "")];
  const offset = stride > 1 ? toIndex(path.shift() ?? "0", stride - 1) : 0;
  if (offset < 0 || offset >= stride)
    fail('when used with "-stride", the leading "-index" value must be within the group');
  const { keyOf, compare } = orderOf(tcl, options);
  const groups: { start: number; key: Key }[] = [];
  for (let start = 0; start < elements.length; start += stride)
    groups.push({ start, key: keyOf(fieldOf(tcl, elements[start + offset], path)) });
  groups.sort((left, right) => compare(left.key, right.key));
  const sorted: string[] = [];
  for (const [index, { start, key }] of groups.entries()) {
    if (options.has("-unique") && index + 1 < groups.length && compare(key, groups[index + 1].key) === 0) continue;
    for (let at = start; at < start + stride; at++) sorted.push(options.has("-indices") ? String(at) : elements[at]);
  }
  return sorted;
}

function search(tcl: Interpreter, args: readonly string[]): string | string[] {
  const own = "-all -bisect -exact -glob -inline -not -regexp -sorted -start= -subindices";
  const [options, rest] = takeOptions(args, `${SHARED} ${own}`, 2);
  if (rest.length > 2) wrongArguments("lsearch ?-option value ...? list pattern");
  if (options.has("-subindices") && !options.has("-index")) fail("-subindices cannot be used without -index option");
  const [isAll, isNegated, isInline] = [options.has("-all"), options.has("-not"), options.has("-inline")];
  const mode = lastOf(options, "-exact", "-glob", "-regexp", "-sorted", "-bisect") ?? "-glob";
  if (mode === "-bisect" && (isAll || isNegated)) fail("-bisect is not compatible with -all or -not");
  const elements = tcl.split(rest[0]);
  const path = tcl.split(options.get("-index") ?? "");
  const matches = searchTest(tcl, mode, rest[1], options);
  const found: string[] = [];
  const start = Math.max(0, toIndex(options.get("-start") ?? "0", elements.length - 1));
  for (let at = start; at < elements.length; at++) {
    const indices = [at];
    const field = fieldOf(tcl, elements[at], path, indices);
    if (matches(field) === isNegated) continue;
    if (isInline) found.push(isAll && options.has("-subindices") ? field : elements[at]);
    else found.push(options.has("-subindices") ? indices.join(" ") : String(at));
    if (!isAll && mode !== "-bisect") break;
  }
  return isAll ? found : (found.at(-1) ?? (isInline ? "" : "-1"));
}

function searchTest(tcl: Interpreter, mode: string, pattern: string, options: Options): (text: string) => boolean {
  if (mode === "-glob" || mode === "-regexp") return matcher(tcl, mode, pattern, options.has("-nocase"));
  const { keyOf, compare } = orderOf(tcl, options);
  const wanted = keyOf(pattern);
  return (text) => (mode === "-bisect" ? compare(keyOf(text), wanted) <= 0 : compare(keyOf(text), wanted) === 0);
}
