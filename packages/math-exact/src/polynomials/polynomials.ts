import { UnsupportedOperationError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { IntegerRing } from "../integers/integers.ts";
import type { Rational } from "../rationals/rational.ts";
import { RationalField } from "../rationals/rationals.ts";
import type { Ring } from "../rings/ring.ts";
import { MultivariateRing } from "./multivariate.ts";
import { type PolynomialRing, univariatePolynomials } from "./univariate.ts";
import { freshVariable } from "./variables.ts";

/**
 * Polynomials in one variable over any ring. The variable is `x` unless the base uses that name; then it is `t`.
 * @example
 * import { polynomials, QQ } from "tcllib-ts/math-exact";
 * console.log(polynomials(QQ, "t").pow("t + 1/2", 2)); // => t^2 + t + 1/4
 */
export function polynomials<T>(base: Ring<T>, variable?: string): PolynomialRing<T>;
/**
 * Polynomials in several variables over ZZ or QQ. Terms are ordered by the variables as they are listed.
 * @example
 * import { polynomials, ZZ } from "tcllib-ts/math-exact";
 * console.log(polynomials(ZZ, ["x", "y"]).mul("x + y", "x - y")); // => x^2 - y^2
 */
export function polynomials(base: IntegerRing, variables: readonly string[]): MultivariateRing<bigint>;
export function polynomials(base: RationalField, variables: readonly string[]): MultivariateRing<Rational>;
export function polynomials(base: Ring<unknown>, variables?: string | readonly string[]): unknown {
  if (!Array.isArray(base?.variables)) {
    throw new TypeError(`polynomials needs a ring of coefficients, such as QQ, not ${base?.name ?? describe(base)}`);
  }
  if (!Array.isArray(variables)) return univariatePolynomials(base, (variables as string) ?? freshVariable(base));
  if (base instanceof IntegerRing || base instanceof RationalField)
    return new MultivariateRing<unknown>(base, variables);
  throw new UnsupportedOperationError(
    `a list of variables needs ZZ or QQ; over ${base.name}, nest the rings: polynomials(polynomials(base, "x"), "y")`,
  );
}
