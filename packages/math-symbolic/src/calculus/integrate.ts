// Antiderivatives, for potentials. What is found here is checked by the caller, who differentiates it.
import { signOf } from "../decisions/sign.ts";
import { divide, isZero } from "../functions/checked.ts";
import { abs } from "../functions/conjugate.ts";
import { asin, atan, log } from "../functions/logarithm.ts";
import { eitherSquareRoot, sqrt } from "../functions/radicals.ts";
import { coefficientsIn } from "../functions/univariate.ts";
import { solveAugmented } from "../matrices/elimination.ts";
import {
  type Atom,
  atomsIn,
  type Fraction,
  type Monomial,
  monomialKey,
  operandsOf,
  type SymbolAtom,
  symbolsOf,
} from "../normal-form/atoms.ts";
import { FIRST, floor, greatest, HALF, isWhole, least, minus, NONE, plus, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { fromAtom } from "../normal-form/fractions.ts";
import { isReal } from "../normal-form/mirror.ts";
import * as free from "../normal-form/polynomials.ts";
import { realFactors } from "../normal-form/real-factors.ts";
import { polynomial } from "../normal-form/relations.ts";
import { differentiation } from "./derivative.ts";

/** The most functions whose combinations are tried. */
const MOST_CANDIDATES = 150;
const MOST_PARTS = 1000n;

/** An antiderivative, or `undefined` if none is found. */
export function integrate(f: Fraction, x: SymbolAtom): Fraction | undefined {
  const isMoving = (base: Atom) => base.symbols.includes(x);
  if (atomsIn(f.denominator).some(isMoving)) return byCandidates(f, x);
  const found: Fraction[] = [];
  const left: Fraction[] = [];
  for (const [monomial, rest] of free.groupBy(f.numerator, isMoving)) {
    const coefficient = fractions.fraction(rest, f.denominator);
    const integral = byParts(monomial, x);
    (integral ? found : left).push(fractions.mul(coefficient, integral ?? fractions.fromMonomial(monomial)));
  }
  const others = left.length === 0 ? fractions.ZERO : byCandidates(fractions.sum(left), x);
  return others && fractions.sum([...found, others]);
}

/** The integral of xᵏ·exp(a·x) for a whole k ≥ 0, and of any power of x. */
function byParts(monomial: Monomial, x: SymbolAtom): Fraction | undefined {
  const k = free.exponentOf(monomial, x);
  const others = monomial.filter(([base]) => base !== x);
  if (others.some(([base]) => base.kind !== "exp")) return undefined;
  const rate = differentiation(x)(fractions.sum(others.map(([base, q]) => fractions.scale(operandsOf(base)[0], q))));
  const [f, variable] = [fractions.fromMonomial(monomial), fromAtom(x)];
  const extra = fractions.mul(rate, variable);
  if (!symbolsOf(extra).includes(x)) {
    const exponent = fractions.add(extra, fractions.rational(plus(k, FIRST)));
    const raised = fractions.mul(f, variable);
    return isZero(exponent) ? fractions.mul(raised, realLog(variable)) : divide(raised, exponent);
  }
  if (symbolsOf(rate).includes(x) || !isWhole(k) || k.numerator < 0n || k.numerator > MOST_PARTS) return undefined;
  const terms = [divide(f, rate)];
  for (let count = k.numerator; count > 0n; count--) {
    terms.push(fractions.scale(fractions.quotient(terms[terms.length - 1], extra), whole(-count)));
  }
  return fractions.sum(terms);
}

function realLog(u: Fraction): Fraction {
  return log(isReal(u) ? abs(u) : u);
}

/** After Risch and Norman: guesses which functions the integral combines, and solves for their coefficients. */
function byCandidates(f: Fraction, x: SymbolAtom): Fraction | undefined {
  const candidates = [...quotientsLike(f, x), fromAtom(x), ...logarithmsOf(f, x), ...inverseSinesOf(f, x)];
  if (candidates.length > MOST_CANDIDATES) return undefined;
  const columns = [...candidates.map(differentiation(x)), f];
  const common = columns.reduce((multiple, { denominator }) => {
    const missing = fractions.fraction(denominator, multiple.numerator).numerator;
    return fractions.mul(multiple, polynomial(missing));
  }, fractions.ONE);
  const rows = new Map<string, Fraction[]>();
  for (const [j, column] of columns.entries()) {
    const { numerator, denominator } = fractions.mul(column, common);
    if (symbolsOf(polynomial(denominator)).includes(x)) return undefined;
    for (const [monomial, rest] of free.groupBy(numerator, (base) => base.symbols.includes(x))) {
      const row = rows.get(monomialKey(monomial)) ?? columns.map(() => fractions.ZERO);
      rows.set(monomialKey(monomial), row);
      row[j] = fractions.fraction(rest, denominator);
    }
  }
  const multiples = solveAugmented([...rows.values()]);
  return multiples && fractions.dot(multiples, candidates);
}

/** Fractions over the denominator of f, with the functions of its terms and with powers of x up to one higher. */
function quotientsLike(f: Fraction, x: SymbolAtom): Fraction[] {
  const kernels = new Map<string, Monomial>();
  const note = (kernel: Monomial) => kernels.set(monomialKey(kernel), kernel);
  for (const [kernel] of free.groupBy(f.numerator, (base) => base !== x && base.symbols.includes(x))) {
    note(kernel);
    for (const [base, q] of kernel) {
      const rest = kernel.filter(([other]) => other !== base);
      note(rest);
      if (base.kind !== "log" && base.kind !== "angle") continue;
      for (let count = 1n; count <= floor(q) + 1n && count < MOST_CANDIDATES; count++)
        note(free.multiplyMonomials(rest, free.powerOf(base, whole(count))));
    }
  }
  const exponents = free.exponentsOf(f.numerator, x);
  const offsets = new Map(exponents.map((q) => minus(q, whole(floor(q)))).map((q) => [q.toString(), q]));
  const inner = atomsIn(f.numerator)
    .flatMap(operandsOf)
    .flatMap(({ numerator }) => free.exponentsOf(numerator, x));
  const low = floor(least([NONE, ...exponents]));
  const high =
    floor(greatest([...exponents, ...free.exponentsOf(f.denominator, x), ...inner.map((q) => minus(q, FIRST))])) + 1n;
  const candidates: Fraction[] = [];
  for (let count = low; count <= high && candidates.length <= MOST_CANDIDATES; count++) {
    for (const offset of offsets.values()) {
      const power = free.powerOf(x, plus(whole(count), offset));
      for (const kernel of kernels.values())
        candidates.push(fractions.fraction(free.term(1n, free.multiplyMonomials(kernel, power)), f.denominator));
    }
  }
  return candidates;
}

/** The logarithm of each factor that f is divided by, and the arctangent that goes with a quadratic one. */
function logarithmsOf(f: Fraction, x: SymbolAtom): Fraction[] {
  const operands = atomsIn(f.numerator).flatMap((base) =>
    base.kind === "log" || base.kind === "angle" ? operandsOf(base) : [],
  );
  const angles = atomsIn(f.numerator).flatMap((base) =>
    base.kind === "angle" ? [fractions.dot(operandsOf(base), operandsOf(base))] : [],
  );
  const sums = [f.denominator, ...[...operands, ...angles].map(({ numerator }) => numerator)].flatMap((g) =>
    realFactors(g).map(([factor]) => factor),
  );
  const inner = atomsIn(f.numerator).filter(
    (base) => base.kind === "log" && least(free.exponentsOf(f.numerator, base)).numerator < 0n,
  );
  const factors = [fromAtom(x), ...sums, ...inner.map((base) => fromAtom(base))].filter((factor) =>
    symbolsOf(factor).includes(x),
  );
  return factors.flatMap((factor) => {
    const [c, b, a, ...higher] = coefficientsIn(factor, x) ?? [];
    if (!a || higher.length > 0) return [realLog(factor)];
    const square = fractions.sub(fractions.scale(fractions.mul(a, c), whole(4)), fractions.mul(b, b));
    const slope = fractions.add(fractions.scale(fractions.mul(a, fromAtom(x)), whole(2)), b);
    if (signOf(square) === 1) return [realLog(factor), atan(divide(slope, eitherSquareRoot(square)))];
    const root = eitherSquareRoot(fractions.neg(square));
    return [fractions.add(slope, root), fractions.sub(slope, root)].map(realLog);
  });
}

/** The inverse sine, plain or hyperbolic, that goes with the square root of a quadratic. */
function inverseSinesOf(f: Fraction, x: SymbolAtom): Fraction[] {
  return atomsIn(f.numerator).flatMap((base) => {
    const [c, b, a, ...higher] = (base.kind === "radical" && !base.absoluteOf && coefficientsIn(base.base, x)) || [];
    const sign = a && higher.length === 0 ? signOf(a) : undefined;
    if (!sign) return [];
    const shift = fractions.halve(divide(b, a));
    const centered = fractions.add(fromAtom(x), shift);
    if (sign > 0) return [log(fractions.add(fractions.mul(sqrt(a), centered), fromAtom(base, HALF)))];
    const radius = fractions.sub(fractions.mul(shift, shift), divide(c, a));
    return isZero(radius) ? [] : [asin(divide(centered, sqrt(radius)))];
  });
}
