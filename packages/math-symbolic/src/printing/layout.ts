// Lays out fractions whose exponentials are in printed form: the order of terms and factors, and what to pull out.
import type { Rational } from "@tcllib-ts/math-exact";
import { abs, gcd } from "@tcllib-ts/math-exact/generic";
import {
  type Atom,
  atomsIn,
  isImaginaryUnit,
  type Monomial,
  type Polynomial,
  type Term,
} from "../normal-form/atoms.ts";
import { compare, HALF, magnitude, NONE, plus } from "../normal-form/exponents.ts";
import * as free from "../normal-form/polynomials.ts";
import { integerBase } from "../normal-form/relations.ts";
import * as trees from "./tree.ts";
import { type Tree, toText } from "./tree.ts";

/** The tree of an atom: of a radical its base, and of an absolute value that value. */
export type Namer = (base: Atom) => Tree;

/** Sums below the line, each with its power. */
export type Divisors = readonly (readonly [Polynomial, bigint])[];

const WAVES = ["sinh", "cosh", "sin", "cos"];
/** A polynomial goes by the powers of these before those of other symbols: a*x^2 + b*x + c. */
const UNKNOWNS = ["lambda", "x", "y", "z"];

/** Whether an atom is printed as a function, which a sum is collected by, and not as part of a coefficient. */
export function isFunction(base: Atom): boolean {
  return base.kind !== "symbol" && base.kind !== "pi" && base.kind !== "conjugate" && !isNumber(base);
}

function isNumber(base: Atom): boolean {
  return base.isAlgebraic || (base.kind === "call" && base.name !== "asin");
}

function compareText(a: string, b: string): number {
  const padded = (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  const [left, right] = [padded(a), padded(b)];
  const [lowerLeft, lowerRight] = [left.toLowerCase(), right.toLowerCase()];
  if (lowerLeft !== lowerRight) return lowerLeft < lowerRight ? -1 : 1;
  return left === right ? 0 : left < right ? -1 : 1;
}

export class Layout {
  private readonly name: Namer;

  constructor(name: Namer) {
    this.name = name;
  }

  /** The place of an atom in a product: 2*sqrt(3)*i*pi*w*t*sqrt(x + 1)*exp(t)*sin(t). */
  private place(base: Atom): number {
    if (isImaginaryUnit(base)) return 2;
    if (isNumber(base)) return 1;
    if (base.kind === "pi") return 3;
    if (base.kind === "symbol") return base.name === "t" ? 5 : 4;
    if (base.kind === "wave") return 10 + (WAVES.indexOf(base.name) >> 1);
    if (base.kind === "power") return base.base ? 8 : 9;
    return base.kind === "conjugate" ? 6 : base.kind === "radical" || base.kind === "unreduced" ? 7 : 12;
  }

  /** Sines come before cosines in a product, and after them in a sum. */
  private compareAtoms(a: Atom, b: Atom, firstWave = /^sin/): number {
    const order = this.place(a) - this.place(b);
    if (order !== 0 || a === b) return order;
    const label = (base: Atom) => {
      const text = toText(this.name(base));
      // Waves go by their angles, and theta comes before phi, as in spherical coordinates.
      return base.kind === "wave"
        ? `${text.slice(base.name.length).replace("theta", "a")}${firstWave.test(text) ? 0 : 1}`
        : text;
    };
    return compareText(label(a), label(b));
  }

  /** Real terms come first, and those without functions; then higher powers of the symbols, and rational numbers. */
  private sorted(f: Polynomial): Term[] {
    const priority = (base: Atom) => (base.kind === "symbol" && UNKNOWNS.includes(base.name) ? 0 : 1);
    const atoms = atomsIn(f).sort((a, b) => priority(a) - priority(b) || this.compareAtoms(a, b, /^cos/));
    const [functions, others] = [true, false].map((wanted) => atoms.filter((base) => isFunction(base) === wanted));
    const numbers = others.filter((base) => base.isAlgebraic && !isImaginaryUnit(base)).reverse();
    const symbols = others.filter((base) => !base.isAlgebraic);
    const keys = f.map((term) => {
      const exponents = (list: Atom[]) => list.map((base) => free.exponentOf(term.monomial, base));
      const has = (test: (base: Atom) => boolean) => Number(term.monomial.some(([base]) => test(base)));
      return {
        term,
        group: 2 * has(isImaginaryUnit) + has(isFunction),
        falling: exponents([...functions, ...symbols]),
        rising: exponents(numbers),
      };
    });
    const lexical = (a: Rational[], b: Rational[]) => a.reduce((order, q, k) => order || compare(q, b[k]), 0);
    keys.sort((a, b) => a.group - b.group || lexical(b.falling, a.falling) || lexical(a.rising, b.rising));
    return keys.map(({ term }) => term);
  }

  /** A sum starts with a positive term if it has a real one: 1 - x^2, but -1 + 2*i. */
  private sum(terms: readonly Tree[], realCount: number): Tree {
    const first = terms.slice(0, realCount).findIndex((term) => !trees.isNegative(term));
    const ordered = first > 0 ? [terms[first], ...terms.toSpliced(first, 1)] : terms;
    return ordered.length === 1
      ? ordered[0]
      : { type: "sum", terms: ordered.flatMap((term) => (term.type === "sum" ? term.terms : [term])) };
  }

  /** f/divisor, term by term. */
  expanded(f: Polynomial, divisor = 1n): Tree {
    const terms = this.sorted(f);
    const realCount = terms.filter(({ monomial }) => !monomial.some(([base]) => isImaginaryUnit(base))).length;
    return this.sum(
      terms.map(({ coefficient, monomial }) => this.product(coefficient, divisor, monomial)),
      realCount,
    );
  }

  /** Whether the first term in printed order is negative. */
  leadsNegative(f: Polynomial): boolean {
    return this.sorted(f)[0].coefficient < 0n;
  }

  /** f/(divisor·divisors) on one line, with the factors that all terms share pulled out. */
  pulledOut(f: Polynomial, divisor: bigint, divisors: Divisors, mayStayBare = true): Tree {
    const lowest = free.lowestPowers(f, atomsIn(f));
    const isBare =
      mayStayBare && divisors.length === 0 && !atomsIn(f).some(isFunction) && !lowest.some(([, q]) => q.numerator < 0n);
    const common = isBare && f.length > 1 ? [] : lowest;
    let sign = f.every(({ coefficient }) => coefficient < 0n) && !(isBare && divisor === 1n && f.length > 1) ? -1n : 1n;
    const content = isBare && f.length > 1 ? gcd(free.content(f), divisor) : free.content(f);
    let inner = free.scale(free.divideCoefficients(f, sign * content), 1n, free.invertMonomial(common));
    const below = divisors.map(([g, count]) => {
      const isFlipped = this.leadsNegative(g);
      if (isFlipped && count % 2n === 1n) sign = -sign;
      return [isFlipped ? free.scale(g, -1n) : g, count] as const;
    });
    if (sign < 0n && inner.some(({ coefficient }) => coefficient < 0n)) [sign, inner] = [1n, free.scale(inner, -1n)];
    // 1/(1 - x) reads better than -1/(x - 1).
    const turned = below.findIndex(
      ([g, count]) => count % 2n === 1n && g.at(-1)?.monomial.length === 0 && (g.at(-1) as Term).coefficient < 0n,
    );
    if (sign < 0n && turned >= 0) [sign, below[turned]] = [1n, [free.scale(below[turned][0], -1n), below[turned][1]]];
    const sums = below
      .map(([g, count]) => trees.power(this.expanded(g), count))
      .sort((a, b) => compareText(toText(a), toText(b)));
    return this.product(sign * content, divisor, common, inner.length > 1 ? [this.expanded(inner)] : [], sums);
  }

  /** A sum with one term for each product of functions, whose coefficient `part` lays out. */
  collected(f: Polynomial, part: (group: Polynomial) => Tree, isChosen = isFunction): Tree | undefined {
    const common = free.lowestPowers(f, atomsIn(f).filter(isChosen)).filter(([, q]) => q.numerator > 0n);
    const groups = free.groupBy(free.scale(f, 1n, free.invertMonomial(common)), isChosen);
    if (groups.length < 2) return undefined;
    const terms = this.sorted(groups.map(([monomial]) => ({ coefficient: 1n, monomial }))).map(({ monomial }) => {
      const [, rest] = groups.find(([own]) => own === monomial) as [Monomial, Polynomial];
      return part(free.scale(rest, 1n, monomial));
    });
    const isNegative = common.length > 0 && terms.every(trees.isNegative);
    const sum = this.sum(isNegative ? terms.map(trees.negated) : terms, terms.length);
    return this.product(isNegative ? -1n : 1n, 1n, common, [sum]);
  }

  private product(
    coefficient: bigint,
    divisor: bigint,
    monomial: Monomial,
    sums: Tree[] = [],
    divisors: Tree[] = [],
  ): Tree {
    const common = gcd(coefficient, divisor);
    const [above, below] = [abs(coefficient) / common, divisor / common].map((n) =>
      n === 1n ? [] : [trees.number(n)],
    );
    const ordered = monomial.toSorted(([a], [b]) => this.compareAtoms(a, b));
    const radicals = ordered.filter(([base]) => (integerBase(base) ?? 0n) > 0n);
    above.push(...integerRadicals(radicals));
    const halves = ordered.filter(
      ([base, q]) => base.kind === "symbol" && base.range === "positive" && compare(magnitude(q), HALF) === 0,
    );
    const joined = halves.length > 1 ? halves : [];
    if (joined.length > 0) {
      const [up, down] = [1n, -1n].map((sign) =>
        joined.filter(([, q]) => q.numerator === sign).map(([base]) => this.name(base)),
      );
      (up.length > 0 ? above : below).push(
        trees.call("sqrt", up.length > 0 ? trees.product(false, up, down) : trees.product(false, down)),
      );
    }
    const rest = this.withTangents(ordered.filter((power) => !radicals.includes(power) && !joined.includes(power)));
    const factors = (isUp: boolean, wantsFunctions: boolean) =>
      rest
        .filter(({ base, q }) => q.numerator > 0n === isUp && isFunction(base) === wantsFunctions)
        .map((power) => this.power(power));
    // A sum of functions stands last, and a sum of symbols before the functions: exp(t)*(cos(t) + 1), (a + b)*exp(t).
    const isLast = sums.some((sum) => /[a-z]\(|\^\D/.test(toText(sum).replaceAll("sqrt(", "")));
    above.push(...factors(true, false), ...(isLast ? [] : sums), ...factors(true, true), ...(isLast ? sums : []));
    below.push(...factors(false, false), ...divisors, ...factors(false, true));
    return trees.product(coefficient < 0n, above, below);
  }

  private withTangents(monomial: Monomial): Factor[] {
    let factors = monomial.map(([base, q]) => ({ base, q, tree: this.name(base) }));
    for (const sine of factors) {
      const text = toText(sine.tree);
      if (sine.tree.type !== "call" || !text.startsWith("sin") || sine.base.kind !== "wave") continue;
      const cosine = factors.find(
        ({ tree, q }) => toText(tree) === text.replace("sin", "cos") && compare(plus(q, sine.q), NONE) === 0,
      );
      const isUp = sine.q.numerator > 0n;
      if (!cosine || (!isUp && sine.tree.name === "sinh")) continue;
      const tree = trees.call(isUp ? sine.tree.name.replace("sin", "tan") : "cot", ...sine.tree.operands);
      factors = factors.flatMap((own) =>
        own === cosine ? [] : own === sine ? { ...sine, q: magnitude(sine.q), tree } : own,
      );
    }
    return factors;
  }

  private power({ base, q, tree }: Factor): Tree {
    if (isImaginaryUnit(base)) return tree;
    const own = base.kind === "unreduced" ? base.of : base;
    const { numerator, denominator } = magnitude(own.kind === "radical" && own.absoluteOf ? plus(q, q) : q);
    return trees.power(tree, numerator, denominator);
  }
}

interface Factor {
  readonly base: Atom;
  readonly q: Rational;
  readonly tree: Tree;
}

/** sqrt(2)·sqrt(3) is sqrt(6). */
function integerRadicals(radicals: Monomial): Tree[] {
  const joined = new Map<string, [bigint, Rational]>();
  for (const [base, q] of radicals) {
    joined.set(q.toString(), [(joined.get(q.toString())?.[0] ?? 1n) * (integerBase(base) as bigint), q]);
  }
  return [...joined.values()].map(([base, q]) => trees.power(trees.number(base), q.numerator, q.denominator));
}
