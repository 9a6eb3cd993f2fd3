// Tcl's words, read without running anything. Nothing is read twice: what cannot be closed is an error at its opening.
// A manual is read before V8 has optimized this code, so sticky expressions take whole runs, and calls are few.
import { joinContinuedLines, substituteBackslashes } from "../backslash.ts";
import { closingBrace } from "../braces.ts";
import { TclSyntaxError } from "../syntax-error.ts";
import { type Words, worded } from "../wording.ts";
import { ShortSubstitution } from "./short-substitution.ts";
import type { Command, Part, Substitution, Variable, Word } from "./tree.ts";

export const MAX_BRACKET_DEPTH = 100;

const BLANKS = /(?:[ \t\r\v\f]+|\\\n)+/y;
const SEPARATORS = /(?:[ \t\r\v\f\n;]+|\\\n)+/y;
const BARE = /(?:[^ \t\r\v\f\n;[$\\]+|\\[^\n]|\\$)+/y;
const BARE_IN_BRACKETS = /(?:[^ \t\r\v\f\n;[\]$\\]+|\\[^\n]|\\$)+/y;
const QUOTED = /(?:[^"[$\\]+|\\.)+/sy;
const INDEX = /(?:[^)[$\\]+|\\.)+/sy;
const COMMENT = /(?:[^\n\\]+|\\.)*/sy;
const COMMENT_IN_TEMPLATE = /(?:[^\n\]\\]+|\\.)*/sy;
const NAME = /(?:\w|::+)+/y;
const BRACED_NAME = /\{[^{}]*\}/y;
const SHORT = /\[[\w-]+(?: (?:[^\s;[\]$\\{}"]+|\{[^{}\\]*\}))?\]/y;

/** Its methods read from `at`, and move it on. They throw a {@link TclSyntaxError}. */
export class ScriptReader {
  at = 0;
  private depth = 0;

  /** In a template, a comment ends at the bracket that closes its script. */
  constructor(
    private readonly text: string,
    private readonly isTemplate = false,
  ) {}

  script(): Command[] {
    const { text } = this;
    let commands: Command[] | undefined;
    for (;;) {
      const next = text[this.at];
      if (next === undefined || (next === "]" && this.depth > 0)) return commands ?? [];
      if (next === "#") this.take(this.isTemplate ? COMMENT_IN_TEMPLATE : COMMENT);
      else if ((next >= "a" && next <= "z") || !this.take(SEPARATORS)) {
        // An array that is pushed to takes room for 17 items, and most scripts have one command.
        if (commands) commands.push(this.command());
        else commands = [this.command()];
      }
    }
  }

  /** The script in the brackets that open here. */
  substitution(): Substitution {
    const { text, at: start } = this;
    SHORT.lastIndex = start;
    if (SHORT.test(text)) {
      this.at = SHORT.lastIndex;
      return new ShortSubstitution(text, start, this.at);
    }
    this.enter();
    const commands = this.script();
    if (!this.leave("]"))
      refuse(
        worded("syntax.bracket")`this "[" is never closed`,
        start,
        worded("syntax.bracket.hint")`add the "]", or write a plain bracket as [lb]`,
      );
    return { type: "substitution", name: undefined, argument: undefined, start, end: this.at, commands };
  }

  /** The parts of the text in the quotes that open here. */
  quoted(): Part[] {
    const start = this.at++;
    const parts = this.parts(QUOTED);
    if (this.text[this.at++] !== '"')
      refuse(
        worded("syntax.quote")`this quote is never closed`,
        start,
        worded("syntax.quote.hint")`close it, or put the word in braces`,
      );
    return parts;
  }

  /** The variable whose `$` stands here, or the `$` itself if no name follows. */
  dollar(): Variable | string {
    const { text } = this;
    const start = this.at++;
    if (this.take(BRACED_NAME))
      return { type: "variable", name: text.slice(start + 2, this.at - 1), start, end: this.at };
    if (!this.take(NAME)) return "$";
    let index: Part[] | undefined;
    if (text[this.at] === "(") {
      const open = this.at;
      this.enter();
      index = this.parts(INDEX);
      if (!this.leave(")"))
        refuse(
          worded("syntax.parenthesis")`this "(" is never closed`,
          open,
          worded("syntax.parenthesis.hint")`add the ")", or put a backslash before the "$"`,
        );
    }
    return { type: "variable", name: text.slice(start + 1, this.at), index, start, end: this.at };
  }

  private command(): Command {
    const { text, at: start } = this;
    const words: Word[] = [];
    for (;;) {
      words.push(this.word(true));
      const end = this.at;
      if (text[end] !== "]") this.take(BLANKS);
      const next = text[this.at];
      if (next === undefined || next === "\n" || next === ";" || (next === "]" && this.depth > 0))
        return { words, start, end };
    }
  }

  private word(mayExpand: boolean): Word {
    const { text, at: start } = this;
    const first = text[start];
    if (first !== "{" && first !== '"') {
      const parts = this.parts(this.depth > 0 ? BARE_IN_BRACKETS : BARE);
      return { quoting: "none", parts, expand: false, start, end: this.at };
    }
    const parts = first === "{" ? [this.braced()] : this.quoted();
    const quoting = first === "{" ? "braces" : "quotes";
    if (this.isAtWordEnd()) return { quoting, parts, expand: false, start, end: this.at };
    if (mayExpand && text.startsWith("{*}", start)) return { ...this.word(false), expand: true };
    if (first === "{")
      refuse(
        worded("syntax.after-brace")`extra characters after the closing brace`,
        this.at,
        worded("syntax.after-brace.hint")`put the whole word inside the braces`,
      );
    return refuse(
      worded("syntax.after-quote")`extra characters after the closing quote`,
      this.at,
      worded("syntax.after-quote.hint")`put the whole word inside the quotes`,
    );
  }

  private braced(): string {
    const { text, at: open } = this;
    const close = closingBrace(text, open);
    if (close < 0)
      refuse(
        worded("syntax.brace")`this brace is never closed`,
        open,
        worded("syntax.brace.hint")`close it, or put a backslash before a lone brace`,
      );
    this.at = close + 1;
    return joinContinuedLines(text.slice(open + 1, close));
  }

  /** Runs of `literal` text, with the brackets and variables between them. */
  private parts(literal: RegExp): Part[] {
    const { text } = this;
    let parts: Part[] | undefined;
    for (let isAfterLiteral = false; ; ) {
      const start = this.at;
      const next = text[start];
      let part: Part;
      if (next === "[") part = this.substitution();
      else if (next === "$") part = this.dollar();
      else if (isAfterLiteral || (next === " " && literal === BARE_IN_BRACKETS) || !this.take(literal))
        return parts ?? [];
      else part = substituteBackslashes(text.slice(start, this.at));
      isAfterLiteral = next !== "[" && next !== "$";
      if (parts) parts.push(part);
      else parts = [part];
    }
  }

  private isAtWordEnd(): boolean {
    const next = this.text[this.at];
    if (next === "]") return this.depth > 0;
    return next === undefined || " \n\t\r\v\f;".includes(next) || this.text.startsWith("\\\n", this.at);
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private enter(): void {
    if (++this.depth > MAX_BRACKET_DEPTH)
      refuse(worded("syntax.depth")`brackets nest deeper than ${MAX_BRACKET_DEPTH} levels`, this.at);
    this.at++;
  }

  /** Says whether the closer is there. */
  private leave(closer: string): boolean {
    this.depth--;
    return this.text[this.at++] === closer;
  }
}

function refuse(message: Words, start: number, hint?: Words): never {
  throw new TclSyntaxError(message, start, start + 1, hint);
}
