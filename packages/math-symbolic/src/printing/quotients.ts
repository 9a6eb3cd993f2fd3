// The ways to set a numerator over a denominator.
import { abs } from "@tcllib-ts/math-exact/generic";
import { atomsIn, type Fraction, isImaginaryUnit, type Polynomial } from "../normal-form/atoms.ts";
import { whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { realMultiplier } from "../normal-form/mirror.ts";
import { commonFactor } from "../normal-form/packing.ts";
import * as free from "../normal-form/polynomials.ts";
import { centering, realFactors } from "../normal-form/real-factors.ts";
import { polynomial, raiseFreely } from "../normal-form/relations.ts";
import { printedForm } from "./exponentials.ts";
import { type Divisors, isFunction, type Layout } from "./layout.ts";
import * as trees from "./tree.ts";
import { shortest, type Tree } from "./tree.ts";

/** Longer expressions are printed without a search. */
export const MOST_SEARCHED_TERMS = 600;
/** (s + 1)*(s + 2) is worth a few characters more than s^2 + 3*s + 2. */
export const FACTORED_MARGIN = 4;

export function overInteger(layout: Layout, { numerator, denominator }: Fraction): Tree {
  const divisor = denominator[0].coefficient;
  return arranged(layout, printedForm(numerator, divisor), divisor, []);
}

/** The denominator is made real, or hyperbolic, and is tried both factored and whole. */
export function overSums(layout: Layout, { numerator, denominator }: Fraction): Tree[] {
  const real = realMultiplier(polynomial(denominator));
  const balanced = real ?? centering(denominator, (base) => base.range === "unit circle" && !base.isAlgebraic);
  const turned = fractions.mul(balanced, fractions.imaginaryUnit());
  // 1/(1 + i*w) reads better than -i/(w - i).
  const endsInI = free.equals(
    free.term(1n, denominator[denominator.length - 1].monomial),
    fractions.imaginaryUnit().numerator,
  );
  const units = real ? [real, fractions.mul(real, centering(denominator))] : endsInI ? [turned] : [balanced, turned];
  if (!endsInI && denominator.length <= 2) units.push(fractions.ONE);
  const isWhole = (x: Fraction) => free.isInteger(x.denominator);
  const ways = units
    .filter((unit, k) => units.findIndex((other) => fractions.isIdentical(other, unit)) === k)
    .flatMap((unit) => {
      const below = fractions.mul(polynomial(denominator), unit);
      const above = fractions.mul(polynomial(numerator), unit);
      if (!isWhole(above) || !isWhole(below)) return [];
      const plain = overFactors(layout, above, [[below, 1]]);
      const factors = realFactors(below.numerator);
      if (factors.length === 0 || (factors.length === 1 && factors[0][1] === 1)) return plain;
      const rest = fractions.quotient(
        below,
        fractions.product(factors.map(([factor, count]) => fractions.raise(factor, BigInt(count)))),
      );
      const left = fractions.quotient(above, rest);
      const isFactored = [left, ...factors.map(([factor]) => factor)].every(isWhole);
      return isFactored ? shortest([overFactors(layout, left, factors), plain], FACTORED_MARGIN) : plain;
    });
  return ways.length > 0 ? ways : [overFactors(layout, polynomial(numerator), [[polynomial(denominator), 1]])];
}

function overFactors(layout: Layout, above: Fraction, factors: readonly (readonly [Fraction, number])[]): Tree {
  let { numerator } = above;
  let divisor = above.denominator[0].coefficient;
  let shift: Polynomial = free.UNIT;
  const divisors: [Polynomial, bigint][] = [];
  for (const [factor, times] of factors) {
    const count = BigInt(times);
    const form = printedForm(factor.numerator, free.content(factor.numerator) * 2n);
    const content = free.content(form) * (form.length === 1 && form[0].coefficient < 0n ? -1n : 1n);
    const lowest = free.lowestPowers(
      form,
      atomsIn(form).filter((base) => !isImaginaryUnit(base)),
    );
    const primitive = free.scale(free.divideCoefficients(form, content), 1n, free.invertMonomial(lowest));
    numerator = free.scale(
      numerator,
      (content < 0n ? -factor.denominator[0].coefficient : factor.denominator[0].coefficient) ** count,
    );
    divisor *= abs(content) ** count;
    shift = free.scale(shift, 1n, free.raiseMonomial(lowest, whole(-count)));
    if (!free.isUnit(primitive)) divisors.push([primitive, count]);
  }
  return arranged(layout, free.multiply(printedForm(numerator, divisor), shift), divisor, divisors);
}

/** One fraction, or a sum of them. */
function arranged(layout: Layout, f: Polynomial, divisor: bigint, divisors: Divisors): Tree {
  if (f.length === 0) return trees.number(0n);
  const ways = [layout.pulledOut(f, divisor, divisors)];
  if (f.length === 1 || f.length > MOST_SEARCHED_TERMS) return ways[0];
  const collected = layout.collected(f, (group) => reduced(layout, group, divisor, divisors));
  if (collected) ways.push(collected);
  if (divisors.length > 0) return shortest(ways);
  return shortest([...byCoefficients(layout, f, divisor), shortest([...ways, layout.expanded(f, divisor)])]);
}

/** Symbols with irrational coefficients, collected by the ones or by the others: a + b*(1 + sqrt(5))/2, a + i*(b - c). */
function byCoefficients(layout: Layout, f: Polynomial, divisor: bigint): Tree[] {
  const atoms = atomsIn(f);
  if (atoms.some(isFunction) || new Set(atoms.map((base) => base.isAlgebraic)).size < 2) return [];
  return [false, true].flatMap((isNumber) => {
    const part = (group: Polynomial) =>
      layout.pulledOut(
        group,
        divisor,
        [],
        group.every(({ monomial }) => monomial.every(([base]) => base.isAlgebraic !== isNumber)),
      );
    return layout.collected(f, part, (base) => base.isAlgebraic === isNumber) ?? [];
  });
}

/** One term of a collected sum, in lowest terms. */
function reduced(layout: Layout, group: Polynomial, divisor: bigint, divisors: Divisors): Tree {
  let f = group;
  const left = divisors.flatMap(([g, times]) => {
    let count = times;
    for (let quotient = exactQuotient(f, g); quotient && count > 0n; quotient = exactQuotient(f, g))
      [f, count] = [quotient, count - 1n];
    // A square root above the line goes into its base below it.
    const radical = f[0].monomial.find(
      ([base]) =>
        base.kind === "radical" &&
        isFunction(base) &&
        free.isUnit(base.base.denominator) &&
        ratio(base.base.numerator, g),
    )?.[0];
    if (radical?.kind !== "radical" || count === 0n) return count > 0n ? [[g, count] as const] : [];
    f = free.multiply(
      free.scale(f, 1n, free.powerOf(radical, whole(-count))),
      raiseFreely(ratio(radical.base.numerator, g) as Polynomial, count),
    );
    return [];
  });
  return layout.pulledOut(f, divisor, left);
}

function exactQuotient(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const [, own, rest] = commonFactor(f, g) ?? [];
  if (!own || rest?.length !== 1 || abs(rest[0].coefficient) !== 1n) return undefined;
  return free.scale(own, rest[0].coefficient, free.invertMonomial(rest[0].monomial));
}

function ratio(f: Polynomial, g: Polynomial): Polynomial | undefined {
  return f.length === g.length ? exactQuotient(f, g) : undefined;
}
