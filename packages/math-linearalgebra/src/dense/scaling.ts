// All scaling is by powers of two, which changes no digit.
import { exponentOf, timesPowerOfTwo } from "../floats.ts";
import { type Block, zeros } from "./block.ts";
import { assign, type Dense, magnitudes, planesOf } from "./complex/block.ts";
import { largestEntry } from "./norms.ts";
import { kernel, scoped } from "./workspace.ts";

/** Multiplies A by 2^exponent. */
export function scaleByPowerOfTwo<M extends Dense>(A: M, exponent: number): M {
  for (let left = exponent; left !== 0; ) {
    const step = Math.max(-1000, Math.min(1000, left));
    assign(A, A, timesPowerOfTwo(1, step));
    left -= step;
  }
  return A;
}

/**
 * Divides A by the least power of two that brings its largest entry within 2^±reach, and returns the exponent.
 * By default, products of two entries are then safe, and small entries have kept as much room as they can.
 */
export function bringIntoRange(A: Dense, reach = 400): number {
  const exponent = exponentOf(largestEntry(A));
  const excess = exponent - Math.max(-reach, Math.min(reach, exponent));
  scaleByPowerOfTwo(A, -excess);
  return excess;
}

/** f(B) for a linear f, on a B that leaves room for sums and for the digits of differences. Overwrites B. */
export function withRoom(B: Dense, f: (B: Dense) => Dense): Dense {
  const exponent = bringIntoRange(B, 900);
  return scaleByPowerOfTwo(f(B), exponent);
}

/** Entry (i, j) is to be divided by 2^(rows[i] + columns[j]). */
export interface Scaling {
  rows: Int32Array;
  columns: Int32Array;
}

export function applyScaling<M extends Dense>(A: M, { rows, columns }: Scaling): M {
  for (const plane of planesOf(A)) {
    for (let j = 0; j < A.columns; j++) {
      for (let i = 0; i < A.rows; i++) plane.set(i, j, timesPowerOfTwo(plane.get(i, j), -rows[i] - columns[j]));
    }
  }
  return A;
}

/** Divides row i by 2^rows[i]. */
export function scaleRows<M extends Dense>(A: M, rows: Int32Array): M {
  return applyScaling(A, { rows, columns: new Int32Array(A.columns) });
}

/** Brings the largest entry of each column near 1, and returns the exponents that it took out. */
export function evenOutColumns(A: Dense): Int32Array {
  const columns = columnExponents(A);
  for (let j = 0; j < A.columns; j++) scaleByPowerOfTwo(A.column(j), -columns[j]);
  return columns;
}

export function opposite(exponents: Int32Array): Int32Array {
  return exponents.map((exponent) => -exponent);
}

/** The largest entry of each row. The columns of A must be contiguous. */
function largestInRows(A: Dense): Block {
  const largest = zeros(A.rows);
  for (const plane of planesOf(A)) {
    for (let j = 0; j < A.columns; j++) kernel.raiseToMagnitudes(A.rows, plane.at(0, j), largest.start);
  }
  return largest;
}

/** The exponent of each row's largest entry. The columns of A must be contiguous. */
export function rowExponents(A: Dense): Int32Array {
  return scoped(() => {
    const largest = largestInRows(A);
    const exponents = new Int32Array(A.rows);
    for (let i = 0; i < A.rows; i++) exponents[i] = exponentOf(largest.get(i));
    return exponents;
  });
}

/** The exponent of each column's largest entry, once the rows are divided by 2^rows[i]. */
export function columnExponents(A: Dense, rows?: Int32Array): Int32Array {
  if (!rows) return new Int32Array(A.columns).map((_, j) => exponentOf(largestEntry(A.column(j))));
  return scoped(() => {
    const sizes = magnitudes(A);
    return new Int32Array(A.columns).map((_, j) => {
      let largest = -Infinity;
      for (let i = 0; i < A.rows; i++)
        if (sizes.get(i, j) !== 0) largest = Math.max(largest, exponentOf(sizes.get(i, j)) - rows[i]);
      return largest === -Infinity ? 0 : largest;
    });
  });
}

/** Sizes within this many powers of two count as alike. */
const ALIKE = 8;

/** Whether some rows, or some columns, are far smaller than others without being zero. */
export function isGraded(A: Dense): boolean {
  const small = timesPowerOfTwo(largestEntry(A), -ALIKE - 1);
  for (let j = 0; j < A.columns; j++) {
    const size = largestEntry(A.column(j));
    if (size > 0 && size < small) return true;
  }
  return scoped(() => {
    const sizes = largestInRows(A);
    for (let i = 0; i < A.rows; i++) if (sizes.get(i) > 0 && sizes.get(i) < small) return true;
    return false;
  });
}

function rangeOf(exponents: Int32Array): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let k = 0; k < exponents.length; k++) {
    const exponent = exponents[k];
    if (exponent < least) least = exponent;
    if (exponent > most) most = exponent;
  }
  return [least, most];
}

/** Whether two scalings, or one and none, differ by little more than a common factor. */
export function areAlike(a: Scaling, b?: Scaling): boolean {
  return (["rows", "columns"] as const).every((lines) => {
    const [least, most] = rangeOf(a[lines].map((exponent, k) => exponent - (b?.[lines][k] ?? 0)));
    return most - least <= ALIKE;
  });
}

/** Whether exponents in this range are alike, and far from overflow and underflow. */
function isEvenRange(least: number, most: number): boolean {
  return most - least <= ALIKE && least > -400 && most < 400;
}

export function areEven(exponents: Int32Array): boolean {
  return isEvenRange(...rangeOf(exponents));
}

/** Like {@link areEven}, for the exponents of these sizes. */
function areEvenSizes(sizes: Block): boolean {
  let least = Infinity;
  let most = 0;
  for (let k = 0; k < sizes.rows; k++) {
    const size = sizes.get(k) || 1;
    if (size < least) least = size;
    if (size > most) most = size;
  }
  return isEvenRange(exponentOf(least), exponentOf(most));
}

export function isEvenlyScaled(A: Dense): boolean {
  return scoped(() => {
    // Each column is read for both purposes while it is in the cache.
    const sizes = zeros(A.rows + A.columns);
    for (const plane of planesOf(A)) {
      for (let j = 0, at = A.rows; j < A.columns; j++, at++) {
        kernel.raiseToMagnitudes(A.rows, plane.at(0, j), sizes.start);
        sizes.set(at, 0, Math.max(sizes.get(at), kernel.largestMagnitude(A.rows, plane.at(0, j), 1)));
      }
    }
    return areEvenSizes(sizes.rowRange(0, A.rows)) && areEvenSizes(sizes.rowRange(A.rows));
  });
}

/** A scaling that brings the largest entry of each row and column near 1, or none if they are even already. */
export function equilibration(A: Dense): Scaling | undefined {
  if (isEvenlyScaled(A)) return undefined;
  const rows = rowExponents(A);
  return { rows, columns: columnExponents(A, rows) };
}

/** B = 2^−after · f(2^−before · B) for a linear f and diagonal scalings. Each column is kept in range on the way. */
export function betweenScalings(B: Dense, before: Int32Array, after: Int32Array, f: () => void): void {
  const columns = columnExponents(B, before);
  applyScaling(B, { rows: before, columns });
  f();
  applyScaling(B, { rows: after, columns: opposite(columns) });
}
