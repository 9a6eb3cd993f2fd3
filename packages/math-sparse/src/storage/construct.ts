import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkIndex, checkOptions, describe, isScalar, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { sequence } from "./arrays.ts";
import { Assembly } from "./assembly.ts";
import { type DenseMatrix, type DenseVector, isList, widthOf } from "./lists.ts";
import { type AnySparse, checkShape, SparseMatrix } from "./matrix.ts";
import { type Kind, notScalar, type Scalar } from "./scalar.ts";

/** One entry of a sparse matrix: its row, its column and its value. Indices start at 0. */
export type Triplet<T extends Scalar = number> = readonly [row: number, column: number, value: T];

/** Entries as three lists or typed arrays of equal length (the COO format), which take less memory than triplets. */
export interface Coordinates<T extends Scalar = number> {
  /** The row of each entry. */
  rows: ArrayLike<number>;
  /** The column of each entry. */
  columns: ArrayLike<number>;
  /** The value of each entry. */
  values: DenseVector<T>;
}

/** The entries of a sparse matrix: triplets `[row, column, value]` from a list or a generator, or three lists. */
export type Entries<T extends Scalar = number> = Iterable<Triplet<T> | readonly T[]> | Coordinates<T>;

/** One diagonal of a matrix: a list of all its entries, one value for them all, or a function of row and column. */
export type Diagonal<T extends Scalar = number> = T | DenseVector<T> | ((row: number, column: number) => T);

const isIndex = (index: number, length: number) => Number.isInteger(index) && index >= 0 && index < length;
const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

function addValue(caller: string, assembly: Assembly, i: number, j: number, value: unknown): void {
  if (!isScalar(value)) throw notScalar(caller, `the entry at row ${i}, column ${j}`, value);
  assembly.addScalar(i, j, value);
}

export function assemble(caller: string, rows: number, columns: number, entries: Entries<Scalar>): AnySparse {
  const assembly = new Assembly(caller, rows, columns, Array.isArray(entries) ? entries.length : undefined);
  let k = 0;
  const add = (i: number, j: number, value: unknown) => {
    if (!isIndex(i, rows)) checkIndex(caller, i, rows, `entry ${k}'s row`);
    if (!isIndex(j, columns)) checkIndex(caller, j, columns, `entry ${k}'s column`);
    addValue(caller, assembly, i, j, value);
    k++;
  };
  if (isIterable(entries)) {
    for (const entry of entries as Iterable<Triplet>) {
      if (!isList(entry)) throw wrongType(caller, `entry ${k}`, entry, "[row, column, value]");
      if (entry.length !== 3) {
        throw new LinearAlgebraError(
          caller,
          "shape",
          `entry ${k} has length ${entry.length}, but must be [row, column, value]`,
        );
      }
      add(entry[0], entry[1], entry[2]);
    }
  } else {
    checkCoordinates(caller, entries);
    while (k < entries.values.length) add(entries.rows[k], entries.columns[k], entries.values[k]);
  }
  return assembly.finish();
}

function checkCoordinates(caller: string, entries: Coordinates<Scalar>): void {
  if (typeof entries !== "object" || entries === null) {
    throw wrongType(caller, "the last argument", entries, "a list of [row, column, value], or {rows, columns, values}");
  }
  const names = ["values", "rows", "columns"] as const;
  checkOptions(caller, entries, names);
  for (const name of names) {
    if (!isList(entries[name])) throw wrongType(caller, `the list of ${name}`, entries[name], "an array");
    if (entries[name].length === entries.values.length) continue;
    const cause = `there are ${entries.values.length} values, but ${entries[name].length} ${name}`;
    throw new LinearAlgebraError(caller, "shape", cause);
  }
}

/**
 * Builds a sparse matrix from triplets `[row, column, value]`, in any order. Entries in the same place add up, as
 * finite elements need. One complex value makes the matrix complex.
 * @example
 * import { sparse, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(sparse(2, 2, [[0, 0, 4], [1, 1, 2], [1, 1, 1]]))); // => [ [ 4, 0 ], [ 0, 3 ] ]
 * console.log(toDense(sparse(1, 2, { rows: [0], columns: [1], values: [7] }))); // => [ [ 0, 7 ] ]
 */
export function sparse<T extends Scalar = number>(
  rows: number,
  columns: number,
  entries: Entries<T> = [],
): SparseMatrix<Kind<T>> {
  checkShape("sparse", rows, columns);
  return assemble("sparse", rows, columns, entries) as SparseMatrix<Kind<T>>;
}

export function compress(caller: string, A: DenseMatrix, name = "the matrix"): AnySparse {
  const columns = widthOf(caller, A, name);
  const assembly = new Assembly(caller, A.length, columns);
  let isComplex = false;
  for (let i = 0; i < A.length; i++) {
    const row = A[i];
    for (let j = 0; j < columns; j++) {
      const value = row[j];
      if (value === 0) continue;
      if (!isScalar(value)) throw notScalar(caller, `the entry at row ${i}, column ${j} of ${name}`, value);
      isComplex ||= typeof value !== "number";
      if (typeof value === "number" || value.re !== 0 || value.im !== 0) assembly.addScalar(i, j, value);
    }
  }
  const S = assembly.finish();
  if (!isComplex || S.imaginary) return S;
  return new SparseMatrix(S.rows, S.columns, S, S.values, new Float64Array(S.values.length));
}

/**
 * Converts a dense matrix, a list of rows, to a sparse one. Zeros are left out.
 * @example
 * import { fromDense } from "tcllib-ts/math-sparse";
 * console.log(fromDense([[1, 0], [0, 2]]).nonzeros); // => 2
 */
export function fromDense<T extends Scalar = number>(A: DenseMatrix<T>): SparseMatrix<Kind<T>> {
  return compress("fromDense", A) as SparseMatrix<Kind<T>>;
}

/**
 * Builds a banded sparse matrix from its diagonals. Each key is an offset: 0 is the main diagonal, 1 the one above it,
 * and −1 the one below.
 * @example
 * import { diagonals, toDense } from "tcllib-ts/math-sparse";
 * const A = diagonals(3, 3, { [-1]: -1, 0: [1, 2, 3], 1: (row) => 10 + row });
 * console.log(toDense(A)); // => [ [ 1, 10, 0 ], [ -1, 2, 11 ], [ 0, -1, 3 ] ]
 */
export function diagonals<T extends Scalar = number>(
  rows: number,
  columns: number,
  bands: Readonly<Record<number | string, Diagonal<T | number>>>,
): SparseMatrix<Kind<T>> {
  checkShape("diagonals", rows, columns);
  if (typeof bands !== "object" || bands === null || isIterable(bands)) {
    throw wrongType("diagonals", "the third argument", bands, 'diagonals by offset, like { "-1": 1, 0: [4, 5], 1: 1 }');
  }
  const assembly = new Assembly("diagonals", rows, columns);
  for (const [key, band] of Object.entries(bands)) {
    if (!/^[+-]?\d+$/.test(key)) throw wrongType("diagonals", "an offset", key, "a whole number");
    const [top, left] = [Math.max(0, -Number(key)), Math.max(0, Number(key))];
    const length = Math.min(rows - top, columns - left);
    if (length < 0) {
      throw new LinearAlgebraError("diagonals", "range", `offset ${key} lies outside a ${rows}×${columns} matrix`);
    }
    if (isList(band) && band.length !== length) {
      const cause = `diagonal ${key} of a ${rows}×${columns} matrix has ${length} entries, but got ${band.length}`;
      throw new LinearAlgebraError("diagonals", "shape", cause);
    }
    for (let k = 0; k < length; k++) {
      const value = typeof band === "function" ? band(top + k, left + k) : isList(band) ? band[k] : band;
      addValue("diagonals", assembly, top + k, left + k, value);
    }
  }
  return assembly.finish();
}

/**
 * Builds a sparse matrix from a rule, which is called once for each row and gives its entries as `[column, value]`.
 * @example
 * import { fromRule, toDense } from "tcllib-ts/math-sparse";
 * const ring = fromRule(3, 3, (i) => [[i, 1], [(i + 1) % 3, -1]]);
 * console.log(toDense(ring)); // => [ [ 1, -1, 0 ], [ 0, 1, -1 ], [ -1, 0, 1 ] ]
 */
export function fromRule<T extends Scalar = number>(
  rows: number,
  columns: number,
  rule: (row: number) => Iterable<readonly [column: number, value: T] | readonly T[]>,
): SparseMatrix<Kind<T>> {
  checkShape("fromRule", rows, columns);
  if (typeof rule !== "function") throw wrongType("fromRule", "the rule", rule, "a function");
  const assembly = new Assembly("fromRule", rows, columns);
  for (let i = 0; i < rows; i++) {
    const entries = rule(i);
    if (!isIterable(entries)) throw wrongType("fromRule", `the rule's row ${i}`, entries, "a list of [column, value]");
    for (const entry of entries) {
      if (!isList(entry) || entry.length !== 2) {
        const cause = `the rule's row ${i} holds ${describe(entry)}, but must hold pairs [column, value]`;
        throw new LinearAlgebraError("fromRule", "type", cause);
      }
      const j = entry[0] as number;
      if (!isIndex(j, columns)) checkIndex("fromRule", j, columns, `row ${i}'s column`);
      addValue("fromRule", assembly, i, j, entry[1]);
    }
  }
  return assembly.finish();
}

/**
 * The sparse identity matrix, with ones on the diagonal and zeros elsewhere.
 * @example
 * import { identity, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(identity(2))); // => [ [ 1, 0 ], [ 0, 1 ] ]
 */
export function identity(size: number): SparseMatrix {
  checkShape("identity", size, size);
  const starts = sequence(size + 1);
  return new SparseMatrix(size, size, { starts, indices: sequence(size) }, new Float64Array(size).fill(1));
}
