// What sends a small matrix the careful way. Each test errs on that side of its counterpart in src/dense.
import { cells } from "../dense/workspace.ts";
import type { Small } from "./lists.ts";

function areUneven(entries: number[], lines: number, across: number, length: number, along: number): boolean {
  let least = Infinity;
  let most = 0;
  for (let k = 0; k < lines; k++) {
    let largest = 0;
    for (let l = 0; l < length; l++) {
      const size = Math.abs(entries[k * across + l * along]);
      if (size > largest) largest = size;
    }
    if (largest > 0 && largest < least) least = largest;
    if (largest > most) most = largest;
  }
  return most > 256 * least;
}

/** Whether the largest entries of the rows, or of the columns, differ widely. */
export function isGraded({ rows, columns, entries }: Small): boolean {
  return areUneven(entries, rows, 1, columns, rows) || areUneven(entries, columns, rows, rows, 1);
}

/** Whether the matrix has so few entries that it may be bidiagonal. */
export function isThin({ rows, columns, entries }: Small): boolean {
  let count = 0;
  for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) count++;
  return count < rows + columns;
}

/** Whether some of the values in the kernel's memory have few digits if they are accurate only beside the largest. */
export function hasSmallValues(start: number, count: number): boolean {
  let least = Infinity;
  let most = 0;
  for (let k = 0; k < count; k++) {
    const size = Math.abs(cells[start + k]);
    if (size < least) least = size;
    if (size > most) most = size;
  }
  return least < 2e-4 * most;
}

/** Gives triangles in the kernel's memory that differ by rounding their mean. False if they differ by more. */
export function symmetrize(start: number, n: number): boolean {
  const entries = cells;
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      const lower = entries[start + i + j * n];
      const upper = entries[start + j + i * n];
      if (upper === lower) continue;
      const diagonal = Math.sqrt(Math.abs(entries[start + i + i * n] * entries[start + j + j * n]));
      if (Math.abs(upper - lower) > 1e-11 * Math.max(Math.abs(lower), diagonal)) return false;
      entries[start + i + j * n] = entries[start + j + i * n] = upper / 2 + lower / 2;
    }
  }
  return true;
}

export function isSymmetric({ rows, entries }: Small): boolean {
  for (let j = 1; j < rows; j++) {
    for (let i = 0; i < j; i++) if (entries[i + j * rows] !== entries[j + i * rows]) return false;
  }
  return true;
}

function isBare(entries: number[], start: number, step: number, first: number, end: number, own: number): boolean {
  for (let l = first; l < end; l++) if (l !== own && entries[start + l * step] !== 0) return false;
  return true;
}

/** Whether only a reordering would show that a diagonal entry is an eigenvalue. The careful way returns it exactly. */
export function hidesEigenvalue({ rows: n, entries }: Small): boolean {
  let first = 0;
  let end = n;
  while (end - first > 1) {
    if (isBare(entries, end - 1, n, first, end, end - 1)) end--;
    else if (isBare(entries, first * n, 1, first, end, first)) first++;
    else break;
  }
  for (let k = first; k < end && end - first > 1; k++) {
    if (isBare(entries, k, n, first, end, k) || isBare(entries, k * n, 1, first, end, k)) return true;
  }
  return false;
}
