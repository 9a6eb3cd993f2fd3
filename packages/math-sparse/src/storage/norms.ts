import { checkChoice, largestOf, lengthOf } from "@tcllib-ts/math-linearalgebra/internal";
import { type AnySparse, checkSparse, magnitudesOf, type SparseMatrix } from "./matrix.ts";
import type { Scalar } from "./scalar.ts";

/** The largest sum of magnitudes in a column. */
export function oneNorm(A: AnySparse): number {
  const sizes = magnitudesOf(A);
  let largest = 0;
  for (let j = 0; j < A.columns; j++) {
    let sum = 0;
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) sum += sizes[p];
    largest = Math.max(largest, sum);
  }
  return largest;
}

export function columnLengths(A: AnySparse): Float64Array {
  const sizes = magnitudesOf(A);
  return new Float64Array(A.columns).map((_, j) => lengthOf(sizes.subarray(A.starts[j], A.starts[j + 1])));
}

/** The largest sum of magnitudes in a row. */
export function infinityNorm(A: AnySparse): number {
  const { indices } = A;
  const sizes = A.imaginary ? magnitudesOf(A) : A.values;
  const sums = new Float64Array(A.rows);
  for (let p = 0; p < sizes.length; p++) sums[indices[p]] += Math.abs(sizes[p]);
  return largestOf(sums);
}

/**
 * The norm of all entries of a sparse matrix taken as one vector: by default the Frobenius norm; with 1 the sum of the
 * magnitudes, and with `"max"` or `"inf"` the largest. For the norms of linear maps, see `operatorNorm`.
 * @example
 * import { fromDense, normMatrix } from "tcllib-ts/math-sparse";
 * console.log(normMatrix(fromDense([[3, 0], [0, -4]]))); // => 5
 */
export function normMatrix(A: SparseMatrix<Scalar>, type: 1 | 2 | "inf" | "max" = 2): number {
  checkSparse("normMatrix", A);
  checkChoice("normMatrix", type, [1, 2, "inf", "max"], "the type of norm");
  const sizes = magnitudesOf(A);
  if (type === 1) return sizes.reduce((sum, size) => sum + size, 0);
  return type === 2 ? lengthOf(sizes) : largestOf(sizes);
}
