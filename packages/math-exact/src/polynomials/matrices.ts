import { flatten } from "../lists.ts";
import { unimodularEchelon } from "../matrices/algorithms/euclidean.ts";
import { Operations } from "../matrices/facade/operations.ts";
import type { Like, Matrix, MatrixOrVector, ReadonlyMatrix } from "../matrices/shape.ts";
import { requireField } from "../rings/requirements.ts";
import type { EuclideanRing, Ring, Scalar } from "../rings/ring.ts";
import type { Assignment } from "../rings/symbolic.ts";

/** What a ring of polynomials in one variable tells its matrices. P is a polynomial, and T a coefficient. */
export interface OneVariable<P, T> extends EuclideanRing<P> {
  readonly base: Ring<T>;
  /** The value of a polynomial at a point. */
  evaluate(a: P, point: T): T;
  /** The polynomial with these coefficients, the constant first. */
  fromCoefficients(coefficients: readonly T[]): P;
}

/** What a ring of polynomials in several variables tells its matrices. */
export interface SeveralVariables<P, T> extends Ring<P> {
  /** The value of a polynomial at a point. */
  evaluate(a: P, point: Assignment<Scalar>): T;
}

export interface HasDegree {
  readonly degree: number;
}

export function greatestDegree(entries: readonly HasDegree[]): number {
  return entries.reduce((greatest, { degree }) => Math.max(greatest, degree), -1);
}

/** What only matrices of polynomials in one variable have. */
export class PolynomialOperations<P extends HasDegree, T> extends Operations<P, Scalar, OneVariable<P, T>> {
  /**
   * The value of each entry at a point of the coefficient ring.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(polynomials(QQ)).evaluate([["x^2", "x + 1"]], "1/2")); // => [ [ 1/4, 3/2 ] ]
   */
  evaluate<Operand>(A: Operand & MatrixOrVector<Scalar>, point: T | Scalar): Like<Operand, T> {
    const x = this.ring.base.from(point);
    return this.eachEntry(A, (entry) => this.ring.evaluate(entry, x));
  }

  /**
   * The greatest degree of an entry, or −1 if all are zero.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(polynomials(QQ)).degree([["x^2", "x + 1"]])); // => 2
   */
  degree(A: MatrixOrVector<Scalar>): number {
    return greatestDegree(flatten(this.readRows(A)));
  }

  /**
   * An echelon form reached by exchanging rows and adding polynomial multiples, so that the determinant keeps all but
   * its sign. The coefficients must lie in a field.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(polynomials(QQ)).triangularizeUnimodular([["x", 1], ["x^2 + 1", 0]]));
   * // => [ [ 1, -x ], [ 0, x^2 + 1 ] ]
   */
  triangularizeUnimodular(A: ReadonlyMatrix<Scalar>): Matrix<P> {
    requireField(this.ring.base, "triangularizeUnimodular");
    return unimodularEchelon(this.ring, this.read(A));
  }
}

/** What only matrices of polynomials in several variables have. */
export class MultivariateOperations<P extends HasDegree, T> extends Operations<P, Scalar, SeveralVariables<P, T>> {
  /**
   * The value of each entry at a point of the coefficient ring, such as `{ x: 1, y: "1/2" }`.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.evaluate([["x*y", "x + 1"]], { x: 2, y: "1/3" })); // => [ [ 2/3, 3 ] ]
   */
  evaluate<Operand>(A: Operand & MatrixOrVector<Scalar>, point: Assignment<Scalar>): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.evaluate(entry, point));
  }

  /**
   * The greatest total degree of an entry, or −1 if all are zero.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.degree([["x*y^2", "x"]])); // => 3
   */
  degree(A: MatrixOrVector<Scalar>): number {
    return greatestDegree(flatten(this.readRows(A)));
  }
}
