import { exponentOf, hypot, timesPowerOfTwo } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { allocate, type Block, clearBelow, copyOf, identity, placeRows } from "../block.ts";
import { largestEntry } from "../norms.ts";
import { product } from "../product.ts";
import { applyScaling, bringIntoRange, columnExponents, equilibration } from "../scaling.ts";
import { symmetricEigensystem, symmetricEigenvalues } from "../symmetric/eigen.ts";
import { divide, length, rotateColumns, withPositiveLeads } from "../vectors.ts";
import { scoped } from "../workspace.ts";
import { balance, isolate } from "./balance.ts";
import { scaled, size } from "./complex.ts";
import { type Eigenvalue, triangularEigenvectors } from "./eigenvectors.ts";
import { hessenbergWithBasis, reduceToHessenberg } from "./hessenberg.ts";
import { generalizedSchur } from "./qz.ts";
import { repairEigenvectors } from "./repair.ts";
import { reduceToSchur } from "./schur.ts";
import { diagonalEigenvalues } from "./two-by-two.ts";

/** A real eigenvalue, or the upper one of a conjugate pair, whose vector has a second column for its imaginary part. */
export interface Mode {
  value: Complex;
  width: 1 | 2;
  vector?: Block;
}

/** Scales a vector to length 1, with its largest entry real and positive. */
function normalizeEigenvector(x: Block): Block {
  const part = (i: number) => (x.columns > 1 ? x.get(i, 1) : 0);
  let [at, largest] = [0, 0];
  for (let i = 0; i < x.rows; i++) {
    const modulus = x.columns > 1 ? hypot(x.get(i, 0), part(i)) : Math.abs(x.get(i, 0));
    // Of entries that are equal but for rounding, the first counts.
    if (modulus > largest * (1 + 1e-12)) [at, largest] = [i, modulus];
  }
  if (x.columns === 1) divide(x, Math.sign(x.get(at)) * length(x));
  else {
    rotateColumns(x, 0, 1, x.get(at, 0) / largest, part(at) / largest);
    x.set(at, 1, 0);
    const norm = hypot(length(x.column(0)), length(x.column(1)));
    for (const j of [0, 1]) divide(x.column(j), norm);
  }
  return x;
}

/** Multiplies row i by 2^exponents[i], and all by one more power that keeps the vector in range. */
function undoScaling(x: Block, exponents: Int32Array): Block {
  if (exponents.every((exponent) => exponent === 0)) return x;
  const rows = exponents.map((exponent) => -exponent);
  const sizes = columnExponents(x, rows).filter((_, j) => largestEntry(x.column(j)) > 0);
  applyScaling(x, { rows, columns: new Int32Array(x.columns).fill(Math.max(...sizes)) });
  return x;
}

function spectrumOf(T: Block): Eigenvalue[] {
  return diagonalEigenvalues(T).flatMap((alpha, row, all) => {
    const isSecond = row > 0 && T.get(row, row - 1) !== 0;
    return isSecond ? [] : [{ alpha, beta: 1, row, width: row + 1 < all.length && T.get(row + 1, row) !== 0 ? 2 : 1 }];
  });
}

function isSymmetric(A: Block): boolean {
  for (let j = 0; j < A.columns; j++) for (let i = 0; i < j; i++) if (A.get(i, j) !== A.get(j, i)) return false;
  return true;
}

/** The values are then sure to be real, and the vectors orthogonal. */
function symmetricModes(A: Block, wantsVectors: boolean): Mode[] {
  const { values, vectors } = wantsVectors ? symmetricEigensystem(A) : { values: symmetricEigenvalues(A) };
  return values.map((re, j) => ({
    value: { re, im: 0 },
    width: 1,
    vector: vectors && withPositiveLeads(vectors.column(j)),
  }));
}

/** Overwrites A. */
export function generalModes(A: Block, wantsVectors: boolean): Mode[] {
  if (isSymmetric(A)) return symmetricModes(A, wantsVectors);
  const original = wantsVectors ? copyOf(A) : undefined;
  const isolation = isolate(A);
  const exponents = balance(A, isolation);
  const exponent = bringIntoRange(A);
  const Z = wantsVectors ? hessenbergWithBasis(A) : undefined;
  if (!Z) reduceToHessenberg(A);
  reduceToSchur({ H: clearBelow(A, 1), Z });
  const spectrum = spectrumOf(A);
  const modes = spectrum.map(({ alpha, width }): Mode => ({ value: scaled(alpha, exponent), width }));
  if (!Z || !original) return modes;

  const excess = bringIntoRange(A, 0);
  const X = triangularEigenvectors(
    A,
    undefined,
    spectrum.map((value) => ({ ...value, alpha: scaled(value.alpha, -excess) })),
  );
  const balanced = product(Z, X);
  for (const { row, width } of spectrum) undoScaling(balanced.columnRange(row, width), exponents);
  placeRows(X, balanced, isolation.order);
  for (const [k, { row, width }] of spectrum.entries()) modes[k].vector = X.columnRange(row, width);
  if (exponents.some((step) => step !== 0))
    repairEigenvectors(
      original,
      X,
      modes.map(({ value, width }, k) => ({ alpha: value, beta: 1, row: spectrum[k].row, width })),
    );
  for (const { vector } of modes) normalizeEigenvector(vector as Block);
  return modes;
}

/** Evens out the rows and columns of a pencil that is badly scaled. Returns the exponents that its vectors need. */
function balancePencil(A: Block, B: Block): Int32Array {
  const scaling = scoped(() => {
    const offset = exponentOf(largestEntry(A)) - exponentOf(largestEntry(B));
    const sizes = allocate(A.rows, A.rows);
    for (let j = 0; j < A.rows; j++) {
      for (let i = 0; i < A.rows; i++) {
        const [a, b] = [
          timesPowerOfTwo(A.get(i, j), -Math.max(0, offset)),
          timesPowerOfTwo(B.get(i, j), Math.min(0, offset)),
        ];
        sizes.set(i, j, Math.max(Math.abs(a), Math.abs(b)));
      }
    }
    return equilibration(sizes);
  });
  if (!scaling) return new Int32Array(A.rows);
  applyScaling(A, scaling);
  applyScaling(B, scaling);
  return scaling.columns.map((exponent) => -exponent);
}

function quotientOf({ alpha, beta }: Eigenvalue, exponent: number): Complex {
  if (beta !== 0) return scaled({ re: alpha.re / beta, im: alpha.im / beta }, exponent);
  return alpha.re === 0 ? { re: Number.NaN, im: Number.NaN } : { re: Infinity, im: 0 };
}

function withUnitSize(value: Eigenvalue): Eigenvalue {
  const exponent = -exponentOf(Math.max(size(value.alpha), Math.abs(value.beta)));
  return { ...value, alpha: scaled(value.alpha, exponent), beta: timesPowerOfTwo(value.beta, exponent) };
}

/** The solutions of A·x = λ·B·x. Overwrites A and B. */
export function generalizedModes(A: Block, B: Block, wantsVectors: boolean): Mode[] {
  const exponents = balancePencil(A, B);
  const exponent = bringIntoRange(A, 0) - bringIntoRange(B, 0);
  const Z = wantsVectors ? identity(A.rows) : undefined;
  const spectrum = generalizedSchur(A, B, Z);
  const X = Z && product(Z, triangularEigenvectors(A, B, spectrum.map(withUnitSize)));
  return spectrum.map((value) => ({
    value: quotientOf(value, exponent),
    width: value.width,
    vector: X && normalizeEigenvector(undoScaling(X.columnRange(value.row, value.width), exponents)),
  }));
}
