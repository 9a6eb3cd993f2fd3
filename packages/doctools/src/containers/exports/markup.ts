import { quoteWord } from "@tcllib-ts/tcl";
import { quoteArgument } from "../../syntax/quote.ts";
import { INDEX_TAG, type IndexSerial, keywordsOf } from "../index/serial.ts";
import type { ExportPlugin } from "../managers/plugin.ts";
import { columnWidth } from "../serial/columns.ts";
import { contentOf, TOC_TAG, type TocSerial, type TocSerialItem } from "../toc/serial.ts";
import { provenance } from "./shared.ts";

/** A command of doctoc or docidx. `group` holds the commands whose arguments line up with its own. */
interface MarkupLine {
  depth: number;
  name: string;
  args: readonly string[];
  group?: object;
}

/** The exports to doctoc and docidx differ only in their commands. `nameWidth` lines up the names within a group. */
function markupExport<Serial>(
  name: string,
  linesOf: (serial: Serial) => MarkupLine[],
  nameWidth = 0,
): ExportPlugin<Serial> {
  return {
    name,
    parameters: ["newlines", "indented", "aligned", "provenance"],
    export(serial, _, context) {
      const [newlines, indented, aligned] = ["newlines", "indented", "aligned"].map((flag) => context.flag(flag));
      const comments = provenance(context).map((text): MarkupLine => ({ depth: 0, name: "comment", args: [text] }));
      const lines = [...comments, ...linesOf(serial)].map((line) => ({
        ...line,
        words: [line.name, ...line.args.map(quote)],
      }));
      if (aligned) for (const rows of groupsOf(lines)) align(rows, nameWidth);
      return lines
        .map(({ depth, words }) => `${"    ".repeat(indented ? depth : 0)}[${words.join(" ")}]`)
        .join(newlines || indented || aligned ? "\n" : "");
    },
  };
}

/** The parser of tcllib's version 2 knows no backslash sequences, so braces are used wherever they can be. */
function quote(text: string): string {
  const word = quoteArgument(text);
  const fitsInBraces = word !== text && !text.includes("\r") && quoteWord(` ${text}`).startsWith("{");
  return fitsInBraces ? `{${text}}` : word;
}

function groupsOf(lines: readonly { group?: object; words: string[] }[]): Iterable<string[][]> {
  const groups = new Map<object, string[][]>();
  for (const { group, words } of lines) {
    if (group && !groups.get(group)?.push(words)) groups.set(group, [words]);
  }
  return groups.values();
}

function align(rows: readonly string[][], nameWidth: number): void {
  for (let column = 0; column < rows[0].length - 1; column++) {
    const width = column === 0 ? nameWidth : columnWidth(rows.map((row) => row[column]));
    for (const row of rows) row[column] = row[column].padEnd(width);
  }
}

export function doctocExport(): ExportPlugin<TocSerial> {
  return markupExport("doctoc", ({ [TOC_TAG]: { label, title, items } }) => [
    { depth: 0, name: "toc_begin", args: [label, title] },
    ...tocLines(items, 1),
    { depth: 0, name: "toc_end", args: [] },
  ]);
}

function tocLines(entries: readonly TocSerialItem[], depth: number): MarkupLine[] {
  return entries.map(contentOf).flatMap(({ label, id = "", desc = "", items }): MarkupLine[] => {
    if (!items) return [{ depth, name: "item", args: [id, label, desc], group: entries }];
    return [
      { depth, name: "division_start", args: id ? [label, id] : [label] },
      ...tocLines(items, depth + 1),
      { depth, name: "division_end", args: [] },
    ];
  });
}

export function docidxExport(): ExportPlugin<IndexSerial> {
  return markupExport("docidx", indexLines, "manpage".length);
}

function indexLines(serial: IndexSerial): MarkupLine[] {
  return [
    { depth: 0, name: "index_begin", args: [serial[INDEX_TAG].label, serial[INDEX_TAG].title] },
    ...keywordsOf(serial).flatMap(({ name, references }) => [
      { depth: 1, name: "key", args: [name] },
      ...references.map(({ type, id, label }) => ({ depth: 2, name: type, args: [id, label], group: references })),
    ]),
    { depth: 0, name: "index_end", args: [] },
  ];
}
