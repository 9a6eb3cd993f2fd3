import { indices } from "../block.ts";
import * as real from "../qr.ts";
import { swapEntries } from "../vectors.ts";
import { type ComplexBlock, clearBelow, copyOf, type Dense, isComplex } from "./block.ts";
import { applyBlock, applyQ, makeReflector, REFLECTOR_BLOCK, reflect } from "./householder.ts";
import { solveLower, solveUpper } from "./triangular.ts";
import { length, swap } from "./vectors.ts";

const LEAF = 8;

/** Zeroes column j from below row `row` on, applies that to the later columns, and returns tau. */
export function reduceColumn(A: Dense, j: number, row = j): number {
  const v = A.column(j, row);
  const tau = makeReflector(v);
  reflect(v, tau, A.part(row, j + 1));
  return tau;
}

function factorInPanels(A: ComplexBlock, taus: Float64Array, width: number): void {
  for (let first = 0; first < taus.length; first += width) {
    const some = taus.subarray(first, first + width);
    const panel = A.part(first, first, A.rows - first, some.length);
    if (some.length > LEAF) factorInPanels(panel, some, LEAF);
    else for (let j = 0; j < some.length; j++) some[j] = reduceColumn(panel, j);
    if (first + some.length < A.columns) applyBlock(panel, some, A.part(first, first + some.length), true);
  }
}

/** Overwrites A with R and, below it, the reflectors of Q. Returns their taus. */
export function factorQR(A: Dense): Float64Array {
  if (!isComplex(A)) return real.factorQR(A);
  const taus = new Float64Array(Math.min(A.rows, A.columns));
  factorInPanels(A, taus, REFLECTOR_BLOCK);
  return taus;
}

/**
 * Like {@link factorQR}, taking the longest remaining column at each step. Column j of Q·R is `permutation[j]` of A.
 */
export function factorPivotedQR(A: Dense): { taus: Float64Array; permutation: number[] } {
  if (!isComplex(A)) return real.factorPivotedQR(A);
  const permutation = indices(A.columns);
  const taus = new Float64Array(Math.min(A.rows, A.columns)).map((_, j) => {
    const lengths = indices(A.columns - j).map((k) => length(A.column(j + k, j)));
    const longest = j + lengths.reduce((best, size, k) => (size > lengths[best] ? k : best), 0);
    swap(A.column(j), A.column(longest));
    swapEntries(permutation, j, longest);
    return reduceColumn(A, j);
  });
  return { taus, permutation };
}

/** A copy of R, from the factors of a matrix that is not wide. */
export function triangleOf<M extends Dense>(QR: M): M {
  return clearBelow(copyOf(QR.rowRange(0, QR.columns) as M));
}

/** Solves with the factors of a square matrix, or with its adjoint. */
export function solveQR(QR: Dense, taus: Float64Array, B: Dense, adjoint: boolean): void {
  if (adjoint) solveLower(QR.H, B);
  applyQ(QR, taus, B, !adjoint);
  if (!adjoint) solveUpper(QR, B);
}
