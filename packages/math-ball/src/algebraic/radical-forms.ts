// Between elements of number fields and sums of square roots.

import { GF, matrices, ZZ } from "@tcllib-ts/math-exact";
import { abs, derivative, leading, type Poly, powMod, range, transposed } from "@tcllib-ts/math-exact/generic";
import * as real from "../enclosures/real.ts";
import * as arithmetic from "./arithmetic.ts";
import { fromRoot, rootsOfIrreducible, splitDiscriminant } from "./from-root.ts";
import * as fields from "./number-field.ts";
import { type Element, isolated, type NumberField } from "./number-field.ts";
import type { RadicalSum } from "./radicals.ts";
import * as radicals from "./radicals.ts";
import { Root } from "./root.ts";

const REMEMBERED_ROOTS = 64;
/** The degrees at which a number that was not made from square roots is tried for a sum of them. */
const SEARCHED_DEGREES = [4, 8, 16];
const LARGEST_SEARCHED_PRIME = 20_000;
/** Each further prime halves the chance that a false radicand gets as far as the proof. */
const SPARE_PRIMES = 20;

const knownRoots = new Map<bigint, Element>();

/** The same element each time, since a field remembers the larger fields that were built on it. */
function squareRoot(radicand: bigint): Element {
  const root = knownRoots.get(radicand) ?? rootsOfIrreducible([-radicand, 0n, 1n])[1];
  if (knownRoots.size === REMEMBERED_ROOTS && !knownRoots.has(radicand)) knownRoots.clear();
  knownRoots.set(radicand, root);
  return root;
}

export function toElement(x: RadicalSum): Element {
  const radicands = radicals.span(x);
  const generators = radicands.filter((_, k) => k > 0 && (k & (k - 1)) === 0);
  const roots = [fields.ONE];
  for (const [k, root] of arithmetic.inCommonField(generators.map(squareRoot)).entries()) {
    const scale = (j: number) => fields.rational(1n, radicals.rootProduct(radicands[j], generators[k])[1]);
    roots.push(...roots.map((other, j) => fields.mul(fields.mul(other, root), scale(j))));
  }
  const terms = radicands.map((radicand, j) =>
    fields.mul(roots[j], fields.rational(x.terms.get(radicand) ?? 0n, x.denominator)),
  );
  return terms.reduce(fields.add);
}

export function toRoot(x: RadicalSum): Root {
  return Root.among([radicals.minimalPolynomial(x)], (bits) => radicals.enclose(x, bits));
}

/** A number of degree 2 by the school formula. Its radicand may hide the square of a large prime. */
function quadraticForm(x: Element): { sum: RadicalSum; isSquarefree: boolean } {
  const { polynomial } = isolated(x);
  const [, b, a] = polynomial;
  const { outside, inside, isSquarefree } = splitDiscriminant(polynomial);
  const offset = fields.enclose(fields.add(x, fields.rational(b, 2n * a)), 8);
  const multiple = real.isPositive(inside > 0n ? offset.re : offset.im) ? outside : -outside;
  return {
    sum: radicals.radicalSum(
      [
        [1n, -b],
        [inside, multiple],
      ],
      2n * a,
    ),
    isSquarefree,
  };
}

/** For printing. The field's own radicand is the shorter one, when neither can be factored. */
export function shortQuadraticForm(x: Element): RadicalSum {
  return x.field.degree === 2 ? atGenerator(x, quadraticForm(fields.generatorOf(x.field)).sum) : quadraticForm(x).sum;
}

function atGenerator({ numerator, denominator }: Element, generator: RadicalSum): RadicalSum {
  return numerator.reduceRight(
    (sum, coefficient) => radicals.add(radicals.mul(sum, generator), radicals.rational(coefficient, denominator)),
    radicals.rational(0n),
  );
}

const knownGenerators = new WeakMap<NumberField, RadicalSum | undefined>();

function generatorAsRadicals(field: NumberField): RadicalSum | undefined {
  if (knownGenerators.has(field)) return knownGenerators.get(field);
  let found: RadicalSum | undefined;
  if (field.degree === 2) {
    const { sum, isSquarefree } = quadraticForm(fields.generatorOf(field));
    if (isSquarefree) found = sum;
  } else if (field.parts) {
    const [left, right] = [field.parts.left, field.parts.right].map(generatorAsRadicals);
    found = left && right && radicals.add(left, radicals.mul(right, radicals.rational(field.parts.weight)));
  }
  knownGenerators.set(field, found);
  return found;
}

/** The element as a sum of square roots, if its field was built from them. */
export function toRadicals(x: Element): RadicalSum | undefined {
  if (fields.isRational(x)) return radicals.rational(x.numerator[0] ?? 0n, x.denominator);
  const generator = generatorAsRadicals(x.field);
  return generator && atGenerator(x, generator);
}

/** Looks for a sum of square roots that equals x. The coefficient of √d is the mean of the conjugates of x/√d. */
export function searchRadicals(x: Element): RadicalSum | undefined {
  const root = isolated(x);
  if (!SEARCHED_DEGREES.includes(root.degree)) return undefined;
  const own = fromRoot(root);
  const generators = likelyRadicands(own.field);
  if (2 ** generators.length !== root.degree) return undefined;
  const radicands = radicals.span(radicals.radicalSum(generators.map((radicand) => [radicand, 1n])));
  const terms = radicands.map((radicand) => {
    const { polynomial: f, degree } = isolated(radicand === 1n ? own : arithmetic.mul(own, squareRoot(radicand)));
    return radicals.radicalSum([[radicand, -f[degree - 1]]], leading(f) * BigInt(degree) * radicand);
  });
  const sum = terms.reduce(radicals.add);
  return toRoot(sum).equals(root) ? sum : undefined;
}

/**
 * Generators of the d whose square roots lie in a normal field. Such a d is made of primes of the discriminant, and is
 * a square modulo each prime at which the field's polynomial splits.
 */
function likelyRadicands(field: NumberField): bigint[] {
  const discriminant = abs(matrices(ZZ).det(fields.multiplicationMatrix(field, derivative(field.modulus))));
  const splitPrimes: number[] = [];
  let factors: number[] | undefined;
  for (let p = 3; splitPrimes.length < (factors?.length ?? 0) + SPARE_PRIMES; p += 2) {
    if (!isSmallPrime(p) || discriminant % BigInt(p) === 0n) continue;
    const count = countRoots(field.modulus, p);
    if (count === field.degree) splitPrimes.push(p);
    else if (count > 0) return [];
    if (splitPrimes.length === SPARE_PRIMES) {
      factors ??= [
        -1,
        ...range(LARGEST_SEARCHED_PRIME, 2).filter((q) => isSmallPrime(q) && discriminant % BigInt(q) === 0n),
      ];
    }
  }
  const candidates = factors ?? [];
  const symbols = splitPrimes.map((p) => candidates.map((q) => (isSquareModulo(q, p) ? 0 : 1)));
  return transposed(matrices(GF(2)).nullSpace(symbols)).map((exponents) =>
    candidates.reduce((product, q, k) => product * BigInt(q) ** exponents[k], 1n),
  );
}

function isSmallPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

function isSquareModulo(q: number, p: number): boolean {
  return powMod(BigInt(q), BigInt(p >> 1), BigInt(p)) === 1n;
}

function countRoots(f: Poly, p: number): number {
  const residues = f.map((coefficient) => Number(coefficient % BigInt(p)));
  let count = 0;
  for (let point = 0; point < p; point++) {
    let value = 0;
    for (let k = residues.length - 1; k >= 0; k--) value = (value * point + residues[k]) % p;
    if (value === 0) count++;
  }
  return count;
}
