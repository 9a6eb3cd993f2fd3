import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { parse, plainText, write } from "../src/index.ts";
import { DOCTOOLS } from "../src/languages/page/language.ts";
import { diskFiles } from "../src/node/index.ts";

const path = fileURLToPath(new URL("../../../docs-src/gallery.man", import.meta.url));
const text = readFileSync(path, "utf8");
const parsePage = (value) => parse("page", { path, value }, { files: diskFiles() });
const gallery = parsePage(text);

function pairsIn(node) {
  if (node.type !== "list") return node.children?.flatMap(pairsIn) ?? [];
  const [[, example], [, ...result]] = node.children.map(({ children }) => children);
  return [{ source: plainText(example.children).trim(), result }];
}
const pairs = pairsIn(gallery);

/** These cannot stand in a list, so the gallery uses them on itself. */
const isOfWholePage = ({ source }) => /^\[(?:section|manpage_begin|require|category) /.test(source);

// [variable] is no command, but a slip that the parser forgives.
const commands = [...DOCTOOLS.commands.keys(), "include", "lb", "rb", "vset"].filter((name) => name !== "variable");

test.each(commands)("the gallery shows [%s]", (command) => {
  expect(pairs.map(({ source }) => source).join("\n")).toMatch(new RegExp(`\\[${command}[\\s\\]]`));
});

test.each(pairs.filter((pair) => !isOfWholePage(pair)))("the result is that of $source", ({ source, result }) => {
  const page = parsePage(`[manpage_begin a n 1][description]${source}[section Lists][section Phrases][manpage_end]`);
  const [heading, ...made] = page.children[0].children;
  const htmlOf = (blocks) =>
    write({ ...page, children: [{ ...page.children[0], children: [heading, ...blocks] }] }, "html")
      .replace(/#section\d+/g, "#")
      .replace(/\s+/g, " ");
  expect(htmlOf(result)).toBe(htmlOf(made));
});

test.each(pairs.filter(isOfWholePage))("the gallery itself uses $source", ({ source }) => {
  const ownLines = text.replace(source, "").split("\n");
  expect(ownLines).toEqual(expect.arrayContaining(source.split("\n")));
});
