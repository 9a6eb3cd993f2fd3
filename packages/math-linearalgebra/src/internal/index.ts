// What math-sparse and math-tensor build on. The root package.json does not list this entry point, so it may change
// freely.
export { checkArity, isFromIteration } from "../arity.ts";
export {
  checkChoice,
  checkCount,
  checkIndex,
  checkNumber,
  checkOptions,
  checkResultSize,
  checkTolerance,
  describe,
  isComplexNumber,
  isList,
  isScalar,
  wrongType,
} from "../check.ts";
export { allocate, assign, Block, fill, zeros } from "../dense/block.ts";
export { factorCholesky } from "../dense/cholesky.ts";
export { MOST_CELLS } from "../dense/engine.ts";
export { diagonalEigenvalues } from "../dense/general/two-by-two.ts";
export { applyBlock, makeReflector, reflect } from "../dense/householder.ts";
export { addLowerProduct, addProduct, setProduct } from "../dense/product.ts";
export { routines } from "../dense/routines.ts";
export { solveLower } from "../dense/triangular.ts";
export { addMultiple, divide, dot, length, swap } from "../dense/vectors.ts";
export { caller, cells, compute, currentEngine, failure, reserve, scoped } from "../dense/workspace.ts";
export { EPSILON, exponentOf, hypot, largestOf, lengthOf, rotationOf, timesPowerOfTwo } from "../floats.ts";
