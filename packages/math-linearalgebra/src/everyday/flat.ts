// Between a matrix and the flat arrays that WebGL, files and other libraries hold.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import {
  checkChoice,
  checkCount,
  checkOptions,
  checkResultSize,
  isTyped,
  scanMatrix,
  scanVector,
  widthOf,
} from "../check.ts";
import { copyScalar, toComplex } from "../scalars.ts";
import { tabulate } from "../tabulate.ts";
import type {
  AnyMatrix,
  AnyVector,
  Complex,
  ComplexVector,
  EntryOf,
  RealMatrix,
  Scalar,
  TypedArray,
} from "../types.ts";

/** Options of {@link fromFlat} and {@link toFlat}. */
export interface FlatOptions {
  /**
   * Whether the flat data runs row after row (the default, as in C and numpy) or column after column (Fortran, WebGL).
   */
  order?: "rows" | "columns";
}

function isByColumns(caller: string, options: FlatOptions = {}): boolean {
  checkOptions(caller, options, ["order"]);
  checkChoice(caller, options.order ?? "rows", ["rows", "columns"], "the order");
  return options.order === "columns";
}

function reordered(data: TypedArray, rows: number, columns: number): TypedArray {
  const copy = new (data.constructor as new (length: number) => TypedArray)(data.length);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) copy[i * columns + j] = data[j * rows + i];
  return copy;
}

/**
 * A matrix from a flat typed array (a reshape). Its rows are views of the data: nothing is copied, and a change to
 * either shows in the other. Data that runs by columns has no such rows, so it is copied.
 * @example
 * import { fromFlat, getrow, matmul } from "tcllib-ts/math-linearalgebra";
 * const data = Float64Array.of(1, 2, 3, 4, 5, 6);
 * const A = fromFlat(data, 2, 3);
 * data[0] = 10;
 * console.log(matmul(A, [1, 1, 1])); // => [ 15, 15 ]
 * console.log(getrow(fromFlat(data, 2, 3, { order: "columns" }), 0)); // => [ 10, 3, 5 ]
 */
export function fromFlat<T extends TypedArray>(data: T, rows: number, columns: number, options?: FlatOptions): T[];
/** A matrix from a flat list, whose entries are copied. */
export function fromFlat<X extends ComplexVector>(
  data: X,
  rows: number,
  columns: number,
  options?: FlatOptions,
): EntryOf<X>[][];
export function fromFlat(data: AnyVector, rows: number, columns: number, options?: FlatOptions): unknown {
  checkArity("fromFlat", arguments, 4);
  scanVector("fromFlat", data, "the data");
  checkCount("fromFlat", rows, "the number of rows");
  checkCount("fromFlat", columns, "the number of columns");
  checkResultSize("fromFlat", rows, 1);
  const byColumns = isByColumns("fromFlat", options);
  if (data.length !== rows * columns) {
    const cause = `a ${rows}×${columns} matrix has ${rows * columns} entries, but the data has ${data.length}`;
    throw new LinearAlgebraError("fromFlat", "shape", cause);
  }
  if (!isTyped(data))
    return tabulate("fromFlat", rows, columns, (i, j) => copyScalar(data[byColumns ? j * rows + i : i * columns + j]));
  const source = byColumns ? reordered(data, rows, columns) : data;
  return Array.from({ length: rows }, (_, i) => source.subarray(i * columns, (i + 1) * columns));
}

/**
 * The entries of a real matrix in one new Float64Array, row after row or column after column.
 * @example
 * import { toFlat } from "tcllib-ts/math-linearalgebra";
 * console.log(toFlat([[1, 2], [3, 4]])); // => Float64Array(4) [ 1, 2, 3, 4 ]
 * console.log(toFlat([[1, 2], [3, 4]], { order: "columns" })); // => Float64Array(4) [ 1, 3, 2, 4 ]
 */
export function toFlat(A: RealMatrix, options?: FlatOptions): Float64Array;
/** The entries of a complex matrix in one new list. */
export function toFlat(A: AnyMatrix, options?: FlatOptions): Complex[];
export function toFlat(A: AnyMatrix, options?: FlatOptions): unknown {
  checkArity("toFlat", arguments, 2);
  const hasComplex = scanMatrix("toFlat", A);
  const [rows, columns] = [A.length, widthOf(A)];
  const [down, along] = isByColumns("toFlat", options) ? [1, rows] : [columns, 1];
  checkResultSize("toFlat", rows, columns);
  const flat: { [index: number]: Scalar } = hasComplex ? new Array(rows * columns) : new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    const row = A[i];
    if (flat instanceof Float64Array && along === 1) flat.set(row as TypedArray, i * down);
    else for (let j = 0; j < columns; j++) flat[i * down + j * along] = hasComplex ? toComplex(row[j]) : row[j];
  }
  return flat;
}
