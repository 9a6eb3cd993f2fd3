// Arithmetic that neither overflows nor underflows on the way.
import { get } from "../memory";
import { dot, largestMagnitude } from "../vectors";

export const EPSILON: f64 = f64.EPSILON;
/** 2⁻⁹⁶⁸: small, yet with room below it for a full 53 bits. */
export const TINY: f64 = 4.008336720017946e-292;
/** 2⁶⁰⁰ */
export const LIFT: f64 = 4.149515568880993e180;

export function isSafeSquare(sum: f64): bool {
  return sum > 1e-280 && sum < 1e300;
}

export function hypot(a: f64, b: f64): f64 {
  const sum = a * a + b * b;
  if (isSafeSquare(sum)) return sqrt(sum);
  const unit = sum > 1 ? LIFT : 1 / LIFT;
  return unit * sqrt((a / unit) * (a / unit) + (b / unit) * (b / unit));
}

/** |size| with the sign of `sign`; zero counts as positive. */
export function withSign(size: f64, sign: f64): f64 {
  return sign < 0 ? -abs(size) : abs(size);
}

/** A power of two that brings a positive size near 1. */
export function scaleFor(size: f64): f64 {
  let scale = 1.0;
  while (size * scale > 256) scale /= 256;
  while (size * scale < 1 && scale < 1e300) scale *= 256;
  return scale;
}

export function length(n: i32, x: i32, step: i32): f64 {
  let sum = dot(n, x, step, x, step);
  if (isSafeSquare(sum)) return sqrt(sum);
  const largest = largestMagnitude(n, x, step);
  if (largest === 0) return sum;
  const scale = scaleFor(largest);
  sum = 0;
  for (let i = 0; i < n; i++) sum += get(x + i * step) * scale * (get(x + i * step) * scale);
  return sqrt(sum) / scale;
}

/** What `findRotation` found last. A function here has only one result. */
export let cosine: f64 = 1;
export let sine: f64 = 0;

/** Finds the plane rotation that takes (a, b) to (r, 0), and returns r. */
export function findRotation(a: f64, b: f64): f64 {
  const sum = a * a + b * b;
  if (b === 0) {
    cosine = 1;
    sine = 0;
    return a;
  }
  if (isSafeSquare(sum)) {
    const r = sqrt(sum);
    cosine = a / r;
    sine = b / r;
    return r;
  }
  // A subnormal length has too few bits to divide by.
  const lift = sum < 1 ? LIFT : 1;
  const lifted = hypot(a * lift, b * lift);
  cosine = (a * lift) / lifted;
  sine = (b * lift) / lifted;
  return lifted / lift;
}
