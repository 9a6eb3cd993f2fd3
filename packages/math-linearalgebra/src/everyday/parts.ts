// Taking matrices apart.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { checkCount, checkIndex, checkNumber, checkOptions, isList, mismatch, scanMatrix, widthOf } from "../check.ts";
import { mapVector } from "../entries.ts";
import { copyScalar } from "../scalars.ts";
import { tabulate } from "../tabulate.ts";
import { spanOf } from "../tcllib/in-place.ts";
import type { AnyMatrix, EntryOf, Matrix, RealMatrix, RealVector, Scalar, TypedArray, Vector } from "../types.ts";

/** Rows or columns: a list of indices in any order, or a range with both ends included. `{}` is all of them. */
export type Selection = Vector | { from?: number; to?: number };

function indicesOf(caller: string, selection: Selection | TypedArray, length: number, name: string): RealVector {
  if (isList(selection)) {
    for (const index of selection as Vector) checkIndex(caller, index, length, name);
    return selection as Vector;
  }
  checkOptions(caller, selection, ["from", "to"], `the selection of ${name}s`);
  const { from = 0, to } = selection as Exclude<Selection, Vector>;
  return Array.from({ length: spanOf(caller, from, to, length, name) }, (_, k) => from + k);
}

function pick<E>(caller: string, A: AnyMatrix, is: RealVector, js: RealVector): E[][] {
  return tabulate(caller, is.length, js.length, (i, j) => copyScalar(A[is[i]][js[j]])) as E[][];
}

/**
 * A part of a matrix (a slice): the entries in the selected rows and columns.
 * @example
 * import { submatrix } from "tcllib-ts/math-linearalgebra";
 * console.log(submatrix([[1, 2, 3], [4, 5, 6], [7, 8, 9]], [2, 0], { from: 1 })); // => [ [ 8, 9 ], [ 2, 3 ] ]
 */
export function submatrix(A: RealMatrix, rows: Selection | TypedArray, columns?: Selection | TypedArray): number[][];
/** The same with complex entries. */
export function submatrix<M extends AnyMatrix>(
  A: M,
  rows: Selection | TypedArray,
  columns?: Selection | TypedArray,
): EntryOf<M>[][];
/** The form that callbacks and `ReturnType` see. */
export function submatrix(A: Matrix, rows: Selection, columns?: Selection): number[][];
export function submatrix(
  A: AnyMatrix,
  rows: Selection | TypedArray,
  columns: Selection | TypedArray = {},
): Scalar[][] {
  checkArity("submatrix", arguments, 3);
  scanMatrix("submatrix", A);
  const js = indicesOf("submatrix", columns, widthOf(A), "column");
  return pick("submatrix", A, indicesOf("submatrix", rows, A.length, "row"), js);
}

/**
 * What is left of a matrix without the selected rows and columns.
 * @example
 * import { without } from "tcllib-ts/math-linearalgebra";
 * console.log(without([[1, 2, 3], [4, 5, 6], [7, 8, 9]], [0], [1])); // => [ [ 4, 6 ], [ 7, 9 ] ]
 */
export function without(A: RealMatrix, rows: Selection | TypedArray, columns?: Selection | TypedArray): number[][];
/** The same with complex entries. */
export function without<M extends AnyMatrix>(
  A: M,
  rows: Selection | TypedArray,
  columns?: Selection | TypedArray,
): EntryOf<M>[][];
/** The form that callbacks and `ReturnType` see. */
export function without(A: Matrix, rows: Selection, columns?: Selection): number[][];
export function without(A: AnyMatrix, rows: Selection | TypedArray, columns: Selection | TypedArray = []): Scalar[][] {
  checkArity("without", arguments, 3);
  scanMatrix("without", A);
  const others = (selection: Selection | TypedArray, length: number, name: string) => {
    const dropped = new Set(indicesOf("without", selection, length, name));
    return Array.from({ length }, (_, k) => k).filter((k) => !dropped.has(k));
  };
  const js = others(columns, widthOf(A), "column");
  return pick("without", A, others(rows, A.length, "row"), js);
}

/**
 * A copy of a matrix in which `block` has replaced the entries from (`row`, `column`) on.
 * @example
 * import { withSubmatrix } from "tcllib-ts/math-linearalgebra";
 * console.log(withSubmatrix([[0, 0, 0], [0, 0, 0]], 1, 1, [[7, 8]])); // => [ [ 0, 0, 0 ], [ 0, 7, 8 ] ]
 */
export function withSubmatrix(A: RealMatrix, row: number, column: number, block: RealMatrix): number[][];
/** The same with complex entries. */
export function withSubmatrix<M extends AnyMatrix, N extends AnyMatrix>(
  A: M,
  row: number,
  column: number,
  block: N,
): (EntryOf<M> | EntryOf<N>)[][];
/** The form that callbacks and `ReturnType` see. */
export function withSubmatrix(A: Matrix, row: number, column: number, block: Matrix): number[][];
export function withSubmatrix(A: AnyMatrix, row: number, column: number, block: AnyMatrix): Scalar[][] {
  checkArity("withSubmatrix", arguments, 4);
  scanMatrix("withSubmatrix", A);
  scanMatrix("withSubmatrix", block, "the block");
  checkCount("withSubmatrix", row, "the row");
  checkCount("withSubmatrix", column, "the column");
  if (row + block.length > A.length || column + widthOf(block) > widthOf(A)) {
    throw mismatch("withSubmatrix", A, block, `the block must fit from row ${row}, column ${column} on`);
  }
  return A.map((entries, i) => mapVector(entries, (entry, j) => copyScalar(block[i - row]?.[j - column] ?? entry)));
}

/**
 * The main diagonal of a matrix, or the one `offset` places above it (below, if negative).
 * @example
 * import { getdiag } from "tcllib-ts/math-linearalgebra";
 * console.log(getdiag([[1, 2], [3, 4]]), getdiag([[1, 2], [3, 4]], 1)); // => [ 1, 4 ] [ 2 ]
 */
export function getdiag(A: RealMatrix, offset?: number): number[];
/** The same with complex entries. */
export function getdiag<M extends AnyMatrix>(A: M, offset?: number): EntryOf<M>[];
/** The form that callbacks and `ReturnType` see. */
export function getdiag(A: Matrix, offset?: number): number[];
export function getdiag(A: AnyMatrix, offset = 0): Scalar[] {
  checkArity("getdiag", arguments, 2);
  scanMatrix("getdiag", A);
  checkNumber("getdiag", offset, "the offset");
  if (!Number.isInteger(offset))
    throw new LinearAlgebraError("getdiag", "range", `the offset is ${offset}, but must be a whole number`);
  return A.flatMap((row, i) => row[i + offset] ?? []).map(copyScalar);
}
