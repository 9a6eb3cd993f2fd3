import { checkArity } from "../arity.ts";
import { checkRightSide, checkTolerance, columnsOf, orderOf } from "../check.ts";
import { type Block, copyOf } from "../dense/block.ts";
import { type Dense, isComplex } from "../dense/complex/block.ts";
import { toMatrix, unpackLike } from "../dense/complex/unpack.ts";
import { dot, withPositiveLeads } from "../dense/complex/vectors.ts";
import { type HermitianSystem, hasSmallValues, hermitianSystem } from "../dense/hermitian.ts";
import { jacobiSingularSystem } from "../dense/jacobi.ts";
import { solveLeastSquares } from "../dense/least-squares.ts";
import { largestEntry, oneNorm } from "../dense/norms.ts";
import { pack, packOperand } from "../dense/pack.ts";
import { bringIntoRange, isGraded } from "../dense/scaling.ts";
import { singularSystem } from "../dense/singular.ts";
import { packHermitian } from "../dense/symmetry.ts";
import { divide, entriesOf } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import { timesPowerOfTwo } from "../floats.ts";
import type { AnyMatrix, AnyVector, Complex, Found, Like, Matrix, MatrixOf, RealMatrix, Scalar } from "../types.ts";
import { TCLLIB_ASYMMETRY } from "./factorizations.ts";

/** Up to this many columns, vectors have tcllib's signs. */
const JACOBI_COLUMNS = 16;
const DEFAULT_EPS = 2.3e-16;

/**
 * The singular value decomposition in tcllib's style: `[U, S, V]`, with A = U·diag(S)·Vᴴ and S descending. For an m×n
 * matrix, U has min(m, n) columns, S has n values and V is n×n. Results have full precision, and so meet any `eps`.
 * See also {@link svd}.
 * @example
 * import { determineSVD } from "tcllib-ts/math-linearalgebra";
 * const [U, S, V] = determineSVD([[3, 0], [0, 4]]);
 * console.log(S); // => [ 4, 3 ]
 */
export function determineSVD(A: RealMatrix, eps?: number): [U: number[][], S: number[], V: number[][]];
/** The same with complex entries. */
export function determineSVD(A: AnyMatrix, eps?: number): [U: Complex[][], S: number[], V: Complex[][]];
/** The form that callbacks and `ReturnType` see. */
export function determineSVD(A: Matrix, eps?: number): [U: number[][], S: number[], V: number[][]];
export function determineSVD(A: AnyMatrix, eps = DEFAULT_EPS): [U: Scalar[][], S: number[], V: Scalar[][]] {
  checkArity("determineSVD", arguments, 2);
  const n = columnsOf("determineSVD", A);
  checkTolerance("determineSVD", eps);
  return compute("determineSVD", () => {
    const packed = pack(A);
    const byJacobi = n <= JACOBI_COLUMNS && !isComplex(packed) && jacobiSingularSystem(packed);
    const { U, S, V } = byJacobi || singularSystem(packed, A.length < n);
    return [toMatrix(U), Array.from({ length: n }, (_, j) => S[j] ?? 0), toMatrix(V)];
  });
}

/** Once shifted to be positive definite, a symmetric matrix has its eigenvectors for singular vectors. */
function eigensystemByJacobi(original: Block, eps: number): HermitianSystem | undefined {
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

function withTcllibSigns(A: Block, eps: number): HermitianSystem {
  const byJacobi = A.rows <= JACOBI_COLUMNS && eigensystemByJacobi(A, eps);
  // The shift wipes out the small values of a graded matrix. Then Jacobi's method gives only the signs.
  const system = byJacobi && !(hasSmallValues(byJacobi.values) && isGraded(A)) ? byJacobi : hermitianSystem(A, true);
  for (let j = 0; j < A.rows; j++) {
    const x = system.vectors.column(j) as Block;
    if (byJacobi && dot(x, byJacobi.vectors.column(j)).re < 0) divide(x, -1);
    if (!entriesOf(x).some((entry) => entry > 0)) divide(x, -1);
  }
  return system;
}

function eigensystemOf(A: Dense, eps: number): HermitianSystem {
  if (!isComplex(A)) return withTcllibSigns(A, eps);
  const { values, vectors } = hermitianSystem(A, true);
  return { values, vectors: withPositiveLeads(vectors) };
}

/**
 * The eigenvectors (in columns) and eigenvalues (descending) of a symmetric or Hermitian matrix, in tcllib's style.
 * See also {@link eigh}.
 * @example
 * import { eigenvectorsSVD, show } from "tcllib-ts/math-linearalgebra";
 * const [vectors, values] = eigenvectorsSVD([[2, 1], [1, 2]]);
 * console.log(show(values, "%g", " ")); // => 3 1
 */
export function eigenvectorsSVD(A: RealMatrix, eps?: number): [vectors: number[][], values: number[]];
/** The same with complex entries. */
export function eigenvectorsSVD(A: AnyMatrix, eps?: number): [vectors: Complex[][], values: number[]];
/** The form that callbacks and `ReturnType` see. */
export function eigenvectorsSVD(A: Matrix, eps?: number): [vectors: number[][], values: number[]];
export function eigenvectorsSVD(A: AnyMatrix, eps = DEFAULT_EPS): [vectors: Scalar[][], values: number[]] {
  checkArity("eigenvectorsSVD", arguments, 2);
  orderOf("eigenvectorsSVD", A);
  checkTolerance("eigenvectorsSVD", eps);
  return compute("eigenvectorsSVD", () => {
    const { values, vectors } = eigensystemOf(packHermitian(A, "the matrix", TCLLIB_ASYMMETRY), Math.min(eps, 1e-8));
    return [toMatrix(vectors), values];
  });
}

/**
 * The least squares fit in tcllib's style: the shortest x that brings `A·x` nearest to y. Singular values up to `qmin`
 * count as zero, and so do those that are only rounding error. Results have full precision, and so meet any `eps`.
 * See also {@link leastSquares}.
 * @example
 * import { leastSquaresSVD, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(leastSquaresSVD([[1, 0], [1, 1], [1, 2]], [1, 3, 5]), "%g", " ")); // => 1 2
 */
export function leastSquaresSVD<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  A: MatrixOf<E>,
  y: T,
  qmin = 0,
  eps = DEFAULT_EPS,
): Like<T, Found<E>> {
  checkArity("leastSquaresSVD", arguments, 4);
  const columns = columnsOf("leastSquaresSVD", A);
  checkRightSide("leastSquaresSVD", A.length, columns, y);
  checkTolerance("leastSquaresSVD", qmin, "the least singular value");
  checkTolerance("leastSquaresSVD", eps);
  return compute("leastSquaresSVD", () =>
    unpackLike(y, solveLeastSquares(pack(A), packOperand(y), { absolute: qmin })),
  );
}
