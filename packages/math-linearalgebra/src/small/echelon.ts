// The counterparts of src/dense/echelon.ts. They answer only where the units of rows and columns cannot matter.
import { EPSILON } from "../floats.ts";
import { isGraded } from "./guards.ts";
import { rowsOf, type Small } from "./lists.ts";

/** A pivot this far above zero, beside the largest entry, is one in any units. */
const CLEAR_PIVOT = 1e-4;
/** Columns of length 1 that span this volume are independent beyond doubt. */
const CLEAR_VOLUME = 1e-6;

/** Divides row k by its entry in column j, and takes multiples of it off the other rows. */
function pivotOn(entries: number[], rows: number, k: number, j: number): void {
  const pivots = j * rows;
  for (let column = pivots + rows; column < entries.length; column += rows) {
    const quotient = entries[column + k] / entries[pivots + k] + 0;
    for (let i = 0; i < rows; i++) entries[column + i] -= entries[pivots + i] * quotient;
    entries[column + k] = quotient;
  }
  for (let i = 0; i < rows; i++) entries[pivots + i] = i === k ? 1 : 0;
}

/** The reduced row echelon form. Overwrites A. */
export function smallEchelonForm(A: Small): number[][] | undefined {
  const { rows, columns, entries } = A;
  let least = Infinity;
  let largest = 0;
  for (let k = 0; k < entries.length; k++) {
    entries[k] += 0;
    const size = Math.abs(entries[k]);
    if (size > largest) largest = size;
    if (size < least && size > 0) least = size;
  }
  for (let j = 0, rank = 0; j < columns && rank < rows; j++) {
    const column = j * rows;
    let best = rank;
    for (let i = rank + 1; i < rows; i++)
      if (Math.abs(entries[column + i]) > Math.abs(entries[column + best])) best = i;
    let weight = 1;
    for (let i = 0; i < rank; i++) weight += Math.abs(entries[column + i]);
    const share = Math.abs(entries[column + best]) / (largest * weight);
    if (share < CLEAR_PIVOT) {
      if (share > rows * EPSILON || largest > 256 * least) return undefined;
      entries.fill(0, column + rank, column + rows);
      continue;
    }
    for (let at = column; at < entries.length; at += rows) {
      const entry = entries[at + best];
      if (Math.abs(entry) > 64 * largest) return undefined;
      entries[at + best] = entries[at + rank];
      entries[at + rank] = entry;
    }
    pivotOn(entries, rows, rank++, j);
  }
  return rowsOf(A);
}

function dotAt(entries: number[], x: number, y: number, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += entries[x + i] * entries[y + i];
  return sum;
}

/** Orthonormal columns in place of independent ones. Overwrites A. */
export function smallOrthonormal(A: Small): Small | undefined {
  const { rows, columns, entries } = A;
  if (columns > rows || isGraded(A)) return undefined;
  let volume = 1;
  for (let x = 0; x < entries.length; x += rows) {
    const before = Math.sqrt(dotAt(entries, x, x, rows));
    // The second pass removes the rounding errors of the first.
    for (let pass = 0; pass < 2; pass++) {
      for (let q = 0; q < x; q += rows) {
        const weight = dotAt(entries, q, x, rows);
        for (let i = 0; i < rows; i++) entries[x + i] -= weight * entries[q + i];
      }
    }
    const length = Math.sqrt(dotAt(entries, x, x, rows));
    volume *= length / before;
    if (!(volume > CLEAR_VOLUME)) return undefined;
    for (let i = 0; i < rows; i++) entries[x + i] = entries[x + i] / length + 0;
  }
  return A;
}
