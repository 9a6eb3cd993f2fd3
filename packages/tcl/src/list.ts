import { substituteBackslashes } from "./backslash.ts";
import { closingBrace } from "./braces.ts";
import type { Meter } from "./meter.ts";
import { TclSyntaxError } from "./syntax-error.ts";
import { worded } from "./wording.ts";

/** An element of a list, and where it stands in the list's text, braces or quotes included. */
export interface ListElement {
  value: string;
  start: number;
  end: number;
}

const ELEMENT_COST = 16;

const SPACE = /[ \t\n\r\v\f]*/y;
const BARE = /(?:[^ \t\n\r\v\f\\]+|\\\n[ \t]*|\\.?)*/sy;
const QUOTED = /(?:[^"\\]+|\\.)*/sy;

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}

function readElement(text: string, start: number): ListElement {
  if (text[start] === "{") {
    const close = closingBrace(text, start);
    if (close < 0) throw new TclSyntaxError(worded("syntax.list-brace")`unmatched open brace in list`, start);
    return { value: text.slice(start + 1, close), start, end: close + 1 };
  }
  if (text[start] === '"') {
    const close = skip(QUOTED, text, start + 1);
    if (text[close] !== '"') throw new TclSyntaxError(worded("syntax.list-quote")`unmatched open quote in list`, start);
    return { value: substituteBackslashes(text.slice(start + 1, close)), start, end: close + 1 };
  }
  const end = skip(BARE, text, start);
  return { value: substituteBackslashes(text.slice(start, end)), start, end };
}

/** Like {@link parseList}, and says where each element stands. */
export function listElements(text: string, meter?: Meter): ListElement[] {
  const elements: ListElement[] = [];
  let offset = skip(SPACE, text, 0);
  while (offset < text.length) {
    const element = readElement(text, offset);
    meter?.(ELEMENT_COST);
    elements.push(element);
    offset = skip(SPACE, text, element.end);
    if (offset === element.end && offset < text.length) {
      const reason =
        text[element.start] === "{"
          ? worded("syntax.after-list-brace")`list element in braces followed by "${text[offset]}" instead of space`
          : worded("syntax.after-list-quote")`list element in quotes followed by "${text[offset]}" instead of space`;
      throw new TclSyntaxError(reason, offset);
    }
  }
  return elements;
}

/** Splits a Tcl list. Throws a {@link TclSyntaxError} if the text is none. */
export function parseList(text: string): string[] {
  return listElements(text).map((element) => element.value);
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\v": "\\v", "\f": "\\f" };

function escapeMatches(text: string, pattern: RegExp): string {
  return text.replace(pattern, (character) => ESCAPES[character] ?? `\\${character}`);
}

function fitsInBraces(text: string): boolean {
  const continuesLine = text.includes("\\\n") && text.match(/\\./gs)?.includes("\\\n");
  return !continuesLine && closingBrace(`{${text}}`, 0) === text.length + 1;
}

/** Quotes text as one word, as Tcl's `list` does. A leading `#` needs quoting only in the first word. */
export function quoteWord(text: string, isFirst = false): string {
  if (text === "") return "{}";
  const startsComment = isFirst && text[0] === "#";
  if (!startsComment && !/[ \t\n\r\v\f{}[\]$;"\\]/.test(text)) return text;
  if (!fitsInBraces(text)) return (startsComment ? "\\" : "") + escapeMatches(text, /[ \t\n\r\v\f{}[\]$;"\\]/g);
  if (startsComment || /^[{"]|[ \t\n\r\v\f[$;\\]/.test(text)) return `{${text}}`;
  return escapeMatches(text, /[\]"]/g);
}

/** Nested arrays of words. */
export type ListValue = string | number | bigint | readonly ListValue[];

/** Writes a Tcl list as Tcl would; nested arrays become nested lists. */
export function formatList(items: readonly ListValue[]): string {
  return items
    .map((item, index) => quoteWord(typeof item === "object" ? formatList(item) : String(item), index === 0))
    .join(" ");
}
