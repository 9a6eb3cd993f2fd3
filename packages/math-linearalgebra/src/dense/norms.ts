import { hypot } from "../floats.ts";
import { phase, timesReal } from "../scalars.ts";
import type { Block } from "./block.ts";
import { allocateLike, type Dense, entryAt, fill, isComplex, magnitudes, planesOf, setEntry } from "./complex/block.ts";
import { largestAt } from "./complex/vectors.ts";
import { kernel, scoped } from "./workspace.ts";

/** The largest magnitude of an entry; of a complex block, that of a real or an imaginary part. */
export function largestEntry(A: Dense): number {
  if (isComplex(A)) return Math.max(largestEntry(A.re), largestEntry(A.im));
  if (A.down === 1 && A.along === A.rows) return kernel.largestMagnitude(A.rows * A.columns, A.start, 1);
  let largest = 0;
  for (let j = 0; j < A.columns; j++) largest = Math.max(largest, kernel.largestMagnitude(A.rows, A.at(0, j), A.down));
  return largest;
}

/** The largest sum of magnitudes in a column. */
export function oneNorm(A: Dense): number {
  if (isComplex(A)) return scoped(() => oneNorm(magnitudes(A)));
  let largest = 0;
  for (let j = 0; j < A.columns; j++) largest = Math.max(largest, kernel.sumOfMagnitudes(A.rows, A.at(0, j), A.down));
  return largest;
}

/**
 * {@link oneNorm}, or for a complex block a bound below it, within a factor of √2, that takes no root of each entry.
 */
export function roughNorm(A: Dense): number {
  if (!isComplex(A)) return oneNorm(A);
  const sumOf = (plane: Block, j: number) => kernel.sumOfMagnitudes(plane.rows, plane.at(0, j), plane.down);
  let largest = 0;
  for (let j = 0; j < A.columns; j++) largest = Math.max(largest, hypot(sumOf(A.re, j), sumOf(A.im, j)));
  return largest;
}

export function isFiniteBlock(A: Dense): boolean {
  if (isComplex(A)) return planesOf(A).every(isFiniteBlock);
  // A sum that is not finite may only have overflowed; NaN shows in the sum alone.
  const norm = oneNorm(A);
  return norm < Infinity || (norm === Infinity && largestEntry(A) < Infinity);
}

/** Replaces X by its image under a square matrix, or under its adjoint. */
export type Operator = (X: Dense, adjoint: boolean) => void;

/** Gives each entry the modulus `unit`, and keeps its direction. */
function toSigns(x: Dense, unit: number): void {
  if (isComplex(x)) for (let i = 0; i < x.rows; i++) setEntry(x, i, 0, timesReal(phase(entryAt(x, i)), unit));
  else for (let i = 0; i < x.rows; i++) x.set(i, 0, x.get(i) < 0 ? -unit : unit);
}

/**
 * A lower bound on the 1-norm of an operator, and nearly always close to it: Hager's method with Higham's guards.
 * The operator has the order and the kind of the model.
 */
export function estimateOneNorm(model: Dense, apply: Operator, unit = 1): number {
  const n = model.columns;
  return scoped(() => {
    const x = fill(allocateLike(model, n), unit / n);
    let estimate = 0;
    for (let round = 0, column = -1; round < 5; round++) {
      apply(x, false);
      const norm = oneNorm(x);
      if (!Number.isFinite(norm)) return Infinity;
      if (norm <= estimate) break;
      estimate = norm;
      toSigns(x, unit);
      apply(x, true);
      const steepest = largestAt(x);
      if (steepest === column) break;
      column = steepest;
      setEntry(fill(x, 0), column, 0, unit);
    }
    for (let i = 0; i < n; i++) setEntry(x, i, 0, (i % 2 ? -unit : unit) * (1 + i / Math.max(1, n - 1)));
    apply(x, false);
    const alternating = (2 * oneNorm(x)) / (3 * n);
    return Number.isNaN(alternating) ? Infinity : Math.max(estimate, alternating);
  });
}

/** Estimates 1/(‖A‖·‖A⁻¹‖) in the 1-norm from ‖A‖ and a solver. */
export function reciprocalCondition(model: Dense, norm: number, solve: Operator): number {
  if (model.columns === 0) return 1;
  // The inverse of a tiny matrix would overflow on right-hand sides of size 1.
  const unit = Math.min(norm, 1);
  return norm === 0 ? 0 : Math.min(1, unit / norm / estimateOneNorm(model, solve, unit));
}
