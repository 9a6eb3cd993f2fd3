// More for math-sparse: complex scalars, and the functions that take real and complex blocks alike.
export {
  assign,
  ComplexBlock,
  copyOf,
  type Dense,
  entryAt,
  fill,
  modulusAt,
  pickColumns,
  pickRows,
  promote,
  setEntry,
  zerosLike,
} from "../dense/complex/block.ts";
export { addProduct, product, setProduct } from "../dense/complex/product.ts";
export { swapEigenvalues, type TriangularForm } from "../dense/complex/schur.ts";
export { solveUpper } from "../dense/complex/triangular.ts";
export { toMatrix } from "../dense/complex/unpack.ts";
export { addMultiple, dot, length, multiply, withPositiveLeads } from "../dense/complex/vectors.ts";
export { generalizedModes, generalModes, type Mode } from "../dense/general/eigen.ts";
export { toSchur } from "../dense/general/forms.ts";
export { hermitianSystem } from "../dense/hermitian.ts";
export { singularSystem } from "../dense/singular.ts";
export { symmetrize } from "../dense/symmetry.ts";
export {
  conjugated,
  isZero,
  minus,
  modulus,
  negated,
  ONE,
  over,
  phase,
  plus,
  scaled,
  times,
  timesReal,
  toComplex,
} from "../scalars.ts";
