import { powerBySquaring } from "../integers/arithmetic.ts";
import { range } from "../matrices/shape.ts";
import type { Polynomial, PolynomialRing } from "../polynomials/univariate.ts";
import { seededSource } from "../random.ts";
import { WordModulus } from "../words/modulus.ts";
import { wordGcd } from "../words/polynomial-gcd.ts";
import { binaryFrobeniusTests } from "./binary.ts";

/** Candidates tried in order, per unit of degree, before the search turns to a seeded random sequence. */
const ORDERED_CANDIDATES = 64;

/** Below this, a whole coefficient of a product is exact in a double. */
const SMALL_PRIME = 2n ** 20n;

/**
 * Ben-Or's test, over the field of q elements: f has a factor of a degree that divides i exactly when it shares one
 * with x^(q^i) − x.
 */
export function isIrreducible<T>(f: Polynomial<T>, q: bigint = f.ring.characteristic): boolean {
  const nextIsCoprime = frobeniusTests(f, q);
  for (let i = 1; 2 * i <= f.degree; i++) if (!nextIsCoprime()) return false;
  return f.degree > 0;
}

/** Call i of the result tells whether f is coprime to x^(q^i) − x. */
function frobeniusTests<T>(f: Polynomial<T>, q: bigint): () => boolean {
  if (q < SMALL_PRIME && typeof f.coefficients[0] === "bigint") {
    const coefficients = f.coefficients.map(Number);
    return q === 2n ? binaryFrobeniusTests(coefficients) : wordFrobeniusTests(coefficients, Number(q));
  }
  const { ring } = f;
  let power = ring.generator;
  return () => {
    power = powerBySquaring(power, q, ring.one, (a, b) => ring.divRem(ring.mul(a, b), f)[1]);
    return ring.gcd(ring.sub(power, ring.generator), f).degree === 0;
  };
}

function wordFrobeniusTests(coefficients: readonly number[], p: number): () => boolean {
  const m = new WordModulus(p);
  const n = coefficients.length - 1;
  const scale = m.inverse(coefficients[n]);
  const monic = Float64Array.from(coefficients, (coefficient) => m.mul(coefficient, scale));
  const tail = range(n).filter((k) => monic[k] !== 0);
  const multiply = (a: Float64Array, b: Float64Array) => {
    const product = new Float64Array(2 * n);
    for (let i = 0; i < n; i++) if (a[i] !== 0) for (let j = 0; j < n; j++) product[i + j] += a[i] * b[j];
    for (let i = n - 2; i >= 0; i--) {
      const top = m.reduce(product[i + n]);
      if (top !== 0) for (const k of tail) product[i + k] -= top * monic[k];
    }
    return product.subarray(0, n).map((sum) => m.reduce(sum));
  };
  let power: Float64Array = new Float64Array(n).fill(1, 1, 2);
  return () => {
    power = powerBySquaring(power, BigInt(p), power, multiply);
    return wordGcd(monic.slice(), power.with(1, m.reduce(power[1] - 1)), m).length === 1;
  };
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
    const digits = counter.toString(base);
    const lower = range(degree).map((i) =>
      isOrdered ? Number.parseInt(digits.at(-1 - i) ?? "0", base) : ring.base.random({ source }),
    );
    const candidate = ring.fromCoefficients([...lower, 1]);
    if (isIrreducible(candidate)) return candidate;
  }
}
