import { abs, bitLength, max, mod } from "./arithmetic.ts";

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEHMER_THRESHOLD = 1n << 64n;
/** Leading bits taken into a double, with room left to add a cofactor exactly. */
const LEADING_BITS = 50;

/** Two successive terms of Euclid's sequence of remainders, or of cofactors. */
type Pair = [bigint, bigint];

/** The greatest common divisor, which is never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a === 1n || b === 1n) return 1n;
  if (a < b) [a, b] = [b, a];
  if (b > LEHMER_THRESHOLD) [[a, b]] = lehmerSteps([[a, b]], LEHMER_THRESHOLD);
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

/**
 * Lehmer's method: Euclid's steps on the first pair, in batches that its leading bits decide, until its smaller term
 * is at most `limit`. The other pairs go through the same steps.
 */
function lehmerSteps(start: Pair[], limit: bigint): Pair[] {
  let pairs = start;
  let bits = bitLength(pairs[0][0]);
  while (pairs[0][1] > limit) {
    const [a, b] = pairs[0];
    const shift = BigInt(bits - LEADING_BITS);
    const [p, q, r, s] = leadingSteps(Number(a >> shift), Number(b >> shift)) ?? [0n, 1n, 1n, -(a / b)];
    pairs = pairs.map(([u, v]) => [p * u + q * v, r * u + s * v]);
    const top = Number(pairs[0][0] >> shift);
    bits = top === 0 ? bitLength(pairs[0][0]) : Number(shift) + Math.floor(Math.log2(top)) + 1;
  }
  return pairs;
}

/** The matrix of the steps whose quotients are the same whatever bits follow these, if there are any. */
function leadingSteps(larger: number, smaller: number): bigint[] | undefined {
  let x = larger;
  let y = smaller;
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return q === 0 ? undefined : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/** The first of Euclid's remainders of n and a that is at most `bound`, and the t with t·a ≡ that remainder. */
function remainderWithin(a: bigint, n: bigint, bound: bigint): [remainder: bigint, cofactor: bigint] {
  let [r0, r1, t0, t1] = [n, mod(a, n), 0n, 1n];
  // A batch cannot pass over the wanted remainder from this far above it.
  const limit = max(bound, 1n) * LEHMER_THRESHOLD;
  if (r1 > limit)
    [[r0, r1], [t0, t1]] = lehmerSteps(
      [
        [r0, r1],
        [t0, t1],
      ],
      limit,
    );
  while (r1 > bound) {
    const quotient = r0 / r1;
    [r0, r1, t0, t1] = [r1, r0 - quotient * r1, t1, t0 - quotient * t1];
  }
  return [r1, t1];
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs(a * (b / gcd(a, b)));
}

/** The x in [0, n) with a·x ≡ 1, if there is one. */
export function inverseMod(a: bigint, n: bigint): bigint | undefined {
  const [remainder, cofactor] = remainderWithin(a, n, 1n);
  return remainder === 1n || n === 1n ? mod(cofactor, n) : undefined;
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
): Pair | undefined {
  const [remainder, cofactor] = remainderWithin(residue, modulus, numeratorBound);
  if (abs(cofactor) > denominatorBound || gcd(remainder, cofactor) !== 1n) return undefined;
  return cofactor < 0n ? [-remainder, -cofactor] : [remainder, cofactor];
}
