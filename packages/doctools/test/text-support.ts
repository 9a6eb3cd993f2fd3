// Pages for the tests of the text, nroff, wiki, tmml and latex formats.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { hasProgram } from "../../tooling/oracles.mjs";
import { convert, memoryFiles } from "../src/index.ts";

export const page = (body, header = "") => `[manpage_begin kiln n 1.4]${header}[description]\n${body}\n[manpage_end]\n`;

/** Converts a document that has `files` beside it. */
export function render(format, source, { files = {}, path = "kiln.man", ...options } = {}) {
  const file = convert({ path, value: source }, format, { files: memoryFiles(files), ...options });
  return { output: String(file), warnings: file.messages.map(({ reason }) => reason) };
}

export const isInstalled = hasProgram;

export function run(program, args, input, cwd) {
  return spawnSync(program, args, { input, cwd, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** Text as it must be written within a quoted Tcl word. */
const quoted = (text) =>
  text.replace(/[^A-Za-z\d]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A Tcl word whose value is the text. */
export const word = (text) => `"${quoted(text)}"`;

const MARKUP = [
  ..."\\{}[]<>&%#$^~_'`\".-*=|+!:,/ \t\n",
  ...["\n.so x\n", "\n'br\n", "\\fB", '\\"', "\\*(lq", "\n.\\}\n", "\n\n", "   "],
  ...["\\input{x}", "\\end{example}", "\\end{alltt}", "^^M", "^^5c", "\\par", "--", "?`"],
  ...["''", "'''", "<<br>>", "%|%", "\n======\n", "\n----\n", "**", "\n   * ", "1. ", ":   "],
  ...["</p>", "<x a='", "-->", "]]>", "&amp;", "http://a.b/", "mailto:", "word", "é", "→", "中", "😀"],
];

/** Printable text that is full of every format's markup. */
export const hostileText = fc.array(fc.constantFrom(...MARKUP), { maxLength: 8 }).map((parts) => parts.join(""));

/** The same, with control characters and any other Unicode. */
export const anyText = fc
  .array(
    fc.oneof(
      hostileText,
      fc.string({ unit: "binary", maxLength: 3 }),
      fc.constantFrom(..."\0\x1b\r\f\x85\u2028\ud800"),
    ),
    { maxLength: 3 },
  )
  .map((parts) => parts.join(""));

const plainWord = anyText.map(word);

const { markedWord, blocks } = fc.letrec((tie) => ({
  command: fc.oneof(
    { maxDepth: 3 },
    plainWord.map((name) => `[image ${name} ${name}]`),
    fc
      .tuple(fc.constantFrom("emph", "cmd", "arg", "opt", "file", "const"), tie("markedWord"))
      .map(([name, content]) => `[${name} ${content}]`),
    fc
      .tuple(fc.constantFrom("", "http://a.b/"), anyText, tie("markedWord"))
      .map(([start, rest, label]) => `[uri ${word(start + rest)} ${label}]`),
  ),
  markedWord: fc
    .array(fc.oneof({ maxDepth: 3 }, anyText.map(quoted), tie("command")), { maxLength: 3 })
    .map((parts) => `"${parts.join("")}"`),
  block: fc.oneof(
    { maxDepth: 3 },
    tie("markedWord").map((content) => `[para][concat ${content}]`),
    tie("command"),
    tie("markedWord").map((content) => `[example ${content}]`),
    fc
      .tuple(
        fc.constantFrom(
          ["itemized", "item", 0],
          ["enumerated", "enum", 0],
          ["definitions", "def", 1],
          ["definitions", "call", 2],
          ["arguments", "arg_def", 3],
          ["commands", "cmd_def", 1],
          ["options", "opt_def", 2],
          ["tkoptions", "tkoption_def", 3],
        ),
        fc.array(fc.tuple(tie("markedWord"), tie("blocks")), { maxLength: 2 }),
      )
      .map(([[kind, command, arity], items]) => {
        const content = items.map(([field, text]) => `[${command}${` ${field}`.repeat(arity)}]${text}`);
        return `[list_begin ${kind}]${content.join("")}[list_end]`;
      }),
  ),
  blocks: fc.array(tie("block"), { maxLength: 3 }).map((parts) => parts.join("\n")),
}));

const options = fc.record({ path: anyText.map((name) => `x${name}.man`), module: anyText, copyright: anyText });

/** A valid page with hostile text in every place, and the options to convert it with. */
export const hostilePage = fc
  .tuple(fc.tuple(plainWord, plainWord, plainWord), fc.tuple(markedWord, markedWord), blocks, blocks, options)
  .map(([[a, b, c], [x, y], first, second, options]) => ({
    source: `[manpage_begin ${a} ${b} ${c}][moddesc ${x}][titledesc ${y}][copyright ${x}][require ${a} ${y}]
      [category ${b}][keywords ${a} ${c}][see_also ${x} ${y}][description]${first}
      [section ${x} one]${second}[subsection ${y}][sectref one][sectref-external ${y}][manpage_end]`,
    options,
  }));

export const hostileToc = fc.tuple(plainWord, plainWord, plainWord, options).map(([a, b, c, options]) => ({
  source: `[toc_begin ${a} ${b}][item ${a} ${b} ${c}][division_start ${c}][item ${b} ${c} ${a}][division_end][toc_end]`,
  options,
}));

export const hostileIndex = fc.tuple(plainWord, plainWord, plainWord, options).map(([a, b, c, options]) => ({
  source: `[index_begin ${a} ${b}][key ${c}][manpage ${a} ${b}][url ${b} ${c}][index_end]`,
  options,
}));

export const hostileDocument = fc.oneof({ weight: 4, arbitrary: hostilePage }, hostileToc, hostileIndex);

/** Lists of every layout and phrases, nested almost as deep as the parser allows. */
export function deepPage() {
  const openers = ["itemized][item]", "enumerated][enum]", "definitions][def term]"];
  const lists = Array.from({ length: 99 }, (_, level) => `[list_begin ${openers[level % 3]} level${level} `);
  const phrases = `${"[emph [cmd ".repeat(45)}core${"]]".repeat(45)}`;
  return page(`${lists.join("")}${phrases}[example bottom]${"[list_end]".repeat(99)} end`);
}

export const TOC = `[toc_begin Pottery Manual][item kiln.man kiln {Plan a firing}]
  [division_start Glazes][item oxides.man oxides {Colour a glaze}][item ash.man ash {Use wood ash}][division_end][toc_end]`;

export const INDEX = `[index_begin Pottery Words][key heat][manpage kiln.man kiln][url http://a.b/ web]
  [key Ash][manpage ash.man ash][index_end]`;
