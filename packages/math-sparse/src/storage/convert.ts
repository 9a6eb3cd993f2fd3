import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { Assembly } from "./assembly.ts";
import { type AnySparse, checkSparse, entryAt, isZeroAt, type SparseMatrix } from "./matrix.ts";
import type { Scalar } from "./scalar.ts";
import { transposed } from "./transpose.ts";

/** 512 MiB of lists. Far beyond that the process would end when its heap fills, with no error to catch. */
const MOST_DENSE_ENTRIES = 2 ** 26;
/** What a {re, im} object or an empty row costs, in plain numbers. */
const OBJECT_SIZE = 8;

export function checkDenseSize(caller: string, rows: number, columns: number, isComplex: boolean): void {
  const limit = isComplex ? MOST_DENSE_ENTRIES / OBJECT_SIZE : MOST_DENSE_ENTRIES;
  if (rows * columns <= limit && rows * OBJECT_SIZE <= MOST_DENSE_ENTRIES) return;
  const cause = `a dense ${rows}×${columns} matrix is too large: the limit is ${limit} entries, in at most ${MOST_DENSE_ENTRIES / OBJECT_SIZE} rows`;
  throw new LinearAlgebraError(caller, "too-large", cause);
}

export function zeroList(length: number, isComplex: boolean): Scalar[] {
  return isComplex ? Array.from({ length }, () => ({ re: 0, im: 0 })) : new Array(length).fill(0);
}

function expand<T extends Scalar>(caller: string, A: SparseMatrix<T>): T[][] {
  checkDenseSize(caller, A.rows, A.columns, Boolean(A.imaginary));
  const rows = Array.from({ length: A.rows }, () => zeroList(A.columns, Boolean(A.imaginary)));
  for (let j = 0; j < A.columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) rows[A.indices[p]][j] = entryAt(A, p);
  }
  return rows as T[][];
}

/**
 * Converts a sparse matrix to a dense one, a list of rows. The limit is 2²⁶ entries (8,192×8,192), or 2²³ complex ones.
 * @example
 * import { sparse, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(sparse(2, 2, [[0, 1, 5]]))); // => [ [ 0, 5 ], [ 0, 0 ] ]
 */
export function toDense<T extends Scalar>(A: SparseMatrix<T>): T[][] {
  checkSparse("toDense", A);
  return expand("toDense", A);
}

/**
 * The entries of a sparse matrix that are not zero, as triplets `[row, column, value]`, row by row.
 * @example
 * import { fromDense, toTriplets } from "tcllib-ts/math-sparse";
 * console.log(toTriplets(fromDense([[0, 5], [6, 0]]))); // => [ [ 0, 1, 5 ], [ 1, 0, 6 ] ]
 */
export function toTriplets<T extends Scalar>(A: SparseMatrix<T>): [row: number, column: number, value: T][] {
  checkSparse("toTriplets", A);
  const byRows = transposed(A);
  const triplets: [number, number, T][] = [];
  for (let i = 0; i < A.rows; i++) {
    for (let p = byRows.starts[i]; p < byRows.starts[i + 1]; p++) {
      if (!isZeroAt(byRows, p)) triplets.push([i, byRows.indices[p], entryAt(byRows, p) as T]);
    }
  }
  return triplets;
}

/** The stored entries that `keeps` accepts. It is given the row, the column and the place in the storage. */
export function filtered(A: AnySparse, keeps: (i: number, j: number, p: number) => boolean): AnySparse {
  const assembly = new Assembly("", A.rows, A.columns, A.values.length, Boolean(A.imaginary));
  for (let j = 0; j < A.columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      if (keeps(A.indices[p], j, p)) assembly.addStored(A.indices[p], j, A, p);
    }
  }
  return assembly.finish();
}

/** The same matrix without stored zeros, which would only cause fill. */
export function withoutZeros(A: AnySparse): AnySparse {
  return A.nonzeros === A.values.length ? A : filtered(A, (_i, _j, p) => !isZeroAt(A, p));
}

/** A real matrix of twice the size, [Re −Im; Im Re], which acts on a complex vector as A does. A real A stays. */
export function realForm(caller: string, A: AnySparse): AnySparse {
  const { rows, columns, values, imaginary } = A;
  if (!imaginary) return A;
  const assembly = new Assembly(caller, 2 * rows, 2 * columns, 4 * values.length);
  for (let j = 0; j < columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      const i = A.indices[p];
      assembly.add(i, j, values[p]);
      assembly.add(rows + i, j, imaginary[p]);
      assembly.add(i, columns + j, -imaginary[p]);
      assembly.add(rows + i, columns + j, values[p]);
    }
  }
  return assembly.finish();
}
