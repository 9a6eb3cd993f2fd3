import { SizeLimitError } from "@tcllib-ts/math-core";
import { EXACT_SUM, WordModulus } from "./modulus.ts";

const LARGEST_PRIME_BITS = 24;
const foundBelow = new Map<number, WordModulus[]>();

/** Primes in descending order, so small that a sum of `terms` products needs no reduction on the way. */
export function* wordPrimes(terms: number): Generator<WordModulus, never> {
  const bits = Math.min(LARGEST_PRIME_BITS, Math.floor(1 + Math.log2(EXACT_SUM / (terms + 4)) / 2));
  const found = foundBelow.get(bits) ?? [];
  foundBelow.set(bits, found);
  for (let index = 0; ; index++) {
    if (index === found.length) found.push(new WordModulus(previousPrime(found.at(-1)?.value ?? 2 ** bits + 1)));
    yield found[index];
  }
}

function previousPrime(odd: number): number {
  for (let candidate = odd - 2; candidate > 2 ** 10; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
  throw new SizeLimitError("the result has more digits than the word-size primes can hold");
}
