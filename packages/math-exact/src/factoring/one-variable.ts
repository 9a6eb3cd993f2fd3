// Factoring over the integers: factor modulo a prime, lift, and let lattice reduction tell which of those factors
// belong together (van Hoeij, 2002). Trying subsets instead would take 2³¹ steps on a sum of six square roots.
import { SizeLimitError } from "@tcllib-ts/math-core";
import { bitLength, isqrt, symmetricMod } from "../integers/arithmetic.ts";
import { ZZ } from "../integers/integers.ts";
import { identityMatrix, type Matrix, mapEntries, transposed } from "../matrices/shape.ts";
import type { ModularRing } from "../modular/modular.ts";
import * as dense from "../polynomials/dense.ts";
import { primitivePart } from "../polynomials/dense-gcd.ts";
import { randomBelow, seededSource } from "../random.ts";
import { dot } from "../rings/vectors.ts";
import { degree, derivative, exactQuotient, leading, type Poly, primitive } from "./integer-polynomial.ts";
import { LARGEST_ENTRY, shortSublattice } from "./lattice.ts";
import { berlekampBasis, divide, lift, reduce, reductions, splitByBasis } from "./modular.ts";
import { squarefreePart } from "./squarefree.ts";

const GREATEST_DEGREE = 1000;
const PRIMES_TO_COMPARE = 5;
const FIRST_PRIME = 101n;
const WEIGHT_BITS = 64;

/** Few enough for the lattice to be reduced in doubles. */
const DIGIT_BITS = 24;

/** The irreducible factors of a nonzero polynomial, each primitive and given once. */
export function irreducibleFactors(f: Poly): Poly[] {
  if (degree(f) < 1) return [];
  if (degree(f) > GREATEST_DEGREE) {
    throw new SizeLimitError(`polynomials are factored up to degree ${GREATEST_DEGREE}, not ${degree(f)}`);
  }
  const g = squarefreePart(f);
  if (degree(g) <= 2) return degree(g) === 1 ? [g] : factorQuadratic(g);
  const { field, monic, basis } = bestReduction(g);
  if (basis[0].length === 1) return [g];
  const modularFactors = splitByBasis(field, monic, basis);
  for (let digits = 2 + Math.ceil(modularFactors.length / 2); ; digits *= 2) {
    const factors = recombine(g, field, modularFactors, digits);
    if (factors) return factors;
  }
}

/** How many times a primitive factor divides f. */
export function multiplicityOf(factor: Poly, f: Poly): number {
  let count = 0;
  for (let rest = exactQuotient(f, factor); rest; rest = exactQuotient(rest, factor)) count++;
  return count;
}

function factorQuadratic(f: Poly): Poly[] {
  const [c, b, a] = f;
  const discriminant = b * b - 4n * a * c;
  const root = discriminant > 0n ? isqrt(discriminant) : 0n;
  return root * root === discriminant ? [root, -root].map((offset) => primitive([b + offset, 2n * a])) : [f];
}

/** Of a few primes, the one modulo which f has the fewest factors. */
function bestReduction(f: Poly) {
  const found: { field: ModularRing; monic: Poly; basis: Matrix<bigint> }[] = [];
  for (const { field, repeated } of reductions(f, FIRST_PRIME)) {
    if (repeated.length > 1) continue;
    const monic = primitivePart(field, reduce(field, f));
    const basis = berlekampBasis(field, monic);
    if (found.push({ field, monic, basis }) === PRIMES_TO_COMPARE || basis[0].length <= 2) break;
  }
  return found.reduce((best, other) => (other.basis[0].length < best.basis[0].length ? other : best));
}

/**
 * For a true factor G, f·G′/G has small coefficients, and it is the sum of f·g′/g over the modular factors g of G.
 * So a random mixture of those coefficients, as a fraction of the modulus, sums to nearly an integer over them.
 * The lattice's last column holds that sum, to one more digit in each round. The 0-1 vector of every true factor
 * stays in the lattice, so once the columns fall into classes that each give a factor, those are irreducible.
 */
function recombine(f: Poly, field: ModularRing, modularFactors: readonly Poly[], digits: number): Poly[] | undefined {
  const n = degree(f);
  const count = modularFactors.length;
  // A coefficient of f·G′/G is at most n·2ⁿ⁻¹·‖f‖, and a mixture adds n of them.
  const mixtureBits = n + Math.ceil(bitLength(dot(ZZ, f, f)) / 2) + 2 * bitLength(BigInt(n)) + WEIGHT_BITS;
  const { ring, lifted } = lift(field, f, modularFactors, mixtureBits + digits * DIGIT_BITS);
  const source = seededSource(digits);
  const weights = f.map(() => randomBelow(1n << BigInt(WEIGHT_BITS), source));
  const image = reduce(ring, f);
  let fractions = lifted.map((g) =>
    dot(ring, dense.multiply(ring, divide(ring, image, g)[0], reduce(ring, derivative(g))), weights),
  );

  // Cutting the fractions short loses less than 1 each, so a true factor's last entry is at most this.
  // The other columns are scaled to match.
  const slack = count + 1;
  const base = 1n << BigInt(DIGIT_BITS);
  let lattice = mapEntries(identityMatrix({ zero: 0, one: slack }, count + 1), (entry, i, j) =>
    i === count && j === count ? 1 : entry,
  );
  for (let round = 0; round < digits; round++) {
    const nextDigits = fractions.map((fraction) => (fraction * base) / ring.characteristic);
    fractions = fractions.map((fraction) => ring.mul(fraction, base));
    for (const row of lattice) {
      const members = row.slice(0, count).map((entry) => BigInt(entry / slack));
      row[count] = Number(BigInt(row[count]) * base + dot(ZZ, members, nextDigits));
      if (Math.abs(row[count]) >= LARGEST_ENTRY) return undefined;
    }
    lattice = shortSublattice(lattice, (count + 1) * slack ** 2);

    const classes = equalColumns(lattice.map((row) => row.slice(0, count)));
    if (classes.length === 1) return [f];
    if (classes.length > lattice.length) continue;
    const candidates = classes.map((members) => {
      const product = members.reduce<Poly>((g, i) => dense.multiply(ring, g, lifted[i]), [ring.from(leading(f))]);
      return primitive(product.map((coefficient) => symmetricMod(coefficient, ring.characteristic)));
    });
    if (candidates.every((candidate) => exactQuotient(f, candidate))) return candidates;
  }
  return undefined;
}

function equalColumns(A: Matrix<number>): number[][] {
  const classes = new Map<string, number[]>();
  for (const [j, column] of transposed(A).entries())
    classes.set(String(column), [...(classes.get(String(column)) ?? []), j]);
  return [...classes.values()];
}
