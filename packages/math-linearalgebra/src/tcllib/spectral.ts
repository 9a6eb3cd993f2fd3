import { checkRightSide, checkTolerance, columnsOf, orderOf } from "../check.ts";
import { type Block, copyOf } from "../dense/block.ts";
import { jacobiSingularSystem } from "../dense/jacobi.ts";
import { solveLeastSquares } from "../dense/least-squares.ts";
import { largestEntry, oneNorm } from "../dense/norms.ts";
import { pack, packOperand, packSymmetric } from "../dense/pack.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { symmetricEigensystem } from "../dense/symmetric/eigen.ts";
import { singularSystem } from "../dense/symmetric/svd.ts";
import { toMatrix, unpackLike } from "../dense/unpack.ts";
import { divide, entriesOf } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import { timesPowerOfTwo } from "../floats.ts";
import type { Like, Matrix, Vector } from "../types.ts";
import { TCLLIB_ASYMMETRY } from "./factorizations.ts";

/** Up to this many columns, vectors have tcllib's signs. */
const JACOBI_COLUMNS = 16;
const DEFAULT_EPS = 2.3e-16;

/**
 * The singular value decomposition `A = U·diag(S)·Vᵀ`, as `[U, S, V]` with S descending. For an m×n matrix, U has
 * min(m, n) columns, S has n values and V is n×n. Results have full precision whatever `eps` is. See also {@link svd}.
 */
export function determineSVD(A: Matrix, eps = DEFAULT_EPS): [U: number[][], S: number[], V: number[][]] {
  const n = columnsOf("determineSVD", A);
  checkTolerance("determineSVD", eps);
  return compute("determineSVD", () => {
    const packed = pack(A);
    const { U, S, V } = (n <= JACOBI_COLUMNS && jacobiSingularSystem(packed)) || singularSystem(packed, A.length < n);
    return [toMatrix(U), Array.from({ length: n }, (_, j) => S[j] ?? 0), toMatrix(V)];
  });
}

/** Once shifted to be positive definite, a symmetric matrix has its eigenvectors for singular vectors. */
function eigensystemByJacobi(original: Block, eps: number): { values: number[]; vectors: Block } | undefined {
  const A = copyOf(original);
  // The shift's margin is absolute, and would swamp a tiny matrix.
  const exponent = bringIntoRange(A, largestEntry(A) < 1e-6 ? 0 : 400);
  const diagonal = entriesOf(A.diagonal());
  const bound = Math.min(...diagonal.map((entry, j) => entry + Math.abs(entry) - oneNorm(A.column(j))));
  const shift = bound <= eps ? bound - Math.sqrt(eps) : 0;
  for (let j = 0; j < A.rows; j++) A.set(j, j, diagonal[j] - shift);
  const system = jacobiSingularSystem(A);
  return system && { values: system.S.map((value) => timesPowerOfTwo(value + shift, exponent)), vectors: system.U };
}

/** The eigenvectors (in columns) and eigenvalues (descending) of a symmetric matrix. See also {@link eigh}. */
export function eigenvectorsSVD(A: Matrix, eps = DEFAULT_EPS): [vectors: number[][], values: number[]] {
  const n = orderOf("eigenvectorsSVD", A);
  checkTolerance("eigenvectorsSVD", eps);
  return compute("eigenvectorsSVD", () => {
    const packed = packSymmetric(A, "the matrix", TCLLIB_ASYMMETRY);
    const { values, vectors } =
      (n <= JACOBI_COLUMNS && eigensystemByJacobi(packed, Math.min(eps, 1e-8))) || symmetricEigensystem(packed);
    for (let j = 0; j < n; j++) if (!entriesOf(vectors.column(j)).some((x) => x > 0)) divide(vectors.column(j), -1);
    return [toMatrix(vectors), values];
  });
}

/**
 * The shortest x that brings `A·x` nearest to y. Singular values up to `qmin` count as zero, and so do those that are
 * only rounding error. Results have full precision whatever `eps` is. See also {@link leastSquares}.
 */
export function leastSquaresSVD<T extends Vector | Matrix>(A: Matrix, y: T, qmin = 0, eps = DEFAULT_EPS): Like<T> {
  const columns = columnsOf("leastSquaresSVD", A);
  checkRightSide("leastSquaresSVD", A.length, columns, y);
  checkTolerance("leastSquaresSVD", qmin, "the least singular value");
  checkTolerance("leastSquaresSVD", eps);
  return compute("leastSquaresSVD", () =>
    unpackLike(y, solveLeastSquares(pack(A), packOperand(y), { absolute: qmin })),
  );
}
