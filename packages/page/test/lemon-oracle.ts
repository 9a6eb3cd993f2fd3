import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasProgram } from "../../tooling/oracles.mjs";
import { originOf } from "../src/lalr/grammar.ts";
import { SentenceDrawer } from "../src/lalr/sentences.ts";
import { pipeline } from "./support.ts";

export const hasLemon = hasProgram("lemon") && hasProgram("gcc");

/** Reads the numbers of tokens, with 0 after each sentence, and lets the parser trace itself up to its first error. */
const driver = (name, extra) => `
#include <stdlib.h>
#include "g.c"
int main(void) {
  ${name}Trace(stdout, "");
  for (int token; scanf("%d", &token) == 1; ) {
    void *parser = ${name}Alloc(malloc);
    puts("Sentence");
    for (;; scanf("%d", &token)) {
      ${name}(parser, token, 0${extra ? ", 0" : ""});
      if (token == 0) break;
    }
    ${name}Free(parser, free);
  }
}`;

/**
 * What LEMON's own parser makes of each sentence: "rejected", or its reductions in order. Those of one item are left
 * out, since LEMON skips some. Gives nothing if LEMON refuses the grammar, or its parser crashes or never ends.
 */
export function lemonOutcomes(text, sentences, { macros = [] } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "lemon-"));
  try {
    writeFileSync(join(cwd, "g.y"), text);
    const { stderr } = spawnSync("lemon", ["-q", ...macros.map((macro) => `-D${macro}`), "g.y"], { cwd });
    if (/start symbol|can not be reduced|no rules/.test(stderr)) return undefined;
    const header = readFileSync(join(cwd, "g.h"), "utf8");
    const prefix = /%token_prefix (\w+)/.exec(text)?.[1] ?? "";
    const codes = new Map([...header.matchAll(/#define (\w+) +(\d+)/g)].map(([, name, code]) => [name, code]));
    writeFileSync(
      join(cwd, "main.c"),
      driver(/%name (\w+)/.exec(text)?.[1] ?? "Parse", text.includes("%extra_argument")),
    );
    execFileSync("gcc", ["-w", "main.c", "-o", "main"], { cwd });
    const input = sentences.map((tokens) => [...tokens.map((token) => codes.get(prefix + token)), 0].join(" "));
    const options = { cwd, input: input.join("\n"), encoding: "utf8", maxBuffer: 1 << 25, timeout: 20_000 };
    const { status, stdout } = spawnSync("./main", options);
    return status === 0 ? stdout.split("Sentence\n").slice(1).map(outcomeOfTrace) : undefined;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function outcomeOfTrace(trace) {
  if (/Syntax Error|Stack Overflow/.test(trace) || !trace.includes("Accept!")) return "rejected";
  const rules = [...trace.matchAll(/^Reduce \d+ \[(\w+) ::=([^\]]*)\]/gm)];
  const lengths = rules.map(([, symbol, items]) => [symbol, items.split(" ").length - 1]);
  return lengths.flatMap(([symbol, length]) => (length === 1 ? [] : [`${symbol}/${length}`])).join(" ");
}

/** A tree in the words of {@link lemonOutcomes}. */
export function reductionsIn([, , , ...children]) {
  const visit = ([symbol, , , ...below]) => [
    ...below.flatMap(visit),
    ...(below.length === 1 || /^[A-Z]/.test(symbol) ? [] : [`${symbol}/${below.length}`]),
  ];
  return children.flatMap(visit).join(" ");
}

export function outcomeOf(parser, input) {
  try {
    return reductionsIn(parser.parse(input, { whole: true }));
  } catch (error) {
    if (error instanceof parser.ParseError) return "rejected";
    throw error;
  }
}

export function randomNumbers(seed) {
  let state = seed * 7919 + 13;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** Sentences through every rule, and of each a copy in which a token is dropped, added, replaced or moved. */
export async function sentencesOf(text, count, define = "") {
  const { manager } = await pipeline("lemon null", { "reader lemon": { define } });
  const grammar = originOf((await manager.read(text)).value);
  const drawer = new SentenceDrawer(grammar);
  const productions = drawer.productions();
  const tokens = grammar.tokens.filter((token) => token !== "error");
  const below = randomNumbers(count);
  const mutated = (sentence) => {
    const [at, token] = [below(sentence.length + 1), tokens[below(tokens.length)]];
    const changes = [[1], [0, token], [1, token], [2, ...sentence.slice(at, at + 2).reverse()]];
    return sentence.toSpliced(at, ...changes[below(changes.length)]);
  };
  if (productions.length === 0 || tokens.length === 0) return [];
  const drawn = Array.from({ length: count }, () => drawer.draw(productions[below(productions.length)]).tokens);
  return [...new Map([...drawn, ...drawn.map(mutated)].map((sentence) => [sentence.join(), sentence])).values()];
}

/** A small grammar with precedence, marks, alternatives among tokens, a fallback and perhaps a wildcard. */
export function randomGrammar(seed) {
  const below = randomNumbers(seed);
  const pick = (values) => values[below(values.length)];
  const [tokens, symbols] = [["A", "AB", "B", "C", "D", "E", "F"], ["x", "y", "z"].slice(0, 1 + below(3))];
  const ranked = tokens.filter(() => below(3) > 0);
  const item = () => (below(5) < 2 ? pick(symbols) : pick([...tokens, "G|H"]));
  const bodies = (symbol) => [
    pick(tokens),
    ...Array.from({ length: 1 + below(3) }, () =>
      below(3) === 0 ? `${symbol} ${pick(tokens)} ${symbol}` : Array.from({ length: below(4) }, item).join(" "),
    ),
  ];
  const mark = () => (ranked.length > 0 && below(5) === 0 ? ` [${pick(ranked)}]` : "");
  return [
    `%token ${tokens.join(" ")}.\n%stack_size 1000`,
    ...ranked.map((token) => `%${pick(["left", "left", "right", "nonassoc"])} ${token}.`),
    ...(below(2) === 0 ? ["%fallback A C D."] : []),
    ...(below(4) === 0 ? ["%wildcard F."] : []),
    `s ::= ${symbols.join(" E ")}.`,
    ...symbols.flatMap((symbol) => [...new Set(bodies(symbol))].map((body) => `${symbol} ::= ${body}.${mark()}`)),
    "",
  ].join("\n");
}
