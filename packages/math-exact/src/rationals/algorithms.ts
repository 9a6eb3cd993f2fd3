import { boundedPower } from "../integers/algorithms/power-growth.ts";
import { abs } from "../integers/arithmetic.ts";
import { gcd } from "../integers/gcd.ts";
import { ZZ } from "../integers/integers.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { algorithmsOverNumerators, clearAll } from "../matrices/algorithms/over-numerators.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { lowestTerms, Rational } from "./rational.ts";

/** What QQ does faster than other fields: it hands each job to the integers. */
export function rationalAlgorithms(defaults: Algorithms<Rational>): Partial<Algorithms<Rational>> {
  return {
    ...algorithmsOverNumerators(defaults.ring, algorithmsOf(ZZ), over),
    absoluteSum: (values) => {
      const { numerators, denominator } = clearAll(ZZ, [values]);
      return lowestTerms(algorithmsOf(ZZ).absoluteSum(numerators[0]), denominator);
    },
    power: (A, exponent) => boundedPower(defaults, A, exponent, (trace) => [trace.numerator, trace.denominator]),
  };
}

/** One long gcd, with the product of the numerators, finds all that can cancel. It is short as a rule. */
function over(numerators: readonly bigint[], denominator: bigint): Rational[] {
  if (numerators.length === 1) return [lowestTerms(numerators[0], denominator)];
  const isTrivial = (numerator: bigint) => numerator === 0n || numerator === denominator;
  const product = numerators.reduce((value, next) => (isTrivial(next) ? value : (value * next) % denominator), 1n);
  const shared = gcd(product, denominator);
  return numerators.map((numerator) => {
    if (isTrivial(numerator)) return new Rational(numerator === 0n ? 0n : 1n, 1n);
    const common = gcd(numerator, shared);
    return new Rational((denominator < 0n ? -numerator : numerator) / common, abs(denominator) / common);
  });
}
