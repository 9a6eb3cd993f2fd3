// Balls to and from decimal. Scaling by powers of ten is itself ball arithmetic, so any exponent is quick and safe.

import { UndecidedError } from "@tcllib-ts/math-core";
import { printDecimal } from "@tcllib-ts/math-exact/generic";
import type { Float } from "../binary/float.ts";
import * as floats from "../binary/float.ts";
import { printComplex, printShortDecimal } from "../binary/print.ts";
import { type Rounding, roundToPlace, toDouble } from "../binary/rounding.ts";
import type { Bound } from "./bound.ts";
import * as bounds from "./bound.ts";
import type { Box } from "./complex.ts";
import * as complex from "./complex.ts";
import type { Ball } from "./real.ts";
import * as real from "./real.ts";
import { noteConversion } from "./watch.ts";

const DIGITS_PER_BIT = Math.log10(2);
const RADIUS_DIGITS = 3;

export function digitsForBits(bits: number): number {
  return Math.ceil(bits * DIGITS_PER_BIT);
}

export function bitsForDigits(digits: number): number {
  return Math.ceil(digits / DIGITS_PER_BIT);
}

/** x · 10^exponent. Exact when x and the result fit in `bits`. */
export function timesPowerOfTen(x: Ball, exponent: number, bits: number): Ball {
  const fives = complex.integerPower(complex.integer(5), BigInt(Math.abs(exponent)), bits + 8).re;
  if (exponent >= 0) return real.shift(real.mul(x, fives, bits), exponent);
  if (real.isBounded(fives)) return real.shift(real.div(x, fives, bits), exponent);
  return real.aroundZero(bounds.shift(real.upper(x), -floats.MAX_EXPONENT));
}

/** At most the place of the first digit of a number between 2^(top-1) and 2^top, and not much less. */
function leadingPlace(top: number): number {
  return Math.floor((top - 1) * DIGITS_PER_BIT) - 1;
}

function toInteger(x: Float, rounding: Rounding): bigint {
  return floats.toFixedPoint(roundToPlace(x, 0, rounding), 0);
}

/** Writes a number that is at least `bound · 10^place`. */
function printBound(bound: Bound, place: number): string {
  let last = leadingPlace(bounds.top(bound)) - RADIUS_DIGITS + 1;
  const scaled = timesPowerOfTen(real.ball(bounds.toFloat(bound)), -last, 64);
  let digits = toInteger(real.ends(scaled, 64)[1], "ceiling");
  for (; digits >= 10 ** RADIUS_DIGITS; last++) digits = (digits + 9n) / 10n;
  for (; digits % 10n === 0n; last++) digits /= 10n;
  return printDecimal(digits, last + place);
}

/** `digits · 10^place`, which is within `error · 10^place` of every point of a ball. */
export interface Decimal {
  readonly digits: bigint;
  readonly place: number;
  readonly error: Bound;
}

/** As many digits as are right, up to `most`: the error is less than one unit of the last. Undefined if none is. */
export function rightDigits(x: Ball, most: number): Decimal | undefined {
  if (real.containsZero(x)) return undefined;
  let place = Math.max(leadingPlace(floats.top(x.mid)) - most + 1, leadingPlace(bounds.top(x.rad)));
  const bits = Math.max(floats.bitLength(x.mid.mantissa), bitsForDigits(most)) + 64;
  for (; ; place++) {
    const scaled = timesPowerOfTen(x, -place, bits);
    const digits = toInteger(scaled.mid, "nearest");
    if (digits === 0n) return undefined;
    const error = real.upper(real.sub(scaled, real.integer(digits), 32));
    const fits = String(digits < 0n ? -digits : digits).length <= most;
    if (fits && bounds.isLess(error, bounds.ONE)) return { digits, place, error };
  }
}

/** `[3.1 +/- 0.0501]`, which holds the ball; a bare number only when that is the ball's exact value. */
export function printBall(x: Ball, most: number): string {
  noteConversion("text", x);
  if (real.isZero(x)) return "0";
  const decimal = rightDigits(x, most);
  if (decimal === undefined) {
    const size = real.upper(x);
    return `[+/- ${bounds.isInfinite(size) ? "inf" : printBound(size, 0)}]`;
  }
  const { digits, place, error } = decimal;
  if (bounds.isZero(error)) return printShortDecimal(digits, place);
  return `[${printDecimal(digits, place)} +/- ${printBound(error, place)}]`;
}

export function printBox(z: Box, most: number): string {
  const im = real.isNegative(z.im) ? `-${printBall(real.neg(z.im), most)}` : printBall(z.im, most);
  return printComplex(printBall(z.re, most), im);
}

/** A ball of infinite radius has a midpoint of zero, which must not pass for its value. */
export function requireBounded(x: Ball): Ball {
  if (real.isBounded(x)) return x;
  throw new UndecidedError(
    "the ball has an infinite radius, after an overflow or a total loss of precision, so it has no value",
  );
}

/** The double nearest to the midpoint. */
export function nearestDouble(x: Ball): number {
  noteConversion("double", x);
  return toDouble(requireBounded(x).mid);
}

/** Plain text with just this many digits, all of them right. */
export function printProvenDigits(x: Ball, count: number): string {
  if (real.isZero(x)) return "0";
  const decimal = rightDigits(requireBounded(x), count);
  const found = decimal ? String(decimal.digits).replace("-", "").length : 0;
  if (decimal && found === count) return printDecimal(decimal.digits, decimal.place);
  throw new UndecidedError(`cannot give ${count} digits at this precision: the ball has only ${found} right ones`);
}
