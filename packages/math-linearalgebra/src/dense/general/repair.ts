import { EPSILON } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { allocate, assign, type Block, copyOf } from "../block.ts";
import { oneNorm } from "../norms.ts";
import { product } from "../product.ts";
import { bringIntoRange } from "../scaling.ts";
import { addMultiple, frobeniusNorm } from "../vectors.ts";
import { scoped } from "../workspace.ts";
import { scaled } from "./complex.ts";
import { type Eigenvalue, solveShifted } from "./eigenvectors.ts";
import { schurWithBasis } from "./schur.ts";

const ATTEMPTS = 3;

/** ‖A·x − λ·x‖/‖x‖, from the image A·x, which it overwrites. */
function residual(image: Block, x: Block, { re, im }: Complex): number {
  addMultiple(image, -re, x);
  if (x.columns === 2) {
    addMultiple(image.column(0), im, x.column(1));
    addMultiple(image.column(1), -im, x.column(0));
  }
  return frobeniusNorm(image) / frobeniusNorm(x);
}

/**
 * Balancing improves eigenvalues, but undoing it can magnify the errors of their vectors without limit (Watkins).
 * This finds the columns of X that it has spoilt, and replaces them by inverse iteration on A, which it overwrites.
 */
export function repairEigenvectors(A: Block, X: Block, spectrum: readonly Eigenvalue[]): void {
  const n = A.rows;
  const exponent = bringIntoRange(A, 0);
  const limit = 2 * n * EPSILON * Math.min(oneNorm(A), oneNorm(A.T));
  const images = product(A, X);
  const spoilt = spectrum.flatMap((original) => {
    const value = { ...original, alpha: scaled(original.alpha, -exponent) };
    const x = X.columnRange(value.row, value.width);
    const error = residual(images.columnRange(value.row, value.width), x, value.alpha);
    return error > limit ? [{ value, x, error }] : [];
  });
  if (spoilt.length === 0) return;

  const T = copyOf(A);
  const Q = schurWithBasis(T);
  for (const { value, x, error } of spoilt) {
    for (let attempt = 1, least = error; attempt <= ATTEMPTS && least > limit; attempt++) {
      scoped(() => {
        const y = allocate(n, x.columns);
        for (let j = 0; j < y.columns; j++)
          for (let i = 0; i < n; i++) y.set(i, j, (((i + 1) * (attempt + j) * 0.754877) % 1) - 0.5);
        solveShifted(T, value, y);
        const candidate = product(Q, y);
        const remaining = residual(product(A, candidate), candidate, value.alpha);
        if (remaining < least) {
          least = remaining;
          assign(x, candidate);
        }
      });
    }
  }
}
