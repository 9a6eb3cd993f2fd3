import { listElements } from "../list.ts";
import type { Word } from "../script/tree.ts";
import { TclSyntaxError } from "../syntax-error.ts";

/** Text that was taken from the source, and still knows where. */
export interface Excerpt {
  text: string;
  /** The offset in the source of an offset in the text. */
  locate(offset: number): number;
}

/** Something cannot be read, at an offset of the source. */
export class Unreadable extends Error {
  constructor(
    reason: string,
    readonly offset: number,
  ) {
    super(reason);
  }
}

/** Runs a Tcl parser on an excerpt. Throws an {@link Unreadable}. */
export function parseExcerpt<Result>(excerpt: Excerpt, parser: (text: string) => Result): Result {
  try {
    return parser(excerpt.text);
  } catch (error) {
    throw error instanceof TclSyntaxError ? new Unreadable(error.message, excerpt.locate(error.start)) : error;
  }
}

/** The elements of a list. */
export function elementsOf(list: Excerpt): Excerpt[] {
  return parseExcerpt(list, listElements).map(({ value, start, end }) => {
    const isBraced = list.text[start] === "{";
    return { text: value, locate: (offset) => list.locate(Math.min(start + Number(isBraced) + offset, end - 1)) };
  });
}

/** A word in braces, where Tcl has joined continued lines. */
export function bracedExcerpt({ start, parts }: Word, script: Excerpt): Excerpt {
  const locate = (offset: number): number => {
    const { text } = script;
    const continuation = /\\\n[ \t]*/y;
    let at = start + 1;
    for (let left = offset, isEscaped = false; left > 0; left--) {
      continuation.lastIndex = at;
      const isJoined: boolean = !isEscaped && text[at] === "\\" && continuation.test(text);
      isEscaped = !isEscaped && !isJoined && text[at] === "\\";
      at = isJoined ? continuation.lastIndex : at + 1;
    }
    return script.locate(at);
  };
  return { text: parts.join(""), locate };
}
