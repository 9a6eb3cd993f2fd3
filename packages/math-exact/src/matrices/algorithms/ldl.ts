import { NoSolutionError, ShapeError } from "@tcllib-ts/math-core";
import type { Arithmetic, Ring } from "../../rings/ring.ts";
import { conjugated } from "../../rings/vectors.ts";
import { identityMatrix, type Matrix } from "../shape.ts";
import type { Elimination } from "./elimination.ts";

/**
 * Reads L and D off the elimination of a symmetric matrix. They exist exactly when each pivot stood on the diagonal
 * of A: a zero there then has a zero row and column, which the elimination passes over.
 */
export function factorSymmetric<T>(
  field: Ring<T>,
  { packed, pivots, permutation }: Elimination<T>,
): { L: Matrix<T>; diagonal: T[] } {
  const L = identityMatrix(field, packed.length);
  const diagonal = packed.map(() => field.zero);
  for (const [k, column] of pivots.entries()) {
    if (permutation[k] !== column) {
      throw new NoSolutionError(`the matrix has no LDL decomposition without row exchanges: pivot ${column} is zero`);
    }
    diagonal[column] = packed[k][column];
    for (let i = k + 1; i < packed.length; i++) L[permutation[i]][column] = packed[i][column];
  }
  return { L, diagonal };
}

export function requireHermitian<T>(ring: Arithmetic<T, never>, A: Matrix<T>): Matrix<T> {
  for (const [i, row] of A.entries()) {
    const j = row.findIndex((entry, k) => !ring.equals(entry, conjugated(ring, A[k][i])));
    if (j >= 0) throw new ShapeError(`the matrix must be symmetric, but A[${i}][${j}] does not mirror A[${j}][${i}]`);
  }
  return A;
}
