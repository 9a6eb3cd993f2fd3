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
export type { FourierOptions } from "./ball-matrices/transforms.ts";
export { type CertifiedSolution, certifySolve, type DigitsOptions, withDigits } from "./balls/certify.ts";
export type {
  BallDecomposition,
  Guesses,
  LUFactors,
} from "./balls/matrices/solving.ts";
export {
  type ComplexBallMatrices,
  type ComplexBallRing,
  ComplexBalls,
  type RealBallMatrices,
  type RealBallRing,
  RealBalls,
} from "./balls/rings.ts";
export type { Rounded, Rounding } from "./binary/rounding.ts";
export type { ComplexFloat, RealFloat } from "./binary/values.ts";
export type { ComplexScalar } from "./enclosures/input.ts";
export type { ComplexBall, RealBall } from "./enclosures/values.ts";
export {
  type ComplexFloatFormat,
  type ComplexFloatMatrices,
  ComplexFloats,
  type RoundedComplex,
} from "./floats/complex.ts";
export type { DotOptions } from "./floats/format.ts";
export { type RealFloatFormat, type RealFloatMatrices, RealFloats } from "./floats/real.ts";
