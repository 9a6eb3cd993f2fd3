// The gcd of integer polynomials in several variables. Cheap guesses come first, and each is proven before it is used.

import { bitLength, symmetricMod } from "../integers/arithmetic.ts";
import { height } from "../integers/convolution.ts";
import { gcd } from "../integers/gcd.ts";
import { ZZ } from "../integers/integers.ts";
import { seededSource } from "../random.ts";
import { content } from "../rings/vectors.ts";
import { WordModulus } from "../words/modulus.ts";
import { wordGcd } from "../words/polynomial-gcd.ts";
import type { SparseArithmetic, Terms } from "./sparse.ts";

export type IntegralArithmetic = SparseArithmetic<bigint>;
export type Integral = Terms<bigint>;

const IMAGE_PRIME = new WordModulus(2 ** 24 - 3);
const HEURISTIC_ATTEMPTS = 4;
const MOST_HEURISTIC_BITS = 2 ** 19;

/** The gcd, up to its sign. */
export function sparseGcd(arithmetic: IntegralArithmetic, f: Integral, g: Integral): Integral {
  if (f.monomials.length === 0) return g;
  if (g.monomials.length === 0) return f;
  if (isConstant(f) || isConstant(g))
    return arithmetic.term(gcd(content(ZZ, f.coefficients), content(ZZ, g.coefficients)));
  const [a, b] = [withoutContent(arithmetic, f), withoutContent(arithmetic, g)];
  const common = gcd(f.coefficients[0] / a.coefficients[0], g.coefficients[0] / b.coefficients[0]);
  return arithmetic.multiply(primitiveGcd(arithmetic, a, b), arithmetic.term(common));
}

function isConstant(f: Integral): boolean {
  return f.monomials[0] === 0n;
}

export function withoutContent(arithmetic: IntegralArithmetic, f: Integral): Integral {
  const common = content(ZZ, f.coefficients);
  return common === 1n ? f : arithmetic.mapCoefficients(f, (coefficient) => coefficient / common);
}

function primitiveGcd(arithmetic: IntegralArithmetic, f: Integral, g: Integral): Integral {
  const degrees = [arithmetic.degrees(f), arithmetic.degrees(g)];
  const bounds = degreeBounds(arithmetic, [f, g], degrees);
  if (bounds.every((bound) => bound === 0)) return arithmetic.term(1n);
  const mayBeGcd = (k: number) => bounds.every((bound, i) => bound === degrees[k][i]);
  if (mayBeGcd(0) && arithmetic.divide(g, f)) return f;
  if (mayBeGcd(1) && arithmetic.divide(f, g)) return g;
  // A gcd that lacks a variable divides each coefficient of that variable's powers.
  const absent = bounds.findIndex((bound, i) => bound === 0 && degrees[0][i] + degrees[1][i] > 0);
  if (absent >= 0)
    return gcdOfAll(
      arithmetic,
      [f, g].flatMap((h) => [...arithmetic.splitBy(h, absent).values()]),
    );
  const variable = bounds.findIndex((bound) => bound > 0);
  const degree = Math.max(degrees[0][variable], degrees[1][variable]);
  return heuristicGcd(arithmetic, f, g, variable, degree) ?? remainderSequenceGcd(arithmetic, f, g, variable);
}

export function gcdOfAll(arithmetic: IntegralArithmetic, polynomials: Integral[]): Integral {
  const shortestFirst = polynomials.toSorted((f, g) => f.monomials.length - g.monomials.length);
  return shortestFirst.reduce((common, f) =>
    arithmetic.divide(f, common) ? common : sparseGcd(arithmetic, common, f),
  );
}

/**
 * For each variable, a bound on the degree of the gcd: that of the gcd modulo a prime, with numbers put in for the
 * other variables. It holds whenever one of the two leading coefficients survives.
 */
function degreeBounds(arithmetic: IntegralArithmetic, pair: Integral[], degrees: number[][]): number[] {
  const m = IMAGE_PRIME;
  const source = seededSource(pair[0].monomials.length);
  const point = degrees[0].map(() => m.reduce(1 + Math.floor(source() * (m.value - 1))));
  const least = point.map((_, i) => Math.min(degrees[0][i], degrees[1][i]));
  // Leaving the variable's own value in its coefficients only rescales it.
  const images = pair.map((f, k) => {
    const byVariable = degrees[k].map((degree, i) => new Float64Array(least[i] > 0 ? degree + 1 : 0));
    for (const [t, monomial] of f.monomials.entries()) {
      const exponents = arithmetic.packing.exponents(monomial);
      const coefficient = m.reduce(Number(f.coefficients[t] % BigInt(m.value)));
      const value = exponents.reduce((product, exponent, i) => m.mul(product, m.pow(point[i], exponent)), coefficient);
      for (const [i, image] of byVariable.entries())
        if (least[i] > 0) image[exponents[i]] = m.reduce(image[exponents[i]] + value);
    }
    return byVariable;
  });
  return least.map((bound, i) => {
    const [f, g] = [images[0][i], images[1][i]];
    return bound === 0 || (f.at(-1) === 0 && g.at(-1) === 0) ? bound : Math.min(bound, wordGcd(f, g, m).length - 1);
  });
}

/**
 * The method of Char, Geddes and Gonnet: puts a large integer in for a variable, and reads the gcd back from the
 * digits of the result. Beyond twice the smaller height, a candidate that divides both is the gcd.
 */
function heuristicGcd(
  arithmetic: IntegralArithmetic,
  f: Integral,
  g: Integral,
  variable: number,
  degree: number,
): Integral | undefined {
  const [lowerHeight] = [height(f.coefficients), height(g.coefficients)].sort(ZZ.compare);
  let point = 2n * lowerHeight + 1001n;
  for (let attempt = 0; attempt < HEURISTIC_ATTEMPTS; attempt++, point = point * 8191n + 2n) {
    if (bitLength(point) * degree > MOST_HEURISTIC_BITS) return undefined;
    const image = sparseGcd(
      arithmetic,
      atInteger(arithmetic, f, variable, point),
      atInteger(arithmetic, g, variable, point),
    );
    const candidate = withoutContent(arithmetic, fromDigits(arithmetic, image, variable, point));
    if (arithmetic.divide(f, candidate) && arithmetic.divide(g, candidate)) return candidate;
  }
  return undefined;
}

function atInteger(arithmetic: IntegralArithmetic, f: Integral, variable: number, point: bigint): Integral {
  const terms = [...arithmetic.splitBy(f, variable)].flatMap(([exponent, part]) => {
    const power = point ** BigInt(exponent);
    return part.monomials.map((monomial, k): [bigint, bigint] => [monomial, part.coefficients[k] * power]);
  });
  return arithmetic.collect(terms);
}

function fromDigits(arithmetic: IntegralArithmetic, image: Integral, variable: number, point: bigint): Integral {
  const terms: [bigint, bigint][] = [];
  for (const [k, monomial] of image.monomials.entries()) {
    for (let rest = image.coefficients[k], exponent = 0; rest !== 0n; exponent++) {
      const digit = symmetricMod(rest, point);
      terms.push([monomial + arithmetic.packing.power(variable, exponent), digit]);
      rest = (rest - digit) / point;
    }
  }
  return arithmetic.collect(terms);
}

/** Euclid's algorithm in one variable, with the content taken out of each remainder. Slow, but it always ends. */
export function remainderSequenceGcd(
  arithmetic: IntegralArithmetic,
  f: Integral,
  g: Integral,
  variable: number,
): Integral {
  const contentOf = (h: Integral) => gcdOfAll(arithmetic, [...arithmetic.splitBy(h, variable).values()]);
  const primitive = (h: Integral) => (h.monomials.length === 0 ? h : (arithmetic.divide(h, contentOf(h)) as Integral));
  let [a, b] = [primitive(f), primitive(g)];
  while (b.monomials.length > 0) [a, b] = [b, primitive(pseudoRemainder(arithmetic, a, b, variable))];
  return arithmetic.multiply(a, sparseGcd(arithmetic, contentOf(f), contentOf(g)));
}

function pseudoRemainder(arithmetic: IntegralArithmetic, f: Integral, g: Integral, variable: number): Integral {
  const leading = (h: Integral) => [...arithmetic.splitBy(h, variable)].reduce((a, b) => (a[0] > b[0] ? a : b));
  const [degree, divisorLead] = leading(g);
  let rest = f;
  while (rest.monomials.length > 0) {
    const [exponent, lead] = leading(rest);
    if (exponent < degree) break;
    const shifted = arithmetic.multiply(
      lead,
      arithmetic.term(1n, arithmetic.packing.power(variable, exponent - degree)),
    );
    rest = arithmetic.combine(arithmetic.multiply(rest, divisorLead), arithmetic.multiply(shifted, g), "sub");
  }
  return rest;
}
