import { NotPositiveDefiniteError, ShapeError, UndecidedError } from "@tcllib-ts/math-core";
import { type Matrix, mapEntries, type ReadonlyMatrix } from "@tcllib-ts/math-exact/generic";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { isProvenSingular } from "./exact-entries.ts";
import { factorize } from "./factorization.ts";
import { realForm } from "./product.ts";

/** The Hermitian matrix that the lower triangle defines. The upper one must agree with it, or be all zeros. */
export function hermitianFromLower(A: ReadonlyMatrix<Box>): Matrix<Box> {
  const hasUpper = A.some((row, i) => !row.slice(i + 1).every(complex.isZero));
  return mapEntries(A, (entry, i, j) => {
    if (i > j) return entry;
    const mirrored = i === j ? complex.fromReal(entry.re) : complex.conj(A[j][i]);
    if ((i < j && !hasUpper) || complex.overlaps(entry, mirrored)) return mirrored;
    const fault = i === j ? "is not real" : `does not mirror A[${j}][${i}]`;
    throw new ShapeError(`the matrix must be symmetric (Hermitian), but A[${i}][${j}] ${fault}`);
  });
}

/** H = L·D·Lᴴ, with a proof that the Hermitian H is positive definite. */
export function factorPositiveDefinite(H: ReadonlyMatrix<Box>, bits: number): { L: Matrix<Box>; diagonal: Ball[] } {
  const { pivots, lower } = factorize(H, bits, false);
  const diagonal = pivots.map((pivot) => pivot.re);
  if (diagonal.length === H.length && diagonal.every(real.isPositive)) return { L: lower(), diagonal };

  const leadingBlock = H.slice(0, pivots.length + 1).map((row) => row.slice(0, pivots.length + 1));
  const isRefuted =
    diagonal.some(real.isNegative) ||
    H.some((row, i) => real.isZero(row[i].re) || real.isNegative(row[i].re)) ||
    isProvenSingular(realForm(leadingBlock));
  if (isRefuted) throw new NotPositiveDefiniteError("the matrix is not positive definite");
  throw new UndecidedError("cannot decide at this precision whether the matrix is positive definite");
}
