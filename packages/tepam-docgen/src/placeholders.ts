import { type Span, TclRegExp, TclSyntaxError } from "@tcllib-ts/tcl";
import { TepamError } from "./problems.ts";

export interface Placeholder extends Span {
  /** What the pattern's first group matched. */
  name: string;
}

/** Finds the first placeholder from an offset on. */
export type PlaceholderFinder = (text: string, from: number) => Placeholder | undefined;

/** `{!name!}`. It starts at the last `{!`, since Tcl code in the document, such as `if {!$done}`, has them too. */
const DEFAULT_PATTERN = /\{!((?:(?!\{!).){0,1000}?)!\}/s;

function checkGroups(count: number): void {
  if (count === 0) throw new TepamError("the search pattern needs parentheses around the procedure's name");
}

function tclFinder(source: string): PlaceholderFinder {
  try {
    const pattern = new TclRegExp(source);
    checkGroups(pattern.groupCount);
    return (text, from) => {
      const match = pattern.find(text, from);
      const group = match?.group(1);
      return match && { start: match.start, end: match.end, name: group ? text.slice(group.start, group.end) : "" };
    };
  } catch (error) {
    throw error instanceof TclSyntaxError ? new TepamError(error.message) : error;
  }
}

function javaScriptFinder({ source, flags }: RegExp): PlaceholderFinder {
  const pattern = new RegExp(source, `${flags.replace(/[gy]/g, "")}g`);
  checkGroups((new RegExp(`${source}|`, flags).exec("")?.length ?? 1) - 1);
  return (text, from) => {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    return match ? { start: match.index, end: pattern.lastIndex, name: match[1] ?? "" } : undefined;
  };
}

export function placeholderFinder(pattern: string | RegExp = DEFAULT_PATTERN): PlaceholderFinder {
  return typeof pattern === "string" ? tclFinder(pattern) : javaScriptFinder(pattern);
}
