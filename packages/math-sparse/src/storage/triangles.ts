// Solves with a lower triangle that is an ordinary sparse matrix, with no zero on its diagonal. x is complex if L is.
import { over } from "@tcllib-ts/math-linearalgebra/internal/complex";
import type { AnySparse } from "./matrix.ts";

/** x = L⁻¹·x */
export function solveForward(L: AnySparse, x: Float64Array): Float64Array {
  const { starts, indices, values, imaginary, columns: n } = L;
  for (let j = 0; j < n; j++) {
    const first = starts[j];
    const end = starts[j + 1];
    if (!imaginary) {
      const known = x[j] / values[first];
      x[j] = known;
      for (let p = first + 1; p < end; p++) x[indices[p]] -= values[p] * known;
      continue;
    }
    const { re, im } = over({ re: x[j], im: x[n + j] }, { re: values[first], im: imaginary[first] });
    x[j] = re;
    x[n + j] = im;
    for (let p = first + 1; p < end; p++) {
      x[indices[p]] -= values[p] * re - imaginary[p] * im;
      x[n + indices[p]] -= values[p] * im + imaginary[p] * re;
    }
  }
  return x;
}

/** x = L⁻ᴴ·x, or L⁻ᵀ·x with a `sign` of 1. */
export function solveBackward(L: AnySparse, x: Float64Array, sign = -1): Float64Array {
  const { starts, indices, values, imaginary, columns: n } = L;
  for (let j = n - 1; j >= 0; j--) {
    const first = starts[j];
    const end = starts[j + 1];
    let re = x[j];
    if (!imaginary) {
      for (let p = first + 1; p < end; p++) re -= values[p] * x[indices[p]];
      x[j] = re / values[first];
      continue;
    }
    let im = x[n + j];
    for (let p = first + 1; p < end; p++) {
      re -= values[p] * x[indices[p]] - sign * imaginary[p] * x[n + indices[p]];
      im -= values[p] * x[n + indices[p]] + sign * imaginary[p] * x[indices[p]];
    }
    ({ re: x[j], im: x[n + j] } = over({ re, im }, { re: values[first], im: sign * imaginary[first] }));
  }
  return x;
}
