import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tclResults } from "../../tcl/test/tclsh.ts";
import { hasTclPackage } from "../../tooling/oracles.mjs";
import { trim, trimEmptyHeading, trimleft, trimPrefix, trimright } from "../src/index.ts";

const hasTcllib = hasTclPackage("textutil::trim");

const text = fc.string({ unit: fc.constantFrom(..."aab_1#é  \t\n\n\r\u00a0\u2028"), maxLength: 12 });
const atom = fc.constantFrom(
  ...String.raw`a b ab . # \s \S \w \W \d \n [^a] [ab] [[:space:]] [[:alpha:]_] [^[:alnum:]] (a|ab) (?:\t|#)`.split(
    " ",
  ),
);
const piece = fc.oneof(
  {
    arbitrary: fc.tuple(atom, fc.constantFrom("", "+", "+", "*", "?", "+?", "{2}")).map((parts) => parts.join("")),
    weight: 5,
  },
  fc.constantFrom("|", "\\m", "\\M", "\\y", "^", "$"),
);
const pattern = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
const withOrWithoutPattern = fc.oneof(fc.tuple(text), fc.tuple(text, pattern), fc.tuple(text, pattern));

describe.skipIf(!hasTcllib)("equals tcllib on random text", () => {
  test.each([
    ["trim", trim, withOrWithoutPattern],
    ["trimleft", trimleft, withOrWithoutPattern],
    ["trimright", trimright, withOrWithoutPattern],
    ["trimEmptyHeading", trimEmptyHeading, fc.tuple(text)],
    ["trimPrefix", trimPrefix, fc.tuple(text, fc.constantFrom("", "a", " ", "aa", ".", "*"))],
  ])("%s", (name, ours, args) => {
    const cases = fc.sample(args, { seed: 6, numRuns: 1500 });
    const expected = tclResults(`package require textutil::trim; textutil::trim::${name} {*}$args`, cases);
    expect(cases.map((words) => [words, ours(...words)])).toEqual(cases.map((words, at) => [words, expected[at]]));
  });
});

test("a RegExp keeps its flags and its groups, and works on every line", () => {
  expect(trim("XxaX\nxb\r\n", /x+/iy)).toBe("a\nb\r\n");
  expect(trimleft("aab\nabb", /(.)\1/)).toBe("b\nabb");
});

test("embedded options and directors work, though tcllib refuses them", () => {
  expect(trim("XxaX\nxb", "(?i)x+")).toBe("a\nb");
  expect(trim(".*a.*", "***=.*")).toBe("a");
});

test("long runs of blanks are no trouble", () => {
  const line = `a${" ".repeat(300_000)}b`;
  expect(trim(` ${line} `)).toBe(line);
  expect(trim(` ${line} `, "\\s+")).toBe(line);
  expect(trimEmptyHeading(`${"\n".repeat(300_000)} a`)).toBe(" a");
});

test("bad arguments are named", () => {
  expect(() => trim("a", "a[")).toThrow('{a[}, at character 2: this "[" is never closed');
  expect(() => trim("a", "(a)\\1")).toThrow("its first group is \\2");
  expect(() => trim(7)).toThrow("the text must be a string, not number");
  expect(() => trim("a", 7)).toThrow("the pattern must be a string or a RegExp");
});
