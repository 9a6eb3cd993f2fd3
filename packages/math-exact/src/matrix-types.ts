// What `matrices` gives for each ring of this package.

import type { ExtensionField, FiniteFieldElement } from "./finite-fields/extension-field.ts";
import type { PrimeField } from "./finite-fields/prime-field.ts";
import type { IntegerRing } from "./integers/integers.ts";
import type { IntegerOperations } from "./integers/matrices.ts";
import type { DomainMatrices, FieldMatrices, MatricesWithRoots } from "./matrices/facade/exact.ts";
import type { FractionOperations } from "./matrices/facade/fractions.ts";
import type { CholeskyOperations, NormOperations } from "./matrices/facade/roots.ts";
import type { ModularOperations } from "./modular/matrices.ts";
import type { ModularRing } from "./modular/modular.ts";
import type { Fraction, FractionField } from "./polynomials/fractions.ts";
import type { MultivariateOperations, PolynomialOperations } from "./polynomials/matrices.ts";
import type { MultivariatePolynomial, MultivariateRing } from "./polynomials/multivariate.ts";
import type { Polynomial, PolynomialRing } from "./polynomials/univariate.ts";
import type { QuotientRing, Residue } from "./quotients/quotient-ring.ts";
import type { RationalOperations } from "./rationals/matrices.ts";
import type { Rational } from "./rationals/rational.ts";
import type { RationalField } from "./rationals/rationals.ts";

/** The type of `matrices(ZZ)`. Results are integers; `matrices(QQ)` takes the same input and is as fast. */
export interface IntegerMatrices extends DomainMatrices<bigint>, NormOperations<bigint>, IntegerOperations {
  /** The ring of the entries. */
  readonly ring: IntegerRing;
}

/** The type of `matrices(QQ)`. What takes a square root works when that root is rational. */
export interface RationalMatrices
  extends MatricesWithRoots<Rational>,
    FractionOperations<Rational, bigint>,
    RationalOperations {
  /** The ring of the entries. */
  readonly ring: RationalField;
}

/**
 * The type of `matrices(Zmod(n))`. What needs a field, such as `rank`, throws an `UnsupportedOperationError`
 * unless n is prime; `det`, `charpoly`, `adjugate`, `inverse`, `solve` and `nullSpace` work for every n.
 */
export interface ModularMatrices extends FieldMatrices<bigint>, Pick<ModularOperations, "toDoubles"> {
  /** The ring of the entries. */
  readonly ring: ModularRing;
}

/** The type of `matrices(GF(p))`. */
export interface PrimeFieldMatrices extends ModularMatrices, CholeskyOperations<bigint> {
  /** The ring of the entries. */
  readonly ring: PrimeField;
}

/** The type of `matrices(GF(p, k))`. */
export interface FiniteFieldMatrices extends FieldMatrices<FiniteFieldElement>, CholeskyOperations<FiniteFieldElement> {
  /** The ring of the entries. */
  readonly ring: ExtensionField;
}

/** Matrices of polynomials in one variable. */
export interface PolynomialMatrices<T> extends DomainMatrices<Polynomial<T>>, PolynomialOperations<Polynomial<T>, T> {
  /** The ring of the entries. */
  readonly ring: PolynomialRing<T>;
}

/** Matrices of polynomials in several variables. */
export interface MultivariateMatrices<T>
  extends DomainMatrices<MultivariatePolynomial<T>>,
    MultivariateOperations<MultivariatePolynomial<T>, T> {
  /** The ring of the entries. */
  readonly ring: MultivariateRing<T>;
}

/** Matrices of fractions of polynomials. */
export interface FractionMatrices<T> extends FieldMatrices<Fraction<T>>, FractionOperations<Fraction<T>, T> {
  /** The ring of the entries. */
  readonly ring: FractionField<T>;
}

/**
 * The type of `matrices(quotient(...))`. What needs a field throws an `UnsupportedOperationError` unless the modulus is
 * irreducible; `det`, `charpoly`, `adjugate`, `inverse`, `solve` and `nullSpace` work for every modulus.
 */
export interface QuotientMatrices<T> extends FieldMatrices<Residue<T>> {
  /** The ring of the entries. */
  readonly ring: QuotientRing<T>;
}
