// An algebraic number is held as a polynomial in the generator of a number field, so that arithmetic inside one field
// is polynomial arithmetic. Its own minimal polynomial and isolating box are worked out when first asked for.
import { DivisionError } from "@tcllib-ts/math-core";
import { matrices, ZZ } from "@tcllib-ts/math-exact";
import {
  dense,
  gcd,
  isSamePolynomial,
  type Matrix,
  type Poly,
  Rational,
  squarefreePart,
  transposed,
  withRootsDivided,
} from "@tcllib-ts/math-exact/generic";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { Root, valueAt } from "./root.ts";

/** The field ℚ(θ), as a subfield of the complex numbers. */
export class NumberField {
  /** θ. Its polynomial is monic. */
  readonly generator: Root;
  /** Where the field was made of two: θ = left's generator + weight · right's generator. */
  readonly parts?: { readonly left: NumberField; readonly right: NumberField; readonly weight: bigint };
  /** Fields known to lie in this one, each with its generator as an element of this one. */
  readonly subfields: { readonly field: NumberField; readonly image: Element }[] = [];

  constructor(generator: Root, parts?: NumberField["parts"]) {
    this.generator = generator;
    this.parts = parts;
  }

  get degree(): number {
    return this.generator.degree;
  }

  get modulus(): Poly {
    return this.generator.polynomial;
  }

  /** Whether the generators are the same number, so that elements carry over as they are. */
  equals(other: NumberField): boolean {
    return this === other || this.generator.equals(other.generator);
  }
}

/** `numerator(θ) / denominator`, in lowest terms. A rational number always has the field `RATIONALS`. */
export interface Element {
  readonly field: NumberField;
  readonly numerator: Poly;
  readonly denominator: bigint;
}

export const RATIONALS = new NumberField(Root.within([0n, 1n], complex.ZERO, 64));

export function element(field: NumberField, polynomial: Poly, divisor = 1n): Element {
  const reduced =
    polynomial.length > field.degree
      ? (dense.divide(ZZ, polynomial, field.modulus) as Poly[])[1]
      : dense.trim(ZZ, [...polynomial]);
  const common = reduced.reduce(gcd, divisor < 0n ? -divisor : divisor) * (divisor < 0n ? -1n : 1n);
  const numerator = common === 1n ? reduced : reduced.map((coefficient) => coefficient / common);
  return { field: numerator.length <= 1 ? RATIONALS : field, numerator, denominator: divisor / common };
}

export function rational(numerator: bigint, denominator = 1n): Element {
  return element(RATIONALS, [numerator], denominator);
}

export function fromRational({ numerator, denominator }: Rational): Element {
  return rational(numerator, denominator);
}

/** The value of an element that is rational. */
export function toRational({ numerator, denominator }: Element): Rational {
  return new Rational(numerator[0] ?? 0n, denominator);
}

export function generatorOf(field: NumberField): Element {
  return element(field, [0n, 1n]);
}

export const ZERO = rational(0n);
export const ONE = rational(1n);

export function isRational(x: Element): boolean {
  return x.field === RATIONALS;
}

export function isZero(x: Element): boolean {
  return x.numerator.length === 0;
}

export function neg(x: Element): Element {
  return { field: x.field, numerator: x.numerator.map((coefficient) => -coefficient), denominator: x.denominator };
}

/** The same polynomial in another generator: the image under the map that sends one generator to the other. */
export function carriedTo(field: NumberField, x: Element): Element {
  return isRational(x) ? x : { field, numerator: x.numerator, denominator: x.denominator };
}

/** Whether `add`, `mul` and `isSame` can take the two. */
export function shareField(x: Element, y: Element): boolean {
  return isRational(x) || isRational(y) || x.field.equals(y.field);
}

export function isSame(x: Element, y: Element): boolean {
  return x.denominator === y.denominator && isSamePolynomial(x.numerator, y.numerator);
}

export function add(x: Element, y: Element): Element {
  if (isZero(x) || isZero(y)) return isZero(x) ? y : x;
  const common = gcd(x.denominator, y.denominator);
  const [xFactor, yFactor] = [y.denominator / common, x.denominator / common];
  const sum = dense.combine(ZZ, dense.scale(ZZ, x.numerator, xFactor), dense.scale(ZZ, y.numerator, yFactor), "add");
  return element(isRational(x) ? y.field : x.field, sum, x.denominator * xFactor);
}

export function mul(x: Element, y: Element): Element {
  return element(
    isRational(x) ? y.field : x.field,
    dense.multiply(ZZ, x.numerator, y.numerator),
    x.denominator * y.denominator,
  );
}

/** All the coefficients of a polynomial in the field's generator, the zeros at the end too. */
export function coordinates(field: NumberField, f: Poly): bigint[] {
  return Array.from({ length: field.degree }, (_, i) => f[i] ?? 0n);
}

/** The matrix of multiplication by f(θ), on the basis 1, θ, θ², … */
export function multiplicationMatrix(field: NumberField, f: Poly): Matrix<bigint> {
  const columns = [coordinates(field, f)];
  while (columns.length < field.degree) {
    columns.push(coordinates(field, element(field, [0n, ...columns[columns.length - 1]]).numerator));
  }
  return transposed(columns);
}

export function inverse({ field, numerator, denominator }: Element): Element {
  if (numerator.length === 0) throw new DivisionError("division by zero");
  if (field === RATIONALS) return rational(denominator, numerator[0]);
  const solution = matrices(ZZ).solveFractionFree(multiplicationMatrix(field, numerator), coordinates(field, [1n]));
  return element(field, dense.scale(ZZ, solution.numerators, denominator), solution.denominator);
}

/** x with `image` put in for the generator of its field. */
export function substitute(x: Element, image: Element): Element {
  const value = x.numerator.reduceRight((sum, coefficient) => add(mul(sum, image), rational(coefficient)), ZERO);
  return mul(value, rational(1n, x.denominator));
}

/** A box whose radius is at most 2^-bits of the modulus of x. */
export function enclose(x: Element, bits: number): Box {
  for (let working = bits + 32; ; working *= 2) {
    const value = valueAt(x.numerator, x.field.generator.enclose(working), working);
    const box = complex.div(value, complex.integer(x.denominator), working);
    if (complex.accuracy(box) >= bits) return box;
  }
}

/** A box in which each part is exactly zero, or right to this many bits of its own. */
export function encloseParts(x: Element, bits: number): Box {
  const isAccurate = (box: Box) => real.accuracy(box.re) >= bits && real.accuracy(box.im) >= bits;
  let box = enclose(x, bits + 16);
  for (let working = 2 * bits; !isAccurate(box); working *= 2) box = isolated(x).enclose(working);
  return box;
}

const knownRoots = new WeakMap<Element, Root>();

/** x as a root of its minimal polynomial. */
export function isolated(x: Element): Root {
  const root = knownRoots.get(x) ?? Root.among([minimalPolynomial(x)], (bits) => enclose(x, bits));
  knownRoots.set(x, root);
  return root;
}

/** The characteristic polynomial of multiplication by x is a power of it. */
function minimalPolynomial({ field, numerator, denominator }: Element): Poly {
  const characteristic = matrices(ZZ).charpoly(multiplicationMatrix(field, numerator)).coefficients;
  return squarefreePart(withRootsDivided(characteristic, denominator));
}
