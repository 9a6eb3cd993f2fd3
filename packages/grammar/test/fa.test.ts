import { spawnSync } from "node:child_process";
import { formatList, parseList } from "@tcllib-ts/tcl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasTclPackage } from "../../tooling/oracles.mjs";
import { AutomatonError, dacceptor, FiniteAutomaton } from "../src/index.ts";

const hasTcllib = hasTclPackage("grammar::fa");

/** Runs a Tcl body for each case, which it sees as `$args`, and returns the results as lists. */
function inTcl(body, cases) {
  const calls = cases.map((words) => `puts [subject ${formatList(words)}]`).join("\n");
  const input = `package require grammar::fa\npackage require grammar::fa::dacceptor\nproc subject args {${body}}\n${calls}\n`;
  const { stdout, stderr } = spawnSync("tclsh", { input, encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n").map(parseList);
}

const SYMBOLS = ["a", "b", "c d"];
const wordsUpTo = (length, symbols) =>
  length === 0 ? [[]] : [[], ...wordsUpTo(length - 1, symbols).flatMap((word) => symbols.map((s) => [s, ...word]))];
const WORDS = wordsUpTo(3, [...SYMBOLS, "?"]);
const verdicts = (acceptor) => WORDS.map((word) => Number(acceptor.accept(word))).join("");
const TCL_VERDICTS = `set verdicts ""; foreach word $words {append verdicts [d accept? $word]}; d destroy; f destroy`;

function automata(deterministic) {
  const state = fc.constantFrom("p", "q", "r", "s", "t u");
  const symbol = fc.constantFrom(...SYMBOLS, ...(deterministic ? [] : [""]));
  const selector = (edge) => edge.slice(0, deterministic ? 2 : 3).join();
  return fc
    .tuple(
      fc.uniqueArray(fc.tuple(state, symbol, state), { selector, minLength: 4, maxLength: 14 }),
      fc.uniqueArray(state, { minLength: 1, maxLength: deterministic ? 1 : 2 }),
      fc.uniqueArray(state, { minLength: 1, maxLength: 4 }),
    )
    .map(([edges, starts, finals]) => {
      const automaton = new FiniteAutomaton().addState("p", "q", "r", "s", "t u").addSymbol(...SYMBOLS);
      for (const edge of edges) automaton.addTransition(...edge);
      return automaton.addStart(...starts).addFinal(...finals);
    });
}

const { regex: regexes } = fc.letrec((tie) => ({
  regex: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(fc.constant("S"), fc.constantFrom(...SYMBOLS)),
    fc.tuple(fc.constantFrom("?", "*", "+", "!"), tie("regex")),
    fc.tuple(fc.constantFrom(".", "|", "&"), tie("regex"), tie("regex")),
  ),
}));

/** What a regular expression means, by the book. */
function matches([operator, first, second], word) {
  const cuts = Array.from({ length: word.length + 1 }, (_, at) => [word.slice(0, at), word.slice(at)]);
  const meanings = {
    S: () => word.length === 1 && word[0] === first,
    "?": () => word.length === 0 || matches(first, word),
    "*": () => word.length === 0 || cuts.slice(1).some(([a, b]) => matches(first, a) && matches(["*", first], b)),
    "+": () => matches([".", first, ["*", first]], word),
    "!": () => !matches(first, word),
    ".": () => cuts.some(([a, b]) => matches(first, a) && matches(second, b)),
    "|": () => matches(first, word) || matches(second, word),
    "&": () => matches(first, word) && matches(second, word),
  };
  return meanings[operator]();
}

describe.skipIf(!hasTcllib)("beside tcllib", () => {
  test.each([undefined, "b"])("random acceptors agree, with any = %s", (any) => {
    const samples = fc.sample(automata(true), { seed: 1, numRuns: 60 });
    const expected = inTcl(
      `lassign $args text options words
       grammar::fa f deserialize $text; grammar::fa::dacceptor d f {*}$options; ${TCL_VERDICTS}; list $verdicts`,
      samples.map((automaton) => [automaton.serialize(), any ? ["-any", any] : [], WORDS]),
    );
    expect(samples.map((automaton) => [verdicts(dacceptor(automaton, { any }))])).toEqual(expected);
  });

  test("determinize and minimize keep the language, and reach tcllib's number of states", () => {
    const samples = fc
      .sample(automata(false), { seed: 2, numRuns: 70 })
      .filter((automaton) => automaton.clone().trim().states().length > 0);
    const results = inTcl(
      `lassign $args text words
       grammar::fa f deserialize $text; f determinize; f minimize; set minimal [f serialize]
       grammar::fa::dacceptor d f; ${TCL_VERDICTS}; list $verdicts $minimal`,
      samples.map((automaton) => [automaton.serialize(), WORDS]),
    );
    expect(samples.length).toBeGreaterThan(50);
    for (const [index, automaton] of samples.entries()) {
      const [expected, minimal] = results[index];
      expect(verdicts(dacceptor(automaton.clone().determinize()))).toBe(expected);
      expect(verdicts(dacceptor(automaton.minimize()))).toBe(expected);
      const theirs = FiniteAutomaton.deserialize(minimal).trim();
      expect(automaton.states().length).toBe(theirs.states().length);
    }
  });
});

test("an automaton from a regular expression accepts what the expression means", () => {
  const words = wordsUpTo(3, SYMBOLS);
  fc.assert(
    fc.property(regexes, (regex) => {
      const acceptor = dacceptor(FiniteAutomaton.fromRegex(formatList(regex), SYMBOLS).minimize());
      expect(words.filter((word) => acceptor.accept(word))).toEqual(words.filter((word) => matches(regex, word)));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test("the tenth symbol from the end needs 1024 states", () => {
  const either = ["|", ["S", "a"], ["S", "b"]];
  const regex = [".", ["*", either], ["S", "a"], ...Array(9).fill(either)];
  expect(FiniteAutomaton.fromRegex(regex).minimize().states()).toHaveLength(1024);
});

test("new states tell their origins, and a minimal automaton keeps its names", () => {
  const automaton = FiniteAutomaton.deserialize("grammar::fa a {p {yes no {a {p q}}} q {0 1 {}}}");
  const origins = new Map();
  expect(automaton.determinize(origins).serialize()).toBe("grammar::fa a {0 {1 0 {a 1}} 1 {0 1 {a 1}}}");
  expect(Object.fromEntries(origins)).toEqual({ 0: ["p"], 1: ["p", "q"] });
  const minimal = "grammar::fa a {x {0 1 {}} y {1 0 {a x}}}";
  expect(FiniteAutomaton.deserialize(minimal).minimize(origins).serialize()).toBe(minimal);
  expect(origins.size).toBe(0);
});

test("removing states, symbols, marks and transitions leaves nothing dangling", () => {
  const automaton = FiniteAutomaton.deserialize(
    "grammar::fa {a b} {p {1 1 {a {p q r} b q {} r}} q {1 1 {}} r {0 0 {}}}",
  );
  expect(automaton.epsilonClosure("p")).toEqual(["p", "r"]);
  automaton.deleteState("r").deleteSymbol("b").removeTransition("p", "a", "p").removeStart("q").removeFinal("p");
  expect(automaton.serialize()).toBe("grammar::fa a {p {1 0 {a q}} q {0 1 {}}}");
});

describe("an acceptor", () => {
  const startsWithAb = () => FiniteAutomaton.fromRegex(". {S a} {S b} {! |}", ["a", "b", "other"]).minimize();
  function run(acceptor, text) {
    let taken = 0;
    const lazily = function* () {
      for (const symbol of text) {
        taken++;
        yield symbol;
      }
    };
    return [acceptor.accept(lazily()), taken];
  }

  test("stops when the answer is certain", () => {
    expect(run(dacceptor(startsWithAb(), { any: "other" }), "abzzz")).toEqual([true, 2]);
    expect(run(dacceptor(startsWithAb()), "abazaa")).toEqual([false, 4]);
    const withSink = FiniteAutomaton.deserialize("grammar::fa a {p {1 1 {a sink}} sink {0 0 {a sink}}}");
    expect(run(dacceptor(withSink), "aaaa")).toEqual([false, 1]);
    expect(run(dacceptor(FiniteAutomaton.fromRegex("|").minimize()), "aaaa")).toEqual([false, 0]);
  });

  test("is untouched by later changes to its automaton", () => {
    const automaton = startsWithAb();
    const acceptor = dacceptor(automaton);
    automaton.removeFinal(...automaton.finalStates()).deleteSymbol("a");
    expect(acceptor.accept("ab")).toBe(true);
  });
});

test.each([
  [() => dacceptor(FiniteAutomaton.fromRegex("* {S a}")), "not deterministic"],
  [() => dacceptor(FiniteAutomaton.fromRegex("S a"), { any: "x" }), 'any symbol "x"'],
  [() => FiniteAutomaton.fromRegex("S a", ["b"]), 'unknown symbol "a"'],
  [() => FiniteAutomaton.fromRegex("a*b"), "expected a tree"],
  [() => FiniteAutomaton.fromRegex("* {S a"), "unmatched open brace"],
  [() => FiniteAutomaton.deserialize("grammar::fa a {p {1 0 {a q}}}"), 'unknown state "q"'],
  [() => FiniteAutomaton.deserialize("grammar::fa a {p {1 maybe {}}}"), "where a boolean belongs"],
  [() => new FiniteAutomaton().addState("p", "p"), "exists already"],
  [() => new FiniteAutomaton().addSymbol(""), "cannot be a symbol"],
])("misuse %# names its cause", (action, cause) => {
  expect(action).toThrow(AutomatonError);
  expect(action).toThrow(cause);
});
