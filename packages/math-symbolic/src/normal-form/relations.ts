// The relations that tie an atom to lower ones: a radical's whole powers, a root's polynomial, the roots of unity.
import type { Rational } from "@tcllib-ts/math-exact";
import { integerPower, isPrime, lowestTerms, mod, powerBySquaring } from "@tcllib-ts/math-exact/generic";
import { type Atom, type AtomOf, atom, type Fraction, isHalfTurn, type Polynomial } from "./atoms.ts";
import { compare, floor, HALF, isWhole, magnitude, minus, plus, whole } from "./exponents.ts";
import * as free from "./polynomials.ts";
import { powerOf, term, UNIT } from "./polynomials.ts";

export function polynomial(numerator: Polynomial): Fraction {
  return { numerator, denominator: UNIT };
}

let minusOne: Atom | undefined;

/** The atom whose square root is i. */
export function imaginaryAtom(): Atom {
  minusOne ??= atom({ kind: "radical", base: polynomial(term(-1n)) }, "complex") as Atom;
  return minusOne;
}

/** The polynomial a + b·i. */
export function gaussian(a: bigint, b: bigint): Polynomial {
  return [...term(b, powerOf(imaginaryAtom(), HALF)), ...term(a)];
}

export function integerRadical(base: bigint): Atom {
  return atom({ kind: "radical", base: polynomial(term(base)) }, "positive");
}

/** The base of a radical of an integer. */
export function integerBase(candidate: Atom): bigint | undefined {
  if (candidate.kind !== "radical") return undefined;
  const { numerator, denominator } = candidate.base;
  return free.isInteger(numerator) && free.isUnit(denominator) ? numerator[0].coefficient : undefined;
}

/** Whether no relation holds among such atoms but those of this file, so that a polynomial in them is not zero. */
export function isIndependent(candidate: Atom): boolean {
  if (candidate.kind === "symbol" || candidate.kind === "pi") return true;
  const base = integerBase(candidate);
  return base !== undefined && (base === -1n || isPrime(base));
}

/** Whether the atom satisfies a polynomial equation in lower ones. */
export function isBound(candidate: Atom): boolean {
  return candidate.kind === "radical" || candidate.kind === "root";
}

/** Whether some powers of the atom are written in lower ones. */
export function hasRelation(candidate: Atom): boolean {
  return isBound(candidate) || (candidate.kind === "exp" && (candidate.isAlgebraic || candidate.value !== undefined));
}

function isReducible(candidate: Atom, q: Rational): boolean {
  if (candidate.kind === "radical") return q.numerator < 0n || q.numerator >= q.denominator;
  if (candidate.kind === "root") return q.numerator >= candidate.coefficients.length;
  if (candidate.kind !== "exp") return false;
  if (isHalfTurn(candidate)) return 12n % q.denominator === 0n || compare(magnitude(q), HALF) > 0;
  return candidate.value !== undefined && magnitude(q).numerator >= q.denominator;
}

/** Applies the relations until none is left to apply. The fraction is not in lowest terms. */
export function reduce(f: Polynomial): Fraction {
  let deepest: Atom | undefined;
  for (const { monomial } of f) {
    for (const [candidate, q] of monomial) {
      if (candidate.depth > (deepest?.depth ?? 0) && isReducible(candidate, q)) deepest = candidate;
    }
  }
  if (!deepest) return polynomial(f);
  const target = deepest;
  const parts = free.splitBy(f, target).map(([q, coefficient]) => {
    const power =
      q.numerator !== 0n && isReducible(target, q) ? rewrite(target, q) : polynomial(term(1n, powerOf(target, q)));
    return { numerator: free.multiply(coefficient, power.numerator), denominator: power.denominator };
  });
  return reduceFraction(parts.reduce(addFreely));
}

export function reduceFraction({ numerator, denominator }: Fraction): Fraction {
  const [above, below] = [reduce(numerator), reduce(denominator)];
  if (free.isUnit(above.denominator) && free.isUnit(below.denominator)) {
    return { numerator: above.numerator, denominator: below.numerator };
  }
  return reduceFraction({
    numerator: free.multiply(above.numerator, below.denominator),
    denominator: free.multiply(below.numerator, above.denominator),
  });
}

/** A product in which no relation brings a denominator, as is so for i and for the radicals of integers. */
export function multiplyReduced(f: Polynomial, g: Polynomial): Polynomial {
  return reduce(free.multiply(f, g)).numerator;
}

function addFreely(x: Fraction, y: Fraction): Fraction {
  if (free.equals(x.denominator, y.denominator)) {
    return { numerator: free.add(x.numerator, y.numerator), denominator: x.denominator };
  }
  return {
    numerator: free.add(free.multiply(x.numerator, y.denominator), free.multiply(y.numerator, x.denominator)),
    denominator: free.multiply(x.denominator, y.denominator),
  };
}

/** A power with the atoms taken as free. */
export function raiseFreely(f: Polynomial, count: bigint): Polynomial {
  if (f.length !== 1) return powerBySquaring(f, count, UNIT, free.multiply);
  return term(integerPower(f[0].coefficient, count), free.raiseMonomial(f[0].monomial, whole(count)));
}

function rewrite(target: Atom, q: Rational): Fraction {
  if (target.kind === "root") return lowerRoot(target, q);
  if (isHalfTurn(target)) return rootOfUnity(target, q);
  const isRadical = target.kind === "radical";
  const { numerator, denominator } = isRadical ? target.base : ((target as AtomOf<"exp">).value as Fraction);
  const count = isRadical ? floor(q) : q.numerator / q.denominator;
  const [above, below] = count < 0n ? [denominator, numerator] : [numerator, denominator];
  const size = count < 0n ? -count : count;
  return {
    numerator: free.scale(raiseFreely(above, size), 1n, powerOf(target, minus(q, whole(count)))),
    denominator: raiseFreely(below, size),
  };
}

function lowerRoot(root: AtomOf<"root">, q: Rational): Fraction {
  const { coefficients } = root;
  const lower = coefficients.map(({ numerator, denominator }, k) => ({
    numerator: free.scale(numerator, -1n, powerOf(root, plus(q, whole(k - coefficients.length)))),
    denominator,
  }));
  return lower.reduce(addFreely);
}

/** exp(iπq): in radicals for a multiple of 15°, and otherwise with the angle turned to within 90° of zero. */
function rootOfUnity(halfTurn: Atom, q: Rational): Fraction {
  if (12n % q.denominator !== 0n) {
    const turns = floor(plus(q, HALF));
    return polynomial(term(turns % 2n === 0n ? 1n : -1n, powerOf(halfTurn, minus(q, whole(turns)))));
  }
  if (isWhole(q)) return polynomial(term(q.numerator % 2n === 0n ? 1n : -1n));
  const [root2, root3] = [2n, 3n].map((prime) => term(1n, powerOf(integerRadical(prime), HALF)));
  // 4·exp(iπ/12) = √2·(1 + i)·(√3 − i)
  const step = [root2, gaussian(1n, 1n), free.add(root3, gaussian(0n, -1n))].reduce(multiplyReduced);
  const count = mod(lowestTerms(12n * q.numerator, q.denominator).numerator, 24n);
  return { numerator: powerBySquaring(step, count, UNIT, multiplyReduced), denominator: term(4n ** count) };
}
