// Gaussian elimination on boxes. Unlike the exact kind it picks pivots by size, may be unable to tell whether one is
// zero, and forms each entry as a single dot product, so that it is rounded once.
import {
  identityMatrix,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  range,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";

export interface EliminationOptions {
  readonly bits: number;
  readonly exchangeRows: boolean;
  /** Drops all radii: plain floating-point arithmetic. */
  readonly approximate?: boolean;
}

export interface Elimination {
  /** L below the diagonal and U from it on. From row and column `steps` on, it holds what is left to eliminate. */
  readonly packed: Matrix<Box>;
  /** Row i came from row `permutation[i]`. */
  readonly permutation: number[];
  /** How many pivots were proven nonzero. */
  readonly steps: number;
}

export const UNITS = { zero: complex.ZERO, one: complex.ONE };

export function eliminate(
  A: ReadonlyMatrix<Box>,
  { bits, exchangeRows, approximate }: EliminationOptions,
): Elimination {
  const keep = approximate ? complex.midpoint : (z: Box) => z;
  const packed = mapEntries(A, keep);
  const n = packed.length;
  const permutation = range(n);
  const negatedColumnsOfU: Box[][] = packed.map(() => []);
  const update = (i: number, j: number) => {
    packed[i][j] = keep(complex.dot(negatedColumnsOfU[j], packed[i], bits, packed[i][j]));
  };
  for (let k = 0; k < n; k++) {
    for (let i = k; i < n; i++) update(i, k);
    const best = exchangeRows ? largestBelow(packed, k) : k;
    [packed[k], packed[best]] = [packed[best], packed[k]];
    [permutation[k], permutation[best]] = [permutation[best], permutation[k]];
    const pivot = packed[k][k];
    if (complex.containsZero(pivot)) {
      for (let i = k; i < n; i++) for (let j = k + 1; j < n; j++) update(i, j);
      return { packed, permutation, steps: k };
    }
    for (let j = k + 1; j < n; j++) {
      update(k, j);
      negatedColumnsOfU[j].push(complex.neg(packed[k][j]));
      packed[j][k] = keep(complex.div(packed[j][k], pivot, bits));
    }
  }
  return { packed, permutation, steps: n };
}

function largestBelow(A: Matrix<Box>, k: number): number {
  const sizes = A.slice(k).map((row) => complex.lower(row[k]));
  return k + sizes.indexOf(sizes.reduce(bounds.max));
}

export function isComplete({ packed, steps }: Elimination): boolean {
  return steps === packed.length;
}

/** The square block that is left to eliminate. */
export function remainder({ packed, steps }: Elimination): Matrix<Box> {
  return packed.slice(steps).map((row) => row.slice(steps));
}

export function isTriangular(A: ReadonlyMatrix<Box>): boolean {
  return [A, transposed(A)].some((M) => M.every((row, i) => row.slice(0, i).every(complex.isZero)));
}

export function unitLower(A: ReadonlyMatrix<Box>): Matrix<Box> {
  return mapEntries(A, (entry, i, j) => (i > j ? entry : i === j ? complex.ONE : complex.ZERO));
}

export function upper(A: ReadonlyMatrix<Box>): Matrix<Box> {
  return mapEntries(A, (entry, i, j) => (i <= j ? entry : complex.ZERO));
}

/** Forward substitution in floating point, without error bounds. */
function approximateForward(L: ReadonlyMatrix<Box>, B: ReadonlyMatrix<Box>, bits: number): Matrix<Box> {
  const negated = mapEntries(L, complex.neg);
  const columns = transposed(B).map((b) => {
    // The zeros that b starts with stay zeros, which spares two thirds of the work of an inverse.
    const start = Math.max(
      0,
      b.findIndex((entry) => !complex.isZero(entry)),
    );
    const x: Box[] = [];
    for (let i = start; i < b.length; i++) {
      const rest = complex.dot(x, negated[i].slice(start, i), bits, b[i]);
      x.push(complex.midpoint(complex.div(rest, L[i][i], bits)));
    }
    return [...b.slice(0, start), ...x];
  });
  return mapEntries(B, (_, i, j) => columns[j][i]);
}

/** Floating-point inverses of the two factors of a complete, approximate elimination. They are exactly triangular. */
export function approximateFactorInverses({ packed }: Elimination, bits: number): [ofL: Matrix<Box>, ofU: Matrix<Box>] {
  const identity = identityMatrix(UNITS, packed.length);
  const ofL = unitLower(approximateForward(unitLower(packed), identity, bits));
  return [ofL, transposed(approximateForward(transposed(packed), identity, bits))];
}
