import { isSafeSquare, lengthOf } from "../floats.ts";
import type { Block } from "./block.ts";
import { kernel } from "./workspace.ts";

export function dot(x: Block, y: Block): number {
  return kernel.dot(x.rows, x.start, x.down, y.start, y.down);
}

/** Y += alpha·X, for vectors or matrices. */
export function addMultiple(Y: Block, alpha: number, X: Block): void {
  for (let j = 0; j < Y.columns; j++) kernel.axpy(Y.rows, alpha, X.at(0, j), X.down, Y.at(0, j), Y.down);
}

export function divide(x: Block, divisor: number): void {
  kernel.divide(x.rows, x.start, x.down, divisor);
}

export function swap(x: Block, y: Block): void {
  kernel.swap(x.rows, x.start, x.down, y.start, y.down);
}

export function swapEntries(list: { [index: number]: number }, i: number, j: number): void {
  const kept = list[i];
  list[i] = list[j];
  list[j] = kept;
}

/** Columns (j, k) become (c·j + s·k, c·k − s·j). */
export function rotateColumns(A: Block, j: number, k: number, c: number, s: number): void {
  kernel.rotate(A.rows, A.at(0, j), A.down, A.at(0, k), A.down, c, s);
}

export function reverseColumns(A: Block): void {
  for (let j = 0, k = A.columns - 1; j < k; j++, k--) swap(A.column(j), A.column(k));
}

export function largestAt(x: Block): number {
  return kernel.largestAt(x.rows, x.start, x.down);
}

/** Fills `entries` from the start of x. */
export function readInto(entries: Float64Array, x: Block): Float64Array {
  for (let i = 0; i < entries.length; i++) entries[i] = x.get(i);
  return entries;
}

export function entriesOf(x: Block): Float64Array {
  return readInto(new Float64Array(x.rows), x);
}

export function length(x: Block): number {
  const sum = dot(x, x);
  if (isSafeSquare(sum)) return Math.sqrt(sum);
  return sum === 0 && kernel.largestMagnitude(x.rows, x.start, x.down) === 0 ? 0 : lengthOf(entriesOf(x));
}

export function frobeniusNorm(A: Block): number {
  return lengthOf(Array.from({ length: A.columns }, (_, j) => length(A.column(j))));
}

/** Like {@link largestAt}, but of entries that are equal but for rounding, the first. */
export function leadingAt(x: Block): number {
  const nearly = Math.abs(x.get(largestAt(x))) * (1 - 1e-12);
  let at = 0;
  while (Math.abs(x.get(at)) < nearly) at++;
  return at;
}

/** Negates each column whose largest entry is negative, which settles the sign of a vector that has a free one. */
export function withPositiveLeads(A: Block): Block {
  for (let j = 0; j < A.columns; j++) if (A.get(leadingAt(A.column(j)), j) < 0) divide(A.column(j), -1);
  return A;
}
