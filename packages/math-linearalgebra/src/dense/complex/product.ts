// A complex product is four real ones. Three would do, but a small imaginary part would then lose its digits.
import * as real from "../product.ts";
import { type Dense, fill, isComplex, realPlane, zerosLike } from "./block.ts";

type Accumulate = typeof real.addProduct;

function byPlanes(accumulate: Accumulate, C: Dense, alpha: number, A: Dense, B: Dense): void {
  accumulate(realPlane(C), alpha, realPlane(A), realPlane(B));
  if (!isComplex(C)) return;
  if (isComplex(A) && isComplex(B)) accumulate(C.re, -alpha * A.sign * B.sign, A.im, B.im);
  if (isComplex(A)) accumulate(C.im, alpha * C.sign * A.sign, A.im, realPlane(B));
  if (isComplex(B)) accumulate(C.im, alpha * C.sign * B.sign, realPlane(A), B.im);
}

/** C += alpha·A·B. C is complex if A or B is. Its rows or its columns must be contiguous. */
export function addProduct(C: Dense, alpha: number, A: Dense, B: Dense): void {
  byPlanes(real.addProduct, C, alpha, A, B);
}

/** C += alpha·A·B in the lower triangle of C, whose columns are contiguous. The upper triangle is spoilt. */
export function addLowerProduct(C: Dense, alpha: number, A: Dense, B: Dense): void {
  byPlanes(real.addLowerProduct, C, alpha, A, B);
}

/** C = A·B */
export function setProduct<M extends Dense>(C: M, A: Dense, B: Dense): M {
  addProduct(fill(C, 0), 1, A, B);
  return C;
}

export function product<M extends Dense, N extends Dense>(A: M, B: N): M | N {
  const C = zerosLike(isComplex(A) ? A : B, A.rows, B.columns);
  addProduct(C, 1, A, B);
  return C;
}
