// Arithmetic on single complex numbers.
import { exponentOf, hypot, timesPowerOfTwo } from "./floats.ts";
import type { Complex, Scalar } from "./types.ts";

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

/** Always a new object, so that a result shares nothing with an argument. */
export function toComplex(z: Scalar): Complex {
  return typeof z === "number" ? { re: z, im: 0 } : { re: z.re, im: z.im };
}

export function copyScalar(z: Scalar): Scalar {
  return typeof z === "number" ? z : { re: z.re, im: z.im };
}

export function realOf(z: Scalar): number {
  return typeof z === "number" ? z : z.re;
}

export function imaginaryOf(z: Scalar): number {
  return typeof z === "number" ? 0 : z.im;
}

export function isZero(z: Scalar): boolean {
  return typeof z === "number" ? z === 0 : z.re === 0 && z.im === 0;
}

export function modulus(z: Scalar): number {
  return typeof z === "number" ? Math.abs(z) : z.im === 0 ? Math.abs(z.re) : hypot(z.re, z.im);
}

/** Within a factor of √2 of the modulus. */
export function size(a: Complex): number {
  return Math.abs(a.re) + Math.abs(a.im);
}

/** The number of modulus 1 in the same direction; 1 for zero. */
export function phase(z: Complex): Complex {
  if (z.im === 0) return { re: z.re < 0 ? -1 : 1, im: 0 };
  const { re, im } = scaled(z, -exponentOf(Math.max(Math.abs(z.re), Math.abs(z.im))));
  const length = hypot(re, im);
  return { re: re / length, im: im / length };
}

export function negated(a: Complex): Complex {
  return { re: -a.re, im: -a.im };
}

export function conjugated(a: Complex): Complex {
  return { re: a.re, im: 0 - a.im };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function timesReal(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

/** A product for the user to see: a real factor spreads no NaN from an infinite part, and no zero is negative. */
export function timesScalar(a: Scalar, b: Scalar): Complex {
  const { re, im } =
    imaginaryOf(a) === 0
      ? imaginaryOf(b) === 0
        ? toComplex(realOf(a) * realOf(b))
        : timesReal(b as Complex, realOf(a))
      : imaginaryOf(b) === 0
        ? timesReal(a as Complex, realOf(b))
        : times(a as Complex, b as Complex);
  return { re: re + 0, im: im + 0 };
}

/** a − b·c */
export function minusProduct(a: Complex, b: Complex, c: Complex): Complex {
  return { re: a.re - (b.re * c.re - b.im * c.im), im: a.im - (b.re * c.im + b.im * c.re) };
}

/** Smith's division, which squares nothing. */
export function over(a: Complex, b: Complex): Complex {
  if (b.im === 0) return { re: a.re / b.re, im: a.im === 0 ? 0 : a.im / b.re };
  const largest = Math.max(size(a), size(b));
  if (largest === Infinity && Number.isFinite(a.re / 4 + a.im / 4 + b.re / 4 + b.im / 4))
    return over(timesReal(a, 0.25), timesReal(b, 0.25));
  const isFlat = Math.abs(b.re) >= Math.abs(b.im);
  const c = isFlat ? 1 : b.re / b.im;
  const s = isFlat ? b.im / b.re : 1;
  const divisor = b.re * c + b.im * s;
  return { re: (a.re * c + a.im * s) / divisor, im: (a.im * c - a.re * s) / divisor };
}

/** a·2^exponent */
export function scaled({ re, im }: Complex, exponent: number): Complex {
  return { re: timesPowerOfTwo(re, exponent) + 0, im: timesPowerOfTwo(im, exponent) + 0 };
}

/** The product of the factors and 2^exponent. It overflows or underflows only if the result does. */
export function complexProductOf(factors: Iterable<Scalar>, exponent = 0): Complex {
  let product = ONE;
  for (const factor of factors) {
    const e = exponentOf(modulus(factor) / 2) + exponentOf(size(product));
    product = times(product, scaled(toComplex(factor), -e));
    exponent += e;
  }
  return scaled(product, exponent);
}

/** The principal root. That of a negative number is above the axis, whatever the sign of its zero. */
export function squareRoot(z: Complex): Complex {
  if (z.im === 0) return z.re < 0 ? { re: 0, im: Math.sqrt(-z.re) } : { re: Math.sqrt(z.re), im: 0 };
  const half = exponentOf(Math.max(Math.abs(z.re), Math.abs(z.im))) >> 1;
  const { re, im } = scaled(z, -2 * half);
  const larger = Math.sqrt((Math.abs(re) + hypot(re, im)) / 2);
  const smaller = Math.abs(im) / (2 * larger);
  const sign = Math.sign(z.im);
  return scaled(re >= 0 ? { re: larger, im: sign * smaller } : { re: smaller, im: sign * larger }, half);
}

/** The principal logarithm, with the same side of the cut as {@link squareRoot}. */
export function logarithm(z: Complex): Complex {
  const length = modulus(z);
  const re = Math.abs(length - 1) < 0.25 ? Math.log1p((z.re - 1) * (z.re + 1) + z.im * z.im) / 2 : Math.log(length);
  return { re, im: Math.atan2(z.im + 0, z.re) };
}

export function exponential({ re, im }: Complex): Complex {
  const length = Math.exp(re);
  return im === 0 ? { re: length, im: 0 } : { re: length * Math.cos(im), im: length * Math.sin(im) };
}

/** eᶻ − 1, with all its digits for a small z. */
export function exponentialMinusOne({ re, im }: Complex): Complex {
  return { re: Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, im: Math.exp(re) * Math.sin(im) };
}

/** The principal power. */
export function power(z: Complex, p: number): Complex {
  if (p === 0.5) return squareRoot(z);
  const [length, angle] = [modulus(z) ** p, p * Math.atan2(z.im + 0, z.re)];
  return angle === 0 ? { re: length, im: 0 } : { re: length * Math.cos(angle), im: length * Math.sin(angle) };
}
