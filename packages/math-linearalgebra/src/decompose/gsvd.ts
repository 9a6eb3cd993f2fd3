import { checkArity } from "../arity.ts";
import { columnsOf, mismatch } from "../check.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { generalizedSingularSystem } from "../dense/gsvd.ts";
import { packPair } from "../dense/pack.ts";
import { compute } from "../dense/workspace.ts";
import { tabulate } from "../tabulate.ts";
import type { AnyMatrix, Entry } from "../types.ts";

/**
 * The factors of a generalized singular value decomposition: A = U·C·Xᵀ and B = V·S·Xᵀ, or with Xᴴ if complex.
 * A is m×n, B is p×n, and r is the rank of the two stacked.
 */
export interface GeneralizedSVD<E = number> {
  /** m×m, orthogonal or unitary. */
  U: E[][];
  /** p×p, orthogonal or unitary. */
  V: E[][];
  /** n×r, with independent columns. */
  X: E[][];
  /** m×r and real, with descending cosines on its diagonal and zeros elsewhere. */
  C: number[][];
  /** p×r and real, with ascending sines on one diagonal and zeros elsewhere. Cᵀ·C + Sᵀ·S is the identity. */
  S: number[][];
}

/**
 * The generalized singular value decomposition of two matrices with as many columns. The generalized singular values
 * are the lengths of the columns of C over those of S; if B has an inverse, they are the singular values of A·B⁻¹.
 * @example
 * import { getcol, gsvd, norm } from "tcllib-ts/math-linearalgebra";
 * const { C, S } = gsvd([[6, 0], [0, 1]], [[2, 0], [0, 4]]);
 * console.log([0, 1].map((j) => (norm(getcol(C, j)) / norm(getcol(S, j))).toFixed(2))); // => [ '3.00', '0.25' ]
 */
export function gsvd<M extends AnyMatrix, N extends AnyMatrix>(A: M, B: N): GeneralizedSVD<Entry<M, N>> {
  checkArity("gsvd", arguments, 2);
  if (columnsOf("gsvd", A, "the first matrix") !== columnsOf("gsvd", B, "the second matrix"))
    throw mismatch("gsvd", A, B, "the numbers of columns must be equal");
  return compute("gsvd", () => {
    const { U, V, X, cosines, sines, offset } = generalizedSingularSystem(...packPair(A, B));
    return {
      U: toMatrix(U),
      V: toMatrix(V),
      X: toMatrix(X),
      C: tabulate("gsvd", A.length, X.columns, (i, j) => (i === j ? cosines[j] : 0)),
      S: tabulate("gsvd", B.length, X.columns, (i, j) => (i + offset === j ? sines[j] : 0)),
    };
  });
}
