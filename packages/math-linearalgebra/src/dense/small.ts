// Small matrices, for which a trip to the kernel would cost more than the arithmetic. Whatever is not plainly
// harmless (a bad entry, extreme scale, a large condition number) gives undefined, and takes the careful way.
import { startsWithObject } from "../check.ts";
import { EPSILON } from "../floats.ts";
import type { AnyMatrix, AnyVector, RealMatrix } from "../types.ts";

export const SMALL_ORDER = 12;

const lu = new Float64Array(SMALL_ORDER * SMALL_ORDER);
const rowOrder = new Int32Array(SMALL_ORDER);
const work = new Float64Array(SMALL_ORDER);
let largest = 0;

function load(A: AnyMatrix, n: number): boolean {
  if (n > 0 && startsWithObject(A[0])) return false;
  let most = 0;
  let leastOfRows = Infinity;
  for (let i = 0; i < n; i++) {
    const row = A[i];
    let mostInRow = 0;
    for (let j = 0; j < n; j++) {
      const entry = row[j];
      if (typeof entry !== "number" || !(Math.abs(entry) < 1e20)) return false;
      if (Math.abs(entry) > mostInRow) mostInRow = Math.abs(entry);
      lu[i * n + j] = entry;
    }
    if (mostInRow > most) most = mostInRow;
    if (mostInRow < leastOfRows) leastOfRows = mostInRow;
    rowOrder[i] = i;
  }
  largest = most;
  return leastOfRows > 1e-20 && most <= 512 * leastOfRows;
}

/** Factors the loaded matrix, and returns its determinant. */
function factor(n: number): number {
  let determinant = 1;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(lu[i * n + k]) > Math.abs(lu[best * n + k])) best = i;
    if (best !== k) {
      for (let j = 0; j < n; j++) {
        const kept = lu[k * n + j];
        lu[k * n + j] = lu[best * n + j];
        lu[best * n + j] = kept;
      }
      const kept = rowOrder[k];
      rowOrder[k] = rowOrder[best];
      rowOrder[best] = kept;
      determinant = -determinant;
    }
    const pivot = lu[k * n + k];
    determinant *= pivot;
    if (!(Math.abs(determinant) > 1e-280)) return 0;
    for (let i = k + 1; i < n; i++) {
      const multiplier = lu[i * n + k] / pivot;
      lu[i * n + k] = multiplier;
      for (let j = k + 1; j < n; j++) lu[i * n + j] -= multiplier * lu[k * n + j];
    }
  }
  return determinant;
}

/** An upper bound on ‖A⁻¹‖∞: substitution on a vector of ones, with every term made to add. */
function inverseNormBound(n: number): number {
  let bound = 0;
  for (let i = 0; i < n; i++) {
    let sum = 1;
    for (let j = 0; j < i; j++) sum += Math.abs(lu[i * n + j]) * work[j];
    work[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = work[i];
    for (let j = i + 1; j < n; j++) sum += Math.abs(lu[i * n + j]) * work[j];
    work[i] = sum / Math.abs(lu[i * n + i]);
    bound += work[i];
  }
  return bound;
}

function factorIfHarmless(A: AnyMatrix, n: number): boolean {
  return n <= SMALL_ORDER && load(A, n) && factor(n) !== 0 && n * largest * inverseNormBound(n) < 1e10;
}

/** Solves for the right-hand side in `work`, which is in the order of the pivots. */
function substitute(n: number): void {
  for (let i = 1; i < n; i++) {
    let sum = work[i];
    for (let j = 0; j < i; j++) sum -= lu[i * n + j] * work[j];
    work[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = work[i];
    for (let j = n - 1; j > i; j--) sum -= lu[i * n + j] * work[j];
    work[i] = sum / lu[i * n + i] + 0;
  }
}

/** If the loaded matrix is of integers, Hadamard's bound on the cofactors of its entries; else 0. */
function cofactorBound(n: number): number {
  let product = 1;
  let least = Infinity;
  for (let i = 0; i < n; i++) {
    let square = 0;
    for (let j = i * n; j < i * n + n; j++) {
      if (Math.floor(lu[j]) !== lu[j]) return 0;
      square += lu[j] * lu[j];
    }
    product *= square;
    if (square < least) least = square;
  }
  return Math.sqrt(product / least);
}

function largestOfFactors(n: number): number {
  let most = 0;
  for (let k = 0; k < n * n; k++) if (Math.abs(lu[k]) > most) most = Math.abs(lu[k]);
  return most;
}

export function smallDeterminant(A: AnyMatrix): number | undefined {
  const n = A.length;
  if (n === 0) return 1;
  if (n > SMALL_ORDER || !load(A, n)) return undefined;
  const bound = cofactorBound(n);
  const determinant = factor(n);
  // The factors are exact for entries that moved by n²·ε times their largest. If that moves the result by less than
  // a half, rounding it gives the exact integer.
  if (bound > 0)
    return n * n * n * n * EPSILON * largestOfFactors(n) * bound < 0.25 ? Math.round(determinant) + 0 : undefined;
  if (determinant === 0) return undefined;
  // A tiny pivot may come from units that the largest entries hide.
  for (let k = 0; k < n; k++) if (Math.abs(lu[k * n + k]) < 1e-8 * largest) return undefined;
  return determinant;
}

export function smallSolveVector(A: AnyMatrix, b: AnyVector): number[] | undefined {
  const n = A.length;
  if (!factorIfHarmless(A, n)) return undefined;
  for (let i = 0; i < n; i++) {
    const entry = b[rowOrder[i]];
    if (typeof entry !== "number" || Math.abs(entry) > 1e250) return undefined;
    work[i] = entry;
  }
  substitute(n);
  const x = new Array<number>(n);
  for (let i = 0; i < n; i++) x[i] = work[i];
  return x;
}

/** Without B, the inverse. */
export function smallSolveMatrix(A: AnyMatrix, B?: AnyMatrix): number[][] | undefined {
  const n = A.length;
  const sides = B ? B[0].length : n;
  if (sides > SMALL_ORDER || !factorIfHarmless(A, n)) return undefined;
  const X = new Array<number[]>(n);
  for (let i = 0; i < n; i++) X[i] = new Array<number>(sides);
  for (let j = 0; j < sides; j++) {
    for (let i = 0; i < n; i++) {
      const entry = B ? B[rowOrder[i]][j] : Number(rowOrder[i] === j);
      if (typeof entry !== "number" || Math.abs(entry) > 1e250) return undefined;
      work[i] = entry;
    }
    substitute(n);
    for (let i = 0; i < n; i++) X[i][j] = work[i];
  }
  return X;
}

/** X, made symmetric if A is; or nothing, if only a closer look can tell. */
function keepSymmetry(A: RealMatrix, X: number[][]): number[][] | undefined {
  let isExact = true;
  for (let i = 1; i < A.length; i++) {
    for (let j = 0; j < i; j++) {
      const difference = Math.abs(A[i][j] - A[j][i]);
      if (difference > 1e-10 * Math.abs(A[i][j])) return X;
      if (difference > 0) isExact = false;
    }
  }
  if (!isExact) return undefined;
  let [gap, most] = [0, 0];
  for (let i = 0; i < A.length; i++) {
    for (let j = 0; j <= i; j++) {
      gap = Math.max(gap, Math.abs(X[i][j] - X[j][i]));
      most = Math.max(most, Math.abs(X[i][j]));
      X[i][j] = X[j][i] = (X[i][j] + X[j][i]) / 2;
    }
  }
  // The mean of triangles that are further apart would spoil A·X = I.
  return gap <= 64 * EPSILON * most ? X : undefined;
}

export function smallInverse(A: AnyMatrix): number[][] | undefined {
  const X = smallSolveMatrix(A);
  return X && keepSymmetry(A as RealMatrix, X);
}

/** The entries must have been checked. */
export function smallProduct(A: RealMatrix, B: RealMatrix, columns: number): number[][] {
  const C = new Array<number[]>(A.length);
  for (let i = 0; i < A.length; i++) {
    const left = A[i];
    const row = new Array<number>(columns);
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0; k < left.length; k++) sum += left[k] * B[k][j];
      row[j] = sum;
    }
    C[i] = row;
  }
  return C;
}
