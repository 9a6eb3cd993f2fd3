import { spawnSync } from "node:child_process";
import { convert as convertDocument } from "@tcllib-ts/doctools";
import { compareDictionary, parseList } from "@tcllib-ts/tcl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert, grammars, hasTcllib, pipeline, reportsOf, tclString, tclsh, written } from "./support.ts";

const AWKWARD = [..."ab0-]['\"\\{}$;# \t\n\r\0\x1a\x7f\x85é\u0301\u2028\ufeff😀", "\ud83d", "\ude00"];
const character = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", minLength: 1, maxLength: 1 }));
const name = fc.oneof(
  fc.constantFrom("S", "END", "PEG", "void", "void:x", "leaf:", ":", "a::b", "9", "é", "__proto__"),
  fc.string({ unit: fc.constantFrom(...AWKWARD.slice(0, -2)), minLength: 1, maxLength: 4 }),
);
const anyGrammar = grammars({ names: fc.uniqueArray(name, { minLength: 1, maxLength: 4 }), character });

function essence({ start, rules }) {
  const sorted = rules.toSorted((a, b) => compareDictionary(a.name, b.name));
  return JSON.parse(JSON.stringify({ start, sorted }, (key, value) => (key === "position" ? undefined : value)));
}

async function read(reader, input) {
  const { manager } = await pipeline(`${reader} null`);
  return (await manager.read(input)).value;
}

test.each(["peg", "hb", "ser"])("%s round-trips every grammar through a file", async (notation) => {
  await fc.assert(
    fc.asyncProperty(anyGrammar, async (grammar) => {
      const bytes = new TextEncoder().encode(await written(grammar, notation));
      expect(essence(await read(notation, bytes))).toEqual(essence(grammar));
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) },
  );
});

test("a grammar's tree is read back as that grammar", async () => {
  await fc.assert(
    fc.asyncProperty(anyGrammar, async (grammar) => {
      expect(await convert("treeser peg", await written(grammar, "identity"))).toBe(await written(grammar, "peg"));
    }),
    { seed: 2, numRuns: 100 },
  );
});

describe("the PEG reader", () => {
  test.each([
    ["'ab' ('c' '') \"\"", "{x {t a} {t b} {t c}}"],
    ["[a-c_] / ('x' / .)", "{/ {.. a c} {t _} {t x} dot}"],
    ["&'a'* !<digit> 'b' ?", "{x {& {* {t a}}} {! digit} {? {t b}}}"],
    ["'\\101\\351\\7\\u41g\\]'", "{x {t A} {t \\u00e9} {t \\7} {t A} {t g} {t \\135}}"],
    ["[+-]? [0-9]", "{x {? {/ {t +} {t -}}} {.. 0 9}}"],
    ["[A-]] [-a\\-]", "{x {.. A \\135} {/ {t -} {t a} {t -}}}"],
    ["'#' # a comment\n 'a'", "{x {t #} {t a}}"],
  ])("reads %s", async (expression, expected) => {
    expect(await convert("peg hb", `PEG g (${expression}) END; # no line end`)).toBe(`Start  ${expected}\n\n`);
  });

  test("tells modes from names", async () => {
    const { rules } = await read(
      "peg",
      "PEG g (a) void:a <- END; leaf : b <- void; END <- leaf:; void <- .; leaf: <- .; END;",
    );
    expect(rules.map((rule) => `${rule.mode} ${rule.name}`)).toEqual([
      "discard a",
      "leaf b",
      "value END",
      "value void",
      "value leaf:",
    ]);
  });
});

test("a long rule is broken between its alternatives", async () => {
  const alternatives = ["first", "second", "third"].map((word) => `'${word.repeat(7)}' Tail`);
  const text = await convert("peg peg", `PEG g (S) S <- ${alternatives.join("/")}; void: Tail <- 'a'/[b-c]; END;`);
  expect(text.split("\n").slice(2, 6)).toEqual([
    `       S    <- ${alternatives[0]}`,
    `             / ${alternatives[1]}`,
    `             / ${alternatives[2]} ;`,
    "void:  Tail <- [ab-c] ;",
  ]);
});

describe("the ser reader", () => {
  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("keeps a bare carriage return, as tcllib writes it, in %s", async (_, encode) => {
    const bytes = encode("grammar::pegc {} {} {x {t {\r}} {t {\n}}}\n");
    expect(await convert("ser hb", bytes)).toBe("Start  {x {t \\r} {t \\n}}\n\n");
  });

  test("takes the serialization of pt", async () => {
    const text = "pt::grammar::peg {rules {A {is {+ ddigit} mode void}} start {n A}}";
    expect(await convert("ser peg", text)).toContain("void:  A <- <ddigit>+ ;");
  });
});

test.skipIf(!hasTcllib)("grammar::peg and struct::tree load what ser and identity write", async () => {
  const peg = "PEG g (S) match: S <- '{\\r\\u001a' [ -\\]] <xdigit> ; END;";
  const [container, tree] = tclsh(`package require grammar::peg; package require struct::tree
    grammar::peg g deserialize ${tclString(await convert("peg ranges ser", peg))}
    puts [binary encode hex [g serialize]]
    struct::tree t deserialize ${tclString(await convert("peg identity", peg))}
    puts [binary encode hex [t serialize]]`).map((hex) => Buffer.from(hex, "hex"));
  expect(await convert("ser hb", container)).toBe(await convert("peg ranges hb", peg));
  expect(await convert("treeser hb", tree)).toBe(await convert("peg hb", peg));
});

test("a tree is written indented, or as it came", async () => {
  const serialization = "root {} {} a 0 {long 2 k {v w}} b 0 {} c 3 {}\n";
  expect(await convert("treeser tree", serialization)).toBe(
    "root <>\n  a < k    = v w\n      long = 2 >\n    c <>\n  b <>\n",
  );
  expect(await convert("treeser identity", serialization)).toBe(serialization);
  const [, , root, , , use] = parseList(await convert("peg identity", "PEG g (S)\nS <- .; END;"));
  expect(root).toBe("definitions {S node2} name g start node1 symbol <StartExpression> undefined {}");
  expect(use).toBe("op n sym S range {7 7} range_lc {{1 7} {1 7}} def node2");
});

describe("the manual page of a grammar", () => {
  const peg = "PEG a::b (as) as <- AS '[pid] $x {\\\\' [\\]] ; leaf: AS <- 'AS' as? ; END;";

  test("shows each rule as it is written, with links", async () => {
    const page = await convert("peg doctools", peg);
    const text = convertDocument(page, "text");
    expect(text.messages).toEqual([]);
    expect(String(text)).toContain("as <- AS '[pid] $x {\\\\]' ;");
    expect(String(convertDocument(page, "html"))).toMatch(/Used by <[^>]*>(?:<[^>]*>)?AS</);
  });

  test.skipIf(!hasTcllib)("is valid for tcllib", async () => {
    const script = `package require doctools; doctools::new d -format null
      exit [catch {d format ${tclString(await convert("peg doctools", peg))}}]\n`;
    expect(spawnSync("tclsh", { input: script }).status).toBe(0);
  });
});

const rules = (text) => `PEG g (S)\n${text}\nEND;\n`;

test.each([
  ["peg null", "", '1:1: error: expected "PEG NAME (START)", with which a grammar begins, but the input is empty'],
  ["peg null", rules("S <- 'a'\nT <- 'b' ;"), '3:1: error: expected ";" at the end of the rule before, but found "T"'],
  ["peg null", rules("S <- 'a'"), '3:1: error: expected ";" at the end of the rule before, but found "END"'],
  ["peg null", rules("S <- 'a' / ;"), "2:12: error: expected an expression"],
  ["peg null", rules("S <- 'a' | 'b' ;"), '2:10: error: expected more of the expression, or ";", but found "|"'],
  ["peg null", rules("S = 'a' ;"), '2:3: error: expected "<-"'],
  ["peg null", rules("S <- ('a' ;"), '2:11: error: expected ")" to close the "(" of line 2'],
  ["peg null", rules("S <- 'a ;"), "2:6: error: this string is never closed"],
  ["peg null", rules("S <- [a ;"), "2:6: error: this class is never closed"],
  ["peg null", rules("S <- '\\d' ;"), '2:7: error: unknown escape "\\d"'],
  ["peg null", rules("S <- <digt> ;"), "2:6: error: unknown class <digt>; did you mean <digit>?"],
  ["peg null", rules("viod: S <- . ;"), '2:1: error: unknown mode "viod"'],
  ["peg null", "PEG g (S) S <- . ;\n", '1:19: error: expected a rule, or "END;", but the input ends'],
  ["peg null", rules(`S <- ${"(".repeat(5000)}`), "2:206: error: expressions are nested more than 200 deep"],
  ["peg null", rules("S <- Itme ; Item <- . ;"), '2:6: error: undefined symbol "Itme"; did you mean "Item"?'],
  ["peg null", rules("S <- . ;\nS <- . ;"), '3:1: error: duplicate symbol "S": it is already defined at line 2'],
  [
    "peg me",
    rules("S <- 'a'? T / . ;\nT <- !S . ;"),
    '2:11: error: left recursion: "S" calls itself before it takes a character (S -> T -> S)',
  ],
  ["peg null", rules("S <- T / . ;"), '2:6: error: undefined symbol "T"'],
  ["peg hb", rules("S <- 'x' T+ ; T <- 'a'* ;"), "2:10: warning: loop over an empty match"],
  ["peg me", rules("S <- 'x' ('a' / !.)* ;"), "2:10: error: loop over an empty match"],
  ["peg null", rules("S <- [z-a] ;"), '2:7: warning: the range from "z" to "a" runs backwards'],
  ["peg realizable null", rules("S <- 'a' S ;"), "1:8: error: the start expression matches no text"],
  ["peg ser", rules("S <- <digit> ;"), "2:6: warning: tcllib's grammar::peg has no class <digit>"],
  ["hb null", "Start {n S}\nDefine value S {x {t a}\n  {n T}}", '3:3: error: undefined symbol "T"'],
  ["hb null", "Start [exec date]", "1:7: error: a container is data"],
  ["hb null", "Start {x {t a}", "1:7: error: "],
  ["hb null", "Start dot\nDefine fast S dot", '2:8: error: unknown mode "fast"'],
  ["hb null", "Define value S dot\n", '1:19: error: expected "Start EXPRESSION"'],
  ["hb peg", "Start {t if}", '1:7: warning: the token "if" is written as the sequence of its characters'],
  ["ser null", "PEG g (S)", '1:1: error: expected "grammar::pegc RULES MODES START", but found "PEG"'],
  ["ser null", "grammar::pegc {S {* {t a} {t b}}} {} {n S}", '1:18: error: "*" takes one operand, not 2'],
  ["ser null", "grammar::pegc {S dot S dot} {} {n S}", '1:22: error: duplicate symbol "S"'],
  ["ser null", "grammar::pegc {} {} {x {tt a}}", '1:24: error: unknown operator "tt"'],
  ["treeser null", "root {} {} a 1 {}", '1:14: error: the parent of "a" must be'],
  ["treeser null", "root {} {} a 6 {} b 3 {}", '1:12: error: the parents of "a" form a cycle'],
  ["treeser null", "root {} {k}", "1:10: error: this key of a dictionary has no value"],
  [
    "treeser peg",
    "root {} {}",
    ' error: the reader "treeser" gives a tree, but the writer "peg" needs a grammar, and this tree is none',
  ],
  ["doctools html", "[manpage_begin a n 1]\n[description]\n[bold x]\n[manpage_end]", "3:"],
])("%s reports its place in case %#", async (steps, input, expected) => {
  const reports = await reportsOf(steps, input);
  expect(reports.at(-1).slice(0, expected.length + 3)).toBe(`in:${expected}`);
});

test("an undefined symbol can be let through, but never into a parser", async () => {
  const [peg, options] = [rules("S <- T / 'a' ;"), { "reader peg": { undefined: "warning" } }];
  await expect(convert("peg js", peg)).rejects.toThrow("--undefined warning -t realizable");
  expect(await convert("peg hb", peg, options)).toContain("{n T}");
  expect(await convert("peg realizable hb", peg, options)).toContain("Define value   S {t a}");
  await expect(convert("peg me", peg, options)).rejects.toThrow('2:6: error: undefined symbol "T"');
});

test("a fault in a rule that is never reached does not stop a parser", async () => {
  const reports = await reportsOf("peg js", rules("S <- 'a' ; Loop <- ('x'?)* ;"));
  expect(reports).toEqual([expect.stringContaining("warning: loop over"), expect.stringContaining("are left out")]);
});

test("realizable keeps what succeeds because a rule never matches", async () => {
  const peg = rules("S <- 'a' N? N* !N / N+ / &N ; N <- 'x' N ;");
  expect(await convert("peg realizable hb", peg)).toBe("Start  {n S}\n\nDefine value   S {t a}\n");
});

test("a chain of many rules exhausts no stack", async () => {
  const chain = Array.from({ length: 12000 }, (_, index) => `R${index} <- R${index + 1} ;`).join("\n");
  const text = await convert("peg reachable realizable me", `PEG g (R0) ${chain} R12000 <- 'a' ; END;`);
  expect(text.match(/^proc /gm)).toHaveLength(12002);
});
