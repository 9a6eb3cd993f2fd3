import { SizeLimitError } from "@tcllib-ts/math-core";
import { ComplexBalls } from "../balls/rings.ts";
import { exactProduct, type Float, isSame, negate, ONE, ZERO } from "../binary/float.ts";
import { type Rounded, type Rounding, toDouble } from "../binary/rounding.ts";
import { ComplexFloat, RealFloat } from "../binary/values.ts";
import * as complex from "../enclosures/complex.ts";
import { type ComplexScalar, requireReal } from "../enclosures/input.ts";
import * as real from "../enclosures/real.ts";
import { OUT_OF_RANGE } from "../enclosures/settle.ts";
import { ComplexBall, RealBall } from "../enclosures/values.ts";
import { Computed, untilAccurate } from "./accuracy.ts";
import { type DotOptions, FloatFormat, readPairs } from "./format.ts";
import { type FloatMatrices, floatMatrices } from "./matrices.ts";

/** A rounded complex result, and which of its parts rounding left unchanged. */
export interface RoundedComplex extends Rounded<ComplexFloat> {
  readonly reExact: boolean;
  readonly imExact: boolean;
}

/** The type of `matrices(ComplexFloats(bits))`. */
export interface ComplexFloatMatrices extends FloatMatrices<ComplexFloat, ComplexScalar, { re: number; im: number }> {
  /** The format of the entries. */
  readonly ring: ComplexFloatFormat;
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

/** Complex floating-point numbers with a mantissa of this many bits in each part. */
export function ComplexFloats(bits: number, rounding: Rounding = "nearest"): ComplexFloatFormat {
  return new ComplexFloatFormat(bits, rounding);
}
