// These check only the rows that they touch, so that a loop over a large matrix stays fast.
import {
  badEntry,
  checkIndex,
  checkIsList,
  checkNumber,
  checkRow,
  checkVector,
  columnsOf,
  isMatrix,
} from "../check.ts";
import type { Matrix, Vector } from "../types.ts";
import { checkChangeable, checkLength, ownRows, spanOf } from "./in-place.ts";

function rowAt<Row extends Vector>(caller: string, matrix: readonly Row[], row: number): Row {
  checkIsList(caller, matrix);
  checkIndex(caller, row, matrix.length, "row");
  checkRow(caller, matrix, row);
  return matrix[row];
}

function entryAt(caller: string, matrix: Matrix, i: number, j: number): number {
  const entry = matrix[i][j];
  if (typeof entry !== "number") throw badEntry(caller, "the matrix", entry, i, j);
  return entry;
}

/** Tcl takes a vector for a matrix of one column. */
function checkVectorIndex(caller: string, vector: Vector, index: number, col: number): void {
  if (!Array.isArray(vector)) checkVector(caller, vector);
  checkIndex(caller, index, vector.length, "index");
  checkIndex(caller, col, 1, "column");
}

/** A copy of a row, or of its columns `imin` to `imax` inclusive. */
export function getrow(matrix: Matrix, row: number, imin = 0, imax?: number): number[] {
  const count = spanOf("getrow", imin, imax, rowAt("getrow", matrix, row).length, "column");
  const values: number[] = [];
  for (let k = 0; k < count; k++) values.push(entryAt("getrow", matrix, row, imin + k));
  return values;
}

/** A copy of a column, or of its rows `imin` to `imax` inclusive. */
export function getcol(matrix: Matrix, col: number, imin = 0, imax?: number): number[] {
  checkIndex("getcol", col, columnsOf("getcol", matrix), "column");
  const count = spanOf("getcol", imin, imax, matrix.length, "row");
  const values: number[] = [];
  for (let k = 0; k < count; k++) values.push(entryAt("getcol", matrix, imin + k, col));
  return values;
}

/** An entry of a matrix. */
export function getelem(matrix: Matrix, row: number, col: number): number;
/** An entry of a vector. */
export function getelem(vector: Vector, index: number): number;
export function getelem(mv: Matrix | Vector, row: number, col?: number): number {
  if (isMatrix(mv)) {
    checkIndex("getelem", col as number, rowAt("getelem", mv, row).length, "column");
    return entryAt("getelem", mv, row, col as number);
  }
  checkVectorIndex("getelem", mv, row, col ?? 0);
  if (typeof mv[row] !== "number") throw badEntry("getelem", "the vector", mv[row], row);
  return mv[row];
}

/** Overwrites a row, or its columns `imin` to `imax` inclusive, in place. Returns the matrix. */
export function setrow(matrix: number[][], row: number, newvalues: Vector, imin = 0, imax?: number): number[][] {
  const count = spanOf("setrow", imin, imax, rowAt("setrow", matrix, row).length, "column");
  checkLength("setrow", newvalues, count, "the list of new values");
  checkChangeable("setrow", matrix[row]);
  for (const [k, value] of [...newvalues].entries()) matrix[row][imin + k] = value;
  return matrix;
}

/** Overwrites a column, or its rows `imin` to `imax` inclusive, in place. Returns the matrix. */
export function setcol(matrix: number[][], col: number, newvalues: Vector, imin = 0, imax?: number): number[][] {
  checkIndex("setcol", col, columnsOf("setcol", matrix), "column");
  checkLength("setcol", newvalues, spanOf("setcol", imin, imax, matrix.length, "row"), "the list of new values");
  ownRows("setcol", matrix);
  for (const [k, value] of [...newvalues].entries()) matrix[imin + k][col] = value;
  return matrix;
}

/** Overwrites an entry of a matrix in place. Returns the matrix. */
export function setelem(matrix: number[][], row: number, col: number, newvalue: number): number[][];
/** Overwrites an entry of a vector in place. Returns the vector. */
export function setelem(vector: number[], index: number, newvalue: number): number[];
export function setelem(mv: number[][] | number[], row: number, third: number, fourth?: number): number[][] | number[] {
  const hasColumn = fourth !== undefined || isMatrix(mv);
  const [col, value] = hasColumn ? [third, fourth as number] : [0, third];
  if (isMatrix(mv)) checkIndex("setelem", col, rowAt("setelem", mv as number[][], row).length, "column");
  else checkVectorIndex("setelem", mv, row, col);
  checkNumber("setelem", value, "the new value");
  const [list, index] = isMatrix(mv) ? [mv[row] as number[], col] : [mv, row];
  checkChangeable("setelem", list);
  list[index] = value;
  return mv;
}

/** Swaps two rows, or their columns `imin` to `imax` inclusive, in place; in a vector, two entries. Returns its argument. */
export function swaprows<T extends number[][] | number[]>(
  matrix: T,
  irow1: number,
  irow2: number,
  imin = 0,
  imax?: number,
): T {
  if (!isMatrix(matrix)) {
    const vector = matrix as number[];
    for (const index of [irow1, irow2]) checkVectorIndex("swaprows", vector, index, 0);
    checkChangeable("swaprows", vector);
    [vector[irow1], vector[irow2]] = [vector[irow2], vector[irow1]];
    return matrix;
  }
  const [a, b] = [irow1, irow2].map((row) => rowAt("swaprows", matrix as number[][], row));
  const count = spanOf("swaprows", imin, imax, a.length, "column");
  for (const row of [a, b]) checkChangeable("swaprows", row);
  for (let j = imin; j < imin + count; j++) [a[j], b[j]] = [b[j], a[j]];
  return matrix;
}

/** Swaps two columns, or their rows `imin` to `imax` inclusive, in place. Returns the matrix. */
export function swapcols(matrix: number[][], icol1: number, icol2: number, imin = 0, imax?: number): number[][] {
  const columns = columnsOf("swapcols", matrix);
  for (const col of [icol1, icol2]) checkIndex("swapcols", col, columns, "column");
  const count = spanOf("swapcols", imin, imax, matrix.length, "row");
  ownRows("swapcols", matrix);
  for (const row of matrix.slice(imin, imin + count)) [row[icol1], row[icol2]] = [row[icol2], row[icol1]];
  return matrix;
}
