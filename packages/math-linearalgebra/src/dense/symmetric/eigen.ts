import { exponentOf, largestOf, timesPowerOfTwo } from "../../floats.ts";
import { type Block, identity, indices, pickColumns } from "../block.ts";
import { applyQ } from "../householder.ts";
import { bringIntoRange } from "../scaling.ts";
import { mergeEigenvalues } from "./merge.ts";
import { scaleBands, tridiagonalQL } from "./tridiagonal-ql.ts";
import { tridiagonalize } from "./tridiagonalize.ts";

export const LEAF = 24;

/** Cuppen's method: the matrix is two halves and a correction of rank one. Q starts as the identity. */
export function divideAndConquer(d: Float64Array, e: Float64Array, Q: Block): void {
  const n = d.length;
  if (n <= LEAF) {
    tridiagonalQL(d, e, Q);
    return;
  }
  const half = n >> 1;
  const coupling = e[half - 1];
  d[half - 1] -= Math.abs(coupling);
  d[half] -= Math.abs(coupling);
  divideAndConquer(d.subarray(0, half), e.subarray(0, half - 1), Q.part(0, 0, half, half));
  divideAndConquer(d.subarray(half), e.subarray(half), Q.part(half, half));
  if (coupling === 0) return;

  const exponent = exponentOf(Math.max(largestOf(d), Math.abs(coupling)));
  const root = Math.sqrt(timesPowerOfTwo(Math.abs(coupling), -exponent));
  const z = d.map((_, j) => root * (j < half ? Q.get(half - 1, j) : Math.sign(coupling) * Q.get(half, j)));
  scaleBands(-exponent, d);
  mergeEigenvalues(d, z, half, Q);
  scaleBands(exponent, d);
}

export function descendingOrder(values: Float64Array): number[] {
  return indices(values.length).sort((a, b) => values[b] - values[a]);
}

/** The eigenvalues, descending, of the symmetric matrix in the lower triangle of A, which is overwritten. */
export function symmetricEigenvalues(A: Block): number[] {
  const exponent = bringIntoRange(A);
  const { d, e } = tridiagonalize(A);
  tridiagonalQL(d, e);
  return descendingOrder(d).map((j) => timesPowerOfTwo(d[j], exponent) + 0);
}

/** Like {@link symmetricEigenvalues}, with the vectors. */
export function symmetricEigensystem(A: Block): { values: number[]; vectors: Block } {
  const exponent = bringIntoRange(A);
  const { d, e, taus } = tridiagonalize(A);
  const Q = identity(A.rows);
  divideAndConquer(d, e, Q);
  const order = descendingOrder(d);
  const vectors = pickColumns(Q, order);
  applyQ(A.rowRange(1), taus, vectors.rowRange(1));
  return { values: order.map((j) => timesPowerOfTwo(d[j], exponent) + 0), vectors };
}
