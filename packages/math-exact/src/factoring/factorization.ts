import { UnsupportedOperationError } from "@tcllib-ts/math-core";
import { IntegerRing, ZZ } from "../integers/integers.ts";
import type { Monomials } from "../polynomials/monomials.ts";
import { SparseArithmetic, type Terms } from "../polynomials/sparse.ts";
import { clearDenominators } from "../rationals/denominators.ts";
import { QQ, RationalField } from "../rationals/rationals.ts";
import type { Ring, Scalar } from "../rings/ring.ts";
import { sparseFactors } from "./several-variables.ts";

/** A polynomial as a number times powers of irreducible polynomials. */
export interface Factorization<P, T> {
  /** The number in front, with the sign. */
  readonly constant: T;
  /** By rising degree. Each factor has coprime integer coefficients, and leads with a positive one. */
  readonly factors: { readonly factor: P; readonly multiplicity: number }[];
}

/** Factors terms over ZZ or QQ. `wrap` makes a polynomial of each factor. */
export function factorTerms<P extends { degree: number }, T>(
  base: Ring<T>,
  packing: Monomials,
  { monomials, coefficients }: Terms<T>,
  wrap: (terms: Terms<T>) => P,
): Factorization<P, T> {
  if (!(base instanceof IntegerRing || base instanceof RationalField)) {
    throw new UnsupportedOperationError(`factor needs coefficients in ZZ or QQ, not in ${base.name}`);
  }
  const ring: Ring<T> = base;
  if (monomials.length === 0) return { constant: ring.zero, factors: [] };
  const [integers] = clearDenominators(coefficients.map((coefficient) => QQ.from(coefficient as Scalar)));
  const found = sparseFactors(new SparseArithmetic(ZZ, packing), { monomials, coefficients: integers });
  const lead = found.reduce(
    (product, [factor, multiplicity]) => product * factor.coefficients[0] ** BigInt(multiplicity),
    1n,
  );
  const factors = found.map(([terms, multiplicity]) => ({
    factor: wrap({ monomials: terms.monomials, coefficients: terms.coefficients.map((value) => ring.from(value)) }),
    multiplicity,
  }));
  const keyed = factors.map((item) => ({ item, degree: item.factor.degree, text: String(item.factor) }));
  keyed.sort((a, b) => a.degree - b.degree || (a.text < b.text ? -1 : 1));
  return { constant: ring.div(coefficients[0], lead), factors: keyed.map(({ item }) => item) };
}
