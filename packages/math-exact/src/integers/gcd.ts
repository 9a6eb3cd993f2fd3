import { abs, bitLength, mod } from "./arithmetic.ts";

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEHMER_THRESHOLD = 1n << 64n;
/** Leading bits taken into a double, with room left to add a cofactor exactly. */
const LEADING_BITS = 50;

/** The greatest common divisor, which is never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a === 1n || b === 1n) return 1n;
  if (a < b) [a, b] = [b, a];
  if (b > LEHMER_THRESHOLD) [a, b] = lehmerSteps(a, b);
  while (b > LARGEST_SAFE) [a, b] = [b, a % b];
  if (b === 0n) return a;
  let x = Number(b);
  let y = Number(a % b);
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

/** Lehmer's method: runs Euclid on the leading bits for as long as they decide the quotients. */
function lehmerSteps(larger: bigint, smaller: bigint): [bigint, bigint] {
  let a = larger;
  let b = smaller;
  let bits = bitLength(a);
  while (b > LEHMER_THRESHOLD) {
    const shift = BigInt(bits - LEADING_BITS);
    let x = Number(a >> shift);
    let y = Number(b >> shift);
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, r] = [r, p - quotient * r];
      [q, s] = [s, q - quotient * s];
      [x, y] = [y, x - quotient * y];
    }
    if (q === 0) [a, b] = [b, a % b];
    else [a, b] = [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
    const top = Number(a >> shift);
    bits = top === 0 ? bitLength(a) : Number(shift) + Math.floor(Math.log2(top)) + 1;
  }
  return [a, b];
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs(a * (b / gcd(a, b)));
}

/** The x in [0, n) with a·x ≡ 1, if there is one. */
export function inverseMod(a: bigint, n: bigint): bigint | undefined {
  let [r0, r1, t0, t1] = [n, mod(a, n), 0n, 1n];
  while (r1 !== 0n) {
    const quotient = r0 / r1;
    [r0, r1, t0, t1] = [r1, r0 - quotient * r1, t1, t0 - quotient * t1];
  }
  return r0 === 1n ? mod(t0, n) : undefined;
}

/**
 * The fraction congruent to `residue` within the given bounds, as [numerator, denominator].
 * It is the only one when twice the product of the bounds is below the modulus.
 */
export function reconstructFraction(
  residue: bigint,
  modulus: bigint,
  numeratorBound: bigint,
  denominatorBound: bigint,
): [bigint, bigint] | undefined {
  let [r0, r1, t0, t1] = [modulus, mod(residue, modulus), 0n, 1n];
  while (r1 > numeratorBound) {
    const quotient = r0 / r1;
    [r0, r1, t0, t1] = [r1, r0 - quotient * r1, t1, t0 - quotient * t1];
  }
  if (abs(t1) > denominatorBound || gcd(r1, t1) !== 1n) return undefined;
  return t1 < 0n ? [-r1, -t1] : [r1, t1];
}
