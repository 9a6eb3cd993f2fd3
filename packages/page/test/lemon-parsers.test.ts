import { readFileSync } from "node:fs";
import { parseList } from "@tcllib-ts/tcl";
import { describe, expect, test } from "vitest";
import { hasLemon, lemonOutcomes, outcomeOf, randomGrammar, reductionsIn, sentencesOf } from "./lemon-oracle.ts";
import { convert, hasTcllib, importText, pipeline, reportsOf, tclOutcomes } from "./support.ts";

const SEED = Number(process.env.SEED ?? 0);
const RUNS = Number(process.env.RUNS ?? 16);

const grammarText = (name) => readFileSync(new URL(`grammars/${name}.y`, import.meta.url), "utf8");
const parserOf = async (text, define = "") =>
  importText(await convert("lemon js", text, { "reader lemon": { define } }));
const pegParserOf = async (text) => importText(await convert("peg js", await convert("lemon descent peg", text)));
const isAccepted = (outcome) => outcome !== "rejected";
const sentencesWhere = (sentences, holds) => sentences.filter(holds).map((tokens) => tokens.join(" "));

describe.skipIf(!hasLemon)("beside LEMON's own parser", () => {
  test.each([
    ["calculator", "", 0],
    ["settings", "", 0],
    ["curly", "", 1],
    ["curly", "SETTLED", 0],
    ["warehouse", "", 0],
    ["warehouse", "NO_WINDOWS,NO_MODULES", 0],
  ])("%s with the macros %j accepts and groups the same", async (name, define, conflicts) => {
    const text = grammarText(name);
    const sentences = await sentencesOf(text, 40 * RUNS, define);
    const expected = lemonOutcomes(text, sentences, { macros: define.split(",").filter(Boolean) });
    const parser = await parserOf(text, define);
    expect(sentencesWhere(sentences, (tokens, at) => outcomeOf(parser, tokens.join(" ")) !== expected[at])).toEqual([]);
    const share = expected.filter(isAccepted).length / expected.length;
    expect([share > 0.3, share < 0.7]).toEqual([true, true]);
    expect(await reportsOf("lemon js", text, { "reader lemon": { define } })).toHaveLength(conflicts);
  });

  test("random grammars do too, and their PEGs accept the same or come with a warning", async () => {
    const counts = { compared: 0, exactPegs: 0 };
    for (let seed = SEED + 1; seed <= SEED + RUNS; seed++) {
      const text = randomGrammar(seed);
      const reports = await reportsOf("lemon descent null", text);
      const sentences = await sentencesOf(text, 150);
      const expected = !reports.join().includes("lets that through") && lemonOutcomes(text, sentences);
      if (!expected) continue;
      const parser = await parserOf(text);
      expect(
        sentencesWhere(sentences, (tokens, at) => outcomeOf(parser, tokens) !== expected[at]),
        text,
      ).toEqual([]);
      counts.compared++;
      if (reports.some((report) => !report.includes("conflict:"))) continue;
      const peg = await pegParserOf(text);
      const differs = (tokens, at) => isAccepted(outcomeOf(peg, tokens.join(" "))) !== isAccepted(expected[at]);
      expect(sentencesWhere(sentences, differs), text).toEqual([]);
      counts.exactPegs++;
    }
    expect(counts.compared).toBeGreaterThan(RUNS / 3);
    expect(counts.exactPegs).toBeGreaterThan(RUNS / 5);
  }, 600_000);
});

test.skipIf(!hasTcllib).each([
  ["calculator", "me", 60],
  ["curly", "me", 30],
  ["calculator", "mecpu mecpu", 15],
])("the Tcl parser of %s from %s accepts and groups as the JavaScript parser does", async (name, steps, count) => {
  const text = grammarText(name).replace(/%name \w+/, "%name g");
  const texts = (await sentencesOf(text, count)).map((tokens) => ` ${tokens.join(" \n")}`);
  const [outcomes] = tclOutcomes([await convert(`lemon ${steps}`, text)], texts);
  const treeOf = (list) => parseList(list).map((element, index) => (index < 3 ? element : treeOf(element)));
  const parser = await parserOf(text);
  expect(
    outcomes.map((outcome) => (outcome.startsWith("failed") ? "rejected" : reductionsIn(treeOf(outcome)))),
  ).toEqual(texts.map((sentence) => outcomeOf(parser, sentence)));
});

test("the PEG of the SQL dialect accepts every sentence that the tables accept", async () => {
  const text = grammarText("warehouse");
  const [exact, peg] = [await parserOf(text), await pegParserOf(text)];
  const accepts = (parser, tokens) => isAccepted(outcomeOf(parser, tokens.join(" ")));
  const sentences = await sentencesOf(text, 30 * RUNS);
  expect(sentencesWhere(sentences, (tokens) => accepts(exact, tokens) && !accepts(peg, tokens))).toEqual([]);
});

const MOVE = "%token_class pot JUG|BOWL. move ::= way KILN pot. way ::= IN. way ::= INTO. way ::= IN TO.";

test.each([
  ["tables", parserOf],
  ["PEG", pegParserOf],
])("the %s read names as whole words", async (_, make) => {
  const parser = await make(MOVE);
  const texts = ["INTO KILN JUG", "\tIN\r\n TO KILN BOWL\n", "INTOKILN JUG", "IN KILNS JUG", "IN KILN JUG JUG"];
  expect(texts.map((text) => isAccepted(outcomeOf(parser, text)))).toEqual([true, true, false, false, false]);
});

test.skipIf(!hasTcllib).each(["me", "mecpu mecpu"])("the parser from %s reads a text with no blanks", async (steps) => {
  const parser = await convert(`lemon ${steps}`, `%name g ${MOVE}`);
  const [outcomes] = tclOutcomes([parser], ["INTOKILNJUG", "INKILNJUGS", "INKILN JUG"]);
  expect(outcomes[0]).toBe("ALL 0 10 {move 0 10 {way 0 3 {INTO 0 3}} {KILN 4 7} {pot 8 10 {JUG 8 10}}}");
  expect(outcomes.slice(1)).toEqual([expect.stringMatching(/^failed/), expect.stringMatching(/^failed/)]);
});

test("the tables of a ladder of operators grow with its length, and a wide grammar gives an exact PEG", async () => {
  const rules = (count, rule) => Array.from({ length: count }, (_, n) => rule(n)).join("\n");
  const ladder = (count) =>
    `s ::= e0. ${rules(count, (n) => `e${n} ::= e${n} OP${n} e${n + 1}. e${n} ::= e${n + 1}.`)} e${count} ::= N.`;
  const [short, long] = [await convert("lemon js", ladder(100)), await convert("lemon js", ladder(300))];
  expect(long.length).toBeLessThan(3 * short.length);
  expect(outcomeOf(await importText(long), "N OP7 N OP299 N OP0 N")).toBe("e299/3 e7/3 e0/3");

  const wide = `s ::= c. ${rules(300, (n) => `c ::= SET K${n}. c ::= SET K${n} TO N.`)}`;
  expect(await reportsOf("lemon descent null", wide)).toEqual([]);
  expect(outcomeOf(await pegParserOf(wide), "SET K29 TO N")).toBe("c/4");
});

test("a tree has the places of the words, or of the tokens in an array", async () => {
  const { parse } = await parserOf(MOVE);
  expect(JSON.stringify(parse(" IN  KILN JUG "))).toBe(
    '["ALL",1,12,["move",1,12,["way",1,2,["IN",1,2]],["KILN",5,8],["pot",10,12,["JUG",10,12]]]]',
  );
  expect(JSON.stringify(parse(["IN", { type: "KILN", text: "oven" }, "JUG"]))).toBe(
    '["ALL",0,2,["move",0,2,["way",0,0,["IN",0,0]],["KILN",1,1],["pot",2,2,["JUG",2,2]]]]',
  );
});

test("only on request is the start enough, or in a text of names that are run together", async () => {
  const { parse } = await parserOf("list ::= . list ::= list ON OFF.");
  expect(() => parse("ON OFF ON")).toThrow("Expected OFF but end of input found.");
  expect(parse("ON OFF ON", { whole: false }).slice(1, 3)).toEqual([0, 5]);
  expect(parse("ONOFFONOFF?").slice(1, 3)).toEqual([0, 9]);
  expect(parse("ONOFF\n").slice(1, 3)).toEqual([0, 4]);
  expect(() => parse("ONOFF?", { whole: true })).toThrow("no such token");
});

test("an error names the tokens that could come, at the place of the one that did", async () => {
  const { parse } = await parserOf(MOVE);
  const errorOf = (input) => {
    try {
      return parse(input);
    } catch ({ message, location }) {
      return [message, location.start];
    }
  };
  expect(errorOf("IN\n JUG")).toEqual(['Expected KILN or TO but "JUG" found.', { offset: 4, line: 2, column: 2 }]);
  expect(errorOf(["IN", { type: "OVEN", line: 7, column: 3 }])).toEqual([
    'Expected KILN or TO but "OVEN" found. The grammar has no such token.',
    { offset: 1, line: 7, column: 3 },
  ]);
  expect(() => parse(["IN", 4])).toThrow("token 1 is neither a name nor");
});

test("nesting has no limit, and rules that reduce for ever end in an error", async () => {
  const { parse } = await parserOf("box ::= . box ::= LP box RP.");
  expect(parse([...Array(50_000).fill("LP"), ...Array(50_000).fill("RP")])[2]).toBe(99_999);
  const endless = await parserOf("%left B. s ::= a. e ::= . [B] a ::= e a C. a ::= B.");
  expect(() => endless.parse("B C")).toThrow(endless.ParseError);
});

test.each([
  ["js", "s ::= e.\ne ::= e PLUS e.\ne ::= N.", "2:1: warning: conflict: this rule could end before PLUS"],
  [
    "js",
    "s ::= a.\ns ::= b.\na ::= X.\nb ::= X.",
    '4:1: warning: conflict: this rule could end before the end, but as in LEMON the parser takes "a ::= X."',
  ],
  ["js", "%nonassoc EQ. s ::= e.\ne ::= e EQ e.\ne ::= N.", "2:1: warning: as %nonassoc says"],
  [
    "me",
    "%fallback ID GO. s ::= GO NOW.\ns ::= n LATER. s ::= NOW n.\nn ::= ID.",
    '2:1: warning: ordered choice cannot say this rule: the parser accepts "GO LATER"',
  ],
  ["peg", MOVE, " warning: the rules are written as they stand"],
  ["js", "%fallback A B.\n%fallback B A. s ::= A.", '2:13: error: "A" would fall back to itself'],
  ["js", "%left plus. s ::= A.", '1:7: error: "plus" must be a token'],
])("the writer %s reports on %j", async (writer, text, expected) => {
  expect(await reportsOf(`lemon ${writer}`, text)).toEqual([expect.stringContaining(`in:${expected}`)]);
});

test("pruning keeps the tables, and a transform that changes the rules is not passed over", async () => {
  const text = `${MOVE} unused ::= IN. way ::= never. never ::= never IN.`;
  expect(await convert("lemon reachable realizable js", text)).toContain("An LALR(1) parser");
  const { manager, reports } = await pipeline("lemon js");
  const start = { type: "nonterminal", name: "way" };
  await manager.transform({
    label: "t",
    needs: "grammar",
    gives: "grammar",
    transform: (each) => ({ ...each, start }),
  });
  expect((await importText((await manager.run(MOVE)).text)).parse("IN")[3][0]).toBe("way");
  expect(reports).toEqual([expect.stringContaining('put the transform "descent" before it')]);
});
