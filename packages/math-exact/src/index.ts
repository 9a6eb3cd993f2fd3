export {
  ConversionError,
  DivisionError,
  type ErrorCode,
  LinearAlgebraError,
  NoSolutionError,
  NotDiagonalizableError,
  NotPositiveDefiniteError,
  ShapeError,
  SingularMatrixError,
  SizeLimitError,
  UndecidedError,
  UnsupportedOperationError,
} from "@tcllib-ts/math-core";
export { type BooleanMatrices, type BooleanSemiring, Booleans } from "./booleans/booleans.ts";
export type { BooleanInput, RandomBooleanOptions } from "./booleans/matrices.ts";
export type { Factorization } from "./factoring/factorization.ts";
export type { ExtensionField, FiniteFieldElement } from "./finite-fields/extension-field.ts";
export type { FiniteField } from "./finite-fields/finite-field.ts";
export { type FiniteFieldOptions, GF } from "./finite-fields/gf.ts";
export type { PrimeField } from "./finite-fields/prime-field.ts";
export { type IntegerRing, ZZ } from "./integers/integers.ts";
export type { Elimination, Reduction } from "./matrices/algorithms/elimination.ts";
export type { NormKind } from "./matrices/algorithms/norms.ts";
export type { OverDenominators } from "./matrices/algorithms/over-numerators.ts";
export type { EigenvalueOf, EigenvectorsOf } from "./matrices/algorithms/structure.ts";
export type { Algorithms, BringsAlgorithms, OverDenominator } from "./matrices/algorithms/table.ts";
export type { BringsOperations } from "./matrices/facade/assemble.ts";
export type { ExactDecomposition } from "./matrices/facade/decomposing.ts";
export type { FractionFreeLU } from "./matrices/facade/domain.ts";
export type {
  DomainMatrices,
  FieldMatrices,
  MatricesWithEigenvalues,
  MatricesWithRoots,
  RingMatrices,
} from "./matrices/facade/exact.ts";
export type { GramSchmidtOptions, LU } from "./matrices/facade/field.ts";
export type { RandomMatrixOptions } from "./matrices/facade/random.ts";
export type { PolynomialInput, TriangularOptions } from "./matrices/facade/ring.ts";
export type { FullOptions, QRFactors } from "./matrices/facade/roots.ts";
export type { EigenvectorOptions, SVDFactors } from "./matrices/facade/spectral.ts";
export type { SymbolicOperations } from "./matrices/facade/symbolic.ts";
export type { Like, Matrix, MatrixOrVector, ReadonlyMatrix } from "./matrices/shape.ts";
export { type BringsMatrices, matrices } from "./matrices.ts";
export type {
  FiniteFieldMatrices,
  FractionMatrices,
  IntegerMatrices,
  ModularMatrices,
  MultivariateMatrices,
  PolynomialMatrices,
  PrimeFieldMatrices,
  QuotientMatrices,
  RationalMatrices,
} from "./matrix-types.ts";
export { type ModularRing, Zmod } from "./modular/modular.ts";
export { type Fraction, type FractionField, fractions } from "./polynomials/fractions.ts";
export type { MultivariatePolynomial, MultivariateRing, Term } from "./polynomials/multivariate.ts";
export { polynomials } from "./polynomials/polynomials.ts";
export type { Polynomial, PolynomialRing } from "./polynomials/univariate.ts";
export { type QuotientOptions, quotient } from "./quotients/quotient.ts";
export type { QuotientRing, Residue } from "./quotients/quotient-ring.ts";
export type { RandomOptions } from "./random.ts";
export type { Rational } from "./rationals/rational.ts";
export { QQ, type RationalField } from "./rationals/rationals.ts";
export { AbstractField, AbstractRing } from "./rings/abstract-ring.ts";
export { RingElement } from "./rings/element.ts";
export type { Arithmetic, Domain, Field, Ring, Scalar } from "./rings/ring.ts";
export type { Assignment, SymbolicRing } from "./rings/symbolic.ts";
