// (p·u)^q = p^q·u^q and log(p·u) = log p + log u hold for positive p only. This file finds such factors.
import type { Rational } from "@tcllib-ts/math-exact";
import { signOf } from "../decisions/sign.ts";
import {
  type Atom,
  atom,
  atomsIn,
  type Fraction,
  isAlgebraic,
  isConstant,
  type Polynomial,
} from "../normal-form/atoms.ts";
import { greatest, HALF, isWhole, least, times, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { isReal } from "../normal-form/mirror.ts";
import * as free from "../normal-form/polynomials.ts";
import { realFactors } from "../normal-form/real-factors.ts";
import { integerRadical, polynomial } from "../normal-form/relations.ts";
import { primeFactors } from "./primes.ts";

/** A positive power of an atom. A sum or an integer p takes part as the radical atom of p. */
export type PositivePower = readonly [Atom, Rational];

export function radicalAtom(base: Fraction): Atom {
  return atom({ kind: "radical", base }, signOf(base) === 1 ? "positive" : "complex");
}

/** The atom whose square root is |x|. */
export function absoluteAtom(x: Fraction, squared = fractions.mul(x, x)): Atom {
  const absoluteOf = x.numerator[0].coefficient < 0n ? fractions.neg(x) : x;
  return atom({ kind: "radical", base: squared, absoluteOf }, "positive");
}

/** A nonzero x as positive powers times a rest. With `isAbsolute`, every real factor leaves only its sign behind. */
export function splitPositive(x: Fraction, isAbsolute = false): { powers: PositivePower[]; rest: Fraction } {
  const powers: PositivePower[] = [];
  let rest = x;
  const take = (base: Atom, q: Rational, value = fractions.fromAtom(base, q)) => {
    powers.push([base, q]);
    rest = fractions.quotient(rest, value);
  };
  const takeReal = (factor: Fraction, count: bigint) => {
    const sign = signOf(factor);
    if (sign) return take(radicalAtom(sign < 0 ? fractions.neg(factor) : factor), whole(count));
    const even = isAbsolute ? count : (count / 2n) * 2n;
    if (even === 0n || isConstant(factor)) return;
    take(absoluteAtom(factor), times(whole(even), HALF), fractions.raise(factor, even));
  };
  for (const [f, direction] of [
    [x.numerator, 1n],
    [x.denominator, -1n],
  ] as const) {
    for (const [factor, count] of isAlgebraic(polynomial(f)) ? numberFactors(f) : realFactors(f)) {
      if (isReal(factor)) takeReal(factor, direction * BigInt(count));
    }
  }
  for (const [base, q] of commonPowers(rest.numerator)) {
    if (base.range === "positive") take(base, q);
    else if (base.range === "real" && isWhole(q)) takeReal(fractions.fromAtom(base), q.numerator);
  }
  const contents = [free.content(rest.numerator), free.content(rest.denominator)];
  for (const [k, content] of contents.entries()) {
    for (const [prime, count] of primeFactors(content)) take(integerRadical(prime), whole(k === 0 ? count : -count));
  }
  return { powers, rest };
}

function numberFactors(f: Polynomial): [Fraction, number][] {
  return f.length < 2 ? [] : [[polynomial(free.divideCoefficients(f, free.content(f))), 1]];
}

/** The powers that divide all terms. In a sum, an exponential counts only if its exponents all have one sign. */
function commonPowers(f: Polynomial): readonly PositivePower[] {
  return atomsIn(f).flatMap((base) => {
    const exponents = free.exponentsOf(f, base);
    const [low, high] = [least(exponents), greatest(exponents)];
    if (base.kind !== "exp") return free.powerOf(base, low);
    return low.numerator > 0n ? free.powerOf(base, low) : high.numerator < 0n ? free.powerOf(base, high) : [];
  });
}
