// Reads the arguments of commands: numbers, truth values, indices and options.
import { parseInteger, parseNumber } from "../format-double.ts";
import type { Budget } from "./budget.ts";
import { fail } from "./completion.ts";

/** Tcl's integers have any size; its other numbers are doubles. */
export type Numeric = bigint | number;

const SMALL_INTEGER = /^-?[1-9]\d{0,17}$|^0$/;

export function numberIn(text: string, budget: Budget): Numeric | undefined {
  if (SMALL_INTEGER.test(text)) return BigInt(text);
  if (!/^[ \t-\r]*[-+]?(?:[\d.]|inf|nan)[\w.+()-]*[ \t-\r]*$/i.test(text)) return undefined;
  budget.spendOnDigits(text.length);
  return parseInteger(text) ?? parseNumber(text);
}

export function toInteger(text: string, budget: Budget): bigint {
  const value = numberIn(text, budget);
  return typeof value === "bigint" ? value : fail(`expected integer but got "${text}"`);
}

export function toDouble(text: string, budget: Budget): number {
  const value = Number(numberIn(text, budget) ?? fail(`expected floating-point number but got "${text}"`));
  return Number.isNaN(value) ? fail("floating point value is Not a Number") : value;
}

/** `true`, `no`, `of` and the like. */
export function booleanWord(text: string): boolean | undefined {
  if (/^(?:t(?:r(?:ue?)?)?|y(?:es?)?|on)$/i.test(text)) return true;
  return /^(?:f(?:a(?:l(?:se?)?)?)?|no?|off?)$/i.test(text) ? false : undefined;
}

/** An index such as `2`, `end-1` or `1+1`, where `end` is `last`. */
export function indexIn(text: string, last: number): number | undefined {
  if (/^[1-9]\d{0,8}$|^0$/.test(text)) return Number(text);
  const match = text.length < 100 && /^(?:(e|en|end)$|(end|\s*[-+]?\w+)(?:([-+])([-+]?\w+))?\s*$)/.exec(text);
  if (!match) return undefined;
  if (match[1]) return last;
  const [, , first, sign, second = "0"] = match;
  const [base, offset] = [first === "end" ? last : parseInteger(first), parseInteger(second)];
  if (base === undefined || offset === undefined) return undefined;
  return Number(base) + Number(sign === "-" ? -offset : offset);
}

export function toIndex(text: string, last: number): number {
  return indexIn(text, last) ?? fail(`bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?`);
}

/** The part of a sequence between two indices, as the arguments of `slice`. */
export function toRange(first: string, last: string, length: number): [number, number] {
  const start = Math.min(length, Math.max(0, toIndex(first, length - 1)));
  return [start, Math.max(start, Math.min(length, toIndex(last, length - 1) + 1))];
}

/** The one of some names that a word is, or is the only start of. */
export function expandName(word: string, names: readonly string[]): string | undefined {
  if (names.includes(word)) return word;
  const longer = names.filter((name) => name.startsWith(word));
  return longer.length === 1 && word !== "" ? longer[0] : undefined;
}

export function choose(word: string, names: readonly string[], what = "option"): string {
  const name = expandName(word, names);
  if (name !== undefined) return name;
  const choices = names.length > 2 ? `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}` : names.join(" or ");
  return fail(`bad ${what} "${word}": must be ${choices}`);
}

/** Options by their full names, in the order in which each was last given. */
export type Options = Map<string, string>;

/**
 * Takes the options from the front of some arguments, leaving at least `kept` of them.
 * In `known`, a name that ends in "=" takes a value.
 */
export function takeOptions(args: readonly string[], known: string, kept = 0): [Options, string[]] {
  const options: Options = new Map();
  let at = 0;
  while (at < args.length - kept && args[at].startsWith("-")) {
    const name = choose(args[at++], known.replaceAll("=", "").split(" "));
    if (name === "--") break;
    const takesValue = known.includes(`${name}=`);
    if (takesValue && at >= args.length - kept) fail(`"${name}" option must be followed by a value`);
    options.delete(name);
    options.set(name, takesValue ? args[at++] : "");
  }
  return [options, args.slice(at)];
}

/** Of options that exclude each other, the one given last. */
export function lastOf(options: Options, ...names: string[]): string | undefined {
  return [...options.keys()].findLast((name) => names.includes(name));
}
