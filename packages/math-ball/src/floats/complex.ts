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
  /**
   * The value, with each part correctly rounded: `"1.5 - 2i"`, `{ re: 1.5, im: -2 }`, or a real value.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).from("0.1 - 2i")); // => 0.10009765625 - 2*i
   */
  from(value: ComplexScalar): ComplexFloat {
    return this.round(value).value;
  }

  /**
   * Like `from`, and says which parts were kept exactly.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).round("0.1 - 2i").imExact); // => true
   */
  round(value: ComplexScalar): RoundedComplex {
    const [re, im] = this.settleParts(value);
    return joined(this.shortened(re), this.shortened(im));
  }

  /**
   * The sum a + b.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).add("1 + i", "2 - 3i").value); // => 3 - 2*i
   */
  add(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.sumOfProducts(this.operand(a), [[this.operand(b), { re: ONE, im: ZERO }]], false);
  }

  /**
   * The difference a − b.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).sub("1 + i", "2 - 3i").value); // => -1 + 4*i
   */
  sub(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.sumOfProducts(this.operand(a), [[this.operand(b), { re: ONE, im: ZERO }]], true);
  }

  /**
   * The product a·b.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).mul("1 + i", "2 - 3i").value); // => 5 - i
   */
  mul(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.sumOfProducts({ re: ZERO, im: ZERO }, [[this.operand(a), this.operand(b)]], false);
  }

  /**
   * The dot product. The sum of the u[i]·v[i], without conjugation, rounded once.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).dot([1, "i"], [1, "i"]).value); // => 0
   */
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

  /**
   * The quotient a/b. Throws a `DivisionError` if b is zero. A part that is called exact is exact; a few exact ones may
   * be missed.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).div(1, "1 + i").value); // => 0.5 - 0.5*i
   */
  div(a: ComplexScalar, b: ComplexScalar): RoundedComplex {
    return this.fromBox(complex.div(toBox(this.operand(a)), toBox(this.operand(b)), 3 * this.bits + 16));
  }

  /**
   * The inverse 1/a.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).inv("2i").value); // => -0.5*i
   */
  inv(a: ComplexScalar): RoundedComplex {
    return this.div(1, a);
  }

  /**
   * The principal square root.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).sqrt("-3 + 4i").value); // => 1 + 2*i
   */
  sqrt(a: ComplexScalar): RoundedComplex {
    return this.fromBox(complex.sqrt(toBox(this.operand(a)), 3 * this.bits + 16));
  }

  /**
   * Whether the two are the same number.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).equals("i^2", -1)); // => true
   */
  equals(a: ComplexScalar, b: ComplexScalar): boolean {
    const [z, w] = [this.operand(a), this.operand(b)];
    return isSame(z.re, w.re) && isSame(z.im, w.im);
  }

  /**
   * The two parts as doubles, in this format's rounding direction.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).toDouble("1.5 - 2i")); // => { re: 1.5, im: -2 }
   */
  toDouble(a: ComplexScalar): { re: number; im: number } {
    const { re, im } = this.operand(a);
    return { re: toDouble(re, this.rounding), im: toDouble(im, this.rounding) };
  }

  /**
   * The exact value, which `from` reads back.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).toString({ re: 1.5, im: -2 })); // => 1.5 - 2*i
   */
  override toString(a?: ComplexScalar): string {
    if (a === undefined) return `ComplexFloats(${this.bits})`;
    const { re, im } = this.operand(a);
    return String(new ComplexFloat(new RealFloat(re), new RealFloat(im)));
  }

  /** What `matrices(format)` returns. */
  createMatrices(): ComplexFloatMatrices {
    return floatMatrices(this, ComplexBalls, this);
  }

  /**
   * The negative, −a.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).neg("1 + i").value); // => -1 - i
   */
  neg(a: ComplexScalar): RoundedComplex {
    return this.sub(0, a);
  }

  /**
   * The complex conjugate.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).conjugate("1 + i").value); // => 1 - i
   */
  conjugate(a: ComplexScalar): RoundedComplex {
    const { re, im } = this.operand(a);
    return joined(this.sum([re]), this.sum([negate(im)]));
  }

  /**
   * The absolute value, or modulus.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).abs("3 + 4i")); // => { value: 5, exact: true }
   */
  abs(a: ComplexScalar): Rounded<RealFloat> {
    const z = toBox(this.operand(a));
    return this.shortened(this.settle(new Computed((bits) => new RealBall(complex.abs(z, bits), bits)), requireReal));
  }

  /**
   * The argument, above −π and up to π.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).arg("i").value); // => 1.5703125
   */
  arg(a: ComplexScalar): Rounded<RealFloat> {
    const z = toBox(this.operand(a));
    return this.shortened(this.settle(new Computed((bits) => new RealBall(complex.arg(z, bits), bits)), requireReal));
  }

  /**
   * The exponential.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).exp("i").value); // => 0.5390625 + 0.83984375*i
   */
  exp(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.exp(z, bits));
  }

  /**
   * The principal natural logarithm.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).log(-1).value); // => 3.140625*i
   */
  log(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.log(z, bits));
  }

  /**
   * The sine.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).sin("i").value); // => 1.171875*i
   */
  sin(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.sinCos(z, bits)[0]);
  }

  /**
   * The cosine.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).cos("i").value); // => 1.546875
   */
  cos(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.sinCos(z, bits)[1]);
  }

  /**
   * The tangent.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).tan("i").value); // => 0.76171875*i
   */
  tan(a: ComplexScalar): RoundedComplex {
    return this.#viaBoxes(a, (z, bits) => complex.div(...complex.sinCos(z, bits), bits));
  }

  /**
   * The principal value of a power.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).pow("1 + i", 4).value); // => -4
   */
  pow(a: ComplexScalar, exponent: ComplexScalar): RoundedComplex {
    const w = toBox(this.operand(exponent));
    return this.#viaBoxes(a, (z, bits) => complex.pow(z, w, bits));
  }

  /**
   * Whether the number is zero.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(8).isZero("i")); // => false
   */
  isZero(a: ComplexScalar): boolean {
    return this.equals(a, 0);
  }

  /**
   * The number as plain decimal text, each part rounded to this many significant digits.
   * @example
   * import { ComplexFloats } from "tcllib-ts/math-ball";
   * console.log(ComplexFloats(64).toDecimal("sqrt(i)", 5)); // => 0.70711 + 0.70711*i
   */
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

/**
 * Complex floating-point numbers with a mantissa of this many bits in each part.
 * @example
 * import { ComplexFloats } from "tcllib-ts/math-ball";
 * console.log(ComplexFloats(53).sqrt("-3 + 4i").value); // => 1 + 2*i
 */
export function ComplexFloats(bits: number, rounding: Rounding = "nearest"): ComplexFloatFormat {
  return new ComplexFloatFormat(bits, rounding);
}
