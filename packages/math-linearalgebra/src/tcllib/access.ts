// These check only the rows that they touch, so that a loop over a large matrix stays fast.
import { checkArity } from "../arity.ts";
import {
  badEntry,
  checkIndex,
  checkIsList,
  checkRow,
  checkScalar,
  columnsOf,
  isComplexNumber,
  isList,
  isMatrix,
  wrongType,
} from "../check.ts";
import { copyVector } from "../entries.ts";
import { copyScalar } from "../scalars.ts";
import type { AnyMatrix, AnyVector, EntryOf, Matrix, RealMatrix, RealVector, Scalar, Vector } from "../types.ts";
import {
  type ChangeableMatrix,
  type ChangeableVector,
  checkChangeable,
  checkFits,
  checkLength,
  ownRows,
  spanOf,
} from "./in-place.ts";

function rowAt(caller: string, matrix: AnyMatrix, row: number): Scalar[] {
  checkIsList(caller, matrix);
  checkIndex(caller, row, matrix.length, "row");
  checkRow(caller, matrix, row);
  return matrix[row] as Scalar[];
}

/** A copy of an entry of a matrix, or without a column of a vector. */
function checkedEntry(caller: string, entry: Scalar, i: number, j?: number): Scalar {
  if (typeof entry === "number") return entry;
  if (isComplexNumber(entry)) return copyScalar(entry);
  throw badEntry(caller, j === undefined ? "the vector" : "the matrix", entry, i, j);
}

/** Tcl takes a vector for a matrix of one column. */
function checkVectorIndex(caller: string, vector: AnyVector, index: number, col: number): void {
  if (!isList(vector)) throw wrongType(caller, "the vector", vector, "an array of numbers");
  checkIndex(caller, index, vector.length, "index");
  checkIndex(caller, col, 1, "column");
}

/**
 * A copy of a row of a matrix, or of its columns `imin` to `imax` inclusive.
 * @example
 * import { getrow } from "tcllib-ts/math-linearalgebra";
 * console.log(getrow([[1, 2, 3], [4, 5, 6]], 1), getrow([[1, 2, 3], [4, 5, 6]], 1, 0, 1)); // => [ 4, 5, 6 ] [ 4, 5 ]
 */
export function getrow(matrix: RealMatrix, row: number, imin?: number, imax?: number): number[];
/** The same with complex entries. */
export function getrow<M extends AnyMatrix>(matrix: M, row: number, imin?: number, imax?: number): EntryOf<M>[];
/** The form that callbacks and `ReturnType` see. */
export function getrow(matrix: Matrix, row: number, imin?: number, imax?: number): number[];
export function getrow(matrix: AnyMatrix, row: number, imin = 0, imax?: number): Scalar[] {
  checkArity("getrow", arguments, 4);
  const entries = rowAt("getrow", matrix, row);
  const count = spanOf("getrow", imin, imax, entries.length, "column");
  const values: Scalar[] = [];
  for (let j = imin; j < imin + count; j++) values.push(checkedEntry("getrow", entries[j], row, j));
  return values;
}

/**
 * A copy of a column of a matrix, or of its rows `imin` to `imax` inclusive.
 * @example
 * import { getcol } from "tcllib-ts/math-linearalgebra";
 * console.log(getcol([[1, 2, 3], [4, 5, 6]], 2)); // => [ 3, 6 ]
 */
export function getcol(matrix: RealMatrix, col: number, imin?: number, imax?: number): number[];
/** The same with complex entries. */
export function getcol<M extends AnyMatrix>(matrix: M, col: number, imin?: number, imax?: number): EntryOf<M>[];
/** The form that callbacks and `ReturnType` see. */
export function getcol(matrix: Matrix, col: number, imin?: number, imax?: number): number[];
export function getcol(matrix: AnyMatrix, col: number, imin = 0, imax?: number): Scalar[] {
  checkArity("getcol", arguments, 4);
  checkIndex("getcol", col, columnsOf("getcol", matrix), "column");
  const count = spanOf("getcol", imin, imax, matrix.length, "row");
  const values: Scalar[] = [];
  for (let i = imin; i < imin + count; i++) values.push(checkedEntry("getcol", matrix[i][col], i, col));
  return values;
}

/**
 * One entry of a matrix. An index out of range is an error.
 * @example
 * import { getelem } from "tcllib-ts/math-linearalgebra";
 * console.log(getelem([[1, 2], [3, 4]], 1, 0)); // => 3
 */
export function getelem(matrix: RealMatrix, row: number, col: number): number;
/** The same with complex entries. */
export function getelem<M extends AnyMatrix>(matrix: M, row: number, col: number): EntryOf<M>;
/** One entry of a vector. */
export function getelem(vector: RealVector, index: number): number;
/** The same with complex entries. */
export function getelem<X extends AnyVector>(vector: X, index: number): EntryOf<X>;
/** The form that callbacks and `ReturnType` see. */
export function getelem(vector: Vector, index: number): number;
export function getelem(mv: AnyMatrix | AnyVector, row: number, col?: number): unknown {
  checkArity("getelem", arguments, 3);
  if (isMatrix(mv)) {
    checkIndex("getelem", col as number, rowAt("getelem", mv, row).length, "column");
    return checkedEntry("getelem", mv[row][col as number], row, col);
  }
  checkVectorIndex("getelem", mv, row, col ?? 0);
  return checkedEntry("getelem", mv[row], row);
}

/**
 * Overwrites a row, or its columns `imin` to `imax` inclusive, in place. Returns the matrix.
 * @example
 * import { setrow } from "tcllib-ts/math-linearalgebra";
 * console.log(setrow([[1, 2], [3, 4]], 0, [7, 8])); // => [ [ 7, 8 ], [ 3, 4 ] ]
 */
export function setrow(
  matrix: number[][],
  row: number,
  newvalues: RealVector,
  imin?: number,
  imax?: number,
): number[][];
/** The same with complex entries or typed arrays. */
export function setrow<M extends ChangeableMatrix>(
  matrix: M,
  row: number,
  newvalues: AnyVector,
  imin?: number,
  imax?: number,
): M;
/** The form that callbacks and `ReturnType` see. */
export function setrow(matrix: number[][], row: number, newvalues: Vector, imin?: number, imax?: number): number[][];
export function setrow(
  matrix: ChangeableMatrix,
  row: number,
  newvalues: AnyVector,
  imin = 0,
  imax?: number,
): ChangeableMatrix {
  checkArity("setrow", arguments, 5);
  const entries = rowAt("setrow", matrix, row);
  checkLength("setrow", newvalues, spanOf("setrow", imin, imax, entries.length, "column"), "the list of new values");
  checkChangeable("setrow", entries);
  const values = copyVector(newvalues);
  for (let k = 0; k < values.length; k++) checkFits("setrow", entries, values[k]);
  for (let k = 0; k < values.length; k++) entries[imin + k] = values[k];
  return matrix;
}

/**
 * Overwrites a column, or its rows `imin` to `imax` inclusive, in place. Returns the matrix.
 * @example
 * import { setcol } from "tcllib-ts/math-linearalgebra";
 * console.log(setcol([[1, 2], [3, 4]], 0, [7, 8])); // => [ [ 7, 2 ], [ 8, 4 ] ]
 */
export function setcol(
  matrix: number[][],
  col: number,
  newvalues: RealVector,
  imin?: number,
  imax?: number,
): number[][];
/** The same with complex entries or typed arrays. */
export function setcol<M extends ChangeableMatrix>(
  matrix: M,
  col: number,
  newvalues: AnyVector,
  imin?: number,
  imax?: number,
): M;
/** The form that callbacks and `ReturnType` see. */
export function setcol(matrix: number[][], col: number, newvalues: Vector, imin?: number, imax?: number): number[][];
export function setcol(
  matrix: ChangeableMatrix,
  col: number,
  newvalues: AnyVector,
  imin = 0,
  imax?: number,
): ChangeableMatrix {
  checkArity("setcol", arguments, 5);
  checkIndex("setcol", col, columnsOf("setcol", matrix), "column");
  checkLength("setcol", newvalues, spanOf("setcol", imin, imax, matrix.length, "row"), "the list of new values");
  const values = copyVector(newvalues);
  for (let k = 0; k < values.length; k++) checkFits("setcol", matrix[imin + k], values[k]);
  ownRows("setcol", matrix);
  for (let k = 0; k < values.length; k++) matrix[imin + k][col] = values[k];
  return matrix;
}

/**
 * Overwrites one entry of a matrix in place. Returns the matrix.
 * @example
 * import { setelem } from "tcllib-ts/math-linearalgebra";
 * console.log(setelem([[1, 2], [3, 4]], 1, 0, 7)); // => [ [ 1, 2 ], [ 7, 4 ] ]
 */
export function setelem(matrix: number[][], row: number, col: number, newvalue: number): number[][];
/** The same with complex entries or typed arrays. */
export function setelem<M extends ChangeableMatrix>(matrix: M, row: number, col: number, newvalue: Scalar): M;
/** Overwrites one entry of a vector in place. Returns the vector. */
export function setelem(vector: number[], index: number, newvalue: number): number[];
/** The same with complex entries or typed arrays. */
export function setelem<X extends ChangeableVector>(vector: X, index: number, newvalue: Scalar): X;
/** The form that callbacks and `ReturnType` see. */
export function setelem(vector: number[], index: number, newvalue: number): number[];
export function setelem(mv: AnyMatrix | AnyVector, row: number, third: Scalar, fourth?: Scalar): unknown {
  checkArity("setelem", arguments, 4);
  const hasColumn = fourth !== undefined || isMatrix(mv);
  const col = hasColumn ? (third as number) : 0;
  const value = hasColumn ? (fourth as Scalar) : third;
  if (isMatrix(mv)) checkIndex("setelem", col, rowAt("setelem", mv, row).length, "column");
  else checkVectorIndex("setelem", mv, row, col);
  checkScalar("setelem", value, "the new value");
  const list = (isMatrix(mv) ? mv[row] : mv) as Scalar[];
  checkChangeable("setelem", list);
  checkFits("setelem", list, value);
  list[isMatrix(mv) ? col : row] = copyScalar(value);
  return mv;
}

/**
 * Swaps two rows, or their columns `imin` to `imax` inclusive, in place; in a vector, two entries. Returns its
 * argument.
 * @example
 * import { swaprows } from "tcllib-ts/math-linearalgebra";
 * console.log(swaprows([[1, 2], [3, 4]], 0, 1)); // => [ [ 3, 4 ], [ 1, 2 ] ]
 */
export function swaprows<T extends ChangeableMatrix | ChangeableVector>(
  matrix: T,
  irow1: number,
  irow2: number,
  imin?: number,
  imax?: number,
): T;
/** The form that callbacks and `ReturnType` see. */
export function swaprows<T extends number[][] | number[]>(
  matrix: T,
  irow1: number,
  irow2: number,
  imin?: number,
  imax?: number,
): T;
export function swaprows(
  matrix: ChangeableMatrix | ChangeableVector,
  irow1: number,
  irow2: number,
  imin = 0,
  imax?: number,
): unknown {
  checkArity("swaprows", arguments, 5);
  if (!isMatrix(matrix)) {
    const vector = matrix as Scalar[];
    for (const index of [irow1, irow2]) checkVectorIndex("swaprows", vector, index, 0);
    checkChangeable("swaprows", vector);
    if (spanOf("swaprows", imin, imax, 1, "column") > 0)
      [vector[irow1], vector[irow2]] = [vector[irow2], vector[irow1]];
    return matrix;
  }
  const [a, b] = [rowAt("swaprows", matrix, irow1), rowAt("swaprows", matrix, irow2)];
  const end = imin + spanOf("swaprows", imin, imax, a.length, "column");
  for (const row of [a, b]) checkChangeable("swaprows", row);
  for (let j = imin; j < end && a.constructor !== b.constructor; j++) {
    checkFits("swaprows", a, b[j]);
    checkFits("swaprows", b, a[j]);
  }
  for (let j = imin; j < end; j++) [a[j], b[j]] = [b[j], a[j]];
  return matrix;
}

/**
 * Swaps two columns, or their rows `imin` to `imax` inclusive, in place. Returns the matrix.
 * @example
 * import { swapcols } from "tcllib-ts/math-linearalgebra";
 * console.log(swapcols([[1, 2], [3, 4]], 0, 1)); // => [ [ 2, 1 ], [ 4, 3 ] ]
 */
export function swapcols(matrix: number[][], icol1: number, icol2: number, imin?: number, imax?: number): number[][];
/** The same with complex entries or typed arrays. */
export function swapcols<M extends ChangeableMatrix>(
  matrix: M,
  icol1: number,
  icol2: number,
  imin?: number,
  imax?: number,
): M;
/** The form that callbacks and `ReturnType` see. */
export function swapcols(matrix: number[][], icol1: number, icol2: number, imin?: number, imax?: number): number[][];
export function swapcols(
  matrix: ChangeableMatrix,
  icol1: number,
  icol2: number,
  imin = 0,
  imax?: number,
): ChangeableMatrix {
  checkArity("swapcols", arguments, 5);
  const columns = columnsOf("swapcols", matrix);
  for (const col of [icol1, icol2]) checkIndex("swapcols", col, columns, "column");
  const count = spanOf("swapcols", imin, imax, matrix.length, "row");
  ownRows("swapcols", matrix);
  for (const row of matrix.slice(imin, imin + count)) [row[icol1], row[icol2]] = [row[icol2], row[icol1]];
  return matrix;
}
