// Sums of square roots of integers. Roots of different squarefree integers are independent over the rationals, so such
// a sum has one form, and its arithmetic needs no common field.

import { abs, gcd, type Poly, withRootsDivided } from "@tcllib-ts/math-exact/generic";
import type { Box } from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { requireDegree } from "./from-root.ts";
import { fromPowerSums } from "./power-sums.ts";

/** The sum of coefficient·√radicand over a positive denominator, in lowest terms. √−d is i·√d. */
export interface RadicalSum {
  /** Nonzero coefficients, by their squarefree radicands. */
  readonly terms: ReadonlyMap<bigint, bigint>;
  readonly denominator: bigint;
}

/** Adds up like terms, and cancels. */
export function radicalSum(
  terms: Iterable<readonly [radicand: bigint, coefficient: bigint]>,
  divisor = 1n,
): RadicalSum {
  const sums = new Map<bigint, bigint>();
  for (const [radicand, coefficient] of terms) sums.set(radicand, (sums.get(radicand) ?? 0n) + coefficient);
  const common = [...sums.values()].reduce(gcd, abs(divisor)) * (divisor < 0n ? -1n : 1n);
  const nonzero = [...sums].filter(([, coefficient]) => coefficient !== 0n);
  return {
    terms: new Map(nonzero.map(([radicand, coefficient]) => [radicand, coefficient / common])),
    denominator: divisor / common,
  };
}

export function rational(numerator: bigint, denominator = 1n): RadicalSum {
  return radicalSum([[1n, numerator]], denominator);
}

/** √a·√b as coefficient·√radicand. */
export function rootProduct(a: bigint, b: bigint): [radicand: bigint, coefficient: bigint] {
  const common = gcd(a, b);
  return [(a / common) * (b / common), a < 0n && b < 0n ? -common : common];
}

/** The radicands of the field that x generates. Those at the places 1, 2, 4, … generate it, and the rest are products. */
export function span(x: RadicalSum): bigint[] {
  const radicands = [1n];
  for (const radicand of [...x.terms.keys()].sort((a, b) => Number(abs(a) - abs(b)))) {
    if (!radicands.includes(radicand)) radicands.push(...radicands.map((other) => rootProduct(other, radicand)[0]));
    requireDegree(radicands.length);
  }
  return radicands;
}

export function isRational({ terms }: RadicalSum): boolean {
  return terms.size === (terms.has(1n) ? 1 : 0);
}

export function isReal({ terms }: RadicalSum): boolean {
  return [...terms.keys()].every((radicand) => radicand > 0n);
}

export function isSame(x: RadicalSum, y: RadicalSum): boolean {
  const isAlike = x.denominator === y.denominator && x.terms.size === y.terms.size;
  return isAlike && [...x.terms].every(([radicand, coefficient]) => y.terms.get(radicand) === coefficient);
}

export function add(x: RadicalSum, y: RadicalSum): RadicalSum {
  const times = ({ terms }: RadicalSum, factor: bigint) =>
    [...terms].map(([radicand, coefficient]) => [radicand, coefficient * factor] as const);
  const common = gcd(x.denominator, y.denominator);
  return radicalSum(
    [...times(x, y.denominator / common), ...times(y, x.denominator / common)],
    (x.denominator / common) * y.denominator,
  );
}

export function mul(x: RadicalSum, y: RadicalSum): RadicalSum {
  const products: [bigint, bigint][] = [];
  for (const [a, first] of x.terms) {
    for (const [b, second] of y.terms) {
      const [radicand, factor] = rootProduct(a, b);
      products.push([radicand, first * second * factor]);
    }
  }
  return radicalSum(products, x.denominator * y.denominator);
}

function negatedWhere({ terms, denominator }: RadicalSum, test: (radicand: bigint) => boolean): RadicalSum {
  return { terms: new Map([...terms].map(([radicand, own]) => [radicand, test(radicand) ? -own : own])), denominator };
}

export function neg(x: RadicalSum): RadicalSum {
  return negatedWhere(x, () => true);
}

export function conjugate(x: RadicalSum): RadicalSum {
  return negatedWhere(x, (radicand) => radicand < 0n);
}

/** For a nonzero x. Times its image under √q ↦ −√q, it has one root fewer. */
export function inverse(x: RadicalSum): RadicalSum {
  if (isRational(x)) return rational(x.denominator, x.terms.get(1n));
  // Each radicand is a multiple of q or coprime to it, so q acts as a prime would.
  const q = [...x.terms.keys()].reduce(
    (divisor, radicand) => (gcd(divisor, radicand) > 1n ? gcd(divisor, radicand) : divisor),
    0n,
  );
  const image = isReal(x) ? negatedWhere(x, (radicand) => radicand % q === 0n) : conjugate(x);
  return mul(image, inverse(mul(x, image)));
}

/** A box in which each part is right to this many bits of its own, and exact if it is a binary number. */
export function enclose({ terms, denominator }: RadicalSum, bits: number): Box {
  const part = (own: [bigint, bigint][]) => {
    if (own.every(([radicand]) => abs(radicand) === 1n)) return real.fraction(own[0]?.[1] ?? 0n, denominator, bits + 2);
    const coefficients = own.map(([, coefficient]) => real.integer(coefficient));
    for (let working = bits + 32; ; working *= 2) {
      const roots = own.map(([radicand]) => real.sqrt(real.integer(abs(radicand)), working));
      const value = real.div(real.dot(coefficients, roots, working), real.integer(denominator), working);
      if (real.accuracy(value) > bits + 2) return real.rounded(value, bits + 2);
    }
  };
  return {
    re: part([...terms].filter(([radicand]) => radicand > 0n)),
    im: part([...terms].filter(([radicand]) => radicand < 0n)),
  };
}

/** The mean of a number's conjugates is its rational term, which gives the power sums. */
export function minimalPolynomial(x: RadicalSum): Poly {
  const degree = span(x).length;
  const numerator = { terms: x.terms, denominator: 1n };
  const sums = [BigInt(degree)];
  for (let power = rational(1n); sums.length <= degree; sums.push(BigInt(degree) * (power.terms.get(1n) ?? 0n))) {
    power = mul(power, numerator);
  }
  return withRootsDivided(fromPowerSums(sums), x.denominator);
}
