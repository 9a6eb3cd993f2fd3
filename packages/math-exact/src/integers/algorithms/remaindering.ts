import type { WordModulus } from "../../words/modulus.ts";
import { wordPrimes } from "../../words/primes.ts";
import { MixedRadix } from "../../words/radix.ts";
import { inWorkspace } from "../../words/workspace.ts";

/**
 * Integers known to be below 2^bits in magnitude, from their residues modulo enough primes, by Garner's method.
 * `residuesModulo` may pass over a prime; `terms` is the length of the sums that it forms.
 */
export function chineseRemainder(
  bits: number,
  terms: number,
  residuesModulo: (prime: WordModulus) => Float64Array | undefined,
): bigint[] {
  const radices: number[] = [];
  const digits: Float64Array[] = [];
  let missingBits = Math.max(bits, 0) + 2;
  for (const prime of wordPrimes(terms)) {
    const digit = inWorkspace(() => residuesModulo(prime)?.slice());
    if (!digit) continue;
    let weight = 1;
    for (const [k, earlier] of digits.entries()) {
      for (let i = 0; i < digit.length; i++) digit[i] = prime.reduce(digit[i] - weight * earlier[i]);
      weight = prime.mul(weight, radices[k]);
    }
    const inverse = prime.inverse(weight);
    for (let i = 0; i < digit.length; i++) digit[i] = prime.mul(digit[i], inverse);
    radices.push(prime.value);
    digits.push(digit);
    missingBits -= Math.log2(prime.value);
    if (missingBits < 0) break;
  }
  // Balanced digits give the value nearest to zero, well within the spare bit.
  const radix = new MixedRadix(radices);
  return Array.from(digits[0], (_, i) => radix.integer(digits, i));
}
