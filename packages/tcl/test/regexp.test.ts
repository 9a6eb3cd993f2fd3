import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TclRegExp, TclSyntaxError } from "../src/index.ts";
import { hasTclsh, tclResults } from "./tclsh.ts";

const joined = (parts, separator = "") => parts.map((items) => items.join(separator));
const some = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 1, maxLength });
const text = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 8 });

function expression(depth) {
  const simple = fc.constantFrom(..."aabb. Aé", "[ab]", "[^a]", "\\s", "\\w", "\\W", "\\n", "[[:upper:]]");
  const nested = () => joined(fc.tuple(fc.constantFrom("(", "(", "(?:"), expression(depth - 1), fc.constant(")")));
  const quantifier = fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,2}", "{0,2}?", "{1,1}?");
  const atom = joined(fc.tuple(depth > 0 ? fc.oneof(simple, simple, nested()) : simple, quantifier));
  const constraint = fc.constantFrom("^", "$", "\\m", "\\M", "\\y", "\\Y", "\\A", "\\Z", "(?=a)", "(?!b)");
  return joined(some(joined(some(fc.oneof({ arbitrary: atom, weight: 8 }, constraint), 3)), 2), "|");
}

/** What `regexp -inline -indices` gives, or null for a bad expression. */
function indices(source, subject) {
  try {
    const pattern = new TclRegExp(source);
    const match = pattern.find(subject);
    if (!match) return "";
    const groups = Array.from({ length: pattern.groupCount }, (_, index) => match.group(index + 1));
    return [match, ...groups].map((span) => (span ? `${span.start} ${span.end - 1}` : "-1 -1")).join();
  } catch (error) {
    if (error instanceof TclSyntaxError) return null;
    throw error;
  }
}

function expectAsTcl(cases) {
  const expected = tclResults("join [regexp -inline -indices -- {*}$args] ,", cases);
  expect(cases.map((pair) => [...pair, indices(...pair)])).toEqual(cases.map((pair, at) => [...pair, expected[at]]));
}

describe.skipIf(!hasTclsh)("agrees with tclsh", () => {
  test("on matches and groups", () => {
    const options = fc.constantFrom("", "", "(?i)", "(?n)", "(?p)", "(?w)", "(?x)");
    expectAsTcl(
      fc.sample(fc.tuple(joined(fc.tuple(options, expression(2))), text("aaabb \nAé")), { seed: 1, numRuns: 800 }),
    );
  });

  test("on what is an expression, in every flavor", () => {
    const prefix = fc.constantFrom("", "", "(?x)", "(?b)", "(?e)", "(?q)", "***=", "***:", "(?z)");
    const token = fc.constantFrom(
      ..."ab[]^$-(){}|*+?\\.,12 #",
      ...String.raw`\( \) \{ \} [a [:alpha:] [.hyphen.] [=a=] \d \D \x61 \141 \u61 \b \< (?#x) (?: [[:<:]]`.split(" "),
    );
    const source = joined(fc.tuple(prefix, joined(some(token, 5))));
    expectAsTcl(fc.sample(fc.tuple(source, text("ab12{}-]^$*( ")), { seed: 2, numRuns: 4000 }));
  });

  test("on back references", () => {
    const sources = ["(a|b)\\1", "(a*)b\\1", "(\\w+) \\1", "(?i)(a)\\1+", "(a)|b\\1?", "(?b)\\(.\\)\\1", "((a|b)\\2)+"];
    expectAsTcl(fc.sample(fc.tuple(fc.constantFrom(...sources), text("aabA ")), { seed: 3, numRuns: 500 }));
  });

  test("on the members of each class", () => {
    const characters = `${String.fromCharCode(...Array(0x250).keys())}\u0301\u0663\u180e\u200b\u2028\u203f\u3000\ue000\ufeff`;
    const names = "alnum alpha ascii blank cntrl digit graph lower print punct space upper xdigit".split(" ");
    const cases = [...names.map((name) => `[[:${name}:]]`), "\\w", "\\S"].map((source) => [source, characters]);
    expect(cases.map(([source]) => new TclRegExp(source).removeAll(characters))).toEqual(
      tclResults("regsub -all {*}$args {}", cases),
    );
  });
});

test("takes the longest alternative, unless the first quantifier is lazy", () => {
  expect(indices("a|ab|abc", "abcd")).toBe("0 2");
  expect(indices("a+?b*", "aabb")).toBe("0 0");
});

test("never splits a surrogate pair", () => {
  expect(new TclRegExp("^.").removeAll("😀a")).toBe("a");
  expect(new TclRegExp("x*").removeAll("😀x😀")).toBe("😀😀");
});

test("does not backtrack", () => {
  expect(new TclRegExp("(a+)+b").find("a".repeat(50_000))).toBeUndefined();
});

test.each([
  ["ab(c", 'at character 3: this "(" is never closed'],
  ["[[:spaec:]]", "did you mean [:space:]?"],
  ["a**", "nothing to repeat"],
  ["(?<=a)b", "Tcl has (?:"],
  ["((a{255}){255}){255}", "too large"],
  ["(".repeat(5000), "nest deeper"],
])("explains a bad expression (%#)", (source, message) => {
  expect(() => new TclRegExp(source)).toThrow(message);
});
