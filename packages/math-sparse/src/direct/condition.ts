// How near a factored matrix is to a singular one. Condition numbers here are in the norm of the largest row sum.
import { EPSILON, exponentOf, hypot, largestOf, lengthOf } from "@tcllib-ts/math-linearalgebra/internal";
import { randomNumbers, randomVector } from "../storage/arrays.ts";
import { type AnySparse, magnitudesOf, withValues } from "../storage/matrix.ts";
import { infinityNorm } from "../storage/norms.ts";
import { image } from "../storage/products.ts";
import { residualOf } from "./residual.ts";
import type { Scaling } from "./scaling.ts";

/** Replaces x by A⁻¹·x, or by A⁻ᴴ·x. */
export type Solver = (x: Float64Array, adjoint: boolean) => void;

/** Above this, a rough estimate settles that a matrix is far from singular. */
export const CLEARLY_REGULAR = 1e-8;
const MOST_ROUNDS = 5;

/** The magnitudes of the n entries of a real or complex vector. */
function sizesOf(x: Float64Array, n: number): Float64Array {
  const sizes = new Float64Array(n);
  for (let i = 0; i < n; i++) sizes[i] = x.length > n ? hypot(x[i], x[n + i]) : Math.abs(x[i]);
  return sizes;
}

function sumOf(sizes: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < sizes.length; i++) sum += sizes[i];
  return sum;
}

/**
 * A lower bound on the largest row sum of the inverse, by Hager's method. It starts from a random vector, since the
 * usual constant one misses much in a symmetric structure.
 */
export function inverseNorm(n: number, isComplex: boolean, solve: Solver): number {
  const x = randomVector(isComplex ? 2 * n : n);
  let estimate = 0;
  for (let round = 0, row = -1; round < MOST_ROUNDS; round++) {
    solve(x, true);
    const sizes = sizesOf(x, n);
    if (round > 0) estimate = Math.max(estimate, sumOf(sizes));
    for (let i = 0; i < n; i++) {
      x[i] = sizes[i] === 0 ? 1 : x[i] / sizes[i];
      if (isComplex && sizes[i] > 0) x[n + i] /= sizes[i];
    }
    solve(x, false);
    const sums = sizesOf(x, n);
    const largest = largestOf(sums);
    if (!(largest < Infinity && estimate < Infinity)) return Infinity;
    const steepest = sums.indexOf(largest);
    const isStuck = steepest === row || largest <= 1.01 * estimate;
    estimate = Math.max(estimate, largest);
    if (isStuck) break;
    row = steepest;
    x.fill(0)[row] = 1;
  }
  return estimate;
}

/**
 * Whether refinement with these factors converges. The rounding errors of a factorization can make a singular matrix
 * look merely ill-conditioned, but they cannot make refinement shrink its null vector.
 */
function refinementConverges(A: AnySparse, solve: Solver): boolean {
  const zero = new Float64Array(A.imaginary ? 2 * A.rows : A.rows);
  const z = randomVector(zero.length);
  solve(z, false);
  for (let step = 0; step < 3; step++) {
    const size = largestOf(z);
    for (let i = 0; i < z.length; i++) z[i] /= size;
    const { residual } = residualOf(A, z, zero);
    solve(residual, false);
    for (let i = 0; i < z.length; i++) z[i] += residual[i];
    if (largestOf(z) < 1e-6) return true;
  }
  return largestOf(z) < 0.5;
}

/** 1 over the condition number. Unless `isCareful`, that of a clearly regular matrix is rough, and tends to be too small. */
export function reciprocalCondition(A: AnySparse, solve: Solver, isCareful = false): number {
  if (A.rows === 0) return 1;
  const norm = infinityNorm(A);
  if (!isCareful) {
    // The image of a random vector is about as long as the inverse is large, and hardly ever far shorter.
    const x = randomVector(A.imaginary ? 2 * A.rows : A.rows);
    solve(x, false);
    const rough = Math.min(1, 1 / norm / (4 * lengthOf(x)));
    if (rough > CLEARLY_REGULAR) return rough;
  }
  const rcond = Math.min(1, 1 / norm / inverseNorm(A.rows, Boolean(A.imaginary), solve));
  return rcond < EPSILON || refinementConverges(A, solve) ? rcond : EPSILON / 2;
}

/**
 * A further scaling that nearly minimizes the condition number, if it can be found. By Bauer's theorem, the columns
 * should be scaled by the dominant eigenvector of |A⁻¹|·|A|, which is approached here with random signs.
 */
export function bestScaling(A: AnySparse, solve: Solver): Scaling | undefined {
  const n = A.rows;
  const magnitudes = withValues(A, magnitudesOf(A));
  const random = randomNumbers();
  const units = new Float64Array(n).fill(1);
  for (let round = 0; round < 3; round++) {
    const weights = image(magnitudes, units);
    for (let sample = 0; sample < 3; sample++) {
      const x = randomVector(A.imaginary ? 2 * n : n, random);
      for (let i = 0; i < x.length; i++) x[i] *= weights[i % n];
      solve(x, false);
      const sizes = sizesOf(x, n);
      for (let i = 0; i < n; i++) units[i] += sizes[i];
    }
    if (!(largestOf(units) < 1e250)) return undefined;
  }
  return {
    rows: Int32Array.from(image(magnitudes, units), (sum) => -exponentOf(sum)),
    columns: Int32Array.from(units, exponentOf),
  };
}
