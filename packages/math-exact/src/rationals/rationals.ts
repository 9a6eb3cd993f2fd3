import { NoSolutionError } from "@tcllib-ts/math-core";
import { abbreviate, countArgument } from "../arguments.ts";
import { abs, isqrt } from "../integers/arithmetic.ts";
import { convolve } from "../integers/convolution.ts";
import { gcd } from "../integers/gcd.ts";
import { ZZ } from "../integers/integers.ts";
import { integerPower } from "../integers/power.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { FractionOperations } from "../matrices/facade/fractions.ts";
import { type RandomOptions, randomBelow, randomSettings } from "../random.ts";
import { AbstractField } from "../rings/abstract-ring.ts";
import type { Scalar } from "../rings/ring.ts";
import { rationalAlgorithms } from "./algorithms.ts";
import { decimalDigits, exactValue, nearestDouble } from "./conversion.ts";
import { clearDenominators } from "./denominators.ts";
import { RationalOperations } from "./matrices.ts";
import { lowestTerms, Rational } from "./rational.ts";

/** The type of `QQ`. */
export class RationalField extends AbstractField<Rational> {
  readonly name = "QQ";
  readonly zero: Rational = new Rational(0n, 1n);
  readonly one: Rational = new Rational(1n, 1n);

  override from(value: Scalar): Rational {
    if (value instanceof Rational) return value;
    const fraction = typeof value === "string" && /^(-?\d+)\/([1-9]\d*)$/.exec(value);
    return fraction ? lowestTerms(BigInt(fraction[1]), BigInt(fraction[2])) : this.convert(value);
  }

  /**
   * The exact value of a double: 0.1 gives 3602879701896397/36028797018963968.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.fromDouble(0.375)); // => 3/8
   */
  fromDouble(value: number): Rational {
    return exactValue(value);
  }

  /**
   * The nearest double, with ties to even.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.toDouble("1/3")); // => 0.3333333333333333
   */
  toDouble(a: Scalar): number {
    return nearestDouble(this.from(a));
  }

  /**
   * The number as plain decimal text, rounded to this many significant digits, with ties to even.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.toDecimal("22/7", 10)); // => 3.142857143
   */
  toDecimal(a: Scalar, digits: number): string {
    return decimalDigits(this.from(a), countArgument(digits, "digits", 1));
  }

  add(a: Scalar, b: Scalar): Rational {
    const x = this.from(a);
    const y = this.from(b);
    const common = gcd(x.denominator, y.denominator);
    if (common === 1n) {
      return new Rational(x.numerator * y.denominator + y.numerator * x.denominator, x.denominator * y.denominator);
    }
    // Only a factor that the denominators share can cancel.
    const xOwn = x.denominator / common;
    const sum = x.numerator * (y.denominator / common) + y.numerator * xOwn;
    const cancelled = gcd(sum, common);
    return new Rational(sum / cancelled, xOwn * (y.denominator / cancelled));
  }

  override neg(a: Scalar): Rational {
    const { numerator, denominator } = this.from(a);
    return new Rational(-numerator, denominator);
  }

  mul(a: Scalar, b: Scalar): Rational {
    const x = this.from(a);
    const y = this.from(b);
    const first = gcd(x.numerator, y.denominator);
    const second = gcd(y.numerator, x.denominator);
    return new Rational(
      (x.numerator / first) * (y.numerator / second),
      (x.denominator / second) * (y.denominator / first),
    );
  }

  tryDiv(a: Scalar, b: Scalar): Rational | undefined {
    const { numerator, denominator } = this.from(b);
    if (numerator === 0n) return undefined;
    return this.mul(a, new Rational(numerator < 0n ? -denominator : denominator, abs(numerator)));
  }

  equals(a: Scalar, b: Scalar): boolean {
    const x = this.from(a);
    const y = this.from(b);
    return x.numerator === y.numerator && x.denominator === y.denominator;
  }

  /**
   * −1, 0 or 1, as a is below, equal to or above b.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.compare("1/3", "0.33")); // => 1
   */
  compare(a: Scalar, b: Scalar): number {
    const x = this.from(a);
    const y = this.from(b);
    return ZZ.compare(x.numerator * y.denominator, y.numerator * x.denominator);
  }

  /**
   * The absolute value.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.abs("-1/3")); // => 1/3
   */
  abs(a: Scalar): Rational {
    const { numerator, denominator } = this.from(a);
    return new Rational(abs(numerator), denominator);
  }

  /**
   * Whether `a` is the square of a rational number.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.isSquare("9/4"), QQ.isSquare(2)); // => true false
   */
  isSquare(a: Scalar): boolean {
    const { numerator, denominator } = this.from(a);
    return numerator >= 0n && isqrt(numerator) ** 2n === numerator && isqrt(denominator) ** 2n === denominator;
  }

  /**
   * The square root that is not negative. Throws a `NoSolutionError` unless it is rational.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.sqrt("9/4")); // => 3/2
   */
  sqrt(a: Scalar): Rational {
    const x = this.from(a);
    if (!this.isSquare(x)) throw new NoSolutionError(`${abbreviate(x.toString())} has no square root in QQ`);
    return new Rational(isqrt(x.numerator), isqrt(x.denominator));
  }

  override random(options?: RandomOptions): Rational {
    const settings = randomSettings(options);
    return lowestTerms(ZZ.random(settings), 1n + randomBelow((1n << BigInt(settings.bits)) - 1n, settings.source));
  }

  /** @internal */
  convolve(f: readonly Rational[], g: readonly Rational[]): Rational[] {
    if (f.length === 1 || g.length === 1) return f.flatMap((a) => g.map((b) => this.mul(a, b)));
    const [[u, uScale], [v, vScale]] = [f, g].map(clearDenominators);
    return convolve(u, v).map((sum) => lowestTerms(sum, uScale * vScale));
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<Rational>): Partial<Algorithms<Rational>> {
    return rationalAlgorithms(defaults);
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new FractionOperations<Rational, bigint>(this, ZZ), new RationalOperations(this)];
  }

  protected fromInteger(value: bigint): Rational {
    return new Rational(value, 1n);
  }

  protected override power(a: Rational, exponent: bigint): Rational {
    return new Rational(integerPower(a.numerator, exponent), integerPower(a.denominator, exponent));
  }
}

/**
 * The rational numbers. `from` reads `"1/3"`, `"0.1"` and `"2.5e-3"` exactly.
 * @example
 * import { QQ } from "tcllib-ts/math-exact";
 * console.log(QQ.add("0.1", "1/3")); // => 13/30
 */
export const QQ: RationalField = /* @__PURE__ */ new RationalField();
