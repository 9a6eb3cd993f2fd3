import type { WordModulus } from "./modulus.ts";

/** The gcd modulo a prime, up to a unit. The coefficients come with the constant first, and are overwritten. */
export function wordGcd(f: Float64Array, g: Float64Array, m: WordModulus): Float64Array {
  let [a, b] = [trimmed(f), trimmed(g)];
  while (b.length > 0) {
    const inverse = m.inverse(b[b.length - 1]);
    for (let shift = a.length - b.length; shift >= 0; shift--) {
      const factor = m.mul(a[shift + b.length - 1], inverse);
      if (factor === 0) continue;
      for (let i = 0; i < b.length; i++) a[shift + i] = m.reduce(a[shift + i] - m.mul(factor, b[i]));
    }
    [a, b] = [b, trimmed(a.subarray(0, b.length - 1))];
  }
  return a;
}

function trimmed(f: Float64Array): Float64Array {
  return f.subarray(0, f.findLastIndex((coefficient) => coefficient !== 0) + 1);
}
