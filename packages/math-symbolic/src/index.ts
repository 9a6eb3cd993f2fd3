export type { ComplexBall, ComplexScalar, PrecisionOptions } from "@tcllib-ts/math-ball";
export {
  ConversionError,
  DivisionError,
  LinearAlgebraError,
  type Matrix,
  matrices,
  NoSolutionError,
  NotDiagonalizableError,
  NotPositiveDefiniteError,
  polynomials,
  type ReadonlyMatrix,
  type Scalar,
  ShapeError,
  SingularMatrixError,
  SizeLimitError,
  UndecidedError,
  UnsupportedOperationError,
} from "@tcllib-ts/math-exact";
export { type CoordinateSystem, type Coordinates, coordinates } from "./coordinates.ts";
export type { Point } from "./expressions/arithmetic.ts";
export type { Declarations } from "./expressions/declarations.ts";
export type { Expression } from "./expressions/expression.ts";
export { type ExpressionField, type ExpressionMatrices, Expressions } from "./field.ts";
export type { Conditional, ReportOptions } from "./matrices/facade/reporting.ts";
