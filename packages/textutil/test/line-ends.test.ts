import fc from "fast-check";
import { expect, test } from "vitest";
import { trim, trimright } from "../src/index.ts";

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { depthSize: "small" },
    fc.constantFrom(" ", "a", "B", "\\s", "[ \\t]", "[^a]", ".", "\\n", "😀"),
    fc.tuple(fc.constantFrom("(", "(?:"), tie("plain")).map(([open, inner]) => `${open}${inner})`),
  ),
  plain: fc.constantFrom("a|Ba", " |\\t", "a ?", "\\b ", "(?<!a) ", "B(?= )", "a|"),
  term: fc.tuple(tie("atom"), fc.constantFrom("", "+", "*", "?", "+?", "{2}", "{2,3}")).map((parts) => parts.join("")),
  pattern: fc
    .array(fc.array(tie("term"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((terms) => terms.join("")).join("|")),
}));
const text = fc.string({ unit: fc.constantFrom(..."  \t\n\raabB😀"), minLength: 200, maxLength: 240 });

test("a long text loses just what a plain search would find", () => {
  const law = fc.property(pattern, fc.constantFrom("", "i", "u", "s"), text, (source, flags, text) => {
    const plain = new RegExp(`(?:${source})(?![^\\n])`, `${flags}gm`);
    expect(trimright(text, new RegExp(source, flags))).toBe(text.replace(plain, ""));
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});

test.each([/\s+/, /(?: |\t)+/, /;?\s+/, /[ \t]*|#.*/])("%s leaves a long inner run alone", (pattern) => {
  const inner = `a${" ".repeat(300_000)}b`;
  expect(trim(` ${inner} `, pattern)).toBe(inner);
});
