import { allocate, type Block, fill } from "./block.ts";
import { largestAt } from "./vectors.ts";
import { kernel, scoped } from "./workspace.ts";

export function largestEntry(A: Block): number {
  let largest = 0;
  for (let j = 0; j < A.columns; j++) largest = Math.max(largest, kernel.largestMagnitude(A.rows, A.at(0, j), A.down));
  return largest;
}

/** The largest sum of magnitudes in a column. */
export function oneNorm(A: Block): number {
  let largest = 0;
  for (let j = 0; j < A.columns; j++) largest = Math.max(largest, kernel.sumOfMagnitudes(A.rows, A.at(0, j), A.down));
  return largest;
}

export function isFiniteBlock(A: Block): boolean {
  // A sum that is not finite may only have overflowed; NaN shows in the sum alone.
  const norm = oneNorm(A);
  return norm < Infinity || (norm === Infinity && largestEntry(A) < Infinity);
}

/** Replaces X by its image under a square matrix, or under the transpose. */
export type Operator = (X: Block, transposed: boolean) => void;

/** A lower bound on the 1-norm of an operator, and nearly always close to it: Hager's method with Higham's guards. */
export function estimateOneNorm(n: number, apply: Operator, unit = 1): number {
  return scoped(() => {
    const x = fill(allocate(n), unit / n);
    let estimate = 0;
    for (let round = 0, column = -1; round < 5; round++) {
      apply(x, false);
      const norm = oneNorm(x);
      if (!Number.isFinite(norm)) return Infinity;
      if (norm <= estimate) break;
      estimate = norm;
      for (let i = 0; i < n; i++) x.set(i, 0, x.get(i) < 0 ? -unit : unit);
      apply(x, true);
      const steepest = largestAt(x);
      if (steepest === column) break;
      column = steepest;
      fill(x, 0).set(column, 0, unit);
    }
    for (let i = 0; i < n; i++) x.set(i, 0, (i % 2 ? -unit : unit) * (1 + i / Math.max(1, n - 1)));
    apply(x, false);
    const alternating = (2 * oneNorm(x)) / (3 * n);
    return Number.isNaN(alternating) ? Infinity : Math.max(estimate, alternating);
  });
}

/** Estimates 1/(‖A‖·‖A⁻¹‖) in the 1-norm from ‖A‖ and a solver. */
export function reciprocalCondition(n: number, norm: number, solve: Operator): number {
  if (n === 0) return 1;
  // The inverse of a tiny matrix would overflow on right-hand sides of size 1.
  const unit = Math.min(norm, 1);
  return norm === 0 ? 0 : Math.min(1, unit / norm / estimateOneNorm(n, solve, unit));
}
