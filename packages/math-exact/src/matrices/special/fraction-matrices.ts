import type { Fraction, FractionField } from "../../polynomials/fractions.ts";
import { QuotientMatrices } from "./quotient-matrices.ts";

/** Matrices of fractions of polynomials. */
export class FractionMatrices<T> extends QuotientMatrices<Fraction<T>, T> {
  declare readonly ring: FractionField<T>;

  protected over(numerators: readonly T[], denominator: T): Fraction<T>[] {
    return numerators.map((numerator) => this.ring.lowestTerms(numerator, denominator));
  }
}
