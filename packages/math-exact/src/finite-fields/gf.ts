import { SizeLimitError } from "@tcllib-ts/math-core";
import { countArgument, describe, integerArgument } from "../arguments.ts";
import { isPrime } from "../integers/primes.ts";
import { type Polynomial, univariatePolynomials } from "../polynomials/univariate.ts";
import type { Scalar } from "../rings/ring.ts";
import { freeNames } from "../syntax/formula.ts";
import { ExtensionField } from "./extension-field.ts";
import { findIrreducible, isIrreducible } from "./irreducible.ts";
import { PrimeField } from "./prime-field.ts";

const GREATEST_DEGREE = 1024;

/** Options of `GF(p, k)`. */
export interface FiniteFieldOptions {
  /** An irreducible polynomial of degree k: text such as `"a^2 + 1"`, or its coefficients with the constant first. */
  readonly modulus?: Scalar | readonly Scalar[];
  /** The name of the generator. The default is the modulus's variable, or else `a`. */
  readonly variable?: string;
}

/**
 * The field of the integers modulo a prime. Its elements are bigints.
 * @example
 * import { GF } from "tcllib-ts/math-exact";
 * console.log(GF(13).div(1, 5)); // => 8n
 */
export function GF(p: number | bigint | string): PrimeField;
/**
 * The field with p^k elements. Without a modulus it finds one, the same in every run.
 * @example
 * import { GF } from "tcllib-ts/math-exact";
 * console.log(GF(2, 8, { modulus: "x^8 + x^4 + x^3 + x + 1" }).inv("x^6 + x^4 + x + 1")); // => x^7 + x^6 + x^3 + x
 */
export function GF(p: number | bigint | string, k: number, options?: FiniteFieldOptions): ExtensionField;
export function GF(
  p: number | bigint | string,
  k?: number,
  options: FiniteFieldOptions = {},
): PrimeField | ExtensionField {
  const prime = integerArgument(p, "p");
  if (!isPrime(prime)) {
    throw new RangeError(
      `GF needs a prime, not ${describe(prime)}; write GF(p, k) for p^k elements, or Zmod(n) for residues`,
    );
  }
  const base = new PrimeField(prime);
  if (k === undefined) {
    if (options.modulus === undefined) return base;
    throw new TypeError("a modulus needs its degree too: GF(p, k, { modulus })");
  }
  if (countArgument(k, "the degree", 1) > GREATEST_DEGREE) {
    throw new SizeLimitError(`the degree of a finite field is limited to ${GREATEST_DEGREE}, not ${k}`);
  }
  if (typeof options !== "object" || options === null || Object.getPrototypeOf(options) !== Object.prototype) {
    throw new TypeError(`GF takes options such as { modulus: "a^2 + 1" }, not ${describe(options)}`);
  }
  const given = options.modulus === undefined ? undefined : readModulus(base, k, options.modulus);
  const ring = univariatePolynomials(base, options.variable ?? given?.ring.variable ?? "a");
  return new ExtensionField(base, given ? ring.fromCoefficients(given.coefficients) : findIrreducible(ring, k));
}

function readModulus(base: PrimeField, degree: number, modulus: Scalar | readonly Scalar[]): Polynomial<bigint> {
  const ring = univariatePolynomials(base, Array.isArray(modulus) ? "a" : (freeNames(String(modulus))[0] ?? "a"));
  const f = Array.isArray(modulus) ? ring.fromCoefficients(modulus) : ring.from(modulus as Scalar);
  if (f.degree !== degree)
    throw new RangeError(`the modulus ${describe(`${f}`)} has degree ${f.degree}, not ${degree}`);
  if (!isIrreducible(f)) throw new RangeError(`the modulus ${describe(`${f}`)} is reducible over ${base.name}`);
  return ring.div(f, ring.unitPart(f));
}
