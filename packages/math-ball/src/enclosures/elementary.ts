// Elementary functions of real balls. Each reduces its argument and sums a series, all in ball arithmetic,
// so the guard bits decide only how tight a result is, never whether it is right.

import { NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import type { Float } from "../binary/float.ts";
import * as floats from "../binary/float.ts";
import { roundToPlace, signOfSum } from "../binary/rounding.ts";
import * as bounds from "./bound.ts";
import { chudnovskyPi } from "./pi.ts";
import type { Ball } from "./real.ts";
import * as real from "./real.ts";

const GUARD_BITS = 24;

/** Larger angles would need π to more bits than this. Their sine is given as 0 ± 1. */
const MAX_ANGLE_BITS = 1 << 16;

/** 1 + t₁ + t₂ + …, where tₖ = tₖ₋₁ · z · p/q with [p, q] = ratio(k). Needs |z · p/q| ≤ 1/2 for all k. */
function series(z: Ball, ratio: (k: number) => [number, number], bits: number): Ball {
  let sum = real.ZERO;
  let term = real.ONE;
  for (let k = 1; ; k++) {
    const size = real.upper(term);
    if (bounds.top(size) < -bits) return real.widen(sum, bounds.shift(size, 1));
    sum = real.add(sum, term, bits);
    const [p, q] = ratio(k);
    const needed = bits + bounds.top(size) + 8;
    term = real.div(real.mul(term, real.mul(z, real.integer(p), needed), needed), real.integer(q), needed);
  }
}

/** The argument is brought below 2^-reduction, which balances the reduction's cost against the series'. */
function reduction(bits: number): number {
  return 2 + Math.floor(Math.sqrt(bits) / 3);
}

function magnitude(x: Ball): number {
  return bounds.top(real.upper(x));
}

/** y + y³/3 + y⁵/5 + … (atanh), or with alternating signs (atan), for |y| ≤ 1/2. */
function arcSeries(y: Ball, sign: 1 | -1, bits: number): Ball {
  const sum = series(real.mul(y, y, bits), (k) => [sign * (2 * k - 1), 2 * k + 1], bits);
  return real.mul(y, sum, bits);
}

/** Encloses a monotonic function by its values at the ends, which beats a bound on its slope when the ball is wide. */
function betweenEnds(atPoint: (x: Float, bits: number) => Ball, x: Ball, bits: number): Ball {
  const [low, high] = real.ends(x, bits + 64);
  return real.union(atPoint(low, bits), atPoint(high, bits), bits);
}

function expAt(x: Float, bits: number): Ball {
  const limit = Math.log2(floats.MAX_EXPONENT);
  if (floats.top(x) > limit) {
    return x.mantissa > 0n ? real.INDETERMINATE : real.aroundZero(bounds.of(1, -floats.MAX_EXPONENT));
  }
  const halvings = Math.max(0, floats.top(x) + 2 * reduction(bits));
  const working = bits + halvings + GUARD_BITS;
  let result = series(real.shift(real.ball(x), -halvings), (k) => [1, k], working);
  for (let i = 0; i < halvings; i++) result = real.mul(result, result, working);
  return real.rounded(result, bits);
}

export function exp(x: Ball, bits: number): Ball {
  if (!real.isBounded(x)) return x;
  if (bounds.top(x.rad) > -8) return betweenEnds(expAt, x, bits);
  const value = expAt(x.mid, bits);
  // e^r - 1 ≤ r + r² for r ≤ 1.
  return real.widen(value, bounds.mul(real.upper(value), bounds.add(x.rad, bounds.mul(x.rad, x.rad))));
}

function logAt(x: Float, bits: number): Ball {
  const working = bits + reduction(bits) + GUARD_BITS;
  let y = real.ball(x);
  let roots = 0;
  for (; magnitude(real.sub(y, real.ONE, 32)) > -reduction(bits); roots++) y = real.sqrt(y, working);
  const ratio = real.div(real.sub(y, real.ONE, working), real.add(y, real.ONE, working), working);
  return real.rounded(real.shift(arcSeries(ratio, 1, working), roots + 1), bits);
}

export function log(x: Ball, bits: number): Ball {
  if (real.isZero(x)) throw new NoSolutionError("zero has no logarithm");
  if (real.isNegative(x)) throw new NoSolutionError("a negative number has no real logarithm; use ComplexBalls");
  if (bounds.isZero(real.lower(x))) {
    throw new UndecidedError("cannot decide at this precision whether the argument of log is in its domain");
  }
  if (real.accuracy(x) < 8) return betweenEnds(logAt, x, bits);
  return real.widen(logAt(x.mid, bits), bounds.div(x.rad, real.lower(x)));
}

/** The square root, for a ball that has to prove that it is not negative. */
export function sqrt(x: Ball, bits: number): Ball {
  if (real.isNegative(x)) throw new NoSolutionError("a negative number has no real square root; use ComplexBalls");
  if (!real.isBounded(x) || signOfSum([x.mid, floats.negate(bounds.toFloat(x.rad))]) < 0) {
    throw new UndecidedError("cannot decide at this precision whether the argument of sqrt is negative");
  }
  return real.sqrt(x, bits);
}

function atanAt(x: Float, bits: number): Ball {
  const working = bits + reduction(bits) + GUARD_BITS;
  if (floats.top(x) > working) {
    const rightAngle = real.widen(real.shift(pi(bits), -1), bounds.of(1, -working));
    return x.mantissa > 0n ? rightAngle : real.neg(rightAngle);
  }
  let y = real.ball(x);
  let halvings = 0;
  for (; magnitude(y) > -reduction(bits); halvings++) {
    const secant = real.sqrt(real.dot([y], [y], working, real.ONE), working);
    y = real.div(y, real.add(real.ONE, secant, working), working);
  }
  return real.rounded(real.shift(arcSeries(y, -1, working), halvings), bits);
}

export function atan(x: Ball, bits: number): Ball {
  if (!real.isBounded(x)) return real.aroundZero(real.upper(real.shift(pi(32), -1)));
  if (bounds.top(x.rad) > -8 && real.accuracy(x) < 8) return betweenEnds(atanAt, x, bits);
  const least = real.lower(x);
  return real.widen(atanAt(x.mid, bits), bounds.min(x.rad, bounds.div(bounds.div(x.rad, least), least)));
}

/** The angle of the point (x, y), in (-π, π]; zero at the origin. */
export function atan2(y: Ball, x: Ball, bits: number): Ball {
  const working = bits + 8;
  if (real.isPositive(x)) return atan(real.div(y, x, working), bits);
  if (!real.containsZero(y)) {
    const rightAngle = real.shift(pi(working), -1);
    const fromAxis = atan(real.div(x, y, working), working);
    return real.sub(real.isPositive(y) ? rightAngle : real.neg(rightAngle), fromAxis, bits);
  }
  if (real.isZero(y) && real.isZero(x)) return real.ZERO;
  return real.isZero(y) && real.isNegative(x) ? pi(bits) : real.aroundZero(real.upper(pi(32)));
}

let knownPi = { bits: 0, value: real.INDETERMINATE };

export function pi(bits: number): Ball {
  if (knownPi.bits < bits + 8) knownPi = { bits: bits + 64, value: chudnovskyPi(bits + 64) };
  // The same ball whatever was asked before: one unit in the last place covers the cache's own radius too.
  return real.ball(real.rounded(knownPi.value, bits).mid, bounds.of(1, 2 - bits));
}

/** The sine and cosine of `quarterTurns · π/2 + y`, for |y| ≤ 1. */
function sinCosReduced(quarterTurns: bigint, y: Ball, bits: number): [sin: Ball, cos: Ball] {
  const working = bits + GUARD_BITS;
  const sinOverY = series(real.mul(y, y, working), (k) => [-1, 2 * k * (2 * k + 1)], working);
  const closeSin = real.mul(y, sinOverY, working);
  const closeCos = real.sqrt(real.dot([closeSin], [real.neg(closeSin)], working, real.ONE), working);
  const [sin, cos] = [real.rounded(closeSin, bits), real.rounded(closeCos, bits)];
  const cycle = [sin, cos, real.neg(sin), real.neg(cos)];
  return [cycle[Number(quarterTurns & 3n)], cycle[Number((quarterTurns + 1n) & 3n)]];
}

export function sinCos(x: Ball, bits: number): [sin: Ball, cos: Ball] {
  const size = Math.max(0, floats.top(x.mid));
  if (bounds.top(x.rad) > 1 || size > MAX_ANGLE_BITS) return [real.aroundZero(bounds.ONE), real.aroundZero(bounds.ONE)];
  // Reducing the angle can cancel about as many bits as it has.
  const working = bits + floats.bitLength(x.mid.mantissa) + size + 2 * GUARD_BITS;
  const rightAngle = real.shift(pi(working), -1);
  const angle = real.midpoint(x);
  const quarterTurns = floats.toFixedPoint(roundToPlace(real.div(angle, rightAngle, size + 16).mid, 0), 0);
  const rest = real.dot([real.integer(-quarterTurns)], [rightAngle], bits + GUARD_BITS, angle);
  const [sin, cos] = sinCosReduced(quarterTurns, rest, bits);
  const spread = (slope: Ball) => bounds.mul(x.rad, bounds.min(bounds.ONE, bounds.add(real.upper(slope), x.rad)));
  return [real.widen(sin, spread(cos)), real.widen(cos, spread(sin))];
}

/** The sine and cosine of π·p/q, for q > 0. Exact at multiples of a right angle. */
export function sinCosOfPiTimes(p: number, q: number, bits: number): [sin: Ball, cos: Ball] {
  const working = bits + GUARD_BITS;
  const quarterTurns = Math.round((2 * p) / q);
  const rest = real.fraction(BigInt(2 * p - quarterTurns * q), BigInt(2 * q), working);
  return sinCosReduced(BigInt(quarterTurns), real.mul(rest, pi(working), working), bits);
}
