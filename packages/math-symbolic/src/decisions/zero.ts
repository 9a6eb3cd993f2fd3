// Whether an expression is zero. Zero takes a proof by algebra, and nonzero a ball without zero in it.
import { QQbar } from "@tcllib-ts/math-ball";
import { SizeLimitError } from "@tcllib-ts/math-core";
import { bitLength } from "@tcllib-ts/math-exact/generic";
import {
  type Atom,
  atomsIn,
  type Fraction,
  isRealAtom,
  type Monomial,
  operandsOf,
  type Polynomial,
  perAtom,
} from "../normal-form/atoms.ts";
import { FIRST, isWhole, plus } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { rationalizer } from "../normal-form/norms.ts";
import * as free from "../normal-form/polynomials.ts";
import { isIndependent, polynomial, reduce } from "../normal-form/relations.ts";
import { toAlgebraic } from "./algebraic.ts";
import { attempt, ballsOf, Evaluator, excludesZero, type Point, samplePoint, sideOf } from "./enclose.ts";
import { relateLogarithms } from "./logarithms.ts";
import { reduceSymmetric } from "./symmetric.ts";

const TRIALS = 12;
const SCALED_TRIALS = 4;
/** The points of the trials lie on all sides of numbers with this many bits. */
const USUAL_HEIGHT = 2;
const MOST_SCALE_BITS = 64;
const LEAST_LAST_BITS = 4096;
const MOST_BITS = 2 ** 16;

/** Whether x is zero for all values of its symbols, or `undefined` if that can be neither proven nor refuted. */
export function decideZero({ numerator: f }: Fraction): boolean | undefined {
  if (f.length === 0) return true;
  const atoms = atomsIn(f);
  if (
    atoms.every(isIndependent) ||
    (f.length === 1 && atoms.every((base) => base.kind === "exp" || isIndependent(base)))
  )
    return false;
  if (isNonzeroAt(f, 0, 64)) return false;
  const trials = atoms.some((base) => base.symbols.length > 0) ? TRIALS : 1;
  for (let trial = 0; trial < trials; trial++) if (isNonzeroAt(f, trial, 192)) return false;
  if (provesZero(f)) return true;
  const last = Math.min(MOST_BITS, Math.max(LEAST_LAST_BITS, 8 * heightOf(f)));
  for (let bits = 1024; bits < 4 * last; bits *= 4) if (isNonzeroAt(f, 0, bits)) return false;
  return undefined;
}

/**
 * For an x that is not zero everywhere: whether it may yet be zero on a whole region, as |x| − x is. Such an expression
 * is no more nonzero than zero, and nothing may be divided by it.
 */
export function mayVanishOnRegion({ numerator: f }: Fraction): boolean {
  const branching = atomsIn(f).filter((base) => base.symbols.length > 0 && hasBranches(base, f));
  const isPlainPower = (base: Atom) => base.kind === "symbol" || (base.kind === "radical" && !hasBranchCuts(base.base));
  if (branching.length === 0 || (f.length === 1 && branching.every(isPlainPower))) return false;
  for (let trial = 0; trial < TRIALS; trial++) if (seemsZeroAt(f, samplePoint(trial))) return true;
  for (const scale of scalesOfCuts(branching)) {
    for (let trial = 0; trial < SCALED_TRIALS; trial++) if (seemsZeroAt(f, samplePoint(trial, scale))) return true;
  }
  // A region that the points miss still shows in the product with the other branches.
  const hasAbsolute = branching.some((base) => base.kind === "radical" && base.absoluteOf);
  const cofactor =
    (hasAbsolute || branching.length > 1) && !branching.some((base) => base.kind === "root")
      ? rationalizer(f, 8)
      : undefined;
  return cofactor !== undefined && reduce(free.multiply(f, cofactor)).numerator.length === 0;
}

/** Sizes within and beyond the numbers under logarithms and angles, as the cut of log(x − 100) lies beyond the usual points. */
function scalesOfCuts(branching: readonly Atom[]): number[] {
  const atoms = branching.filter((base) => base.kind === "log" || base.kind === "angle");
  const height = Math.min(Math.max(0, ...atoms.map(innerHeight)), MOST_SCALE_BITS);
  if (height <= USUAL_HEIGHT) return [];
  // Far out, atan(exp(x)) is too near π/2 for balls to tell them apart.
  return branching.some(holdsExponential) ? [2 ** -height] : [2 ** -height, 2 ** (height + 2)];
}

const holdsExponential = /* @__PURE__ */ perAtom(
  (base): boolean =>
    (base.kind === "exp" && base.symbols.length > 0) ||
    operandsOf(base).some((x) => atomsIn(x.numerator, x.denominator).some(holdsExponential)),
);

/** Whether x may be made of different analytic functions in different regions. */
export function hasBranchCuts({ numerator, denominator }: Fraction): boolean {
  return [numerator, denominator].some((f) =>
    atomsIn(f).some((base) => base.symbols.length > 0 && hasBranches(base, f)),
  );
}

const holdsBranchCuts = /* @__PURE__ */ perAtom((base): boolean => operandsOf(base).some(hasBranchCuts));

function hasBranches(base: Atom, f: Polynomial): boolean {
  if (base.kind === "radical") return true;
  if (base.kind === "angle" || (base.kind === "log" && !isRealAtom(base))) return true;
  if (base.kind === "symbol") return base.domain !== "positive" && !free.exponentsOf(f, base).every(isWhole);
  return base.kind === "root" || (base.kind === "conjugate" && base.of.kind !== "symbol") || holdsBranchCuts(base);
}

/** Whether balls close in on zero. Those that overflow, or stay wide across a branch cut, say nothing. */
function seemsZeroAt(f: Polynomial, point: Point): boolean {
  const valueAt = (bits: number) => attempt(() => new Evaluator(bits, point).sum(f));
  const rough = valueAt(64);
  const fine = excludesZero(rough) ? undefined : valueAt(1024);
  const balls = ballsOf(64);
  if (!fine || excludesZero(fine) || !balls.isFinite(fine)) return false;
  const before = rough && balls.isFinite(rough) ? balls.radius(rough) : 1;
  return sideOf(balls.sub(balls.mul(balls.radius(fine), 2 ** 32), before).re) !== 1;
}

function isNonzeroAt(f: Polynomial, trial: number, bits: number): boolean {
  return excludesZero(attempt(() => new Evaluator(bits, samplePoint(trial)).sum(f)));
}

const innerHeight = /* @__PURE__ */ perAtom((base): number =>
  Math.max(0, ...operandsOf(base).flatMap((x) => [heightOf(x.numerator), heightOf(x.denominator)])),
);

/** The bits of the longest number in f. Near-identities cancel a few times as many. */
export function heightOf(f: Polynomial): number {
  let height = atomsIn(f).reduce((most, base) => Math.max(most, innerHeight(base)), 0);
  for (const { coefficient, monomial } of f) {
    height = Math.max(
      height,
      bitLength(coefficient),
      ...monomial.map(([, q]) => bitLength(q.numerator * q.denominator)),
    );
  }
  return height;
}

function vanishes({ numerator: f }: Fraction): boolean {
  return f.length === 0 || (!atomsIn(f).every(isIndependent) && !isNonzeroAt(f, 0, 64) && provesZero(f));
}

/** Looks for relations that the normal form does not know. Each step leaves fewer atoms, or fewer of their powers. */
function provesZero(given: Polynomial): boolean {
  try {
    let f = joinExponentials(liftAngles(given));
    for (let next = withoutOneAtom(f); next; next = withoutOneAtom(f)) f = next;
    const { numerator } = reduceSymmetric(polynomial(f));
    return free
      .groupBy(numerator, (base) => !base.isAlgebraic)
      .every(([, number]) => !isNonzeroAt(number, 0, 128) && QQbar.isZero(toAlgebraic(polynomial(number))));
  } catch (error) {
    if (error instanceof SizeLimitError) return false;
    throw error;
  }
}

/** Where exp(iθ) is known, exp(−iθ/2) is written by exp(iθ/2). */
function liftAngles(f: Polynomial): Polynomial {
  return fractions.mapAtoms(polynomial(f), (base, q) =>
    base.kind === "exp" && base.value && q.numerator < 0n
      ? fractions.quotient(fractions.fromAtom(base, plus(q, FIRST)), base.value)
      : undefined,
  ).numerator;
}

/** Gives terms the same exponentials if the sums of their arguments are equal. */
function joinExponentials(f: Polynomial): Polynomial {
  const groups = free.groupBy(f, (base) => base.kind === "exp" && !base.isAlgebraic);
  const known: { monomial: Monomial; argument: Fraction }[] = [];
  const joined = groups.map(([monomial, rest]) => {
    const argument = fractions.sum(monomial.map(([base, q]) => fractions.scale(operandsOf(base)[0], q)));
    const twin = known.find((other) => vanishes(fractions.sub(other.argument, argument)));
    if (!twin) known.push({ monomial, argument });
    return free.scale(rest, 1n, twin?.monomial ?? monomial);
  });
  return joined.reduce(free.add, []);
}

function withoutOneAtom(f: Polynomial): Polynomial | undefined {
  const atoms = atomsIn(f).filter((base) => ["log", "angle", "radical"].includes(base.kind) && !base.isAlgebraic);
  for (const [k, base] of atoms.entries()) {
    const operands = operandsOf(base);
    const isTwin = (other: Atom) =>
      other.kind === base.kind &&
      operandsOf(other).length === operands.length &&
      operandsOf(other).every((x, j) => (base.kind === "radical" && j > 0) || vanishes(fractions.sub(x, operands[j])));
    const twin = atoms.slice(k + 1).find(isTwin);
    if (twin)
      return fractions.mapAtoms(polynomial(f), (own, q) => (own === base ? fractions.fromAtom(twin, q) : undefined))
        .numerator;
  }
  const [related, value] = relateLogarithms(f, vanishes) ?? [];
  if (!related || !value || !free.exponentsOf(f, related).every(isWhole)) return undefined;
  const lowest = free.invertMonomial(free.lowestPowers(f, [related]).filter(([, q]) => q.numerator < 0n));
  const image = (own: Atom, q: typeof FIRST) => (own === related ? fractions.raise(value, q.numerator) : undefined);
  return fractions.mapAtoms(polynomial(free.scale(f, 1n, lowest)), image).numerator;
}
