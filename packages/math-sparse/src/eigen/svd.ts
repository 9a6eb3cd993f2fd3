import { compute, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import { scaled as scaledScalar, toMatrix, withPositiveLeads } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { readMatrix } from "../operators/operator.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import type { AnySparse, SparseMatrix } from "../storage/matrix.ts";
import type { Kind, Scalar } from "../storage/scalar.ts";
import { adjointOf } from "../storage/transpose.ts";
import { checkRealTarget, inRange, readRequest, type SpectrumOptions } from "./request.ts";
import { SingularProblem } from "./singular.ts";

/** Some singular values and vectors: A·V = U·diag(S). */
export interface SVD<T extends Scalar = number> {
  /** A list of rows, with `count` orthonormal columns. */
  U: T[][];
  /** Descending. */
  S: number[];
  /** A list of rows, with `count` orthonormal columns. The largest entry of each is real and positive. */
  V: T[][];
}

/**
 * A few singular values and vectors of a matrix of any shape, sparse or a list of rows: the `count` largest, which give
 * the best approximation of that rank, or those `near` a value. Repeated ones are found as often as they occur.
 * @example
 * import { diagonals, svd } from "tcllib-ts/math-sparse";
 * const { U, S, V } = svd(diagonals(300, 200, { 0: (i) => -i }), { count: 2 });
 * console.log(S.map(Math.round), U.length, V.length); // => [ 199, 198 ] 300 200
 */
export function svd<T extends Scalar>(
  A: SparseMatrix<T> | DenseMatrix<T>,
  options: SpectrumOptions & { vectors?: true },
): SVD<Kind<T>>;
/** A few singular values, descending. */
export function svd(A: SparseMatrix<Scalar> | DenseMatrix, options: SpectrumOptions): { S: number[] };
export function svd(matrix: AnySparse | DenseMatrix, options: SpectrumOptions): SVD<Scalar> | { S: number[] } {
  return compute("svd", () => {
    const A = readMatrix(matrix);
    const request = readRequest(options, Math.min(A.rows, A.columns), []);
    checkRealTarget(request);
    const empty = (length: number) => Array.from({ length }, () => []);
    if (request.count === 0) return request.vectors ? { U: empty(A.rows), S: [], V: empty(A.columns) } : { S: [] };
    const isWide = A.rows < A.columns;
    const { matrix: tall, exponent } = inRange(isWide ? adjointOf(A) : A);
    const found = new SingularProblem(tall, {
      ...request,
      near: request.near && scaledScalar(request.near, -exponent),
    }).triplets();
    const S = found.S.map((value) => timesPowerOfTwo(value, exponent));
    if (!request.vectors) return { S };
    const [U, V] = isWide ? [found.V, found.U] : [found.U, found.V];
    withPositiveLeads(V, U);
    return { U: toMatrix(U), S, V: toMatrix(V) };
  });
}
