// A complex product is four real ones. Three will do, but a small real or imaginary part then loses its digits to the
// other, so that way is only for large factors whose two parts are alike in size.
import { allocate, assign, type Block } from "../block.ts";
import * as real from "../product.ts";
import { addMultiple } from "../vectors.ts";
import { kernel, scoped } from "../workspace.ts";
import { allocateLike, type ComplexBlock, type Dense, fill, isComplex, realPlane } from "./block.ts";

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

/** From this size on, one product less outweighs the sums that it takes. */
const LARGE = 96;

/** The block or its transpose, whichever has contiguous columns. */
const upright = (A: Block) => (A.down === 1 ? A : A.T);

/** Whether the two parts are of like size all along, and far from overflow. */
function hasLikeParts(Z: Dense): Z is ComplexBlock {
  if (!isComplex(Z) || Math.min(Z.rows, Z.columns) < LARGE) return false;
  const [re, im] = [upright(Z.re), upright(Z.im)];
  for (let j = 0; j < re.columns; j++) {
    const [a, b] = [re, im].map((plane) => kernel.sumOfMagnitudes(plane.rows, plane.at(0, j), plane.down));
    if (!(a <= 4 * b && b <= 4 * a && a < 1e150)) return false;
  }
  return true;
}

/** re + factor·im, in the layout of Z. */
function mixedParts(Z: ComplexBlock, factor: number): Block {
  const re = upright(Z.re);
  const sum = assign(allocate(re.rows, re.columns), re);
  addMultiple(sum, factor * Z.sign, upright(Z.im));
  return re === Z.re ? sum : sum.T;
}

/** Gauss's way: (a + b·i)(c + d·i) has the parts a·(c + d) − (a + b)·d and a·(c + d) − (a − b)·c. C starts as zero. */
function byThreeProducts(C: ComplexBlock, A: ComplexBlock, B: ComplexBlock): void {
  scoped(() => real.addProduct(C.re, 1, A.re, mixedParts(B, 1)));
  assign(C.im, C.re, C.sign);
  scoped(() => real.addProduct(C.re, -B.sign, mixedParts(A, 1), B.im));
  scoped(() => real.addProduct(C.im, -C.sign, mixedParts(A, -1), B.re));
}

/** C = A·B */
export function setProduct<M extends Dense>(C: M, A: Dense, B: Dense): M {
  fill(C, 0);
  if (isComplex(C) && hasLikeParts(A) && hasLikeParts(B)) byThreeProducts(C, A, B);
  else addProduct(C, 1, A, B);
  return C;
}

export function product<M extends Dense, N extends Dense>(A: M, B: N): M | N {
  return setProduct(allocateLike(isComplex(A) ? A : B, A.rows, B.columns), A, B);
}
