import { DivisionError, NoSolutionError } from "@tcllib-ts/math-core";
import type { Scalar } from "@tcllib-ts/math-exact";
import { type RealBallRing, RealBalls } from "../balls/rings.ts";
import { absolute, exactProduct, type Float, negate } from "../binary/float.ts";
import { compare, type Rounded, type Rounding, roundedQuotient, roundedSqrt, toDouble } from "../binary/rounding.ts";
import { RealFloat } from "../binary/values.ts";
import { requireReal } from "../enclosures/input.ts";
import type { RealBall } from "../enclosures/values.ts";
import { Computed, withExactRoots } from "./accuracy.ts";
import { ComplexFloats } from "./complex.ts";

import { type DotOptions, FloatFormat, readPairs } from "./format.ts";
import { type FloatMatrices, floatMatrices } from "./matrices.ts";

/** The type of `matrices(RealFloats(bits))`. */
export interface RealFloatMatrices extends FloatMatrices<RealFloat, Scalar, number> {
  /** The format of the entries. */
  readonly ring: RealFloatFormat;
}

/**
 * The type of `RealFloats(bits)`. Every operation is correctly rounded. An operand that is a binary number is
 * taken exactly, whatever its length; any other goes through `from` first.
 */
export class RealFloatFormat extends FloatFormat {
  /**
   * The value, correctly rounded. Text may be a formula, such as `"0.1"`, `"1/3"` or `"pi/2"`.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).from("0.1")); // => 0.10009765625
   */
  from(value: Scalar): RealFloat {
    return this.round(value).value;
  }

  /**
   * Like `from`, and says whether the value was kept exactly.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).round(257)); // => { value: 256, exact: false }
   */
  round(value: Scalar): Rounded<RealFloat> {
    return this.shortened(this.settle(value, requireReal));
  }

  /**
   * The sum a + b.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).add(256, 1)); // => { value: 256, exact: false }
   */
  add(a: Scalar, b: Scalar): Rounded<RealFloat> {
    return this.sum([this.operand(a), this.operand(b)]);
  }

  /**
   * The difference a − b.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).sub(256, 1)); // => { value: 255, exact: true }
   */
  sub(a: Scalar, b: Scalar): Rounded<RealFloat> {
    return this.sum([this.operand(a), negate(this.operand(b))]);
  }

  /**
   * The product a·b.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).mul(17, 17)); // => { value: 288, exact: false }
   */
  mul(a: Scalar, b: Scalar): Rounded<RealFloat> {
    return this.sum([exactProduct(this.operand(a), this.operand(b))]);
  }

  /**
   * The quotient a/b. Throws a `DivisionError` if b is zero: there are no infinities.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).div(1, 3)); // => { value: 0.333984375, exact: false }
   */
  div(a: Scalar, b: Scalar): Rounded<RealFloat> {
    const divisor = this.operand(b);
    if (divisor.mantissa === 0n) throw new DivisionError("division by zero");
    return this.checked(roundedQuotient(this.operand(a), divisor, this.bits, this.rounding));
  }

  /**
   * The inverse 1/a.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).inv(4)); // => { value: 0.25, exact: true }
   */
  inv(a: Scalar): Rounded<RealFloat> {
    return this.div(1, a);
  }

  /**
   * The square root. Throws a `NoSolutionError` for a negative number.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).sqrt(2)); // => { value: 1.4140625, exact: false }
   */
  sqrt(a: Scalar): Rounded<RealFloat> {
    const square = this.operand(a);
    if (square.mantissa < 0n) throw new NoSolutionError("a negative number has no real square root; use ComplexFloats");
    return this.checked(roundedSqrt(square, this.bits, this.rounding));
  }

  /**
   * The dot product. The sum of the u[i]·v[i], rounded once.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).dot([1e100, 1, -1e100], [1, 1, 1])); // => { value: 1, exact: true }
   */
  dot(u: readonly Scalar[], v: readonly Scalar[], options: DotOptions<Scalar> = {}): Rounded<RealFloat> {
    const products = readPairs(u, v, this.operand).map(([x, y]) => exactProduct(options.subtract ? negate(x) : x, y));
    return this.sum([this.operand(options.initial ?? 0), ...products]);
  }

  /**
   * The negative, −a.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).neg(3)); // => { value: -3, exact: true }
   */
  neg(a: Scalar): Rounded<RealFloat> {
    return this.sum([negate(this.operand(a))]);
  }

  /**
   * The absolute value.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).abs(-3)); // => { value: 3, exact: true }
   */
  abs(a: Scalar): Rounded<RealFloat> {
    return this.sum([absolute(this.operand(a))]);
  }

  /**
   * The exponential.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).exp(1)); // => { value: 2.71875, exact: false }
   */
  exp(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.exp(x));
  }

  /**
   * The natural logarithm. Throws a `NoSolutionError` unless a is positive.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).log(10)); // => { value: 2.296875, exact: false }
   */
  log(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.log(x));
  }

  /**
   * The sine.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).sin(1)); // => { value: 0.83984375, exact: false }
   */
  sin(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.sin(x));
  }

  /**
   * The cosine.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).cos(0)); // => { value: 1, exact: true }
   */
  cos(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.cos(x));
  }

  /**
   * The arctangent.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).atan(1)); // => { value: 0.78515625, exact: false }
   */
  atan(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.atan(x));
  }

  /**
   * The tangent.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).tan(1)); // => { value: 1.5546875, exact: false }
   */
  tan(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.div(ring.sin(x), ring.cos(x)));
  }

  /**
   * The angle of the point (x, y), above −π and up to π.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).atan2(1, -1)); // => { value: 2.359375, exact: false }
   */
  atan2(y: Scalar, x: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([y, x], (ring, u, v) => ring.atan2(u, v));
  }

  /**
   * A power. A negative base needs an integer exponent.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).pow(16, 0.75)); // => { value: 8, exact: true }
   */
  pow(a: Scalar, exponent: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a, exponent], (ring, x, y) => ring.pow(...withExactRoots(ring, x, y)));
  }

  /**
   * Whether the number is zero.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).isZero("1e-400")); // => false
   */
  isZero(a: Scalar): boolean {
    return this.equals(a, 0);
  }

  /**
   * The number as plain decimal text, rounded to this many significant digits.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(100).toDecimal("pi", 25)); // => 3.141592653589793238462643
   */
  toDecimal(a: Scalar, digits: number): string {
    return RealBalls(this.bits).toDecimal(new RealFloat(this.operand(a)), digits);
  }

  #viaBalls(values: Scalar[], compute: (ring: RealBallRing, ...operands: RealFloat[]) => RealBall): Rounded<RealFloat> {
    const operands = values.map((value) => new RealFloat(this.operand(value)));
    return this.round(new Computed((bits) => compute(RealBalls(bits), ...operands)));
  }

  /**
   * −1, 0 or 1, as a is below, equal to or above b.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).compare(1, 2)); // => -1
   */
  compare(a: Scalar, b: Scalar): number {
    return compare(this.operand(a), this.operand(b));
  }

  /**
   * Whether the two are the same number.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).equals("1/4", 0.25)); // => true
   */
  equals(a: Scalar, b: Scalar): boolean {
    return this.compare(a, b) === 0;
  }

  /**
   * A double, in this format's rounding direction.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).toDouble("pi")); // => 3.140625
   */
  toDouble(a: Scalar): number {
    return toDouble(this.operand(a), this.rounding);
  }

  /**
   * The exact value, which `from` reads back.
   * @example
   * import { RealFloats } from "tcllib-ts/math-ball";
   * console.log(RealFloats(8).toString("pi")); // => 3.140625
   */
  override toString(a?: Scalar): string {
    return a === undefined ? `RealFloats(${this.bits})` : String(new RealFloat(this.operand(a)));
  }

  /** What `matrices(format)` returns. */
  createMatrices(): RealFloatMatrices {
    return floatMatrices(this, RealBalls, ComplexFloats(this.bits, this.rounding));
  }

  private operand(value: Scalar): Float {
    return value instanceof RealFloat ? value : this.settle(value, requireReal).value;
  }
}

/**
 * Binary floating-point numbers with a mantissa of this many bits. Exponents reach ±2^50.
 * @example
 * import { RealFloats } from "tcllib-ts/math-ball";
 * console.log(RealFloats(8, "floor").div(1, 3)); // => { value: 0.33203125, exact: false }
 */
export function RealFloats(bits: number, rounding: Rounding = "nearest"): RealFloatFormat {
  return new RealFloatFormat(bits, rounding);
}
