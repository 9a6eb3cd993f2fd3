import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hasOracle } from "../../tooling/oracles.mjs";
import { convert, reportsOf } from "./support.ts";

/** The rules that are not tokens, in PEG notation. */
async function rulesOf(text, define = "") {
  const peg = await convert("lemon peg", text, { "reader lemon": { define } });
  return peg
    .split("\n")
    .filter((line) => /^ +\w|^PEG/.test(line))
    .map((line) => line.trim().replace(/ +/g, " "));
}

const EXAMPLES = "/usr/share/doc/tcllib/examples/page";

test.skipIf(!hasOracle("tcllib's example grammars", existsSync(`${EXAMPLES}/parse.y`)))(
  "tcllib's example gives the PEG that tcllib once made of it",
  async () => {
    const expected = await convert("peg hb", readFileSync(`${EXAMPLES}/sql.peg`));
    expect(await convert("lemon hb", readFileSync(`${EXAMPLES}/parse.y`))).toBe(expected);
  },
);

test("today's syntax is read, and the C code is passed over", async () => {
  const text = String.raw`
    %include { char *close = "}\"}"; char open = '{', quote = '\''; /* } don't */ // }
      int half = 1 / 2; }
    %include <sys/oven.h>
    %name Oven  %token_prefix TK_  %stack_size 50  %realloc grow  %extra_context {Ctx *c}
    %token ON OFF.  %left PLUS.  %fallback ID ON.  %wildcard ANY.
    %token_class word ID|STRING.
    %type step {int}  %destructor step { free($$); }
    %start_symbol plan
    step(A) ::= ON|OFF(X) word(Y). [PLUS] { if (X) { A = Y; } }
    step ::= error SEMI.
    plan ::= .
    plan ::= step /* more */ plan. // last
  `;
  expect(await rulesOf(text)).toEqual([
    "PEG Oven (plan)",
    "plan <- (step plan)? ;",
    "step <- (ON / OFF) word / error SEMI ;",
    "word <- ID / STRING ;",
  ]);
});

test.each([
  ["", "NOT_A / ELSE"],
  ["A", "IS_A / ELSE"],
  ["A,B", "IS_A / BOTH / CHAIN"],
  ["B C", "NOT_A / ELSE"],
])("with the macros %j, the conditions choose %s", async (define, expected) => {
  const text = `%ifdef A\ns ::= IS_A.\n%if B\ns ::= BOTH.\n%endif\n%endif A\n%ifndef A\ns ::= NOT_A.\n%endif
%if A && (B || !!D) || C\ns ::= CHAIN.\n%else\ns ::= ELSE.\n%endif\n`;
  expect((await rulesOf(text, define))[1]).toBe(`s <- ${expected} ;`);
});

test.each([
  ["%ifdef X\nignored (\n%endif\na ::= b.", '4:7: error: undefined symbol "b"'],
  ["a ::= B\nc ::= D.", '2:1: error: expected "." at the end of the rule or list, but found "c"'],
  ["a : B.", '1:3: error: expected "::="'],
  ["a ::= B. { if (x) {\n}", "1:10: error: this code is never closed"],
  ["a ::= B. /* open", "1:10: error: this comment is never closed"],
  ["A ::= B.", '1:1: error: "A" is a token'],
  ["%inclde {}", "1:2: error: unknown directive %inclde; did you mean %include?"],
  ["%declare_class { class P }\na ::= B.", "1:2: warning: unknown directive %declare_class; it is left out"],
  ["%include <more.y>\na ::= B.", "1:2: warning: %include takes C code"],
  ["%include <a.h\na ::= B.", '1:14: error: expected ">"'],
  ["{ code }", "1:1: error: there is no rule before this"],
  ["a ::= B.\n%ifndef X\n", "2:1: error: this condition has no %endif"],
  ["a ::= B.\n%else\n", "2:1: error: this %else has no %if before it"],
  ["%if A &\n%endif", "1:1: error: expected a condition"],
  ["%name x", "1:8: error: expected at least one rule"],
])("%j is reported at its place", async (text, expected) => {
  const [report] = await reportsOf("lemon null", text);
  expect(report.slice(0, expected.length + 3)).toBe(`in:${expected}`);
});
