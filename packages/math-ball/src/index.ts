export { NotDiagonalizableError, NotPositiveDefiniteError, UndecidedError } from "@tcllib-ts/math-core";
export {
  ConversionError,
  DivisionError,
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
export type { Rounded, Rounding } from "./floats/rounding.ts";
export type { FourierOptions } from "./matrices/transforms.ts";
export type {
  AlgebraicMatrices,
  Eigenvalue,
  Eigenvectors,
  JordanBlock,
  JordanForm,
  PrecisionOptions,
  Transformation,
} from "./rings/algebraic-matrices.ts";
export { type AlgebraicField, QQbar } from "./rings/algebraic-numbers.ts";
export type { AlgebraicNumber } from "./rings/algebraic-value.ts";
export type {
  BallDecomposition,
  ComplexBallMatrices,
  Guesses,
  LUFactors,
  RealBallMatrices,
} from "./rings/ball-matrices.ts";
export type { ComplexBall, RealBall } from "./rings/ball-values.ts";
export { type ComplexBallRing, ComplexBalls, type RealBallRing, RealBalls } from "./rings/balls.ts";
export { type CertifiedSolution, certifySolve, type DigitsOptions, withDigits } from "./rings/certify.ts";
export type { ComplexFloat, RealFloat } from "./rings/float-values.ts";
export {
  type ComplexFloatFormat,
  ComplexFloats,
  type DotOptions,
  type RealFloatFormat,
  RealFloats,
  type RoundedComplex,
} from "./rings/floats.ts";
export type { ComplexScalar } from "./rings/input.ts";
