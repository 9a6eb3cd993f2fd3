// Matrices of fractions. Each job is cleared of denominators and handed to the ring of the numerators.

import { flatten } from "../../lists.ts";
import type { Ring } from "../../rings/ring.ts";
import { asColumns, columnCount, type Matrix, mapEntries, type ReadonlyMatrix, transposed } from "../shape.ts";
import { eliminateFractionFree, leadingMinor } from "./bareiss.ts";
import { algorithmsOf } from "./defaults.ts";
import type { Elimination } from "./elimination.ts";
import { inLowestTerms } from "./solve.ts";
import type { Algorithms, OverDenominator } from "./table.ts";

/** A fraction of elements of type B. */
export interface Quotient<B> {
  readonly numerator: B;
  readonly denominator: B;
}

/** Numerators, with a denominator for each row or for each column. */
export interface OverDenominators<B> {
  readonly numerators: Matrix<B>;
  readonly denominators: B[];
}

/** The fractions, in lowest terms, of the numerators over a nonzero denominator. */
type Over<T, B> = (numerators: readonly B[], denominator: B) => T[];

/** The algorithms of a field of fractions, from those of the ring of its numerators. */
export function algorithmsOverNumerators<T extends Quotient<B>, B>(
  field: Ring<T>,
  whole: Algorithms<B>,
  over: Over<T, B>,
): Partial<Algorithms<T>> {
  const { ring } = whole;
  const ratio = (numerator: B, denominator: B) => over([numerator], denominator)[0];
  const productOf = (factors: readonly B[]) => factors.reduce((product, factor) => ring.mul(product, factor), ring.one);
  const timesColumns = (A: Matrix<B>, factors: B[]) => mapEntries(A, (entry, _, j) => ring.mul(entry, factors[j]));
  const multilinear = (A: Matrix<T>, form: (A: Matrix<B>) => B) => {
    const { numerators, denominators } = clearRows(ring, A);
    return ratio(form(numerators), productOf(denominators));
  };
  /** The monic polynomial for A from that for d·A, whose roots are d times as large. */
  const rescaled = (A: Matrix<T>, polynomialOf: (A: Matrix<B>) => readonly B[]) => {
    const { numerators, denominator } = clearAll(ring, A);
    return polynomialOf(numerators).map((coefficient, k, all) =>
      ratio(coefficient, ring.pow(denominator, all.length - 1 - k)),
    );
  };
  return {
    permanentLimit: whole.permanentLimit,
    product: (A, C) => {
      const [left, right] = [clearRows(ring, A), clearColumns(ring, C)];
      return mapEntries(whole.product(left.numerators, right.numerators), (entry, i, j) =>
        ratio(entry, ring.mul(left.denominators[i], right.denominators[j])),
      );
    },
    det: (A) => multilinear(A, whole.det),
    permanent: (A) => multilinear(A, whole.permanent),
    charpoly: (A) => rescaled(A, whole.charpoly),
    minpoly: (A) => rescaled(A, whole.minpoly),
    rank: (A) => whole.rank(clearRows(ring, A).numerators),
    pivots: (A) => whole.pivots(clearRows(ring, A).numerators),
    reduce: (A) => {
      const { rows, pivots, denominator } = whole.reduce(clearRows(ring, A).numerators);
      return {
        rows: allOver(over, inLowestTerms(ring, { numerators: rows, denominator })),
        pivots,
        denominator: field.one,
      };
    },
    scaledInverse: (A) => {
      const cleared = clearRows(ring, A);
      const inverse = whole.scaledInverse(cleared.numerators);
      if (!inverse) return undefined;
      const { numerators, denominator } = inLowestTerms(ring, inverse);
      return {
        numerators: allOver(over, { numerators: timesColumns(numerators, cleared.denominators), denominator }),
        denominator: field.one,
      };
    },
    adjugate: (A) => {
      const { numerators, denominators } = clearRows(ring, A);
      return allOver(over, {
        numerators: timesColumns(whole.adjugate(numerators), denominators),
        denominator: productOf(denominators),
      });
    },
    eliminate: (A) => eliminateOverNumerators(field, ring, over, A),
    // Substitution would take a gcd at every step, and cost more than solving afresh.
    solveEliminated: (A, _, C) => algorithmsOf(field).solve(A, C),
  };
}

/** Gauss's entries are quotients of Bareiss's, which take no gcd on the way. */
function eliminateOverNumerators<T extends Quotient<B>, B>(
  field: Ring<T>,
  ring: Ring<B>,
  over: Over<T, B>,
  A: Matrix<T>,
): Elimination<T> {
  const { numerators, denominators } = clearRows(ring, A);
  const elimination = eliminateFractionFree(ring, numerators);
  const { pivots, permutation } = elimination;
  const scales = permutation.map((i) => denominators[i]);
  const minor = (count: number) => leadingMinor(ring, elimination, count);
  const packed = elimination.packed.map((row, i) => {
    const start = pivots[i] ?? row.length;
    const upper = i < pivots.length ? over(row.slice(start), ring.mul(minor(i), scales[i])) : [];
    const entries = new Array<T>(start).fill(field.zero).concat(upper);
    for (const [k, j] of pivots.slice(0, i).entries()) {
      [entries[j]] = over([ring.mul(row[j], scales[k])], ring.mul(minor(k + 1), scales[i]));
    }
    return entries;
  });
  return { packed, pivots, permutation };
}

function allOver<T, B>(over: Over<T, B>, { numerators, denominator }: OverDenominator<Matrix<B>, B>): Matrix<T> {
  const entries = over(flatten(numerators), denominator);
  const width = columnCount(numerators);
  return numerators.map((_, i) => entries.slice(i * width, (i + 1) * width));
}

export function clearAll<B>(ring: Ring<B>, A: ReadonlyMatrix<Quotient<B>>): OverDenominator<Matrix<B>, B> {
  const denominator = leastDenominator(ring, flatten(A));
  return { numerators: A.map((row) => scaleUp(ring, row, denominator)), denominator };
}

export function clearRows<B>(ring: Ring<B>, A: ReadonlyMatrix<Quotient<B>>): OverDenominators<B> {
  const denominators = A.map((row) => leastDenominator(ring, row));
  return { numerators: A.map((row, i) => scaleUp(ring, row, denominators[i])), denominators };
}

export function clearColumns<B>(ring: Ring<B>, A: ReadonlyMatrix<Quotient<B>>): OverDenominators<B> {
  const { numerators, denominators } = clearRows(ring, transposed(A));
  return { numerators: asColumns(numerators, A.length), denominators };
}

function leastDenominator<B>(ring: Ring<B>, entries: readonly Quotient<B>[]): B {
  let common = ring.one;
  for (const { denominator } of entries) {
    if (!ring.equals(denominator, common))
      common = ring.mul(common, ring.div(denominator, ring.gcd(common, denominator)));
  }
  return common;
}

function scaleUp<B>(ring: Ring<B>, entries: readonly Quotient<B>[], common: B): B[] {
  return entries.map(({ numerator, denominator }) =>
    ring.equals(denominator, common) ? numerator : ring.mul(numerator, ring.div(common, denominator)),
  );
}
