import type { Ring } from "../../rings/ring.ts";

/**
 * The coefficients of the polynomial with the given values at 0, 1, 2, …, by Newton's divided differences.
 * The characteristic must not be below the number of values. The divisions are exact if the answer is over the ring.
 */
export function interpolate<T>(ring: Ring<T>, values: readonly T[]): T[] {
  const c = [...values];
  for (let order = 1; order < c.length; order++) {
    const inverse = ring.tryDiv(ring.one, order);
    for (let i = c.length - 1; i >= order; i--) {
      const difference = ring.sub(c[i], c[i - 1]);
      c[i] = inverse === undefined ? ring.div(difference, order) : ring.mul(difference, inverse);
    }
  }
  for (let point = c.length - 2; point > 0; point--) {
    const x = ring.from(point);
    for (let i = point; i < c.length - 1; i++) c[i] = ring.sub(c[i], ring.mul(x, c[i + 1]));
  }
  return c;
}
