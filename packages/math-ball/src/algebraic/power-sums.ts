// Polynomials whose roots are the sums or products of the roots of two others, by way of Newton's identities.
// All polynomials here are monic, so every power sum is an integer.
import { degree, type Poly } from "@tcllib-ts/math-exact/generic";

/** The sums of the 0th, 1st, … `count`-th powers of the roots of f. */
export function powerSums(f: Poly, count: number): bigint[] {
  const n = degree(f);
  const sums = [BigInt(n)];
  for (let k = 1; k <= count; k++) {
    let sum = k <= n ? BigInt(k) * f[n - k] : 0n;
    for (let i = 1; i < k && i <= n; i++) sum += f[n - i] * sums[k - i];
    sums.push(-sum);
  }
  return sums;
}

/** The monic polynomial with these power sums, of which the 0th is its degree. */
export function fromPowerSums(sums: readonly bigint[]): Poly {
  const descending = [1n];
  for (let k = 1; k <= sums[0]; k++) {
    descending.push(-descending.reduce((sum, coefficient, i) => sum + coefficient * sums[k - i], 0n) / BigInt(k));
  }
  return descending.reverse();
}

/** The power sums of the roots times a factor. */
export function scaledSums(sums: readonly bigint[], factor: bigint): bigint[] {
  return sums.map((sum, k) => sum * factor ** BigInt(k));
}

/** From the power sums of the α and of the β, those of all α + β, by the binomial theorem. */
export function sumsOfPairs(first: readonly bigint[], second: readonly bigint[]): bigint[] {
  return second.map((_, k) => {
    let [sum, binomial] = [0n, 1n];
    for (let i = 0; i <= k; i++) {
      sum += binomial * first[i] * second[k - i];
      binomial = (binomial * BigInt(k - i)) / BigInt(i + 1);
    }
    return sum;
  });
}
