export { type ErrorCode, LinearAlgebraError, SingularMatrixError } from "@tcllib-ts/math-core";
export * from "./decompose/index.ts";
export * from "./everyday/index.ts";
export * from "./tcllib/index.ts";
export { type KernelInfo, kernelInfo, setThreads } from "./threads.ts";
export type {
  Complex,
  ComplexMatrix,
  ComplexVector,
  Entry,
  Like,
  Matrix,
  RealMatrix,
  RealVector,
  SameKind,
  Scalar,
  TypedArray,
  Vector,
} from "./types.ts";
