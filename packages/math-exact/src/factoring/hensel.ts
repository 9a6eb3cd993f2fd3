// Hensel lifting in several variables: from two factors at a point, the factors of the whole polynomial.

import { integerDot } from "../integers/arithmetic.ts";
import { ZZ } from "../integers/integers.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { build } from "../matrices/shape.ts";
import { scale } from "../polynomials/dense.ts";
import type { Integral, IntegralArithmetic } from "../polynomials/sparse-gcd.ts";
import { degree, leading, type Poly } from "./integer-polynomial.ts";

type Term = [monomial: bigint, coefficient: bigint];

/** f with point[i] added to each variable i. */
function shifted(arithmetic: IntegralArithmetic, f: Integral, point: readonly bigint[]): Integral {
  return point.reduce((g, offset, variable) => {
    if (offset === 0n) return g;
    const parts = arithmetic.splitBy(g, variable);
    const binomial = arithmetic.collect([
      [arithmetic.packing.power(variable, 1), 1n],
      [0n, offset],
    ]);
    let value = arithmetic.term(0n);
    for (let exponent = Math.max(...parts.keys()); exponent >= 0; exponent--) {
      if (value.monomials.length > 0) value = arithmetic.multiply(value, binomial);
      value = arithmetic.combine(value, parts.get(exponent) ?? arithmetic.term(0n), "add");
    }
    return value;
  }, f);
}

function termsOf({ monomials, coefficients }: Integral): Term[] {
  return monomials.map((monomial, k) => [monomial, coefficients[k]]);
}

/** The parts of f by their total degree in all variables but `main`. */
function graded(arithmetic: IntegralArithmetic, f: Integral, main: number): Integral[] {
  const parts: Term[][] = [];
  for (const term of termsOf(f)) {
    const grade = arithmetic.packing.exponents(term[0]).reduce((sum, own, i) => (i === main ? sum : sum + own), 0);
    parts[grade] ??= [];
    parts[grade].push(term);
  }
  return Array.from(parts, (terms) => arithmetic.collect(terms ?? []));
}

/**
 * A factor of f that is a multiple of u at the point, where f is u·v; it may carry a further factor without `main`.
 * Both factors get the leading coefficient of f, which leaves one integer solution at each total degree, or none.
 */
export function liftedFactor(
  arithmetic: IntegralArithmetic,
  f: Integral,
  main: number,
  point: readonly bigint[],
  images: readonly [u: Poly, v: Poly],
): Integral | undefined {
  const power = (exponent: number) => arithmetic.packing.power(main, exponent);
  const [m, n] = images.map(degree);
  const centered = shifted(arithmetic, f, point);
  const lead = arithmetic.splitBy(centered, main).get(m + n) as Integral;
  const leads = graded(arithmetic, lead, main);
  const [u, v] = images.map((image) => scale(ZZ, image, leads[0].coefficients[0] / leading(image)));
  const solve = correctionSolver(arithmetic, main, u, v);
  const [U, V] = [u, v].map((image) => [arithmetic.fromDense(image, main)]);
  const targets = graded(arithmetic, arithmetic.multiply(centered, lead), main);
  for (let grade = 1; grade < targets.length; grade++) {
    const known = leads[grade] ?? arithmetic.term(0n);
    [U[grade], V[grade]] = [m, n].map((top) => arithmetic.multiply(known, arithmetic.term(1n, power(top))));
    const error = U.reduce(
      (rest, part, k) => arithmetic.combine(rest, arithmetic.multiply(part, V[grade - k]), "sub"),
      targets[grade],
    );
    const corrections = solve(error);
    if (!corrections) return undefined;
    [U[grade], V[grade]] = [U, V].map((parts, k) => arithmetic.combine(parts[grade], corrections[k], "add"));
  }
  return shifted(
    arithmetic,
    arithmetic.collect(U.flatMap(termsOf)),
    point.map((offset) => -offset),
  );
}

/** Solves σ·v + τ·u = error in integers, with σ of lower degree than u and τ than v, by Sylvester's matrix. */
function correctionSolver(arithmetic: IntegralArithmetic, main: number, u: Poly, v: Poly) {
  const { packing } = arithmetic;
  const [m, size] = [degree(u), degree(u) + degree(v)];
  const sylvester = build(size, size, (i, j) => (j < m ? v[i - j] : u[i - (j - m)]) ?? 0n);
  const inverse = algorithmsOf(ZZ).scaledInverse(sylvester);
  return (error: Integral): Integral[] | undefined => {
    if (!inverse) return undefined;
    const byMonomial = new Map<bigint, bigint[]>();
    for (const [monomial, coefficient] of termsOf(error)) {
      const exponent = packing.exponent(monomial, main);
      const rest = monomial - packing.power(main, exponent);
      const coefficients = byMonomial.get(rest) ?? new Array<bigint>(size).fill(0n);
      coefficients[exponent] = coefficient;
      byMonomial.set(rest, coefficients);
    }
    const corrections: Term[][] = [[], []];
    for (const [rest, coefficients] of byMonomial) {
      for (const [j, row] of inverse.numerators.entries()) {
        const value = ZZ.tryDiv(integerDot(row, coefficients), inverse.denominator);
        if (value === undefined) return undefined;
        corrections[j < m ? 0 : 1].push([rest + packing.power(main, j < m ? j : j - m), value]);
      }
    }
    return corrections.map((terms) => arithmetic.collect(terms));
  };
}
