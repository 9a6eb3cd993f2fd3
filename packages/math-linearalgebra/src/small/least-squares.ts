import { routines } from "../dense/routines.ts";
import { cells, compute } from "../dense/workspace.ts";
import type { AnyMatrix, AnyVector } from "../types.ts";
import { isGraded } from "./guards.ts";
import { listAt, load, readSmall } from "./lists.ts";

/** Below this condition number, neither the rank nor the weights of the rows call for a closer look. */
const MODEST_CONDITION = 1e4;

/**
 * Overwrites column n of a triangle R with the solution x, and returns a bound on the condition number: substitution
 * on a vector of ones, at `work`, with every term made to add.
 */
function substitute(r: number, along: number, n: number, work: number): number {
  const entries = cells;
  const x = r + n * along;
  let largest = 0;
  let bound = 0;
  for (let i = n - 1; i >= 0; i--) {
    let sum = entries[x + i];
    let growth = 1;
    for (let j = i + 1; j < n; j++) {
      const entry = entries[r + i + j * along];
      sum -= entry * entries[x + j];
      growth += Math.abs(entry) * entries[work + j];
      largest = Math.max(largest, Math.abs(entry));
    }
    const pivot = entries[r + i + i * along];
    entries[x + i] = sum / pivot;
    entries[work + i] = growth / Math.abs(pivot);
    largest = Math.max(largest, Math.abs(pivot));
    bound = Math.max(bound, entries[work + i]);
  }
  return largest * bound;
}

/** For a tall matrix and a vector with as many rows, which is reflected as one more column. */
export function smallLeastSquares(matrix: AnyMatrix, vector: AnyVector): number[] | undefined {
  const A = readSmall(matrix);
  const b = A && A.rows > A.columns && !isGraded(A) && readSmall([vector]);
  if (!b) return undefined;
  return compute("leastSquares", () => {
    const { rows: m, columns: n } = A;
    const a = load(A, m + n + 1);
    const x = a + m * n;
    for (let i = 0; i < m; i++) cells[x + i] = b.entries[i];
    routines().factorQR(m, n + 1, a, m, x + m);
    return substitute(a, m, n, x + m) <= MODEST_CONDITION ? listAt(x, n) : undefined;
  });
}
