// Polynomials in atoms that are taken as free: what relations.ts knows about the atoms plays no part here.
import { SizeLimitError } from "@tcllib-ts/math-core";
import type { Rational } from "@tcllib-ts/math-exact";
import { gcd } from "@tcllib-ts/math-exact/generic";
import { type Atom, compareAtoms, type Monomial, monomialKey, type Polynomial, type Term } from "./atoms.ts";
import { spend } from "./budget.ts";
import { compare, FIRST, least, NONE, opposite, plus, times } from "./exponents.ts";

/** The most terms in a numerator or a denominator. */
export const MOST_TERMS = 10_000;
/** The most pairs of terms in one product. */
const MOST_PAIRS = 400_000;

export const UNIT: Polynomial = [{ coefficient: 1n, monomial: [] }];

export function term(coefficient: bigint, monomial: Monomial = []): Polynomial {
  return coefficient === 0n ? [] : [{ coefficient, monomial }];
}

export function powerOf(atom: Atom, exponent: Rational = FIRST): Monomial {
  return exponent.numerator === 0n ? [] : [[atom, exponent]];
}

export function isInteger(f: Polynomial): boolean {
  return f.length === 0 || (f.length === 1 && f[0].monomial.length === 0);
}

export function isUnit(f: Polynomial): boolean {
  return f.length === 1 && f[0].coefficient === 1n && f[0].monomial.length === 0;
}

/** The lexicographic order of the exponents, which multiplying keeps. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  for (let k = 0; k < a.length || k < b.length; k++) {
    const order = k === a.length ? 1 : k === b.length ? -1 : a[k][0] === b[k][0] ? 0 : compareAtoms(a[k][0], b[k][0]);
    if (order < 0) return a[k][1].numerator > 0n ? 1 : -1;
    if (order > 0) return b[k][1].numerator > 0n ? -1 : 1;
    const difference = a[k][1] === b[k][1] ? 0 : compare(a[k][1], b[k][1]);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const product: Monomial[number][] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    if (a[i][0] !== b[j][0]) product.push(compareAtoms(a[i][0], b[j][0]) < 0 ? a[i++] : b[j++]);
    else {
      const exponent = plus(a[i][1], b[j++][1]);
      if (exponent.numerator !== 0n) product.push([a[i][0], exponent]);
      i++;
    }
  }
  while (i < a.length) product.push(a[i++]);
  while (j < b.length) product.push(b[j++]);
  return product;
}

export function raiseMonomial(monomial: Monomial, q: Rational): Monomial {
  return q.numerator === 0n ? [] : monomial.map(([atom, exponent]) => [atom, times(exponent, q)]);
}

export function invertMonomial(monomial: Monomial): Monomial {
  return monomial.map(([atom, exponent]) => [atom, opposite(exponent)]);
}

export function exponentOf(monomial: Monomial, atom: Atom): Rational {
  for (const power of monomial) if (power[0] === atom) return power[1];
  return NONE;
}

export function exponentsOf(f: Polynomial, atom: Atom): Rational[] {
  return f.map(({ monomial }) => exponentOf(monomial, atom));
}

/** The monomial of the least exponent that each of these atoms has. */
export function lowestPowers(f: Polynomial, atoms: readonly Atom[]): Monomial {
  return atoms.toSorted(compareAtoms).flatMap((atom) => powerOf(atom, least(exponentsOf(f, atom))));
}

export function add(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length === 0 || g.length === 0) return f.length === 0 ? g : f;
  const sum: Term[] = [];
  let [i, j] = [0, 0];
  while (i < f.length && j < g.length) {
    const order = compareMonomials(f[i].monomial, g[j].monomial);
    if (order !== 0) sum.push(order > 0 ? f[i++] : g[j++]);
    else {
      const coefficient = f[i].coefficient + g[j++].coefficient;
      if (coefficient !== 0n) sum.push({ coefficient, monomial: f[i].monomial });
      i++;
    }
  }
  while (i < f.length) sum.push(f[i++]);
  while (j < g.length) sum.push(g[j++]);
  if (sum.length > MOST_TERMS)
    throw new SizeLimitError(`an expression has grown past the limit of ${MOST_TERMS} terms`);
  return sum;
}

/** The sum of `count` polynomials, each made when it is needed, so that a sum past the limit is refused early. */
export function sumOf(count: number, part: (k: number) => Polynomial, start = 0): Polynomial {
  if (count <= 1) return count === 0 ? [] : part(start);
  const half = count >> 1;
  return add(sumOf(half, part, start), sumOf(count - half, part, start + half));
}

/** The sum of terms in any order. */
export function collect(terms: readonly Term[]): Polynomial {
  return sumOf(terms.length, (k) => [terms[k]]);
}

export function scale(f: Polynomial, factor: bigint, by: Monomial = []): Polynomial {
  if (factor === 1n && by.length === 0) return f;
  return f.map(({ coefficient, monomial }) => ({
    coefficient: coefficient * factor,
    monomial: multiplyMonomials(monomial, by),
  }));
}

export function multiply(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length > g.length) return multiply(g, f);
  if (f.length * g.length > MOST_PAIRS) {
    throw new SizeLimitError(
      `a product of expressions with ${f.length} and ${g.length} terms is past the limit of ${MOST_PAIRS} pairs`,
    );
  }
  spend(f.length * g.length);
  return sumOf(f.length, (k) => scale(g, f[k].coefficient, f[k].monomial));
}

export function equals(f: Polynomial, g: Polynomial): boolean {
  return (
    f.length === g.length &&
    f.every((own, k) => own.coefficient === g[k].coefficient && compareMonomials(own.monomial, g[k].monomial) === 0)
  );
}

/** The gcd of the coefficients and of `start`. */
export function content(f: Polynomial, start = 0n): bigint {
  let common = start;
  for (let k = 0; k < f.length && common !== 1n; k++) common = gcd(common, f[k].coefficient);
  return common;
}

export function divideCoefficients(f: Polynomial, divisor: bigint): Polynomial {
  return divisor === 1n ? f : f.map(({ coefficient, monomial }) => ({ coefficient: coefficient / divisor, monomial }));
}

/** f as a sum of monomials in the chosen atoms, each with a polynomial in the other atoms. */
export function groupBy(f: Polynomial, isChosen: (atom: Atom) => boolean): [Monomial, Polynomial][] {
  const groups = new Map<string, [Monomial, Term[]]>();
  for (const { coefficient, monomial } of f) {
    const chosen = monomial.filter(([atom]) => isChosen(atom));
    const key = monomialKey(chosen);
    const group = groups.get(key) ?? [chosen, []];
    groups.set(key, group);
    group[1].push({ coefficient, monomial: monomial.filter(([atom]) => !isChosen(atom)) });
  }
  return [...groups.values()];
}

/** The exponents of one atom, each with its coefficient. */
export function splitBy(f: Polynomial, atom: Atom): [Rational, Polynomial][] {
  return groupBy(f, (other) => other === atom).map(([monomial, part]) => [monomial[0]?.[1] ?? NONE, part]);
}
