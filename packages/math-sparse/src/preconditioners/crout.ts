// Incomplete factorization in Crout's order (Li, Saad and Chow, 2003): step k makes column k of L and row k of U from
// the earlier ones, and drops their small entries. The Hermitian case needs only the columns.
import { hypot } from "@tcllib-ts/math-linearalgebra/internal";
import { sortRange, withRoom } from "../storage/arrays.ts";
import { type AnySparse, SparseMatrix } from "../storage/matrix.ts";

/** One sparse column in the making. Its diagonal entry comes first. */
export class Accumulator {
  count = 0;
  readonly rows: Int32Array;
  readonly re: Float64Array;
  readonly im: Float64Array;
  private readonly usedIn: Int32Array;

  constructor(n: number) {
    this.rows = new Int32Array(n);
    this.re = new Float64Array(n);
    this.im = new Float64Array(n);
    this.usedIn = new Int32Array(n).fill(-1);
  }

  /** Starts as column k of A, from the diagonal down. */
  open(A: AnySparse, k: number): void {
    this.count = 1;
    this.rows[0] = this.usedIn[k] = k;
    this.re[k] = this.im[k] = 0;
    let from = A.starts[k];
    while (from < A.starts[k + 1] && A.indices[from] < k) from++;
    this.add(A, from, A.starts[k + 1], 1, 0);
  }

  /** Adds a multiple of some stored entries. */
  add(
    { indices, values, imaginary }: AnySparse | GrowingTriangle,
    from: number,
    end: number,
    a: number,
    b: number,
  ): void {
    const { rows, re, im, usedIn } = this;
    const k = rows[0];
    for (let p = from; p < end; p++) {
      const i = indices[p];
      if (usedIn[i] !== k) {
        usedIn[i] = k;
        rows[this.count++] = i;
        re[i] = im[i] = 0;
      }
      re[i] += a * values[p];
      if (!imaginary) continue;
      re[i] -= b * imaginary[p];
      im[i] += a * imaginary[p] + b * values[p];
    }
  }

  sizeAt(i: number): number {
    return this.im[i] === 0 ? Math.abs(this.re[i]) : hypot(this.re[i], this.im[i]);
  }

  /** Keeps the `most` largest entries below the diagonal that exceed `floor`, in order. */
  drop(floor: number, most: number): void {
    const { rows } = this;
    let kept = 1;
    for (let q = 1; q < this.count; q++) if (this.sizeAt(rows[q]) > floor) rows[kept++] = rows[q];
    if (kept > most + 1) rows.subarray(1, kept).sort((a, b) => this.sizeAt(b) - this.sizeAt(a));
    this.count = Math.min(kept, most + 1);
    sortRange(rows, 1, this.count);
  }
}

/** A lower triangle that grows by columns, and can list the entries of the row that it has reached. */
export class GrowingTriangle {
  readonly starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
  imaginary: Float64Array | undefined;
  /** For each column, where its first entry at or below the current row is stored. */
  readonly cursor: Int32Array;
  /** The columns whose cursor is in each row, as linked lists that end in −1. */
  readonly firstInRow: Int32Array;
  readonly nextInRow: Int32Array;

  constructor(private readonly A: AnySparse) {
    this.starts = new Int32Array(A.columns + 1);
    this.indices = new Int32Array(A.values.length);
    this.values = new Float64Array(A.values.length);
    this.imaginary = A.imaginary && new Float64Array(A.values.length);
    this.cursor = new Int32Array(A.columns);
    this.firstInRow = new Int32Array(A.columns).fill(-1);
    this.nextInRow = new Int32Array(A.columns);
  }

  /** Subtracts from `column` this triangle's columns, weighted by row k of `other`, conjugated if `sign` is −1. */
  subtractFrom(column: Accumulator, other: GrowingTriangle, k: number, sign: number): void {
    for (let j = other.firstInRow[k]; j >= 0; j = other.nextInRow[j]) {
      const p = other.cursor[j];
      column.add(
        this,
        this.cursor[j],
        this.starts[j + 1],
        -other.values[p],
        other.imaginary ? -sign * other.imaginary[p] : 0,
      );
    }
  }

  /** Stores column k, times a + b·i, and goes on to the next row. */
  append(k: number, { count, rows, re, im }: Accumulator, a: number, b: number): void {
    const start = this.starts[k];
    this.starts[k + 1] = start + count;
    this.indices = withRoom(this.indices, start + count);
    this.values = withRoom(this.values, start + count);
    this.imaginary &&= withRoom(this.imaginary, start + count);
    for (let q = 0; q < count; q++) {
      const i = rows[q];
      this.indices[start + q] = i;
      this.values[start + q] = a * re[i] - b * im[i];
      if (this.imaginary) this.imaginary[start + q] = a * im[i] + b * re[i];
    }
    this.cursor[k] = start;
    this.nextInRow[k] = this.firstInRow[k];
    for (let j = k; j >= 0; ) {
      const following = this.nextInRow[j];
      if (++this.cursor[j] < this.starts[j + 1]) {
        const row = this.indices[this.cursor[j]];
        this.nextInRow[j] = this.firstInRow[row];
        this.firstInRow[row] = j;
      }
      j = following;
    }
  }

  finish(): AnySparse {
    const { starts, A } = this;
    const size = starts[A.columns];
    const pattern = { starts, indices: this.indices.slice(0, size) };
    return new SparseMatrix(A.rows, A.columns, pattern, this.values.slice(0, size), this.imaginary?.slice(0, size));
  }
}
