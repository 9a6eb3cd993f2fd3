// Principal powers with rational exponents.
import { DivisionError } from "@tcllib-ts/math-core";
import type { Rational } from "@tcllib-ts/math-exact";
import { range } from "@tcllib-ts/math-exact/generic";
import { estimate, samplePoint } from "../decisions/enclose.ts";
import { signOf, signOfPart } from "../decisions/sign.ts";
import { decideZero, mayVanishOnRegion } from "../decisions/zero.ts";
import { atomsOf, type Fraction, isConstant } from "../normal-form/atoms.ts";
import { compare, FIRST, HALF, isWhole, magnitude, opposite, plus, times } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { fromAtom, imaginaryUnit } from "../normal-form/fractions.ts";
import { expAtom, isReal, parts } from "../normal-form/mirror.ts";
import { isInvertible, raise } from "./checked.ts";
import { absoluteAtom, type PositivePower, radicalAtom, splitPositive } from "./factors.ts";
import { exactSquareRoot } from "./squares.ts";

const TRIALS = 16;

/** exp(iπq). */
export function halfTurns(q: Rational): Fraction {
  return fromAtom(expAtom(fractions.mul(imaginaryUnit(), fractions.pi())), q);
}

export function sqrt(x: Fraction): Fraction {
  return rationalPower(x, HALF);
}

export function rationalPower(x: Fraction, q: Rational): Fraction {
  if (isWhole(q)) return raise(x, q.numerator);
  if (q.numerator < 0n && !isInvertible(x)) throw new DivisionError("division by zero");
  if (decideZero(x)) return fractions.ZERO;
  const { powers, rest } = splitPositive(x);
  return fractions.product([...powers.map((power) => positivePower(power, q)), plainPower(rest, q)]);
}

function positivePower([base, own]: PositivePower, q: Rational): Fraction {
  const exponent = times(own, q);
  if (base.kind === "root") return fromAtom(radicalAtom(fromAtom(base)), exponent);
  const isPlainRadical = base.kind === "radical" && !base.absoluteOf && !fractions.toRational(base.base);
  return (isPlainRadical && denested(base.base, exponent)) || fromAtom(base, exponent);
}

/** The power of what has no positive factor left. */
function plainPower(x: Fraction, q: Rational): Fraction {
  const number = fractions.toRational(x);
  if (number) return number.numerator > 0n ? fractions.ONE : halfTurns(q);
  const [power, ...others] = fractions.toMonomial(x) ?? [];
  if (power && others.length === 0) {
    const [base, own] = power;
    if (base.kind === "radical" && fractions.toRational(base.base)) return halfTurns(times(own, q));
    // (z^r)^q = z^(rq) as long as r·arg z stays within the principal range.
    const isPrincipal = compare(own, FIRST) === 0 || compare(magnitude(own), FIRST) < 0;
    if (isPrincipal && base.kind !== "exp" && base.kind !== "root") return fromAtom(base, times(own, q));
    if (base.kind === "exp" && base.isAlgebraic) return halfTurns(times(own, q));
  }
  if (fractions.isIdentical(x, fractions.neg(imaginaryUnit()))) return halfTurns(times(opposite(HALF), q));
  if (signOf(x) === -1) return fractions.mul(halfTurns(q), fromAtom(radicalAtom(fractions.neg(x)), q));
  return denested(x, q) ?? fromAtom(radicalAtom(x), q);
}

function denested(x: Fraction, q: Rational): Fraction | undefined {
  const root = q.denominator % 2n === 0n ? exactSquareRoot(x) : undefined;
  if (!root) return undefined;
  const twice = plus(q, q);
  if (isReal(root)) return rationalPower(realAbsolute(root), twice);
  const turned = fractions.mul(root, imaginaryUnit());
  if (isReal(turned)) return fractions.mul(halfTurns(q), rationalPower(realAbsolute(turned), twice));
  const side = isConstant(root) ? signOfPart(root, "re") : undefined;
  return side && rationalPower(side > 0 ? root : fractions.neg(root), twice);
}

/** |x| for a real x. */
export function realAbsolute(x: Fraction): Fraction {
  if (decideZero(x)) return fractions.ZERO;
  const sign = signOf(x);
  if (sign) return sign > 0 ? x : fractions.neg(x);
  const { powers, rest } = splitPositive(x, true);
  const values = powers.map(([base, q]) => fromAtom(base, q));
  return fractions.product([
    ...values,
    fractions.toRational(rest) ? fractions.ONE : fromAtom(absoluteAtom(rest), HALF),
  ]);
}

/**
 * One of the two square roots, for where either will do: x for x², and not |x|. What looks negative, such as −k/m,
 * gets the root i·√(k/m), so that oscillations print as such.
 */
export function eitherSquareRoot(x: Fraction): Fraction {
  const exact = exactSquareRoot(x);
  if (exact) return oriented(exact);
  const { powers, rest } = splitPositive(x);
  const factors = powers.map((power) => {
    const [base, q] = power;
    const signed = base.kind === "radical" && isWhole(q) && base.absoluteOf;
    return signed && isReal(signed) ? fractions.raise(oriented(signed), q.numerator) : positivePower(power, HALF);
  });
  const root = looksNegative(rest)
    ? fractions.mul(imaginaryUnit(), plainPower(fractions.neg(rest), HALF))
    : plainPower(rest, HALF);
  return fractions.product([...factors, root]);
}

/** Whether x has symbols, and is negative at some points where they are positive, of very different sizes. */
function looksNegative(x: Fraction): boolean {
  const isNegativeAt = (trial: number) => {
    const point = samplePoint(trial);
    const { re, im } = estimate(x, (symbol, balls) => point({ ...symbol, domain: "positive" }, balls));
    return re < 0 && Math.abs(im) < -1e-9 * re;
  };
  return !isConstant(x) && range(TRIALS).every(isNegativeAt);
}

/** x or −x, whichever is positive, or has a positive imaginary part, where the symbols are small and positive. */
function oriented(x: Fraction): Fraction {
  const { re, im } = estimate(x);
  return (Math.abs(re) >= Math.abs(im) ? re : im) < 0 ? fractions.neg(x) : x;
}

/** The real and imaginary parts of an x whose imaginary part is nonzero almost everywhere. */
export function partsOffAxis(x: Fraction): [re: Fraction, im: Fraction] | undefined {
  const found = atomsOf(x).some((base) => base.kind === "symbol" && base.domain === "complex") ? undefined : parts(x);
  return found && decideZero(found[1]) === false && !mayVanishOnRegion(found[1]) ? found : undefined;
}
