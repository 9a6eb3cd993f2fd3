import { powerBySquaring } from "../integers/arithmetic.ts";
import type { Polynomial, PolynomialRing } from "../polynomials/univariate.ts";
import { seededSource } from "../random.ts";

/** Candidates tried in order, per unit of degree, before the search turns to a seeded random sequence. */
const ORDERED_CANDIDATES = 64;

/** Ben-Or's test: f has a factor of a degree that divides i exactly when it shares one with x^(p^i) − x. */
export function isIrreducible(f: Polynomial<bigint>): boolean {
  const { ring } = f;
  const multiply = (a: Polynomial<bigint>, b: Polynomial<bigint>) => ring.divRem(ring.mul(a, b), f)[1];
  let power = ring.generator;
  for (let i = 1; 2 * i <= f.degree; i++) {
    power = powerBySquaring(power, ring.characteristic, ring.one, multiply);
    if (ring.gcd(ring.sub(power, ring.generator), f).degree > 0) return false;
  }
  return f.degree > 0;
}

/**
 * The first monic irreducible polynomial when the lower coefficients are read as the digits of a counter. The base is
 * p, but at most 16, since for a large p whole runs such as x³ + c are reducible.
 * Stored elements depend on this choice, so it must never change.
 */
export function findIrreducible(ring: PolynomialRing<bigint>, degree: number): Polynomial<bigint> {
  const base = ring.characteristic < 16n ? Number(ring.characteristic) : 16;
  const source = seededSource(1);
  for (let counter = 0; ; counter++) {
    const isOrdered = counter < ORDERED_CANDIDATES * degree;
    const lower = Array.from({ length: degree }, (_, i) =>
      isOrdered ? Math.floor(counter / base ** i) % base : ring.base.random({ source }),
    );
    const candidate = ring.fromCoefficients([...lower, 1]);
    if (isIrreducible(candidate)) return candidate;
  }
}
