// Common factors such as 2 + sin x, which have complex coefficients as polynomials in exp(ix), and so escape a gcd
// over the integers. In t = cot(x/2) they are real.
import type { Rational } from "@tcllib-ts/math-exact";
import { type Atom, atomsIn, type Fraction, type Polynomial } from "./atoms.ts";
import { commonStep, FIRST, greatest, least, minus, over, whole } from "./exponents.ts";
import { flipped } from "./norms.ts";
import { commonFactor } from "./packing.ts";
import * as free from "./polynomials.ts";
import { gaussian, hasRelation, imaginaryAtom, multiplyReduced, raiseFreely, reduce } from "./relations.ts";

/** The change of variable fills in all lower powers, so it is skipped past this many. */
const MOST_FILL = 1000n;

/** Cancels such factors. The fraction is returned as it is if there are none. */
export function cancelWaves(x: Fraction): Fraction {
  const { numerator, denominator } = x;
  const phases = atomsIn(denominator).filter((atom) => atom.range === "unit circle" && !hasRelation(atom));
  if (phases.length === 0 || numerator.length < 2) return x;
  const steps = phases.map((atom) => commonStep([numerator, denominator].flatMap((f) => raisedExponents(f, atom))));
  const fill = (f: Polynomial) => phases.reduce((size, atom, k) => size * (degreeIn(f, atom, steps[k]) + 1n), 1n);
  if (fill(numerator) > MOST_FILL || fill(denominator) > MOST_FILL) return x;
  const [above, below] = [numerator, denominator].map((f) =>
    phases.reduce((g, atom, k) => {
      const t = free.term(1n, free.powerOf(atom));
      return substituted(g, atom, steps[k], free.add(t, gaussian(0n, 1n)), free.add(t, gaussian(0n, -1n)));
    }, f),
  );
  const common = withLowestPowers(above, below, phases);
  if (!common) return x;
  const factor = phases.reduce((g, atom, k) => {
    const phase = free.term(1n, free.powerOf(atom, steps[k]));
    const top = multiplyReduced(free.add(phase, free.UNIT), gaussian(0n, 1n));
    return substituted(g, atom, FIRST, top, free.add(phase, free.term(-1n)), false);
  }, common);
  // cos x/(1 + sin x) reads better than what is left of it in half angles.
  const isHalfAngle = phases.length === 1 && degreeIn(factor, phases[0], FIRST) === 1n;
  if (isHalfAngle && degreeIn(denominator, phases[0], FIRST) === 2n) return x;
  const conjugate = flipped(factor, imaginaryAtom());
  const norm = multiplyReduced(factor, conjugate);
  const [top, bottom] = [numerator, denominator].map((f) => commonFactor(multiplyReduced(f, conjugate), norm));
  if (!top || !bottom || top[2].length > 1 || bottom[2].length > 1) return x;
  return { numerator: free.multiply(top[1], bottom[2]), denominator: free.multiply(bottom[1], top[2]) };
}

/** The gcd, with the powers of t that `commonFactor` passes over. */
function withLowestPowers(f: Polynomial, g: Polynomial, phases: readonly Atom[]): Polynomial | undefined {
  const lowest = free.lowestPowers([...f, ...g], phases);
  const common = free.scale(commonFactor(f, g)?.[0] ?? free.UNIT, 1n, lowest);
  return atomsIn(common).some((atom) => phases.includes(atom)) ? common : undefined;
}

function raisedExponents(f: Polynomial, atom: Atom): Rational[] {
  const exponents = free.exponentsOf(f, atom);
  const low = least(exponents);
  return exponents.map((q) => minus(q, low));
}

function degreeIn(f: Polynomial, atom: Atom, step: Rational): bigint {
  return over(greatest(raisedExponents(f, atom)), step).numerator;
}

/** f with top/bottom put in for atom^step, and cleared of that denominator. */
function substituted(
  f: Polynomial,
  atom: Atom,
  step: Rational,
  top: Polynomial,
  bottom: Polynomial,
  dropsLowest = true,
): Polynomial {
  const parts = free.splitBy(f, atom);
  const low = least(parts.map(([q]) => q));
  const counts = parts.map(([q]) => over(dropsLowest ? minus(q, low) : q, step).numerator);
  const degree = greatest(counts.map(whole)).numerator;
  const image = (k: number) => multiplyReduced(raiseFreely(top, counts[k]), raiseFreely(bottom, degree - counts[k]));
  return reduce(free.sumOf(parts.length, (k) => free.multiply(parts[k][1], image(k)))).numerator;
}
