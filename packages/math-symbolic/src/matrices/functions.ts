// Functions of a matrix, by Sylvester's formula: f(A) is the sum of f⁽ᵏ⁾(λ)/k! · (A − λ)ᵏ·P over the eigenvalues λ and
// their projectors P. These come from the partial fractions of (x·I − A)⁻¹, so no two eigenvalues ever meet in a division.
import { NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import type { Matrix, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { lowestTerms, mapEntries, range } from "@tcllib-ts/math-exact/generic";
import { signOf } from "../decisions/sign.ts";
import { decideZero } from "../decisions/zero.ts";
import { equals, isInvertible, isZero } from "../functions/checked.ts";
import { conjugate } from "../functions/conjugate.ts";
import { exp } from "../functions/exponential.ts";
import { log, logOfBase, power } from "../functions/logarithm.ts";
import { partsOffAxis, rationalPower, sqrt } from "../functions/radicals.ts";
import { type Coefficients, taylor } from "../functions/univariate.ts";
import { atomsOf, type Fraction, monomialKey } from "../normal-form/atoms.ts";
import { whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";
import { leadsNegative, quoted } from "../printing/text.ts";
import { dot, product } from "./minors.ts";
import { charpoly, eigenvalues, powersOf, resolventNumerators, stripped } from "./spectrum.ts";

type Entries = ReadonlyMatrix<Fraction>;

/** The first `count` Taylor coefficients of a function at a point. */
export type Series = (point: Fraction, count: number) => Fraction[];

/** Without radicals below the line, the terms of conjugate eigenvalues have one denominator. */
const MOST_CONJUGATES = 16;

export function matrixFunction(A: Entries, series: Series): Matrix<Fraction> {
  if (A.length === 0) return [];
  const { shift, scale, core } = stripped(A);
  const characteristic = charpoly(core);
  const numerators = resolventNumerators(core, characteristic);
  const weights: Fraction[] = [];
  const parts: Matrix<Fraction>[] = [];
  for (const { value, multiplicity } of eigenvalues(core)) {
    const own = components(numerators, characteristic, value, multiplicity);
    const scales = powersOf(scale, own.length);
    weights.push(
      ...series(fractions.add(shift, fractions.mul(scale, value)), own.length).map((c, k) =>
        fractions.mul(c, scales[k]),
      ),
    );
    parts.push(...own);
  }
  return mapEntries(A, (_, i, j) =>
    dot(
      weights,
      parts.map((part) => part[i][j]),
    ),
  );
}

/** The nonzero ones of P, (A − λ)·P, (A − λ)²·P, … */
function components(
  numerators: Matrix<Coefficients>,
  characteristic: Coefficients,
  value: Fraction,
  multiplicity: number,
): Matrix<Fraction>[] {
  const rest = taylor(characteristic, value, 2 * multiplicity).slice(multiplicity);
  const reciprocal = [fractions.rationalized(fractions.reciprocal(rest[0]), MOST_CONJUGATES)];
  for (let k = 1; k < multiplicity; k++) {
    reciprocal.push(fractions.neg(fractions.mul(reciprocal[0], dot(rest.slice(1, k + 1), reciprocal.toReversed()))));
  }
  const expanded = mapEntries(numerators, (f) => taylor(f, value, multiplicity));
  const all = range(multiplicity).map((k) =>
    mapEntries(expanded, (f) => dot(reciprocal.slice(0, multiplicity - k).reverse(), f)),
  );
  return all.filter((part, k) => k === 0 || !part.flat().every(decideZero));
}

/** Each coefficient from the one before. */
function recurrence(first: Fraction, count: number, ratio: (k: number) => Fraction): Fraction[] {
  const series = [first];
  for (let k = 1; k < count; k++) series.push(fractions.mul(series[k - 1], ratio(k)));
  return series;
}

function inverseOf(k: number): Fraction {
  return fractions.rational(lowestTerms(1n, BigInt(k)));
}

export function exponential(A: Entries): Matrix<Fraction> {
  const parts = commutingParts(A) ?? [A];
  return parts
    .map((part) => matrixFunction(part, (point, count) => recurrence(exp(point), count, inverseOf)))
    .reduce(product);
}

/**
 * A logarithm with named roots has an unwieldy characteristic polynomial. But it is a sum of commuting matrices of
 * numbers, each times one logarithm.
 */
function commutingParts(A: Entries): Entries[] | undefined {
  const entries = A.flat();
  const atoms = atomsOf(...entries);
  if (!atoms.some((base) => base.kind === "root") || !atoms.some((base) => base.kind === "log")) return undefined;
  const parts = new Map<string, Matrix<Fraction>>();
  for (const [k, { numerator, denominator }] of entries.entries()) {
    for (const [monomial, rest] of free.groupBy(
      numerator,
      (base) => base.kind === "log" || base.kind === "pi" || base.kind === "angle",
    )) {
      const part = parts.get(monomialKey(monomial)) ?? mapEntries(A, () => fractions.ZERO);
      parts.set(monomialKey(monomial), part);
      part[Math.floor(k / A.length)][k % A.length] = fractions.fraction(free.scale(rest, 1n, monomial), denominator);
    }
  }
  const all = [...parts.values()];
  const commutes = (X: Entries, Y: Entries) => {
    const other = product(Y, X);
    return product(X, Y).every((row, i) => row.every((entry, j) => equals(entry, other[i][j])));
  };
  return all.every((X, k) => all.slice(0, k).every((Y) => commutes(X, Y))) ? all : undefined;
}

export function logarithm(A: Entries): Matrix<Fraction> {
  return matrixFunction(A, (point, count) => {
    if (!isInvertible(point)) throw new NoSolutionError("a singular matrix has no logarithm");
    const higher = range(count - 1, 1).map((k) =>
      fractions.mul(fractions.raise(fractions.neg(point), BigInt(-k)), inverseOf(-k)),
    );
    return [logOfEigenvalue(point), ...higher];
  });
}

/** The angle of x − i·y is written by that of x + i·y, so that conjugate eigenvalues add up to a real form. */
function logOfEigenvalue(z: Fraction): Fraction {
  const [re, im] = plainParts(z) ?? [];
  if (!re || !im || !leadsNegative(im)) return logOfBase(z);
  return conjugate(log(fractions.sub(re, fractions.mul(im, fractions.imaginaryUnit()))));
}

/** The parts of a value off the real axis. Named roots stay whole. */
function plainParts(z: Fraction): [re: Fraction, im: Fraction] | undefined {
  return atomsOf(z).some((base) => base.kind === "root") ? undefined : partsOffAxis(z);
}

/** The principal power, for an exponent that is not an integer. */
export function matrixPower(A: Entries, exponent: Fraction): Matrix<Fraction> {
  return matrixFunction(A, (point, count) => {
    if (isZero(point)) return powerOfZero(exponent, count);
    const ratio = (k: number) =>
      fractions.quotient(fractions.sub(exponent, fractions.integer(k - 1)), fractions.scale(point, whole(k)));
    return recurrence(powerInParts(point, exponent), count, ratio);
  });
}

function powerOfZero(exponent: Fraction, count: number): Fraction[] {
  const sign = signOf(fractions.sub(exponent, fractions.integer(count - 1)));
  if (sign === 1) return range(count).map(() => fractions.ZERO);
  const defect = count > 1 ? `has a Jordan block of size ${count} for the eigenvalue 0` : "is singular";
  if (sign === -1) throw new NoSolutionError(`the matrix ${defect}, and so has no principal power ${quoted(exponent)}`);
  throw new UndecidedError(
    `the matrix ${defect}, so one formula holds only for exponents above ${count - 1}; ` +
      `use an exponent such as n${count > 1 ? ` + ${count - 1}` : ""} with n declared positive`,
  );
}

/** A power with its real and imaginary part apart, so that those of conjugate eigenvalues add up to a real form. */
function powerInParts(z: Fraction, exponent: Fraction): Fraction {
  const q = fractions.toRational(exponent);
  const parts = plainParts(z);
  if (!parts) return power(z, exponent);
  if (q?.denominator !== 2n) return exp(fractions.mul(logOfEigenvalue(z), exponent));
  const re = sqrt(fractions.halve(fractions.add(sqrt(fractions.dot(parts, parts)), parts[0])));
  const im = fractions.halve(fractions.quotient(parts[1], re));
  return rationalPower(fractions.add(re, fractions.mul(im, fractions.imaginaryUnit())), whole(q.numerator));
}
