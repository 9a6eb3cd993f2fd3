import type { TclSyntaxError } from "../syntax-error.ts";

/** Offsets into the parsed text; the end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Command extends Span {
  words: Word[];
}

export interface Word extends Span {
  quoting: "braces" | "quotes" | "none";
  /** Literal text has its backslash sequences replaced already. */
  parts: Part[];
  /** Whether `{*}` stands before the word. */
  expand: boolean;
}

export type Part = string | Variable | Substitution;

export interface Variable extends Span {
  type: "variable";
  /** As it is written, with the index of an array's element. */
  name: string;
  /** What stands between the parentheses of `$name(index)`. */
  index?: Part[];
}

/** A script in brackets. */
export interface Substitution extends Span {
  type: "substitution";
  /** Set for a lone command with at most one literal argument, so that it can be used without its `commands`. */
  name?: string;
  argument?: string;
  commands: Command[];
}

/** Text outside brackets, where neither backslashes nor dollars mean anything. */
export interface PlainText extends Span {
  type: "text";
}

export interface Template {
  items: (PlainText | Substitution)[];
  errors: TclSyntaxError[];
}

/** The text of a word that has no substitutions in it. */
export function literalText(word: Word): string | undefined {
  return word.parts.every((part) => typeof part === "string") ? word.parts.join("") : undefined;
}
