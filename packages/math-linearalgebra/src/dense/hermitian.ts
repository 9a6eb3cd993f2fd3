// The choice of a method for the eigenvalues of a symmetric or Hermitian matrix, both triangles of which are given.
import { timesPowerOfTwo } from "../floats.ts";
import { identity, indices } from "./block.ts";
import { assign, copyOf, type Dense, isComplex, pickColumns } from "./complex/block.ts";
import { product } from "./complex/product.ts";
import { tridiagonalize } from "./complex/reductions.ts";
import { multiply } from "./complex/vectors.ts";
import { bringIntoRange, isGraded } from "./scaling.ts";
import { gradedMethod, MODEST_SPREAD } from "./singular.ts";
import * as real from "./symmetric/eigen.ts";
import { tridiagonalQL } from "./symmetric/tridiagonal-ql.ts";
import { symmetrize } from "./symmetry.ts";

/** The values descend. The vectors mean nothing unless they were asked for. */
export interface HermitianSystem {
  values: number[];
  vectors: Dense;
}

function usualMethod(A: Dense, wantsVectors: boolean): HermitianSystem {
  if (!isComplex(A))
    return wantsVectors ? real.symmetricEigensystem(A) : { values: real.symmetricEigenvalues(A), vectors: A };
  const exponent = bringIntoRange(A);
  const { d, e, restore } = tridiagonalize(A);
  const Z = wantsVectors ? identity(A.rows) : undefined;
  if (Z) real.divideAndConquer(d, e, Z);
  else tridiagonalQL(d, e);
  const order = real.descendingOrder(d);
  const values = order.map((j) => timesPowerOfTwo(d[j], exponent) + 0);
  return { values, vectors: Z ? restore(pickColumns(Z, order)) : A };
}

/** Cuts descending values at their widest gaps, into runs that each span two orders of magnitude at most. */
function runsOf(S: readonly number[], first: number, end: number): [first: number, count: number][] {
  if (S[first] <= 100 * S[end - 1]) return [[first, end - first]];
  let cut = first + 1;
  for (let k = cut + 1; k < end; k++) if (S[k - 1] / S[k] > S[cut - 1] / S[cut]) cut = k;
  return [...runsOf(S, first, cut), ...runsOf(S, cut, end)];
}

/**
 * The singular values are the magnitudes of the eigenvalues, but their vectors mix those of λ and −λ. Each run of
 * them spans an invariant subspace, on which A acts as Vᴴ·U·diag(S), and that small matrix is no longer graded.
 */
function bySingularValues(A: Dense): HermitianSystem {
  const exponent = bringIntoRange(A, 960);
  const { U, S, V } = gradedMethod(A, "thin");
  const unsorted = runsOf(S, 0, S.length).flatMap(([first, count]) => {
    const basis = V.columnRange(first, count);
    const action = product(basis.H, U.columnRange(first, count));
    for (let k = 0; k < count; k++) multiply(action.column(k), { re: S[first + k], im: 0 });
    const { values, vectors } = usualMethod(symmetrize(action), true);
    assign(basis, product(basis, vectors));
    return values;
  });
  const order = indices(S.length).sort((a, b) => unsorted[b] - unsorted[a]);
  return { values: order.map((j) => timesPowerOfTwo(unsorted[j], exponent) + 0), vectors: pickColumns(V, order) };
}

/** Whether some eigenvalues are so far below the largest that accuracy beside the norm leaves them few digits. */
export function hasSmallValues(values: readonly number[]): boolean {
  const largest = Math.max(values[0], -values[values.length - 1]);
  return values.some((value) => Math.abs(value) < largest / MODEST_SPREAD);
}

/** Overwrites A. */
export function hermitianSystem(A: Dense, wantsVectors: boolean): HermitianSystem {
  if (!isGraded(A)) return usualMethod(A, wantsVectors);
  const system = usualMethod(copyOf(A), wantsVectors);
  return hasSmallValues(system.values) ? bySingularValues(A) : system;
}
