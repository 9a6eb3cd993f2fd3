import { checkArity, isFromIteration } from "../arity.ts";
import { orderOf, orderOfPair } from "../check.ts";
import { type Dense, identityLike } from "../dense/complex/block.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { toHessenberg, toSchur } from "../dense/general/forms.ts";
import { generalizedSchur } from "../dense/general/qz.ts";
import { pack, packPair } from "../dense/pack.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { compute } from "../dense/workspace.ts";
import type { AnyMatrix, Complex, Matrix, RealMatrix, Scalar } from "../types.ts";

/** The factors of a Schur decomposition: A = Q·T·Qᵀ, or with Qᴴ if A is complex. */
export interface Schur<E = number> {
  /** Orthogonal or unitary. */
  Q: E[][];
  /**
   * Upper triangular, with the eigenvalues on its diagonal. If A is real, so is T, and it has a 2×2 block with equal
   * diagonal entries for each complex pair.
   */
  T: E[][];
}

/** The factors of a generalized Schur (QZ) decomposition: A = Q·S·Zᵀ and B = Q·T·Zᵀ, or with Zᴴ if complex. */
export interface GeneralizedSchur<E = number> {
  /** Orthogonal or unitary. */
  Q: E[][];
  /** Orthogonal or unitary. */
  Z: E[][];
  /** Upper triangular. If the pair is real, so is S, and it has a 2×2 block for each complex pair of eigenvalues. */
  S: E[][];
  /**
   * Upper triangular, with a real diagonal that is not negative. Outside the blocks, S[i][i]/T[i][i] is an eigenvalue.
   */
  T: E[][];
}

function ofPair(S: Dense, T: Dense): GeneralizedSchur<Scalar> {
  const [ofS, ofT] = [bringIntoRange(S, 0), bringIntoRange(T, 0)];
  const [Q, Z] = [identityLike(S, S.rows), identityLike(S, S.rows)];
  generalizedSchur({ S, T, Q, Z });
  return {
    Q: toMatrix(Q),
    Z: toMatrix(Z),
    S: toMatrix(scaleByPowerOfTwo(S, ofS)),
    T: toMatrix(scaleByPowerOfTwo(T, ofT)),
  };
}

/**
 * The Schur decomposition of a square matrix: an orthonormal basis in which it is triangular. A real matrix gets the
 * real form.
 * @example
 * import { schur, show } from "tcllib-ts/math-linearalgebra";
 * const { T } = schur([[4, 1], [2, 3]]);
 * console.log(show(T, "%g"));
 * // => 5 -1
 * // => 0 2
 */
export function schur(A: RealMatrix): Schur;
/** The same with complex entries. */
export function schur(A: AnyMatrix): Schur<Complex>;
/**
 * The generalized Schur (QZ) decomposition, which makes two square matrices triangular at once.
 * @example
 * import { schur } from "tcllib-ts/math-linearalgebra";
 * const { S, T } = schur([[1, 2], [3, 4]], [[2, 0], [0, 2]]);
 * console.log([0, 1].map((i) => (S[i][i] / T[i][i]).toFixed(3)).sort()); // => [ '-0.186', '2.686' ]
 */
export function schur(A: RealMatrix, B: RealMatrix): GeneralizedSchur;
/** The same with complex entries. */
export function schur(A: AnyMatrix, B: AnyMatrix): GeneralizedSchur<Complex>;
/** The form that callbacks and `ReturnType` see. */
export function schur(A: Matrix): Schur;
export function schur(A: AnyMatrix, B?: AnyMatrix): Schur<Scalar> | GeneralizedSchur<Scalar> {
  const isPair = B !== undefined && typeof B !== "number" && !isFromIteration(arguments, 1);
  checkArity("schur", arguments, isPair ? 2 : 1);
  if (isPair) {
    orderOfPair("schur", A, B);
    return compute("schur", () => ofPair(...packPair(A, B)));
  }
  orderOf("schur", A);
  return compute("schur", () => {
    const T = pack(A);
    return { Q: toMatrix(toSchur(T)), T: toMatrix(T) };
  });
}

/** The factors of a Hessenberg decomposition: A = Q·H·Qᵀ, or with Qᴴ if A is complex. */
export interface Hessenberg<E = number> {
  /** Orthogonal or unitary. */
  Q: E[][];
  /** Zero below the first subdiagonal. */
  H: E[][];
}

/**
 * The Hessenberg decomposition of a square matrix: an orthonormal basis in which it is zero below its subdiagonal.
 * @example
 * import { getcol, hessenberg, show } from "tcllib-ts/math-linearalgebra";
 * const { H } = hessenberg([[1, 2, 3], [3, 1, 0], [4, 0, 1]]);
 * console.log(show(getcol(H, 0), "%g", " ")); // => 1 -5 0
 */
export function hessenberg(A: RealMatrix): Hessenberg;
/** The same with complex entries. */
export function hessenberg(A: AnyMatrix): Hessenberg<Complex>;
/** The form that callbacks and `ReturnType` see. */
export function hessenberg(A: Matrix): Hessenberg;
export function hessenberg(A: AnyMatrix): Hessenberg<Scalar> {
  checkArity("hessenberg", arguments, 1);
  orderOf("hessenberg", A);
  return compute("hessenberg", () => {
    const H = pack(A);
    const exponent = bringIntoRange(H, 960);
    return { Q: toMatrix(toHessenberg(H)), H: toMatrix(scaleByPowerOfTwo(H, exponent)) };
  });
}
