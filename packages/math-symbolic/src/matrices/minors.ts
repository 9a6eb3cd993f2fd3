// What takes no division, and so no gcd and no decision: sums of products of entries.
import type { Matrix, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { build, columnCount, range, transposed } from "@tcllib-ts/math-exact/generic";
import { tidied } from "../decisions/symmetric.ts";
import type { Fraction } from "../normal-form/atoms.ts";
import { spend } from "../normal-form/budget.ts";
import * as fractions from "../normal-form/fractions.ts";

/** What one minor costs besides its products. It stops a large dense matrix, whose minors are too many. */
const STEPS_PER_MINOR = 100;

export function dot(u: readonly Fraction[], v: readonly Fraction[]): Fraction {
  return tidied(fractions.dot(u, v));
}

export function product(A: ReadonlyMatrix<Fraction>, B: ReadonlyMatrix<Fraction>): Matrix<Fraction> {
  const columns = transposed(B);
  return build(A.length, columnCount(B), (i, j) => dot(A[i], columns[j]));
}

/**
 * A function that gives the minor of A in some rows and columns, and remembers the smaller ones. It goes depth first,
 * so that a minor past the limit of size is met early.
 */
function minorsOf(A: ReadonlyMatrix<Fraction>): (rows: number[], columns: number[]) => Fraction {
  const known = new Map<string, Fraction>();
  const minor = (rows: number[], columns: number[]): Fraction => {
    if (rows.length <= 1) return rows.length === 0 ? fractions.ONE : A[rows[0]][columns[0]];
    const key = `${rows} ${columns}`;
    if (!known.has(key)) known.set(key, expanded(rows, columns));
    return known.get(key) as Fraction;
  };
  const expanded = ([top, ...rest]: number[], columns: number[]): Fraction => {
    spend(STEPS_PER_MINOR);
    const isPresent = (i: number, j: number) => !fractions.isPlainZero(A[i][j]);
    if (columns.some((j) => !isPresent(top, j) && !rest.some((i) => isPresent(i, j)))) return fractions.ZERO;
    const places = range(columns.length).filter((k) => isPresent(top, columns[k]));
    return dot(
      places.map((k) => (k % 2 === 0 ? A[top][columns[k]] : fractions.neg(A[top][columns[k]]))),
      places.map((k) => minor(rest, columns.toSpliced(k, 1))),
    );
  };
  return minor;
}

export function determinant(A: ReadonlyMatrix<Fraction>): Fraction {
  return minorsOf(A)(range(A.length), range(A.length));
}

export function adjugate(A: ReadonlyMatrix<Fraction>): Matrix<Fraction> {
  const [minor, all] = [minorsOf(A), range(A.length)];
  return build(A.length, A.length, (i, j) => {
    const value = minor(all.toSpliced(j, 1), all.toSpliced(i, 1));
    return (i + j) % 2 === 0 ? value : fractions.neg(value);
  });
}
