// Real ball arithmetic. Each result holds the true result for every choice of points in the operands.

import { DivisionError, UndecidedError } from "@tcllib-ts/math-core";
import type { Float } from "../binary/float.ts";
import * as floats from "../binary/float.ts";
import {
  compare,
  type Rounded,
  round,
  roundedQuotient,
  roundedSqrt,
  roundedSum,
  signOfSum,
} from "../binary/rounding.ts";
import type { Bound } from "./bound.ts";
import * as bounds from "./bound.ts";

/** The real numbers within `rad` of `mid`. */
export interface Ball {
  readonly mid: Float;
  readonly rad: Bound;
}

export const ZERO: Ball = { mid: floats.ZERO, rad: bounds.ZERO };
export const ONE: Ball = { mid: floats.ONE, rad: bounds.ZERO };
export const INDETERMINATE: Ball = { mid: floats.ZERO, rad: bounds.INFINITE };

/** A midpoint beyond the range of exponents moves into the radius. */
export function ball(mid: Float, rad: Bound = bounds.ZERO): Ball {
  if (bounds.isInfinite(rad)) return INDETERMINATE;
  if (Math.abs(mid.exponent) <= floats.MAX_EXPONENT) return { mid, rad };
  return ball(floats.ZERO, bounds.add(rad, bounds.above(mid)));
}

export function integer(n: bigint | number): Ball {
  return { mid: floats.float(BigInt(n)), rad: bounds.ZERO };
}

/** The value of a ball that is an exact integer, of a size that is worth writing out. */
export function toInteger(x: Ball): bigint | undefined {
  return isExact(x) && x.mid.exponent >= 0 && x.mid.exponent <= 4096 ? floats.toFixedPoint(x.mid, 0) : undefined;
}

export function aroundZero(rad: Bound): Ball {
  return ball(floats.ZERO, rad);
}

/** Adds the error of a rounding to nearest to the radius. */
export function fromRounded({ value, exact }: Rounded<Float>, rad: Bound, bits: number): Ball {
  return ball(value, exact ? rad : bounds.add(rad, bounds.of(1, floats.top(value) - bits - 1)));
}

/** Exact when the reduced denominator is a power of two, however many bits that takes. */
export function fraction(numerator: bigint, denominator: bigint, bits: number): Ball {
  const divisor = floats.float(denominator);
  if (divisor.mantissa === 1n) return ball(floats.float(numerator, -divisor.exponent));
  return fromRounded(roundedQuotient(floats.float(numerator), divisor, bits), bounds.ZERO, bits);
}

export function rounded(x: Ball, bits: number): Ball {
  return fromRounded(round(x.mid, bits), x.rad, bits);
}

export function midpoint(x: Ball): Ball {
  return { mid: x.mid, rad: bounds.ZERO };
}

export function widen(x: Ball, error: Bound): Ball {
  return ball(x.mid, bounds.add(x.rad, error));
}

export function isExact(x: Ball): boolean {
  return bounds.isZero(x.rad);
}

export function isBounded(x: Ball): boolean {
  return !bounds.isInfinite(x.rad);
}

export function isZero(x: Ball): boolean {
  return x.mid.mantissa === 0n && isExact(x);
}

export function isIdentical(x: Ball, y: Ball): boolean {
  return floats.isSame(x.mid, y.mid) && x.rad.mantissa === y.rad.mantissa && x.rad.exponent === y.rad.exponent;
}

/** At least the absolute value of every point. */
export function upper(x: Ball): Bound {
  return bounds.add(bounds.above(x.mid), x.rad);
}

/** At most the absolute value of every point. */
export function lower(x: Ball): Bound {
  if (isExact(x)) return bounds.below(x.mid);
  if (!isBounded(x)) return bounds.ZERO;
  const gap = roundedSum([floats.absolute(x.mid), floats.negate(bounds.toFloat(x.rad))], 32, "floor").value;
  return gap.mantissa > 0n ? bounds.below(gap) : bounds.ZERO;
}

export function containsZero(x: Ball): boolean {
  if (bounds.isLess(x.rad, bounds.below(x.mid))) return false;
  return !isBounded(x) || compare(floats.absolute(x.mid), bounds.toFloat(x.rad)) <= 0;
}

export function isPositive(x: Ball): boolean {
  return x.mid.mantissa > 0n && !containsZero(x);
}

export function isNegative(x: Ball): boolean {
  return x.mid.mantissa < 0n && !containsZero(x);
}

/** The ends of a finite ball, rounded outward. */
export function ends(x: Ball, bits: number): [low: Float, high: Float] {
  const rad = bounds.toFloat(x.rad);
  return [
    roundedSum([x.mid, floats.negate(rad)], bits, "floor").value,
    roundedSum([x.mid, rad], bits, "ceiling").value,
  ];
}

/** Whether |x - y| is at most the sum of the slack, decided exactly. */
export function isWithin(x: Float, y: Float, slack: readonly Float[]): boolean {
  return signOfSum([...slack, x, floats.negate(y)]) >= 0 && signOfSum([...slack, y, floats.negate(x)]) >= 0;
}

export function overlaps(x: Ball, y: Ball): boolean {
  return !isBounded(x) || !isBounded(y) || isWithin(x.mid, y.mid, [bounds.toFloat(x.rad), bounds.toFloat(y.rad)]);
}

export function contains(outer: Ball, inner: Ball): boolean {
  if (!isBounded(outer) || !isBounded(inner)) return !isBounded(outer);
  return isWithin(outer.mid, inner.mid, [bounds.toFloat(outer.rad), floats.negate(bounds.toFloat(inner.rad))]);
}

/** A ball that holds both. */
export function union(x: Ball, y: Ball, bits: number): Ball {
  const center = midpoint(shift(add(midpoint(x), midpoint(y), bits), -1));
  return ball(center.mid, bounds.max(upper(sub(x, center, 32)), upper(sub(y, center, 32))));
}

/** The greatest k with `radius ≤ size · 2^-k`. */
export function relativeAccuracy(size: Bound, radius: Bound): number {
  if (bounds.isZero(radius)) return Infinity;
  return size.exponent - radius.exponent - (size.mantissa < radius.mantissa ? 1 : 0);
}

export function accuracy(x: Ball): number {
  return relativeAccuracy(bounds.below(x.mid), x.rad);
}

export function neg(x: Ball): Ball {
  return { mid: floats.negate(x.mid), rad: x.rad };
}

export function abs(x: Ball): Ball {
  return x.mid.mantissa < 0n ? neg(x) : x;
}

/** x · 2^places */
export function shift(x: Ball, places: number): Ball {
  if (places === 0) return x;
  return ball(floats.shift(x.mid, places), bounds.shift(x.rad, places));
}

export function add(x: Ball, y: Ball, bits: number): Ball {
  return fromRounded(roundedSum([x.mid, y.mid], bits), bounds.add(x.rad, y.rad), bits);
}

export function sub(x: Ball, y: Ball, bits: number): Ball {
  return add(x, neg(y), bits);
}

function productRadius(x: Ball, y: Ball): Bound {
  const fromX = isExact(x) ? bounds.ZERO : bounds.mul(x.rad, upper(y));
  return isExact(y) ? fromX : bounds.add(fromX, bounds.mul(bounds.above(x.mid), y.rad));
}

export function mul(x: Ball, y: Ball, bits: number): Ball {
  return fromRounded(round(floats.exactProduct(x.mid, y.mid), bits), productRadius(x, y), bits);
}

/** A sum of products, rounded once. */
export class Accumulator {
  private readonly terms: Float[];
  private rad: Bound;

  constructor(initial: Ball) {
    this.terms = [initial.mid];
    this.rad = initial.rad;
  }

  addProduct(x: Ball, y: Ball): void {
    this.terms.push(floats.exactProduct(x.mid, y.mid));
    this.rad = bounds.add(this.rad, productRadius(x, y));
  }

  total(bits: number): Ball {
    return fromRounded(roundedSum(this.terms, bits), this.rad, bits);
  }
}

/** `initial + Σ xs[i]·ys[i]`, over the length of xs, rounded once. */
export function dot(xs: readonly Ball[], ys: readonly Ball[], bits: number, initial: Ball = ZERO): Ball {
  const sum = new Accumulator(initial);
  for (let i = 0; i < xs.length; i++) sum.addProduct(xs[i], ys[i]);
  return sum.total(bits);
}

export function div(x: Ball, y: Ball, bits: number): Ball {
  if (isZero(y)) throw new DivisionError("division by zero");
  if (containsZero(y)) throw new UndecidedError("cannot decide at this precision whether the divisor is zero");
  const quotient = roundedQuotient(x.mid, y.mid, bits);
  // |(a+δ)/(b+ε) - a/b| ≤ (|δ| + |a/b|·|ε|) / |b+ε|
  const fromY = isExact(y) ? bounds.ZERO : bounds.mul(bounds.div(bounds.above(x.mid), bounds.below(y.mid)), y.rad);
  const spread = bounds.add(x.rad, fromY);
  return fromRounded(quotient, bounds.isZero(spread) ? spread : bounds.div(spread, lower(y)), bits);
}

/** The square root of those points that are not negative, for a value that is known to be one of them. */
export function sqrt(x: Ball, bits: number): Ball {
  if (!isPositive(x)) {
    const half = bounds.shift(bounds.sqrt(upper(x)), -1);
    return bounds.isInfinite(half) ? INDETERMINATE : ball(bounds.toFloat(half), half);
  }
  const root = roundedSqrt(x.mid, bits);
  if (isExact(x)) return fromRounded(root, bounds.ZERO, bits);
  // |√t - √m| = |t - m| / (√t + √m)
  const roots = [bounds.toFloat(lower(x)), x.mid].map((point) => roundedSqrt(point, 32, "floor").value);
  return fromRounded(root, bounds.div(x.rad, bounds.below(roundedSum(roots, 32, "floor").value)), bits);
}
