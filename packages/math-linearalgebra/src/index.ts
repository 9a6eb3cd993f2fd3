export { type ErrorCode, LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
export * from "./decompose/index.ts";
export * from "./everyday/index.ts";
export * from "./tcllib/index.ts";
export { type KernelInfo, kernelInfo, setThreads } from "./threads.ts";
export type { Complex, Like, Matrix, SameKind, Vector } from "./types.ts";
