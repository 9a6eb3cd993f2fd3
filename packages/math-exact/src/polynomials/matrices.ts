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
  evaluate(a: P, point: T): T;
  fromCoefficients(coefficients: readonly T[]): P;
}

/** What a ring of polynomials in several variables tells its matrices. */
export interface SeveralVariables<P, T> extends Ring<P> {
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
  /** The value of each entry at a point of the coefficient ring. */
  evaluate<Operand extends MatrixOrVector<Scalar>>(A: Operand, point: T | Scalar): Like<Operand, T> {
    const x = this.ring.base.from(point);
    return this.eachEntry(A, (entry) => this.ring.evaluate(entry, x));
  }

  /** The greatest degree of an entry, or −1 if all are zero. */
  degree(A: MatrixOrVector<Scalar>): number {
    return greatestDegree(flatten(this.readRows(A)));
  }

  /**
   * An echelon form reached by exchanging rows and adding polynomial multiples, so that the determinant keeps all but
   * its sign. The coefficients must lie in a field.
   */
  triangularizeUnimodular(A: ReadonlyMatrix<Scalar>): Matrix<P> {
    requireField(this.ring.base, "triangularizeUnimodular");
    return unimodularEchelon(this.ring, this.read(A));
  }
}

/** What only matrices of polynomials in several variables have. */
export class MultivariateOperations<P extends HasDegree, T> extends Operations<P, Scalar, SeveralVariables<P, T>> {
  /** The value of each entry at a point of the coefficient ring, such as `{ x: 1, y: "1/2" }`. */
  evaluate<Operand extends MatrixOrVector<Scalar>>(A: Operand, point: Assignment<Scalar>): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.evaluate(entry, point));
  }

  /** The greatest total degree of an entry, or −1 if all are zero. */
  degree(A: MatrixOrVector<Scalar>): number {
    return greatestDegree(flatten(this.readRows(A)));
  }
}
