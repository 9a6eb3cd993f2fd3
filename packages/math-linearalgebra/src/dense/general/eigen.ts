import { exponentOf, timesPowerOfTwo } from "../../floats.ts";
import { scaled, size } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import { allocate, indices } from "../block.ts";
import {
  copyOf,
  type Dense,
  entryAt,
  identityLike,
  isComplex,
  modulusAt,
  placeRows,
  zerosLike,
} from "../complex/block.ts";
import { addProduct } from "../complex/product.ts";
import { divide, length, withPositiveLeads } from "../complex/vectors.ts";
import { hermitianSystem } from "../hermitian.ts";
import { matchingScaling } from "../matching.ts";
import { largestEntry } from "../norms.ts";
import {
  applyScaling,
  bringIntoRange,
  columnExponents,
  equilibration,
  isGraded,
  opposite,
  type Scaling,
} from "../scaling.ts";
import { isExactlyHermitian } from "../symmetry.ts";
import { hasWideRange, unitFreeScaling } from "../units.ts";
import { scoped } from "../workspace.ts";
import { balance, gradeDownwards, isolate } from "./balance.ts";
import { type Eigenvalue, triangularEigenvectors, vectorIn } from "./eigenvectors.ts";
import { iterateToSchur } from "./forms.ts";
import { generalizedSchur } from "./qz.ts";
import { repairEigenvectors } from "./repair.ts";
import { diagonalEigenvalues } from "./two-by-two.ts";

/** An eigenvalue and its vector. With a width of 2 it is the upper one of a conjugate pair, and stands for both. */
export interface Mode {
  value: Complex;
  width: 1 | 2;
  vector?: Dense;
}

/** Scales a vector to length 1, with its largest entry real and positive. */
function normalizeEigenvector(x: Dense): Dense {
  divide(withPositiveLeads(x), length(x));
  return x;
}

/** Multiplies row i by 2^exponents[i], and all by one more power that keeps the vector in range. */
function undoScaling(x: Dense, exponents: Int32Array): Dense {
  if (exponents.every((exponent) => exponent === 0)) return x;
  const rows = opposite(exponents);
  return applyScaling(x, { rows, columns: columnExponents(x, rows) });
}

function spectrumOf(T: Dense): Eigenvalue[] {
  if (isComplex(T)) return indices(T.rows).map((row) => ({ alpha: entryAt(T, row, row), beta: 1, row, width: 1 }));
  return diagonalEigenvalues(T).flatMap((alpha, row, all) => {
    const isSecond = row > 0 && T.get(row, row - 1) !== 0;
    return isSecond ? [] : [{ alpha, beta: 1, row, width: row + 1 < all.length && T.get(row + 1, row) !== 0 ? 2 : 1 }];
  });
}

const SLAB = 64;

/** Z·X, passing over the zeros below the subdiagonal of X. */
function timesSchurVectors(Z: Dense, X: Dense): Dense {
  const n = X.rows;
  const result = zerosLike(Z, n, n);
  for (let j = 0; j < n; j += SLAB) {
    const width = Math.min(SLAB, n - j);
    const depth = Math.min(n, j + width + 1);
    addProduct(result.columnRange(j, width), 1, Z.columnRange(0, depth), X.part(0, j, depth, width));
  }
  return result;
}

/** The values are then sure to be real, and the vectors orthogonal. */
function hermitianModes(A: Dense, wantsVectors: boolean): Mode[] {
  const { values, vectors } = hermitianSystem(A, wantsVectors);
  return values.map((re, j) => ({
    value: { re, im: 0 },
    width: 1,
    vector: wantsVectors ? withPositiveLeads(vectors.column(j)) : undefined,
  }));
}

/** Overwrites A. */
export function generalModes(A: Dense, wantsVectors: boolean): Mode[] {
  if (isComplex(A) && largestEntry(A.im) === 0) return generalModes(A.re, wantsVectors);
  if (isExactlyHermitian(A)) return hermitianModes(A, wantsVectors);
  const original = wantsVectors ? copyOf(A) : undefined;
  const isolation = isolate(A);
  const exponents = balance(A, isolation);
  gradeDownwards(A, isolation, exponents);
  const exponent = bringIntoRange(A);
  const form = { S: A, isGraded: wantsVectors && isGraded(A) };
  const Z = iterateToSchur(A, wantsVectors);
  const spectrum = spectrumOf(A);
  const modes = spectrum.map(({ alpha, width }): Mode => ({ value: scaled(alpha, exponent), width }));
  if (!Z || !original) return modes;

  const excess = bringIntoRange(A, 0);
  const X = triangularEigenvectors(
    form,
    spectrum.map((value) => ({ ...value, alpha: scaled(value.alpha, -excess) })),
  );
  const balanced = timesSchurVectors(Z, X);
  for (const value of spectrum) undoScaling(vectorIn(balanced, value), exponents);
  placeRows(X, balanced, isolation.order);
  if (exponents.some((step) => step !== 0))
    repairEigenvectors(
      original,
      X,
      spectrum.map((value, k) => ({ ...value, alpha: modes[k].value })),
    );
  for (const [k, value] of spectrum.entries()) modes[k].vector = normalizeEigenvector(vectorIn(X, value));
  return modes;
}

/** A scaling must lower the imbalance by this many powers of two, to be worth what it may do to the vectors. */
const CLEAR_GAIN = 6;

/** The logarithm of ‖A‖·‖B‖ under a scaling, once that is made to keep their determinants. */
function imbalance(A: Dense, B: Dense, scaling?: Scaling): number {
  const logNorm = (M: Dense) => scoped(() => exponentOf(largestEntry(scaling ? applyScaling(copyOf(M), scaling) : M)));
  const total = scaling?.rows.reduce((sum, row, i) => sum + row + scaling.columns[i], 0) ?? 0;
  return logNorm(A) + logNorm(B) + (2 * total) / A.rows;
}

/** Evens out the rows and columns of a pencil that is badly scaled. Returns the exponents that its vectors need. */
function balancePencil(A: Dense, B: Dense): Int32Array {
  const scaling = scoped(() => {
    const offset = exponentOf(largestEntry(A)) - exponentOf(largestEntry(B));
    const sizes = allocate(A.rows, A.rows);
    for (let j = 0; j < A.rows; j++) {
      for (let i = 0; i < A.rows; i++) {
        const a = timesPowerOfTwo(modulusAt(A, i, j), -Math.max(0, offset));
        sizes.set(i, j, Math.max(a, timesPowerOfTwo(modulusAt(B, i, j), Math.min(0, offset))));
      }
    }
    const byLargest = equilibration(sizes);
    // The largest entries of a sparse pencil may hide its units.
    if (!hasWideRange(sizes)) return byLargest;
    const fitted = unitFreeScaling(sizes);
    const matched = matchingScaling(applyScaling(sizes, fitted));
    if (!matched) return byLargest;
    const rows = fitted.rows.map((exponent, i) => exponent + matched.rows[i]);
    const both = { rows, columns: fitted.columns.map((exponent, j) => exponent + matched.columns[j]) };
    return imbalance(A, B, both) < imbalance(A, B, byLargest) - CLEAR_GAIN ? both : byLargest;
  });
  if (!scaling) return new Int32Array(A.rows);
  applyScaling(A, scaling);
  applyScaling(B, scaling);
  return opposite(scaling.columns);
}

function quotientOf({ alpha, beta }: Eigenvalue, exponent: number): Complex {
  if (beta !== 0) return scaled({ re: alpha.re / beta, im: alpha.im / beta }, exponent);
  return size(alpha) === 0 ? { re: Number.NaN, im: Number.NaN } : { re: Infinity, im: 0 };
}

function withUnitSize(value: Eigenvalue): Eigenvalue {
  const exponent = -exponentOf(Math.max(size(value.alpha), Math.abs(value.beta)));
  return { ...value, alpha: scaled(value.alpha, exponent), beta: timesPowerOfTwo(value.beta, exponent) };
}

/** The solutions of A·x = λ·B·x, for two matrices of one kind. Overwrites both. */
export function generalizedModes(A: Dense, B: Dense, wantsVectors: boolean): Mode[] {
  const exponents = balancePencil(A, B);
  const exponent = bringIntoRange(A, 0) - bringIntoRange(B, 0);
  const form = { S: A, T: B, isGraded: isGraded(A) || isGraded(B) };
  const Z = wantsVectors ? identityLike(A, A.rows) : undefined;
  const spectrum = generalizedSchur({ S: A, T: B, Z });
  const X = Z && timesSchurVectors(Z, triangularEigenvectors(form, spectrum.map(withUnitSize)));
  return spectrum.map((value) => ({
    value: quotientOf(value, exponent),
    width: value.width,
    vector: X && normalizeEigenvector(undoScaling(vectorIn(X, value), exponents)),
  }));
}
