// Radii and other bounds: numbers that are not negative, with a short mantissa and a wide exponent.
// Every operation rounds up, unless its name says otherwise.
import { binaryExponent, bitLength, type Float, float, MAX_EXPONENT, powerOfTwo } from "../binary/float.ts";

/** `mantissa · 2^exponent`. The mantissa is 0, Infinity, or an integer of 26 bits, so a product is exact in a double. */
export interface Bound {
  readonly mantissa: number;
  readonly exponent: number;
}

const BITS = 26;
const LEAST_MANTISSA = 1 << (BITS - 1);

// Their exponents order them before and after all other bounds.
export const ZERO: Bound = Object.freeze({ mantissa: 0, exponent: -Infinity });
export const INFINITE: Bound = Object.freeze({ mantissa: Infinity, exponent: Infinity });

/** At least `x · 2^scale`, for x zero or a positive normal double. Anything else gives the infinite bound. */
export function of(x: number, scale = 0): Bound {
  if (x === 0) return ZERO;
  if (!(x < Infinity)) return INFINITE;
  const excess = binaryExponent(x) + 1 - BITS;
  const mantissa = Math.ceil(x / powerOfTwo(excess));
  const exponent = scale + excess;
  if (exponent > MAX_EXPONENT) return INFINITE;
  if (exponent < -MAX_EXPONENT) return { mantissa: LEAST_MANTISSA, exponent: -MAX_EXPONENT };
  return mantissa === 2 * LEAST_MANTISSA
    ? { mantissa: LEAST_MANTISSA, exponent: exponent + 1 }
    : { mantissa, exponent };
}

export const ONE = of(1);

/** At least |x|. */
export function above(x: Float): Bound {
  const rounded = Math.abs(Number(x.mantissa));
  if (rounded < 2 ** 53) return of(rounded, x.exponent);
  if (rounded < 1e300) return of(rounded * (1 + 2 ** -50), x.exponent);
  const excess = bitLength(x.mantissa) - 50;
  return of(Math.abs(Number(x.mantissa >> BigInt(excess))) + 1, x.exponent + excess);
}

/** At most |x|. */
export function below(x: Float): Bound {
  if (x.mantissa === 0n) return ZERO;
  const excess = bitLength(x.mantissa) - BITS;
  const exponent = x.exponent + excess;
  if (exponent < -MAX_EXPONENT) return ZERO;
  return { mantissa: Number((x.mantissa < 0n ? -x.mantissa : x.mantissa) >> BigInt(excess)), exponent };
}

export function isZero(x: Bound): boolean {
  return x.mantissa === 0;
}

export function isInfinite(x: Bound): boolean {
  return x.mantissa === Infinity;
}

export function isLess(x: Bound, y: Bound): boolean {
  return x.exponent === y.exponent ? x.mantissa < y.mantissa : x.exponent < y.exponent;
}

export function max(x: Bound, y: Bound): Bound {
  return isLess(x, y) ? y : x;
}

export function min(x: Bound, y: Bound): Bound {
  return isLess(x, y) ? x : y;
}

/** The least k with x < 2^k. */
export function top(x: Bound): number {
  return x.exponent + BITS;
}

export function add(x: Bound, y: Bound): Bound {
  if (x.exponent < y.exponent) return add(y, x);
  if (isZero(y) || isInfinite(x)) return x;
  const gap = x.exponent - y.exponent;
  return of(x.mantissa + (gap > BITS ? 1 : y.mantissa * powerOfTwo(-gap)), x.exponent);
}

export function sum(terms: readonly Bound[]): Bound {
  return terms.reduce(add, ZERO);
}

/** Zero times the infinite bound is zero, since even an unknown number is finite. */
export function mul(x: Bound, y: Bound): Bound {
  return isZero(x) || isZero(y) ? ZERO : of(x.mantissa * y.mantissa, x.exponent + y.exponent);
}

/** At least x / y. Pass a lower bound as y. */
export function div(x: Bound, y: Bound): Bound {
  if (isZero(y) || isInfinite(x)) return INFINITE;
  // A quotient of 26-bit integers that is not itself a 26-bit number is too far from one to round onto it.
  return of(x.mantissa / y.mantissa, x.exponent - y.exponent);
}

export function shift(x: Bound, places: number): Bound {
  return of(x.mantissa, x.exponent + places);
}

export function sqrt(x: Bound): Bound {
  if (isZero(x) || isInfinite(x)) return x;
  const half = Math.floor(x.exponent / 2);
  return of(Math.sqrt(x.mantissa * powerOfTwo(x.exponent - 2 * half)) * (1 + 2 ** -50), half);
}

/** At least √(x² + y²). */
export function hypot(x: Bound, y: Bound): Bound {
  return isZero(x) ? y : isZero(y) ? x : sqrt(add(mul(x, x), mul(y, y)));
}

/** The exact value of a finite bound. */
export function toFloat(x: Bound): Float {
  return float(BigInt(x.mantissa), x.exponent);
}
