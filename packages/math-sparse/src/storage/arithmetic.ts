import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { isScalar } from "@tcllib-ts/math-linearalgebra/internal";
import { plus, toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { Assembly } from "./assembly.ts";
import {
  type AnySparse,
  checkShape,
  checkSparse,
  checkSquare,
  SparseMatrix,
  shapeMismatch,
  valueAt,
  withValues,
} from "./matrix.ts";
import { type Kind, notScalar, type Scalar } from "./scalar.ts";

/** Refuses a further matrix, but not the index and the list that `reduce` passes. */
export function checkNoThird(caller: string, rest: unknown[]): void {
  if (rest.length === 0 || (typeof rest[0] === "number" && Array.isArray(rest[1]))) return;
  throw new LinearAlgebraError(
    caller,
    "type",
    `got ${2 + rest.length} arguments, but takes two: use list.reduce(${caller})`,
  );
}

export function scaled(factor: Scalar, A: AnySparse): AnySparse {
  const { values, imaginary } = A;
  if (typeof factor === "number") {
    return withValues(
      A,
      values.map((x) => factor * x),
      imaginary?.map((x) => factor * x),
    );
  }
  const { re, im } = factor;
  return withValues(
    A,
    values.map((x, p) => re * x - (imaginary ? im * imaginary[p] : 0)),
    values.map((x, p) => im * x + (imaginary ? re * imaginary[p] : 0)),
  );
}

/** A + factor·B, on the union of the patterns. */
export function combination(caller: string, A: AnySparse, factor: Scalar, B: AnySparse): AnySparse {
  const C = factor === 1 ? B : scaled(factor, B);
  const isComplex = Boolean(A.imaginary ?? C.imaginary);
  const assembly = new Assembly(caller, A.rows, A.columns, A.values.length + C.values.length, isComplex);
  for (let j = 0; j < A.columns; j++) {
    let [p, q] = [A.starts[j], C.starts[j]];
    while (p < A.starts[j + 1] || q < C.starts[j + 1]) {
      const isFirst = q === C.starts[j + 1] || (p < A.starts[j + 1] && A.indices[p] <= C.indices[q]);
      if (isFirst) assembly.addStored(A.indices[p], j, A, p++);
      else assembly.addStored(C.indices[q], j, C, q++);
    }
  }
  return assembly.finish();
}

function checkPair(caller: string, A: AnySparse, B: AnySparse, rest: unknown[]): void {
  checkSparse(caller, A, "the first matrix");
  checkSparse(caller, B, "the second matrix");
  checkNoThird(caller, rest);
}

function sum<Result>(caller: string, A: AnySparse, sign: number, B: AnySparse, rest: unknown[]): Result {
  checkPair(caller, A, B, rest);
  if (A.rows !== B.rows || A.columns !== B.columns) throw shapeMismatch(caller, A, B, "the shapes must be equal");
  return combination(caller, A, sign, B) as Result;
}

/**
 * The sum of two sparse matrices of the same shape.
 * @example
 * import { add, fromDense, identity, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(add(identity(2), fromDense([[1, 2], [0, 0]])))); // => [ [ 2, 2 ], [ 0, 1 ] ]
 */
export function add<T extends Scalar, U extends Scalar>(
  A: SparseMatrix<T>,
  B: SparseMatrix<U>,
): SparseMatrix<Kind<T | U>>;
export function add(A: AnySparse, B: AnySparse, ...rest: unknown[]): AnySparse {
  return sum("add", A, 1, B, rest);
}

/**
 * The difference A − B of two sparse matrices of the same shape.
 * @example
 * import { fromDense, identity, sub, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(sub(fromDense([[1, 2], [0, 0]]), identity(2)))); // => [ [ 0, 2 ], [ 0, -1 ] ]
 */
export function sub<T extends Scalar, U extends Scalar>(
  A: SparseMatrix<T>,
  B: SparseMatrix<U>,
): SparseMatrix<Kind<T | U>>;
export function sub(A: AnySparse, B: AnySparse, ...rest: unknown[]): AnySparse {
  return sum("sub", A, -1, B, rest);
}

/**
 * A sparse matrix multiplied by a real or complex number.
 * @example
 * import { identity, scale, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(scale(3, identity(2)))); // => [ [ 3, 0 ], [ 0, 3 ] ]
 */
export function scale<T extends Scalar, U extends Scalar>(factor: T, A: SparseMatrix<U>): SparseMatrix<Kind<T | U>> {
  if (!isScalar(factor)) throw notScalar("scale", "the factor", factor);
  checkSparse("scale", A);
  return scaled(factor, A) as SparseMatrix<Kind<T | U>>;
}

/**
 * The Kronecker product of two sparse matrices: each entry of A, times the whole of B. It turns operators on a line
 * into operators on a grid.
 * @example
 * import { fromDense, identity, kronecker, toDense } from "tcllib-ts/math-sparse";
 * console.log(toDense(kronecker(identity(2), fromDense([[1, 2]])))); // => [ [ 1, 2, 0, 0 ], [ 0, 0, 1, 2 ] ]
 */
export function kronecker<T extends Scalar, U extends Scalar>(
  A: SparseMatrix<T>,
  B: SparseMatrix<U>,
): SparseMatrix<Kind<T | U>>;
export function kronecker(A: AnySparse, B: AnySparse, ...rest: unknown[]): AnySparse {
  checkPair("kronecker", A, B, rest);
  const [rows, columns] = [A.rows * B.rows, A.columns * B.columns];
  checkShape("kronecker", rows, columns);
  const isComplex = Boolean(A.imaginary ?? B.imaginary);
  const assembly = new Assembly("kronecker", rows, columns, A.values.length * B.values.length, isComplex);
  for (let j = 0; j < columns; j++) {
    const [outer, inner] = [Math.floor(j / B.columns), j % B.columns];
    for (let p = A.starts[outer]; p < A.starts[outer + 1]; p++) {
      const [a, ai] = [A.values[p], A.imaginary?.[p] ?? 0];
      for (let q = B.starts[inner]; q < B.starts[inner + 1]; q++) {
        const [b, bi] = [B.values[q], B.imaginary?.[q] ?? 0];
        assembly.add(A.indices[p] * B.rows + B.indices[q], j, a * b - ai * bi, a * bi + ai * b);
      }
    }
  }
  return assembly.finish();
}

/**
 * The trace of a square sparse matrix: the sum of its diagonal.
 * @example
 * import { identity, trace } from "tcllib-ts/math-sparse";
 * console.log(trace(identity(3))); // => 3
 */
export function trace<T extends Scalar>(A: SparseMatrix<T>): T {
  checkSquare("trace", A);
  let total = toComplex(0);
  for (let j = 0; j < A.columns; j++) total = plus(total, toComplex(valueAt(A, j, j)));
  return (A.imaginary ? total : total.re) as T;
}

/** The same matrix, stored as a complex one. */
export function asComplex(A: AnySparse): AnySparse {
  return A.imaginary ? A : new SparseMatrix(A.rows, A.columns, A, A.values, new Float64Array(A.values.length));
}
