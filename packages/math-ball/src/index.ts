export { NotDiagonalizableError, NotPositiveDefiniteError, UndecidedError } from "@tcllib-ts/math-core";
export {
  ConversionError,
  DivisionError,
  type ErrorCode,
  LinearAlgebraError,
  type Matrix,
  matrices,
  NoSolutionError,
  type Polynomial,
  polynomials,
  QQ,
  type Rational,
  type ReadonlyMatrix,
  type Scalar,
  ShapeError,
  SingularMatrixError,
  SizeLimitError,
  UnsupportedOperationError,
  ZZ,
} from "@tcllib-ts/math-exact";
export { type AlgebraicField, type AlgebraicMatrices, QQbar } from "./algebraic/field.ts";
export type {
  Eigenvalue,
  Eigenvectors,
  JordanBlock,
  JordanForm,
  PrecisionOptions,
  Transformation,
} from "./algebraic/matrices.ts";
export type { AlgebraicNumber } from "./algebraic/value.ts";
export type {
  BallDecomposition,
  Guesses,
  LUFactors,
} from "./ball-matrices/facade/solving.ts";
export type { FourierOptions } from "./ball-matrices/transforms.ts";
export { type CertifiedSolution, certifySolve, type DigitsOptions, withDigits } from "./ball-rings/certify.ts";
export {
  type ComplexBallMatrices,
  type ComplexBallRing,
  ComplexBalls,
  type RealBallMatrices,
  type RealBallRing,
  RealBalls,
} from "./ball-rings/rings.ts";
export type { ComplexScalar } from "./balls/input.ts";
export type { ComplexBall, RealBall } from "./balls/values.ts";
export type { Rounded, Rounding } from "./binary/rounding.ts";
export type { ComplexFloat, RealFloat } from "./binary/values.ts";
export {
  type ComplexFloatFormat,
  type ComplexFloatMatrices,
  ComplexFloats,
  type DotOptions,
  type RealFloatFormat,
  type RealFloatMatrices,
  RealFloats,
  type RoundedComplex,
} from "./floats/formats.ts";
