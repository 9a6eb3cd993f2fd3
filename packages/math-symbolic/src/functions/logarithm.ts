// The principal logarithm, and the functions that are made of it.
import { ConversionError, DivisionError, NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import { lowestTerms } from "@tcllib-ts/math-exact/generic";
import { estimate } from "../decisions/enclose.ts";
import { signOf, signOfPart } from "../decisions/sign.ts";
import { decideZero } from "../decisions/zero.ts";
import { atom, atomsIn, atomsOf, type Fraction, isAlgebraic, isConstant, operandsOf } from "../normal-form/atoms.ts";
import { compare, FIRST, HALF, magnitude, plus } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { fromAtom, imaginaryUnit, ONE, ZERO } from "../normal-form/fractions.ts";
import { isReal } from "../normal-form/mirror.ts";
import { flipped } from "../normal-form/norms.ts";
import { integerBase } from "../normal-form/relations.ts";
import { quoted } from "../printing/text.ts";
import { isInvertible, isZero } from "./checked.ts";
import { exp } from "./exponential.ts";
import { type PositivePower, splitPositive } from "./factors.ts";
import { partsOffAxis, rationalPower, sqrt } from "./radicals.ts";

/** Angles that are a multiple of π over this number are recognized. */
const ANGLE_PARTS = 840;

function logAtom(argument: Fraction): Fraction {
  const isAboveOne = signOf(fractions.sub(argument, ONE)) === 1;
  return fromAtom(
    atom({ kind: "log", argument }, isAboveOne ? "positive" : signOf(argument) === 1 ? "real" : "complex"),
  );
}

function timesI(x: Fraction): Fraction {
  return fractions.mul(x, imaginaryUnit());
}

export function log(x: Fraction): Fraction {
  if (!isInvertible(x)) throw new NoSolutionError("zero has no logarithm");
  if (decideZero(fractions.sub(x, ONE))) return ZERO;
  const sign = signOf(x);
  if (sign === -1) return fractions.add(log(fractions.neg(x)), timesI(fractions.pi()));
  const offAxis = sign || atomsOf(x).some((base) => base.kind === "root") ? undefined : partsOffAxis(x);
  if (offAxis) {
    const [re, im] = offAxis;
    return fractions.add(fractions.halve(log(fractions.dot(offAxis, offAxis))), timesI(atan2(im, re)));
  }
  // Taken apart, log(cosh x) and log((1 + √5)/2) would only be harder to read.
  const isWhole = (f: Fraction["numerator"]) =>
    f.length > 1 && atomsIn(f).some((base) => base.kind === "exp" || base.isAlgebraic);
  if (isWhole(x.numerator) || isWhole(x.denominator)) return logAtom(x);
  const { powers, rest } = splitPositive(x);
  return fractions.sum([...powers.map(logOfPositive), logOfRest(rest)]);
}

function logOfPositive([base, q]: PositivePower): Fraction {
  if (base.kind === "exp") return fractions.scale(base.argument, q);
  if (base.kind !== "radical") return fractions.scale(logAtom(fromAtom(base)), q);
  if (base.absoluteOf) return fractions.scale(logAtom(fromAtom(base, HALF)), plus(q, q));
  return fractions.scale(logAtom(base.base), q);
}

function logOfRest(x: Fraction): Fraction {
  const number = fractions.toRational(x);
  if (number) return number.numerator > 0n ? ZERO : timesI(fractions.pi());
  const [power, ...others] = fractions.toMonomial(x) ?? [];
  if (!power || others.length > 0 || power[0].kind === "exp" || compare(magnitude(power[1]), FIRST) >= 0)
    return logAtom(x);
  return fractions.scale(log(fromAtom(power[0])), power[1]);
}

/** The angle of the point (x, y), above −π and up to π. */
export function atan2(y: Fraction, x: Fraction): Fraction {
  const complex = [y, x].find((part) => !isReal(part));
  if (complex) throw new ConversionError(`atan2 takes real values, and ${quoted(complex)} is not known to be real`);
  const [xSign, ySign] = [signOf(x), signOf(y)];
  if (isZero(y)) {
    if (isZero(x)) throw new NoSolutionError("the origin has no angle");
    if (xSign) return xSign > 0 ? ZERO : fractions.pi();
  } else if (ySign && isZero(x)) return fractions.scale(fractions.pi(), lowestTerms(BigInt(ySign), 2n));
  const known = isConstant(x) && isConstant(y) ? recognizedAngle(y, x) : undefined;
  if (known) return known;
  if (!xSign || (xSign < 0 && !ySign)) return angleAtom(y, x);
  const slope = fractions.quotient(y, x);
  const isFlipped = (signOf(slope) ?? slope.numerator[0].coefficient) < 0;
  const angle = isFlipped ? fractions.neg(angleAtom(fractions.neg(slope), ONE)) : angleAtom(slope, ONE);
  return xSign > 0 ? angle : fractions.add(angle, fractions.mul(fractions.pi(), fractions.integer(ySign as number)));
}

function angleAtom(y: Fraction, x: Fraction): Fraction {
  return fromAtom(atom({ kind: "angle", y, x }, signOf(y) === 1 ? "positive" : "real"));
}

/** A rational multiple of π, plus what exponentials contribute, as in the angle of (cos 1, sin 1). */
function recognizedAngle(y: Fraction, x: Fraction): Fraction | undefined {
  const point = fractions.add(x, timesI(y));
  const { numerator } = fractions.quotient(point, fractions.sub(x, timesI(y)));
  const phases = numerator.length > 2 ? [] : numerator[0].monomial.filter(([base]) => base.range === "unit circle");
  const offset = fractions.halve(
    fractions.neg(timesI(fractions.sum(phases.map(([base, q]) => fractions.scale(operandsOf(base)[0], q))))),
  );
  const { re, im } = estimate(point);
  const count = ((Math.atan2(im, re) - estimate(offset).re) / Math.PI) * ANGLE_PARTS;
  if (!(Math.abs(count - Math.round(count)) < 1e-9)) return undefined;
  const angle = fractions.add(
    offset,
    fractions.scale(fractions.pi(), lowestTerms(BigInt(Math.round(count)), BigInt(ANGLE_PARTS))),
  );
  const turnedBack = fractions.mul(point, exp(fractions.neg(timesI(angle))));
  const turnedOn = fractions.mul(fractions.sub(x, timesI(y)), exp(timesI(angle)));
  const isInRange =
    signOf(fractions.sub(fractions.mul(fractions.pi(), fractions.pi()), fractions.mul(angle, angle))) === 1;
  return isInRange && signOfPart(turnedBack, "re") === 1 && decideZero(fractions.sub(turnedBack, turnedOn))
    ? angle
    : undefined;
}

export function atan(x: Fraction): Fraction {
  if (isReal(x)) return atan2(x, ONE);
  return fractions.halve(timesI(fractions.sub(log(fractions.sub(ONE, timesI(x))), log(fractions.add(ONE, timesI(x))))));
}

export function asin(x: Fraction): Fraction {
  const cosine = sqrt(fractions.sub(ONE, fractions.mul(x, x)));
  return fractions.neg(timesI(log(fractions.add(cosine, timesI(x)))));
}

export function acos(x: Fraction): Fraction {
  return fractions.sub(fractions.halve(fractions.pi()), asin(x));
}

/** The principal value of base^exponent. */
export function power(base: Fraction, exponent: Fraction): Fraction {
  const q = fractions.toRational(exponent);
  if (q) return rationalPower(base, q);
  if (!isZero(base)) return exp(fractions.mul(exponent, logOfBase(base)));
  if (isZero(exponent)) return ONE;
  const sign = signOf(exponent);
  if (sign === 1) return ZERO;
  if (sign === -1) throw new DivisionError("division by zero");
  throw new UndecidedError(`0 to the power ${quoted(exponent)} depends on the sign of that exponent`);
}

/** The logarithm, with that of a − √b written by that of a + √b, so that the product of their powers simplifies. */
export function logOfBase(x: Fraction): Fraction {
  const [radical, ...others] = atomsOf(x);
  const isQuadratic =
    isAlgebraic(x) &&
    x.numerator.length === 2 &&
    [radical, ...others].every((base) => (integerBase(base) ?? 0n) > 0n) &&
    x.numerator[1].monomial.length === 0 &&
    x.numerator[0].monomial.every(([, q]) => compare(q, HALF) === 0);
  if (!isQuadratic || x.numerator[0].coefficient > 0n === x.numerator[1].coefficient > 0n) return log(x);
  const conjugate = fractions.fraction(flipped(x.numerator, radical), x.denominator);
  const partner = signOf(conjugate) === 1 ? conjugate : fractions.neg(conjugate);
  return fractions.sub(log(fractions.mul(x, partner)), log(partner));
}
