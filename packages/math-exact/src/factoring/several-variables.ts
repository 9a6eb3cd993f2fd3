// Factoring integer polynomials in several variables: numbers are put in for all variables but one, and the factors
// of that image are lifted. By Hilbert's irreducibility theorem, nearly every point splits no factor further.

import { ZZ } from "../integers/integers.ts";
import { trim } from "../polynomials/dense.ts";
import {
  gcdOfAll,
  type Integral,
  type IntegralArithmetic,
  sparseGcd,
  withoutContent,
} from "../polynomials/sparse-gcd.ts";
import { seededSource } from "../random.ts";
import { liftedFactor } from "./hensel.ts";
import { degree, exactQuotient, type Poly } from "./integer-polynomial.ts";
import { irreducibleFactors } from "./one-variable.ts";
import { isProvenSquarefree } from "./squarefree.ts";

/** The irreducible factors of a nonzero f, each primitive and with a positive leading term, and their multiplicities. */
export function sparseFactors(arithmetic: IntegralArithmetic, f: Integral): [factor: Integral, multiplicity: number][] {
  let rest = f;
  return split(arithmetic, withoutContent(arithmetic, f)).flatMap((found): [Integral, number][] => {
    const factor = found.coefficients[0] < 0n ? arithmetic.mapCoefficients(found, ZZ.neg) : found;
    let multiplicity = 0;
    for (let next = arithmetic.divide(rest, factor); next; next = arithmetic.divide(rest, factor)) {
      rest = next;
      multiplicity++;
    }
    return multiplicity > 0 ? [[factor, multiplicity]] : [];
  });
}

/** Each irreducible factor of a primitive f, at least once. */
function split(arithmetic: IntegralArithmetic, f: Integral): Integral[] {
  const degrees = arithmetic.degrees(f);
  const main = degrees.indexOf(Math.min(...degrees.filter((own) => own > 0)));
  if (main < 0) return [];
  const splitAt = (divisor: Integral) =>
    [divisor, arithmetic.divide(f, divisor) as Integral].flatMap((part) => split(arithmetic, part));
  const parts = arithmetic.splitBy(f, main);
  const content = gcdOfAll(arithmetic, [...parts.values()]);
  if (content.monomials[0] !== 0n) return splitAt(content);
  if (degrees[main] === 1) return [f];
  if (!parts.has(0)) {
    const variable = (exponent: number) => arithmetic.term(1n, arithmetic.packing.power(main, exponent));
    return [variable(1), ...split(arithmetic, arithmetic.divide(f, variable(Math.min(...parts.keys()))) as Integral)];
  }
  if (degrees.every((own, i) => i === main || own === 0)) {
    return irreducibleFactors(arithmetic.toDense(f, main)).map((g) => arithmetic.fromDense(g, main));
  }
  const repeated = sparseGcd(arithmetic, f, arithmetic.derivative(f, main));
  if (repeated.monomials[0] !== 0n) return splitAt(repeated);
  const factor = irreducibleDivisor(arithmetic, f, main, degrees);
  return [factor, ...split(arithmetic, arithmetic.divide(f, factor) as Integral)];
}

/** For an f without repeated factors, all of whose factors have the variable `main`. */
function irreducibleDivisor(arithmetic: IntegralArithmetic, f: Integral, main: number, degrees: number[]): Integral {
  const source = seededSource(1);
  // The origin comes first, since a shift to any other point multiplies the terms.
  for (let reach = 0; ; reach = 2 * reach + 5) {
    const point = degrees.map((own, i) =>
      i === main || own === 0 ? 0n : BigInt(Math.round((2 * source() - 1) * reach)),
    );
    const image = imageAt(arithmetic, f, main, point);
    if (degree(image) < degrees[main] || !isProvenSquarefree(image, BigInt(reach))) continue;
    const factors = irreducibleFactors(image);
    if (factors.length === 1) return f;
    for (const u of factors.toSorted((g, h) => g.length - h.length)) {
      const lifted = liftedFactor(arithmetic, f, main, point, [u, exactQuotient(image, u) as Poly]);
      const factor =
        lifted && arithmetic.divide(lifted, gcdOfAll(arithmetic, [...arithmetic.splitBy(lifted, main).values()]));
      if (factor && arithmetic.divide(f, factor)) return factor;
    }
  }
}

function imageAt(arithmetic: IntegralArithmetic, f: Integral, main: number, point: readonly bigint[]): Poly {
  const image = new Array<bigint>(arithmetic.degrees(f)[main] + 1).fill(0n);
  for (const [k, monomial] of f.monomials.entries()) {
    const exponents = arithmetic.packing.exponents(monomial);
    image[exponents[main]] += exponents.reduce(
      (value, own, i) => (i === main || own === 0 ? value : value * point[i] ** BigInt(own)),
      f.coefficients[k],
    );
  }
  return trim(ZZ, image);
}
