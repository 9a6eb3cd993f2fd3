import { SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import { bitLength, type Float, isSame } from "../binary/float.ts";
import { type Rounded, type Rounding, round } from "../binary/rounding.ts";
import type * as complex from "./complex.ts";
import { type ComplexScalar, tighterEnclosures } from "./input.ts";
import * as real from "./real.ts";

export const OUT_OF_RANGE = "the exponent is past the limit of ±2^50";

/** A binary value as it is. Any other is enclosed ever more tightly, until both ends round alike. */
export function settle(
  value: ComplexScalar,
  partOf: (box: complex.Box, value: ComplexScalar) => real.Ball,
  bits: number,
  rounding: Rounding,
): Rounded<Float> {
  for (const box of tighterEnclosures(value, bits + 32)) {
    const ball = partOf(box, value);
    if (real.isExact(ball)) return { value: ball.mid, exact: true };
    if (!real.isBounded(ball)) throw new SizeLimitError(OUT_OF_RANGE);
    const [low, high] = real
      .ends(ball, bitLength(ball.mid.mantissa) + bits + 32)
      .map((end) => round(end, bits, rounding).value);
    if (isSame(low, high)) return { value: low, exact: false };
  }
  throw new UndecidedError("cannot decide which float the value rounds to; of a ball, pass the midpoint");
}
