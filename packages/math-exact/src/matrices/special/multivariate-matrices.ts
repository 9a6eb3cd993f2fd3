import type { MultivariatePolynomial, MultivariateRing } from "../../polynomials/multivariate.ts";
import type { Assignment } from "../../polynomials/symbolic.ts";
import type { Scalar } from "../../rings/ring.ts";
import { expandByMinors } from "../algorithms/expansion.ts";
import { DomainMatrices, type OverDenominator } from "../domain-matrices.ts";
import { type Matrix, mapEntries, type ReadonlyMatrix } from "../shape.ts";

type Entry<T> = MultivariatePolynomial<T>;

const MOST_EXPANDED_ROWS = 12;
const FEWEST_EXPANDED_VARIABLES = 3;

/** Matrices of polynomials in several variables. */
export class MultivariateMatrices<T> extends DomainMatrices<Entry<T>> {
  declare readonly ring: MultivariateRing<T>;
  override readonly permanentLimit: number = 16;

  /** The value at a point of the coefficient ring, such as `{ x: 1, y: "1/2" }`. */
  evaluate(A: ReadonlyMatrix<Scalar>, point: Assignment<Scalar>): Matrix<T> {
    return mapEntries(this.read(A), (entry) => this.ring.evaluate(entry, point));
  }

  /** The greatest total degree of an entry, or −1 if all are zero. */
  degree(A: ReadonlyMatrix<Scalar>): number {
    return this.read(A)
      .flat()
      .reduce((greatest, { degree }) => Math.max(greatest, degree), -1);
  }

  protected override determinantOf(A: Matrix<Entry<T>>): Entry<T> {
    return this.suitsExpansion(A) ? expandByMinors(this.ring, A, true) : super.determinantOf(A);
  }

  protected override adjugateOf(A: Matrix<Entry<T>>): Matrix<Entry<T>> {
    return this.suitsExpansion(A) ? mapEntries(A, (_, i, j) => this.cofactor(A, j, i)) : super.adjugateOf(A);
  }

  protected override scaledInverse(A: Matrix<Entry<T>>): OverDenominator<Matrix<Entry<T>>, Entry<T>> | undefined {
    if (!this.suitsExpansion(A)) return super.scaledInverse(A);
    const denominator = this.determinantOf(A);
    return this.ring.isZero(denominator) ? undefined : { numerators: this.adjugateOf(A), denominator };
  }

  /** With many variables, the products of two minors that elimination forms dwarf the answer. Expansion forms none. */
  private suitsExpansion(A: Matrix<Entry<T>>): boolean {
    if (A.length > MOST_EXPANDED_ROWS) return false;
    const degrees = A.flat().map((entry) => this.ring.arithmetic.degrees(entry));
    return this.ring.variables.filter((_, i) => degrees.some((own) => own[i] > 0)).length >= FEWEST_EXPANDED_VARIABLES;
  }
}
