// Approximate inverses of real matrices, each with a proof of how near it comes.

import {
  identityMatrix,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import { fromDouble } from "../binary/float.ts";
import { toDouble } from "../binary/rounding.ts";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { boundProduct, infinityNorm } from "./bound-product.ts";
import { approximateFactorInverses, eliminate, isComplete } from "./elimination.ts";
import { type LeftFactor, leftFactor, product, realParts } from "./product.ts";

/** A matrix R near the inverse of A. If `norm` is below 1, every matrix in A is nonsingular. */
export interface Preconditioner {
  readonly times: LeftFactor;
  /** The precision of R's entries. */
  readonly bits: number;
  /** At least |I − R·A|, for every matrix in A. */
  readonly defect: Matrix<Bound>;
  /** The infinity norm of `defect`. */
  readonly norm: Bound;
}

/** Doubles between these sizes multiply and add without underflow or overflow. */
const SMALLEST = 2 ** -450;
const LARGEST = 2 ** 450;

/** Measures any R in ball arithmetic. */
export function measure(R: ReadonlyMatrix<Ball>, A: ReadonlyMatrix<Ball>, bits: number): Preconditioner {
  const times = leftFactor(R);
  const minusIdentity = identityMatrix({ zero: real.ZERO, one: real.neg(real.ONE) }, A.length);
  const defect = mapEntries(times(A, 32, minusIdentity), real.upper);
  return { times, bits, defect, norm: infinityNorm(defect) };
}

/** The inverse of the midpoints in floating point, without error bounds. Undefined at a zero pivot. */
export function approximateInverse(A: ReadonlyMatrix<Box>, bits: number): Matrix<Box> | undefined {
  const elimination = eliminate(A, { bits, exchangeRows: true, approximate: true });
  if (!isComplete(elimination)) return undefined;
  const [ofL, ofU] = approximateFactorInverses(elimination, bits);
  const sources = A.map((_, j) => elimination.permutation.indexOf(j));
  return product(ofU, ofL, bits).map((row) => sources.map((source) => complex.midpoint(row[source])));
}

export function inFloats(A: ReadonlyMatrix<Ball>, bits: number): Preconditioner | undefined {
  const R = approximateInverse(mapEntries(A, complex.fromReal), bits);
  return R && measure(realParts(R), A, bits);
}

/** Far quicker than `inFloats`, for a matrix with entries of at most 1 and a condition number below about 10¹². */
export function inDoubles(A: ReadonlyMatrix<Ball>): Preconditioner | undefined {
  const flushed = (x: number) => (Math.abs(x) < SMALLEST ? 0 : x);
  const M = mapEntries(A, (entry) => flushed(toDouble(entry.mid)));
  const R = mapEntries(gaussJordanInverse(M), flushed);
  if (!R.every((row) => row.every((x) => Math.abs(x) < LARGEST))) return undefined;

  // Rounding A to M and summing n products each err by at most this much of Σ|R||M| (Higham, §3.1).
  const roundoff = (A.length + 2) * Number.EPSILON;
  const slack = mapEntries(A, (entry, i, j) =>
    M[i][j] === 0 ? real.upper(entry) : bounds.add(entry.rad, bounds.of(Math.abs(M[i][j]) * roundoff)),
  );
  const columns = transposed(M);
  const defect = mapEntries(
    boundProduct(
      mapEntries(R, (x) => bounds.of(Math.abs(x))),
      slack,
    ),
    (error, i, j) => {
      const [row, column] = [R[i], columns[j]];
      let sum = 0;
      for (let k = 0; k < row.length; k++) sum += row[k] * column[k];
      return bounds.add(error, bounds.of(Math.abs(i === j ? 1 - sum : sum) * (1 + 2 * Number.EPSILON)));
    },
  );
  const times = leftFactor(mapEntries(R, (x) => real.ball(fromDouble(x))));
  return { times, bits: 53, defect, norm: infinityNorm(defect) };
}

/** With partial pivoting. A singular matrix gives entries that are not finite. */
function gaussJordanInverse(M: ReadonlyMatrix<number>): Matrix<number> {
  const n = M.length;
  const rows = M.map((row, i) => {
    const augmented = new Float64Array(2 * n);
    augmented.set(row);
    augmented[n + i] = 1;
    return augmented;
  });
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const source = rows[best];
    rows[best] = rows[k];
    rows[k] = source;
    const pivot = source[k];
    for (let j = k; j < 2 * n; j++) source[j] /= pivot;
    for (const target of rows) {
      const factor = target[k];
      if (target !== source && factor !== 0) for (let j = k; j < 2 * n; j++) target[j] -= factor * source[j];
    }
  }
  return rows.map((row) => Array.from(row.subarray(n)));
}
