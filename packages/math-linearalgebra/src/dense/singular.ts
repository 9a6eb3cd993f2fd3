// The choice of a method for singular values. The usual one is accurate beside the largest value; a graded matrix
// determines its small values far better than that, and gets a method that keeps them.
import { timesPowerOfTwo } from "../floats.ts";
import { type Block, identity, indices } from "./block.ts";
import {
  assign,
  copyOf,
  type Dense,
  identityLike,
  isComplex,
  isZeroAt,
  pickColumns,
  pickRows,
  unpickRows,
} from "./complex/block.ts";
import { applyQ } from "./complex/householder.ts";
import { factorPivotedQR, factorQR, triangleOf } from "./complex/qr.ts";
import * as complex from "./complex/reductions.ts";
import { bringIntoRange, isGraded, rowExponents } from "./scaling.ts";
import { bidiagonalQR } from "./symmetric/bidiagonal-qr.ts";
import { bidiagonalize } from "./symmetric/bidiagonalize.ts";
import { descendingOrder } from "./symmetric/eigen.ts";
import * as real from "./symmetric/svd.ts";

/** A = U·diag(S)·Vᴴ, with S descending. */
export interface SingularSystem {
  U: Dense;
  S: number[];
  V: Dense;
}

/** Which vectors are wanted. With "none", U and V mean nothing. */
type Vectors = "none" | "thin" | "full";
type Method = (A: Dense, vectors: Vectors) => SingularSystem;

/** Values within this ratio of the largest lose at most four digits in the usual method. */
export const MODEST_SPREAD = 1e4;

/** Q·[top; 0], and with `full` the columns of Q that complete it. */
function extend(reflectors: Dense, taus: Float64Array, top: Dense, full: boolean): Dense {
  const U = identityLike(reflectors, reflectors.rows, full ? reflectors.rows : top.columns);
  assign(U.part(0, 0, top.rows, top.columns), top);
  return applyQ(reflectors, taus, U);
}

function toBidiagonal(A: Dense): complex.Bidiagonal {
  if (isComplex(A)) return complex.bidiagonalize(A);
  const { d, e, leftTaus, right, rightTaus } = bidiagonalize(A);
  const restoreRight = (V: Block) => {
    applyQ(right.rowRange(1), rightTaus, V.rowRange(1));
    return V;
  };
  return { d, e, restoreLeft: (U, full) => extend(A, leftTaus, U, full), restoreRight };
}

/** For a matrix that is not wide, with the given solver for the vectors of its bidiagonal form. */
function byBidiagonal(A: Dense, vectors: Vectors, solver: typeof real.divideAndConquer): SingularSystem {
  const { d, e, restoreLeft, restoreRight } = toBidiagonal(A);
  if (vectors === "none") {
    bidiagonalQR(d, e);
    return { U: A, S: descendingOrder(d).map((j) => d[j]), V: A };
  }
  const [U, V] = [identity(d.length), identity(d.length)];
  solver(d, e, U, V);
  const order = descendingOrder(d);
  const left = restoreLeft(pickColumns(U, order), vectors === "full");
  return { U: left, S: order.map((j) => d[j]), V: restoreRight(pickColumns(V, order)) };
}

function inRange(A: Dense, reach: number, method: () => SingularSystem): SingularSystem {
  const exponent = bringIntoRange(A, reach);
  const { U, S, V } = method();
  return { U, S: S.map((value) => timesPowerOfTwo(value, exponent)), V };
}

function byAdjoint(method: Method, A: Dense, vectors: Vectors): SingularSystem {
  const { U, S, V } = method(copyOf(A.H), vectors);
  return { U: V, S, V: U };
}

function usualMethod(A: Dense, vectors: Vectors): SingularSystem {
  if (!isComplex(A))
    return vectors === "none" ? { U: A, S: real.singularValues(A), V: A } : real.singularSystem(A, vectors === "full");
  if (A.rows < A.columns) return byAdjoint(usualMethod, A, vectors);
  return inRange(A, 400, () => {
    if (A.rows < 2 * A.columns) return byBidiagonal(A, vectors, real.divideAndConquer);
    const taus = factorQR(A);
    const { U, S, V } = byBidiagonal(triangleOf(A), vectors === "none" ? vectors : "thin", real.divideAndConquer);
    return { U: vectors === "none" ? U : extend(A, taus, U, vectors === "full"), S, V };
  });
}

/** Whether A is zero but for its diagonal and the one above. */
function isBidiagonal(A: Dense): boolean {
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0; i < A.rows; i++) if (i !== j && i !== j - 1 && !isZeroAt(A, i, j)) return false;
  }
  return true;
}

/**
 * Sorting the rows and pivoting the columns moves all the grading into the rows of R. The bidiagonal form of Rᴴ then
 * keeps the small values (Drmač, 2017), and so does the iteration of Demmel and Kahan.
 */
export function gradedMethod(A: Dense, vectors: Vectors): SingularSystem {
  if (A.rows < A.columns || (A.rows === A.columns && isBidiagonal(A.T) && !isBidiagonal(A)))
    return byAdjoint(gradedMethod, A, vectors);
  return inRange(A, 960, () => {
    if (isBidiagonal(A)) return byBidiagonal(A, vectors, bidiagonalQR);
    const sizes = rowExponents(A);
    const rowOrder = indices(A.rows).sort((a, b) => sizes[b] - sizes[a]);
    const QR = pickRows(A, rowOrder);
    const { taus, permutation } = factorPivotedQR(QR);
    const { U, S, V } = byBidiagonal(copyOf(triangleOf(QR).H), vectors === "none" ? vectors : "thin", bidiagonalQR);
    if (vectors === "none") return { U, S, V };
    return { U: unpickRows(extend(QR, taus, V, vectors === "full"), rowOrder), S, V: unpickRows(U, permutation) };
  });
}

function accurateMethod(A: Dense, vectors: Vectors): SingularSystem {
  if (!isGraded(A) && !isBidiagonal(A) && !isBidiagonal(A.T)) return usualMethod(A, vectors);
  const system = usualMethod(copyOf(A), vectors);
  return spreadOf(system.S) <= MODEST_SPREAD || !(system.S[0] > 0) ? system : gradedMethod(A, vectors);
}

/** The singular values, descending. Overwrites A. */
export function singularValues(A: Dense): number[] {
  return accurateMethod(A, "none").S;
}

/** With `full`, U and V are square. Overwrites A. */
export function singularSystem(A: Dense, full = false): SingularSystem {
  return accurateMethod(A, full ? "full" : "thin");
}

/** Like {@link singularValues}, for callers that need accuracy only beside the largest value. */
export function normwiseValues(A: Dense): number[] {
  return usualMethod(A, "none").S;
}

export function normwiseSystem(A: Dense, full = false): SingularSystem {
  return usualMethod(A, full ? "full" : "thin");
}

/** The largest of descending singular values over the smallest. */
export function spreadOf(S: readonly number[]): number {
  return S.length === 0 ? 1 : S[0] === 0 ? Infinity : S[0] / S[S.length - 1];
}
