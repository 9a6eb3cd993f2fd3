// Factoring modulo a prime by Berlekamp's method, and lifting the factors to a power of that prime.

import { powerBySquaring } from "../integers/arithmetic.ts";
import { isPrime } from "../integers/primes.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { type Matrix, mapEntries, transposed } from "../matrices/shape.ts";
import { type ModularRing, Zmod } from "../modular/modular.ts";
import * as dense from "../polynomials/dense.ts";
import { denseGcd, inverseModulo, primitivePart } from "../polynomials/dense-gcd.ts";
import { randomBelow, seededSource } from "../random.ts";
import { dot } from "../rings/vectors.ts";
import { degree, derivative, leading, type Poly } from "./integer-polynomial.ts";

export function reduce(ring: ModularRing, f: Poly): Poly {
  return dense.trim(
    ring,
    f.map((coefficient) => ring.from(coefficient)),
  );
}

export function divide(ring: ModularRing, f: Poly, monic: Poly): [quotient: Poly, remainder: Poly] {
  return dense.divide(ring, f, monic) as [Poly, Poly];
}

function multiplyModulo(ring: ModularRing, f: Poly, g: Poly, monic: Poly): Poly {
  return divide(ring, dense.multiply(ring, f, g), monic)[1];
}

/** The prime fields, from an odd number on, in which f keeps its degree; each with gcd(f, f′) there. */
export function* reductions(f: Poly, from: bigint): Generator<{ field: ModularRing; repeated: Poly }, never> {
  for (let p = from; ; p += 2n) {
    if (!isPrime(p) || leading(f) % p === 0n) continue;
    const field = Zmod(p);
    yield { field, repeated: denseGcd(field, reduce(field, f), reduce(field, derivative(f))) };
  }
}

/** A basis, in columns, of the g with gᵖ ≡ g modulo the monic f. It has one element for each factor of f. */
export function berlekampBasis(field: ModularRing, f: Poly): Matrix<bigint> {
  const p = Number(field.characteristic);
  const n = degree(f);
  const negated = Int32Array.from(f, (coefficient) => p - Number(coefficient));
  const power = new Int32Array(n);
  power[0] = 1;
  const columns: number[][] = [];
  for (let k = 0; k < n; k++) {
    columns.push(Array.from(power, (coefficient, i) => (i === k ? coefficient - 1 : coefficient)));
    // The primes are small, so p multiplications by x are the quickest way to the next power of xᵖ.
    for (let step = 0; step < p; step++) {
      const carry = power[n - 1];
      for (let i = n - 1; i > 0; i--) power[i] = (power[i - 1] + carry * negated[i]) % p;
      power[0] = (carry * negated[0]) % p;
    }
  }
  return transposed(
    algorithmsOf(field).nullVectors(
      mapEntries(transposed(columns), (entry) => field.from(entry)),
      n,
    ),
  );
}

/** The monic irreducible factors of a monic f without repeated ones. */
export function splitByBasis(field: ModularRing, f: Poly, basis: Matrix<bigint>): Poly[] {
  const p = field.characteristic;
  const source = seededSource(1);
  let factors = [f];
  while (factors.length < basis[0].length) {
    // Modulo each factor this is a constant, which is a square for about half of them.
    const weights = basis[0].map(() => randomBelow(p, source));
    const mixture = dense.trim(
      field,
      basis.map((row) => dot(field, row, weights)),
    );
    factors = factors.flatMap((g) => {
      const residue = divide(field, mixture, g)[1];
      if (residue.length <= 1) return [g];
      const character = powerBySquaring<Poly>(residue, p / 2n, [1n], (a, b) => multiplyModulo(field, a, b, g));
      const common = primitivePart(field, denseGcd(field, g, dense.combine(field, character, [1n], "sub")));
      return common.length === 1 || common.length === g.length ? [g] : [common, divide(field, g, common)[0]];
    });
  }
  return factors;
}

/** Hensel's lemma, as Newton's method on each factor: the monic factors of f modulo a power of p above 2^bits. */
export function lift(
  field: ModularRing,
  f: Poly,
  factors: readonly Poly[],
  bits: number,
): { ring: ModularRing; lifted: Poly[] } {
  const p = field.characteristic;
  const exponents: number[] = [];
  for (let e = Math.ceil((bits + 1) / Math.log2(Number(p))); e > 1; e = Math.ceil(e / 2)) exponents.unshift(e);
  const rings = exponents.map((e) => Zmod(p ** BigInt(e)));
  const images = rings.map((ring) => reduce(ring, f));
  const lifted = factors.map((factor) => {
    let g = factor;
    const cofactor = divide(field, reduce(field, f), g)[0];
    let inverse = inverseModulo(field, divide(field, cofactor, g)[1], g) as Poly;
    for (const [level, ring] of rings.entries()) {
      const [quotient, remainder] = divide(ring, images[level], g);
      const nearOne = multiplyModulo(ring, inverse, divide(ring, quotient, g)[1], g);
      inverse = multiplyModulo(ring, inverse, dense.combine(ring, [2n], nearOne, "sub"), g);
      g = dense.combine(ring, g, multiplyModulo(ring, inverse, remainder, g), "add");
    }
    return g;
  });
  return { ring: rings.at(-1) ?? field, lifted };
}
