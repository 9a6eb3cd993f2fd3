// Lattices of integer vectors that fit in doubles. Floating point steers the reduction, but every step is an exact
// row operation and every dropped vector comes with a proof, so rounding can cost time but never a solution.

import { integerDot } from "../integers/arithmetic.ts";
import { ZZ } from "../integers/integers.ts";
import { eliminateFractionFree, leadingMinor } from "../matrices/algorithms/bareiss.ts";
import { type Matrix, mapEntries } from "../matrices/shape.ts";

const LOVASZ_FACTOR = 0.9;

/** Row operations on entries below this are exact. */
export const LARGEST_ENTRY = 2 ** 51;

const MOST_STEPS_PER_ROW = 2000;

/** A basis of a sublattice that still holds every vector whose squared length is at most `limit`. */
export function shortSublattice(rows: Matrix<number>, limit: number): Matrix<number> {
  const basis = rows.map((row) => Float64Array.from(row));
  const estimates = reduce(basis);
  const reduced = basis.map((row) => Array.from(row));
  if (!(estimates[basis.length - 1] > limit)) return reduced;

  // A vector that uses the last row is at least as long as that row's distance from the span of the others.
  const near = estimates.findLastIndex((square) => !(square > limit));
  const squares = squaredDistancesBelow(basis);
  const isProven = squares.every((square, k) => k <= near || square > limit);
  return reduced.slice(0, Math.max(1, 1 + (isProven ? near : lastNearRow(reduced, limit))));
}

/**
 * Lower bounds on the squared Gram–Schmidt lengths, or NaN. They are Cholesky's pivots, after the diagonal is lowered
 * by more than all the rounding errors could raise the matrix (Rump, BIT 46, 2006).
 */
function squaredDistancesBelow(basis: readonly Float64Array[]): number[] {
  const margin = 4 * basis.length * (basis.length + basis[0].length + 2) * Number.EPSILON;
  const L = basis.map(() => new Float64Array(basis.length));
  return basis.map((row, k) => {
    for (let j = 0; j < k; j++) L[k][j] = (innerProduct(row, basis[j]) - innerProduct(L[k], L[j])) / L[j][j];
    L[k][k] = Math.sqrt(innerProduct(row, row) * (1 - margin) - innerProduct(L[k], L[k]));
    return L[k][k] ** 2 * (1 - margin);
  });
}

/** The last row whose squared distance from the span of those before it is at most the limit, found exactly. */
function lastNearRow(rows: Matrix<number>, limit: number): number {
  const integers = mapEntries(rows, (entry) => BigInt(entry));
  const elimination = eliminateFractionFree(
    ZZ,
    integers.map((u) => integers.map((v) => integerDot(u, v))),
  );
  const minor = (order: number) => leadingMinor(ZZ, elimination, order);
  return rows.findLastIndex((_, k) => minor(k + 1) <= BigInt(Math.ceil(limit)) * minor(k));
}

/** LLL reduction in place, after Schnorr and Euchner. Returns the squared Gram–Schmidt lengths, roughly. */
function reduce(basis: Float64Array[]): Float64Array {
  const squares = new Float64Array(basis.length);
  const mu = basis.map(() => new Float64Array(basis.length));
  const orthogonal = basis.map((row) => new Float64Array(row.length));

  // From the vectors, not from their inner products, which would lose twice as many bits.
  const orthogonalize = (k: number) => {
    const rest = orthogonal[k];
    rest.set(basis[k]);
    for (let j = 0; j < k; j++) {
      mu[k][j] = innerProduct(rest, orthogonal[j]) / squares[j];
      subtract(rest, mu[k][j], orthogonal[j]);
    }
    squares[k] = innerProduct(rest, rest);
  };
  /** Returns whether the row changed. */
  const shorten = (k: number) => {
    let changed = false;
    for (let j = k - 1; j >= 0; j--) {
      const multiple = Math.round(mu[k][j]);
      if (Math.abs(mu[k][j]) <= 0.51 || !subtractIfExact(basis[k], multiple, basis[j])) continue;
      for (let i = 0; i < j; i++) mu[k][i] -= multiple * mu[j][i];
      changed = true;
    }
    return changed;
  };

  for (let k = 0, steps = 0; k < basis.length && steps < MOST_STEPS_PER_ROW * basis.length; steps++) {
    orthogonalize(k);
    if (shorten(k)) continue;
    // The row sinks for as long as it would be the shorter one there.
    let place = k;
    for (let square = squares[k]; place > 0; place--) {
      square += mu[k][place - 1] ** 2 * squares[place - 1];
      if (!(square < LOVASZ_FACTOR * squares[place - 1])) break;
    }
    if (place === k) k++;
    else {
      basis.splice(place, 0, ...basis.splice(k, 1));
      k = place;
    }
  }
  return squares;
}

function innerProduct(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

function subtract(target: Float64Array, multiple: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] -= multiple * source[i];
}

/** target −= multiple·source, unless an entry would grow too large to be exact. */
function subtractIfExact(target: Float64Array, multiple: number, source: Float64Array): boolean {
  for (let i = 0; i < target.length; i++)
    if (!(Math.abs(target[i] - multiple * source[i]) < LARGEST_ENTRY)) return false;
  subtract(target, multiple, source);
  return true;
}
