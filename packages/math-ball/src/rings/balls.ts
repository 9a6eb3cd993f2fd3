import { UndecidedError } from "@tcllib-ts/math-core";
import { type Arithmetic, NoSolutionError, type RandomOptions, type Scalar } from "@tcllib-ts/math-exact";
import { bindMethods, countArgument, randomBelow, randomSettings } from "@tcllib-ts/math-exact/generic";
import type { Bound } from "../balls/bound.ts";
import * as bounds from "../balls/bound.ts";
import type { Box } from "../balls/complex.ts";
import * as complex from "../balls/complex.ts";
import { digitsForBits, printBox } from "../balls/decimal.ts";
import * as elementary from "../balls/elementary.ts";
import * as real from "../balls/real.ts";
import { float } from "../floats/float.ts";
import { toDouble } from "../floats/rounding.ts";
import { ComplexBallMatrices, RealBallMatrices } from "./ball-matrices.ts";
import { ComplexBall, RealBall } from "./ball-values.ts";
import { type ComplexScalar, enclose, encloseReal, locate, precisionArgument } from "./input.ts";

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
   */
  abstract from(value: T | In): T;

  /** @internal */
  abstract wrap(box: Box): T;

  /** A random exact value, each part between −1 and 1. `bits` is the ring's precision unless given. */
  abstract random(options?: RandomOptions): T;

  /** @internal */
  box(value: T | In): Box {
    return enclose(this.from(value), this.bits);
  }

  /**
   * The right digits and a bound on their error, such as `[3.1416 +/- 7.35e-6]`. The digits are off by less than
   * one unit of the last, and `from` reads the text back as a ball that contains this one.
   */
  toString(a?: T | In, options?: { readonly digits?: number }): string {
    if (a === undefined) return this.name;
    return printBox(this.box(a), countArgument(options?.digits ?? digitsForBits(this.bits), "digits", 1));
  }

  /** A ball around π. */
  get pi(): T {
    return this.wrap(complex.fromReal(elementary.pi(this.bits)));
  }

  /** a + b. */
  add(a: T | In, b: T | In): T {
    return this.wrap(complex.add(this.box(a), this.box(b), this.bits));
  }

  /** a − b. */
  sub(a: T | In, b: T | In): T {
    return this.wrap(complex.sub(this.box(a), this.box(b), this.bits));
  }

  /** −a. */
  neg(a: T | In): T {
    return this.wrap(complex.neg(this.box(a)));
  }

  /** a·b. */
  mul(a: T | In, b: T | In): T {
    return this.wrap(complex.mul(this.box(a), this.box(b), this.bits));
  }

  /** Throws a `DivisionError` if b is exactly zero, and an `UndecidedError` if it merely contains zero. */
  div(a: T | In, b: T | In): T {
    return this.wrap(complex.div(this.box(a), this.box(b), this.bits));
  }

  /** 1/a, with the errors of `div`. */
  inv(a: T | In): T {
    return this.div(this.one, a);
  }

  /** The principal value of a power. An exact integer exponent takes any base. */
  pow(a: T | In, exponent: T | In | number | bigint): T {
    return this.wrap(complex.pow(this.box(a), enclose(exponent, this.bits + 64), this.bits));
  }

  /** The principal square root. */
  sqrt(a: T | In): T {
    return this.wrap(complex.sqrt(this.box(a), this.bits));
  }

  /** The exponential. */
  exp(a: T | In): T {
    return this.wrap(complex.exp(this.box(a), this.bits));
  }

  /** The principal natural logarithm. */
  log(a: T | In): T {
    return this.wrap(complex.log(this.box(a), this.bits));
  }

  /** The sine. */
  sin(a: T | In): T {
    return this.wrap(complex.sinCos(this.box(a), this.bits)[0]);
  }

  /** The cosine. */
  cos(a: T | In): T {
    return this.wrap(complex.sinCos(this.box(a), this.bits)[1]);
  }

  /** The absolute value, or modulus. */
  abs(a: T | In): RealBall {
    return new RealBall(complex.abs(this.box(a), this.bits), this.bits);
  }

  /** The complex conjugate. */
  conjugate(a: T | In): T {
    return this.wrap(complex.conj(this.box(a)));
  }

  /** The midpoint, as an exact ball. */
  midpoint(a: T | In): T {
    return this.wrap(complex.midpoint(this.box(a)));
  }

  /** The radius, as an exact ball; of a complex ball, the larger of the two. */
  radius(a: T | In): RealBall {
    return this.wrapBound(complex.radius(this.box(a)));
  }

  /** Rounds the midpoint to this ring's precision, and widens the ball to make up for it. */
  round(a: T | In): T {
    return this.wrap(complex.rounded(this.box(a), this.bits));
  }

  /** Adds the absolute value of `error` to the radius; of a complex ball, to both. */
  addError(a: T | In, error: Scalar): T {
    return this.wrap(complex.widen(this.box(a), complex.upper(enclose(error, this.bits))));
  }

  /** A ball that contains both. */
  union(a: T | In, b: T | In): T {
    return this.wrap(complex.union(this.box(a), this.box(b), this.bits));
  }

  /** The number of right bits, ⌊log₂(|midpoint| / radius)⌋: `Infinity` if exact, 0 or less if nothing is known. */
  accuracy(a: T | In): number {
    return complex.accuracy(this.box(a));
  }

  /** Whether a value lies in the ball: an exact one such as `"1/3"`, which is not rounded first, or a whole ball. */
  contains(ball: T | In, value: ComplexScalar): boolean {
    return locate(this.box(ball), value, this.bits) === "inside";
  }

  /** Whether the two have a point in common. If not, the numbers that they stand for certainly differ. */
  overlaps(ball: T | In, value: ComplexScalar): boolean {
    const [fixed, other] = value instanceof RealBall || value instanceof ComplexBall ? [value, ball] : [ball, value];
    return locate(enclose(fixed, this.bits), other, this.bits) !== "outside";
  }

  /** Whether the two are certainly the same number, which takes exact balls. See `overlaps` and `isIdentical`. */
  equals(a: T | In, b: T | In): boolean {
    return this.isExact(a) && this.isIdentical(a, b);
  }

  /** Whether the two have the same midpoint and the same radius. */
  isIdentical(a: T | In, b: T | In): boolean {
    return complex.isIdentical(this.box(a), this.box(b));
  }

  /** Whether the ball is exactly zero. */
  isZero(a: T | In): boolean {
    return complex.isZero(this.box(a));
  }

  /** Whether the ball is exactly one. */
  isOne(a: T | In): boolean {
    return this.isIdentical(a, this.one);
  }

  /** Whether the radius is zero. */
  isExact(a: T | In): boolean {
    return complex.isExact(this.box(a));
  }

  /** Whether the radius is finite. It is not after an overflow, past about 2^(2^50). */
  isFinite(a: T | In): boolean {
    return complex.isBounded(this.box(a));
  }

  /** Whether the imaginary part is exactly zero. */
  isReal(a: T | In): boolean {
    return complex.isReal(this.box(a));
  }

  /** @internal */
  wrapBound(bound: Bound): RealBall {
    return new RealBall(bounds.isInfinite(bound) ? real.INDETERMINATE : real.ball(bounds.toFloat(bound)), this.bits);
  }
}

function randomParts(options: RandomOptions | undefined, defaultBits: number): Box {
  const { bits, source } = randomSettings({ ...options, bits: options?.bits ?? defaultBits });
  const limit = (1n << BigInt(bits)) - 1n;
  const part = () => real.ball(float(randomBelow(2n * limit + 1n, source) - limit, -bits));
  return { re: part(), im: part() };
}

/** The type of `RealBalls(bits)`. */
export class RealBallRing extends BallRing<RealBall, Scalar> {
  from(value: Scalar): RealBall {
    return value instanceof RealBall ? value : new RealBall(encloseReal(value, this.bits), this.bits);
  }

  /** @internal The caller knows that the value is real. */
  wrap(box: Box): RealBall {
    return new RealBall(box.re, this.bits);
  }

  random(options?: RandomOptions): RealBall {
    return this.wrap(randomParts(options, this.bits));
  }

  /** What `matrices(ring)` returns. */
  createMatrices(): RealBallMatrices {
    return new RealBallMatrices(this);
  }

  /** Throws a `NoSolutionError` for a negative ball, and an `UndecidedError` for one that reaches below zero. */
  override sqrt(a: Scalar): RealBall {
    return new RealBall(elementary.sqrt(this.from(a), this.bits), this.bits);
  }

  /** Throws a `NoSolutionError` for zero or a negative ball, and an `UndecidedError` for one that contains zero. */
  override log(a: Scalar): RealBall {
    return new RealBall(elementary.log(this.from(a), this.bits), this.bits);
  }

  /** A power. A negative base needs an exact integer exponent. */
  override pow(a: Scalar, exponent: Scalar): RealBall {
    const power = encloseReal(exponent, this.bits + 64);
    const result = complex.pow(this.box(a), complex.fromReal(power), this.bits);
    if (complex.isReal(result)) return this.wrap(result);
    if (real.containsZero(result.im))
      throw new UndecidedError("cannot decide at this precision whether the power is real");
    throw new NoSolutionError("a negative number has no real power with this exponent; use ComplexBalls");
  }

  /** The arctangent. */
  atan(a: Scalar): RealBall {
    return new RealBall(elementary.atan(this.from(a), this.bits), this.bits);
  }

  /** The angle of the point (x, y), above −π and up to π. */
  atan2(y: Scalar, x: Scalar): RealBall {
    return new RealBall(elementary.atan2(this.from(y), this.from(x), this.bits), this.bits);
  }

  /** Whether every point is above zero. */
  isPositive(a: Scalar): boolean {
    return real.isPositive(this.from(a));
  }

  /** Whether every point is below zero. */
  isNegative(a: Scalar): boolean {
    return real.isNegative(this.from(a));
  }

  /** −1, 0 or 1, as a is below, equal to or above b. Throws an `UndecidedError` if the balls leave that open. */
  compare(a: Scalar, b: Scalar): number {
    const [x, y] = [this.from(a), this.from(b)];
    if (this.equals(x, y)) return 0;
    if (real.overlaps(x, y)) throw new UndecidedError("cannot decide at this precision which number is the greater");
    return real.sub(x, y, 2).mid.mantissa < 0n ? -1 : 1;
  }

  /** The double nearest to the midpoint. */
  toDouble(a: Scalar): number {
    return toDouble(this.from(a).mid);
  }

  /** The closest two doubles that have the ball between them. */
  toInterval(a: Scalar): [lower: number, upper: number] {
    const x = this.from(a);
    if (!real.isBounded(x)) return [-Infinity, Infinity];
    const [low, high] = real.ends(x, 53);
    return [toDouble(low, "floor"), toDouble(high, "ceiling")];
  }
}

/** The type of `ComplexBalls(bits)`. */
export class ComplexBallRing extends BallRing<ComplexBall, ComplexScalar> {
  /** The imaginary unit. */
  readonly i: ComplexBall = this.wrap(complex.I);

  from(value: ComplexScalar): ComplexBall {
    return value instanceof ComplexBall ? value : this.wrap(enclose(value, this.bits));
  }

  /** @internal */
  wrap(box: Box): ComplexBall {
    return new ComplexBall(box, this.bits);
  }

  random(options?: RandomOptions): ComplexBall {
    return this.wrap(randomParts(options, this.bits));
  }

  /** What `matrices(ring)` returns. */
  createMatrices(): ComplexBallMatrices {
    return new ComplexBallMatrices(this);
  }

  /** The argument, above −π and up to π. */
  arg(a: ComplexScalar): RealBall {
    return new RealBall(complex.arg(this.from(a), this.bits), this.bits);
  }

  /** The doubles nearest to the midpoint. */
  toDouble(a: ComplexScalar): { re: number; im: number } {
    const { re, im } = this.from(a);
    return { re: toDouble(re.mid), im: toDouble(im.mid) };
  }
}

/** Real numbers with proven error bounds, whose midpoints have this many bits. */
export function RealBalls(bits: number): RealBallRing {
  return new RealBallRing("RealBalls", bits);
}

/** Complex numbers with proven error bounds, whose midpoints have this many bits in each part. */
export function ComplexBalls(bits: number): ComplexBallRing {
  return new ComplexBallRing("ComplexBalls", bits);
}
