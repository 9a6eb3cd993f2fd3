import { EPSILON } from "../../floats.ts";
import { negated, scaled } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import { allocateLike, assign, copyOf, type Dense, setEntry } from "../complex/block.ts";
import { product } from "../complex/product.ts";
import { addMultiple, length } from "../complex/vectors.ts";
import { oneNorm } from "../norms.ts";
import { bringIntoRange } from "../scaling.ts";
import { scoped } from "../workspace.ts";
import { type Eigenvalue, solveShifted, vectorIn } from "./eigenvectors.ts";
import { toSchur } from "./forms.ts";

const ATTEMPTS = 3;

/** ‖A·x − λ·x‖/‖x‖, from the image A·x, which it overwrites. */
function residual(image: Dense, x: Dense, value: Complex): number {
  addMultiple(image, negated(value), x);
  return length(image) / length(x);
}

/**
 * Balancing improves eigenvalues, but undoing it can magnify the errors of their vectors without limit (Watkins).
 * This finds the columns of X that it has spoilt, and replaces them by inverse iteration on A, which it overwrites.
 */
export function repairEigenvectors(A: Dense, X: Dense, spectrum: readonly Eigenvalue[]): void {
  const n = A.rows;
  const exponent = bringIntoRange(A, 0);
  const limit = 2 * n * EPSILON * Math.min(oneNorm(A), oneNorm(A.T));
  const images = product(A, X);
  const spoilt = spectrum.flatMap((original) => {
    const value = { ...original, alpha: scaled(original.alpha, -exponent) };
    const x = vectorIn(X, value);
    const error = residual(vectorIn(images, value), x, value.alpha);
    return error > limit ? [{ value, x, error }] : [];
  });
  if (spoilt.length === 0) return;

  const T = copyOf(A);
  const Q = toSchur(T);
  // Each start is another, or a repeated eigenvalue would get one vector twice.
  let state = 1;
  const irregular = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  for (const { value, x, error } of spoilt) {
    for (let attempt = 1, least = error; attempt <= ATTEMPTS && least > limit; attempt++) {
      scoped(() => {
        const y = allocateLike(x, n);
        for (let i = 0; i < n; i++) setEntry(y, i, 0, { re: irregular(), im: irregular() });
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
