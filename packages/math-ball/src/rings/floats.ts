import { UndecidedError } from "@tcllib-ts/math-core";
import {
  DivisionError,
  NoSolutionError,
  type Scalar,
  ShapeError,
  SizeLimitError,
  UnsupportedOperationError,
} from "@tcllib-ts/math-exact";
import { bindMethods, describe, readVector } from "@tcllib-ts/math-exact/generic";
import * as complex from "../balls/complex.ts";
import * as real from "../balls/real.ts";
import { bitLength, exactProduct, type Float, isSame, MAX_EXPONENT, negate, ONE, ZERO } from "../floats/float.ts";
import {
  compare,
  ROUNDINGS,
  type Rounded,
  type Rounding,
  round,
  roundedQuotient,
  roundedSqrt,
  roundedSum,
  toDouble,
} from "../floats/rounding.ts";
import { ComplexFloat, RealFloat } from "./float-values.ts";
import { type ComplexScalar, precisionArgument, requireReal, tighterEnclosures } from "./input.ts";

const OUT_OF_RANGE = "the exponent is past the limit of ±2^50";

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

  /** @internal Without this, `matrices` would take a format for a ring. */
  createMatrices(): never {
    throw new UnsupportedOperationError(
      "floats have no matrices; use RealBalls or ComplexBalls, and their approximate methods",
    );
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

  /** @internal A binary value as it is. Any other is enclosed ever more tightly, until both ends round alike. */
  protected settle(
    value: ComplexScalar,
    partOf: (box: complex.Box, value: ComplexScalar) => real.Ball,
  ): Rounded<Float> {
    for (const box of tighterEnclosures(value, this.bits + 32)) {
      const ball = partOf(box, value);
      if (real.isExact(ball)) return { value: ball.mid, exact: true };
      if (!real.isBounded(ball)) throw new SizeLimitError(OUT_OF_RANGE);
      const [low, high] = real
        .ends(ball, bitLength(ball.mid.mantissa) + this.bits + 32)
        .map((end) => round(end, this.bits, this.rounding).value);
      if (isSame(low, high)) return { value: low, exact: false };
    }
    throw new UndecidedError("cannot decide which float the value rounds to; of a ball, pass the midpoint");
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
 * Each part of a quotient or square root is within two units of its last place.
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
