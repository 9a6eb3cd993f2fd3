import { lcm } from "../integers/gcd.ts";
import { Rational } from "./rational.ts";

/** The least common denominator of the rational numbers in a list, and in the coefficients of its polynomials. */
export function commonDenominator(values: readonly unknown[]): bigint {
  return values.reduce((common: bigint, value) => {
    if (value instanceof Rational) return value.denominator === 1n ? common : lcm(common, value.denominator);
    return lcm(common, commonDenominator((value as { coefficients?: unknown[] }).coefficients ?? []));
  }, 1n);
}

/** Rational coefficients as integers over one denominator. */
export function clearDenominators(values: readonly Rational[]): [numerators: bigint[], denominator: bigint] {
  const common = commonDenominator(values);
  return [values.map(({ numerator, denominator }) => numerator * (common / denominator)), common];
}
