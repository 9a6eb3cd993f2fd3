import { LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { checkIndex, checkVector, columnsOf, orderOf, scanMatrix } from "../check.ts";
import { allocate } from "../dense/block.ts";
import { factorCholesky, factorSemidefinite } from "../dense/cholesky.ts";
import { clearAbove, copyOf, type Dense, isComplex } from "../dense/complex/block.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { determinantOf, multiplyOut } from "../dense/determinant.ts";
import { orthonormalize } from "../dense/echelon.ts";
import { factorLU, signOf } from "../dense/lu.ts";
import { isFiniteBlock } from "../dense/norms.ts";
import { pack, packInto } from "../dense/pack.ts";
import { smallDeterminant } from "../dense/small.ts";
import { packHermitian } from "../dense/symmetry.ts";
import { caller, compute, failure } from "../dense/workspace.ts";
import { asList } from "../entries.ts";
import { EPSILON } from "../floats.ts";
import { imaginaryOf, isZero, toComplex } from "../scalars.ts";
import { smallOrthonormal } from "../small/echelon.ts";
import { readSmall, rowsOf, transposed } from "../small/lists.ts";
import type { AnyMatrix, Complex, Matrix, RealMatrix, RealVector, Scalar, Vector } from "../types.ts";
import { type ChangeableMatrix, storeBlock } from "./in-place.ts";

/**
 * The LU decomposition in place, as LAPACK has it: overwrites the matrix with L (below the diagonal, without its ones)
 * and U, where P·A = L·U. Returns the pivots: step i swapped row i with row `pivots[i]`. The last row has none.
 * A singular matrix leaves a zero on the diagonal. See also {@link lu}.
 * @example
 * import { det, dgetrf } from "tcllib-ts/math-linearalgebra";
 * const A = [[2, 1], [4, 5]];
 * const pivots = dgetrf(A);
 * console.log(A, pivots, det(A, pivots)); // => [ [ 4, 5 ], [ 0.5, -1.5 ] ] [ 1 ] 6
 */
export function dgetrf(matrix: ChangeableMatrix): number[] {
  checkArity("dgetrf", arguments, 1);
  columnsOf("dgetrf", matrix);
  return compute("dgetrf", () => {
    const A = pack(matrix);
    const pivots = factorLU(A);
    storeBlock("dgetrf", matrix, 0, 0, toMatrix(A));
    return pivots.slice(0, matrix.length - 1);
  });
}

function determinantOfFactors(LU: AnyMatrix, pivots: RealVector): Scalar {
  const hasComplex = scanMatrix("det", LU);
  checkVector("det", pivots, "the list of pivots");
  if (pivots.length !== LU.length - 1 && pivots.length !== LU.length) {
    const cause = `got ${pivots.length} pivots, but order ${LU.length} has ${LU.length - 1}`;
    throw new LinearAlgebraError("det", "shape", cause);
  }
  for (const pivot of pivots) checkIndex("det", pivot, LU.length, "pivot");
  const value = multiplyOut({ factors: [signOf(asList(pivots)), ...LU.map((row, i) => row[i])], exponent: 0 });
  return hasComplex ? toComplex(value) : value;
}

/**
 * The determinant of a square matrix; NaN if an entry is not finite. That of integers is exact while it is below 2⁵³.
 * It overflows or underflows only if the result does; then see {@link logDet}.
 * With `ipiv`, the matrix holds the factors that {@link dgetrf} left, and the result is only as good as they are.
 * @example
 * import { det } from "tcllib-ts/math-linearalgebra";
 * console.log(det([[2, 3], [5, 7]])); // => -1
 */
export function det(matrix: RealMatrix, ipiv?: RealVector): number;
/** The same with complex entries. */
export function det(matrix: AnyMatrix, ipiv?: RealVector): Complex;
/** The form that callbacks and `ReturnType` see. */
export function det(matrix: Matrix, ipiv?: Vector): number;
export function det(matrix: AnyMatrix, ipiv?: RealVector): Scalar {
  checkArity("det", arguments, 2);
  const n = orderOf("det", matrix);
  if (ipiv !== undefined && ipiv?.length !== 0) return determinantOfFactors(matrix, ipiv);
  return (
    smallDeterminant(matrix) ??
    compute("det", () => {
      const A = packInto(allocate(n, n), matrix, "the matrix");
      if (!isFiniteBlock(A)) return isComplex(A) ? { re: Number.NaN, im: Number.NaN } : Number.NaN;
      const value = multiplyOut(determinantOf(() => pack(matrix), A));
      return isComplex(A) ? toComplex(value) : value;
    })
  );
}

/** The asymmetry that tcllib's `symmetric` lets pass. */
export const TCLLIB_ASYMMETRY = 1e-8;

/**
 * The Cholesky factor in tcllib's style: the lower triangular L with L·Lᴴ = matrix. The matrix must be symmetric or
 * Hermitian (or hold only its lower triangle), and positive semidefinite. See also {@link cholesky}.
 * @example
 * import { choleski } from "tcllib-ts/math-linearalgebra";
 * console.log(choleski([[4, 2], [2, 10]])); // => [ [ 2, 0 ], [ 1, 3 ] ]
 */
export function choleski(matrix: RealMatrix): number[][];
/** The same with complex entries. */
export function choleski(matrix: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function choleski(matrix: Matrix): number[][];
export function choleski(matrix: AnyMatrix): Scalar[][] {
  checkArity("choleski", arguments, 1);
  orderOf("choleski", matrix);
  scanMatrix("choleski", matrix);
  const isLowerHalf = matrix.every((row, i) =>
    row.every((entry: Scalar, j: number) => j < i || (j === i ? imaginaryOf(entry) === 0 : isZero(entry))),
  );
  return compute("choleski", () => {
    const load = () => (isLowerHalf ? pack(matrix) : packHermitian(matrix, "the matrix", TCLLIB_ASYMMETRY));
    let done = 0;
    for (const factor of [
      factorCholesky,
      (A: Dense) => factorSemidefinite(A, false),
      (A: Dense) => factorSemidefinite(A, true),
    ]) {
      const L = load();
      done = factor(L);
      if (done === L.rows) return toMatrix(clearAbove(L));
    }
    const cause = `the matrix is not positive semidefinite: the factorization fails at row ${done}`;
    throw failure("not-positive-definite", cause);
  });
}

function orthonormalizeAll(A: Dense, line: "row" | "column"): Dense {
  const { Q, kept } = orthonormalize(A, { share: 2 * A.rows * EPSILON, isUnitFree: true });
  if (kept.length === A.columns) return Q;
  const gap = kept.findIndex((column, k) => column !== k);
  const cause = `${line} ${gap < 0 ? kept.length : gap} is a null vector, or linearly dependent on those before it`;
  throw new SingularMatrixError(caller, 0, cause);
}

/**
 * Makes the columns orthonormal, from the first to the last. They must be independent; else see {@link gramSchmidt}.
 * @throws {SingularMatrixError} if a column depends on those before it, to working precision.
 * @example
 * import { orthonormalizeColumns, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(orthonormalizeColumns([[3, 1], [4, 2]]), "%.1f"));
 * // => 0.6 -0.8
 * // => 0.8 0.6
 */
export function orthonormalizeColumns(matrix: RealMatrix): number[][];
/** The same with complex entries. */
export function orthonormalizeColumns(matrix: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function orthonormalizeColumns(matrix: Matrix): number[][];
export function orthonormalizeColumns(matrix: AnyMatrix): Scalar[][] {
  checkArity("orthonormalizeColumns", arguments, 1);
  columnsOf("orthonormalizeColumns", matrix);
  const small = readSmall(matrix);
  if (small && smallOrthonormal(small)) return rowsOf(small);
  return compute("orthonormalizeColumns", () => toMatrix(orthonormalizeAll(pack(matrix), "column")));
}

/**
 * Makes the rows orthonormal, from the first to the last. They must be independent; else see {@link gramSchmidt}.
 * @throws {SingularMatrixError} if a row depends on those before it, to working precision.
 * @example
 * import { orthonormalizeRows, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(orthonormalizeRows([[3, 4], [1, 2]]), "%.1f"));
 * // => 0.6 0.8
 * // => -0.8 0.6
 */
export function orthonormalizeRows(matrix: RealMatrix): number[][];
/** The same with complex entries. */
export function orthonormalizeRows(matrix: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function orthonormalizeRows(matrix: Matrix): number[][];
export function orthonormalizeRows(matrix: AnyMatrix): Scalar[][] {
  checkArity("orthonormalizeRows", arguments, 1);
  columnsOf("orthonormalizeRows", matrix);
  const small = readSmall(matrix);
  const Q = small && smallOrthonormal(transposed(small));
  if (Q) return rowsOf(transposed(Q));
  return compute("orthonormalizeRows", () => toMatrix(orthonormalizeAll(copyOf(pack(matrix).T), "row").T));
}
