import type { Ring } from "../../rings/ring.ts";
import { dot, subtractMultiple } from "../../rings/vectors.ts";
import type { Matrix } from "../shape.ts";

/** The coefficients of det(x·I − A) in O(n³) steps, for a field whose elements do not grow. A is overwritten. */
export function hessenbergCharpoly<T>(field: Ring<T>, A: Matrix<T>): T[] {
  for (let k = 1; k < A.length - 1; k++) clearColumn(field, A, k);
  // Entry k is the polynomial of the leading k×k block.
  const leading = [[field.one]];
  for (let k = 0; k < A.length; k++) {
    const next = [field.zero, ...leading[k]];
    let subdiagonal = field.one;
    for (let i = k; i >= 0; i--) {
      subtractMultiple(field, next, field.mul(subdiagonal, A[i][k]), leading[i]);
      if (i > 0) subdiagonal = field.mul(subdiagonal, A[i][i - 1]);
    }
    leading.push(next);
  }
  return leading[A.length];
}

/** Clears column k − 1 below row k by a similarity. */
function clearColumn<T>(field: Ring<T>, A: Matrix<T>, k: number): void {
  const found = A.findIndex((row, i) => i >= k && !field.isZero(row[k - 1]));
  if (found < 0) return;
  [A[k], A[found]] = [A[found], A[k]];
  for (const row of A) [row[k], row[found]] = [row[found], row[k]];
  const inverse = field.inv(A[k][k - 1]);
  const factors = A.slice(k + 1).map((row) => field.mul(row[k - 1], inverse));
  for (const [i, factor] of factors.entries()) subtractMultiple(field, A[k + 1 + i], factor, A[k], k - 1);
  for (const row of A) row[k] = field.add(row[k], dot(field, factors, row.slice(k + 1)));
}
