export { type ErrorCode, LinearAlgebraError, SingularMatrixError } from "./errors.ts";
export * from "./tcllib/index.ts";
export type { Complex, Like, Matrix, SameKind, Vector } from "./types.ts";
