import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tcl from "../src/index.ts";
import { hasTclsh, tclResults } from "./tclsh.ts";

const textOf = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 8 });
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 2000 });
const awkward = textOf('ab {}[]"\\$;#\nxu1é');

function orNull(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof tcl.TclSyntaxError) return null;
    throw error;
  }
}

test("a list reads back as its elements", () => {
  for (const words of sample(fc.array(awkward))) expect(tcl.parseList(tcl.formatList(words))).toEqual(words);
});

describe.skipIf(!hasTclsh)("as in tclsh", () => {
  test("writing lists", () => {
    const cases = sample(fc.array(awkward, { maxLength: 3 }));
    expect(cases.map((words) => tcl.formatList(words))).toEqual(tclResults("list {*}$args", cases));
  });

  test("reading lists", () => {
    const cases = sample(fc.tuple(awkward));
    const ours = cases.map(([text]) => orNull(() => tcl.parseList(text).join("|")));
    expect(ours).toEqual(tclResults("join [lindex $args 0] |", cases));
  });

  test("reading the words of a command", () => {
    const cases = sample(fc.tuple(textOf('ab {}]"\\x1*')));
    const words = (text) =>
      tcl
        .parseScript(`list ${text}`)[0]
        .words.slice(1)
        .flatMap((word) => (word.expand ? tcl.parseList(tcl.literalText(word)) : [tcl.literalText(word)]));
    const ours = cases.map(([text]) => orNull(() => words(text).join("|")));
    expect(ours).toEqual(tclResults('join [eval "list [lindex $args 0]"] |', cases));
  });

  test("glob patterns", () => {
    const cases = sample(fc.tuple(textOf(["a", "b", "*", "*", "?", "[a-b]", "[c]", "\\*"]), textOf("abc*")));
    const ours = cases.map(([pattern, text]) => String(Number(tcl.matchesGlob(pattern, text))));
    expect(ours).toEqual(tclResults("string match {*}$args", cases));
  });

  test("the order of an array's keys", () => {
    const cases = fc.sample(fc.uniqueArray(textOf("ab/.é9"), { maxLength: 60, size: "max" }), {
      seed: 1,
      numRuns: 100,
    });
    const ours = cases.map((keys) => tcl.inArrayOrder(keys, String).join("|"));
    expect(ours).toEqual(tclResults("foreach key $args {set a($key) 1}; join [array names a] |", cases));
  });

  test("dictionary order", () => {
    const cases = sample(fc.array(textOf("aAbB019_ :"), { maxLength: 6 }));
    const ours = cases.map((words) => words.toSorted(tcl.compareDictionary).join("|"));
    expect(ours).toEqual(tclResults("join [lsort -dictionary $args] |", cases));
  });
});

test("a template is read on past a fault", () => {
  const text = "a [b {c}d]\nthen [e] f";
  const { items, errors } = tcl.parseTemplate(text);
  expect(items.map(({ start, end }) => text.slice(start, end))).toEqual(["a ", "then ", "[e]", " f"]);
  expect(errors.map(({ start }) => text[start])).toEqual(["d"]);
});

test("deep brackets are refused and deep braces are read", () => {
  expect(() => tcl.parseScript("[a ".repeat(100_000))).toThrow(/nest deeper than 100/);
  expect(tcl.parseScript(`a ${"{".repeat(100_000)}${"}".repeat(100_000)}`)[0].words).toHaveLength(2);
});
