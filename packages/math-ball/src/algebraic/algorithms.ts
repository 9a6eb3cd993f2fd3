import { SizeLimitError } from "@tcllib-ts/math-core";
import { type Algorithms, type Matrix, QQ, type Rational } from "@tcllib-ts/math-exact";
import {
  algorithmsOf,
  columnCount,
  expandByMinors,
  flatten,
  mapEntries,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import { determinant } from "../ball-matrices/factorization.ts";
import { product } from "../ball-matrices/product.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { COMFORTABLE, inCommonField, tryCommonField } from "./arithmetic.ts";
import type { FieldLimit } from "./compositum.ts";
import { eigenspaces } from "./eigenspaces.ts";
import { requireWorkingDegree } from "./from-root.ts";
import { toRational } from "./number-field.ts";
import { conjugate, divideByRoot, isRational } from "./operations.ts";
import { tallied, zerosOf } from "./spectrum.ts";
import { AlgebraicNumber } from "./value.ts";

const MOST_EXPANDED_ROWS = 6;

/** The next degree that is common, 24 for a matrix of order 4, gives polynomials that fill pages. */
const SCHUR_FIELD: FieldLimit = { degree: 16, bits: 2 ** 15 };

type Entries = Matrix<AlgebraicNumber>;

/** What QQbar adds to a field: eigenvalues, and the speed of QQ on rational matrices. */
export function algebraicAlgorithms(defaults: Algorithms<AlgebraicNumber>): Partial<Algorithms<AlgebraicNumber>> {
  const { ring } = defaults;
  const rationals = algorithmsOf(QQ);
  const lifted = (A: Matrix<Rational>) => mapEntries(A, (entry) => ring.from(entry));
  const charpoly = (A: Entries) => {
    const rational = rationalEntries(A);
    return rational ? rationals.charpoly(rational).map((coefficient) => ring.from(coefficient)) : defaults.charpoly(A);
  };
  const charpolyElements = (A: Entries) => {
    requireWorkingDegree(A.length);
    // If the entries have no field in common, better to learn it now than at the end of a long computation.
    const entries = inCommonField(flatten(A).map((entry) => entry.element));
    return charpoly(mapEntries(A, (_, i, j) => new AlgebraicNumber(entries[i * A.length + j]))).map(
      (coefficient) => coefficient.element,
    );
  };
  return {
    charpoly,
    product: (A, B) => {
      const [a, b] = [A, B].map(rationalEntries);
      return a && b ? lifted(rationals.product(a, b)) : defaults.product(A, B);
    },
    det: (A) => {
      const rational = rationalEntries(A);
      if (rational) return ring.from(rationals.det(rational));
      // An inverse has coefficients as many times longer as the degree of the number, so small orders do without.
      return A.length <= MOST_EXPANDED_ROWS ? expandByMinors(ring, inOneFieldIfSmall(A), true) : defaults.det(A);
    },
    rank: (A) => {
      const rational = rationalEntries(A);
      if (rational) return rationals.rank(rational);
      return hasFullRank(A) ? Math.min(A.length, columnCount(A)) : defaults.rank(A);
    },
    pivots: (A) => {
      const rational = rationalEntries(A);
      return rational ? rationals.pivots(rational) : defaults.pivots(A);
    },
    reduce: (A) => {
      const rational = rationalEntries(A);
      if (!rational) return defaults.reduce(A);
      const { rows, pivots } = rationals.reduce(rational);
      return { rows: lifted(rows), pivots, denominator: ring.one };
    },
    divideByRoot,
    triangularBasis: (A) => inSmallField(defaults.triangularBasis(A)),
    eigenvalues: (A) => {
      const isZeroWhere = (test: (i: number, j: number) => boolean) =>
        A.every((row, i) => row.every((entry, j) => !test(i, j) || ring.isZero(entry)));
      const isTriangular = isZeroWhere((i, j) => i > j) || isZeroWhere((i, j) => i < j);
      const zeros = isTriangular ? tallied(A.map((row, i) => row[i].element)) : zerosOf(charpolyElements(A));
      return zeros.map(({ value, multiplicity }) => ({ value: new AlgebraicNumber(value), multiplicity }));
    },
    eigenspaces: (A, known) => {
      const coefficients = charpolyElements(A);
      const zeros =
        known?.map(({ value, multiplicity }) => ({ value: value.element, multiplicity })) ?? zerosOf(coefficients);
      return eigenspaces(algorithmsOf(ring), A, coefficients, zeros);
    },
  };
}

/** Balls prove a full rank without the common field that elimination would need. */
/** Otherwise each set of columns would find a field of its own. Sums of square roots need none. */
function inOneFieldIfSmall(A: Entries): Entries {
  const entries = flatten(A);
  if (entries.every((entry) => entry.radicals)) return A;
  const embedded = tryCommonField(
    entries.map((entry) => entry.element),
    COMFORTABLE,
  );
  return embedded ? mapEntries(A, (_, i, j) => new AlgebraicNumber(embedded[i * A.length + j])) : A;
}

/** The basis in one field, since making it orthogonal mixes all its vectors and their conjugates. */
function inSmallField(basis: { value: AlgebraicNumber; vector: AlgebraicNumber[] }[]): typeof basis {
  const entries = basis.flatMap(({ vector }) => vector);
  if (entries.every((entry) => entry.radicals)) return basis;
  const all = [...entries, ...entries.map(conjugate)].map((entry) => entry.element);
  const embedded = tryCommonField(all, SCHUR_FIELD);
  if (!embedded) {
    throw new SizeLimitError(
      `an exact Schur form needs one field for all the eigenvectors, and its degree is past the limit of ${SCHUR_FIELD.degree}; ` +
        "use eigenvectors or jordanForm, or schur of matrices(ComplexBalls(128))",
    );
  }
  return basis.map(({ value }, k) => ({
    value,
    vector: embedded.slice(k * basis.length, (k + 1) * basis.length).map((entry) => new AlgebraicNumber(entry)),
  }));
}

function hasFullRank(A: Entries): boolean {
  const wide = A.length <= columnCount(A) ? A : transposed(A);
  return [128, 1024].some((bits) => {
    const boxes = enclosures(wide, bits);
    const gram = product(boxes, mapEntries(transposed(boxes), complex.conj), bits);
    return !complex.containsZero(determinant(gram, bits));
  });
}

function rationalEntries(A: Matrix<AlgebraicNumber>): Matrix<Rational> | undefined {
  const isAllRational = A.every((row) => row.every(isRational));
  return isAllRational ? mapEntries(A, (entry) => toRational(entry.element)) : undefined;
}

export function enclosures(A: Matrix<AlgebraicNumber>, bits: number): Matrix<Box> {
  return mapEntries(A, (entry) => entry.enclose(bits));
}
