import fc from "fast-check";
import { escapeText, markupCommand } from "../src/index.ts";
import { page } from "./pages.ts";

const FRAGMENTS = [
  ..."ab1 \n*_`[]<>&#!\\\"'-+=.)(:|~é{}$",
  "<b>",
  "&amp;",
  "\n\n",
  "    ",
  "1. ",
  "```",
  "---",
  "javascript:",
  "-->",
  "http://a.b/",
  "www.",
  "a@b.c",
  ";",
  "^",
];

/** Text full of what output formats give a meaning. */
export const awkwardText = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 6 });

const argument = awkwardText.map((text) => markupCommand("concat", text));
const phraseName = fc.constantFrom("emph", "cmd", "arg", "const", "opt", "file");

const { blocks } = fc.letrec((tie) => ({
  phrase: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(phraseName, awkwardText).map(([name, text]) => markupCommand(name, text)),
    fc.tuple(awkwardText, awkwardText).map(([url, label]) => markupCommand("uri", url, label)),
    fc.tuple(phraseName, tie("word")).map(([name, word]) => `[${name} ${word}]`),
  ),
  word: fc.array(fc.oneof(argument, tie("phrase")), { minLength: 1, maxLength: 3 }).map((parts) => parts.join("")),
  block: fc.oneof(
    { maxDepth: 2 },
    fc
      .array(fc.oneof(awkwardText.map(escapeText), tie("phrase")), { maxLength: 5 })
      .map((parts) => `[para]${parts.join("")}`),
    awkwardText.map((text) => markupCommand("example", text)),
    fc
      .tuple(fc.constantFrom("item", "enum"), tie("blocks"))
      .map(([kind, inner]) => `[list_begin ${kind}][${kind}]${inner}[${kind}]x[list_end]`),
    fc
      .tuple(tie("word"), tie("blocks"))
      .map(([term, inner]) => `[list_begin definitions][call ${term}]${inner}[list_end]`),
  ),
  blocks: fc.array(tie("block"), { maxLength: 3 }).map((parts) => parts.join("")),
}));

/** Valid pages. */
export const randomPage = fc
  .tuple(blocks, awkwardText, blocks, awkwardText)
  .map(([first, title, second, meta]) =>
    page(
      first + markupCommand("section", `S${title}`) + second,
      ["titledesc", "moddesc", "keywords"].map((name) => markupCommand(name, `M${meta}`)).join(""),
    ),
  );
