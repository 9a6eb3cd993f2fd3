import { type ListElement, listElements, type Span, TclSyntaxError, WordedError, worded } from "@tcllib-ts/tcl";
import { quoted } from "../errors.ts";
import { Datum, type Entry, type Way } from "./datum.ts";

/** A serialization as Tcl writes it: nested lists, in which only the reader knows what is text. */
export class TclDatum extends Datum {
  /** `offset` is that of `value` in the whole text, and unknown once backslashes have been replaced. */
  private constructor(
    private readonly value: string,
    private readonly offset: number | undefined,
    span?: Span,
    way?: Way,
  ) {
    super(way, span);
  }

  static of(text: string): TclDatum {
    return new TclDatum(text, 0, { start: 0, end: text.length });
  }

  text(): string {
    return this.value;
  }

  list(): Datum[] {
    return this.elements().map((element, position) => this.child(element, position));
  }

  entries(): Entry[] {
    const elements = this.elements();
    const entries: Entry[] = [];
    for (let at = 0; at < elements.length; at += 2) {
      const key = elements[at].value;
      const keySpan = this.locate(elements[at]);
      if (at + 1 === elements.length)
        throw this.fault(worded("serialization.no-value")`the key ${quoted(key)} has no value`, keySpan);
      entries.push({ key, keySpan, value: this.child(elements[at + 1], key) });
    }
    return entries;
  }

  private elements(): ListElement[] {
    try {
      return listElements(this.value);
    } catch (error) {
      throw error instanceof TclSyntaxError ? this.fault(WordedError.wordsOf(error), this.locate(error)) : error;
    }
  }

  private child(element: ListElement, step: string | number): TclDatum {
    const isBraced = this.value[element.start] === "{";
    const offset = this.offset !== undefined && isBraced ? this.offset + element.start + 1 : undefined;
    return new TclDatum(element.value, offset, this.locate(element), { parent: this, step });
  }

  private locate({ start, end }: Span): Span | undefined {
    return this.offset === undefined ? this.span : { start: this.offset + start, end: this.offset + end };
  }
}
