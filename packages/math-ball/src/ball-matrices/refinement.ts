// Solving A·X = B with a preconditioner R: improve a guess in floating point, then prove how far off it is.
// The radii that result follow the condition of the problem; they do not grow with each step of an elimination.
import { columnCount, type Matrix, mapEntries, type ReadonlyMatrix, transposed } from "@tcllib-ts/math-exact/generic";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { boundProduct } from "./bound-product.ts";
import type { Preconditioner } from "./preconditioner.ts";
import type { LeftFactor } from "./product.ts";

const MOST_TIGHTENINGS = 64;

function residual(A: LeftFactor, X: ReadonlyMatrix<Ball>, B: ReadonlyMatrix<Ball>, bits: number): Matrix<Ball> {
  return A(mapEntries(X, real.neg), bits, B);
}

function columnNorms(A: ReadonlyMatrix<Bound>): Bound[] {
  return transposed(A).map((column) => column.reduce(bounds.max));
}

/** How many corrections it takes, at worst, to gain this many bits. */
export function stepsFor(bits: number, R: Preconditioner): number {
  return Math.ceil(bits / Math.max(0.5, -bounds.top(R.norm))) + 1;
}

/** Iterative refinement: an approximate solution, without error bounds. */
export function refine(A: LeftFactor, B: ReadonlyMatrix<Ball>, R: Preconditioner, bits: number): Matrix<Ball> {
  let X = mapEntries(B, () => real.ZERO);
  for (let steps = stepsFor(bits, R); steps > 0; steps--) {
    const rest = mapEntries(residual(A, X, B, R.bits + 11), real.midpoint);
    const correction = R.times(rest, R.bits + 11);
    X = mapEntries(X, (entry, i, j) => real.midpoint(real.add(entry, correction[i][j], bits)));
    const [changes, sizes] = [correction, X].map((M) => columnNorms(mapEntries(M, real.upper)));
    const isSettled = (size: Bound, j: number) =>
      !bounds.isLess(size, bounds.shift(bounds.mul(changes[j], R.norm), bits));
    if (sizes.every(isSettled)) break;
  }
  return X;
}

/**
 * Balls around the solution, from any exact guess X. Needs `R.norm` below 1.
 * The error E of the guess satisfies E = R·(B − A·X) + (I − R·A)·E, which bounds it first in norm, then by entry.
 */
export function encloseSolution(
  A: LeftFactor,
  B: ReadonlyMatrix<Ball>,
  X: ReadonlyMatrix<Ball>,
  R: Preconditioner,
  bits: number,
): Matrix<Ball> {
  const correction = R.times(residual(A, X, B, R.bits + 11), R.bits + 11);
  const improved = mapEntries(X, (entry, i, j) => real.add(entry, correction[i][j], bits));
  const sizes = mapEntries(correction, real.upper);
  const margin = real.lower(real.ball(real.ONE.mid, R.norm));
  const errorNorms = columnNorms(sizes).map((size) => bounds.div(size, margin));
  let rest = R.defect.map(bounds.sum).map((rowSum) => errorNorms.map((norm) => bounds.mul(rowSum, norm)));

  // Entries far smaller than their neighbours gain from going round again.
  const negligible = (i: number, j: number) =>
    bounds.max(improved[i][j].rad, bounds.shift(bounds.above(improved[i][j].mid), -bits));
  const matters = (error: Bound, i: number, j: number) => bounds.isLess(negligible(i, j), bounds.shift(error, 2));
  for (let round = 0; round < MOST_TIGHTENINGS; round++) {
    const previous = rest;
    const next = boundProduct(
      R.defect,
      mapEntries(sizes, (size, i, j) => bounds.add(size, previous[i][j])),
    );
    rest = mapEntries(next, (error, i, j) => bounds.min(error, previous[i][j]));
    const gains = (error: Bound, i: number, j: number) =>
      !real.isZero(improved[i][j]) && matters(error, i, j) && bounds.isLess(bounds.shift(error, 1), previous[i][j]);
    if (!rest.some((row, i) => row.some((error, j) => gains(error, i, j)))) break;
  }
  return mapEntries(improved, (entry, i, j) => real.widen(entry, rest[i][j]));
}

/** Where a column's enclosure holds short numbers that solve the system exactly, puts those in its place. */
export function withExactColumns(A: LeftFactor, B: ReadonlyMatrix<Ball>, X: Matrix<Ball>, bits: number): Matrix<Ball> {
  const guess = mapEntries(X, (entry) =>
    real.containsZero(entry) ? real.ZERO : real.midpoint(real.rounded(entry, bits)),
  );
  const isHopeful = Array.from({ length: columnCount(X) }, (_, j) =>
    X.every((row, i) => real.contains(row[j], guess[i][j])),
  );
  if (!isHopeful.includes(true)) return X;
  const isSolved = transposed(residual(A, guess, B, 2)).map((column) => column.every(real.isZero));
  return mapEntries(X, (entry, i, j) => (isSolved[j] ? guess[i][j] : entry));
}
