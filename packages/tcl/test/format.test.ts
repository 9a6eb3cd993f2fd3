import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormatError, format, formatDouble, formatNumber, parseNumber } from "../src/index.ts";
import { hasTclsh, tclResults } from "./tclsh.ts";

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 7, numRuns: 1500 });
const doubles = fc.oneof(
  fc.double({ noNaN: true }),
  fc.integer({ min: -99999, max: 99999 }).map((n) => n / 32),
  fc.integer({ min: -25, max: 25 }).map((n) => Number(`1e${n}`)),
);
const fields = (sizes, conversions) =>
  fc
    .tuple(
      fc.subarray([..."+ #"]).map((flags) => flags.join("")),
      fc.constantFrom("", "-", "0"),
      fc.constantFrom("", "3", "14"),
      fc.constantFrom("", ".", ".0", ".2", ".4", ".17", ".120"),
      fc.constantFrom(...sizes),
      fc.constantFrom(...conversions),
    )
    .map((parts) => `%${parts.join("")}`);

describe.skipIf(!hasTclsh)("agrees with tclsh", () => {
  test.each([
    ["doubles", fields(["", "l"], "feEgG"), doubles.map(formatDouble)],
    ["integers", fields(["", "h", "l", "ll"], "dixXb"), fc.bigInt(-(2n ** 70n), 2n ** 70n).map(String)],
    ["unsigned integers", fields(["", "h", "l"], "uo"), fc.integer().map(String)],
    ["text", fields([""], "s"), fc.constantFrom("", "é", "some words")],
  ])("on fields of %s", (_, templates, values) => {
    const cases = sample(fc.tuple(templates, values));
    expect(cases.map((words) => [words, format(...words)])).toEqual(
      tclResults("format {*}$args", cases).map((text, i) => [cases[i], text]),
    );
  });

  test("on how a double is printed", () => {
    // tclsh 8.6 prints some powers of two with a last digit that does not read back.
    const values = sample(doubles).filter((x) => Math.abs(x) < 1e15 && !Number.isInteger(Math.log2(Math.abs(x))));
    values.push(0, -0, 1e16, 1e17, 1.5e300, -Infinity);
    const words = values.map((x) => [formatDouble(x)]);
    expect(words.flat()).toEqual(tclResults("expr {double([lindex $args 0])}", words));
  });

  test("on which words are numbers", () => {
    const words = [
      "1",
      "-0x1F",
      "0b11",
      "0o17",
      "017",
      "08",
      "08.5",
      "1.",
      ".5e3",
      "1e",
      "e1",
      "",
      " 2 ",
      "1_0",
      "-inf",
    ];
    const expected = tclResults(
      "expr {double([lindex $args 0])}",
      words.map((word) => [word]),
    );
    expect(words.map(parseNumber).map((x) => (x === undefined ? null : formatDouble(x)))).toEqual(expected);
  });
});

test("a printed number reads back exactly", () => {
  for (const x of sample(fc.double())) expect(parseNumber(formatNumber(x))).toBe(x);
});

test.each([
  ["%.2f %.2f %.0f", [0.125, 0.375, 2.5], "0.12 0.38 2"],
  ["%a %.1A %a %a", [1.5, 255, 0, 5e-324], "0x1.8p+0 0X2.0P+7 0x0p+0 0x0.0000000000001p-1022"],
  ["%Lf %F %5f", [1, Infinity, Number.NaN], "1.000000 INF   nan"],
  ["%2$s %1$d%%", [3, 0.5], "0.5 3%"],
  ["%*.*f|%c", [-7, 1, 2, 0x1f600], "2.0    |😀"],
  ["%-05d|", [3], "3    |"],
])("%s", (template, values, expected) => {
  expect(format(template, ...values)).toBe(expected);
});

test.each([
  ["%d", 'expected integer but got "2.5"'],
  ["%f %f", "not enough arguments"],
  ["%y", 'bad field specifier "y"'],
  ["%5", "ended in middle"],
  ["%1$f %f", "cannot mix"],
  ["%0$f", "out of range"],
  ["%999999999999f", "too wide"],
])("%s is refused", (template, message) => {
  expect(() => format(template, 2.5)).toThrow(message);
  expect(() => format(template, 2.5)).toThrow(FormatError);
});
