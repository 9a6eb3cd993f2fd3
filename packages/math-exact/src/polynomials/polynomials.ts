import type { Ring } from "../rings/ring.ts";
import { type PolynomialRing, univariatePolynomials } from "./univariate.ts";
import { freshVariable } from "./variables.ts";

/** Polynomials in one variable over any ring. The variable is `x` unless the base uses that name; then it is `t`. */
export function polynomials<T>(base: Ring<T>, variable?: string): PolynomialRing<T> {
  return univariatePolynomials(base, variable ?? freshVariable(base));
}
