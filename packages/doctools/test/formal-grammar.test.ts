import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tryParse } from "../src/index.ts";
import { DOCIDX } from "../src/languages/keyword-index/parse.ts";
import { DEPRECATED_COMMANDS, DOCTOOLS } from "../src/languages/page/language.ts";
import { DOCTOC } from "../src/languages/toc/parse.ts";

const manual = readFileSync(new URL("../../../docs-src/doctools-grammar.man", import.meta.url), "utf8");
const [, ...grammars] = [...manual.matchAll(/^\[example \{\n(.*?)^\}\]/gms)].map(([, text]) => text);
const rules = new Map(
  [...grammars.join("").matchAll(/^(\w+) +=(.*(?:\n .*)*)/gm)].map(([, name, body]) => [name, body]),
);

/** The sentences of a rule's body. `below` gives those of another rule. */
function sentencesOf(body, below) {
  const tokens = body.match(/[\w-]+|\S/g);
  const joined = (parts) => parts.map((words) => words.join(" "));
  function choice(inCommand) {
    const options = [];
    do {
      const parts = [];
      while (tokens.length > 0 && !"|)]".includes(tokens[0])) parts.push(repeated(primary(inCommand)));
      options.push(joined(fc.tuple(...parts)));
    } while (tokens.shift() === "|");
    return fc.oneof(...options);
  }
  function primary(inCommand) {
    const token = tokens.shift();
    if (token === "(") return choice(inCommand);
    if (token === "[") return choice(true).map((words) => `[${words}]`);
    if (/^[A-Z]/.test(token)) return fc.constant("kiln");
    return inCommand ? fc.constant(token) : below(token);
  }
  function repeated(part) {
    const maxLength = { "?": 1, "*": 2 }[tokens[0]];
    if (!maxLength) return part;
    tokens.shift();
    return joined(fc.array(part, { maxLength }));
  }
  return choice(false);
}

const sentences = fc.letrec((below) =>
  Object.fromEntries([...rules].map(([name, body]) => [name, sentencesOf(body, below)])),
);

describe.each([
  ["page", DOCTOOLS, grammars[0]],
  ["toc", DOCTOC, grammars[1]],
  ["index", DOCIDX, grammars[2]],
])("the manual's grammar of a %s", (kind, language, grammar) => {
  test("makes only documents without errors", () => {
    const errorsOf = (text) => tryParse(kind, text).file.messages.filter(({ fatal }) => fatal);
    fc.assert(
      fc.property(sentences[kind], (text) => void expect(errorsOf(text)).toEqual([])),
      { seed: 1, numRuns: 500 },
    );
  });

  test("has every markup command", () => {
    const missing = [...language.commands.keys()].filter((name) => !new RegExp(`\\[${name}[ \\]]`).test(grammar));
    const inProse = ["comment", "variable", ...DEPRECATED_COMMANDS.keys()];
    expect(missing.filter((name) => !inProse.includes(name))).toEqual([]);
  });
});
