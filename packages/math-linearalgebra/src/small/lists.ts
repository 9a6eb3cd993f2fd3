// This folder decomposes small matrices in one call of the kernel, or none. They lie column after column, without gaps.
// Whatever is not plainly harmless (a bad or complex entry, extreme scale, grading) gives undefined, and takes the
// careful way of src/dense, which has the same conventions and makes all the errors.
import { startsWithObject } from "../check.ts";
import { cells, reserve } from "../dense/workspace.ts";
import type { AnyMatrix } from "../types.ts";

/** Within these sizes, no step of a small decomposition can overflow or lose digits. */
const LEAST = 1e-60;
const MOST = 1e60;
/** Beyond this, the time saved would not pay for decomposing again when a verb is called. */
const MOST_ENTRIES = 12 * 12;

/** A private copy of a small real matrix. */
export interface Small {
  rows: number;
  columns: number;
  /** Column after column. */
  entries: number[];
}

export function readSmall(A: AnyMatrix, mostEntries = MOST_ENTRIES): Small | undefined {
  const rows = A.length;
  const columns = rows > 0 ? A[0].length : 0;
  if (rows * columns > mostEntries) return undefined;
  if (columns === 0 || startsWithObject(A[0])) return undefined;
  const entries = new Array<number>(rows * columns);
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    const row = A[i];
    for (let j = 0; j < columns; j++) {
      const entry = row[j];
      if (typeof entry !== "number") return undefined;
      sum += Math.abs(entry);
      entries[i + j * rows] = entry;
    }
  }
  return sum > LEAST && sum < MOST ? { rows, columns, entries } : undefined;
}

export function rowsOf({ rows, columns, entries }: Small): number[][] {
  const A = new Array<number[]>(rows);
  for (let i = 0; i < rows; i++) {
    A[i] = new Array<number>(columns);
    for (let j = 0; j < columns; j++) A[i][j] = entries[i + j * rows];
  }
  return A;
}

/** Puts the matrix in the kernel's memory, with `extra` free cells after it, and returns where it starts. */
export function load({ entries }: Small, extra: number): number {
  const start = reserve(entries.length + extra);
  const target = cells;
  for (let k = 0; k < entries.length; k++) target[start + k] = entries[k];
  return start;
}

export function transposed({ rows, columns, entries }: Small): Small {
  const turned = new Array<number>(entries.length);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) turned[j + i * columns] = entries[i + j * rows];
  return { rows: columns, columns: rows, entries: turned };
}

/** Literals are made several times faster than lists of a variable length. Adding zero turns −0 into 0. */
export function listAt(start: number, length: number, step = 1): number[] {
  const source = cells;
  if (length === 2) return [source[start] + 0, source[start + step] + 0];
  if (length === 3) return [source[start] + 0, source[start + step] + 0, source[start + 2 * step] + 0];
  const list = new Array<number>(length);
  for (let i = 0; i < length; i++) list[i] = source[start + i * step] + 0;
  return list;
}

export function matrixAt(start: number, rows: number, columns: number, along = rows): number[][] {
  if (rows === 2) return [listAt(start, columns, along), listAt(start + 1, columns, along)];
  const matrix = new Array<number[]>(rows);
  for (let i = 0; i < rows; i++) matrix[i] = listAt(start + i, columns, along);
  return matrix;
}
