import type { Position } from "@tcllib-ts/grammar";
import { LineIndex, listElements, TclSyntaxError } from "@tcllib-ts/tcl";
import type { PluginContext } from "../manager/plugin.ts";

/** Offsets into the input; the end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A piece of the input that may be a Tcl list. */
export interface Word extends Span {
  value: string;
  /** Where the value stands letter for letter; unknown if backslashes were replaced in it. */
  valueStart?: number;
}

/** A reader's input, for saying where things are. */
export class Source {
  private readonly lines: LineIndex;

  constructor(
    readonly text: string,
    readonly context: PluginContext,
  ) {
    this.lines = new LineIndex(text);
  }

  position({ start, end }: Span): Position {
    return { start: this.lines.point(start), end: this.lines.point(end) };
  }

  fail(text: string, span: Span): never {
    const { start, end } = this.position(span);
    return this.context.fail(text, start, end);
  }

  /** Fails with what should have stood at the offset, and what does. */
  expected(what: string, offset: number): never {
    const [word] = /^(?:[\p{L}\p{N}_]{1,40}|.)/su.exec(this.text.slice(offset, offset + 80)) ?? [];
    if (word)
      return this.fail(`expected ${what}, but found ${JSON.stringify(word)}`, {
        start: offset,
        end: offset + word.length,
      });
    const end = this.text.trimEnd().length;
    return this.fail(`expected ${what}, but the input ${end === 0 ? "is empty" : "ends"}`, { start: end, end });
  }

  warn(text: string, span: Span): void {
    const { start, end } = this.position(span);
    this.context.warning(text, start, end);
  }

  /** The whole input, as one list. */
  whole(): Word {
    return { value: this.text, start: 0, end: this.text.length, valueStart: 0 };
  }

  word(value: string, { start, end }: Span): Word {
    const valueStart = [start + 1, start].find((at) => at + value.length === end - (at - start));
    const isVerbatim = valueStart !== undefined && this.text.startsWith(value, valueStart);
    return { value, start, end, valueStart: isVerbatim ? valueStart : undefined };
  }

  /** Splits a list. Its elements have places of their own as far as those can be known. */
  elements(list: Word): Word[] {
    const { valueStart: base } = list;
    const place = ({ start, end }: Span): Span =>
      base === undefined ? list : { start: base + start, end: base + end };
    try {
      return listElements(list.value).map((element) => this.word(element.value, place(element)));
    } catch (error) {
      if (error instanceof TclSyntaxError) this.fail(error.message, place(error));
      throw error;
    }
  }

  /** Splits a dictionary, and keeps any key that is repeated. */
  pairs(dictionary: Word): [Word, Word][] {
    const words = this.elements(dictionary);
    if (words.length % 2 === 1) this.fail("this key of a dictionary has no value", words[words.length - 1]);
    return words.flatMap((key, index): [Word, Word][] => (index % 2 === 0 ? [[key, words[index + 1]]] : []));
  }
}
