import { DivisionError, NoSolutionError, type Scalar, ShapeError, SizeLimitError } from "@tcllib-ts/math-exact";
import { bindMethods, describe, readVector } from "@tcllib-ts/math-exact/generic";
import { ComplexBalls, type RealBallRing, RealBalls } from "../ball-rings/rings.ts";
import * as complex from "../balls/complex.ts";
import { type ComplexScalar, precisionArgument, requireReal } from "../balls/input.ts";
import * as real from "../balls/real.ts";
import { OUT_OF_RANGE, settle } from "../balls/settle.ts";
import { ComplexBall, RealBall } from "../balls/values.ts";
import { absolute, exactProduct, type Float, isSame, MAX_EXPONENT, negate, ONE, ZERO } from "../binary/float.ts";
import {
  compare,
  ROUNDINGS,
  type Rounded,
  type Rounding,
  roundedQuotient,
  roundedSqrt,
  roundedSum,
  toDouble,
} from "../binary/rounding.ts";
import { ComplexFloat, RealFloat } from "../binary/values.ts";
import { Computed, untilAccurate, withExactRoots } from "./accuracy.ts";
import { type FloatMatrices, floatMatrices } from "./matrices.ts";

/** Options of a dot product of floats. */
export interface DotOptions<In> {
  /** A value to add the products to, before the one rounding. */
  readonly initial?: In;
  /** Subtracts the products from `initial` instead. */
  readonly subtract?: boolean;
}

/** A rounded complex result, and which of its parts rounding left unchanged. */
export interface RoundedComplex extends Rounded<ComplexFloat> {
  readonly reExact: boolean;
  readonly imExact: boolean;
}

/** The precision and rounding direction that real and complex floats share. */
export abstract class FloatFormat {
  /** The number of bits of a result's mantissa. */
  readonly bits: number;
  readonly rounding: Rounding;

  /** @internal */
  constructor(bits: number, rounding: Rounding) {
    if (!ROUNDINGS.includes(rounding)) {
      throw new RangeError(`the rounding must be one of ${ROUNDINGS.join(", ")}, not ${describe(rounding)}`);
    }
    this.bits = precisionArgument(bits);
    this.rounding = rounding;
    bindMethods(this);
  }

  /** @internal */
  protected checked({ value, exact }: Rounded<Float>): Rounded<RealFloat> {
    if (Math.abs(value.exponent) > MAX_EXPONENT) throw new SizeLimitError(OUT_OF_RANGE);
    return { value: new RealFloat(value), exact };
  }

  /** @internal */
  protected sum(terms: readonly Float[]): Rounded<RealFloat> {
    return this.checked(roundedSum(terms, this.bits, this.rounding));
  }

  /** @internal */
  protected settle(
    value: ComplexScalar,
    partOf: (box: complex.Box, value: ComplexScalar) => real.Ball,
  ): Rounded<Float> {
    return settle(value, partOf, this.bits, this.rounding);
  }

  /** @internal */
  protected shortened({ value, exact }: Rounded<Float>): Rounded<RealFloat> {
    const result = this.sum([value]);
    return { value: result.value, exact: exact && result.exact };
  }
}

function readPairs<In, T>(u: readonly In[], v: readonly In[], convert: (value: In) => T): [T, T][] {
  const [xs, ys] = [readVector(u, convert, "u"), readVector(v, convert, "v")];
  if (xs.length !== ys.length)
    throw new ShapeError(`dot needs vectors of one length, not ${xs.length} and ${ys.length}`);
  return xs.map((x, i) => [x, ys[i]]);
}

/** The type of `matrices(RealFloats(bits))`. */
export interface RealFloatMatrices extends FloatMatrices<RealFloat, Scalar, number> {
  /** The format of the entries. */
  readonly ring: RealFloatFormat;
}

/** The type of `matrices(ComplexFloats(bits))`. */
export interface ComplexFloatMatrices extends FloatMatrices<ComplexFloat, ComplexScalar, { re: number; im: number }> {
  /** The format of the entries. */
  readonly ring: ComplexFloatFormat;
}

/**
 * The type of `RealFloats(bits)`. Every operation is correctly rounded. An operand that is a binary number is
 * taken exactly, whatever its length; any other goes through `from` first.
 */
export class RealFloatFormat extends FloatFormat {
  /** The value, correctly rounded. Text may be a formula, such as `"0.1"`, `"1/3"` or `"pi/2"`. */
  from(value: Scalar): RealFloat {
    return this.round(value).value;
  }

  /** Like `from`, and says whether the value was kept exactly. */
  round(value: Scalar): Rounded<RealFloat> {
    return this.shortened(this.settle(value, requireReal));
  }

  /** a + b. */
  add(a: Scalar, b: Scalar): Rounded<RealFloat> {
    return this.sum([this.operand(a), this.operand(b)]);
  }

  /** a − b. */
  sub(a: Scalar, b: Scalar): Rounded<RealFloat> {
    return this.sum([this.operand(a), negate(this.operand(b))]);
  }

  /** a·b. */
  mul(a: Scalar, b: Scalar): Rounded<RealFloat> {
    return this.sum([exactProduct(this.operand(a), this.operand(b))]);
  }

  /** Throws a `DivisionError` if b is zero: there are no infinities. */
  div(a: Scalar, b: Scalar): Rounded<RealFloat> {
    const divisor = this.operand(b);
    if (divisor.mantissa === 0n) throw new DivisionError("division by zero");
    return this.checked(roundedQuotient(this.operand(a), divisor, this.bits, this.rounding));
  }

  /** 1/a. */
  inv(a: Scalar): Rounded<RealFloat> {
    return this.div(1, a);
  }

  /** Throws a `NoSolutionError` for a negative number. */
  sqrt(a: Scalar): Rounded<RealFloat> {
    const square = this.operand(a);
    if (square.mantissa < 0n) throw new NoSolutionError("a negative number has no real square root; use ComplexFloats");
    return this.checked(roundedSqrt(square, this.bits, this.rounding));
  }

  /** The sum of the u[i]·v[i], rounded once. */
  dot(u: readonly Scalar[], v: readonly Scalar[], options: DotOptions<Scalar> = {}): Rounded<RealFloat> {
    const products = readPairs(u, v, this.operand).map(([x, y]) => exactProduct(options.subtract ? negate(x) : x, y));
    return this.sum([this.operand(options.initial ?? 0), ...products]);
  }

  /** The negative, −a. */
  neg(a: Scalar): Rounded<RealFloat> {
    return this.sum([negate(this.operand(a))]);
  }

  /** The absolute value. */
  abs(a: Scalar): Rounded<RealFloat> {
    return this.sum([absolute(this.operand(a))]);
  }

  /** The exponential. */
  exp(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.exp(x));
  }

  /** The natural logarithm. Throws a `NoSolutionError` unless a is positive. */
  log(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.log(x));
  }

  /** The sine. */
  sin(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.sin(x));
  }

  /** The cosine. */
  cos(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.cos(x));
  }

  /** The arctangent. */
  atan(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.atan(x));
  }

  /** The tangent. */
  tan(a: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a], (ring, x) => ring.div(ring.sin(x), ring.cos(x)));
  }

  /** The angle of the point (x, y), above −π and up to π. */
  atan2(y: Scalar, x: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([y, x], (ring, u, v) => ring.atan2(u, v));
  }

  /** A power. A negative base needs an integer exponent. */
  pow(a: Scalar, exponent: Scalar): Rounded<RealFloat> {
    return this.#viaBalls([a, exponent], (ring, x, y) => ring.pow(...withExactRoots(ring, x, y)));
  }

  /** Whether the number is zero. */
  isZero(a: Scalar): boolean {
    return this.equals(a, 0);
  }

  /** The number as plain decimal text, rounded to this many significant digits. */
  toDecimal(a: Scalar, digits: number): string {
    return RealBalls(this.bits).toDecimal(new RealFloat(this.operand(a)), digits);
  }

  #viaBalls(values: Scalar[], compute: (ring: RealBallRing, ...operands: RealFloat[]) => RealBall): Rounded<RealFloat> {
    const operands = values.map((value) => new RealFloat(this.operand(value)));
    return this.round(new Computed((bits) => compute(RealBalls(bits), ...operands)));
  }

  /** −1, 0 or 1, as a is below, equal to or above b. */
  compare(a: Scalar, b: Scalar): number {
    return compare(this.operand(a), this.operand(b));
  }

  /** Whether the two are the same number. */
  equals(a: Scalar, b: Scalar): boolean {
    return this.compare(a, b) === 0;
  }

  /** A double, in this format's rounding direction. */
  toDouble(a: Scalar): number {
    return toDouble(this.operand(a), this.rounding);
  }

  /** The exact value, which `from` reads back. */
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

interface Parts {
  readonly re: Float;
  readonly im: Float;
}

function joined(re: Rounded<RealFloat>, im: Rounded<RealFloat>): RoundedComplex {
  const value = new ComplexFloat(re.value, im.value);
  return { value, exact: re.exact && im.exact, reExact: re.exact, imExact: im.exact };
}

function toBox({ re, im }: Parts): complex.Box {
  return { re: real.ball(re), im: real.ball(im) };
}

/**
 * The type of `ComplexFloats(bits)`. Each part of a sum, difference, product or dot product is correctly rounded.
 * Each part of any other result is within two units of its last place, or is zero if negligible beside the other part.
 */
export class ComplexFloatFormat extends FloatFormat {
  /** The value, with each part correctly rounded: `"1.5 - 2i"`, `{ re: 1.5, im: -2 }`, or a real value. */
  from(value: ComplexScalar): ComplexFloat {
    return this.round(value).value;
  }

  /** Like `from`, and says which parts were kept exactly. */
  round(value: ComplexScalar): RoundedComplex {
    const [re, im] = this.settleParts(value);
    return joined(this.shortened(re), this.shortened(im));
  }

  /** a + b. */
  add(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.sumOfProducts(this.operand(a), [[this.operand(b), { re: ONE, im: ZERO }]], false);
  }

  /** a − b. */
  sub(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.sumOfProducts(this.operand(a), [[this.operand(b), { re: ONE, im: ZERO }]], true);
  }

  /** a·b. */
  mul(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.sumOfProducts({ re: ZERO, im: ZERO }, [[this.operand(a), this.operand(b)]], false);
  }

  /** The sum of the u[i]·v[i], without conjugation, rounded once. */
  dot(
    u: readonly ComplexScalar[],
    v: readonly ComplexScalar[],
    options: DotOptions<ComplexScalar> = {},
  ): RoundedComplex {
    return this.sumOfProducts(
      this.operand(options.initial ?? 0),
      readPairs(u, v, this.operand),
      options.subtract ?? false,
    );
  }

  /** Throws a `DivisionError` if b is zero. A part that is called exact is exact; a few exact ones may be missed. */
  div(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.fromBox(complex.div(toBox(this.operand(a)), toBox(this.operand(b)), 3 * this.bits + 16));
  }

  /** 1/a. */
  inv(a: ComplexScalar): RoundedComplex {
    return this.div(1, a);
  }

  /** The principal square root. */
  sqrt(a: ComplexScalar): RoundedComplex {
    return this.fromBox(complex.sqrt(toBox(this.operand(a)), 3 * this.bits + 16));
  }

  /** Whether the two are the same number. */
  equals(a: ComplexScalar, b: ComplexScalar): boolean {
    const [z, w] = [this.operand(a), this.operand(b)];
    return isSame(z.re, w.re) && isSame(z.im, w.im);
  }

  /** Doubles, in this format's rounding direction. */
  toDouble(a: ComplexScalar): { re: number; im: number } {
    const { re, im } = this.operand(a);
    return { re: toDouble(re, this.rounding), im: toDouble(im, this.rounding) };
  }

  /** The exact value, which `from` reads back. */
  override toString(a?: ComplexScalar): string {
    if (a === undefined) return `ComplexFloats(${this.bits})`;
    const { re, im } = this.operand(a);
    return String(new ComplexFloat(new RealFloat(re), new RealFloat(im)));
  }

  /** What `matrices(format)` returns. */
  createMatrices(): ComplexFloatMatrices {
    return floatMatrices(this, ComplexBalls, this);
  }

  /** The negative, −a. */
  neg(a: ComplexScalar): RoundedComplex {
    return this.sub(0, a);
  }

  /** The complex conjugate. */
  conjugate(a: ComplexScalar): RoundedComplex {
    const { re, im } = this.operand(a);
    return joined(this.sum([re]), this.sum([negate(im)]));
  }

  /** The absolute value, or modulus. */
  abs(a: ComplexScalar): Rounded<RealFloat> {
    const z = toBox(this.operand(a));
    return this.shortened(this.settle(new Computed((bits) => new RealBall(complex.abs(z, bits), bits)), requireReal));
  }

  /** The argument, above −π and up to π. */
  arg(a: ComplexScalar): Rounded<RealFloat> {
    const z = toBox(this.operand(a));
    return this.shortened(this.settle(new Computed((bits) => new RealBall(complex.arg(z, bits), bits)), requireReal));
  }

  /** The exponential. */
  exp(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.exp(z, bits));
  }

  /** The principal natural logarithm. */
  log(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.log(z, bits));
  }

  /** The sine. */
  sin(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.sinCos(z, bits)[0]);
  }

  /** The cosine. */
  cos(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.sinCos(z, bits)[1]);
  }

  /** The tangent. */
  tan(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.div(...complex.sinCos(z, bits), bits));
  }

  /** The principal value of a power. */
  pow(a: ComplexScalar, exponent: ComplexScalar): RoundedComplex {
    const w = toBox(this.operand(exponent));
    return this.#viaBoxes(a, (z, bits) => complex.pow(z, w, bits));
  }

  /** Whether the number is zero. */
  isZero(a: ComplexScalar): boolean {
    return this.equals(a, 0);
  }

  /** The number as plain decimal text, each part rounded to this many significant digits. */
  toDecimal(a: ComplexScalar, digits: number): string {
    return ComplexBalls(this.bits).toDecimal(new ComplexBall(toBox(this.operand(a)), this.bits), digits);
  }

  #viaBoxes(a: ComplexScalar, compute: (z: complex.Box, bits: number) => complex.Box): RoundedComplex {
    const z = toBox(this.operand(a));
    const box = untilAccurate(this.bits, (bits) => [compute(z, bits)])[0];
    const cleared = (part: real.Ball) => (real.containsZero(part) ? real.aroundZero(part.rad) : part);
    return this.fromBox({ re: cleared(box.re), im: cleared(box.im) });
  }

  private sumOfProducts(initial: Parts, pairs: readonly [Parts, Parts][], subtract: boolean): RoundedComplex {
    const [re, im] = [[initial.re], [initial.im]];
    for (const [z, w] of pairs) {
      const [a, b] = subtract ? [negate(z.re), negate(z.im)] : [z.re, z.im];
      re.push(exactProduct(a, w.re), exactProduct(negate(b), w.im));
      im.push(exactProduct(a, w.im), exactProduct(b, w.re));
    }
    return joined(this.sum(re), this.sum(im));
  }

  private fromBox(box: complex.Box): RoundedComplex {
    const [re, im] = [box.re, box.im].map((part) => {
      if (!real.isBounded(part)) throw new SizeLimitError(OUT_OF_RANGE);
      return this.shortened({ value: part.mid, exact: real.isExact(part) });
    });
    return joined(re, im);
  }

  private settleParts(value: ComplexScalar): Rounded<Float>[] {
    return (["re", "im"] as const).map((part) => this.settle(value, (box) => box[part]));
  }

  private operand(value: ComplexScalar): Parts {
    if (value instanceof ComplexFloat) return value;
    const [re, im] = this.settleParts(value);
    return { re: re.value, im: im.value };
  }
}

/** Binary floating-point numbers with a mantissa of this many bits. Exponents reach ±2^50. */
export function RealFloats(bits: number, rounding: Rounding = "nearest"): RealFloatFormat {
  return new RealFloatFormat(bits, rounding);
}

/** Complex floating-point numbers with a mantissa of this many bits in each part. */
export function ComplexFloats(bits: number, rounding: Rounding = "nearest"): ComplexFloatFormat {
  return new ComplexFloatFormat(bits, rounding);
}
