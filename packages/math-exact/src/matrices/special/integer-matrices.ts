import { univariatePolynomials } from "../../polynomials/univariate.ts";
import { type IntegerRing, ZZ } from "../../rings/integers.ts";
import { Zmod } from "../../rings/modular.ts";
import type { Scalar } from "../../rings/ring.ts";
import { integerDot } from "../../rings/vectors.ts";
import { IntegerImage } from "../../words/convert.ts";
import type { Reduction } from "../algorithms/elimination.ts";
import { solveEuclidean, unimodularEchelon } from "../algorithms/euclidean.ts";
import { type NormKind, operatorNorm } from "../algorithms/norms.ts";
import { requireBoundedPower } from "../algorithms/power-growth.ts";
import { DomainMatrices, type OverDenominator } from "../domain-matrices.ts";
import { integerCharpoly, integerDeterminant } from "../integer/determinant.ts";
import { INTEGER_PERMANENT_LIMIT, integerPermanent } from "../integer/permanent.ts";
import { integerProduct } from "../integer/product.ts";
import { ifNonsingular, integerRank, integerReduction } from "../integer/reduce.ts";
import { columnCount, type Matrix, type ReadonlyMatrix, range, selected } from "../shape.ts";

/** Below this order, Bareiss's and Berkowitz's methods on bigints are faster than those modulo primes. */
const FEWEST_MODULAR_ROWS = 14;
const SQUAREFREE_TEST_PRIME = 2 ** 31 - 1;

/** Work in words grows with the square of the entries' length, and products of long bigints far more slowly. */
const BITS_PER_FURTHER_ROW = 400;

function isSmall(A: Matrix<bigint>): boolean {
  const spareRows = Math.min(A.length, columnCount(A)) - FEWEST_MODULAR_ROWS;
  if (spareRows < 0) return true;
  const long = 1n << BigInt(BITS_PER_FURTHER_ROW * (spareRows + 1));
  const negativeLong = -long;
  return A.some((row) => row.some((entry) => entry > long || entry < negativeLong));
}

/** The type of `matrices(ZZ)`. Results are integers; `matrices(QQ)` takes the same input and is as fast. */
export class IntegerMatrices extends DomainMatrices<bigint> {
  declare readonly ring: IntegerRing;
  override readonly permanentLimit: number = INTEGER_PERMANENT_LIMIT;

  override pow(A: ReadonlyMatrix<Scalar>, exponent: number | bigint): Matrix<bigint> {
    const a = this.readSquare(A, "pow");
    requireBoundedPower(a.length, exponent, (k) => this.trace(super.pow(a, k)));
    return super.pow(a, exponent);
  }

  /** The greatest sum of magnitudes in a column (`1`) or in a row (`"inf"`). */
  norm(A: ReadonlyMatrix<Scalar>, kind: NormKind = 1): bigint {
    return operatorNorm(ZZ, this.read(A), kind);
  }

  /** The sum of the squares of the entries. */
  frobeniusNormSquared(A: ReadonlyMatrix<Scalar>): bigint {
    const entries = this.read(A).flat();
    return integerDot(entries, entries);
  }

  /** An echelon form reached by exchanging rows and adding integer multiples, so it keeps the rows' lattice. */
  triangularizeUnimodular(A: ReadonlyMatrix<Scalar>): Matrix<bigint> {
    return unimodularEchelon(ZZ, this.read(A));
  }

  protected override product(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> {
    return integerProduct(A, B);
  }

  protected override determinantOf(A: Matrix<bigint>): bigint {
    return isSmall(A) ? super.determinantOf(A) : integerDeterminant(A);
  }

  protected override reduce(A: Matrix<bigint>): Reduction<bigint> {
    return isSmall(A) ? super.reduce(A) : integerReduction(A);
  }

  protected override rankOf(A: Matrix<bigint>): number {
    return isSmall(A) ? super.rankOf(A) : integerRank(A);
  }

  protected override pivotColumns(A: Matrix<bigint>): number[] {
    if (isSmall(A)) return super.pivotColumns(A);
    const leading = range(Math.min(A.length, columnCount(A)));
    return integerRank(selected(A, range(A.length), leading)) === leading.length ? leading : integerReduction(A).pivots;
  }

  protected override scaledInverse(A: Matrix<bigint>): OverDenominator<Matrix<bigint>, bigint> | undefined {
    return isSmall(A) || ifNonsingular(new IntegerImage(A), () => true, false) ? super.scaledInverse(A) : undefined;
  }

  protected override inverseOf(A: Matrix<bigint>): Matrix<bigint> | undefined {
    return this.isInvertible(A) ? super.inverseOf(A) : undefined;
  }

  protected override characteristicCoefficients(A: Matrix<bigint>): readonly bigint[] {
    return isSmall(A) ? super.characteristicCoefficients(A) : integerCharpoly(A);
  }

  /** A characteristic polynomial without a repeated factor modulo a prime has none at all, and is the minimal one. */
  protected override minimalCoefficients(A: Matrix<bigint>): readonly bigint[] {
    const coefficients = this.characteristicCoefficients(A);
    const modular = univariatePolynomials(Zmod(SQUAREFREE_TEST_PRIME), "x");
    const f = modular.fromCoefficients(coefficients);
    return modular.gcd(f, modular.derivative(f)).degree === 0 ? coefficients : super.minimalCoefficients(A);
  }

  protected override permanentOf(A: Matrix<bigint>): bigint {
    return integerPermanent(A);
  }

  protected override searchSolutions(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> | undefined {
    return solveEuclidean(ZZ, A, B);
  }
}

export const integerMatrices: IntegerMatrices = new IntegerMatrices(ZZ);
