// The exponential, and the functions that are made of it.
import type { Rational } from "@tcllib-ts/math-exact";
import { decideZero } from "../decisions/zero.ts";
import { atom, type Fraction, isImaginaryUnit } from "../normal-form/atoms.ts";
import { compare, FIRST } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { imaginaryUnit } from "../normal-form/fractions.ts";
import { expAtom, pieces } from "../normal-form/mirror.ts";
import { divide } from "./checked.ts";
import { rationalPower, sqrt } from "./radicals.ts";

/** Each term of the argument becomes a factor, so exp(a + b) and exp(a)·exp(b) have one form. */
export function exp(x: Fraction): Fraction {
  if (decideZero(x)) return fractions.ONE;
  return fractions.product(pieces(x).map(([piece, q]) => expOfPiece(piece, q)));
}

function expOfPiece(piece: Fraction, q: Rational): Fraction {
  const [first, second, ...others] = fractions.toMonomial(piece) ?? [];
  if (first && others.length === 0 && compare(first[1], FIRST) === 0) {
    const [base] = first;
    if (base.kind === "log" && !second) return rationalPower(base.argument, q);
    if (base.kind === "angle" && second && isImaginaryUnit(second[0])) {
      const { x, y } = base;
      const point = fractions.add(x, fractions.mul(y, imaginaryUnit()));
      const value = fractions.quotient(point, sqrt(fractions.dot([x, y], [x, y])));
      return fractions.fromAtom(atom({ kind: "exp", argument: piece, value }, "unit circle"), q);
    }
  }
  return fractions.fromAtom(expAtom(piece), q);
}

export function cosh(x: Fraction): Fraction {
  return fractions.halve(fractions.add(exp(x), exp(fractions.neg(x))));
}

export function sinh(x: Fraction): Fraction {
  return fractions.halve(fractions.sub(exp(x), exp(fractions.neg(x))));
}

export function tanh(x: Fraction): Fraction {
  return divide(sinh(x), cosh(x));
}

export function cos(x: Fraction): Fraction {
  return cosh(fractions.mul(x, imaginaryUnit()));
}

export function sin(x: Fraction): Fraction {
  return fractions.neg(fractions.mul(sinh(fractions.mul(x, imaginaryUnit())), imaginaryUnit()));
}

export function tan(x: Fraction): Fraction {
  return divide(sin(x), cos(x));
}
