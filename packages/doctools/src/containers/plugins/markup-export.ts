import { quoteWord } from "@tcllib-ts/tcl";
import { quoteArgument } from "../../syntax/quote.ts";
import type { ExportPlugin } from "../managers/plugin.ts";
import { columnWidth } from "../serial/columns.ts";
import { provenance } from "./shared.ts";

/** A command of doctoc or docidx. `group` holds the commands whose arguments line up with its own. */
export interface MarkupLine {
  depth: number;
  name: string;
  args: readonly string[];
  group?: object;
}

/** The exports to doctoc and docidx differ only in their commands. `nameWidth` lines up the names within a group. */
export function markupExport<Serial>(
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
