// Integers under a root or a logarithm are split into primes, which makes √2·√3 = √6 and log 4 = 2·log 2 plain.
import { abs, bitLength, gcd, isPrime, isqrt } from "@tcllib-ts/math-exact/generic";

const TRIAL_LIMIT = 1000n;
const MOST_RHO_STEPS = 20_000;
const MOST_SPLIT_BITS = 256;

/** The prime factors of a positive integer, with their exponents. One that is too hard to split stays whole. */
export function primeFactors(value: bigint): Map<bigint, bigint> {
  const factors = new Map<bigint, bigint>();
  const note = (factor: bigint, count: bigint) => factors.set(factor, (factors.get(factor) ?? 0n) + count);
  let rest = value;
  for (let p = 2n; p < TRIAL_LIMIT && p * p <= rest; p += p === 2n ? 1n : 2n) {
    while (rest % p === 0n) {
      let [power, count] = [p, 1n];
      for (; rest % (power * power) === 0n; count *= 2n) power *= power;
      rest /= power;
      note(p, count);
    }
  }
  const split = (n: bigint, count: bigint): unknown => {
    if (n < TRIAL_LIMIT * TRIAL_LIMIT) return n > 1n && note(n, count);
    const root = isqrt(n);
    if (root * root === n) return split(root, 2n * count);
    const factor = bitLength(n) > MOST_SPLIT_BITS || isPrime(n) ? undefined : pollardRho(n);
    return factor ? [split(factor, count), split(n / factor, count)] : note(n, count);
  };
  split(rest, 1n);
  return factors;
}

function pollardRho(n: bigint): bigint | undefined {
  for (let [slow, fast, step] = [2n, 2n, 0]; step < MOST_RHO_STEPS; step++) {
    slow = (slow * slow + 1n) % n;
    fast = (((fast * fast + 1n) % n) ** 2n + 1n) % n;
    const common = gcd(abs(slow - fast), n);
    if (common > 1n) return common < n ? common : undefined;
  }
  return undefined;
}
