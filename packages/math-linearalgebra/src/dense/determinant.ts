import { EPSILON, productOf } from "../floats.ts";
import { complexProductOf, modulus } from "../scalars.ts";
import type { Scalar } from "../types.ts";
import { type Dense, scalarsOf } from "./complex/block.ts";
import { integerDeterminant, integerDeterminantNear, isIntegral } from "./integer-determinant.ts";
import { factorLU, signOf } from "./lu.ts";
import { oneNorm } from "./norms.ts";
import { isEvenlyScaled } from "./scaling.ts";
import { factorSystem, hasGrown } from "./system.ts";

/** The product of the factors and a power of two, kept apart since it may be out of range. */
export interface Determinant {
  factors: Scalar[];
  exponent: number;
}

/** Up to this order, all the primes that an ill-conditioned matrix of integers calls for are affordable. */
const SMALL_ORDER = 32;

export function multiplyOut({ factors, exponent }: Determinant): Scalar {
  const isReal = factors.every((factor) => typeof factor === "number");
  return isReal ? productOf(factors, exponent) : complexProductOf(factors, exponent);
}

/** Plain elimination, unless it shows growth or a pivot so small that units may be the cause. Overwrites A. */
function byElimination(A: Dense): Determinant | undefined {
  if (!isEvenlyScaled(A)) return undefined;
  const norm = oneNorm(A);
  const sign = signOf(factorLU(A));
  const pivots = scalarsOf(A.diagonal());
  if (hasGrown(A, norm) || pivots.some((pivot) => modulus(pivot) * A.rows < 1e-5 * norm)) return undefined;
  return { factors: [sign, ...pivots], exponent: 0 };
}

function withCare(load: () => Dense): Determinant & { error: number } {
  const { factors, sign, scaling, rcond } = factorSystem(load);
  const exponent = scaling?.rows.reduce((sum, row, i) => sum + row + scaling.columns[i], 0) ?? 0;
  return { factors: [sign, ...scalarsOf(factors.diagonal())], exponent, error: (4 * factors.rows * EPSILON) / rcond };
}

function ofIntegers(A: Dense, load: () => Dense): Determinant {
  const isSmall = A.rows <= SMALL_ORDER;
  const estimate = withCare(load);
  const value = multiplyOut(estimate);
  const size = modulus(value);
  // Beyond 2⁵³ a double cannot hold every integer, so there the estimate will do if it is sound.
  if (size > 2 ** 54 && estimate.error < (isSmall ? 1e-9 : 1e-3)) return estimate;
  if (typeof value === "number" && estimate.error < 1e-3) {
    const doubt = estimate.error * Math.max(1, size);
    const exact = doubt < 0.1 ? Math.round(value) : integerDeterminantNear(A, Math.round(value), doubt);
    if (exact !== undefined) return { factors: [exact], exponent: 0 };
  }
  return integerDeterminant(A, isSmall) ?? estimate;
}

/** `load` gives a fresh copy of the matrix each time; A is one such, and is overwritten. */
export function determinantOf(load: () => Dense, A = load()): Determinant {
  return isIntegral(A) ? ofIntegers(A, load) : (byElimination(A) ?? withCare(load));
}
