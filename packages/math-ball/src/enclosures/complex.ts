// Complex ball arithmetic: a real ball for each part, so a "ball" is a rectangle.

import { DivisionError, SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import { powerBySquaring } from "@tcllib-ts/math-exact/generic";
import { bitLength } from "../binary/float.ts";
import type { Bound } from "./bound.ts";
import * as bounds from "./bound.ts";
import * as elementary from "./elementary.ts";
import type { Ball } from "./real.ts";
import * as real from "./real.ts";

const MOST_EXPONENT_BITS = 2 ** 13;

export interface Box {
  readonly re: Ball;
  readonly im: Ball;
}

export const ZERO: Box = { re: real.ZERO, im: real.ZERO };
export const ONE: Box = { re: real.ONE, im: real.ZERO };
export const I: Box = { re: real.ZERO, im: real.ONE };
export const INDETERMINATE: Box = { re: real.INDETERMINATE, im: real.INDETERMINATE };

export function fromReal(re: Ball): Box {
  return { re, im: real.ZERO };
}

export function integer(n: bigint | number): Box {
  return fromReal(real.integer(n));
}

export function rounded(z: Box, bits: number): Box {
  return { re: real.rounded(z.re, bits), im: real.rounded(z.im, bits) };
}

export function midpoint(z: Box): Box {
  return { re: real.midpoint(z.re), im: real.midpoint(z.im) };
}

export function widen(z: Box, error: Bound): Box {
  return { re: real.widen(z.re, error), im: real.widen(z.im, error) };
}

export function isReal(z: Box): boolean {
  return real.isZero(z.im);
}

export function isExact(z: Box): boolean {
  return real.isExact(z.re) && real.isExact(z.im);
}

export function isBounded(z: Box): boolean {
  return real.isBounded(z.re) && real.isBounded(z.im);
}

export function isIdentical(z: Box, w: Box): boolean {
  return real.isIdentical(z.re, w.re) && real.isIdentical(z.im, w.im);
}

export function isZero(z: Box): boolean {
  return real.isZero(z.re) && real.isZero(z.im);
}

export function containsZero(z: Box): boolean {
  return real.containsZero(z.re) && real.containsZero(z.im);
}

export function overlaps(z: Box, w: Box): boolean {
  return real.overlaps(z.re, w.re) && real.overlaps(z.im, w.im);
}

export function contains(outer: Box, inner: Box): boolean {
  return real.contains(outer.re, inner.re) && real.contains(outer.im, inner.im);
}

export function union(z: Box, w: Box, bits: number): Box {
  return { re: real.union(z.re, w.re, bits), im: real.union(z.im, w.im, bits) };
}

export function upper(z: Box): Bound {
  return bounds.hypot(real.upper(z.re), real.upper(z.im));
}

/** At most the modulus of every point. */
export function lower(z: Box): Bound {
  return bounds.max(real.lower(z.re), real.lower(z.im));
}

export function radius(z: Box): Bound {
  return bounds.max(z.re.rad, z.im.rad);
}

/** Of two boxes around one number, the smaller. */
export function tighter(z: Box, w: Box): Box {
  return bounds.isLess(radius(w), radius(z)) ? w : z;
}

/** The larger radius against the larger part. */
export function accuracy(z: Box): number {
  return real.relativeAccuracy(bounds.max(bounds.below(z.re.mid), bounds.below(z.im.mid)), radius(z));
}

export function neg(z: Box): Box {
  return { re: real.neg(z.re), im: real.neg(z.im) };
}

export function conj(z: Box): Box {
  return { re: z.re, im: real.neg(z.im) };
}

export function shift(z: Box, places: number): Box {
  return { re: real.shift(z.re, places), im: real.shift(z.im, places) };
}

export function add(z: Box, w: Box, bits: number): Box {
  return { re: real.add(z.re, w.re, bits), im: isReal(z) && isReal(w) ? real.ZERO : real.add(z.im, w.im, bits) };
}

export function sub(z: Box, w: Box, bits: number): Box {
  return add(z, neg(w), bits);
}

export function mul(z: Box, w: Box, bits: number): Box {
  return isReal(z) && isReal(w) ? fromReal(real.mul(z.re, w.re, bits)) : dot([z], [w], bits);
}

/** `initial + Σ zs[i]·ws[i]`, over the length of zs, each part rounded once. */
export function dot(zs: readonly Box[], ws: readonly Box[], bits: number, initial: Box = ZERO): Box {
  const re = new real.Accumulator(initial.re);
  const im = new real.Accumulator(initial.im);
  for (let i = 0; i < zs.length; i++) {
    const z = zs[i];
    const w = ws[i];
    re.addProduct(z.re, w.re);
    if (isReal(z) && isReal(w)) continue;
    re.addProduct(z.im, real.neg(w.im));
    im.addProduct(z.re, w.im);
    im.addProduct(z.im, w.re);
  }
  return { re: re.total(bits), im: im.total(bits) };
}

/** Each bit of an exponent costs a squaring, and guard bits in all the others. */
export function requireWorkableExponent(exponent: bigint): void {
  if (bitLength(exponent) > MOST_EXPONENT_BITS)
    throw new SizeLimitError(`the exponent is past the limit of ${MOST_EXPONENT_BITS} bits`);
}

/** Each squaring doubles the relative error, hence guard bits for each. */
export function integerPower(z: Box, exponent: bigint, bits: number): Box {
  requireWorkableExponent(exponent);
  const working = bits + 2 * bitLength(exponent) + 8;
  const [base, count] = exponent < 0n ? [div(ONE, z, working), -exponent] : [z, exponent];
  const power = powerBySquaring(base, count, ONE, (a, b) => mul(a, b, working));
  return rounded(power, bits);
}

function squaredModulus(z: Box, bits: number): Ball {
  return real.dot([z.re, z.im], [z.re, z.im], bits);
}

export function div(z: Box, w: Box, bits: number): Box {
  if (isZero(w)) throw new DivisionError("division by zero");
  if (containsZero(w)) throw new UndecidedError("cannot decide at this precision whether the divisor is zero");
  if (isReal(w)) return { re: real.div(z.re, w.re, bits), im: real.div(z.im, w.re, bits) };
  if (real.isZero(w.re)) return { re: real.div(z.im, w.im, bits), im: real.neg(real.div(z.re, w.im, bits)) };
  const center = midpoint(w);
  const numerator = mul(z, conj(center), bits + 8);
  const quotient = div(numerator, fromReal(squaredModulus(center, bits + 8)), bits);
  if (isExact(w)) return quotient;
  // |z/(c+ε) - z/c| = |z/c|·|ε| / |c+ε|
  const least = real.lower(abs({ re: nearestToZero(w.re), im: nearestToZero(w.im) }, 32));
  return widen(quotient, bounds.div(bounds.mul(upper(quotient), bounds.hypot(w.re.rad, w.im.rad)), least));
}

function nearestToZero(x: Ball): Ball {
  return real.ball(bounds.toFloat(real.lower(x)));
}

export function abs(z: Box, bits: number): Ball {
  if (isReal(z)) return real.abs(z.re);
  if (real.isZero(z.re)) return real.abs(z.im);
  return real.widen(real.sqrt(squaredModulus(midpoint(z), 2 * bits), bits), bounds.hypot(z.re.rad, z.im.rad));
}

export function arg(z: Box, bits: number): Ball {
  return elementary.atan2(z.im, z.re, bits);
}

/** The principal root. A box across the negative axis gives one that holds the values on both sides. */
export function sqrt(z: Box, bits: number): Box {
  const working = bits + 8;
  const isLeft = z.re.mid.mantissa < 0n;
  const larger = real.sqrt(real.shift(real.add(abs(z, working), real.abs(z.re), working), -1), working);
  if (real.containsZero(larger)) return widen(ZERO, bounds.sqrt(upper(z)));
  const smaller = real.div(z.im, real.shift(larger, 1), working);
  if (!isLeft) return rounded({ re: larger, im: smaller }, bits);
  if (isReal(z) || real.isPositive(z.im)) return rounded({ re: smaller, im: larger }, bits);
  const below = { re: real.neg(smaller), im: real.neg(larger) };
  return real.isNegative(z.im) ? rounded(below, bits) : union(below, neg(below), bits);
}

export function exp(z: Box, bits: number): Box {
  const modulus = elementary.exp(z.re, bits + 8);
  const [sin, cos] = elementary.sinCos(z.im, bits + 8);
  return { re: real.mul(modulus, cos, bits), im: real.mul(modulus, sin, bits) };
}

/** The principal logarithm, with an imaginary part in (-π, π]. */
export function log(z: Box, bits: number): Box {
  return { re: elementary.log(abs(z, 2 * bits), bits), im: arg(z, bits) };
}

export function sinCos(z: Box, bits: number): [sin: Box, cos: Box] {
  const working = bits + 8;
  const [sin, cos] = elementary.sinCos(z.re, working);
  // sinh of a small number cancels as many bits as the number has leading zeros.
  const cancelled = real.isZero(z.im) ? 0 : Math.min(working, Math.max(0, -bounds.top(real.upper(z.im))));
  const [rising, falling] = [z.im, real.neg(z.im)].map((y) => real.shift(elementary.exp(y, working + cancelled), -1));
  const [sinh, cosh] = [real.sub(rising, falling, working), real.add(rising, falling, working)];
  return [
    { re: real.mul(sin, cosh, bits), im: real.mul(cos, sinh, bits) },
    { re: real.mul(cos, cosh, bits), im: real.neg(real.mul(sin, sinh, bits)) },
  ];
}

/** The principal power. An exact integer exponent takes any base. */
export function pow(z: Box, w: Box, bits: number): Box {
  const count = isReal(w) ? real.toInteger(w.re) : undefined;
  if (count !== undefined) return integerPower(z, count, bits);
  if (isZero(z) && real.isPositive(w.re)) return ZERO;
  if (isIdentical(w, shift(ONE, -1))) return sqrt(z, bits);
  const working = bits + 64;
  return exp(mul(w, log(z, working), working), bits);
}
