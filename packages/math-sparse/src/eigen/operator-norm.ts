import { checkChoice } from "@tcllib-ts/math-linearalgebra/internal";
import { checkFinite, checkSparse, type SparseMatrix } from "../storage/matrix.ts";
import { infinityNorm, normMatrix, oneNorm } from "../storage/norms.ts";
import type { Scalar } from "../storage/scalar.ts";
import { svd } from "./svd.ts";

/**
 * The most by which a sparse matrix stretches a vector. By default that is in the 2-norm, the largest singular value;
 * 1 gives the largest column sum, `"inf"` the largest row sum, and `"fro"` the Frobenius norm.
 * @example
 * import { fromDense, operatorNorm } from "tcllib-ts/math-sparse";
 * const A = fromDense([[3, -4]]);
 * console.log(operatorNorm(A), operatorNorm(A, 1), operatorNorm(A, "inf")); // => 5 4 7
 */
export function operatorNorm(A: SparseMatrix<Scalar>, type: 1 | 2 | "inf" | "fro" = 2): number {
  checkSparse("operatorNorm", A);
  checkChoice("operatorNorm", type, [1, 2, "inf", "fro"], "the type of norm");
  checkFinite("operatorNorm", A);
  if (type === 2) return A.values.length === 0 ? 0 : svd(A, { count: 1, vectors: false }).S[0];
  return type === 1 ? oneNorm(A) : type === "inf" ? infinityNorm(A) : normMatrix(A);
}
