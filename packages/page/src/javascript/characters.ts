import { type ClassName, characterClasses, type Expression } from "@tcllib-ts/grammar";
import { pegLayout } from "../notation/peg-text.ts";

/** What a parser says that it missed. The members are named as in Peggy's errors. */
export interface Expectation {
  type: "literal" | "class" | "any" | "end";
  text?: string;
  description: string;
}

export type Range = [from: number, to: number];

export const LAST_UNIT = 0xffff;
const LAST_CODE = 0x10ffff;
const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

export const END_OF_INPUT: Expectation = { type: "end", description: "end of input" };

export function literalExpectation(text: string): Expectation {
  return { type: "literal", text, description: JSON.stringify(text) };
}

/** Whether an expression takes exactly one character. Half of a surrogate pair is compared as text instead. */
export function isCharacterTest(expression: Expression): boolean {
  if (expression.type === "terminal") return /^\P{Cs}$/u.test(expression.value);
  return expression.type === "range" || expression.type === "class" || expression.type === "any";
}

/** The characters that a test takes; of a class, those in ASCII. */
export function rangesOf(test: Expression): Range[] {
  if (test.type === "any") return [[0, LAST_CODE]];
  if (test.type === "terminal") return [[codeOf(test.value), codeOf(test.value)]];
  if (test.type === "class") return asciiRanges(test.name);
  if (test.type !== "range") return [];
  const [from, to] = [codeOf(test.from), codeOf(test.to)];
  // Tcl 8 orders the characters beyond U+FFFF by their surrogates, and grammars count on [\u0080-\uffff] to hold them.
  const beyond: Range[] = from <= 0xd800 && to >= 0xdbff && to <= LAST_UNIT ? [[LAST_UNIT + 1, LAST_CODE]] : [];
  return from > to ? [] : [[from, to], ...beyond];
}

function asciiRanges(name: ClassName): Range[] {
  const member = new RegExp(`[${characterClasses[name]}]`, "u");
  const codes = Array.from({ length: 0x80 }, (_, code) => code);
  return codes.filter((code) => member.test(String.fromCharCode(code))).map((code) => [code, code]);
}

function merged(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = result[result.length - 1];
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

/** Whether the variable `c` lies in one of the ranges. */
export function conditionFor(ranges: Range[]): string {
  const tests = merged(ranges).map(([from, to]) => (from === to ? `c === ${from}` : `(c >= ${from} && c <= ${to})`));
  return tests.join(" || ") || "false";
}

/** A choice among tests of one character, as JavaScript. */
export interface CharacterSet {
  /** Whether the variable `c` is a member. It holds a code, or at the end something that is none. */
  condition: string;
  /** Whether `c` must be a code point. Otherwise a UTF-16 unit will do. */
  isWide: boolean;
  expectations: Expectation[];
}

export function characterSet(tests: readonly Expression[]): CharacterSet {
  const ranges = merged(tests.flatMap(rangesOf));
  const classes = tests.flatMap((test) => (test.type === "class" ? [characterClasses[test.name]] : []));
  const conditions = [conditionFor(ranges)];
  if (classes.length > 0) conditions.push(`(c > 127 && /[${classes.join("")}]/u.test(String.fromCodePoint(c)))`);
  return {
    condition: conditions.join(" || "),
    isWide: classes.length > 0 || ranges.some(([, to]) => to > LAST_UNIT),
    expectations: ranges[0]?.[0] <= 1 && ranges[0][1] === LAST_CODE ? [ANY] : tests.map(expectationOf),
  };
}

const ANY: Expectation = { type: "any", description: "any character" };

function expectationOf(test: Expression): Expectation {
  if (test.type === "terminal") return literalExpectation(test.value);
  return { type: "class", description: pegLayout.line(test) };
}
