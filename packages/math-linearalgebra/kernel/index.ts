// The inner loops, in AssemblyScript. src/dense/kernel.ts declares them for TypeScript.
export { copy, fill, gatherRows, swapRows } from "./blocks";
export { combineColumns, dotColumns, symmetricProduct } from "./matrix-vector";
export { setScratch } from "./memory";
export { product, scratchSize } from "./product";
export { reflectByList } from "./reflections";
export { substitute } from "./substitution";
export {
  axpy,
  divide,
  dot,
  largestAt,
  largestMagnitude,
  raiseToMagnitudes,
  rotate,
  sumOfMagnitudes,
  swap,
} from "./vectors";
