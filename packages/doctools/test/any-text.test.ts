import fc from "fast-check";
import { expect, test } from "vitest";
import {
  builtInFormats,
  DocumentError,
  formatMessage,
  memoryFiles,
  parseChangeLog,
  parseMeta,
  tryParse,
  write,
} from "../src/index.ts";
import { DOCTOOLS } from "../src/languages/page/language.ts";
import { page } from "./pages.ts";

const names = [
  ...DOCTOOLS.commands.keys(),
  ..."vset include proc list join concat lb return key toc_begin toc_end index_begin index_end division_start division_end __proto__ constructor".split(
    " ",
  ),
];
const word = fc.constantFrom(
  "a",
  "enum",
  "definitions",
  "{}",
  "{a b}",
  "[para]",
  "[emph a]",
  "[vset a]",
  "[sectref a]",
  "{*}{a b}",
  "$a",
  "{{}",
  "\0",
  "\ud800",
);
const command = fc
  .tuple(fc.constantFrom(...names), fc.array(word, { maxLength: 3 }))
  .map(([name, words]) => `[${[name, ...words].join(" ")}]`);
const soup = fc
  .array(
    fc.oneof(command, command, fc.constantFrom(...'[]{}"\\$; \n\r#a'), fc.string({ unit: "binary", maxLength: 3 })),
    { maxLength: 8 },
  )
  .map((parts) => parts.join(""));
const frames = {
  page,
  toc: (text) => `[toc_begin a b]${text}[toc_end]`,
  index: (text) => `[index_begin a b][key k]${text}[index_end]`,
};

test.each(Object.keys(frames))("any text gives a %s in every format, or a located error", (kind) => {
  const files = memoryFiles({ a: "[vset a [emph b]]", enum: "[include enum]" });
  let written = 0;
  for (const text of fc.sample(fc.oneof(soup, soup.map(frames[kind]), soup.map(frames[kind])), {
    seed: 3,
    numRuns: 1500,
  })) {
    const { tree, file } = tryParse(kind, { path: "p", value: text }, { files });
    expect(
      file.messages.some((message) => message.fatal),
      text,
    ).toBe(tree === undefined);
    for (const message of file.messages)
      expect(formatMessage(message)).toMatch(/^\w+:[1-9]\d*:[1-9]\d*: (error|warning): /);
    if (!tree) continue;
    written++;
    for (const format of builtInFormats) if (format[kind]) expect(write(tree, format, {}, file)).toBeTypeOf("string");
  }
  expect(written).toBeGreaterThan(40);
});

test.each([parseMeta, parseChangeLog])("any text gives %o a result or a located error", (read) => {
  for (const text of fc.sample(
    fc.oneof(
      soup,
      soup.map((inner) => `manpage {file a ${inner}}`),
    ),
    { seed: 3, numRuns: 1000 },
  )) {
    try {
      expect(read(text, "p")).toBeInstanceOf(Array);
    } catch (error) {
      expect(error, text).toBeInstanceOf(DocumentError);
      expect(error.message).toMatch(/^p:\d+:\d+: error: /);
    }
  }
});
