import { DivisionError, NoSolutionError } from "@tcllib-ts/math-core";
import { abbreviate, describe } from "../../arguments.ts";
import { abs, isqrt } from "../../integers/arithmetic.ts";
import { gcd, reconstructFraction } from "../../integers/gcd.ts";
import { Zmod } from "../../rings/modular.ts";
import { lowestTerms, QQ, Rational, type RationalField } from "../../rings/rationals.ts";
import type { Scalar } from "../../rings/ring.ts";
import { choleskyFactor } from "../algorithms/cholesky.ts";
import { type NormKind, operatorNorm } from "../algorithms/norms.ts";
import { requireBoundedPower } from "../algorithms/power-growth.ts";
import { type Matrix, mapEntries, type ReadonlyMatrix, readMatrix } from "../shape.ts";
import { integerMatrices } from "./integer-matrices.ts";
import { QuotientMatrices } from "./quotient-matrices.ts";

/** The type of `matrices(QQ)`. */
export class RationalMatrices extends QuotientMatrices<Rational, bigint> {
  declare readonly ring: RationalField;

  /** @internal */
  constructor() {
    super(QQ, integerMatrices);
  }

  override pow(A: ReadonlyMatrix<Scalar>, exponent: number | bigint): Matrix<Rational> {
    const a = this.readSquare(A, "pow");
    requireBoundedPower(a.length, exponent, (k) => this.trace(super.pow(a, k)));
    return super.pow(a, exponent);
  }

  /** The exact values of a matrix of doubles. */
  fromDoubles(A: ReadonlyMatrix<number>): Matrix<Rational> {
    return readMatrix(A, QQ.fromDouble, "A");
  }

  /** The nearest double to each entry. */
  toDoubles(A: ReadonlyMatrix<Scalar>): Matrix<number> {
    return mapEntries(this.read(A), (entry) => QQ.toDouble(entry));
  }

  /** The entries modulo n. Throws a `DivisionError` if a denominator shares a factor with n. */
  mod(A: ReadonlyMatrix<Scalar>, n: number | bigint | string): Matrix<bigint> {
    const residues = Zmod(n);
    return mapEntries(this.read(A), (entry, i, j) => {
      const residue = residues.tryDiv(entry.numerator, entry.denominator);
      if (residue !== undefined) return residue;
      throw new DivisionError(
        `A[${i}][${j}]: the denominator of ${abbreviate(`${entry}`)} has no inverse modulo ${describe(n)}`,
      );
    });
  }

  /**
   * Rational reconstruction, the way back from `mod`: for each residue, the one fraction whose numerator and
   * denominator are below √(n/2). Throws a `NoSolutionError` if an entry has none.
   */
  reconstruct(A: ReadonlyMatrix<Scalar>, n: number | bigint | string): Matrix<Rational> {
    const { from, characteristic: modulus } = Zmod(n);
    const bound = isqrt((modulus - 1n) / 2n);
    return mapEntries(readMatrix(A, from, "A"), (residue, i, j) => {
      const fraction = reconstructFraction(residue, modulus, bound, bound || 1n);
      if (fraction) return new Rational(...fraction);
      throw new NoSolutionError(
        `A[${i}][${j}]: no fraction with terms up to ${describe(bound)} is ${describe(residue)} modulo ${describe(modulus)}`,
      );
    });
  }

  /** The greatest sum of magnitudes in a column (`1`) or in a row (`"inf"`). */
  norm(A: ReadonlyMatrix<Scalar>, kind: NormKind = 1): Rational {
    return operatorNorm(QQ, this.read(A), kind);
  }

  /** The sum of the squares of the entries. Its root is seldom rational. */
  frobeniusNormSquared(A: ReadonlyMatrix<Scalar>): Rational {
    const entries = this.read(A).flat();
    return this.dot(entries, entries);
  }

  /** The condition number ‖A‖·‖A⁻¹‖. */
  cond(A: ReadonlyMatrix<Scalar>, kind: NormKind = 1): Rational {
    const norm = this.norm(A, kind);
    const { numerators, denominator } = this.clearDenominators(this.inverse(A));
    return QQ.mul(norm, lowestTerms(integerMatrices.norm(numerators, kind), denominator));
  }

  /** The lower triangular L with A = L·Lᵀ. Throws a `NoSolutionError` unless it is rational; see `ldl`. */
  cholesky(A: ReadonlyMatrix<Scalar>): { L: Matrix<Rational> } {
    return { L: choleskyFactor(QQ, this.ldl(A)) };
  }

  /** One long gcd, with the product of the numerators, finds all that can cancel. It is short as a rule. */
  protected over(numerators: readonly bigint[], denominator: bigint): Rational[] {
    if (numerators.length === 1) return [lowestTerms(numerators[0], denominator)];
    const isTrivial = (numerator: bigint) => numerator === 0n || numerator === denominator;
    const product = numerators.reduce((value, next) => (isTrivial(next) ? value : (value * next) % denominator), 1n);
    const shared = gcd(product, denominator);
    return numerators.map((numerator) => {
      if (isTrivial(numerator)) return numerator === 0n ? QQ.zero : QQ.one;
      const common = gcd(numerator, shared);
      return new Rational((denominator < 0n ? -numerator : numerator) / common, abs(denominator) / common);
    });
  }
}
