export {
  ConversionError,
  DivisionError,
  NoSolutionError,
  ShapeError,
  SingularMatrixError,
  SizeLimitError,
  UnsupportedOperationError,
} from "@tcllib-ts/math-core";
export { type BooleanInput, type BooleanSemiring, Booleans } from "./booleans/booleans.ts";
export type { ExtensionField, FiniteFieldElement } from "./finite-fields/extension-field.ts";
export type { FiniteField } from "./finite-fields/finite-field.ts";
export { type FiniteFieldOptions, GF } from "./finite-fields/gf.ts";
export type { PrimeField } from "./finite-fields/prime-field.ts";
export type { NormKind } from "./matrices/algorithms/norms.ts";
export type { DomainMatrices, FractionFreeLU, OverDenominator } from "./matrices/domain-matrices.ts";
export type { FieldMatrices, GramSchmidtOptions, LU } from "./matrices/field-matrices.ts";
export { type BringsMatrices, matrices } from "./matrices/matrices.ts";
export type { RandomMatrixOptions } from "./matrices/random-matrices.ts";
export type { PolynomialInput, RingMatrices, TriangularOptions } from "./matrices/ring-matrices.ts";
export type { Matrix, ReadonlyMatrix } from "./matrices/shape.ts";
export type { BooleanMatrices, RandomBooleanOptions } from "./matrices/special/boolean-matrices.ts";
export type { FiniteFieldMatrices, PrimeFieldMatrices } from "./matrices/special/finite-field-matrices.ts";
export type { FractionMatrices } from "./matrices/special/fraction-matrices.ts";
export type { IntegerMatrices } from "./matrices/special/integer-matrices.ts";
export type { ModularMatrices } from "./matrices/special/modular-matrices.ts";
export type { MultivariateMatrices } from "./matrices/special/multivariate-matrices.ts";
export type { PolynomialMatrices } from "./matrices/special/polynomial-matrices.ts";
export type { OverDenominators } from "./matrices/special/quotient-matrices.ts";
export type { RationalMatrices } from "./matrices/special/rational-matrices.ts";
export type { SymbolicOperations } from "./matrices/special/symbolic-matrices.ts";
export { type Fraction, type FractionField, fractions } from "./polynomials/fractions.ts";
export type { MultivariatePolynomial, MultivariateRing, Term } from "./polynomials/multivariate.ts";
export { polynomials } from "./polynomials/polynomials.ts";
export type { Assignment, SymbolicRing } from "./polynomials/symbolic.ts";
export type { Polynomial, PolynomialRing } from "./polynomials/univariate.ts";
export type { RandomOptions } from "./random.ts";
export type { RingElement } from "./rings/element.ts";
export { type IntegerRing, ZZ } from "./rings/integers.ts";
export { type ModularRing, Zmod } from "./rings/modular.ts";
export { QQ, type Rational, type RationalField } from "./rings/rationals.ts";
export type { Arithmetic, Domain, Field, Ring, Scalar } from "./rings/ring.ts";
