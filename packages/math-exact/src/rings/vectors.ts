import type { Arithmetic, Ring } from "./ring.ts";

/** The sum of u[i]·v[i] over the indices of u, without conjugation. */
export function dot<T>(ring: Arithmetic<T, never>, u: readonly T[], v: readonly T[]): T {
  if (ring.dot) return ring.dot(u, v);
  let sum = ring.zero;
  for (let i = 0; i < u.length; i++) sum = ring.add(sum, ring.mul(u[i], v[i]));
  return sum;
}

/** target −= factor·source, in place, from the index `start` on. */
export function subtractMultiple<T>(
  ring: Arithmetic<T, never>,
  target: T[],
  factor: T,
  source: readonly T[],
  start = 0,
): void {
  if (ring.isZero(factor)) return;
  for (let i = start; i < source.length; i++) {
    if (!ring.isZero(source[i])) target[i] = ring.sub(target[i], ring.mul(factor, source[i]));
  }
}

/** The gcd of all the values. */
export function content<T>(ring: Ring<T>, values: readonly T[]): T {
  let common = ring.zero;
  for (const value of values) {
    if (ring.isZero(value)) continue;
    common = ring.gcd(common, value);
    if (ring.isOne(common)) break;
  }
  return common;
}

/** Adds in a tree, so that long sums of polynomials do not copy the running total for every term. */
export function balancedSum<T>(ring: Arithmetic<T, never>, values: readonly T[]): T {
  if (values.length <= 1) return values[0] ?? ring.zero;
  const half = values.length >> 1;
  return ring.add(balancedSum(ring, values.slice(0, half)), balancedSum(ring, values.slice(half)));
}

export function conjugated<T>(ring: Arithmetic<T, never>, a: T): T {
  return ring.conjugate ? ring.conjugate(a) : a;
}

/** The sum of conj(u[i])·v[i]. */
export function innerProduct<T>(ring: Arithmetic<T, never>, u: readonly T[], v: readonly T[]): T {
  return dot(ring, ring.conjugate ? u.map((entry) => conjugated(ring, entry)) : u, v);
}
