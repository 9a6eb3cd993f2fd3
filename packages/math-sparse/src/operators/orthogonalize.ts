import { scoped } from "@tcllib-ts/math-linearalgebra/internal";
import { addMultiple, addProduct, type Dense, length, product } from "@tcllib-ts/math-linearalgebra/internal/complex";

/** Takes from w its part along the orthonormal columns of V, and adds the weights of that part to h. */
export function project(V: Dense, w: Dense, h?: Dense): void {
  scoped(() => {
    const weights = product(V.H, w);
    addProduct(w, -1, V, weights);
    if (h) addMultiple(h, 1, weights);
  });
}

/**
 * Like {@link project}, but repeated while much cancels (Daniel, Gragg, Kaufman and Stewart), and also for the columns of
 * `others`. Returns the length of what is left, or 0 if that is only rounding errors.
 */
export function orthogonalize(V: Dense, w: Dense, h?: Dense, others: readonly Dense[] = []): number {
  for (let pass = 0, before = length(w); pass < 3; pass++) {
    for (const other of others) project(other, w);
    project(V, w, h);
    const after = length(w);
    if (!(after <= 0.7 * before)) return after;
    before = after;
  }
  return 0;
}
