import { LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
import { checkIndex, checkMatrix, checkVector, columnsOf, orderOf } from "../check.ts";
import { allocate, type Block, clearAbove, copyOf } from "../dense/block.ts";
import { factorCholesky, factorSemidefinite } from "../dense/cholesky.ts";
import { formQ } from "../dense/householder.ts";
import { factorLU, signOf } from "../dense/lu.ts";
import { isFiniteBlock } from "../dense/norms.ts";
import { pack, packInto, packSymmetric } from "../dense/pack.ts";
import { factorQR } from "../dense/qr.ts";
import { applyScaling, columnExponents } from "../dense/scaling.ts";
import { smallDeterminant } from "../dense/small.ts";
import { determinant } from "../dense/system.ts";
import { toMatrix } from "../dense/unpack.ts";
import { divide, length } from "../dense/vectors.ts";
import { caller, compute, failure } from "../dense/workspace.ts";
import { EPSILON, productOf } from "../floats.ts";
import type { Matrix, Vector } from "../types.ts";
import { ownRows } from "./in-place.ts";

/**
 * Overwrites the matrix with L (below the diagonal, without its ones) and U, where P·A = L·U. Returns the pivots:
 * step i swapped row i with row `pivots[i]`. The last row has none. A singular matrix leaves a zero on the diagonal.
 */
export function dgetrf(matrix: number[][]): number[] {
  const columns = columnsOf("dgetrf", matrix);
  return compute("dgetrf", () => {
    const A = pack(matrix);
    const pivots = factorLU(A);
    ownRows("dgetrf", matrix);
    for (let i = 0; i < matrix.length; i++) {
      const row = matrix[i];
      for (let j = 0; j < columns; j++) row[j] = A.get(i, j) + 0;
    }
    return pivots.slice(0, matrix.length - 1);
  });
}

function determinantOfFactors(LU: Matrix, pivots: Vector): number {
  checkMatrix("det", LU);
  checkVector("det", pivots, "the list of pivots");
  if (pivots.length !== LU.length - 1 && pivots.length !== LU.length) {
    throw new LinearAlgebraError(
      "det",
      "shape",
      `got ${pivots.length} pivots, but order ${LU.length} has ${LU.length - 1}`,
    );
  }
  for (const pivot of pivots) checkIndex("det", pivot, LU.length, "pivot");
  return productOf([signOf(pivots), ...LU.map((row, i) => row[i])]);
}

/**
 * The determinant; NaN if an entry is not finite. It overflows or underflows only if the result does.
 * With `ipiv`, the matrix holds the factors that {@link dgetrf} left.
 */
export function det(matrix: Matrix, ipiv?: Vector): number {
  const n = orderOf("det", matrix);
  if (ipiv !== undefined && ipiv?.length !== 0) return determinantOfFactors(matrix, ipiv);
  return (
    smallDeterminant(matrix) ??
    compute("det", () => {
      const A = packInto(allocate(n, n), matrix, "the matrix");
      return isFiniteBlock(A) ? determinant(A) : Number.NaN;
    })
  );
}

/** The asymmetry that tcllib's `symmetric` lets pass. */
export const TCLLIB_ASYMMETRY = 1e-8;

/**
 * The lower triangular L with L·Lᵀ = matrix, which must be symmetric (or hold only its lower triangle) and positive
 * semidefinite. See also {@link cholesky}.
 */
export function choleski(matrix: Matrix): number[][] {
  orderOf("choleski", matrix);
  const isLowerHalf = matrix.every((row, i) => row.every((entry, j) => j <= i || entry === 0));
  return compute("choleski", () => {
    const load = () => (isLowerHalf ? pack(matrix) : packSymmetric(matrix, "the matrix", TCLLIB_ASYMMETRY));
    let done = 0;
    for (const factor of [
      factorCholesky,
      (A: Block) => factorSemidefinite(A, false),
      (A: Block) => factorSemidefinite(A, true),
    ]) {
      const L = load();
      done = factor(L);
      if (done === L.rows) return toMatrix(clearAbove(L));
    }
    throw failure(
      "not-positive-definite",
      `the matrix is not positive semidefinite: the factorization fails at row ${done}`,
    );
  });
}

/** What Gram–Schmidt would give, but orthogonal to rounding error however ill-conditioned A is. */
function orthonormalize(A: Block, line: "row" | "column"): Block {
  applyScaling(A, { rows: new Int32Array(A.rows), columns: columnExponents(A) });
  const lengths = Array.from({ length: A.columns }, (_, j) => length(A.column(j)));
  const taus = factorQR(A);
  const dependent = lengths.findIndex((size, j) => j >= A.rows || Math.abs(A.get(j, j)) <= 2 * A.rows * EPSILON * size);
  if (dependent >= 0) {
    throw new SingularMatrixError(
      caller,
      0,
      `${line} ${dependent} is a null vector, or linearly dependent on those before it`,
    );
  }
  const Q = formQ(A, taus, A.columns);
  for (let j = 0; j < A.columns; j++) if (A.get(j, j) < 0) divide(Q.column(j), -1);
  return Q;
}

/** Makes the columns orthonormal, from the first to the last. They must be independent; else see {@link gramSchmidt}. */
export function orthonormalizeColumns(matrix: Matrix): number[][] {
  columnsOf("orthonormalizeColumns", matrix);
  return compute("orthonormalizeColumns", () => toMatrix(orthonormalize(pack(matrix), "column")));
}

/** Makes the rows orthonormal, from the first to the last. They must be independent; else see {@link gramSchmidt}. */
export function orthonormalizeRows(matrix: Matrix): number[][] {
  columnsOf("orthonormalizeRows", matrix);
  return compute("orthonormalizeRows", () => toMatrix(orthonormalize(copyOf(pack(matrix).T), "row").T));
}
