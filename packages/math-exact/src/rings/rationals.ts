import { ConversionError, NoSolutionError } from "@tcllib-ts/math-core";
import { abbreviate, describe } from "../arguments.ts";
import { abs, bitLength, isqrt } from "../integers/arithmetic.ts";
import { gcd } from "../integers/gcd.ts";
import { integerPower } from "../integers/power.ts";
import { type RandomOptions, randomBelow, randomSettings } from "../random.ts";
import { AbstractField } from "./abstract-ring.ts";
import { RingElement } from "./element.ts";
import { ZZ } from "./integers.ts";
import type { Scalar } from "./ring.ts";

/** A fraction in lowest terms, with a positive denominator. `QQ.from` and `QQ.div` make them. */
export class Rational extends RingElement {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** @internal The caller has reduced the fraction. */
  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.numerator = numerator;
    this.denominator = denominator;
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /** @internal Otherwise `a < b` would compare two texts, and be silently wrong. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError(
      "a rational takes no arithmetic operators; use QQ.mul, QQ.compare and the like, or QQ.toDouble",
    );
  }
}

/** The denominator is not zero. */
export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return common === 1n ? new Rational(numerator, denominator) : new Rational(numerator / common, denominator / common);
}

/** The type of `QQ`. */
export class RationalField extends AbstractField<Rational> {
  readonly name = "QQ";
  readonly zero: Rational = new Rational(0n, 1n);
  readonly one: Rational = new Rational(1n, 1n);
  readonly characteristic: bigint = 0n;

  from(value: Scalar): Rational {
    if (value instanceof Rational) return value;
    const fraction = typeof value === "string" && /^(-?\d+)\/([1-9]\d*)$/.exec(value);
    return fraction ? lowestTerms(BigInt(fraction[1]), BigInt(fraction[2])) : this.convert(value);
  }

  /** The exact value of a double: 0.1 gives 3602879701896397/36028797018963968. */
  fromDouble(value: number): Rational {
    if (!Number.isFinite(value)) throw new ConversionError(`${describe(value)} is not a finite number`);
    let scaled = value;
    let shift = 0n;
    for (; !Number.isInteger(scaled); scaled *= 2) shift++;
    return new Rational(BigInt(scaled), 1n << shift);
  }

  /** The nearest double, with ties to even. */
  toDouble(a: Scalar): number {
    const { numerator, denominator } = this.from(a);
    const magnitude = abs(numerator);
    const scaled = (exponent: number) =>
      exponent < 0 ? [magnitude << BigInt(-exponent), denominator] : [magnitude, denominator << BigInt(exponent)];
    const estimate = bitLength(magnitude) - bitLength(denominator);
    const [above, below] = scaled(estimate);
    const lastPlace = Math.max((above < below ? estimate - 1 : estimate) - 52, -1074);
    const [top, bottom] = scaled(lastPlace);
    const excess = 2n * (top % bottom) - bottom;
    const truncated = top / bottom;
    const rounded = excess > 0n || (excess === 0n && truncated % 2n === 1n) ? truncated + 1n : truncated;
    return (numerator < 0n ? -1 : 1) * Number(rounded) * 2 ** lastPlace;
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

  neg(a: Scalar): Rational {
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

  /** −1, 0 or 1, as a is below, equal to or above b. */
  compare(a: Scalar, b: Scalar): number {
    const x = this.from(a);
    const y = this.from(b);
    return ZZ.compare(x.numerator * y.denominator, y.numerator * x.denominator);
  }

  /** The absolute value. */
  abs(a: Scalar): Rational {
    const { numerator, denominator } = this.from(a);
    return new Rational(abs(numerator), denominator);
  }

  /** Whether `a` is the square of a rational number. */
  isSquare(a: Scalar): boolean {
    const { numerator, denominator } = this.from(a);
    return numerator >= 0n && isqrt(numerator) ** 2n === numerator && isqrt(denominator) ** 2n === denominator;
  }

  /** The square root that is not negative. Throws a `NoSolutionError` unless it is rational. */
  sqrt(a: Scalar): Rational {
    const x = this.from(a);
    if (!this.isSquare(x)) throw new NoSolutionError(`${abbreviate(x.toString())} has no square root in QQ`);
    return new Rational(isqrt(x.numerator), isqrt(x.denominator));
  }

  random(options?: RandomOptions): Rational {
    const settings = randomSettings(options);
    return lowestTerms(ZZ.random(settings), 1n + randomBelow((1n << BigInt(settings.bits)) - 1n, settings.source));
  }

  protected fromInteger(value: bigint): Rational {
    return new Rational(value, 1n);
  }

  protected override power(a: Rational, exponent: bigint): Rational {
    return new Rational(integerPower(a.numerator, exponent), integerPower(a.denominator, exponent));
  }
}

/** The rational numbers. `from` reads `"1/3"`, `"0.1"` and `"2.5e-3"` exactly. */
export const QQ: RationalField = new RationalField();
