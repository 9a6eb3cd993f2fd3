import { SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import { bitLength, type Float, isSame } from "../binary/float.ts";
import { type Rounded, type Rounding, round } from "../binary/rounding.ts";
import * as complex from "./complex.ts";
import { type ComplexScalar, tighterEnclosures } from "./input.ts";
import * as real from "./real.ts";
import { ComplexBall, RealBall } from "./values.ts";
import { noteConversion } from "./watch.ts";

export const OUT_OF_RANGE = "the exponent is past the limit of ±2^50";

/** A binary value as it is. Any other is enclosed ever more tightly, until both ends round alike. */
export function settle(
  value: ComplexScalar,
  partOf: (box: complex.Box, value: ComplexScalar) => real.Ball,
  bits: number,
  rounding: Rounding,
): Rounded<Float> {
  let obstacle: (() => Error) | undefined;
  for (const box of tighterEnclosures(value, bits + 32)) {
    try {
      obstacle = complex.isBounded(box) ? undefined : () => new SizeLimitError(OUT_OF_RANGE);
      if (obstacle) continue;
      const ball = partOf(box, value);
      if (real.isExact(ball)) return { value: ball.mid, exact: true };
      const [low, high] = real
        .ends(ball, bitLength(ball.mid.mantissa) + bits + 32)
        .map((end) => round(end, bits, rounding).value);
      if (!isSame(low, high)) continue;
      if (value instanceof RealBall || value instanceof ComplexBall) noteConversion("float", ball);
      return { value: low, exact: false };
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
      obstacle = () => error;
    }
  }
  throw (
    obstacle?.() ?? new UndecidedError("cannot decide which float the value rounds to; of a ball, pass the midpoint")
  );
}
