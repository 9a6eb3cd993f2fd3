import { ConversionError, UndecidedError } from "@tcllib-ts/math-core";
import { describe, readOptions } from "../arguments.ts";
import { ExtensionField } from "../finite-fields/extension-field.ts";
import { isIrreducible } from "../finite-fields/irreducible.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { ModularRing } from "../modular/modular.ts";
import { fractions } from "../polynomials/fractions.ts";
import { polynomials } from "../polynomials/polynomials.ts";
import { type Polynomial, PolynomialRing } from "../polynomials/univariate.ts";
import { QQ } from "../rationals/rationals.ts";
import { requireField } from "../rings/requirements.ts";
import type { Scalar } from "../rings/ring.ts";
import { isSymbolic } from "../rings/symbolic.ts";
import { QuotientRing } from "./quotient-ring.ts";

/** Options of `quotient`. */
export interface QuotientOptions {
  /** Whether the modulus is irreducible, which makes the ring a field. It is taken on trust, and spares the test. */
  readonly irreducible?: boolean;
}

/**
 * The ring K[x]/(f): polynomials over a field, taken modulo one of them. It is a field when f is irreducible.
 * That is tested over QQ, its rational functions, the finite fields and QQbar; elsewhere the options must say.
 * @example
 * import { polynomials, QQ, quotient } from "tcllib-ts/math-exact";
 * const K = quotient(polynomials(QQ, "a"), "a^3 - 2");
 * console.log(K.isField, K.inv("a + 1")); // => true 1/3*a^2 - 1/3*a + 1/3
 */
export function quotient<T>(
  ring: PolynomialRing<T>,
  modulus: Polynomial<T> | Scalar | readonly (T | Scalar)[],
  options?: QuotientOptions,
): QuotientRing<T> {
  if (!(ring instanceof PolynomialRing)) {
    throw new TypeError(
      `quotient needs polynomials in one variable, such as polynomials(QQ, "x"), not ${(ring as { name?: string })?.name ?? describe(ring)}`,
    );
  }
  requireField(ring.base, "quotient");
  const f = Array.isArray(modulus) ? ring.fromCoefficients(modulus) : ring.from(modulus as Scalar);
  if (f.degree < 1) throw new RangeError(`the modulus must have a degree of 1 or more, not be ${describe(String(f))}`);
  const monic = ring.div(f, ring.unitPart(f));
  return new QuotientRing(
    monic,
    readOptions("quotient", options, ["irreducible"]).irreducible ?? decideIrreducible(monic),
  );
}

function decideIrreducible<T>(f: Polynomial<T>): boolean {
  const { ring } = f;
  const { base } = ring;
  if (f.degree === 1) return true;
  const order = orderOf(base);
  if (order !== undefined) return isIrreducible(f, order);
  // In a field that has all eigenvalues, every polynomial splits.
  if ("eigenvalues" in algorithmsOf(base)) return false;
  const isOverRationals = base.variables.length === (isSymbolic(base) ? base.indeterminates.length : 0);
  if (base.characteristic === 0n && isOverRationals) {
    try {
      const whole = polynomials(QQ, ring.variables);
      const { factors } = whole.factor(fractions(whole).from(String(f)).numerator);
      const own = factors.filter(({ factor }) => !whole.isZero(whole.derivative(factor, ring.variable)));
      return own.length === 1 && own[0].multiplicity === 1;
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
    }
  }
  throw new UndecidedError(
    `cannot tell whether ${describe(String(f))} is irreducible over ${base.name}; pass { irreducible: true } or false`,
  );
}

/** The number of elements of a finite field. */
function orderOf(field: object): bigint | undefined {
  if (field instanceof QuotientRing) {
    const order = orderOf(field.base);
    return order && order ** BigInt(field.modulus.degree);
  }
  if (field instanceof ModularRing) return field.characteristic;
  return field instanceof ExtensionField ? field.order : undefined;
}
