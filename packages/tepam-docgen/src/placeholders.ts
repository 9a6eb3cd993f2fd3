import { type Span, TclRegExp, TclSyntaxError } from "@tcllib-ts/tcl";
import { TepamError } from "./problems.ts";

export interface Placeholder extends Span {
  /** What the pattern's first group matched. */
  name: Span | undefined;
}

/** Finds the first placeholder from an offset on. */
export type PlaceholderFinder = (text: string, from: number) => Placeholder | undefined;

const LONGEST_PLACEHOLDER = 1000;

/** `{!name!}`. It starts at the last `{!`, since Tcl code in the document, such as `if {!$done}`, has them too. */
const DEFAULT_PATTERN = /\{!((?:(?!\{!).)*?)!\}/s;

function checkGroups(count: number): void {
  if (count === 0) throw new TepamError("the search pattern needs parentheses around the procedure's name");
}

function tclFinder(source: string): PlaceholderFinder {
  try {
    const pattern = new TclRegExp(source);
    checkGroups(pattern.groupCount);
    return (text, from) => {
      const match = pattern.find(text, from);
      return match && { start: match.start, end: match.end, name: match.group(1) };
    };
  } catch (error) {
    throw error instanceof TclSyntaxError ? new TepamError(error.message) : error;
  }
}

function javaScriptFinder({ source, flags }: RegExp): PlaceholderFinder {
  const pattern = new RegExp(source, `${flags.replace(/[dgy]/g, "")}dg`);
  checkGroups((new RegExp(`${source}|`, flags).exec("")?.length ?? 1) - 1);
  return (text, from) => {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) return undefined;
    const group = match.indices?.[1];
    return { start: match.index, end: pattern.lastIndex, name: group && { start: group[0], end: group[1] } };
  };
}

export function placeholderFinder(pattern: string | RegExp = DEFAULT_PATTERN): PlaceholderFinder {
  return typeof pattern === "string" ? tclFinder(pattern) : javaScriptFinder(pattern);
}

/** Where to search on after a match that stays. If it began at a stray opening mark, it may end in a real placeholder. */
export function resumeAfter({ start, end, name }: Placeholder, text: string): number {
  if (name && name.start > start) return Math.max(name.start, end - LONGEST_PLACEHOLDER);
  return end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
}
