export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function max(a: bigint, b: bigint): bigint {
  return a - b > 0n ? a : b;
}

/** The number of binary digits of |a|; 0 has none. */
export function bitLength(a: bigint): number {
  const digits = abs(a).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** The residue in [0, n). */
export function mod(a: bigint, n: bigint): bigint {
  const remainder = a % n;
  return remainder < 0n ? remainder + n : remainder;
}

/** The residue in (−n/2, n/2]. */
export function symmetricMod(a: bigint, n: bigint): bigint {
  const residue = mod(a, n);
  return 2n * residue > n ? residue - n : residue;
}

/** base^exponent in any monoid, for an exponent of 0 or more. */
export function powerBySquaring<T>(base: T, exponent: bigint, one: T, multiply: (a: T, b: T) => T): T {
  if (exponent === 0n) return one;
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = multiply(result, result);
    if (bit === "1") result = multiply(result, base);
  }
  return result;
}

export function powMod(base: bigint, exponent: bigint, n: bigint): bigint {
  return powerBySquaring(mod(base, n), exponent, 1n % n, (a, b) => (a * b) % n);
}

/** The square root, rounded down. */
export function isqrt(a: bigint): bigint {
  if (a < 1n << 50n) return BigInt(Math.floor(Math.sqrt(Number(a))));
  // The root of the upper half has half the digits right, and one step of Newton's leaves at most one too many.
  const shift = BigInt((bitLength(a) >> 2) - 1);
  const estimate = isqrt(a >> (2n * shift)) << shift;
  const root = (estimate + a / estimate) >> 1n;
  return root * root > a ? root - 1n : root;
}

export function integerDot(u: readonly bigint[], v: readonly bigint[]): bigint {
  let sum = 0n;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}
