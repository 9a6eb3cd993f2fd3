// Signs that hold for all values of the symbols. Whatever is not proven is `undefined`.
import {
  type Atom,
  atomsIn,
  type Fraction,
  isConstant,
  isRealAtom,
  type Monomial,
  type Polynomial,
} from "../normal-form/atoms.ts";
import { isWhole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { isReal, realMultiplier } from "../normal-form/mirror.ts";
import { deepestOf, degreeOf, flipped } from "../normal-form/norms.ts";
import * as free from "../normal-form/polynomials.ts";
import { polynomial } from "../normal-form/relations.ts";
import { squaresCost, waveForm } from "../normal-form/waves.ts";
import { attempt, Evaluator, sideOf } from "./enclose.ts";
import { heightOf } from "./zero.ts";

export type Sign = -1 | 1;

/** Squares are completed only in sums of at most this many terms. */
const MOST_COMPLETED_TERMS = 60;

/** 1 if x is real and never negative, −1 if it is never positive. */
export function signOf(x: Fraction): Sign | undefined {
  if (fractions.isPlainZero(x) || !isReal(x)) return undefined;
  if (isConstant(x)) return signOfPart(x, "re");
  const isPlain = free.isInteger(x.denominator);
  const unit = isPlain ? fractions.ONE : realMultiplier(polynomial(x.denominator));
  if (!unit) return undefined;
  const [above, below] = [x.numerator, x.denominator].map((f) =>
    signOfSum(fractions.mul(polynomial(f), unit).numerator),
  );
  return above && below && ((above * below) as Sign);
}

/** The sign of the real or imaginary part of a number, unless that is zero or extremely close to it. */
export function signOfPart(x: Fraction, part: "re" | "im"): Sign | undefined {
  if (part === "re" && free.isInteger(x.numerator) && free.isInteger(x.denominator)) {
    return x.numerator.length === 0 ? undefined : x.numerator[0].coefficient > 0n ? 1 : -1;
  }
  const last = Math.min(2 ** 16, Math.max(1024, 8 * heightOf(x.numerator)));
  for (let bits = 64; bits < 4 * last; bits *= 4) {
    const side = attempt(() => sideOf(new Evaluator(bits).value(x)[part]));
    if (side) return side;
  }
  return undefined;
}

function signOfSum(f: Polynomial): Sign | undefined {
  const hasExponentials = atomsIn(f).some((base) => base.kind === "exp" && base.symbols.length > 0);
  const forms = hasExponentials ? [f, waveForm(f, squaresCost, (base) => base.symbols.length === 0)] : [f];
  return (
    ([1, -1] as const).find((sign) => forms.some((form) => isNonnegative(free.scale(form, BigInt(sign))))) ??
    signBySquaring(f)
  );
}

/** p + q·√D has the sign of whichever term has the greater square. */
function signBySquaring(f: Polynomial): Sign | undefined {
  const top = deepestOf(atomsIn(f).filter((base) => base.kind === "radical" && base.symbols.length > 0));
  if (top?.range !== "positive" || degreeOf(top, f) !== 2 || f.length > MOST_COMPLETED_TERMS) return undefined;
  const groups = free.splitBy(f, top);
  const [p, q] = [true, false].map((isPlain) =>
    polynomial(groups.find(([own]) => isWhole(own) === isPlain)?.[1] ?? []),
  );
  const [pSign, qSign] = [signOf(p), signOf(q)];
  if (fractions.isPlainZero(p) || pSign === qSign) return qSign;
  const excess = signOf(fractions.mul(polynomial(f), polynomial(flipped(f, top))));
  return excess && (excess > 0 ? pSign : qSign);
}

function isNonnegative(f: Polynomial): boolean {
  const terms = free.groupBy(f, (base) => base.symbols.length > 0);
  const isFine = ([monomial, number]: [Monomial, Polynomial]) => isSquare(monomial) && signOf(polynomial(number)) === 1;
  if (terms.every(isFine)) return true;
  if (f.length > MOST_COMPLETED_TERMS) return false;
  const worst = withWavesAtWorst(f);
  if (worst) return isNonnegative(worst);
  return atomsIn(f).every(isRealAtom) && completesSquare(f);
}

function isSquare(monomial: Monomial): boolean {
  const partner = (base: Atom) => monomial.find(([other]) => isConjugate(base, other) || isConjugate(other, base));
  return monomial.every(([base, q]) => {
    if (base.range === "positive") return true;
    return (
      isWhole(q) && (base.range === "real" ? q.numerator % 2n === 0n : partner(base)?.[1].numerator === q.numerator)
    );
  });
}

function isConjugate(base: Atom, other: Atom): boolean {
  return base.kind === "conjugate" && base.of === other;
}

/** A lower bound from |sin|, |cos| ≤ 1 ≤ cosh, if f has such waves. */
function withWavesAtWorst(f: Polynomial): Polynomial | undefined {
  const isWave = (base: Atom) => base.kind === "wave" && base.name !== "sinh" && isRealAtom(base);
  if (!atomsIn(f).some(isWave)) return undefined;
  const bounds = f.map(({ coefficient, monomial }) => {
    const waves = monomial.filter(([base]) => isWave(base));
    const rest = monomial.filter(([base]) => !isWave(base));
    if (waves.length === 0) return free.term(coefficient, rest);
    if (!isSquare(rest)) return undefined;
    const rising = waves.filter(([base]) => base.range === "positive").length;
    if (coefficient > 0n && isSquare(waves)) return rising === waves.length ? free.term(coefficient, rest) : [];
    return rising > 0 ? undefined : free.term(coefficient < 0n ? coefficient : -coefficient, rest);
  });
  return bounds.includes(undefined) ? undefined : (bounds as Polynomial[]).reduce(free.add);
}

/** f as A·x² + B·x + C, if it has that form with nonzero A and B. */
export function quadraticIn(f: Polynomial, base: Atom): [A: Polynomial, B: Polynomial, C: Polynomial] | undefined {
  const groups = free.splitBy(f, base);
  if (!groups.every(([q]) => isWhole(q) && q.numerator >= 0n && q.numerator <= 2n)) return undefined;
  const [C, B, A] = [0n, 1n, 2n].map((degree) => groups.find(([q]) => q.numerator === degree)?.[1] ?? []);
  return A.length > 0 && B.length > 0 ? [A, B, C] : undefined;
}

function completesSquare(f: Polynomial): boolean {
  for (const base of atomsIn(f).filter((part) => part.symbols.length > 0)) {
    const [A, B, C] = quadraticIn(f, base) ?? [];
    if (!A || !B || !C) continue;
    return (
      isNonnegative(A) &&
      isNonnegative(free.add(free.scale(free.multiply(A, C), 4n), free.scale(free.multiply(B, B), -1n)))
    );
  }
  return false;
}
