// To and from QQbar, which decides what the normal form leaves open about algebraic numbers.
import { type AlgebraicNumber, QQbar } from "@tcllib-ts/math-ball";
import type { Rational } from "@tcllib-ts/math-exact";
import type { Atom, Fraction, Polynomial } from "../normal-form/atoms.ts";

/** The value of an expression whose atoms are all algebraic numbers. */
export function toAlgebraic(x: Fraction): AlgebraicNumber {
  return QQbar.div(sum(x.numerator), sum(x.denominator));
}

function sum(f: Polynomial): AlgebraicNumber {
  const values = f.map(({ coefficient, monomial }) =>
    monomial.reduce((product, [base, q]) => QQbar.mul(product, power(base, q)), QQbar.from(coefficient)),
  );
  return values.reduce((a, b) => QQbar.add(a, b), QQbar.zero);
}

function power(base: Atom, q: Rational): AlgebraicNumber {
  if (base.kind === "root") return QQbar.pow(base.which, q);
  if (base.kind === "radical") return QQbar.pow(toAlgebraic(base.base), q);
  return QQbar.rootOfUnity(Math.min(2 * Number(q.denominator), Number.MAX_SAFE_INTEGER), q.numerator);
}
