import { indices } from "./block.ts";
import { copyOf, type Dense, fill } from "./complex/block.ts";
import { reduceColumn } from "./complex/qr.ts";
import { solveUpper } from "./complex/triangular.ts";
import { length, swap } from "./complex/vectors.ts";
import { oneNorm } from "./norms.ts";
import { swapEntries } from "./vectors.ts";
import { scoped } from "./workspace.ts";

export interface Rules {
  /** The column with the highest priority is tried first. `left` is the length of what remains of it. */
  priority(column: number, left: number): number;
  /**
   * The most that may remain of a dependent column. `weight` is the sum of its coefficients in the columns taken so
   * far, by which it inherits their errors.
   */
  limit(column: number, weight: number): number;
}

/**
 * Householder's QR, in which what remains of a dependent column becomes exactly zero. Column j of Q·R is column
 * `order[j]` of A. The independent columns come first, and each has a tau.
 */
export function factorStaircase(A: Dense, { priority, limit }: Rules): { taus: Float64Array; order: number[] } {
  const order = indices(A.columns);
  const taus: number[] = [];
  for (let k = 0; k < Math.min(A.rows, A.columns); k++) {
    const candidates = order
      .map((column, j) => {
        const left = j < k ? 0 : length(A.column(j, k));
        return { j, left, rank: priority(column, left) };
      })
      .filter(({ left }) => left > 0);
    const pivot = candidates
      .sort((a, b) => b.rank - a.rank)
      .find(({ j, left }) => {
        const weight = scoped(() => {
          const coefficients = copyOf(A.column(j, 0, k));
          solveUpper(A.part(0, 0, k, k), coefficients);
          return oneNorm(coefficients);
        });
        if (left > limit(order[j], weight)) return true;
        fill(A.column(j, k), 0);
        return false;
      });
    if (!pivot) break;
    swap(A.column(k), A.column(pivot.j));
    swapEntries(order, k, pivot.j);
    taus.push(reduceColumn(A, k));
  }
  return { taus: Float64Array.from(taus), order };
}
