/** The products of row i of one polynomial with column j of another that are next in line, the greatest on top. */
export class ProductHeap {
  private readonly entries: { monomial: bigint; row: number; column: number }[] = [];

  get top(): { monomial: bigint; row: number; column: number } | undefined {
    return this.entries[0];
  }

  push(monomial: bigint, row: number, column: number): void {
    const { entries } = this;
    let i = entries.length;
    for (; i > 0 && entries[(i - 1) >> 1].monomial < monomial; i = (i - 1) >> 1) entries[i] = entries[(i - 1) >> 1];
    entries[i] = { monomial, row, column };
  }

  /** Moves the top to its next column, whose monomial is given, or drops it. */
  advance(monomial: bigint | undefined): void {
    const { entries } = this;
    const moving = monomial === undefined ? entries.pop() : entries[0];
    if (!moving || entries.length === 0) return;
    if (monomial !== undefined) {
      moving.monomial = monomial;
      moving.column++;
    }
    let i = 0;
    for (let child = 1; child < entries.length; child = 2 * i + 1) {
      if (child + 1 < entries.length && entries[child + 1].monomial > entries[child].monomial) child++;
      if (entries[child].monomial <= moving.monomial) break;
      entries[i] = entries[child];
      i = child;
    }
    entries[i] = moving;
  }
}
