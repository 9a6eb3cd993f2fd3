// All scaling is by powers of two, which changes no digit.
import { exponentOf, timesPowerOfTwo } from "../floats.ts";
import { assign, type Block, zeros } from "./block.ts";
import { largestEntry } from "./norms.ts";
import { kernel, scoped } from "./workspace.ts";

/** Multiplies A by 2^exponent. */
export function scaleByPowerOfTwo(A: Block, exponent: number): Block {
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
export function bringIntoRange(A: Block, reach = 400): number {
  const exponent = exponentOf(largestEntry(A));
  const excess = exponent - Math.max(-reach, Math.min(reach, exponent));
  scaleByPowerOfTwo(A, -excess);
  return excess;
}

/** Entry (i, j) is to be divided by 2^(rows[i] + columns[j]). */
export interface Scaling {
  rows: Int32Array;
  columns: Int32Array;
}

export function applyScaling(A: Block, { rows, columns }: Scaling): void {
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0; i < A.rows; i++) A.set(i, j, timesPowerOfTwo(A.get(i, j), -rows[i] - columns[j]));
  }
}

/** The exponent of each row's largest entry. The columns of A must be contiguous. */
export function rowExponents(A: Block): Int32Array {
  return scoped(() => {
    const largest = zeros(A.rows);
    for (let j = 0; j < A.columns; j++) kernel.raiseToMagnitudes(A.rows, A.at(0, j), largest.start);
    return new Int32Array(A.rows).map((_, i) => exponentOf(largest.get(i)));
  });
}

/** The exponent of each column's largest entry, once the rows are divided by 2^rows[i]. */
export function columnExponents(A: Block, rows?: Int32Array): Int32Array {
  return new Int32Array(A.columns).map((_, j) => {
    if (!rows) return exponentOf(largestEntry(A.column(j)));
    let largest = -Infinity;
    for (let i = 0; i < A.rows; i++)
      if (A.get(i, j) !== 0) largest = Math.max(largest, exponentOf(A.get(i, j)) - rows[i]);
    return largest === -Infinity ? 0 : largest;
  });
}

/** Whether the exponents are alike, and far from overflow and underflow. */
export function areEven(exponents: Int32Array): boolean {
  let [least, most] = [Infinity, -Infinity];
  for (const exponent of exponents) {
    if (exponent < least) least = exponent;
    if (exponent > most) most = exponent;
  }
  return most - least <= 8 && least > -400 && most < 400;
}

export function isEvenlyScaled(A: Block): boolean {
  return areEven(rowExponents(A)) && areEven(columnExponents(A));
}

/** A scaling that brings the largest entry of each row and column near 1, or none if they are even already. */
export function equilibration(A: Block): Scaling | undefined {
  if (isEvenlyScaled(A)) return undefined;
  const rows = rowExponents(A);
  return { rows, columns: columnExponents(A, rows) };
}

/** B = 2^−after · f(2^−before · B) for a linear f and diagonal scalings. Each column is kept in range on the way. */
export function betweenScalings(B: Block, before: Int32Array, after: Int32Array, f: () => void): void {
  const columns = columnExponents(B, before);
  applyScaling(B, { rows: before, columns });
  f();
  applyScaling(B, { rows: after, columns: columns.map((exponent) => -exponent) });
}
