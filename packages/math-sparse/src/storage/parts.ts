// Taking sparse matrices apart and putting them together.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkIndex, checkNumber, checkOptions, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { groupBy } from "./arrays.ts";
import { Assembly } from "./assembly.ts";
import { assemble, type Entries } from "./construct.ts";
import { zeroList } from "./convert.ts";
import { checkListSize, isList } from "./lists.ts";
import {
  type AnySparse,
  checkShape,
  checkSparse,
  entryAt,
  isZeroAt,
  placeOf,
  type SparseMatrix,
  valueAt,
} from "./matrix.ts";
import type { Kind, Scalar } from "./scalar.ts";

/** Rows or columns: a list of indices in any order, or a range with both ends included. `{}` is all of them. */
export type Selection = ArrayLike<number> | { from?: number; to?: number };

/**
 * The numbers of rows and columns of a sparse matrix, as `[rows, columns]`.
 * @example
 * import { shape, sparse } from "tcllib-ts/math-sparse";
 * console.log(shape(sparse(2, 3))); // => [ 2, 3 ]
 */
export function shape(A: SparseMatrix<Scalar>): [rows: number, columns: number] {
  checkSparse("shape", A);
  return [A.rows, A.columns];
}

/**
 * One entry of a sparse matrix.
 * @example
 * import { getelem, identity } from "tcllib-ts/math-sparse";
 * console.log(getelem(identity(3), 1, 1), getelem(identity(3), 1, 2)); // => 1 0
 */
export function getelem<T extends Scalar>(A: SparseMatrix<T>, row: number, column: number): T {
  checkSparse("getelem", A);
  checkIndex("getelem", row, A.rows, "row");
  checkIndex("getelem", column, A.columns, "column");
  return valueAt(A, row, column) as T;
}

/**
 * One row of a sparse matrix, as a plain list. It searches every column, so for many rows use `getcol` on the transpose.
 * @example
 * import { fromDense, getrow } from "tcllib-ts/math-sparse";
 * console.log(getrow(fromDense([[1, 2], [0, 3]]), 1)); // => [ 0, 3 ]
 */
export function getrow<T extends Scalar>(A: SparseMatrix<T>, row: number): T[] {
  checkSparse("getrow", A);
  checkIndex("getrow", row, A.rows, "row");
  checkListSize("getrow", 1, A.columns, Boolean(A.imaginary));
  return Array.from({ length: A.columns }, (_, j) => valueAt(A, row, j) as T);
}

/**
 * One column of a sparse matrix, as a plain list.
 * @example
 * import { fromDense, getcol } from "tcllib-ts/math-sparse";
 * console.log(getcol(fromDense([[1, 2], [0, 3]]), 1)); // => [ 2, 3 ]
 */
export function getcol<T extends Scalar>(A: SparseMatrix<T>, column: number): T[] {
  checkSparse("getcol", A);
  checkIndex("getcol", column, A.columns, "column");
  checkListSize("getcol", A.rows, 1, Boolean(A.imaginary));
  const list = zeroList(A.rows, Boolean(A.imaginary));
  for (let p = A.starts[column]; p < A.starts[column + 1]; p++) list[A.indices[p]] = entryAt(A, p);
  return list as T[];
}

/**
 * The main diagonal of a sparse matrix as a plain list, or the one `offset` places above it (below, if negative).
 * @example
 * import { fromDense, getdiag } from "tcllib-ts/math-sparse";
 * console.log(getdiag(fromDense([[1, 2], [0, 3]]))); // => [ 1, 3 ]
 */
export function getdiag<T extends Scalar>(A: SparseMatrix<T>, offset = 0): T[] {
  checkSparse("getdiag", A);
  checkNumber("getdiag", offset, "the offset");
  if (!Number.isInteger(offset)) {
    throw new LinearAlgebraError("getdiag", "range", `the offset is ${offset}, but must be a whole number`);
  }
  const [top, left] = [Math.max(0, -offset), Math.max(0, offset)];
  const length = Math.max(0, Math.min(A.rows - top, A.columns - left));
  checkListSize("getdiag", length, 1, Boolean(A.imaginary));
  return Array.from({ length }, (_, k) => valueAt(A, top + k, left + k) as T);
}

function indicesOf(selection: Selection, length: number, name: string): Int32Array {
  if (isList(selection)) {
    for (let k = 0; k < selection.length; k++) checkIndex("submatrix", selection[k], length, name);
    return Int32Array.from(selection);
  }
  checkOptions("submatrix", selection, ["from", "to"], `the selection of ${name}s`);
  for (const end of [selection.from, selection.to]) if (end !== undefined) checkIndex("submatrix", end, length, name);
  const { from = 0, to = length - 1 } = selection;
  return new Int32Array(Math.max(0, to - from + 1)).map((_, k) => from + k);
}

/** Entry (i, j) of the result is entry (`rows[i]`, `columns[j]`) of A. */
export function select(caller: string, A: AnySparse, rows: Int32Array, columns: Int32Array): AnySparse {
  const targets = groupBy(rows, A.rows);
  const assembly = new Assembly(caller, rows.length, columns.length, undefined, Boolean(A.imaginary));
  for (let j = 0; j < columns.length; j++) {
    for (let p = A.starts[columns[j]]; p < A.starts[columns[j] + 1]; p++) {
      const i = A.indices[p];
      for (let q = targets.starts[i]; q < targets.starts[i + 1]; q++) assembly.addStored(targets.indices[q], j, A, p);
    }
  }
  return assembly.finish();
}

/**
 * The submatrix in the selected rows and columns, as a sparse matrix. Lists of indices can also reorder or repeat them.
 * @example
 * import { fromDense, submatrix, toDense } from "tcllib-ts/math-sparse";
 * const A = fromDense([[1, 2, 0], [0, 3, 4]]);
 * console.log(toDense(submatrix(A, [1, 0], { from: 1 }))); // => [ [ 3, 4 ], [ 2, 0 ] ]
 */
export function submatrix<T extends Scalar>(
  A: SparseMatrix<T>,
  rows: Selection,
  columns: Selection = {},
): SparseMatrix<T> {
  checkSparse("submatrix", A);
  return select("submatrix", A, indicesOf(rows, A.rows, "row"), indicesOf(columns, A.columns, "column")) as typeof A;
}

/**
 * A copy of a sparse matrix with some entries set to new values. Changes to the same place add up, as in `sparse`.
 * Each call copies the matrix, so make many changes in one.
 * @example
 * import { identity, toDense, withEntries } from "tcllib-ts/math-sparse";
 * console.log(toDense(withEntries(identity(2), [[0, 0, 0], [0, 1, 7]]))); // => [ [ 0, 7 ], [ 0, 1 ] ]
 */
export function withEntries<T extends Scalar, U extends Scalar = number>(
  A: SparseMatrix<T>,
  entries: Entries<U>,
): SparseMatrix<Kind<T | U>> {
  checkSparse("withEntries", A);
  const changes = assemble("withEntries", A.rows, A.columns, entries);
  const isComplex = Boolean(A.imaginary ?? changes.imaginary);
  const assembly = new Assembly("withEntries", A.rows, A.columns, A.values.length + changes.values.length, isComplex);
  for (let j = 0; j < A.columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      if (placeOf(changes, A.indices[p], j) < 0) assembly.addStored(A.indices[p], j, A, p);
    }
    for (let p = changes.starts[j]; p < changes.starts[j + 1]; p++) {
      const i = changes.indices[p];
      if (!isZeroAt(changes, p) || placeOf(A, i, j) >= 0) assembly.addStored(i, j, changes, p);
    }
  }
  return assembly.finish();
}

type Blocks<T extends Scalar = Scalar> = readonly (readonly (SparseMatrix<T> | 0)[])[];

/** Where each row or column of blocks starts. */
function offsetsOf(caller: string, lines: Blocks, size: "rows" | "columns"): number[] {
  const offsets = [0];
  for (const [k, line] of lines.entries()) {
    const sizes = [...new Set(line.flatMap((block) => (block === 0 ? [] : [block[size]])))];
    if (sizes.length !== 1) {
      const found =
        sizes.length === 0 ? `no matrix to give its number of ${size}` : `blocks of ${sizes.join(" and ")} ${size}`;
      throw new LinearAlgebraError(caller, "shape", `${size.slice(0, -1)} ${k} of the blocks has ${found}`);
    }
    offsets.push(offsets[k] + sizes[0]);
  }
  return offsets;
}

export function joinBlocks(caller: string, blocks: Blocks): AnySparse {
  const byColumns = (blocks[0] ?? []).map((_, j) => blocks.map((row) => row[j]));
  const [tops, lefts] = [offsetsOf(caller, blocks, "rows"), offsetsOf(caller, byColumns, "columns")];
  const [rows, columns] = [tops[blocks.length], lefts[byColumns.length]];
  checkShape(caller, rows, columns);
  const isComplex = blocks.flat().some((block) => block !== 0 && block.imaginary);
  const assembly = new Assembly(caller, rows, columns, undefined, isComplex);
  for (const [r, row] of blocks.entries()) {
    for (const [c, A] of row.entries()) {
      if (A === 0) continue;
      for (let j = 0; j < A.columns; j++) {
        for (let p = A.starts[j]; p < A.starts[j + 1]; p++)
          assembly.addStored(tops[r] + A.indices[p], lefts[c] + j, A, p);
      }
    }
  }
  return assembly.finish();
}

/**
 * Joins sparse matrices into one block matrix, such as a KKT system. Give rows of blocks, with `0` for a block of zeros.
 * @example
 * import { fromBlocks, fromDense, identity, toDense, transpose } from "tcllib-ts/math-sparse";
 * const C = fromDense([[3, 4]]);
 * console.log(toDense(fromBlocks([[identity(2), transpose(C)], [C, 0]]))); // => [ [ 1, 0, 3 ], [ 0, 1, 4 ], [ 3, 4, 0 ] ]
 */
export function fromBlocks<T extends Scalar = number>(
  blocks: readonly (readonly (SparseMatrix<T> | SparseMatrix | 0)[])[],
): SparseMatrix<Kind<T>> {
  if (!Array.isArray(blocks)) throw wrongType("fromBlocks", "the argument", blocks, "an array of rows of blocks");
  for (const [r, row] of blocks.entries()) {
    if (!Array.isArray(row)) throw wrongType("fromBlocks", `row ${r}`, row, "an array of blocks");
    if (row.length !== blocks[0].length) {
      const cause = `row ${r} has ${row.length} blocks, but row 0 has ${blocks[0].length}`;
      throw new LinearAlgebraError("fromBlocks", "shape", cause);
    }
    for (const [c, block] of row.entries()) if (block !== 0) checkSparse("fromBlocks", block, `block (${r}, ${c})`);
  }
  return joinBlocks("fromBlocks", blocks) as SparseMatrix<Kind<T>>;
}
