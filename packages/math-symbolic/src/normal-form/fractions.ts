// Arithmetic on the normal form. A zero is seen here only if the form shows it; decisions/zero.ts looks further.
import { DivisionError, SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import type { Rational } from "@tcllib-ts/math-exact";
import { gcd, lowestTerms, powerBySquaring } from "@tcllib-ts/math-exact/generic";
import { type Atom, atom, atomsIn, type Fraction, isImaginaryUnit, type Monomial, type Polynomial } from "./atoms.ts";
import { FIRST, HALF } from "./exponents.ts";
import { rationalizer } from "./norms.ts";
import { commonFactor } from "./packing.ts";
import * as free from "./polynomials.ts";
import { UNIT } from "./polynomials.ts";
import {
  gaussian,
  hasRelation,
  isBound,
  multiplyReduced,
  polynomial,
  raiseFreely,
  reduceFraction,
} from "./relations.ts";
import { cancelWaves } from "./wave-factors.ts";

/** The most conjugates that are multiplied out to rationalize a number. */
const MOST_CONJUGATES = 256;
const MOST_POWER_BITS = 1n << 20n;

export const ZERO: Fraction = { numerator: [], denominator: UNIT };
export const ONE: Fraction = { numerator: UNIT, denominator: UNIT };

export function integer(value: bigint | number): Fraction {
  return polynomial(free.term(BigInt(value)));
}

export function rational({ numerator, denominator }: Rational): Fraction {
  return { numerator: free.term(numerator), denominator: free.term(denominator) };
}

export function imaginaryUnit(): Fraction {
  return polynomial(gaussian(0n, 1n));
}

export function pi(): Fraction {
  return fromAtom(atom({ kind: "pi" }, "positive"));
}

export function fromMonomial(monomial: Monomial): Fraction {
  return fraction(free.term(1n, monomial));
}

export function fromAtom(base: Atom, exponent: Rational = FIRST): Fraction {
  return fromMonomial(free.powerOf(base, exponent));
}

export function toRational({ numerator, denominator }: Fraction): Rational | undefined {
  if (!free.isInteger(numerator) || !free.isInteger(denominator)) return undefined;
  return lowestTerms(numerator[0]?.coefficient ?? 0n, denominator[0].coefficient);
}

/** The monomial that x is, if it is one with the coefficient 1. */
export function toMonomial({ numerator, denominator }: Fraction): Monomial | undefined {
  const isMonomial = numerator.length === 1 && numerator[0].coefficient === 1n && free.isUnit(denominator);
  return isMonomial ? numerator[0].monomial : undefined;
}

/** Whether the form is that of zero. */
export function isPlainZero(x: Fraction): boolean {
  return x.numerator.length === 0;
}

/** Whether the two have the same form. */
export function isIdentical(x: Fraction, y: Fraction): boolean {
  return free.equals(x.numerator, y.numerator) && free.equals(x.denominator, y.denominator);
}

export function termCount(x: Fraction): number {
  return x.numerator.length + x.denominator.length;
}

/**
 * The normal form of a quotient. Its denominator is an integer, or a sum without a monomial factor. It holds radicals
 * only beside other atoms, and only if removing them gains nothing: 1/(1 + |x|) must keep its value at x = 1.
 */
export function fraction(numerator: Polynomial, denominator: Polynomial = UNIT): Fraction {
  const x = cancelled({ numerator, denominator });
  const atoms = atomsIn(x.denominator);
  const bound = atoms.filter(isBound);
  if (bound.length === 0) return x;
  if (atoms.every((part) => part.isAlgebraic)) {
    return bound.filter((part) => part.kind === "root").length > 1 ? x : rationalized(x, MOST_CONJUGATES);
  }
  const hasWaves = bound.some(isImaginaryUnit) && atoms.some((part) => part.range === "unit circle");
  const lowest = hasWaves ? cancelled(cancelWaves(x)) : x;
  if (hasWaves && bound.length === 1) return lowest;
  const other = rationalized(lowest, conjugatesWorthTrying(lowest));
  const hasShrunk =
    other.denominator.length < lowest.denominator.length && other.numerator.length < 2 * lowest.numerator.length;
  return hasShrunk || termCount(other) < termCount(lowest) ? other : lowest;
}

/** Rationalizing a long denominator is dear, and pays only if it divides the numerator, which is then longer still. */
function conjugatesWorthTrying({ numerator, denominator: { length } }: Fraction): number {
  if (length <= 4) return 4;
  if (numerator.length < length) return length <= 8 ? 2 : 1;
  return length <= 8 ? 4 : length <= 40 ? 2 : 1;
}

/** The same value without radicals and roots in its denominator, if at most this many conjugates achieve that. */
export function rationalized(x: Fraction, mostDegree: number): Fraction {
  const cofactor = rationalizer(x.denominator, mostDegree);
  if (!cofactor || free.isUnit(cofactor)) return x;
  const product = reduceFraction({
    numerator: free.multiply(x.numerator, cofactor),
    denominator: free.multiply(x.denominator, cofactor),
  });
  return product.denominator.length === 0 ? x : cancelled(product);
}

function cancelled(given: Fraction): Fraction {
  const x = withoutMonomialBelow(given);
  if (isPlainZero(x)) return ZERO;
  const common = commonFactor(x.numerator, x.denominator);
  return withoutContent(common ? withoutMonomialBelow({ numerator: common[1], denominator: common[2] }) : x);
}

function withoutMonomialBelow(given: Fraction): Fraction {
  const x = reduceFraction(given);
  if (x.denominator.length === 0)
    throw new UndecidedError("a product of expressions that were taken as nonzero is zero");
  if (free.isInteger(x.denominator)) return x;
  const isSingle = x.denominator.length === 1;
  // Moving a root of unity out of a sum could bring on its relation, and that another move, without end.
  const isMovable = (part: Atom) => part.kind !== "root" && (isSingle || isBound(part) || !hasRelation(part));
  const atoms = atomsIn(x.denominator);
  // A named root has no negative powers, so it can only be cancelled.
  const roots = atoms.filter((part) => part.kind === "root");
  const shared = roots.length > 0 ? free.lowestPowers([...x.numerator, ...x.denominator], roots) : [];
  const shift = free.invertMonomial(
    free.multiplyMonomials(shared, free.lowestPowers(x.denominator, atoms.filter(isMovable))),
  );
  if (shift.length === 0) return x;
  return withoutMonomialBelow({
    numerator: free.scale(x.numerator, 1n, shift),
    denominator: free.scale(x.denominator, 1n, shift),
  });
}

/** Makes the denominator's leading coefficient a positive integer, and as small as can be. */
function withoutContent({ numerator, denominator }: Fraction): Fraction {
  const [first, second] = denominator;
  const last = first.monomial.at(-1);
  if (last && isImaginaryUnit(last[0])) {
    const hasRealPart = second && free.compareMonomials(first.monomial.slice(0, -1), second.monomial) === 0;
    const conjugate = gaussian(hasRealPart ? second.coefficient : 0n, -first.coefficient);
    return withoutContent({
      numerator: multiplyReduced(numerator, conjugate),
      denominator: multiplyReduced(denominator, conjugate),
    });
  }
  const common = free.content(numerator, free.content(denominator)) * (first.coefficient < 0n ? -1n : 1n);
  return {
    numerator: free.divideCoefficients(numerator, common),
    denominator: free.divideCoefficients(denominator, common),
  };
}

export function neg({ numerator, denominator }: Fraction): Fraction {
  return { numerator: free.scale(numerator, -1n), denominator };
}

export function add(x: Fraction, y: Fraction): Fraction {
  if (isPlainZero(x) || isPlainZero(y)) return isPlainZero(x) ? y : x;
  if (free.equals(x.denominator, y.denominator)) {
    const sum = free.add(x.numerator, y.numerator);
    return free.isUnit(x.denominator) ? polynomial(sum) : fraction(sum, x.denominator);
  }
  const common = commonFactor(x.denominator, y.denominator);
  const [xOwn, yOwn] = common ? [common[1], common[2]] : [x.denominator, y.denominator];
  const sum = free.add(free.multiply(x.numerator, yOwn), free.multiply(y.numerator, xOwn));
  return fraction(sum, free.multiply(x.denominator, yOwn));
}

export function sub(x: Fraction, y: Fraction): Fraction {
  return add(x, neg(y));
}

export function mul(x: Fraction, y: Fraction): Fraction {
  if (isPlainZero(x) || isPlainZero(y)) return ZERO;
  const [, a, d] = commonFactor(x.numerator, y.denominator) ?? [UNIT, x.numerator, y.denominator];
  const [, c, b] = commonFactor(y.numerator, x.denominator) ?? [UNIT, y.numerator, x.denominator];
  const product = { numerator: free.multiply(a, c), denominator: free.multiply(b, d) };
  // Without relations, no new common factor can arise.
  if (atomsIn(a, b, c, d).some(hasRelation)) return fraction(product.numerator, product.denominator);
  return withoutContent(product);
}

export function scale(x: Fraction, q: Rational): Fraction {
  if (q.numerator === 0n || isPlainZero(x)) return ZERO;
  const [numerator, denominator] = [free.scale(x.numerator, q.numerator), free.scale(x.denominator, q.denominator)];
  return withoutContent({ numerator, denominator });
}

export function halve(x: Fraction): Fraction {
  return scale(x, HALF);
}

/** 1/x, for an x that is known not to be zero. */
export function reciprocal(x: Fraction): Fraction {
  if (isPlainZero(x)) throw new DivisionError("division by zero");
  return fraction(x.denominator, x.numerator);
}

/** x/y, for a y that is known not to be zero. */
export function quotient(x: Fraction, y: Fraction): Fraction {
  if (isPlainZero(y)) throw new DivisionError("division by zero");
  if (y.numerator.length === 1 || atomsIn(y.numerator).every((part) => part.isAlgebraic)) return mul(x, reciprocal(y));
  const [, a, c] = commonFactor(x.numerator, y.numerator) ?? [UNIT, x.numerator, y.numerator];
  const [, b, d] = commonFactor(x.denominator, y.denominator) ?? [UNIT, x.denominator, y.denominator];
  return fraction(free.multiply(a, d), free.multiply(b, c));
}

/** A whole power. For a negative one, x is known not to be zero. */
export function raise(x: Fraction, count: bigint): Fraction {
  if (count < 0n) return raise(reciprocal(x), -count);
  if (termCount(x) === 2 && !atomsIn(x.numerator).some((part) => part.kind === "root")) {
    return fraction(raiseFreely(x.numerator, count), raiseFreely(x.denominator, count));
  }
  requireModestPower(x, count);
  return powerBySquaring(x, count, ONE, mul);
}

/** Coefficients grow without limit where terms do not, as in (1 + √2)ⁿ. */
function requireModestPower(x: Fraction, count: bigint): void {
  const size = [...x.numerator, ...x.denominator].reduce(
    (total, t) => total + (t.coefficient < 0n ? -1n : 1n) * t.coefficient,
    0n,
  );
  if (isPlainZero(x) || BigInt(size.toString(2).length) * count <= MOST_POWER_BITS) return;
  throw new SizeLimitError("a power of a sum is past the limit of 2^20 bits in its coefficients");
}

/** A sum in which terms over the same denominator are added first, which saves their gcds. */
export function sum(values: readonly Fraction[]): Fraction {
  if (values.length === 1) return values[0];
  const groups: { denominator: Polynomial; members: { numerator: Polynomial; divisor: bigint }[] }[] = [];
  for (const x of values) {
    if (isPlainZero(x)) continue;
    const divisor = free.content(x.denominator);
    const denominator = free.divideCoefficients(x.denominator, divisor);
    const known = groups.find((group) => free.equals(group.denominator, denominator));
    if (known) known.members.push({ numerator: x.numerator, divisor });
    else groups.push({ denominator, members: [{ numerator: x.numerator, divisor }] });
  }
  return groups.reduce((total, { denominator, members }) => {
    const common = members.reduce((multiple, { divisor }) => (multiple / gcd(multiple, divisor)) * divisor, 1n);
    const numerator = free.sumOf(members.length, (k) => free.scale(members[k].numerator, common / members[k].divisor));
    const part = { numerator, denominator: free.scale(denominator, common) };
    return add(total, members.length === 1 ? part : fraction(numerator, part.denominator));
  }, ZERO);
}

export function product(values: readonly Fraction[]): Fraction {
  return values.reduce(mul, ONE);
}

/** The sum of the u[k]·v[k], brought to lowest terms once for each denominator and not once for each product. */
export function dot(u: readonly Fraction[], v: readonly Fraction[]): Fraction {
  const groups: { denominator: Polynomial; parts: Polynomial[] }[] = [];
  for (const [k, x] of u.entries()) {
    if (isPlainZero(x) || isPlainZero(v[k])) continue;
    const denominator = free.multiply(x.denominator, v[k].denominator);
    const numerator = free.multiply(x.numerator, v[k].numerator);
    const known = groups.find((group) => free.equals(group.denominator, denominator));
    if (known) known.parts.push(numerator);
    else groups.push({ denominator, parts: [numerator] });
  }
  return sum(groups.map(({ denominator, parts }) => fraction(parts.reduce(free.add), denominator)));
}

/** x with each power of an atom replaced by its image, where it has one. */
export function mapAtoms(
  x: Fraction,
  image: (base: Atom, exponent: Rational) => Fraction | undefined,
  divide = quotient,
): Fraction {
  const known = new Map<string, Fraction | undefined>();
  const imageOf = (base: Atom, exponent: Rational) => {
    const key = `${base.id} ${exponent.toString()}`;
    if (!known.has(key)) known.set(key, image(base, exponent));
    return known.get(key);
  };
  const mapped = (f: Polynomial) => {
    const changed = new Set(f.flatMap((t) => t.monomial.filter(([base, q]) => imageOf(base, q)).map(([base]) => base)));
    if (changed.size === 0) return polynomial(f);
    const groups = free.groupBy(f, (base) => changed.has(base));
    const images = groups.map(([monomial]) =>
      product(monomial.map(([base, q]) => imageOf(base, q) ?? fromAtom(base, q))),
    );
    return dot(
      images,
      groups.map(([, rest]) => polynomial(rest)),
    );
  };
  const [above, below] = [mapped(x.numerator), mapped(x.denominator)];
  return above.numerator === x.numerator && below.numerator === x.denominator ? x : divide(above, below);
}
