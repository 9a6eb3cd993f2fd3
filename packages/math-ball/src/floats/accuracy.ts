import { SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import type { RealBallRing } from "../balls/rings.ts";
import type { RealFloat } from "../binary/values.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { ComputableNumber, MOST_BITS } from "../enclosures/input.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { OUT_OF_RANGE } from "../enclosures/settle.ts";
import type { RealBall } from "../enclosures/values.ts";

/** A value that balls of any precision can compute, so that it can be rounded correctly. */
export class Computed extends ComputableNumber {
  readonly #compute: (bits: number) => RealBall;

  constructor(compute: (bits: number) => RealBall) {
    super();
    this.#compute = compute;
  }

  enclose(bits: number): Box {
    return complex.fromReal(this.#compute(Math.min(bits, MOST_BITS)));
  }

  toString(): string {
    return String(this.#compute(64));
  }
}

/** No enclosure could round 16^0.75, which is a float itself. So the square roots that come out exact are taken first. */
export function withExactRoots(
  ring: RealBallRing,
  base: RealFloat,
  exponent: RealFloat,
): [base: RealBall, exponent: RealBall] {
  let [x, y] = [ring.from(base), ring.from(exponent)];
  for (let halvings = -exponent.exponent; halvings > 0 && ring.isPositive(x) && !ring.isOne(x); halvings--) {
    const root = ring.sqrt(x);
    if (!ring.isExact(root)) break;
    [x, y] = [root, ring.wrap(complex.shift(ring.box(y), 1))];
  }
  return [x, y];
}

/**
 * Computes with more and more bits, until each part of each box has this many right ones or is negligible beside the
 * largest. A true zero has no bits to prove, so at the end a part that may still be zero counts as zero.
 * Where the input spans `spread` bits, the result can span twice as many, and so much less is negligible.
 */
export function untilAccurate(bits: number, compute: (working: number) => Box[], spread = 0): Box[] {
  const most = Math.min(16 * bits + 4096 + 8 * spread, MOST_BITS);
  for (let working = Math.min(2 * bits + 96, most); ; working = Math.min(2 * working, most)) {
    try {
      const boxes = compute(working);
      const parts = boxes.flatMap(({ re, im }) => [re, im]);
      const negligible = bounds.shift(parts.map(real.lower).reduce(bounds.max, bounds.ZERO), -2 * (bits + spread) - 32);
      const isZeroAtLast = (part: Ball) =>
        working === most && real.containsZero(part) && bounds.top(part.rad) < -4 * bits;
      const isSettled = (part: Ball) =>
        real.accuracy(part) >= bits + 16 ||
        (real.containsZero(part) && bounds.isLess(part.rad, negligible)) ||
        isZeroAtLast(part);
      if (parts.every(isSettled)) return boxes;
      if (working < most) continue;
      if (!parts.every(real.isBounded)) throw new SizeLimitError(OUT_OF_RANGE);
      throw new UndecidedError(`cannot find ${bits} right bits of the result with up to ${most}`);
    } catch (error) {
      if (!(error instanceof UndecidedError) || working === most) throw error;
    }
  }
}
