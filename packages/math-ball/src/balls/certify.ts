// Computations that choose their own precision.

import { ShapeError, UndecidedError } from "@tcllib-ts/math-core";
import { matrices, type ReadonlyMatrix, type Scalar } from "@tcllib-ts/math-exact";
import { countArgument, readVector } from "@tcllib-ts/math-exact/generic";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { bitsForDigits } from "../enclosures/decimal.ts";
import { encloseReal, precisionArgument } from "../enclosures/input.ts";
import * as real from "../enclosures/real.ts";
import type { RealBall } from "../enclosures/values.ts";
import { watchingConversions } from "../enclosures/watch.ts";
import { RealBalls } from "./rings.ts";
import { ballsBehind } from "./vouch.ts";

/** Options of `withDigits`. */
export interface DigitsOptions {
  /** The precision at which to give up. The default is 8,192 bits, or 8 times what the digits take if that is more. */
  readonly maxBits?: number;
  /** Accepts a ball that lies within this distance of zero. A true zero has no leading digits to prove. */
  readonly zeroBelow?: Scalar;
}

/**
 * Calls `compute` with more and more bits, until it throws no `UndecidedError` and each ball in its result has this
 * many right digits. The result may be a ball, or arrays and objects of them. A double, text or midpoint in it is held
 * to the ball that it was taken from, and a result that came from no ball is a `TypeError`.
 * @example
 * import { RealBalls, withDigits } from "tcllib-ts/math-ball";
 * console.log(withDigits(20, (bits) => RealBalls(bits).toDecimal("640320^3 + 744 - exp(pi*sqrt(163))", 20)));
 * // => 7.4992740280181431112e-13
 */
export function withDigits<Result>(
  digits: number,
  compute: (bits: number) => Result,
  options: DigitsOptions = {},
): Result {
  const needed = bitsForDigits(countArgument(digits, "the number of digits", 1)) + 3;
  const maxBits = precisionArgument(options.maxBits ?? Math.min(Math.max(8192, 8 * needed), 2 ** 24));
  const negligible = real.lower(encloseReal(options.zeroBelow ?? 0, 32));
  const fallsShort = (box: Box) => complex.accuracy(box) < needed && !bounds.isLess(complex.upper(box), negligible);

  for (let bits = Math.min(needed + 24, maxBits); ; bits = Math.min(2 * bits, maxBits)) {
    let obstacle: string;
    try {
      const [result, conversions] = watchingConversions(() => compute(bits));
      const short = ballsBehind(result, conversions).find(([, box]) => fallsShort(box));
      if (!short) return result;
      obstacle = complex.containsZero(short[1])
        ? `${short[0]} may be zero; if so, set the option zeroBelow`
        : `${short[0]} has only ${complex.accuracy(short[1])} right bits`;
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
      obstacle = error.message;
    }
    if (bits === maxBits)
      throw new UndecidedError(`cannot prove ${digits} digits with up to ${maxBits} bits: ${obstacle}`);
  }
}

/** The solution of a system of doubles, with a proof. Each array has one entry for each unknown. */
export interface CertifiedSolution {
  /** The solution, to the last place or so; or the candidate, if one was given. */
  readonly x: number[];
  /** The true solution is within `error[i]` of `x[i]`. */
  readonly error: number[];
  /** The true solution is at least this. */
  readonly lower: number[];
  /** The true solution is at most this. */
  readonly upper: number[];
}

/**
 * Solves A·x = b, taking each double at its exact value, with as many bits as the matrix needs.
 * Pass another solver's answer as `candidate` to learn how far off it is. A singular A is a `SingularMatrixError`.
 * @example
 * import { certifySolve } from "tcllib-ts/math-ball";
 * const { x, error } = certifySolve([[3, 0], [0, 4]], [1, 1]);
 * console.log(x, error); // => [ 0.3333333333333333, 0.25 ] [ 1.8503717077119603e-17, 1.2364021976197505e-68 ]
 */
export function certifySolve(
  A: ReadonlyMatrix<number>,
  b: readonly number[],
  candidate?: readonly number[],
): CertifiedSolution {
  const doubles = RealBalls(53);
  const rightSide = readVector(b, doubles.from, "b");
  const given = candidate && readVector(candidate, doubles.toDouble, "candidate");
  if (given && given.length !== b.length) {
    throw new ShapeError(`the candidate has ${given.length} entries, but b has ${b.length}`);
  }
  // Below the least double, an unknown is as good as zero.
  const solution = withDigits(19, (bits) => matrices(RealBalls(bits)).solve(A, rightSide), {
    zeroBelow: Number.MIN_VALUE,
    maxBits: 2 ** 16,
  });
  const x = given ?? solution.map((entry) => doubles.toDouble(entry) + 0);
  const intervals = solution.map(doubles.toInterval);
  const distance = (entry: RealBall, i: number) =>
    Number.isFinite(x[i]) ? doubles.toInterval(doubles.abs(doubles.sub(entry, x[i])))[1] : Infinity;
  return {
    x,
    error: solution.map(distance),
    lower: intervals.map(([low]) => low),
    upper: intervals.map(([, high]) => high),
  };
}
