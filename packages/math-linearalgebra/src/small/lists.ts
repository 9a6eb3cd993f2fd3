// Small matrices lie in the kernel's memory column after column, without gaps, and need no Block.
import { cells, reserve } from "../dense/workspace.ts";
import type { Matrix } from "../types.ts";

/** Within these sizes of the largest entry, no step of a small decomposition can overflow or lose digits. */
const LEAST = 1e-60;
const MOST = 1e60;

/** Where the entries of A, or of its transpose, have been put; −1 if one is no number, or their scale is extreme. */
export function load(A: Matrix, rows: number, columns: number, isTransposed = false): number {
  const start = reserve(rows * columns);
  const target = cells;
  const down = isTransposed ? columns : 1;
  const along = isTransposed ? 1 : rows;
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    const row = A[i];
    for (let j = 0; j < columns; j++) {
      const entry = row[j];
      if (typeof entry !== "number") return -1;
      sum += Math.abs(entry);
      target[start + i * down + j * along] = entry;
    }
  }
  return sum > LEAST && sum < MOST ? start : -1;
}

/** Gives triangles that differ by rounding their mean. False if they differ by more. */
export function symmetrize(start: number, n: number): boolean {
  const entries = cells;
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      const lower = entries[start + i + j * n];
      const difference = entries[start + j + i * n] - lower;
      if (difference === 0) continue;
      const diagonal = Math.sqrt(Math.abs(entries[start + i + i * n] * entries[start + j + j * n]));
      if (Math.abs(difference) > 1e-10 * Math.max(Math.abs(lower), diagonal)) return false;
      entries[start + i + j * n] = entries[start + j + i * n] = lower + difference / 2;
    }
  }
  return true;
}

export function listAt(start: number, length: number, step = 1): number[] {
  const source = cells;
  const list = new Array<number>(length);
  // Adding zero turns −0 into 0.
  for (let i = 0; i < length; i++) list[i] = source[start + i * step] + 0;
  return list;
}

export function matrixAt(start: number, rows: number, columns: number, along = rows): number[][] {
  const matrix = new Array<number[]>(rows);
  for (let i = 0; i < rows; i++) matrix[i] = listAt(start + i, columns, along);
  return matrix;
}
