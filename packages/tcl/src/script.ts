import { parse } from "./script.generated.js";
import { TclSyntaxError } from "./syntax-error.ts";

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

export const MAX_BRACKET_DEPTH = 100;

// The grammar words its own errors, so Peggy need not collect what it expected.
const SETTINGS = { maxDepth: MAX_BRACKET_DEPTH, peg$silentFails: 1 };

/** An unclosed brace is found only at the end of the text, so each one costs a whole pass. */
const MAX_SYNTAX_ERRORS = 20;

/** Reads a script's commands without running them. Throws a {@link TclSyntaxError}. */
export function parseScript(text: string): Command[] {
  return parse(text, { startRule: "Script", ...SETTINGS }) as Command[];
}

/** Reads the quoted text, the brackets or the `$` at an offset. Throws a {@link TclSyntaxError}. */
export function parseOperand(text: string, offset: number): { parts: Part[]; end: number } {
  const read = parse(text, { startRule: "Operand", ...SETTINGS, peg$currPos: offset, peg$library: true });
  const { peg$result: parts, peg$currPos: end } = read as { peg$result: Part[]; peg$currPos: number };
  return { parts, end };
}

/** Reads text with commands in brackets. After a fault, reading goes on at the next line. */
export function parseTemplate(text: string): Template {
  const template: Template = { items: [], errors: [] };
  let offset = 0;
  while (template.errors.length < MAX_SYNTAX_ERRORS) {
    try {
      parse(text, { startRule: "Template", ...SETTINGS, items: template.items, peg$currPos: offset });
      break;
    } catch (error) {
      if (!(error instanceof TclSyntaxError)) throw error;
      const fault = earlierFault(text, Math.max(offset, template.items.at(-1)?.end ?? 0), error) ?? error;
      template.errors.push(fault);
      offset = text.indexOf("\n", fault.start) + 1;
      if (offset === 0) break;
    }
  }
  return template;
}

/** Without its "]", a command takes in the prose below it, and fails on some quote there. Blame the bracket. */
function earlierFault(text: string, open: number, error: TclSyntaxError): TclSyntaxError | undefined {
  const lineEnd = text.indexOf("\n", open);
  if (lineEnd < 0 || error.start < lineEnd || text[lineEnd - 1] === "\\") return undefined;
  const line = text.slice(open, lineEnd);
  try {
    if (line.trim() !== "[") parseScript(line);
  } catch (lineError) {
    const { message, start, hint } = lineError as TclSyntaxError;
    if (start === 0) return new TclSyntaxError(message, open, open + 1, hint);
  }
  return undefined;
}

/** The text of a word that has no substitutions in it. */
export function literalText(word: Word): string | undefined {
  return word.parts.every((part) => typeof part === "string") ? word.parts.join("") : undefined;
}
