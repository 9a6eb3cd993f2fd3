// The roots of a polynomial: radicals for linear and quadratic factors, and otherwise named roots.
import { type AlgebraicNumber, type ComplexBall, QQbar } from "@tcllib-ts/math-ball";
import { UndecidedError } from "@tcllib-ts/math-core";
import type { Rational } from "@tcllib-ts/math-exact";
import { toAlgebraic } from "../decisions/algebraic.ts";
import { attempt, Evaluator, sideOf } from "../decisions/enclose.ts";
import { compareRoots } from "../decisions/root-balls.ts";
import { type Atom, atom, atomsOf, type Fraction, isConstant } from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";
import { isReal } from "../normal-form/mirror.ts";
import { rootAtom } from "../normal-form/named-roots.ts";
import { rationalizer } from "../normal-form/norms.ts";
import { irreducibleFactors } from "../normal-form/packing.ts";
import * as free from "../normal-form/polynomials.ts";
import { isBound, isIndependent, reduce } from "../normal-form/relations.ts";
import { isInvertible } from "./checked.ts";
import { eitherSquareRoot } from "./radicals.ts";
import type { Coefficients } from "./univariate.ts";
import * as univariate from "./univariate.ts";

export interface Root {
  readonly value: Fraction;
  readonly multiplicity: number;
}

/** The most conjugates that are multiplied to factor a polynomial with radicals in its coefficients. */
const MOST_CONJUGATES = 8;
const SMALL = 20n;

/** The distinct roots of a monic polynomial. */
export function rootsOf(f: Coefficients): Root[] {
  return withoutRepeats(someRoots(f));
}

/** Equal roots become one, with the sum of their multiplicities. */
export function withoutRepeats(all: readonly Root[]): Root[] {
  const roots: Root[] = [];
  for (const root of all) {
    const k = roots.findIndex(({ value }) => isSameRoot(value, root.value));
    if (k < 0) roots.push(root);
    else roots[k] = { value: roots[k].value, multiplicity: roots[k].multiplicity + root.multiplicity };
  }
  return roots;
}

function isSameRoot(a: Fraction, b: Fraction): boolean {
  const difference = fractions.sub(a, b);
  // Where the coefficients are free of relations, factoring has told the named roots apart.
  const isFactored = (base: Atom) =>
    (base.kind === "root" ? atomsOf(...base.coefficients) : [base]).every((own) => isIndependent(own) && !isBound(own));
  const [x, y] = [a, b].map((value) => atomsOf(value).filter((base) => base.kind === "root"));
  const isSibling =
    x.length === 1 &&
    y.length === 1 &&
    x[0] !== y[0] &&
    fractions.isIdentical(difference, fractions.sub(fractions.fromAtom(x[0]), fractions.fromAtom(y[0])));
  return !(isSibling && atomsOf(difference).every(isFactored)) && !isInvertible(difference);
}

/** All roots, though one may be listed more than once. */
function someRoots(f: Coefficients): Root[] {
  const isRationalQuadratic = f.length === 3 && f.every(fractions.toRational);
  if (f.length <= 2 || isRationalQuadratic) return rootsOfFactor(f).map((value) => ({ value, multiplicity: 1 }));
  const value = fractions.isPlainZero(f[0]) ? fractions.ZERO : smallIntegerRoot(f);
  if (value) return [{ value, multiplicity: 1 }, ...someRoots(univariate.deflate(f, value)[0])];
  return freeFactors(univariate.toExpression(f, univariate.unknown()).numerator).flatMap(([factor, multiplicity]) =>
    splitFurther(factor)
      .flatMap(rootsOfFactor)
      .map((value) => ({ value, multiplicity })),
  );
}

/** Most textbook matrices have such eigenvalues, and trying them costs far less than factoring. */
function smallIntegerRoot(f: Coefficients): Fraction | undefined {
  if (!f.every((c) => free.isInteger(c.numerator) && free.isUnit(c.denominator))) return undefined;
  const integers = f.map((c) => c.numerator[0]?.coefficient ?? 0n);
  for (let x = -SMALL; x <= SMALL; x++) {
    const isRoot = x !== 0n && integers[0] % x === 0n && integers.reduceRight((total, c) => total * x + c) === 0n;
    if (isRoot) return fractions.integer(x);
  }
  return undefined;
}

function freeFactors(f: Fraction["numerator"]): [Coefficients, number][] {
  const x = univariate.unknown();
  return irreducibleFactors(f).flatMap(([factor, count]): [Coefficients, number][] => {
    const coefficients = univariate.coefficientsIn(fractions.fraction(factor), x) as Fraction[];
    return coefficients.length > 1 ? [[univariate.monic(coefficients), count]] : [];
  });
}

/** Finds the factors that only the relations among the atoms reveal, by gcds with the factors of the norm. */
function splitFurther(f: Coefficients): Coefficients[] {
  const atoms = atomsOf(...f);
  if (f.length <= 3 || atoms.every((base) => isIndependent(base) && !isBound(base))) return [f];
  const { numerator } = univariate.toExpression(f, univariate.unknown());
  const cofactor = atoms.some(isBound) ? rationalizer(numerator, MOST_CONJUGATES) : undefined;
  const norm = cofactor ? freeFactors(reduce(free.multiply(numerator, cofactor)).numerator) : [];
  const suspects = norm.map(([factor]) => factor).sort((g, h) => g.length - h.length);
  const isRepeated = atoms.some(isBound) && (suspects.length === 0 || norm.some(([, count]) => count > 1));
  for (const suspect of [...suspects.slice(0, -1), ...(isRepeated ? [univariate.differentiated(f)] : [])]) {
    const common = univariate.gcd(f, suspect);
    if (common.length > 1 && common.length < f.length)
      return [common, univariate.divRem(f, common)[0]].flatMap(splitFurther);
  }
  return [f];
}

function rootsOfFactor(f: Coefficients): Fraction[] {
  if (f.length <= 2) return f.slice(0, -1).map(fractions.neg);
  if (f.length === 3) return quadraticRoots(f[1], f[0]);
  if (f.length === 5) {
    // A quartic that is even about the mean of its roots is a quadratic in the square.
    const mean = fractions.neg(fractions.halve(fractions.halve(f[3])));
    const [r, q, p] = univariate.taylor(f, mean, 3);
    const offsets = (square: Fraction) => quadraticRoots(fractions.ZERO, fractions.neg(square));
    if (fractions.isPlainZero(q))
      return quadraticRoots(p, r)
        .flatMap(offsets)
        .map((offset) => fractions.add(mean, offset));
  }
  const rational = f.map(fractions.toRational);
  if (rational.includes(undefined)) return indexedRoots(f);
  return QQbar.roots(rational as Rational[]).map(({ value }) => fromAlgebraic(value));
}

/** For real numbers as coefficients, balls tell which roots are real and which are conjugates. */
function indexedRoots(f: Coefficients): Fraction[] {
  const coefficients = f.slice(0, -1);
  const evaluator = new Evaluator(256);
  const { balls } = evaluator;
  const discs = f.every((c) => isConstant(c) && isReal(c)) ? attempt(() => evaluator.rootsOf(coefficients)) : undefined;
  return coefficients.map((_, which) => {
    const disc = discs?.[which];
    if (disc && balls.isReal(disc))
      return fractions.fromAtom(
        atom({ kind: "root", coefficients, which }, sideOf(disc.re) === 1 ? "positive" : "real"),
      );
    const images = discs?.flatMap((other, k) =>
      balls.overlaps(balls.conjugate(other), disc as ComplexBall) ? [k] : [],
    );
    return fractions.fromAtom(
      atom({ kind: "root", coefficients, which, partner: images?.length === 1 ? images[0] : undefined }, "complex"),
    );
  });
}

/** The roots of x² + p·x + q. */
function quadraticRoots(p: Fraction, q: Fraction): Fraction[] {
  const center = fractions.neg(fractions.halve(p));
  const square = fractions.sub(fractions.mul(center, center), q);
  const offset = isInvertible(square) ? eitherSquareRoot(square) : fractions.ZERO;
  return [fractions.sub(center, offset), fractions.add(center, offset)];
}

export function fromAlgebraic(value: AlgebraicNumber): Fraction {
  if (value.degree > 2) return fractions.fromAtom(rootAtom(value));
  const f = univariate.monic(value.minimalPolynomial.coefficients.map(fractions.integer));
  return rootsOfFactor(f).find((root) => QQbar.equals(toAlgebraic(root), value)) as Fraction;
}

/** The root of a monic polynomial that has this index, in the order of `compareRoots`. */
export function rootByIndex(f: Coefficients, index: number): Fraction {
  if (!f.every(isConstant)) return f.length === 2 ? fractions.neg(f[0]) : indexedRoots(f)[index];
  const roots = rootsOf(f);
  for (let bits = 64; bits <= 4096; bits *= 4) {
    const evaluator = new Evaluator(bits);
    const sorted = attempt(() =>
      roots.toSorted((a, b) => compareRoots(evaluator.balls, evaluator.value(a.value), evaluator.value(b.value))),
    );
    if (sorted) return sorted.flatMap(({ value, multiplicity }) => Array(multiplicity).fill(value))[index];
  }
  throw new UndecidedError("cannot put the roots in order");
}
