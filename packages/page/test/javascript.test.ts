import { expect, test } from "vitest";
import { convert, importText, pipeline } from "./support.ts";

const parserOf = async (rules) => importText(await convert("peg js", `PEG g (S) ${rules} END;`));

function errorOf({ parse, ParseError }, text, options = {}) {
  try {
    return parse(text, { whole: true, ...options });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return `${error.location.start.line}:${error.location.start.column} ${error.message}`;
  }
}

test.each([
  ["S <- 'a' . ;", "a", "1:2 Expected any character but end of input found."],
  ["S <- 'a' [\\0-\\uffff] ;", "a", "1:2 Expected any character but end of input found."],
  ["S <- '\\n' ('no' / <digit> / [a-c]) ;", "\nn😀", '2:1 Expected "no", <digit>, or [a-c] but "n" found.'],
  ["S <- 'a'+ !. ;", "aa😀", '1:3 Expected "a" or end of input but "😀" found.'],
  ["S <- 'a' !('b' 'c'+) . ;", "abcd", '1:2 Unexpected "b".'],
  ["S <- !(T 'x') !(T 'y') T ; T <- 'a'+ 'b' ;", "aac", '1:3 Expected "a" or "b" but "c" found.'],
])("%s says of %j what it missed", async (rules, text, expected) => {
  expect(errorOf(await parserOf(rules), text)).toBe(expected);
});

test("deep input is an error at the place where it gets too deep, and the parser works on", async () => {
  const parser = await parserOf("S <- '(' S? ')' ;");
  const nested = (depth) => "(".repeat(depth) + ")".repeat(depth);
  expect(errorOf(parser, nested(20_000))).toMatch(/^1:4001 The input is nested more than 4000 rules deep/);
  expect(errorOf(parser, nested(20), { maxDepth: 10 })).toMatch(/^1:11 .* more than 10 rules/);
  expect(errorOf(parser, nested(1e6), { maxDepth: 1e9 })).toMatch(/^1:\d{4,} .* deeper than the call stack/);
  expect(parser.parse(nested(3999))[2]).toBe(7997);
});

test("the work grows linearly where the grammar backtracks, and nothing is kept where it does not", async () => {
  const source = await convert("peg js", "PEG g (S) S <- T '+' / T '-' / T ; T <- '(' S ')' / 'x' ; END;");
  const counting = (text, name) =>
    `${text.replace(new RegExp(`function ${name}\\(.*`), "$& calls++;")} export let calls = 0;`;
  const nested = await importText(counting(source, "match_T"));
  nested.parse(`${"(".repeat(500)}x${")".repeat(500)}`, { whole: true });
  expect(nested.calls).toBeLessThanOrEqual(6 * 501);

  const lists = await convert("peg js", "PEG g (S) S <- '[' S (',' S)* ']' / N ; N <- [0-9]+ ; END;");
  const plain = await importText(counting(lists, "remember"));
  plain.parse("[1,[2,3],[[4]]]", { whole: true });
  expect([plain.calls, nested.calls > 500]).toEqual([0, true]);
});

test("grammars of thousands of rules convert, and their parsers run", async () => {
  const numbers = Array.from({ length: 3000 }, (_, number) => number);
  const words = `S <- (${numbers.map((n) => `W${n}`).join(" / ")})+ ; ${numbers.map((n) => `leaf: W${n} <- 'w${n};' ;`).join("")}`;
  expect(
    (await parserOf(words))
      .parse("w2999;w7;")[3]
      .slice(3)
      .map(([symbol]) => symbol),
  ).toEqual(["W2999", "W7"]);
  const chain = `S <- L0 ; ${numbers.map((n) => `L${n} <- L${n} '+' / L${n + 1} ;`).join("")} L3000 <- 'x' ;`;
  expect((await parserOf(chain)).parse("x++")[2]).toBe(2);
  const lemon = `s ::= r0. ${numbers.map((n) => `r${n} ::= GO r${n + 1}. r${n} ::= STOP.`).join("\n")} r3000 ::= STOP.`;
  expect((await importText(await convert("lemon js", lemon))).parse("GO GO STOP")[2]).toBe(9);
}, 60_000);

test("an output named .cjs is CommonJS, with declarations to match", async () => {
  const { manager } = await pipeline("peg js");
  const { text, companions } = await manager.run("PEG g ('a') END;", { output: "g.cjs" });
  const module = {};
  new Function("module", text)(module);
  expect(module.exports.parse("a")).toEqual(["ALL", 0, 0, ["", 0, 0]]);
  expect(Object.keys(companions)).toEqual(["g.d.cts"]);
});
