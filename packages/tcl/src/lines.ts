/** A place in a text. Lines and columns count from 1. */
export interface Point {
  line: number;
  column: number;
  offset: number;
}

/** Finds the line and column of offsets in one text. */
export class LineIndex {
  private readonly starts: number[] = [0];
  private recent = 0;
  private last: Point = { line: 1, column: 1, offset: 0 };

  constructor(readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  point(offset: number): Point {
    // One node starts where the last ended, and the two can share a point.
    if (offset === this.last.offset) return this.last;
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
    this.last = { line: this.recent + 1, column: offset - starts[this.recent] + 1, offset };
    return this.last;
  }

  /** The text of a line, without its line break. */
  line(line: number): string {
    if (line > this.starts.length) return "";
    return this.text.slice(this.starts[line - 1], (this.starts[line] ?? this.text.length + 1) - 1);
  }
}
