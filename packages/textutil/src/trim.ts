import { TclRegExp, TclSyntaxError } from "@tcllib-ts/tcl";
import { removeAtLineEnds } from "./line-ends.ts";

/** A JavaScript regular expression, or a string in the syntax of Tcl's, such as `"[[:space:]]+"`. */
export type TrimPattern = RegExp | string;

type Edge = "start" | "end";

// The lookbehind keeps a long run of blanks within a line from being searched once for each blank.
const BLANKS: Record<Edge, RegExp> = { start: /(?<![^\n])[ \t]+/g, end: /(?<![ \t])[ \t]+(?![^\n])/g };

/** A loop over lines passes the same pattern each time. */
const latest: Partial<Record<Edge, { pattern: string; compiled: TclRegExp }>> = {};

function compile(pattern: string, edge: Edge): TclRegExp {
  try {
    if (latest[edge]?.pattern !== pattern)
      latest[edge] = { pattern, compiled: new TclRegExp(pattern, { line: true, edge }) };
    return latest[edge].compiled;
  } catch (error) {
    if (!(error instanceof TclSyntaxError)) throw error;
    const hint = pattern.startsWith("\\1", error.start)
      ? "; the whole pattern is group 1, so its first group is \\2"
      : "";
    throw new SyntaxError(error.message + hint);
  }
}

function checkString(value: unknown, name: string): void {
  if (typeof value !== "string")
    throw new TypeError(`the ${name} must be a string, not ${value === null ? "null" : typeof value}`);
}

function trimEdge(text: string, pattern: TrimPattern | undefined, edge: Edge): string {
  checkString(text, "text");
  if (pattern === undefined) return text.replace(BLANKS[edge], "");
  if (typeof pattern === "string") return compile(pattern, edge).removeAll(text);
  if (typeof pattern?.source !== "string") throw new TypeError("the pattern must be a string or a RegExp");
  const flags = `${pattern.flags.replace(/[gmy]/g, "")}m`;
  if (edge === "end") return removeAtLineEnds(text, pattern.source, flags);
  // Not ^, which JavaScript also finds at a carriage return.
  return text.replace(new RegExp(`(?<![^\\n])(?:${pattern.source})`, `${flags}g`), "");
}

/**
 * Removes a match of the pattern (by default, spaces and tabs) from the start of every line.
 * @example
 * import { trimleft } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(trimleft("1. load\n2. fire", /\d+\. /))); // => "load\nfire"
 */
export function trimleft(text: string, pattern?: TrimPattern): string {
  return trimEdge(text, pattern, "start");
}

/**
 * Removes a match of the pattern (by default, spaces and tabs) from the end of every line.
 * @example
 * import { trimright } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(trimright("load,\nfire;", "[,;]"))); // => "load\nfire"
 */
export function trimright(text: string, pattern?: TrimPattern): string {
  return trimEdge(text, pattern, "end");
}

/**
 * Removes a match of the pattern (by default, spaces and tabs) from both ends of every line.
 * @example
 * import { trim } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(trim("  bisque \n\tglaze"))); // => "bisque\nglaze"
 */
export function trim(text: string, pattern?: TrimPattern): string {
  return trimright(trimleft(text, pattern), pattern);
}

/**
 * Removes a prefix, once, if the text starts with it. The prefix is plain text.
 * @example
 * import { trimPrefix } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(trimPrefix("kiln::fire", "kiln::"))); // => "fire"
 */
export function trimPrefix(text: string, prefix: string): string {
  checkString(text, "text");
  checkString(prefix, "prefix");
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}

/**
 * Removes the lines at the start that hold nothing but spaces and tabs.
 * @example
 * import { trimEmptyHeading } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(trimEmptyHeading(" \n\nkiln\n"))); // => "kiln\n"
 */
export function trimEmptyHeading(text: string): string {
  checkString(text, "text");
  return text.replace(/^[ \t\n]*\n/, "");
}
