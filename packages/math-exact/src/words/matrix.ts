import { HALF_WORD, type WordModulus } from "./modulus.ts";

/** A matrix of small integers in doubles, row after row. */
export class WordMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly cells: Float64Array;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.cells = new Float64Array(rows * columns);
  }

  row(i: number): Float64Array {
    return this.cells.subarray(i * this.columns, (i + 1) * this.columns);
  }

  swapRows(i: number, j: number): void {
    const displaced = this.row(i).slice();
    this.row(i).set(this.row(j));
    this.row(j).set(displaced);
  }

  /**
   * Adds to out[i], for the rows top ≤ i < bottom, the sum of this[i][j]·v[j] over left ≤ j < right.
   * The caller sees to it that the sums are exact. Nearly all the time of the fast algorithms is spent here.
   */
  accumulate(top: number, bottom: number, left: number, right: number, v: Float64Array, out: Float64Array): void {
    const { cells, columns } = this;
    let i = top;
    // Four rows at a time share each load of v, and their additions do not wait for each other.
    for (; i + 4 <= bottom; i += 4) {
      const row0 = (i * columns) | 0;
      const row1 = (row0 + columns) | 0;
      const row2 = (row1 + columns) | 0;
      const row3 = (row2 + columns) | 0;
      let sum0 = out[i];
      let sum1 = out[i + 1];
      let sum2 = out[i + 2];
      let sum3 = out[i + 3];
      for (let j = left; j < right; j++) {
        const factor = v[j];
        sum0 += cells[(row0 + j) | 0] * factor;
        sum1 += cells[(row1 + j) | 0] * factor;
        sum2 += cells[(row2 + j) | 0] * factor;
        sum3 += cells[(row3 + j) | 0] * factor;
      }
      out[i] = sum0;
      out[i + 1] = sum1;
      out[i + 2] = sum2;
      out[i + 3] = sum3;
    }
    for (; i < bottom; i++) {
      let sum = out[i];
      for (let j = left; j < right; j++) sum += cells[i * columns + j] * v[j];
      out[i] = sum;
    }
  }

  /** Sets out[i] to the sum that `accumulate` adds, modulo m. */
  multiplyVector(
    m: WordModulus,
    top: number,
    bottom: number,
    left: number,
    right: number,
    v: Float64Array,
    out: Float64Array,
  ): void {
    for (let i = top; i < bottom; i++) out[i] = 0;
    if (!m.isWide) {
      this.accumulateModulo(m, top, bottom, left, right, v, out);
      return;
    }
    const half = scratch(right);
    for (let j = left; j < right; j++) half[j] = Math.floor(v[j] / HALF_WORD + 0.5);
    this.accumulateModulo(m, top, bottom, left, right, half, out);
    for (let i = top; i < bottom; i++) out[i] = m.reduce(out[i] * HALF_WORD);
    for (let j = left; j < right; j++) half[j] = v[j] - half[j] * HALF_WORD;
    this.accumulateModulo(m, top, bottom, left, right, half, out);
  }

  private accumulateModulo(
    m: WordModulus,
    top: number,
    bottom: number,
    left: number,
    right: number,
    v: Float64Array,
    out: Float64Array,
  ): void {
    const step = m.delayedTerms | 0;
    for (let start = left; start < right; start += step) {
      this.accumulate(top, bottom, start, Math.min(start + step, right), v, out);
      for (let i = top; i < bottom; i++) out[i] = m.reduce(out[i]);
    }
  }
}

let scratchCells = new Float64Array(0);

function scratch(length: number): Float64Array {
  if (scratchCells.length < length) scratchCells = new Float64Array(2 * length);
  return scratchCells;
}

/** The product A·B modulo m, or exactly without m. B comes transposed. */
export function multiplyWords(A: WordMatrix, transposedB: WordMatrix, m?: WordModulus): WordMatrix {
  const C = new WordMatrix(A.rows, transposedB.rows);
  // A band of B stays in the cache while the rows of A pass by.
  const band = 4 * Math.max(1, Math.floor(2 ** 13 / (A.columns + 1)));
  for (let top = 0; top < C.columns; top += band) {
    const bottom = Math.min(top + band, C.columns);
    for (let i = 0; i < A.rows; i++) {
      if (m) transposedB.multiplyVector(m, top, bottom, 0, A.columns, A.row(i), C.row(i));
      else transposedB.accumulate(top, bottom, 0, A.columns, A.row(i), C.row(i));
    }
  }
  return C;
}
