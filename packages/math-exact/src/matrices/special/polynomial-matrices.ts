import type { Polynomial, PolynomialRing } from "../../polynomials/univariate.ts";
import { requireField } from "../../rings/requirements.ts";
import type { Scalar } from "../../rings/ring.ts";
import { solveEuclidean, unimodularEchelon } from "../algorithms/euclidean.ts";
import { interpolate } from "../algorithms/interpolation.ts";
import { DomainMatrices } from "../domain-matrices.ts";
import type { RingMatrices } from "../ring-matrices.ts";
import { type Matrix, mapEntries, type ReadonlyMatrix, range, transposed } from "../shape.ts";

const FEWEST_INTERPOLATED_ROWS = 7;

/** Matrices of polynomials in one variable. */
export class PolynomialMatrices<T> extends DomainMatrices<Polynomial<T>> {
  declare readonly ring: PolynomialRing<T>;
  override readonly permanentLimit: number = 16;
  private readonly constants: RingMatrices<T>;

  /** @internal */
  constructor(ring: PolynomialRing<T>, constants: RingMatrices<T>) {
    super(ring);
    this.constants = constants;
  }

  /** The value at a point of the coefficient ring. */
  evaluate(A: ReadonlyMatrix<Scalar>, point: T | Scalar): Matrix<T> {
    const x = this.ring.base.from(point);
    return mapEntries(this.read(A), (entry) => this.ring.evaluate(entry, x));
  }

  /** The greatest degree of an entry, or −1 if all are zero. */
  degree(A: ReadonlyMatrix<Scalar>): number {
    return greatestDegree(this.read(A).flat());
  }

  /**
   * An echelon form reached by exchanging rows and adding polynomial multiples, so that the determinant keeps all but
   * its sign. The coefficients must lie in a field.
   */
  triangularizeUnimodular(A: ReadonlyMatrix<Scalar>): Matrix<Polynomial<T>> {
    requireField(this.ring.base, "triangularizeUnimodular");
    return unimodularEchelon(this.ring, this.read(A));
  }

  /** From its values at enough points, if the coefficient ring has them and the degrees are not far above the order. */
  protected override determinantOf(A: Matrix<Polynomial<T>>): Polynomial<T> {
    const { ring } = this;
    const degreeSum = (lines: Matrix<Polynomial<T>>) =>
      lines.reduce((sum, line) => sum + Math.max(greatestDegree(line), 0), 0);
    const points = 1 + Math.min(degreeSum(A), degreeSum(transposed(A)));
    const hasPoints = ring.isDomain && (ring.characteristic === 0n || ring.characteristic >= points);
    if (!hasPoints || A.length < FEWEST_INTERPOLATED_ROWS || points > A.length ** 2) return super.determinantOf(A);
    const values = range(points).map((point) => this.constants.det(this.evaluate(A, point)));
    return ring.fromCoefficients(interpolate(ring.base, values));
  }

  protected override searchSolutions(
    A: Matrix<Polynomial<T>>,
    B: Matrix<Polynomial<T>>,
  ): Matrix<Polynomial<T>> | undefined {
    return this.ring.base.isField ? solveEuclidean(this.ring, A, B) : super.searchSolutions(A, B);
  }
}

function greatestDegree(entries: readonly { degree: number }[]): number {
  return entries.reduce((greatest, { degree }) => Math.max(greatest, degree), -1);
}
