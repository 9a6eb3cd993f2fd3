import { normalizeText } from "./decode.ts";

/** A place in a text. Lines and columns count from 1. */
export interface Point {
  line: number;
  column: number;
  offset: number;
}

/** Finds the line and column of offsets in one text. */
export class LineIndex {
  private readonly starts: number[] = [0];
  /** Where the lines start in the text as it was given. */
  private givenStarts = this.starts;
  private recent = 0;
  private last: Point = { line: 1, column: 1, offset: 0 };
  private lastOffset = -1;

  constructor(readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  /** Its `text` has LF line ends and no byte-order mark, while the offsets of its points are those of `given`. */
  static normalizing(given: string): LineIndex {
    const lines = new LineIndex(normalizeText(given));
    if (lines.text.length === given.length) return lines;
    const ends = Array.from(given.matchAll(/\r\n?|\n/g), (lineEnd) => lineEnd.index + lineEnd[0].length);
    lines.givenStarts = [Number(given.startsWith("\ufeff"))].concat(ends);
    return lines;
  }

  /** The offset in `text` of a line and column. */
  offsetOf({ line, column }: { line: number; column: number }): number {
    return (this.starts[line - 1] ?? this.text.length) + column - 1;
  }

  point(offset: number): Point {
    // One node starts where the last ended, and the two can share a point.
    if (offset === this.lastOffset) return this.last;
    const { starts } = this;
    // A parser asks about the same line many times in a row.
    if (offset < starts[this.recent] || !(offset < starts[this.recent + 1])) {
      let low = 0;
      let high = starts.length - 1;
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (starts[middle] <= offset) low = middle;
        else high = middle - 1;
      }
      this.recent = low;
    }
    const before = offset - starts[this.recent];
    this.last = { line: this.recent + 1, column: before + 1, offset: this.givenStarts[this.recent] + before };
    this.lastOffset = offset;
    return this.last;
  }

  /** The text of a line, without its line break. */
  line(line: number): string {
    if (line > this.starts.length) return "";
    return this.text.slice(this.starts[line - 1], (this.starts[line] ?? this.text.length + 1) - 1);
  }
}
