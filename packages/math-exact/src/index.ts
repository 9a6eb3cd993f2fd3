export {
  ConversionError,
  DivisionError,
  NoSolutionError,
  ShapeError,
  SingularMatrixError,
  SizeLimitError,
  UnsupportedOperationError,
} from "./errors.ts";
export type { DomainMatrices, FractionFreeLU, OverDenominator } from "./matrices/domain-matrices.ts";
export type { FieldMatrices, GramSchmidtOptions, LU } from "./matrices/field-matrices.ts";
export { type BringsMatrices, matrices } from "./matrices/matrices.ts";
export type { RandomMatrixOptions } from "./matrices/random-matrices.ts";
export type { PolynomialInput, RingMatrices, TriangularOptions } from "./matrices/ring-matrices.ts";
export type { Matrix, ReadonlyMatrix } from "./matrices/shape.ts";
export { polynomials } from "./polynomials/polynomials.ts";
export type { Polynomial, PolynomialRing } from "./polynomials/univariate.ts";
export type { RandomOptions } from "./random.ts";
export type { RingElement } from "./rings/element.ts";
export { type IntegerRing, ZZ } from "./rings/integers.ts";
export { type ModularRing, Zmod } from "./rings/modular.ts";
export { QQ, type Rational, type RationalField } from "./rings/rationals.ts";
export type { Arithmetic, Domain, Field, Ring, Scalar } from "./rings/ring.ts";
