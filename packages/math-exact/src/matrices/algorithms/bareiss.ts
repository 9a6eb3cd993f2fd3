import type { Ring } from "../../rings/ring.ts";
import { subtractMultiple } from "../../rings/vectors.ts";
import { columnCount, type Matrix, otherIndices } from "../shape.ts";
import { type Elimination, isOddPermutation, type Reduction, walkPivots } from "./elimination.ts";

/** Bareiss's elimination without fractions, in place. Every entry that it leaves is a minor of A. */
export function eliminateFractionFree<T>(domain: Ring<T>, A: Matrix<T>): Elimination<T> {
  let previous = domain.one;
  return walkPivots(domain, A, (row, column) => {
    const source = A[row];
    const pivot = source[column];
    for (const target of A.slice(row + 1)) {
      for (let j = column + 1; j < target.length; j++) {
        const minor = domain.sub(domain.mul(pivot, target[j]), domain.mul(target[column], source[j]));
        target[j] = row === 0 ? minor : domain.div(minor, previous);
      }
    }
    previous = pivot;
  });
}

/** The first `count` pivots end in the minor of their rows and columns. */
export function leadingMinor<T>(domain: Ring<T>, { packed, pivots }: Elimination<T>, count = pivots.length): T {
  return count === 0 ? domain.one : packed[count - 1][pivots[count - 1]];
}

export function fractionFreeDeterminant<T>(domain: Ring<T>, elimination: Elimination<T>): T {
  if (elimination.pivots.length < elimination.packed.length) return domain.zero;
  const minor = leadingMinor(domain, elimination);
  return isOddPermutation(elimination.permutation) ? domain.neg(minor) : minor;
}

/** The reduced form over the last pivot. By Cramer's rule, each division of the back substitution is exact. */
export function reduceFractionFree<T>(domain: Ring<T>, elimination: Elimination<T>): Reduction<T> {
  const { packed, pivots } = elimination;
  const denominator = leadingMinor(domain, elimination);
  const free = otherIndices(columnCount(packed), pivots);
  const solved: Matrix<T> = [];
  for (let i = pivots.length - 1; i >= 0; i--) {
    const row = free.map((j) => (j > pivots[i] ? domain.mul(packed[i][j], denominator) : domain.zero));
    for (let k = i + 1; k < pivots.length; k++) subtractMultiple(domain, row, packed[i][pivots[k]], solved[k]);
    solved[i] = row.map((entry) => domain.div(entry, packed[i][pivots[i]]));
  }
  return assembleReduction(domain, pivots, free, solved, denominator);
}

/** A reduction from its entries in the columns without a pivot. */
export function assembleReduction<T>(
  ring: { zero: T },
  pivots: number[],
  free: readonly number[],
  solved: Matrix<T>,
  denominator: T,
): Reduction<T> {
  const rows = pivots.map((column, i) => {
    const row = new Array<T>(pivots.length + free.length).fill(ring.zero);
    row[column] = denominator;
    for (let k = 0; k < free.length; k++) row[free[k]] = solved[i][k];
    return row;
  });
  return { rows, denominator, pivots };
}
