// Elimination that takes the simplest pivot. That keeps the entries small, and assumes the least about the symbols.
import type { Matrix, ReadonlyMatrix, Reduction } from "@tcllib-ts/math-exact";
import { columnCount, copied, range } from "@tcllib-ts/math-exact/generic";
import { decideZero, mayVanishOnRegion } from "../decisions/zero.ts";
import { isInvertible } from "../functions/checked.ts";
import { type Fraction, symbolsOf } from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";
import { polynomial } from "../normal-form/relations.ts";

/** An echelon form whose rows lead with one. */
export interface Echelon {
  readonly rows: Matrix<Fraction>;
  readonly pivots: number[];
  /** The row of the matrix that each came from. */
  readonly origins: number[];
}

/** The index of the simplest value that is proven nonzero, or −1 if all are proven zero. */
export function simplestNonzero(values: readonly Fraction[]): number {
  const cost = (x: Fraction) => symbolsOf(polynomial(x.numerator)).length * 4 + fractions.termCount(x);
  const candidates = values
    .flatMap((value, k) => (fractions.isPlainZero(value) ? [] : [{ value, k, cost: cost(value) }]))
    .sort((a, b) => a.cost - b.cost);
  const doubtful: Fraction[] = [];
  for (const { value, k } of candidates) {
    const verdict = decideZero(value);
    if (verdict === false && !mayVanishOnRegion(value)) return k;
    if (!verdict) doubtful.push(value);
  }
  // This throws, with the reason.
  doubtful.forEach(isInvertible);
  return -1;
}

function subtractMultiple(target: Fraction[], source: readonly Fraction[], column: number): void {
  const factor = fractions.neg(target[column]);
  if (fractions.isPlainZero(factor)) return;
  target[column] = fractions.ZERO;
  for (let j = column + 1; j < target.length; j++)
    target[j] = fractions.add(target[j], fractions.mul(factor, source[j]));
}

export function echelon(A: ReadonlyMatrix<Fraction>): Echelon {
  const [open, indices] = [copied(A), range(A.length)];
  const result: Echelon = { rows: [], pivots: [], origins: [] };
  for (let column = 0; column < columnCount(A); column++) {
    const k = simplestNonzero(open.map((row) => row[column]));
    if (k < 0) continue;
    const [source] = open.splice(k, 1);
    const row = source.map((entry, j) => {
      if (j <= column) return j < column ? fractions.ZERO : fractions.ONE;
      return fractions.isPlainZero(entry) ? entry : fractions.quotient(entry, source[column]);
    });
    for (const target of open) subtractMultiple(target, row, column);
    result.rows.push(row);
    result.pivots.push(column);
    result.origins.push(...indices.splice(k, 1));
  }
  return result;
}

export function reduce(A: ReadonlyMatrix<Fraction>): Reduction<Fraction> {
  const { rows, pivots } = echelon(A);
  for (let k = pivots.length - 1; k > 0; k--) {
    for (const target of rows.slice(0, k)) subtractMultiple(target, rows[k], pivots[k]);
  }
  return { rows, pivots, denominator: fractions.ONE };
}

/** A nonzero minor of the greatest order, up to its sign. Pivots are taken from anywhere, so it is a simple one. */
export function simpleMinor(A: ReadonlyMatrix<Fraction>): Fraction {
  const k = simplestNonzero(A.flat());
  if (k < 0) return fractions.ONE;
  const [i, j] = [Math.floor(k / columnCount(A)), k % columnCount(A)];
  const rest = A.toSpliced(i, 1).map((row) => {
    const factor = fractions.quotient(row[j], A[i][j]);
    return row.map((entry, own) => fractions.sub(entry, fractions.mul(factor, A[i][own]))).toSpliced(j, 1);
  });
  return fractions.mul(A[i][j], simpleMinor(rest));
}

/** A solution of the system whose right side is the last column, if there is one. */
export function solveAugmented(A: ReadonlyMatrix<Fraction>): Fraction[] | undefined {
  const { rows, pivots } = reduce(A);
  const last = columnCount(A) - 1;
  if (pivots.includes(last)) return undefined;
  return range(last).map((j) => rows[pivots.indexOf(j)]?.[last] ?? fractions.ZERO);
}
