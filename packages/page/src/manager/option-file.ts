import { LineIndex, normalizeText } from "@tcllib-ts/tcl";
import { PageError } from "./reports.ts";

/** A comment line, a word in either kind of quotes, or a bare word. A quote that is not closed is a bare word. */
const PIECE = /(?<=^[ \t]*)#.*|"((?:[^"]|"")*)"(?!")|'((?:[^']|'')*)'(?!')|(\S+)/gm;

/**
 * Splits a file of options into words. A word may be in single or double quotes, in which the quote is doubled,
 * and a line that starts with `#` is a comment. Throws a {@link PageError}.
 * @example
 * import { parseOptionFile } from "tcllib-ts/page";
 * console.log(parseOptionFile("# A release.\n--copyright 'The authors'")); // => [ '--copyright', 'The authors' ]
 */
export function parseOptionFile(source: string, file = "<options>"): string[] {
  const text = normalizeText(source);
  const words: string[] = [];
  for (const { 1: doubled, 2: single, 3: bare, index } of text.matchAll(PIECE)) {
    if (/^["']/.test(bare ?? "")) {
      const { line, column } = new LineIndex(text).point(index);
      throw new PageError(`${file}:${line}:${column}: this quote is never closed`);
    }
    const word = doubled?.replaceAll('""', '"') ?? single?.replaceAll("''", "'") ?? bare;
    if (word !== undefined) words.push(word);
  }
  return words;
}
