/** A boolean matrix with 32 entries in a word. */
export class BitMatrix {
  readonly rows: number;
  readonly columns: number;
  private readonly stride: number;
  private readonly words: Int32Array;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.stride = Math.ceil(columns / 32);
    this.words = new Int32Array(rows * this.stride);
  }

  static pack(A: readonly (readonly boolean[])[]): BitMatrix {
    const packed = new BitMatrix(A.length, A[0]?.length ?? 0);
    for (const [i, row] of A.entries()) {
      for (let j = 0; j < row.length; j++) if (row[j]) packed.set(i, j);
    }
    return packed;
  }

  unpack(): boolean[][] {
    return Array.from({ length: this.rows }, (_, i) => {
      const row: boolean[] = [];
      for (let j = 0; j < this.columns; j++) row.push(this.has(i, j));
      return row;
    });
  }

  has(i: number, j: number): boolean {
    return (this.words[i * this.stride + (j >> 5)] & (1 << j)) !== 0;
  }

  set(i: number, j: number): void {
    this.words[i * this.stride + (j >> 5)] |= 1 << j;
  }

  /** The columns in which row i is true, in order. */
  members(i: number): number[] {
    const found: number[] = [];
    for (let w = 0; w < this.stride; w++) {
      for (let bits = this.words[i * this.stride + w]; bits !== 0; bits &= bits - 1) {
        found.push(32 * w + 31 - Math.clz32(bits & -bits));
      }
    }
    return found;
  }

  /** Adds row k of a matrix of the same width to row i. */
  addRow(i: number, source: BitMatrix, k: number): void {
    const { stride, words } = this;
    for (let w = 0; w < stride; w++) words[i * stride + w] |= source.words[k * stride + w];
  }

  times(other: BitMatrix): BitMatrix {
    const product = new BitMatrix(this.rows, other.columns);
    for (let i = 0; i < this.rows; i++) for (const k of this.members(i)) product.addRow(i, other, k);
    return product;
  }

  /** Whether this is true wherever the other, of the same size, is. */
  covers(other: BitMatrix): boolean {
    return other.words.every((word, w) => (word & ~this.words[w]) === 0);
  }
}
