import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkCount, hypot, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { formatScalar, type Scalar } from "./scalar.ts";

/** Each column costs four bytes even when it is empty, and a longer vector would not fit in a list. */
export const MOST_LINES = 2 ** 27;
/** Keeps every place in the storage within a 32-bit integer, even in a complex matrix that is written out as real. */
const MOST_ENTRIES = 2 ** 28;
const ENTRIES_SHOWN = 8;

/** Where a matrix has entries. Those of column j are `starts[j]` up to `starts[j + 1]`. */
export interface Pattern {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
}

/**
 * A sparse matrix, real or complex, which stores only the entries that were given, column by column (the CSC format).
 * Make one with `sparse`, `fromDense`, `diagonals`, `fromRule` or `identity`. No function changes a matrix, and
 * matrices share their arrays, so do not write to those.
 * @example
 * import { sparse } from "tcllib-ts/math-sparse";
 * const A = sparse(2, 3, [[0, 0, 4], [1, 2, -1]]);
 * console.log(A.rows, A.columns, A.nonzeros); // => 2 3 2
 */
export class SparseMatrix<T extends Scalar = number> {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** Where each column's entries start in `indices` and `values`, and last, where they all end. */
  readonly starts: Int32Array;
  /** The row of each stored entry, ascending within a column. */
  readonly indices: Int32Array;
  /** The stored entries, or their real parts. A zero that was given keeps its place, so that patterns stay fixed. */
  readonly values: Float64Array;
  /** The imaginary parts of the stored entries; `undefined` in a real matrix. */
  readonly imaginary: Float64Array | undefined;
  /** Tells TypeScript the kind of entry. It has no value at run time. */
  declare readonly kind?: T;

  /** @internal */
  constructor(rows: number, columns: number, pattern: Pattern, values: Float64Array, imaginary?: Float64Array) {
    this.rows = rows;
    this.columns = columns;
    this.starts = pattern.starts;
    this.indices = pattern.indices;
    this.values = values;
    this.imaginary = imaginary;
  }

  /** The number of entries that are not zero. */
  get nonzeros(): number {
    let count = 0;
    for (let p = 0; p < this.values.length; p++) if (!isZeroAt(this, p)) count++;
    return count;
  }

  /** The shape and the first few entries, as `console.log` shows them. */
  toString(): string {
    const count = this.nonzeros;
    const kind = this.imaginary ? "complex " : "";
    const lines = [`SparseMatrix ${this.rows}×${this.columns}, ${count} ${kind}nonzero${count === 1 ? "" : "s"}`];
    for (let p = 0, j = 0; p < this.values.length && lines.length <= ENTRIES_SHOWN; p++) {
      while (this.starts[j + 1] <= p) j++;
      if (!isZeroAt(this, p)) lines.push(`  (${this.indices[p]}, ${j})  ${formatScalar(entryAt(this, p))}`);
    }
    if (count > ENTRIES_SHOWN) lines.push(`  … ${count - ENTRIES_SHOWN} more`);
    return lines.join("\n");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

export type AnySparse = SparseMatrix<Scalar>;

/** The same pattern with other values. */
export function withValues(A: AnySparse, values: Float64Array, imaginary?: Float64Array): AnySparse {
  return new SparseMatrix(A.rows, A.columns, A, values, imaginary);
}

/** Stored entry number p. */
export function entryAt(A: AnySparse, p: number): Scalar {
  return A.imaginary ? { re: A.values[p] + 0, im: A.imaginary[p] + 0 } : A.values[p] + 0;
}

export function isZeroAt(A: AnySparse, p: number): boolean {
  return A.values[p] === 0 && (!A.imaginary || A.imaginary[p] === 0);
}

/** The magnitude of each stored entry. */
export function magnitudesOf({ values, imaginary }: AnySparse): Float64Array {
  const sizes = new Float64Array(values.length);
  for (let p = 0; p < sizes.length; p++) sizes[p] = imaginary ? hypot(values[p], imaginary[p]) : Math.abs(values[p]);
  return sizes;
}

/** Where entry (i, j) is stored, or −1. */
export function placeOf({ starts, indices }: Pattern, i: number, j: number): number {
  let low = starts[j];
  let high = starts[j + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (indices[middle] === i) return middle;
    if (indices[middle] < i) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

export function valueAt(A: AnySparse, i: number, j: number): Scalar {
  const p = placeOf(A, i, j);
  return p >= 0 ? entryAt(A, p) : A.imaginary ? { re: 0, im: 0 } : 0;
}

export function checkSparse(caller: string, A: AnySparse, name = "the matrix"): void {
  if (A instanceof SparseMatrix) return;
  throw wrongType(caller, name, A, `a sparse matrix${Array.isArray(A) ? " (convert it with fromDense)" : ""}`);
}

export function checkSquare(caller: string, A: AnySparse, name = "the matrix"): void {
  checkSparse(caller, A, name);
  if (A.rows === A.columns) return;
  throw new LinearAlgebraError(caller, "shape", `${name} is ${A.rows}×${A.columns}, but must be square`);
}

export function checkFinite(caller: string, A: AnySparse, name = "the matrix"): void {
  const { values, imaginary } = A;
  for (let p = 0; p < values.length; p++) {
    if (Number.isFinite(values[p]) && (!imaginary || Number.isFinite(imaginary[p]))) continue;
    const place = `row ${A.indices[p]}, column ${A.starts.findIndex((start) => start > p) - 1}`;
    const cause = `the entry at ${place} of ${name} is ${formatScalar(entryAt(A, p))}, not a finite number`;
    throw new LinearAlgebraError(caller, "not-finite", cause);
  }
}

export function checkShape(caller: string, rows: number, columns: number): void {
  checkCount(caller, rows, "the number of rows");
  checkCount(caller, columns, "the number of columns");
  if (Math.max(rows, columns) <= MOST_LINES) return;
  const cause = `a matrix of ${rows}×${columns} is too large: the limit is ${MOST_LINES} rows and as many columns`;
  throw new LinearAlgebraError(caller, "too-large", cause);
}

export function checkEntryCount(caller: string, count: number): void {
  if (count <= MOST_ENTRIES) return;
  const cause = `the result would have ${count} entries or more, but a sparse matrix holds ${MOST_ENTRIES}`;
  throw new LinearAlgebraError(caller, "too-large", cause);
}

export function shapeMismatch(caller: string, A: AnySparse, B: AnySparse, need: string): LinearAlgebraError {
  const cause = `got a ${A.rows}×${A.columns} matrix and a ${B.rows}×${B.columns} matrix, but ${need}`;
  return new LinearAlgebraError(caller, "shape", cause);
}
