export * from "./decompose/index.ts";
export { type ErrorCode, LinearAlgebraError, SingularMatrixError } from "./errors.ts";
export * from "./everyday/index.ts";
export * from "./tcllib/index.ts";
export { kernelInfo, setThreads } from "./threads.ts";
export type { Complex, Like, Matrix, SameKind, Vector } from "./types.ts";
