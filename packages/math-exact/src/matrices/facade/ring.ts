import {
  ConversionError,
  DivisionError,
  NoSolutionError,
  SingularMatrixError,
  SizeLimitError,
} from "@tcllib-ts/math-core";
import { countArgument, describe } from "../../arguments.ts";
import { polynomials } from "../../polynomials/polynomials.ts";
import { Polynomial } from "../../polynomials/univariate.ts";
import { nilpotencyBound } from "../../rings/nilpotents.ts";
import { fractionsHint } from "../../rings/requirements.ts";
import type { Scalar } from "../../rings/ring.ts";
import { freeNames } from "../../syntax/formula.ts";
import { subsetCount, subsets } from "../algorithms/expansion.ts";
import { applyPolynomial } from "../algorithms/horner.ts";
import { requireInverse } from "../algorithms/solve.ts";
import { solveTriangular } from "../algorithms/triangular.ts";
import {
  build,
  columnCount,
  identityMatrix,
  type Matrix,
  type ReadonlyMatrix,
  requireIndex,
  selected,
  struckOut,
} from "../shape.ts";
import { ExactOperations } from "./operations.ts";

const MOST_MINORS = 1_000_000;

/** A polynomial as an element, as text in one variable, or as its coefficients with the constant first. */
export type PolynomialInput<T> = Polynomial<T> | Scalar | readonly (T | Scalar)[];

/** Options of the triangular solvers. */
export interface TriangularOptions {
  /** Takes the diagonal to be all ones, without reading it. */
  readonly unitDiagonal?: boolean;
}

/** Determinants, inverses and linear systems over any exact commutative ring. Results stay in the ring. */
export class RingOperations<T> extends ExactOperations<T> {
  /**
   * The determinant of a square matrix.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).det([[1, "1/2"], ["1/2", "1/3"]])); // => 1/12
   */
  det(A: ReadonlyMatrix<T | Scalar>): T {
    return this.algorithms.det(this.readSquare(A, "det"));
  }

  /**
   * The characteristic polynomial det(x·I − A), which is monic. The variable is `x` unless the ring uses that name;
   * then it is `t`.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).charpoly([[1, 2], [3, 4]])); // => x^2 - 5*x - 2
   */
  charpoly(A: ReadonlyMatrix<T | Scalar>, variable?: string): Polynomial<T> {
    return polynomials(this.ring, variable).fromCoefficients(this.algorithms.charpoly(this.readSquare(A, "charpoly")));
  }

  /**
   * The adjugate: the transpose of the matrix of cofactors, so that A·adjugate(A) = det(A)·I.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).adjugate([[1, 2], [3, 4]])); // => [ [ 4, -2 ], [ -3, 1 ] ]
   */
  adjugate(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    return this.algorithms.adjugate(this.readSquare(A, "adjugate"));
  }

  /**
   * The inverse, with entries in the ring. Throws a `SingularMatrixError` unless the determinant is a unit.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).inverse([[1, 2], [3, 4]])); // => [ [ -2, 1 ], [ 3/2, -1/2 ] ]
   */
  inverse(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    return requireInverse(this.algorithms, this.readSquare(A, "inverse"));
  }

  /**
   * Whether the matrix has an inverse over the ring.
   * @example
   * import { matrices, QQ, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).isInvertible([[1, 2], [3, 4]])); // => false
   * console.log(matrices(QQ).isInvertible([[1, 2], [3, 4]])); // => true
   */
  isInvertible(A: ReadonlyMatrix<T | Scalar>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a) && this.ring.isUnit(this.algorithms.det(a));
  }

  /**
   * A solution of A·X = B in the ring, for A of any shape; over a field, the one whose free unknowns are zero.
   * A vector gives a vector. Throws a `NoSolutionError` when there is none.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).solve([[2, 1], [1, 3]], [1, "0.1"])); // => [ 29/50, -4/25 ]
   */
  solve(A: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar>): Matrix<T>;
  solve(A: ReadonlyMatrix<T | Scalar>, b: readonly (T | Scalar)[]): T[];
  solve(A: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[]): Matrix<T> | T[] {
    const a = this.read(A);
    return this.onColumns(B, a.length, "solve", (b) => this.algorithms.solve(a, b));
  }

  /**
   * Whether `solve` would find a solution.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).canSolve([[6, 10]], [1])); // => false
   */
  canSolve(A: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[]): boolean {
    try {
      this.solve(A, B as ReadonlyMatrix<T | Scalar>);
      return true;
    } catch (error) {
      if (error instanceof NoSolutionError) return false;
      throw error;
    }
  }

  /**
   * Solves L·X = B by forward substitution. Only the lower triangle of L is used.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).solveLower([[2, 0], [1, 4]], [1, 1])); // => [ 1/2, 1/8 ]
   */
  solveLower(L: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar>, options?: TriangularOptions): Matrix<T>;
  solveLower(L: ReadonlyMatrix<T | Scalar>, b: readonly (T | Scalar)[], options?: TriangularOptions): T[];
  solveLower(
    L: ReadonlyMatrix<T | Scalar>,
    B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[],
    options?: TriangularOptions,
  ): Matrix<T> | T[] {
    const a = this.readSquare(L, "solveLower");
    return this.onColumns(B, a.length, "solveLower", (b) => this.#solveBySubstitution(a, b, "lower", options));
  }

  /**
   * Solves U·X = B by back substitution. Only the upper triangle of U is used.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).solveUpper([[2, 1], [0, 4]], [1, 1])); // => [ 3/8, 1/4 ]
   */
  solveUpper(U: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar>, options?: TriangularOptions): Matrix<T>;
  solveUpper(U: ReadonlyMatrix<T | Scalar>, b: readonly (T | Scalar)[], options?: TriangularOptions): T[];
  solveUpper(
    U: ReadonlyMatrix<T | Scalar>,
    B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[],
    options?: TriangularOptions,
  ): Matrix<T> | T[] {
    const a = this.readSquare(U, "solveUpper");
    return this.onColumns(B, a.length, "solveUpper", (b) => this.#solveBySubstitution(a, b, "upper", options));
  }

  /**
   * The determinant of A without row i and column j. `without` gives that submatrix itself.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).minor([[1, 2], [3, 4]], 0, 1)); // => 3
   */
  minor(A: ReadonlyMatrix<T | Scalar>, i: number, j: number): T {
    const a = this.readSquare(A, "minor");
    return this.algorithms.det(struckOut(a, requireIndex(i, a.length, "row"), requireIndex(j, a.length, "column")));
  }

  /**
   * The minor at (i, j), times (−1)^(i+j).
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).cofactor([[1, 2], [3, 4]], 0, 1)); // => -3
   */
  cofactor(A: ReadonlyMatrix<T | Scalar>, i: number, j: number): T {
    const minor = this.minor(A, i, j);
    return (i + j) % 2 === 0 ? minor : this.ring.neg(minor);
  }

  /**
   * All k×k minors, with the sets of rows and of columns in lexicographic order. The limit is a million minors.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).minors([[1, 2, 3], [4, 5, 6]], 2)); // => [ [ -3, -6, -3 ] ]
   */
  minors(A: ReadonlyMatrix<T | Scalar>, k: number): Matrix<T> {
    const a = this.read(A);
    if (countArgument(k, "the order of the minors") > Math.min(a.length, columnCount(a))) return [];
    if (subsetCount(a.length, k) * subsetCount(columnCount(a), k) > MOST_MINORS) {
      throw new SizeLimitError(`the matrix has more minors of order ${k} than the limit of ${MOST_MINORS}`);
    }
    const columnSets = subsets(columnCount(a), k);
    return subsets(a.length, k).map((rows) =>
      columnSets.map((columns) => this.algorithms.det(selected(a, rows, columns))),
    );
  }

  /**
   * The permanent: the determinant without its signs. The time doubles with each order, up to `permanentLimit`: 24 over
   * ZZ, QQ and Zmod, 16 over polynomials and their fractions, and 20 elsewhere.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).permanent([[1, 2], [3, 4]])); // => 10
   */
  permanent(A: ReadonlyMatrix<T | Scalar>): T {
    const a = this.readSquare(A, "permanent");
    if (a.length <= this.algorithms.permanentLimit) return this.algorithms.permanent(a);
    throw new SizeLimitError(
      `permanent takes exponential time: over ${this.ring.name} its limit is order ${this.algorithms.permanentLimit}, not ${a.length}`,
    );
  }

  /**
   * Whether some power of the matrix is zero.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isNilpotent([[2, -4], [1, -2]])); // => true
   */
  isNilpotent(A: ReadonlyMatrix<T | Scalar>): boolean {
    const coefficients = this.algorithms.charpoly(this.readSquare(A, "isNilpotent"));
    // With zero divisors, the lower coefficients need only be nilpotent themselves.
    const power = nilpotencyBound(this.ring);
    return coefficients.slice(0, -1).every((coefficient) => this.ring.isZero(this.ring.pow(coefficient, power)));
  }

  /**
   * The polynomial f with the square matrix A put in for its variable.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).evaluatePolynomial("x^2 - 5*x", [[1, 2], [3, 4]])); // => [ [ 2, 0 ], [ 0, 2 ] ]
   */
  evaluatePolynomial(f: PolynomialInput<T>, A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.readSquare(A, "evaluatePolynomial");
    return applyPolynomial(
      this.ring,
      this.algorithms.product,
      this.#readPolynomial(f),
      a,
      identityMatrix(this.ring, a.length),
    );
  }

  /**
   * The companion matrix, with ones below its diagonal, whose characteristic polynomial is f made monic.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).companion("x^2 - x - 1")); // => [ [ 0, 1 ], [ 1, 1 ] ]
   */
  companion(f: PolynomialInput<T>): Matrix<T> {
    const { ring } = this;
    const coefficients = this.#readPolynomial(f);
    const degree = coefficients.length - 1;
    if (degree < 0) throw new RangeError("the zero polynomial has no companion matrix");
    return build(degree, degree, (i, j) => {
      if (j === degree - 1) return ring.neg(ring.div(coefficients[i], coefficients[degree]));
      return i === j + 1 ? ring.one : ring.zero;
    });
  }

  #solveBySubstitution(
    A: Matrix<T>,
    B: Matrix<T>,
    triangle: "lower" | "upper",
    options?: TriangularOptions,
  ): Matrix<T> {
    const { ring } = this;
    const unitDiagonal = options?.unitDiagonal ?? false;
    const faulty = unitDiagonal
      ? -1
      : A.findIndex((row, i) => (ring.isDomain ? ring.isZero(row[i]) : !ring.isUnit(row[i])));
    if (faulty >= 0) {
      throw new SingularMatrixError(
        `the matrix is singular: its entry [${faulty}][${faulty}] is ${ring.isDomain ? "zero" : "not a unit"}`,
      );
    }
    try {
      return solveTriangular(ring, A, B, triangle, unitDiagonal);
    } catch (error) {
      if (!(error instanceof DivisionError)) throw error;
      throw new NoSolutionError(
        `the system has no solution in ${ring.name}${fractionsHint(ring, "solveFractionFree")}`,
      );
    }
  }

  #readPolynomial(f: PolynomialInput<T>): readonly T[] {
    if (Array.isArray(f)) return polynomials(this.ring).fromCoefficients(f).coefficients;
    const { ring } = this;
    const names = f instanceof Polynomial ? [f.ring.variable] : freeNames(String(f));
    const unknowns = names.filter((name) => !ring.variables.includes(name));
    const over = polynomials(ring, unknowns.includes("x") ? "x" : unknowns[0]);
    const taken = names.find((name) => name !== "i");
    if (unknowns.length > 0 || taken === undefined) return over.from(f as Scalar).coefficients;
    // A polynomial over another ring keeps its own variable apart; in text, the two would be one.
    if (f instanceof Polynomial && f.ring !== (ring as unknown))
      return over.fromCoefficients(f.coefficients).coefficients;
    throw new ConversionError(
      `${describe(String(f))} is a constant here, since ${taken} belongs to ${ring.name}; ` +
        `write the polynomial in ${over.variable}, or pass an array of its coefficients`,
    );
  }
}
