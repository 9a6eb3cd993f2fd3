// Dense vectors and matrices on their way in and out. Inside, a vector is a Float64Array; a complex one holds all its
// real parts and then all its imaginary parts.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkResultSize, isComplexNumber, isScalar, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import type { AnySparse } from "./matrix.ts";
import { checkFiniteScalar, type Kind, notScalar, type Scalar } from "./scalar.ts";

/** A dense vector: a list of numbers or complex numbers, or any typed array of numbers. */
export type DenseVector<T extends Scalar = Scalar> = ArrayLike<T>;

/** A dense matrix: a list of rows of equal length. */
export type DenseMatrix<T extends Scalar = Scalar> = readonly DenseVector<T>[];

/** A plain list shaped like `B`, a vector or a matrix. It is complex if `B` or the entries `T` of a matrix are. */
export type Answer<T, B> =
  B extends DenseMatrix<infer U> ? Kind<T | U>[][] : B extends DenseVector<infer U> ? Kind<T | U>[] : never;

/** A {re, im} object takes the room of this many plain numbers. */
const COMPLEX_SIZE = 10;

/** A dense vector or matrix, by columns. */
export interface Columns {
  rows: number;
  vectors: Float64Array[];
  isComplex: boolean;
  isVector: boolean;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function checkListSize(caller: string, rows: number, columns: number, isComplex: boolean): void {
  checkResultSize(caller, rows, columns, isComplex ? COMPLEX_SIZE : 1);
}

/** Checks that A is a rectangle, but not its entries, and returns the number of columns. */
export function widthOf(caller: string, A: DenseMatrix, name: string): number {
  if (!Array.isArray(A)) throw wrongType(caller, name, A, "an array of rows");
  for (let i = 0; i < A.length; i++) {
    if (!isList(A[i])) throw wrongType(caller, `row ${i} of ${name}`, A[i], "an array of numbers");
    if (A[i].length === A[0].length) continue;
    const cause = `row ${i} of ${name} has length ${A[i].length}, but row 0 has length ${A[0].length}`;
    throw new LinearAlgebraError(caller, "shape", cause);
  }
  return A[0]?.length ?? 0;
}

/** A real vector with imaginary parts of zero. */
export function widened(x: Float64Array): Float64Array {
  const z = new Float64Array(2 * x.length);
  z.set(x);
  return z;
}

/** The result is twice as long as the list if that has a complex entry. */
function readEntries(caller: string, list: DenseVector, finite: boolean, nameOf: (i: number) => string): Float64Array {
  const n = list.length;
  let x: Float64Array = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    const entry = list[i];
    if (typeof entry === "number" && Number.isFinite(entry)) {
      x[i] = entry;
      continue;
    }
    if (!isScalar(entry)) throw notScalar(caller, nameOf(i), entry);
    if (finite && !(isComplexNumber(entry) && Number.isFinite(entry.re + entry.im))) {
      checkFiniteScalar(caller, entry, nameOf(i));
    }
    if (typeof entry === "number") x[i] = entry;
    else {
      if (x.length === n) x = widened(x);
      x[i] = entry.re;
      x[n + i] = entry.im;
    }
  }
  return x;
}

export function readVector(caller: string, list: DenseVector, name: string, finite = true): Columns {
  if (!isList(list)) throw wrongType(caller, name, list, "an array of numbers");
  const x = readEntries(caller, list, finite, (i) => `entry ${i} of ${name}`);
  return { rows: list.length, vectors: [x], isComplex: x.length > list.length, isVector: true };
}

export function readColumns(caller: string, operand: DenseVector | DenseMatrix, name: string, finite = true): Columns {
  if (!Array.isArray(operand) || !isList(operand[0])) return readVector(caller, operand as DenseVector, name, finite);
  const rows = operand.length;
  const vectors = Array.from({ length: widthOf(caller, operand, name) }, (_, j) => {
    const column = operand.map((row) => row[j]);
    return readEntries(caller, column, finite, (i) => `the entry at row ${i}, column ${j} of ${name}`);
  });
  const isComplex = vectors.some((x) => x.length > rows);
  const ofOneKind = vectors.map((x) => (isComplex && x.length === rows ? widened(x) : x));
  return { rows, vectors: ofOneKind, isComplex, isVector: false };
}

export function describeColumns({ rows, vectors, isVector }: Columns): string {
  return isVector ? `a vector of length ${rows}` : `a ${rows}×${vectors.length} matrix`;
}

/** Reads a vector, or a matrix of columns, that must have one row for each equation. */
export function readRightSide(caller: string, A: AnySparse, b: DenseVector | DenseMatrix): Columns {
  const B = readColumns(caller, b, "the right-hand side");
  if (B.rows === A.rows) return B;
  const cause = `got a ${A.rows}×${A.columns} matrix and ${describeColumns(B)}, but the numbers of rows must be equal`;
  throw new LinearAlgebraError(caller, "shape", cause);
}

/** Applies a linear map, whose results have `rows` entries, to each column. A real map takes each part by itself. */
export function mapColumns(
  B: Columns,
  rows: number,
  isComplexMap: boolean,
  map: (x: Float64Array) => Float64Array,
): Columns {
  const vectors = B.vectors.map((x) => {
    if (isComplexMap) return map(B.isComplex ? x : widened(x));
    if (!B.isComplex) return map(x);
    const z = widened(map(x.subarray(0, B.rows)));
    z.set(map(x.subarray(B.rows)), rows);
    return z;
  });
  return { rows, vectors, isComplex: isComplexMap || B.isComplex, isVector: B.isVector };
}

export function toList(x: Float64Array, isComplex: boolean): Scalar[] {
  const n = isComplex ? x.length / 2 : x.length;
  if (isComplex) return Array.from({ length: n }, (_, i) => ({ re: x[i] + 0, im: x[n + i] + 0 }));
  const list = new Array<number>(n);
  for (let i = 0; i < n; i++) list[i] = x[i] + 0;
  return list;
}

/** The columns as a list of rows. */
function toRows(rows: number, vectors: readonly Float64Array[], isComplex: boolean): Scalar[][] {
  return Array.from({ length: rows }, (_, i) =>
    isComplex ? vectors.map((x) => ({ re: x[i] + 0, im: x[rows + i] + 0 })) : vectors.map((x) => x[i] + 0),
  );
}

/** The caller's signature says which kind of list results. */
export function writeColumns<Result>({ rows, vectors, isComplex, isVector }: Columns): Result {
  return (isVector ? toList(vectors[0], isComplex) : toRows(rows, vectors, isComplex)) as Result;
}
