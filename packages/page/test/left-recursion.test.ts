import { checkGrammar, choice, sequence } from "@tcllib-ts/grammar";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, grammars, hasTcllib, importText, jsOutcome, reportsOf, tclOutcomes, written } from "./support.ts";

const SEED = Number(process.env.SEED ?? 5);
const RUNS = Number(process.env.RUNS ?? 30);

const peg = (rules) => `PEG g (E) ${rules} leaf: N <- [0-9] ; END;`;

/** The text with parentheses around each node that has several children. */
function grouped([, first, last, ...children], text) {
  if (children.length === 0) return text.slice(first, last + 1);
  const parts = children.map((child) => grouped(child, text)).join("");
  return children.length > 1 ? `(${parts})` : parts;
}

const REWRITABLE = [
  ["E <- E '-' N / N ;", "1-2-3", "((1-2)-3)"],
  ["E <- N / E '-' N ;", "1-2-3", "((1-2)-3)"],
  ["E <- E '-' E / E '+' E / N ;", "1-2+3-4", "(((1-2)+3)-4)"],
  ["E <- E '-' T / T ; T <- T '*' N / N ;", "1-2*3*4-5", "((1-((2*3)*4))-5)"],
  ["E <- D / N ; D <- E '-' E ;", "1-2-3", "((1-2)-3)"],
  ["E <- (E N)? ;", "123", "(((1)2)3)"],
  ["E <- E? N ;", "123", "((12)3)"],
  ["E <- P '.' N / N ; P <- P '!' / E ;", "1!!.2.3", "((((1!)!).2).3)"],
  ["E <- C ; C <- P '!' ; P <- C / F / N ; leaf: F <- P '.' ;", "1!.!!", "((1!.!)!)"],
];
const STUBBORN = [
  ["E <- S E '-' N / N ; void: S <- ' '* ;", "1-2-3", "((1-2)-3)"],
  ["E <- (E ',')* N ;", "1,2", "(1,2)"],
  ["E <- E '-'? / N ;", "1--", "((1-)-)"],
];

test.each([...REWRITABLE, ...STUBBORN])("%s groups %s to the left in JavaScript", async (rules, text, expected) => {
  const { parse } = await importText(await convert("peg js", peg(rules)));
  expect(grouped(parse(text, { whole: true }), text)).toBe(expected);
  expect(await reportsOf("peg js", peg(rules))).toEqual([]);
});

test.each(REWRITABLE)("%s becomes a PEG without left recursion that takes %s", async (rules, text) => {
  const rewritten = await convert("peg descent peg", peg(rules));
  expect(await convert("peg descent peg", rewritten)).toBe(rewritten);
  expect((await importText(await convert("peg js", rewritten))).parse(text)[2]).toBe(text.length - 1);
});

test.each(["me", "mecpu mecpu", "peggy", "tpc"])("%s refuses what cannot be rewritten", async (steps) => {
  for (const [rules] of STUBBORN) {
    expect(await reportsOf(`peg ${steps}`, peg(rules))).toEqual([
      expect.stringMatching(/^in:1:\d+: error: left rec.*-w js/),
    ]);
  }
});

test("a long list needs no stack, and nested brackets no time", async () => {
  const { parse } = await importText(await convert("peg js", peg("E <- E ',' N / N ;")));
  expect(parse(`1${",1".repeat(100_000)}`)[2]).toBe(200_000);
  const hidden = await importText(await convert("peg js", peg("E <- ' '* E '-' T / T ; T <- '(' E ')' / N ;")));
  expect(hidden.parse(`${"(".repeat(200)}1${"-2)".repeat(200)}`)[2]).toBe(800);
});

test.skipIf(!hasTcllib)(
  "me, mecpu and js give the same trees for random left-recursive grammars",
  async () => {
    const names = ["S", "T", "U"];
    const letters = ["a", "b"];
    const heads = fc.array(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...letters), fc.boolean()), {
      minLength: 3,
      maxLength: 3,
    });
    const plain = grammars({ names: fc.constant(names), character: fc.constantFrom(...letters), classes: ["alpha"] });
    const recursive = fc.tuple(plain, heads).map(([grammar, firsts]) => ({
      ...grammar,
      start: { type: "nonterminal", name: "S" },
      rules: grammar.rules.map((rule, index) => {
        const [name, value, isInfix] = firsts[index];
        const head = { type: "nonterminal", name };
        const round = sequence([head, { type: "terminal", value }, ...(isInfix ? [head] : [])]);
        return {
          ...rule,
          expression: choice([round, { type: "terminal", value: letters[index % 2] }, rule.expression]),
        };
      }),
    }));
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 }), {
      seed: SEED,
      numRuns: 12,
    });
    const isLoopFree = (grammar) => checkGrammar(grammar).every(({ kind }) => kind !== "empty-loop");
    const cases = [];
    for (const grammar of fc.sample(recursive.filter(isLoopFree), { seed: SEED, numRuns: 2 * RUNS })) {
      const parser = await importText(await written(grammar, "js"));
      const expected = texts.map((text) => jsOutcome(parser, text));
      const me = await written(grammar, "me").catch((error) => void expect(error.message).toContain("left recursion"));
      if (me) cases.push({ grammar, expected, packages: [me, await written(grammar, "mecpu mecpu")] });
    }
    const outcomes = tclOutcomes(
      cases.flatMap(({ packages }) => packages),
      texts,
    );
    for (const { grammar, expected } of cases) {
      const trees = outcomes.splice(0, 2).map((each) => each.map((outcome) => outcome.replace(/^failed.*/, "failed")));
      expect(trees, await written(grammar, "peg")).toEqual([expected, expected]);
    }
    expect(cases.flatMap(({ expected }) => expected).filter((tree) => /{S.*{S/.test(tree)).length).toBeGreaterThan(
      RUNS / 3,
    );
  },
  600_000,
);
