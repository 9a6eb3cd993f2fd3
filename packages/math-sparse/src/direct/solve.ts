import { caller, compute, failure } from "@tcllib-ts/math-linearalgebra/internal";
import { withoutZeros } from "../storage/convert.ts";
import { type Answer, type DenseMatrix, type DenseVector, readRightSide } from "../storage/lists.ts";
import { type AnySparse, checkFinite, checkSparse, checkSquare, type SparseMatrix } from "../storage/matrix.ts";
import type { Scalar } from "../storage/scalar.ts";
import { checkHermitian } from "../storage/transpose.ts";
import { planCholesky } from "./cholesky-factors.ts";
import { choleskyDeterminant, luDeterminant } from "./determinant.ts";
import { choleskyLower, choleskyOrder, luTriangles } from "./explicit-factors.ts";
import type { Fronts } from "./fronts.ts";
import { toleranceOption } from "./least-squares.ts";
import type { LUPlan } from "./lu-plan.ts";
import { choleskySystem, factorSystem, luSystem, regular } from "./system.ts";
import { type Decomposition, decompositionOf, type SolveOptions, solveColumns } from "./verbs.ts";

/**
 * Solves a sparse system of linear equations, A·x = b, for a vector or for each column of a matrix. It scales rows and
 * columns, so that their units do not matter; orders them to keep the fill small; factors by Cholesky's method if A
 * is symmetric and definite, and else by LU; and refines x until its backward error is about 1e-16.
 * @throws {SingularMatrixError} if A is singular to working precision, with the column or the condition estimate.
 * @example
 * import { solve, sparse } from "tcllib-ts/math-sparse";
 * const A = sparse(3, 3, [[0, 0, 4], [1, 2, 2], [2, 1, 1]]);
 * console.log(solve(A, [8, 2, 3])); // => [ 2, 3, 1 ]
 */
export function solve<T extends Scalar, B extends DenseVector | DenseMatrix>(
  A: SparseMatrix<T>,
  b: B,
  options?: SolveOptions,
): Answer<T, B> {
  return compute("solve", () => {
    checkSparse(caller, A);
    if (A.rows !== A.columns)
      throw failure("shape", `the matrix is ${A.rows}×${A.columns}, but must be square; see leastSquares`);
    checkFinite(caller, A);
    const B = readRightSide(caller, A, b);
    const minRcond = toleranceOption("minRcond", options);
    return solveColumns(regular(factorSystem(withoutZeros(A)), minRcond), B);
  });
}

function checkOnlyMatrix(A: AnySparse, rest: unknown[]): void {
  checkSquare(caller, A);
  checkFinite(caller, A);
  // `map` passes an index and the list, which is no mistake.
  if (rest[0] !== undefined && !Array.isArray(rest[1]))
    throw failure("type", "got a second argument, but takes only the matrix");
}

/** A sparse Cholesky factorization: entry (i, j) of L·Lᴴ is entry (`permutation[i]`, `permutation[j]`) of A. */
export interface Cholesky<T extends Scalar = number> extends Decomposition<T> {
  /** Lower triangular, with a positive diagonal. It is built when first read. */
  readonly L: SparseMatrix<T>;
  /** The order of elimination, chosen to keep L sparse. */
  readonly permutation: number[];
  /** Factors a matrix that has new values in the same places, without ordering it again. This one stays usable. */
  refactor(A: SparseMatrix<T>): Cholesky<T>;
}

function choleskyOf(A: AnySparse, known?: Fronts): Cholesky<Scalar> {
  checkHermitian(caller, A);
  const fronts = known ?? planCholesky(A);
  const system = choleskySystem(A, fronts);
  if (typeof system === "number") {
    throw failure(
      "not-positive-definite",
      `the matrix is not positive definite: the factorization fails at row ${system}`,
    );
  }
  return decompositionOf("cholesky", A, system, choleskyDeterminant, (B) => choleskyOf(B, fronts), {
    L: choleskyLower,
    permutation: () => Array.from(choleskyOrder(system)),
  });
}

/**
 * The Cholesky factorization of a sparse symmetric (or Hermitian) positive definite matrix, to solve with many times.
 * @example
 * import { cholesky, fromDense, scale } from "tcllib-ts/math-sparse";
 * const A = fromDense([[4, 2], [2, 5]]);
 * const factors = cholesky(A);
 * console.log(factors.solve([6, 7]), factors.det()); // => [ 1, 1 ] 16
 * console.log(factors.refactor(scale(2, A)).solve([6, 7])); // => [ 0.5, 0.5 ]
 */
export function cholesky<T extends Scalar>(A: SparseMatrix<T>): Cholesky<T>;
export function cholesky(A: AnySparse, ...rest: unknown[]): Cholesky<Scalar> {
  return compute("cholesky", () => {
    checkOnlyMatrix(A, rest);
    return choleskyOf(A);
  });
}

/** A sparse LU factorization: entry (i, j) of L·U is entry (`permutation[i]`, `columnPermutation[j]`) of A. */
export interface LU<T extends Scalar = number> extends Decomposition<T> {
  /** Lower triangular, with ones on the diagonal. It is built when first read. */
  readonly L: SparseMatrix<T>;
  /** Upper triangular. It is built when first read. */
  readonly U: SparseMatrix<T>;
  /** The order of the rows. */
  readonly permutation: number[];
  /** The order of the columns. */
  readonly columnPermutation: number[];
  /** Factors a matrix that has new values in the same places, with fresh pivots but without ordering it again. */
  refactor(A: SparseMatrix<T>): LU<T>;
}

function luOf(A: AnySparse, known?: LUPlan): LU<Scalar> {
  const { system, plan } = luSystem(A, known);
  let triangles: ReturnType<typeof luTriangles> | undefined;
  const triangle = (name: "L" | "U") => (factored: Parameters<typeof luTriangles>[0]) => {
    triangles ??= luTriangles(factored);
    return triangles[name];
  };
  return decompositionOf("lu", A, system, luDeterminant, (B) => luOf(B, plan), {
    L: triangle("L"),
    U: triangle("U"),
    permutation: ({ factors }) => Array.from(factors.rowOrder),
    columnPermutation: ({ factors }) => Array.from(factors.columnOrder),
  });
}

/**
 * The LU factorization, with pivoting, of a square sparse matrix, to solve with many times. The matrix may be
 * unsymmetric, or symmetric and indefinite. If it is singular, `det` and `rank` still answer, and `solve` refuses.
 * @example
 * import { fromDense, lu } from "tcllib-ts/math-sparse";
 * const factors = lu(fromDense([[0, 2], [1, 1]]));
 * console.log(factors.solve([4, 3]), factors.det()); // => [ 1, 2 ] -2
 */
export function lu<T extends Scalar>(A: SparseMatrix<T>): LU<T>;
export function lu(A: AnySparse, ...rest: unknown[]): LU<Scalar> {
  return compute("lu", () => {
    checkOnlyMatrix(A, rest);
    return luOf(A);
  });
}
