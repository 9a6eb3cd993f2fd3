// Rational exponents. Nearly all are integers, which these functions handle without a gcd.
import { gcd, lcm, lowestTerms, Rational } from "@tcllib-ts/math-exact/generic";

export const NONE: Rational = /* @__PURE__ */ new Rational(0n, 1n);
export const FIRST: Rational = /* @__PURE__ */ new Rational(1n, 1n);
export const HALF: Rational = /* @__PURE__ */ new Rational(1n, 2n);

export function whole(value: bigint | number): Rational {
  return new Rational(BigInt(value), 1n);
}

export function isWhole(q: Rational): boolean {
  return q.denominator === 1n;
}

export function plus(p: Rational, q: Rational): Rational {
  if (isWhole(p) && isWhole(q)) return new Rational(p.numerator + q.numerator, 1n);
  return lowestTerms(p.numerator * q.denominator + q.numerator * p.denominator, p.denominator * q.denominator);
}

export function opposite(q: Rational): Rational {
  return new Rational(-q.numerator, q.denominator);
}

export function minus(p: Rational, q: Rational): Rational {
  return plus(p, opposite(q));
}

export function times(p: Rational, q: Rational): Rational {
  return lowestTerms(p.numerator * q.numerator, p.denominator * q.denominator);
}

export function over(p: Rational, q: Rational): Rational {
  return lowestTerms(p.numerator * q.denominator, p.denominator * q.numerator);
}

export function compare(p: Rational, q: Rational): number {
  const isAlike = p.denominator === q.denominator;
  const left = isAlike ? p.numerator : p.numerator * q.denominator;
  const right = isAlike ? q.numerator : q.numerator * p.denominator;
  return left === right ? 0 : left < right ? -1 : 1;
}

export function magnitude(q: Rational): Rational {
  return q.numerator < 0n ? opposite(q) : q;
}

export function least(values: readonly Rational[]): Rational {
  return values.reduce((p, q) => (compare(q, p) < 0 ? q : p));
}

export function greatest(values: readonly Rational[]): Rational {
  return values.reduce((p, q) => (compare(q, p) > 0 ? q : p));
}

export function floor({ numerator, denominator }: Rational): bigint {
  return numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
}

/** The greatest step of which all are whole multiples, or zero if all are zero. */
export function commonStep(values: readonly Rational[]): Rational {
  let [numerator, denominator] = [0n, 1n];
  for (const q of values) {
    if (numerator !== 1n) numerator = gcd(numerator, q.numerator);
    if (!isWhole(q)) denominator = lcm(denominator, q.denominator);
  }
  return new Rational(numerator, denominator);
}
