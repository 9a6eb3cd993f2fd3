// Scaling and squaring with Padé approximants, after Al-Mohy and Higham (2009). The scaling follows the norms of
// powers of A, which may be far smaller than the powers of its norm; too much scaling would lose the small entries.
import { exponentOf, timesPowerOfTwo } from "../../floats.ts";
import * as scalars from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import { allocate } from "../block.ts";
import {
  assign,
  copyOf,
  type Dense,
  entryAt,
  fill,
  identityLike,
  modulusAt,
  setEntry,
  unpickRows,
  zerosLike,
} from "../complex/block.ts";
import { addProduct, product, setProduct } from "../complex/product.ts";
import { addMultiple, divide } from "../complex/vectors.ts";
import { balance, isolate } from "../general/balance.ts";
import { factorLU, permutationOf, solveLU } from "../lu.ts";
import { estimateOneNorm, largestEntry, oneNorm } from "../norms.ts";
import { applyScaling, opposite, scaleByPowerOfTwo } from "../scaling.ts";
import { scoped } from "../workspace.ts";

/** For each degree, the norm up to which its approximant is exact to rounding. */
const REACH = {
  3: 1.495585217958292e-2,
  5: 2.53939833006323e-1,
  7: 9.504178996162932e-1,
  9: 2.097847961257068,
  13: 4.25,
};
type Degree = keyof typeof REACH;

/** I, A², A⁴ and A⁶. */
function evenPowers(A: Dense): Dense[] {
  const second = product(A, A);
  const fourth = product(second, second);
  return [identityLike(A, A.rows), second, fourth, product(fourth, second)];
}

/** Up to this order, a product costs less than an estimate of its norm. */
const CHEAP_PRODUCT = 32;

function normOfProduct(A: Dense, B: Dense): number {
  if (A.rows <= CHEAP_PRODUCT) return scoped(() => oneNorm(product(A, B)));
  return estimateOneNorm(A, (x, adjoint) =>
    scoped(() => assign(x, adjoint ? product(B.H, product(A.H, x)) : product(A, product(B, x)))),
  );
}

/** How many more halvings A/2^halvings needs, for cancellation in its powers not to spoil the approximant. */
function extraHalvings(A: Dense, halvings: number, degree: number): number {
  return scoped(() => {
    const magnitudes = allocate(A.rows, A.rows);
    const norm = timesPowerOfTwo(oneNorm(A), -halvings);
    for (let j = 0; j < A.rows; j++) for (let i = 0; i < A.rows; i++) magnitudes.set(j, i, modulusAt(A, i, j));
    const [sums, next] = [fill(allocate(A.rows), 1), allocate(A.rows)];
    let logError = 53 - Math.log2(norm);
    for (let k = 1; k <= 2 * degree + 1; k++) {
      const largest = largestEntry(assign(sums, setProduct(next, magnitudes, sums)));
      if (largest === 0) return 0;
      divide(sums, largest);
      // With the factors of the error's leading coefficient, m!²/((2m)!·(2m+1)!).
      logError += Math.log2(largest) - halvings - (k <= degree ? 0 : Math.log2(k <= 2 * degree ? k * k : k));
    }
    return Math.max(0, Math.ceil(logError / (2 * degree)));
  });
}

function choosePlan(A: Dense, [, second, fourth, sixth]: Dense[]): { degree: Degree; halvings: number } {
  const norm = oneNorm(A);
  const root = (normOfPower: number, power: number) =>
    normOfPower < Infinity ? Math.min(norm, normOfPower ** (1 / power)) : norm;
  const [by4, by6] = [root(oneNorm(fourth), 4), root(oneNorm(sixth), 6)];
  const by8 = root(normOfProduct(second, sixth), 8);
  for (const degree of [3, 5, 7, 9] as const) {
    const size = Math.max(by6, degree <= 5 ? by4 : by8);
    if (size <= REACH[degree] && extraHalvings(A, 0, degree) === 0) return { degree, halvings: 0 };
  }
  const size = Math.max(by8, Math.min(by6, root(normOfProduct(fourth, sixth), 10)));
  const halvings = Math.max(0, Math.ceil(Math.log2(size / REACH[13])));
  return { degree: 13, halvings: halvings + extraHalvings(A, halvings, 13) };
}

/** Σ coefficients[k]·A^(2k), for up to seven coefficients. */
function evenPolynomial(powers: Dense[], coefficients: number[]): Dense {
  const n = powers[0].rows;
  const [low, high] = [zerosLike(powers[0], n, n), zerosLike(powers[0], n, n)];
  for (const [k, coefficient] of coefficients.entries())
    addMultiple(k < 4 ? low : high, coefficient, powers[k < 4 ? k : k - 3]);
  if (coefficients.length > 4) addProduct(low, 1, powers[3], high);
  return low;
}

function approximant(A: Dense, powers: Dense[], degree: Degree): Dense {
  const coefficients = [1];
  for (let k = 0; k < degree; k++) coefficients.push((coefficients[k] * (degree - k)) / ((2 * degree - k) * (k + 1)));
  const everyOther = (parity: number) => coefficients.filter((_, k) => k % 2 === parity);
  const odd = product(A, evenPolynomial(powers, everyOther(1)));
  const denominator = evenPolynomial(powers, everyOther(0));
  addMultiple(denominator, -1, odd);
  // (even + odd)/(even − odd) = I + 2·odd/(even − odd), which keeps the digits of a small A.
  solveLU(denominator, permutationOf(factorLU(denominator), A.rows), assign(odd, odd, 2), false);
  addMultiple(odd, 1, powers[0]);
  return odd;
}

/** (eᵃ − eᵇ)/(a − b) */
function dividedDifference(a: Complex, b: Complex): Complex {
  if (a.re < b.re) return dividedDifference(b, a);
  const gap = scalars.minus(b, a);
  const slope = scalars.isZero(gap) ? scalars.ONE : scalars.over(scalars.exponentialMinusOne(gap), gap);
  return scalars.timesScalar(scalars.exponential(a), slope);
}

/** Overwrites the entries of X = exp(A/2^halvings) that have a closed form, since A is triangular there. */
function restoreKnownEntries(X: Dense, A: Dense, isIsolated: (i: number) => boolean, halvings: number): void {
  const entry = (i: number, j: number) => scalars.scaled(entryAt(A, i, j), -halvings);
  for (let i = 0; i < A.rows; i++) {
    if (!isIsolated(i)) continue;
    setEntry(X, i, i, scalars.exponential(entry(i, i)));
    if (i === 0 || !isIsolated(i - 1)) continue;
    setEntry(X, i - 1, i, scalars.timesScalar(entry(i - 1, i), dividedDifference(entry(i - 1, i - 1), entry(i, i))));
  }
}

/** Overwrites A. Entries of the result that overflow are not finite. */
export function exponential(original: Dense): Dense {
  const isolation = isolate(original);
  const balanced = copyOf(original);
  const exponents = balance(balanced, isolation);
  const A = oneNorm(balanced) < oneNorm(original) ? balanced : original;
  const isIsolated = (i: number) => i < isolation.first || i >= isolation.end;

  // Sums of entries must not overflow while the plan is made.
  const excess = Math.max(0, exponentOf(largestEntry(A)) - 1000);
  const scaled = scaleByPowerOfTwo(copyOf(A), -excess);
  let powers = evenPowers(scaled);
  const { degree, halvings } = choosePlan(scaled, powers);
  scaleByPowerOfTwo(scaled, -halvings);
  if (powers.every((power) => oneNorm(power) < Infinity)) {
    for (const [k, power] of powers.entries()) scaleByPowerOfTwo(power, -2 * k * halvings);
  } else powers = evenPowers(scaled);

  let [X, spare] = [approximant(scaled, powers, degree), scaled];
  for (let left = halvings + excess; left >= 0; left--) {
    restoreKnownEntries(X, A, isIsolated, left);
    if (left > 0) [X, spare] = [setProduct(spare, X, X), X];
  }
  if (A === balanced) applyScaling(X, { rows: opposite(exponents), columns: exponents });
  return unpickRows(unpickRows(X.T, isolation.order).T, isolation.order);
}
