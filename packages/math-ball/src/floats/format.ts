import { ShapeError, SizeLimitError } from "@tcllib-ts/math-core";
import { bindMethods, describe, readVector } from "@tcllib-ts/math-exact/generic";
import { type Float, MAX_EXPONENT } from "../binary/float.ts";
import { ROUNDINGS, type Rounded, type Rounding, roundedSum } from "../binary/rounding.ts";
import { RealFloat } from "../binary/values.ts";
import type * as complex from "../enclosures/complex.ts";
import { type ComplexScalar, precisionArgument } from "../enclosures/input.ts";
import type * as real from "../enclosures/real.ts";
import { OUT_OF_RANGE, settle } from "../enclosures/settle.ts";

/** Options of a dot product of floats. */
export interface DotOptions<In> {
  /** A value to add the products to, before the one rounding. */
  readonly initial?: In;
  /** Subtracts the products from `initial` instead. */
  readonly subtract?: boolean;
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

export function readPairs<In, T>(u: readonly In[], v: readonly In[], convert: (value: In) => T): [T, T][] {
  const [xs, ys] = [readVector(u, convert, "u"), readVector(v, convert, "v")];
  if (xs.length !== ys.length)
    throw new ShapeError(`dot needs vectors of one length, not ${xs.length} and ${ys.length}`);
  return xs.map((x, i) => [x, ys[i]]);
}
