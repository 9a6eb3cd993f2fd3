import { ShapeError, UndecidedError } from "@tcllib-ts/math-core";
import type { Matrix, MatrixOrVector, ReadonlyMatrix, TriangularOptions } from "@tcllib-ts/math-exact";
import {
  build,
  countArgument,
  diagonalMatrix,
  identityMatrix,
  mapEntries,
  requireProductSizes,
  requireSameSize,
  requireSquare,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import { characteristicPolynomial } from "../../ball-matrices/characteristic.ts";
import { eliminate, isComplete, UNITS, unitLower, upper } from "../../ball-matrices/elimination.ts";
import { exponential, polynomialOfMatrix, taylorSum } from "../../ball-matrices/exponential.ts";
import { determinant, factorize } from "../../ball-matrices/factorization.ts";
import { factorPositiveDefinite, hermitianFromLower } from "../../ball-matrices/positive-definite.ts";
import { approximateInverse } from "../../ball-matrices/preconditioner.ts";
import { product } from "../../ball-matrices/product.ts";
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

const ZERO_PIVOT = "a pivot is zero at this precision";

/** Determinants, linear systems and functions of matrices of balls. */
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
    return this.wrappedEntry(determinant(this.#square(A, "det"), this.ring.bits));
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
    return this.#solveOnce(this.#square(A, "solve"), B, "solve");
  }

  /**
   * The inverse, with the errors of `solve`.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).inverse([[1, 2], [3, 4]])); // => [ [ -2, 1 ], [ 1.5, -0.5 ] ]
   */
  inverse(A: ReadonlyMatrix<T | In>): Matrix<T> {
    const a = this.#square(A, "inverse");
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
    return this.#solveOnce(lowerTriangle(this.#square(L, "solveLower"), options), B, "solveLower");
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
      transposed(lowerTriangle(transposed(this.#square(U, "solveUpper")), options)),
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
    const a = this.#square(A, "solveFrom");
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
    const a = this.#square(A, "lu");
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
    const H = hermitianFromLower(this.#square(A, "cholesky"));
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
    const H = hermitianFromLower(this.#square(A, "ldl"));
    const { L, diagonal } = factorPositiveDefinite(H, this.ring.bits);
    const D = diagonalMatrix<T>(
      this.ring,
      diagonal.map((entry) => this.wrappedEntry(complex.fromReal(entry))),
    );
    return { L: this.wrapped(L), D, ...this.#decomposition(H) };
  }

  /**
   * The coefficients of the characteristic polynomial det(x·I − A), the constant first.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).charpoly([[1, 2], [3, 4]])); // => [ -2, -5, 1 ]
   */
  charpoly(A: ReadonlyMatrix<T | In>): T[] {
    return characteristicPolynomial(this.#square(A, "charpoly"), this.ring.bits).map((box) => this.wrappedEntry(box));
  }

  /**
   * The matrix with ones below its diagonal whose characteristic polynomial is this one, made monic.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).companion([-1, -1, 1])); // => [ [ 0, 1 ], [ 1, 1 ] ]
   */
  companion(coefficients: readonly (T | In)[]): Matrix<T> {
    const { ring } = this;
    const f = this.readVector(coefficients, "coefficients");
    const degree = f.length - 1;
    if (degree < 0) throw new ShapeError("a polynomial needs at least one coefficient");
    const lastColumn = f.map((coefficient) => ring.neg(ring.div(coefficient, f[degree])));
    return build(degree, degree, (i, j) => (j === degree - 1 ? lastColumn[i] : i === j + 1 ? ring.one : ring.zero));
  }

  /**
   * The polynomial with these coefficients, the constant first, at a square matrix.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).evaluatePolynomial([0, -5, 1], [[1, 2], [3, 4]])); // => [ [ 2, 0 ], [ 0, 2 ] ]
   */
  evaluatePolynomial(coefficients: readonly (T | In)[], A: ReadonlyMatrix<T | In>): Matrix<T> {
    const f = this.readVector(coefficients, "coefficients").map(this.ring.box);
    return this.wrapped(polynomialOfMatrix(f, this.#square(A, "evaluatePolynomial"), this.workingBits + 2 * f.length));
  }

  /**
   * The matrix exponential. The radii include a proven bound on the part of the series that was left out.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).expm([[0, 1], [-1, 0]])[0]);
   * // => [ [0.540302 +/- 7.54e-7], [0.841471 +/- 7.59e-7] ]
   */
  expm(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.wrapped(exponential(this.#square(A, "expm"), this.ring.bits));
  }

  /**
   * The start of the exponential's series, I + A + A²/2! + …, with this many terms and no allowance for the others.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).expmTaylorSum([[1]], 3)); // => [ [ 2.5 ] ]
   */
  expmTaylorSum(A: ReadonlyMatrix<T | In>, terms: number): Matrix<T> {
    const a = this.#square(A, "expmTaylorSum");
    return this.wrapped(taylorSum(a, countArgument(terms, "the number of terms"), this.workingBits));
  }

  /**
   * The product of the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateMul([["1 +/- 0.1", 2]], [[3], [4]])); // => [ [ 11 ] ]
   */
  approximateMul(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    const [a, b] = [this.read(A), this.read(B, "B")].map((operand) => this.boxes(this.centers(operand)));
    requireProductSizes(a, b);
    return this.centers(mapEntries(product(a, b, this.ring.bits), this.ring.wrap));
  }

  /**
   * The inverse of the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateInverse([["4 +/- 0.1"]])); // => [ [ 0.25 ] ]
   */
  approximateInverse(A: ReadonlyMatrix<T | In>): Matrix<T> {
    const inverse = approximateInverse(
      this.boxes(this.centers(this.readSquare(A, "approximateInverse"))),
      this.workingBits,
    );
    if (!inverse) throw new UndecidedError(ZERO_PIVOT);
    return this.centers(this.wrapped(inverse));
  }

  /**
   * The solution for the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateSolve([["4 +/- 0.1"]], [1])); // => [ 0.25 ]
   */
  approximateSolve(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T>;
  approximateSolve(A: ReadonlyMatrix<T | In>, b: readonly (T | In)[]): T[];
  approximateSolve(A: ReadonlyMatrix<T | In>, B: MatrixOrVector<T | In>): Matrix<T> | T[] {
    const a = this.centers(this.readSquare(A, "approximateSolve"));
    return this.onColumns(B, a.length, "approximateSolve", (b) => this.centers(this.solve(a, this.centers(b))));
  }

  /**
   * The LU factors of the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateLU([[1, 2], ["4 +/- 0.1", 4]]).U); // => [ [ 4, 4 ], [ 0, 1 ] ]
   */
  approximateLU(A: ReadonlyMatrix<T | In>): LUFactors<T> {
    const options = { bits: this.ring.bits, exchangeRows: true, approximate: true };
    const elimination = eliminate(this.boxes(this.centers(this.readSquare(A, "approximateLU"))), options);
    if (!isComplete(elimination)) throw new UndecidedError(ZERO_PIVOT);
    const [L, U] = [unitLower, upper].map((part) => this.centers(this.wrapped(part(elimination.packed))));
    return { L, U, permutation: elimination.permutation };
  }

  #square(A: ReadonlyMatrix<T | In>, operation: string): Matrix<Box> {
    return requireSquare(this.boxes(A), operation);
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
