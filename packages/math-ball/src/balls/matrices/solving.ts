import { UndecidedError } from "@tcllib-ts/math-core";
import type { Matrix, MatrixOrVector, ReadonlyMatrix, TriangularOptions } from "@tcllib-ts/math-exact";
import { diagonalMatrix, identityMatrix, mapEntries, requireSameSize, transposed } from "@tcllib-ts/math-exact/generic";
import { UNITS, unitLower, upper } from "../../ball-matrices/elimination.ts";
import { determinant, factorize } from "../../ball-matrices/factorization.ts";
import { factorPositiveDefinite, hermitianFromLower } from "../../ball-matrices/positive-definite.ts";
import { type Solver, solveFromGuesses, solver } from "../../ball-matrices/solve.ts";
import type { Box } from "../../enclosures/complex.ts";
import * as complex from "../../enclosures/complex.ts";
import type { ComplexScalar } from "../../enclosures/input.ts";
import * as real from "../../enclosures/real.ts";
import type { ComplexBall, RealBall } from "../../enclosures/values.ts";
import { BallOperations } from "./operations.ts";

/** What every decomposition can do. Its solver is as tight as `solve`, and quicker from the second call on. */
export interface BallDecomposition<T, In> {
  /**
   * The solution of A·X = B. A vector gives a vector.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).cholesky([[4, 2], [2, 3]]).solve([1, 1])); // => [ 0.125, 0.25 ]
   */
  solve(B: ReadonlyMatrix<T | In>): Matrix<T>;
  solve(b: readonly (T | In)[]): T[];
  /**
   * The inverse of A.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).lu([[1, 2], [3, 4]]).inverse()); // => [ [ -2, 1 ], [ 1.5, -0.5 ] ]
   */
  inverse(): Matrix<T>;
  /**
   * The determinant of A.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).lu([[1, 2], [3, 4]]).det()); // => -2
   */
  det(): T;
}

/** Row i of L·U is row `permutation[i]` of A. L has ones on its diagonal. */
export interface LUFactors<T> {
  readonly L: Matrix<T>;
  readonly U: Matrix<T>;
  readonly permutation: number[];
}

/** Guesses from which `solveFrom` starts. They need not be good for the result to be right. */
export interface Guesses<Entry, Solution> {
  readonly inverse: ReadonlyMatrix<Entry>;
  readonly solution: Solution;
}

/** Determinants, linear systems and factors of matrices of balls. */
export class BallSolvingOperations<T extends RealBall | ComplexBall, In extends ComplexScalar> extends BallOperations<
  T,
  In
> {
  /**
   * The determinant. It never fails: if A may be singular, the ball contains zero.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).det([["pi", 1], [1, 1]])); // => [2.14159 +/- 5.85e-6]
   */
  det(A: ReadonlyMatrix<T | In>): T {
    return this.wrappedEntry(determinant(this.squareBoxes(A, "det"), this.ring.bits));
  }

  /**
   * The solution of A·X = B for a square A, which success proves nonsingular. A vector gives a vector.
   * Throws a `SingularMatrixError` if A is certainly singular, and an `UndecidedError` if it may be.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).solve([[3, "1 +/- 0.001"], [1, 2]], [1, 1]));
   * // => [ [0.200 +/- 0.000161], [0.4000 +/- 8.04e-5] ]
   */
  solve(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T>;
  solve(A: ReadonlyMatrix<T | In>, b: readonly (T | In)[]): T[];
  solve(A: ReadonlyMatrix<T | In>, B: MatrixOrVector<T | In>): Matrix<T> | T[] {
    return this.#solveOnce(this.squareBoxes(A, "solve"), B, "solve");
  }

  /**
   * The inverse, with the errors of `solve`.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).inverse([[1, 2], [3, 4]])); // => [ [ -2, 1 ], [ 1.5, -0.5 ] ]
   */
  inverse(A: ReadonlyMatrix<T | In>): Matrix<T> {
    const a = this.squareBoxes(A, "inverse");
    return this.wrapped(solver(a, this.ring.bits)(identityMatrix(UNITS, a.length)));
  }

  /**
   * Like `solve`, reading only the lower triangle of L.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).solveLower([[2, 0], [1, 4]], [1, 1])); // => [ 0.5, 0.125 ]
   */
  solveLower(L: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>, options?: TriangularOptions): Matrix<T>;
  solveLower(L: ReadonlyMatrix<T | In>, b: readonly (T | In)[], options?: TriangularOptions): T[];
  solveLower(L: ReadonlyMatrix<T | In>, B: MatrixOrVector<T | In>, options?: TriangularOptions): Matrix<T> | T[] {
    return this.#solveOnce(lowerTriangle(this.squareBoxes(L, "solveLower"), options), B, "solveLower");
  }

  /**
   * Like `solve`, reading only the upper triangle of U.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).solveUpper([[2, 1], [0, 4]], [1, 1])); // => [ 0.375, 0.25 ]
   */
  solveUpper(U: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>, options?: TriangularOptions): Matrix<T>;
  solveUpper(U: ReadonlyMatrix<T | In>, b: readonly (T | In)[], options?: TriangularOptions): T[];
  solveUpper(U: ReadonlyMatrix<T | In>, B: MatrixOrVector<T | In>, options?: TriangularOptions): Matrix<T> | T[] {
    return this.#solveOnce(
      transposed(lowerTriangle(transposed(this.squareBoxes(U, "solveUpper")), options)),
      B,
      "solveUpper",
    );
  }

  /**
   * Like `solve`, from an approximate inverse and an approximate solution that you already have.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).solveFrom([[3]], [1], { inverse: [[0.33]], solution: [0.33] }));
   * // => [ [0.3333 +/- 3.37e-5] ]
   */
  solveFrom(
    A: ReadonlyMatrix<T | In>,
    B: ReadonlyMatrix<T | In>,
    guesses: Guesses<T | In, ReadonlyMatrix<T | In>>,
  ): Matrix<T>;
  solveFrom(A: ReadonlyMatrix<T | In>, b: readonly (T | In)[], guesses: Guesses<T | In, readonly (T | In)[]>): T[];
  solveFrom(
    A: ReadonlyMatrix<T | In>,
    B: MatrixOrVector<T | In>,
    guesses: Guesses<T | In, MatrixOrVector<T | In>>,
  ): Matrix<T> | T[] {
    const a = this.squareBoxes(A, "solveFrom");
    const inverse = this.boxes(guesses?.inverse, "inverse");
    requireSameSize(a, inverse, "solveFrom");
    const solution = this.boxes(this.readColumns(guesses.solution, "solution"));
    return this.#applySolver(a.length, B, "solveFrom", (b) => {
      requireSameSize(b, solution, "solveFrom");
      return solveFromGuesses(a, b, inverse, solution, this.ring.bits);
    });
  }

  /**
   * The LU decomposition with partial pivoting of a square matrix, with the errors of `solve`.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * const lu = matrices(RealBalls(20)).lu([[1, 2], [4, 4]]);
   * console.log(lu.L, lu.U, lu.permutation); // => [ [ 1, 0 ], [ 0.25, 1 ] ] [ [ 4, 4 ], [ 0, 1 ] ] [ 1, 0 ]
   * console.log(lu.solve([1, 0])); // => [ -1, 1 ]
   */
  lu(A: ReadonlyMatrix<T | In>): LUFactors<T> & BallDecomposition<T, In> {
    const a = this.squareBoxes(A, "lu");
    const factors = factorize(a, this.ring.bits, true);
    const verbs = this.#decomposition(a);
    if (factors.pivots.length < a.length) {
      // This throws the more telling error where there is one.
      verbs.inverse();
      throw new UndecidedError("cannot decide at this precision whether a pivot is zero");
    }
    const { permutation } = factors;
    return { L: this.wrapped(factors.lower()), U: this.wrapped(factors.upper()), permutation, ...verbs };
  }

  /**
   * The Cholesky decomposition. A = L·Lᴴ, which success proves positive definite. The lower triangle defines A; the
   * upper one must mirror it or be zero. Throws a `NotPositiveDefiniteError` if A certainly is not, and an
   * `UndecidedError` if it may not be.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).cholesky([[4, 2], [2, 3]]).L[1]); // => [ 1, [1.41421 +/- 4.14e-6] ]
   */
  cholesky(A: ReadonlyMatrix<T | In>): { readonly L: Matrix<T> } & BallDecomposition<T, In> {
    const H = hermitianFromLower(this.squareBoxes(A, "cholesky"));
    const { L, diagonal } = factorPositiveDefinite(H, this.ring.bits);
    const roots = diagonal.map((entry) => complex.fromReal(real.sqrt(entry, this.workingBits)));
    const scaled = mapEntries(L, (entry, _, j) => complex.mul(entry, roots[j], this.workingBits));
    return { L: this.wrapped(scaled), ...this.#decomposition(H) };
  }

  /**
   * Cholesky's decomposition without square roots. A = L·D·Lᴴ, with ones on the diagonal of L, for the matrices that
   * `cholesky` takes.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).ldl([[4, 2], [2, 3]]).D); // => [ [ 4, 0 ], [ 0, 2 ] ]
   */
  ldl(A: ReadonlyMatrix<T | In>): { readonly L: Matrix<T>; readonly D: Matrix<T> } & BallDecomposition<T, In> {
    const H = hermitianFromLower(this.squareBoxes(A, "ldl"));
    const { L, diagonal } = factorPositiveDefinite(H, this.ring.bits);
    const D = diagonalMatrix<T>(
      this.ring,
      diagonal.map((entry) => this.wrappedEntry(complex.fromReal(entry))),
    );
    return { L: this.wrapped(L), D, ...this.#decomposition(H) };
  }

  #solveOnce(A: Matrix<Box>, B: MatrixOrVector<T | In>, operation: string): Matrix<T> | T[] {
    return this.#applySolver(A.length, B, operation, solver(A, this.ring.bits));
  }

  #applySolver(order: number, B: MatrixOrVector<T | In>, operation: string, solve: Solver<Box>): Matrix<T> | T[] {
    return this.onColumns(B, order, operation, (b) => this.wrapped(solve(this.boxes(b))));
  }

  /** Substituting in ball factors would lose bits at every row, so the verbs go back to the matrix itself. */
  #decomposition(A: Matrix<Box>): BallDecomposition<T, In> {
    const solve = solver(A, this.ring.bits);
    return {
      solve: ((B: MatrixOrVector<T | In>) => this.#applySolver(A.length, B, "solve", solve)) as BallDecomposition<
        T,
        In
      >["solve"],
      inverse: () => this.wrapped(solve(identityMatrix(UNITS, A.length))),
      det: () => this.wrappedEntry(determinant(A, this.ring.bits)),
    };
  }
}

function lowerTriangle(A: Matrix<Box>, options?: TriangularOptions): Matrix<Box> {
  return options?.unitDiagonal ? unitLower(A) : transposed(upper(transposed(A)));
}
