import { SizeLimitError } from "@tcllib-ts/math-core";
import { Booleans, matrices } from "@tcllib-ts/math-exact";
import { identityMatrix, type Matrix, mapEntries, type ReadonlyMatrix } from "@tcllib-ts/math-exact/generic";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { infinityNorm } from "./bound-product.ts";
import { UNITS } from "./elimination.ts";
import { isRealMatrix, product } from "./product.ts";

/** Each doubling of the norm costs a squaring and a few more bits in all of them. */
const MOST_NORM_BITS = 4096;

/** Σ coefficients[k]·Aᵏ in about 2√n products (Paterson and Stockmeyer). */
export function polynomialOfMatrix(coefficients: readonly Box[], A: ReadonlyMatrix<Box>, bits: number): Matrix<Box> {
  const step = Math.max(1, Math.round(Math.sqrt(coefficients.length)));
  const powers: ReadonlyMatrix<Box>[] = [identityMatrix(UNITS, A.length), A];
  while (powers.length <= step) powers.push(product(powers[powers.length - 1], A, bits));
  const entryPowers = mapEntries(A, (_, i, j) => powers.map((power) => power[i][j]));
  let sum = mapEntries(A, () => complex.ZERO);
  for (let start = step * Math.floor((coefficients.length - 1) / step); start >= 0; start -= step) {
    const block = coefficients.slice(start, start + step);
    sum = mapEntries(sum, (entry, i, j) => complex.dot(block, entryPowers[i][j], bits, entry));
    if (start > 0) sum = product(sum, powers[step], bits);
  }
  return sum;
}

/** I + A + A²/2 + …, with this many terms. */
export function taylorSum(A: ReadonlyMatrix<Box>, terms: number, bits: number): Matrix<Box> {
  const coefficients: Box[] = [];
  for (let k = 0, coefficient = complex.ONE; k < terms; k++) {
    coefficients.push(coefficient);
    coefficient = complex.div(coefficient, complex.integer(k + 1), bits);
  }
  return polynomialOfMatrix(coefficients, A, bits);
}

/** How many terms bring the rest of the series below 2^-bits, and a bound on that rest, for a norm of at most 1/2. */
function truncation(norm: Bound, bits: number): { terms: number; remainder: Bound } {
  let [terms, term] = [1, norm];
  while (bounds.top(term) >= -bits) term = bounds.div(bounds.mul(term, norm), bounds.of(++terms));
  // Each later term is at most half the one before.
  return { terms, remainder: bounds.shift(term, 1) };
}

/** exp(A) = exp(A/2ʳ)^(2ʳ). Entry (i, j) of Aᵏ is zero unless the graph of A has a walk of k steps from i to j. */
export function exponential(A: ReadonlyMatrix<Box>, bits: number): Matrix<Box> {
  if (A.every((row, i) => row.every((entry, j) => i === j || complex.isZero(entry)))) {
    return mapEntries(A, (entry, i, j) => (i === j ? complex.exp(entry, bits) : entry));
  }
  const walks = matrices(Booleans).longestWalks(mapEntries(A, (entry) => !complex.isZero(entry)));
  const longest = walks.reduce((most, row) => Math.max(most, ...row), 0);
  if (longest < Infinity) return taylorSum(A, longest + 1, bits + 32);

  const norm = infinityNorm(mapEntries(A, complex.upper));
  if (bounds.top(norm) > MOST_NORM_BITS) {
    // Where only the radii are that large, more bits may help.
    if (bounds.top(infinityNorm(mapEntries(A, complex.lower))) <= MOST_NORM_BITS)
      return mapEntries(A, () => complex.INDETERMINATE);
    throw new SizeLimitError(`expm takes a norm of up to 2^${MOST_NORM_BITS}`);
  }
  const squarings = Math.max(0, bounds.top(norm) + Math.ceil(Math.cbrt(bits)));
  const working = bits + 32 + Math.ceil(squarings * (1.5 + Math.log2(A.length) / 2));
  const scaledNorm = bounds.shift(norm, -squarings);
  // The entries off the diagonal are no larger than the norm, and should be accurate for their size too.
  const { terms, remainder } = truncation(scaledNorm, working - Math.max(bounds.top(scaledNorm), -(2 ** 40)));
  const error = { re: real.aroundZero(remainder), im: isRealMatrix(A) ? real.ZERO : real.aroundZero(remainder) };
  const sum = taylorSum(
    mapEntries(A, (entry) => complex.shift(entry, -squarings)),
    terms,
    working,
  );
  let result = mapEntries(sum, (entry, i, j) => (walks[i][j] >= terms ? complex.add(entry, error, working) : entry));
  for (let i = 0; i < squarings; i++) result = product(result, result, working);
  return result;
}
