export { type ErrorCode, LinearAlgebraError } from "@tcllib-ts/math-core";
export { einsum, type Operations } from "./einsum.ts";
export { dot, inner, outer, trace } from "./products.ts";
export { show } from "./show.ts";
export { dimensions, flattenBlocks, generate, isTensor, signature, transpose } from "./structure.ts";
export type { Tensor } from "./types.ts";
