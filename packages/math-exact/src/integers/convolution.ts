import { abs, bitLength, max } from "../integers/arithmetic.ts";

const FEWEST_PACKED_TERMS = 24;

/** The product of two nonempty lists of integer coefficients. */
export function convolve(f: readonly bigint[], g: readonly bigint[]): bigint[] {
  const length = f.length + g.length - 1;
  const shorter = Math.min(f.length, g.length);
  if (shorter < FEWEST_PACKED_TERMS) {
    const product = new Array<bigint>(length).fill(0n);
    for (let i = 0; i < f.length; i++) {
      if (f[i] !== 0n) for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j];
    }
    return product;
  }
  // Kronecker's substitution: one product of long integers, which the engine does fast.
  const width = bitLength(height(f) * height(g) * BigInt(shorter)) + 2;
  return unpack(pack(f, width) * pack(g, width), width, length);
}

export function height(f: readonly bigint[]): bigint {
  return f.reduce((greatest, coefficient) => max(greatest, abs(coefficient)), 0n);
}

/** The value at 2^width. */
export function pack(f: readonly bigint[], width: number): bigint {
  if (f.length <= 1) return f[0] ?? 0n;
  const half = f.length >> 1;
  return pack(f.slice(0, half), width) + (pack(f.slice(half), width) << BigInt(half * width));
}

/** The way back, for coefficients below 2^(width − 2) in magnitude. */
export function unpack(value: bigint, width: number, length: number): bigint[] {
  if (length === 1) return [value];
  const half = length >> 1;
  const low = BigInt.asIntN(half * width, value);
  return unpack(low, width, half).concat(unpack((value - low) >> BigInt(half * width), width, length - half));
}
