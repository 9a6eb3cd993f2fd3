import { formatDouble } from "../../format-double.ts";
import { literal } from "../../regexp/characters.ts";
import { countBefore } from "../characters.ts";
import { fail } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";

export function scanCommands(): Table {
  return { "scan string format ?varName ...?": scan };
}

interface Field {
  /** The number of its result, unless it is passed over. */
  slot?: number;
  width: number;
  isBig: boolean;
  /** A letter, or a set in brackets. */
  conversion: string;
}

const DIRECTIVE = /%%|%(?:(\*)|(\d+)\$)?(\d*)(ll|[hlL])?(\[\^?\]?[^\]]*\]|.?)|./gsu;
const FLOAT = /^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?)/i;
const INTEGERS: Readonly<Record<string, [RegExp, string]>> = {
  d: [/^([-+]?)(\d+)/, ""],
  u: [/^([-+]?)(\d+)/, ""],
  o: [/^([-+]?)([0-7]+)/, "0o"],
  x: [/^([-+]?)(?:0x)?([\da-f]+)/i, "0x"],
  b: [/^([-+]?)(?:0b)?([01]+)/i, "0b"],
};

/** What one character of a format counts toward the budget. */
const FORMAT_COST = 100;

/** The fields and the literal characters of a format. */
function readFormat(format: string): (Field | string)[] {
  let next = 0;
  return Array.from(format.matchAll(DIRECTIVE), ([whole, skip, position, width, size, conversion]) => {
    if (conversion === undefined) return whole === "%%" ? "%" : whole;
    if (!/^[duoxXbicsfeEgGn]$|^\[./su.test(conversion)) fail(`bad scan conversion character "${conversion}"`);
    if (conversion === "c" && width) fail("field width may not be specified in %c conversion");
    if (position && !(Number(position) >= 1 && Number(position) <= format.length))
      fail('"%n$" argument index out of range');
    const slot = skip ? undefined : position ? Number(position) - 1 : next++;
    return { slot, width: Number(width) || Number.POSITIVE_INFINITY, isBig: size === "ll", conversion };
  });
}

function scan(tcl: Interpreter, [text, format, ...names]: readonly string[]): number | string[] {
  tcl.budget.spend(FORMAT_COST * format.length + format.length ** 2 / 64);
  const directives = readFormat(format);
  const count = directives.reduce(
    (most, field) => Math.max(most, typeof field === "string" ? 0 : (field.slot ?? -1) + 1),
    0,
  );
  if (names.length > 0 && names.length !== count) fail("different numbers of variable names and field specifiers");
  const results = new Map<number, string>();
  let [at, conversions, ranOut] = [0, 0, false];
  for (const directive of directives) {
    const isLiteral = typeof directive === "string";
    const conversion = isLiteral ? "" : directive.conversion;
    const isBlank = isLiteral && /\s/.test(directive);
    if (isBlank || (!isLiteral && !/^[cn[]/.test(conversion))) while (/\s/.test(text[at] ?? "")) at++;
    if (isBlank) continue;
    ranOut = at >= text.length && conversion !== "n";
    if (ranOut || (isLiteral && !text.startsWith(directive, at))) break;
    if (isLiteral) {
      at += directive.length;
      continue;
    }
    const read: Reading | undefined =
      conversion === "n" ? [0, String(countBefore(text, at, tcl.budget))] : readField(tcl, directive, text.slice(at));
    // A sign alone at the end is a number that was cut short.
    ranOut = !read && !conversion.startsWith("[") && /^[-+]$/.test(text.slice(at));
    if (!read) break;
    at += read[0];
    conversions++;
    if (directive.slot !== undefined) results.set(directive.slot, read[1]);
  }
  tcl.budget.spend(4 * at);
  const isEmpty = ranOut && conversions === 0;
  if (names.length === 0) return isEmpty ? [] : Array.from({ length: count }, (_, slot) => results.get(slot) ?? "");
  for (const [slot, value] of results) tcl.write(names[slot], value);
  return isEmpty ? -1 : results.size;
}

/** How much of the text a field takes, and its value. */
type Reading = [number, string];

function readField(tcl: Interpreter, { conversion, width, isBig }: Field, rest: string): Reading | undefined {
  if (conversion === "c") {
    const code = rest.codePointAt(0) as number;
    return [code > 0xffff ? 2 : 1, String(code)];
  }
  if (conversion === "s" || conversion.startsWith("[")) {
    const set = conversion === "s" ? "\\S" : setSource(conversion.slice(1, -1));
    const found = new RegExp(`^${set}{1,${Math.min(width, rest.length)}}`, "u").exec(rest)?.[0];
    return found === undefined ? undefined : [found.length, found];
  }
  const text = rest.slice(0, width);
  if (/[feg]/i.test(conversion)) {
    const found = FLOAT.exec(text)?.[0];
    return found === undefined ? undefined : [found.length, formatDouble(Number(found.replace(/inf.*/i, "Infinity")))];
  }
  const guessed = /^[-+]?0x[\da-f]/i.test(text) ? "x" : /^[-+]?0/.test(text) ? "o" : "d";
  const [pattern, prefix] = INTEGERS[conversion === "i" ? guessed : conversion.toLowerCase()];
  const match = pattern.exec(text);
  if (!match) return undefined;
  tcl.budget.spendOnDigits(match[0].length);
  const size = BigInt(prefix + match[2]);
  let value = match[1] === "-" ? -size : size;
  if (!isBig) value = size >> 64n ? (value < 0n ? -(2n ** 63n) : 2n ** 63n - 1n) : BigInt.asIntN(64, value);
  return [match[0].length, String(conversion === "u" ? BigInt.asUintN(64, value) : value)];
}

function setSource(set: string): string {
  const isNegated = set.startsWith("^");
  const ranges = Array.from(set.slice(Number(isNegated)).matchAll(/(.)(?:-(.))?/gsu), ([, first, last = first]) =>
    [first, last]
      .map((character) => character.codePointAt(0) as number)
      .sort((a, b) => a - b)
      .map(literal)
      .join("-"),
  );
  return `[${isNegated ? "^" : ""}${ranges.join("")}]`;
}
