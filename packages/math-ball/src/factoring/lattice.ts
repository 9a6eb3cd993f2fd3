// Lattices of integer vectors that fit in doubles. Floating point steers the reduction, but every step is an exact
// row operation and every dropped vector comes with a proof, so rounding can cost time but never a solution.

import { ZZ } from "@tcllib-ts/math-exact";
import { dot, type Matrix, mapEntries } from "@tcllib-ts/math-exact/generic";
import { factorize } from "../ball-matrices/factorization.ts";
import * as complex from "../balls/complex.ts";
import * as real from "../balls/real.ts";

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
  const integers = mapEntries(reduced, (entry) => BigInt(entry));
  const gram = integers.map((u) => integers.map((v) => complex.integer(dot(ZZ, u, v))));
  const squaredDistances = factorize(gram, 32, false).pivots;
  const isFar = (k: number) =>
    k < squaredDistances.length && real.isPositive(real.sub(squaredDistances[k].re, real.integer(limit), 32));
  while (reduced.length > 1 && isFar(reduced.length - 1)) reduced.pop();
  return reduced;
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
