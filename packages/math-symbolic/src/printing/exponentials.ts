// The exponentials of a sum as they are printed: waves, powers such as 2ⁿ, and one exp(…) for each term.
import type { Rational } from "@tcllib-ts/math-exact";
import { signOf } from "../decisions/sign.ts";
import {
  type Atom,
  type AtomOf,
  atom,
  atomsOf,
  type Fraction,
  isAlgebraic,
  isImaginaryUnit,
  type Monomial,
  type Polynomial,
} from "../normal-form/atoms.ts";
import { commonStep, compare, FIRST, isWhole, least, opposite, over, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";
import { readingCost, waveForm } from "../normal-form/waves.ts";

/** Past this, 2^(100·n) is not written with a base of 2^100. */
const MOST_FOLDED = 12n;

/** f with wave and power atoms in place of its exponentials. It will be divided by `divisor`. */
export function printedForm(f: Polynomial, divisor: bigint): Polynomial {
  // x^i is a power, but with x^(−i) beside it, it makes cos(log x).
  const isWave = (base: AtomOf<"exp">) =>
    atomsOf(base.argument).some(isImaginaryUnit) &&
    new Set(free.exponentsOf(f, base).map((q) => q.numerator < 0n)).size > 1;
  const isKept = (base: Atom) => base.kind === "exp" && logarithmIn(base.argument) !== undefined && !isWave(base);
  const waves = waveForm(withoutHalfTurns(f), readingCost(divisor), isKept);
  const isExponential = (base: Atom) => base.kind === "exp" || base.kind === "power";
  const groups = free.groupBy(waves, isExponential);
  return free.sumOf(groups.length, (k) => {
    const [monomial, rest] = groups[k];
    return withPowers(rest, monomial);
  });
}

/** The logarithm in the argument n·log b of a power. */
export function logarithmIn({ numerator: [{ monomial }] }: Fraction): (Atom & { kind: "log" }) | undefined {
  const found = monomial.filter(([base]) => base.kind === "log");
  const isPlain = found.length === 1 && compare(found[0][1], FIRST) === 0;
  return isPlain ? (found[0][0] as Atom & { kind: "log" }) : undefined;
}

/** The n of an atom exp(iπn). */
function halfTurnCount(base: Atom): Fraction | undefined {
  if (base.kind !== "exp" || base.symbols.length === 0) return undefined;
  const { monomial } = base.argument.numerator[0];
  if (
    !monomial.some(([part, q]) => part.kind === "pi" && compare(q, FIRST) === 0) ||
    !monomial.some(([part]) => isImaginaryUnit(part))
  )
    return undefined;
  return fractions.quotient(base.argument, fractions.mul(fractions.pi(), fractions.imaginaryUnit()));
}

/** exp(iπn) is (−1)ⁿ, unless exp(−iπn) is there to make a wave with it. */
function withoutHalfTurns(f: Polynomial): Polynomial {
  const terms = f.map(({ coefficient, monomial }) => ({
    coefficient,
    monomial: monomial
      .map(([base, q]) => {
        const count = compare(q, FIRST) === 0 ? halfTurnCount(base) : undefined;
        if (!count || free.exponentsOf(f, base).some((other) => compare(other, opposite(FIRST)) === 0))
          return free.powerOf(base, q);
        return free.powerOf(powerAtom(count, fractions.integer(-1)));
      })
      .reduce(free.multiplyMonomials, []),
  }));
  return free.collect(terms);
}

function powerAtom(exponent: Fraction, base?: Fraction): Atom {
  return atom({ kind: "power", base, exponent }, "complex");
}

interface Power {
  base: Fraction;
  exponent: Fraction;
}

/** The product of f and of these exponentials, which become as few powers as can be. */
function withPowers(f: Polynomial, exponentials: Monomial): Polynomial {
  const powers: Power[] = [];
  const plain: Fraction[] = [];
  for (const [part, q] of exponentials) {
    const exponent = fractions.scale(
      part.kind === "exp" ? part.argument : (part as Atom & { kind: "power" }).exponent,
      q,
    );
    const logarithm = part.kind === "exp" ? logarithmIn(part.argument) : undefined;
    const base = logarithm?.argument ?? (part.kind === "power" ? part.base : undefined);
    if (!base) plain.push(exponent);
    else {
      const own = logarithm ? fractions.quotient(exponent, fractions.fromAtom(logarithm)) : exponent;
      const known = powers.find((power) => fractions.isIdentical(power.base, base));
      if (known) known.exponent = fractions.add(known.exponent, own);
      else powers.push({ base, exponent: own });
    }
  }
  let rest = f;
  const atoms = foldNumbers(powers).map((power) => {
    const [count, others] = wholePowersOf(power.base, rest);
    rest = others;
    return powerAtom(fractions.add(power.exponent, fractions.integer(count)), power.base);
  });
  const total = fractions.sum(plain);
  if (!fractions.isPlainZero(total)) atoms.push(powerAtom(total));
  return atoms.reduce((g, base) => free.scale(g, 1n, free.powerOf(base)), rest);
}

/** n·aⁿ/a is n·a^(n − 1). */
function wholePowersOf(base: Fraction, f: Polynomial): [count: bigint, rest: Polynomial] {
  const [power, ...others] = fractions.toMonomial(base) ?? [];
  if (!power || others.length > 0 || compare(power[1], FIRST) !== 0) return [0n, f];
  const q = least(free.exponentsOf(f, power[0]));
  return isWhole(q) ? [q.numerator, free.scale(f, 1n, free.powerOf(power[0], opposite(q)))] : [0n, f];
}

/** Joins the powers of positive numbers whose exponents are proportional, and then takes in a power of −1. */
function foldNumbers(powers: readonly Power[]): Power[] {
  const families: { unit: Fraction; members: [base: Fraction, multiple: Rational][] }[] = [];
  const others: Power[] = [];
  for (const power of powers) {
    const ratioTo = (unit: Fraction) => fractions.toRational(fractions.quotient(power.exponent, unit));
    const family = families.find(({ unit }) => ratioTo(unit));
    if (!isAlgebraic(power.base) || signOf(power.base) !== 1) others.push(power);
    else if (family) family.members.push([power.base, ratioTo(family.unit) as Rational]);
    else {
      const { numerator, denominator } = power.exponent;
      const size = over(
        whole(free.content(numerator) * (numerator[0].coefficient < 0n ? -1n : 1n)),
        whole(free.content(denominator)),
      );
      families.push({ unit: fractions.scale(power.exponent, over(FIRST, size)), members: [[power.base, size]] });
    }
  }
  const folded = families.flatMap(({ unit, members }): Power[] => {
    const step = commonStep([FIRST, ...members.map(([, q]) => q)]);
    const counts = members.map(([, q]) => over(q, step).numerator);
    if (counts.some((count) => count > MOST_FOLDED || count < -MOST_FOLDED)) {
      return members.map(([base, q]) => ({ base, exponent: fractions.scale(unit, q) }));
    }
    const base = fractions.product(members.map(([own], k) => fractions.raise(own, counts[k])));
    return [{ base, exponent: fractions.scale(unit, step) }];
  });
  const all = [...folded, ...others];
  const sign = all.find(({ base }) => fractions.toRational(base)?.numerator === -1n);
  const partner =
    sign && all.find((power) => signOf(power.base) === 1 && fractions.isIdentical(power.exponent, sign.exponent));
  return all.flatMap((power) => {
    if (power === partner) return [{ ...power, base: fractions.neg(power.base) }];
    return partner && power === sign ? [] : [power];
  });
}
