import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { columnsOf } from "../check.ts";
import { type Dense, keep } from "../dense/complex/block.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { withPositiveLeads } from "../dense/complex/vectors.ts";
import { solveLeastSquares } from "../dense/least-squares.ts";
import { pack } from "../dense/pack.ts";
import { betterView, countSignificant } from "../dense/rank.ts";
import { singularSystem, singularValues } from "../dense/singular.ts";
import { solveBySingularValues } from "../dense/spaces.ts";
import { compute } from "../dense/workspace.ts";
import { readSmall } from "../small/lists.ts";
import { smallSVD } from "../small/orthogonal.ts";
import type { AnyMatrix, Complex, RealMatrix } from "../types.ts";
import { withLaterVerbs } from "./later-verbs.ts";
import { switches } from "./options.ts";
import { type FittingDecomposition, once, subjectOf, withVerbs } from "./verbs.ts";

/** The factors of a singular value decomposition: A = U·diag(S)·Vᵀ, or with Vᴴ if A is complex. */
export interface SVD<E = number> extends FittingDecomposition<E> {
  /** m×min(m, n), with orthonormal columns. */
  U: E[][];
  /** The min(m, n) singular values, descending. They are always real. */
  S: number[];
  /** n×min(m, n), with orthonormal columns. The largest entry of each is real and positive. */
  V: E[][];
}

/** Options of {@link svd}. */
export interface SVDOptions {
  /** With `false`, find the singular values alone, which is faster. */
  vectors?: boolean;
  /** Make U and V square. */
  full?: boolean;
}

function carefulSVD(A: AnyMatrix, vectors = true, full = false): { S: number[] } {
  return compute("svd", () => {
    const packed = pack(A);
    if (!vectors) return { S: singularValues(packed) };
    const subject = subjectOf("svd", packed);
    const { U, S, V } = singularSystem(packed, full);
    withPositiveLeads(V.columnRange(0, S.length), U);
    const rank = countSignificant(S, subject);
    const [loadU, loadV] = [U, V].map((basis) => keep(basis.columnRange(0, rank)));
    const isGoodEnough = once(() => S[0] < 1e150 && S[0] > 1e-150 && !betterView(subject.load(), S));
    const leastSquares = (B: Dense) =>
      isGoodEnough()
        ? solveBySingularValues({ U: loadU(), S, V: loadV() }, rank, B)
        : solveLeastSquares(subject.load(), B);
    const factors = { U: toMatrix(U), S: [...S], V: toMatrix(V) };
    return withVerbs(factors, subject, { singularValues: S, leastSquares, fits: true });
  });
}

/**
 * The singular value decomposition of a matrix of any shape and rank. Where rows or columns differ widely in scale,
 * the small values keep their relative accuracy.
 * @example
 * import { svd } from "tcllib-ts/math-linearalgebra";
 * const { U, S, V } = svd([[3, 0], [0, -4], [0, 0]]);
 * console.log(S); // => [ 4, 3 ]
 * console.log(V); // => [ [ 0, 1 ], [ 1, 0 ] ]
 * console.log(U); // => [ [ 0, 1 ], [ -1, 0 ], [ 0, 0 ] ]
 */
export function svd(A: RealMatrix, options?: SVDOptions & { vectors?: true }): SVD;
/** The same with complex entries. */
export function svd(A: AnyMatrix, options?: SVDOptions & { vectors?: true }): SVD<Complex>;
/** The singular values alone, descending. */
export function svd(A: AnyMatrix, options: SVDOptions): { S: number[] };
export function svd(A: AnyMatrix, options?: SVDOptions): { S: number[] } {
  checkArity("svd", arguments, 2);
  columnsOf("svd", A);
  const { vectors, full } = switches("svd", options, { vectors: true, full: false });
  if (full && !vectors) throw new LinearAlgebraError("svd", "range", "the option full has no effect without vectors");
  const small = readSmall(A);
  const factors = small && smallSVD(small, vectors, full);
  if (!factors) return carefulSVD(A, vectors, full);
  return vectors ? withLaterVerbs(factors, small, carefulSVD) : factors;
}
