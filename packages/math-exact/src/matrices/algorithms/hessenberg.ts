import { dot, subtractMultiple } from "../../rings/vectors.ts";
import type { Matrix } from "../shape.ts";
import type { Structure } from "./structure.ts";

/** The coefficients of det(x·I − A) in O(n³) steps, for a field whose elements do not grow. A is overwritten. */
export function hessenbergCharpoly<T>(structure: Structure<T>, A: Matrix<T>): T[] {
  const field = structure.ring;
  toHessenberg(structure, A);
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

/** Clears A below its subdiagonal by a similarity P⁻¹·A·P, in place. The rows of `basis` are multiplied by P too. */
export function toHessenberg<T>({ ring, choosePivot }: Structure<T>, A: Matrix<T>, basis: Matrix<T> = []): void {
  for (let k = 1; k < A.length - 1; k++) {
    const found = k + choosePivot(A.slice(k).map((row) => row[k - 1]));
    if (found < k) continue;
    [A[k], A[found]] = [A[found], A[k]];
    const rows = [...A, ...basis];
    for (const row of rows) [row[k], row[found]] = [row[found], row[k]];
    const inverse = ring.inv(A[k][k - 1]);
    const factors = A.slice(k + 1).map((row) => ring.mul(row[k - 1], inverse));
    for (const [i, factor] of factors.entries()) {
      A[k + 1 + i][k - 1] = ring.zero;
      subtractMultiple(ring, A[k + 1 + i], factor, A[k], k);
    }
    for (const row of rows) row[k] = ring.add(row[k], dot(ring, factors, row.slice(k + 1)));
  }
}
