import { NoSolutionError } from "@tcllib-ts/math-core";
import type { Ring } from "../../rings/ring.ts";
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
