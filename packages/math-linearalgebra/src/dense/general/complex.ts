import { timesPowerOfTwo } from "../../floats.ts";
import type { Complex } from "../../types.ts";

export const ONE: Complex = { re: 1, im: 0 };

/** Within a factor of √2 of the modulus. */
export function size(a: Complex): number {
  return Math.abs(a.re) + Math.abs(a.im);
}

export function negated(a: Complex): Complex {
  return { re: -a.re, im: -a.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** a − b·c */
export function minusProduct(a: Complex, b: Complex, c: Complex): Complex {
  return { re: a.re - (b.re * c.re - b.im * c.im), im: a.im - (b.re * c.im + b.im * c.re) };
}

export function over(a: Complex, b: Complex): Complex {
  const unit = size(b);
  const [re, im] = [b.re / unit, b.im / unit];
  const divisor = unit * (re * re + im * im);
  return { re: (a.re * re + a.im * im) / divisor, im: (a.im * re - a.re * im) / divisor };
}

/** a·2^exponent */
export function scaled({ re, im }: Complex, exponent: number): Complex {
  return { re: timesPowerOfTwo(re, exponent) + 0, im: timesPowerOfTwo(im, exponent) + 0 };
}
