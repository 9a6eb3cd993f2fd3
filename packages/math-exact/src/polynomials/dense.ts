// Arithmetic on lists of coefficients: the constant term first, and no zero at the end.

import type { Ring } from "../rings/ring.ts";
import { dot } from "../rings/vectors.ts";

export type Coefficients<T> = readonly T[];

/** A ring that multiplies nonempty lists of coefficients faster than term by term. */
interface Convolving<T> {
  convolve?(f: Coefficients<T>, g: Coefficients<T>): T[];
}

/** Drops the zeros at the end, in place. */
export function trim<T>(ring: Ring<T>, f: T[]): T[] {
  while (f.length > 0 && ring.isZero(f[f.length - 1])) f.pop();
  return f;
}

export function combine<T>(ring: Ring<T>, f: Coefficients<T>, g: Coefficients<T>, operation: "add" | "sub"): T[] {
  const result: T[] = [];
  for (let i = 0; i < f.length || i < g.length; i++) {
    result.push(i < g.length ? ring[operation](f[i] ?? ring.zero, g[i]) : f[i]);
  }
  return trim(ring, result);
}

export function scale<T>(ring: Ring<T>, f: Coefficients<T>, factor: T): T[] {
  return trim(
    ring,
    f.map((coefficient) => ring.mul(coefficient, factor)),
  );
}

export function multiply<T>(ring: Ring<T>, f: Coefficients<T>, g: Coefficients<T>): T[] {
  if (f.length === 0 || g.length === 0) return [];
  const fast = (ring as Convolving<T>).convolve?.(f, g);
  if (fast) return trim(ring, fast);
  const product = new Array<T>(f.length + g.length - 1).fill(ring.zero);
  for (let i = 0; i < f.length; i++) {
    if (ring.isZero(f[i])) continue;
    for (let j = 0; j < g.length; j++) product[i + j] = ring.add(product[i + j], ring.mul(f[i], g[j]));
  }
  return trim(ring, product);
}

/** Long division by a nonzero g. It fails when a step needs a quotient of coefficients that the ring lacks. */
export function divide<T>(
  ring: Ring<T>,
  f: Coefficients<T>,
  g: Coefficients<T>,
): [quotient: T[], remainder: T[]] | undefined {
  const degree = g.length - 1;
  const inverse = ring.tryDiv(ring.one, g[degree]);
  // Each coefficient is one dot product, which integer rings reduce only once.
  const tail = g.slice(0, degree).reverse();
  const quotient = new Array<T>(Math.max(f.length - degree, 0));
  for (let i = quotient.length - 1; i >= 0; i--) {
    const top = ring.sub(f[i + degree], dot(ring, quotient.slice(i + 1, i + 1 + degree), tail));
    const coefficient = inverse === undefined ? ring.tryDiv(top, g[degree]) : ring.mul(top, inverse);
    if (coefficient === undefined) return undefined;
    quotient[i] = coefficient;
  }
  const remainder = f.slice(0, degree).map((coefficient, i) => {
    const count = Math.min(i + 1, quotient.length);
    return ring.sub(
      coefficient,
      dot(ring, quotient.slice(0, count), tail.slice(degree - 1 - i, degree - 1 - i + count)),
    );
  });
  return [quotient, trim(ring, remainder)];
}

export function evaluate<T>(ring: Ring<T>, f: Coefficients<T>, point: T): T {
  return f.reduceRight((value, coefficient) => ring.add(ring.mul(value, point), coefficient), ring.zero);
}
