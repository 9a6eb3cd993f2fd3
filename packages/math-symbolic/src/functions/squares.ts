// Square roots that need no new radical but those of primes: √(3 + 2√2) = 1 + √2, √(x² + 2√2·x + 2) = ±(x + √2).
import { decideZero } from "../decisions/zero.ts";
import { atomsOf, type Fraction, type Polynomial } from "../normal-form/atoms.ts";
import { HALF, isWhole, times, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { deepestOf, degreeOf } from "../normal-form/norms.ts";
import { irreducibleFactors } from "../normal-form/packing.ts";
import * as free from "../normal-form/polynomials.ts";
import { integerRadical, isBound, polynomial, raiseFreely } from "../normal-form/relations.ts";
import { primeFactors } from "./primes.ts";

/** Each radical triples the work. */
const MOST_RADICALS = 4;
const MOST_TERMS = 200;

/** An expression whose square is x, of either sign. */
export function exactSquareRoot(x: Fraction): Fraction | undefined {
  if (fractions.isPlainZero(x)) return x;
  const bound = atomsOf(x).filter(isBound);
  if (bound.length > MOST_RADICALS || fractions.termCount(x) > MOST_TERMS) return undefined;
  if (!free.isUnit(x.denominator)) {
    const root = exactSquareRoot(fractions.fraction(free.multiply(x.numerator, x.denominator)));
    return root && fractions.quotient(root, polynomial(x.denominator));
  }
  const top = deepestOf(bound);
  if (top?.kind !== "radical" || degreeOf(top, x.numerator) !== 2) return freeSquareRoot(x.numerator);
  // If x = p + q·t is the square of u + v·t, then p² − q²·t² is the square of u² − v²·t², and p is u² + v²·t².
  const groups = free.splitBy(x.numerator, top);
  const [p, q] = [true, false].map((isPlain) => polynomial(groups.find(([e]) => isWhole(e) === isPlain)?.[1] ?? []));
  const norm = exactSquareRoot(fractions.sub(fractions.mul(p, p), fractions.product([q, q, top.base])));
  const known = new Set(atomsOf(p, q, top.base));
  if (!norm || !atomsOf(norm).every((base) => !isBound(base) || known.has(base))) return undefined;
  for (const twice of [fractions.add(p, norm), fractions.sub(p, norm)]) {
    const u = exactSquareRoot(fractions.halve(twice));
    if (!u || decideZero(u) !== false) continue;
    return fractions.add(u, fractions.quotient(fractions.mul(fractions.halve(q), fractions.fromAtom(top, HALF)), u));
  }
  return undefined;
}

function freeSquareRoot(f: Polynomial): Fraction | undefined {
  const factors = irreducibleFactors(f);
  if (factors.some(([, count]) => count % 2 === 1)) return undefined;
  const root = factors.reduce(
    (g, [factor, count]) => free.multiply(g, raiseFreely(factor, BigInt(count / 2))),
    free.UNIT,
  );
  const [lead] = free.multiply(root.slice(0, 1), root.slice(0, 1));
  const monomial = free.multiplyMonomials(f[0].monomial, free.invertMonomial(lead.monomial));
  if (!monomial.every(([base, q]) => base.kind === "exp" || (isWhole(q) && q.numerator % 2n === 0n))) return undefined;
  const unit = fractions.fraction(free.scale(root, 1n, free.raiseMonomial(monomial, HALF)));
  return fractions.mul(unit, integerSquareRoot(f[0].coefficient / lead.coefficient));
}

function integerSquareRoot(value: bigint): Fraction {
  const roots = [...primeFactors(value < 0n ? -value : value)].map(([prime, count]) =>
    fractions.fromAtom(integerRadical(prime), times(whole(count), HALF)),
  );
  return fractions.product(value < 0n ? [fractions.imaginaryUnit(), ...roots] : roots);
}
