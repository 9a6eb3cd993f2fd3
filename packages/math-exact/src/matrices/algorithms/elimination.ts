import type { Ring } from "../../rings/ring.ts";
import { subtractMultiple } from "../../rings/vectors.ts";
import { build, columnCount, type Matrix, type ReadonlyMatrix, range } from "../shape.ts";

/** Rows of A, permuted and brought to echelon form. Below each pivot stands what was eliminated there. */
export interface Elimination<T> {
  readonly packed: Matrix<T>;
  /** The column of each row's first nonzero entry. */
  readonly pivots: number[];
  /** Row i came from row `permutation[i]`. */
  readonly permutation: number[];
}

/** The reduced row echelon form is `rows`/`denominator`, followed by rows of zeros. */
export interface Reduction<T> {
  readonly rows: Matrix<T>;
  readonly denominator: T;
  readonly pivots: number[];
}

/** Walks the pivots of A, exchanging rows only to avoid a zero, and has `clearBelow` eliminate under each. */
export function walkPivots<T>(
  ring: Ring<T>,
  A: Matrix<T>,
  clearBelow: (row: number, column: number) => void,
): Elimination<T> {
  const permutation = range(A.length);
  const pivots: number[] = [];
  for (let column = 0; column < columnCount(A); column++) {
    const row = pivots.length;
    const found = A.findIndex((entries, i) => i >= row && !ring.isZero(entries[column]));
    if (found < 0) continue;
    [A[row], A[found]] = [A[found], A[row]];
    [permutation[row], permutation[found]] = [permutation[found], permutation[row]];
    clearBelow(row, column);
    pivots.push(column);
  }
  return { packed: A, pivots, permutation };
}

/** Gaussian elimination over a field, in place. The multipliers are kept below the pivots. */
export function eliminate<T>(field: Ring<T>, A: Matrix<T>): Elimination<T> {
  return walkPivots(field, A, (row, column) => {
    const inverse = field.inv(A[row][column]);
    for (const target of A.slice(row + 1)) {
      target[column] = field.mul(target[column], inverse);
      subtractMultiple(field, target, target[column], A[row], column + 1);
    }
  });
}

/** The echelon form, without what is kept below the pivots. */
export function upperFactor<T>(ring: Ring<T>, { packed, pivots }: Elimination<T>): Matrix<T> {
  return packed.map((row, i) => row.map((entry, j) => (i < pivots.length && j >= pivots[i] ? entry : ring.zero)));
}

/** The square matrix of what is kept below the pivots, with ones on its diagonal. */
export function lowerFactor<T>(ring: Ring<T>, { packed, pivots }: Elimination<T>): Matrix<T> {
  return build(packed.length, packed.length, (i, k) => {
    if (i === k) return ring.one;
    return k < i && k < pivots.length ? packed[i][pivots[k]] : ring.zero;
  });
}

/** The nonzero rows of the echelon form over a field, each scaled to lead with one. */
export function monicRows<T>(field: Ring<T>, elimination: Elimination<T>): Matrix<T> {
  const U = upperFactor(field, elimination);
  return elimination.pivots.map((column, i) => {
    const inverse = field.inv(U[i][column]);
    return U[i].map((entry) => field.mul(entry, inverse));
  });
}

/** Finishes Gauss–Jordan elimination over a field. */
export function reduceEliminated<T>(field: Ring<T>, elimination: Elimination<T>): Reduction<T> {
  const { pivots } = elimination;
  const rows = monicRows(field, elimination);
  for (let k = pivots.length - 1; k > 0; k--) {
    for (let i = 0; i < k; i++) subtractMultiple(field, rows[i], rows[i][pivots[k]], rows[k], pivots[k]);
  }
  return { rows, denominator: field.one, pivots };
}

export function isOddPermutation(permutation: readonly number[]): boolean {
  const seen = new Uint8Array(permutation.length);
  let cycles = 0;
  for (let start = 0; start < permutation.length; start++) {
    if (!seen[start]) cycles++;
    for (let i = start; !seen[i]; i = permutation[i]) seen[i] = 1;
  }
  return (permutation.length - cycles) % 2 === 1;
}

/** The determinant of a square matrix from its Gaussian elimination. */
export function eliminatedDeterminant<T>(field: Ring<T>, { packed, pivots, permutation }: Elimination<T>): T {
  if (pivots.length < packed.length) return field.zero;
  const product = packed.reduce((value, row, i) => field.mul(value, row[i]), field.one);
  return isOddPermutation(permutation) ? field.neg(product) : product;
}

/** From the reduction of [A | B], the solution whose free unknowns are zero, times the denominator. */
export function basicSolution<T>(
  ring: Ring<T>,
  { rows, pivots }: Reduction<T>,
  unknowns: number,
  B: ReadonlyMatrix<T>,
): Matrix<T> | undefined {
  if (pivots.some((column) => column >= unknowns)) return undefined;
  const X = build(unknowns, columnCount(B), () => ring.zero);
  for (const [i, column] of pivots.entries()) X[column] = rows[i].slice(unknowns);
  return X;
}
