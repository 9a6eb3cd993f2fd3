// Arithmetic on lists of coefficients: the constant term first, and no zero at the end.

import { lowestTerms, type Rational, RationalField } from "../rings/rationals.ts";
import type { Ring } from "../rings/ring.ts";
import { dot, holdsIntegers } from "../rings/vectors.ts";
import { convolve } from "./convolution.ts";
import { clearDenominators } from "./denominators.ts";

export type Coefficients<T> = readonly T[];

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
  if (holdsIntegers(ring)) {
    return trim<T>(
      ring,
      convolve(f as readonly bigint[], g as readonly bigint[]).map((sum) => ring.from(sum)),
    );
  }
  if (ring instanceof RationalField && f.length > 1 && g.length > 1) {
    const [[u, uScale], [v, vScale]] = [f, g].map((h) => clearDenominators(h as readonly Rational[]));
    return convolve(u, v).map((sum) => lowestTerms(sum, uScale * vScale) as T);
  }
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
