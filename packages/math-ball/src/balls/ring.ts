import type { Arithmetic, RandomOptions, Scalar } from "@tcllib-ts/math-exact";
import { bindMethods, countArgument } from "@tcllib-ts/math-exact/generic";
import { printComplex } from "../binary/print.ts";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { digitsForBits, printBox, printProvenDigits, requireBounded } from "../enclosures/decimal.ts";
import * as elementary from "../enclosures/elementary.ts";
import { type ComplexScalar, enclose, locate, precisionArgument } from "../enclosures/input.ts";
import * as real from "../enclosures/real.ts";
import { ComplexBall, RealBall } from "../enclosures/values.ts";
import { noteConversion } from "../enclosures/watch.ts";

/** What real and complex balls share. Every result contains the true result for all points of its operands. */
export abstract class BallRing<T extends RealBall | ComplexBall, In extends ComplexScalar>
  implements Arithmetic<T, In>
{
  /** The name in messages, such as `RealBalls(256)`. */
  readonly name: string;
  /** The number of bits to which midpoints are rounded. */
  readonly bits: number;
  readonly zero: T;
  readonly one: T;

  /** @internal */
  constructor(kind: string, bits: number) {
    this.bits = precisionArgument(bits);
    this.name = `${kind}(${bits})`;
    this.zero = this.wrap(complex.ZERO);
    this.one = this.wrap(complex.ONE);
    bindMethods(this);
  }

  /**
   * A ball around a value. Text may be a formula: `"1/3"`, `"0.1"`, `"3.14 +/- 0.01"`, `"sqrt(2)*pi"`.
   * A number stands for the double's exact value, so `0.1` is not `"0.1"`.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).from("1/3")); // => [0.333333333 +/- 7.22e-10]
   */
  abstract from(value: T | In): T;

  /** @internal */
  abstract wrap(box: Box): T;

  /**
   * A random exact value, each part between −1 and 1. `bits` is the ring's precision unless given.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).random({ seed: 1, bits: 4 })); // => 0.875
   */
  abstract random(options?: RandomOptions): T;

  /** @internal */
  box(value: T | In): Box {
    return enclose(this.from(value), this.bits);
  }

  /**
   * The right digits and a bound on their error, such as `[3.1416 +/- 7.35e-6]`. The digits are off by less than
   * one unit of the last, and `from` reads the text back as a ball that contains this one.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(64).toString("pi", { digits: 5 })); // => [3.1416 +/- 7.35e-6]
   */
  toString(a?: T | In, options?: { readonly digits?: number }): string {
    if (a === undefined) return this.name;
    return printBox(this.box(a), countArgument(options?.digits ?? digitsForBits(this.bits), "digits", 1));
  }

  /**
   * The number as plain decimal text with this many significant digits in each part, off by less than one unit of the
   * last. Throws an `UndecidedError` if the ball is too wide for so many, so `withDigits` can add bits.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(128).toDecimal("pi", 30)); // => 3.14159265358979323846264338328
   */
  toDecimal(a: T | In, digits: number): string {
    const count = countArgument(digits, "digits", 1);
    const { re, im } = this.box(a);
    return printComplex(printProvenDigits(re, count), printProvenDigits(im, count));
  }

  /** A ball around π. */
  get pi(): T {
    return this.wrap(complex.fromReal(elementary.pi(this.bits)));
  }

  /**
   * The sum a + b.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).add("1 +/- 0.01", "2 +/- 0.01")); // => [3.0 +/- 0.0201]
   */
  add(a: T | In, b: T | In): T {
    return this.wrap(complex.add(this.box(a), this.box(b), this.bits));
  }

  /**
   * The difference a − b.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).sub("pi", 3)); // => [0.14159266 +/- 6.54e-9]
   */
  sub(a: T | In, b: T | In): T {
    return this.wrap(complex.sub(this.box(a), this.box(b), this.bits));
  }

  /**
   * The negative, −a.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).neg("1/3")); // => [-0.333333333 +/- 7.22e-10]
   */
  neg(a: T | In): T {
    return this.wrap(complex.neg(this.box(a)));
  }

  /**
   * The product a·b.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).mul("pi", 2)); // => [6.28318531 +/- 4.39e-9]
   */
  mul(a: T | In, b: T | In): T {
    return this.wrap(complex.mul(this.box(a), this.box(b), this.bits));
  }

  /**
   * The quotient a/b. Throws a `DivisionError` if b is exactly zero, and an `UndecidedError` if it merely contains
   * zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).div(1, 7)); // => [0.142857143 +/- 1.6e-10]
   */
  div(a: T | In, b: T | In): T {
    return this.wrap(complex.div(this.box(a), this.box(b), this.bits));
  }

  /**
   * The inverse 1/a, with the errors of `div`.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).inv(8)); // => 0.125
   */
  inv(a: T | In): T {
    return this.div(this.one, a);
  }

  /**
   * The principal value of a power. An exact integer exponent takes any base.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).pow("i", "i")); // => [0.207879576 +/- 4.84e-10]
   */
  pow(a: T | In, exponent: T | In | number | bigint): T {
    return this.wrap(complex.pow(this.box(a), enclose(exponent, this.bits + 64), this.bits));
  }

  /**
   * The principal square root.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).sqrt(-4)); // => 2*i
   */
  sqrt(a: T | In): T {
    return this.wrap(complex.sqrt(this.box(a), this.bits));
  }

  /**
   * The exponential.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).exp(1)); // => [2.71828183 +/- 4.01e-9]
   */
  exp(a: T | In): T {
    return this.wrap(complex.exp(this.box(a), this.bits));
  }

  /**
   * The principal natural logarithm.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(20).log(-1)); // => [3.14159 +/- 7.75e-6]*i
   */
  log(a: T | In): T {
    return this.wrap(complex.log(this.box(a), this.bits));
  }

  /**
   * The sine.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).sin(1)); // => [0.841470985 +/- 7.26e-10]
   */
  sin(a: T | In): T {
    return this.wrap(complex.sinCos(this.box(a), this.bits)[0]);
  }

  /**
   * The cosine.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).cos("pi/3")); // => [0.50000000 +/- 2.21e-9]
   */
  cos(a: T | In): T {
    return this.wrap(complex.sinCos(this.box(a), this.bits)[1]);
  }

  /**
   * The absolute value, or modulus.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).abs("3 + 4i")); // => 5
   */
  abs(a: T | In): RealBall {
    return new RealBall(complex.abs(this.box(a), this.bits), this.bits);
  }

  /**
   * The complex conjugate.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).conjugate("3 + 4i")); // => 3 - 4*i
   */
  conjugate(a: T | In): T {
    return this.wrap(complex.conj(this.box(a)));
  }

  /**
   * The midpoint, as an exact ball. One of infinite radius has none, and is an `UndecidedError`.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).midpoint("1.5 +/- 0.25")); // => 1.5
   */
  midpoint(a: T | In): T {
    const box = this.box(a);
    // A copy, by which `withDigits` knows this very midpoint again.
    const [re, im] = [box.re, box.im].map((part) => ({ mid: { ...requireBounded(part).mid }, rad: part.rad }));
    for (const part of [re, im]) noteConversion("midpoint", part);
    return this.wrap(complex.midpoint({ re, im }));
  }

  /**
   * The radius, as an exact ball; of a complex ball, the larger of the two.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).radius("1.5 +/- 0.25")); // => 0.25
   */
  radius(a: T | In): RealBall {
    return this.wrapBound(complex.radius(this.box(a)));
  }

  /**
   * Rounds the midpoint to this ring's precision, and widens the ball to make up for it.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(8).round(1001)); // => [1.00e+3 +/- 2.01]
   */
  round(a: T | In): T {
    return this.wrap(complex.rounded(this.box(a), this.bits));
  }

  /**
   * Adds the absolute value of `error` to the radius; of a complex ball, to both.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).addError(1, "0.001")); // => [1.00 +/- 0.00101]
   */
  addError(a: T | In, error: Scalar): T {
    return this.wrap(complex.widen(this.box(a), complex.upper(enclose(error, this.bits))));
  }

  /**
   * A ball that contains both.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).union(100, 101)); // => [1.0e+2 +/- 1.01]
   */
  union(a: T | In, b: T | In): T {
    return this.wrap(complex.union(this.box(a), this.box(b), this.bits));
  }

  /**
   * The number of right bits, ⌊log₂(|midpoint| / radius)⌋: `Infinity` if exact, 0 or less if nothing is known.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).accuracy("1 +/- 0.001")); // => 9
   */
  accuracy(a: T | In): number {
    return complex.accuracy(this.box(a));
  }

  /**
   * Whether a value lies in the ball: an exact one such as `"1/3"`, which is not rounded first, or a whole ball.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).contains("3.14 +/- 0.01", "22/7")); // => true
   */
  contains(ball: T | In, value: ComplexScalar): boolean {
    return locate(this.box(ball), value, this.bits) === "inside";
  }

  /**
   * Whether the two have a point in common. If not, the numbers that they stand for certainly differ.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).overlaps("1 +/- 0.1", "1.3 +/- 0.1")); // => false
   */
  overlaps(ball: T | In, value: ComplexScalar): boolean {
    const [fixed, other] = value instanceof RealBall || value instanceof ComplexBall ? [value, ball] : [ball, value];
    return locate(enclose(fixed, this.bits), other, this.bits) !== "outside";
  }

  /**
   * Whether the two are certainly the same number, which takes exact balls. See `overlaps` and `isIdentical`.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * const M = RealBalls(30);
   * console.log(M.equals("1/4", 0.25), M.equals("1/3", "1/3")); // => true false
   */
  equals(a: T | In, b: T | In): boolean {
    return this.isExact(a) && this.isIdentical(a, b);
  }

  /**
   * Whether the two have the same midpoint and the same radius.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).isIdentical("1/3", "1/3")); // => true
   */
  isIdentical(a: T | In, b: T | In): boolean {
    return complex.isIdentical(this.box(a), this.box(b));
  }

  /**
   * Whether the ball is exactly zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).isZero("pi - pi")); // => false
   */
  isZero(a: T | In): boolean {
    return complex.isZero(this.box(a));
  }

  /**
   * Whether the ball is exactly one.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).isOne("2/2")); // => true
   */
  isOne(a: T | In): boolean {
    return this.isIdentical(a, this.one);
  }

  /**
   * Whether the radius is zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * const M = RealBalls(30);
   * console.log(M.isExact("0.5"), M.isExact("0.1")); // => true false
   */
  isExact(a: T | In): boolean {
    return complex.isExact(this.box(a));
  }

  /**
   * Whether the radius is finite. It is not after an overflow, past about 2^(2^50).
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).isFinite("exp(1e30)")); // => false
   */
  isFinite(a: T | In): boolean {
    return complex.isBounded(this.box(a));
  }

  /**
   * Whether the imaginary part is exactly zero.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).isReal("i^2")); // => true
   */
  isReal(a: T | In): boolean {
    return complex.isReal(this.box(a));
  }

  /** @internal */
  wrapBound(bound: Bound): RealBall {
    return new RealBall(bounds.isInfinite(bound) ? real.INDETERMINATE : real.ball(bounds.toFloat(bound)), this.bits);
  }
}
