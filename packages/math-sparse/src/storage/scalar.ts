import { LinearAlgebraError } from "@tcllib-ts/math-core";
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { hypot, wrongType } from "@tcllib-ts/math-linearalgebra/internal";

/** An entry of a matrix or vector: a number, or a complex number `{re, im}`. */
export type Scalar = number | Complex;

/** The kind of entry that results from entries of kind `T`: complex if any of them may be, else a number. */
export type Kind<T> = [T] extends [number] ? number : Complex;

export function isComplex(value: unknown): value is Complex {
  const { re, im } = (value ?? {}) as Partial<Complex>;
  return typeof re === "number" && typeof im === "number";
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === "number" || isComplex(value);
}

export function notScalar(caller: string, name: string, value: unknown): LinearAlgebraError {
  return wrongType(caller, name, value, "a number or {re, im}");
}

export function checkFiniteScalar(caller: string, value: Scalar, name: string): void {
  if (!isScalar(value)) throw notScalar(caller, name, value);
  const { re, im } = toComplex(value);
  if (Number.isFinite(re) && Number.isFinite(im)) return;
  throw new LinearAlgebraError(caller, "not-finite", `${name} is ${formatScalar(value)}, not a finite number`);
}

export function toComplex(value: Scalar): Complex {
  return typeof value === "number" ? { re: value, im: 0 } : value;
}

export function formatScalar(value: Scalar): string {
  return typeof value === "number" ? String(value) : `${value.re}${value.im < 0 ? "-" : "+"}${Math.abs(value.im)}i`;
}

export function modulus(z: Complex): number {
  return hypot(z.re, z.im);
}

export function conjugate(z: Complex): Complex {
  return { re: z.re, im: 0 - z.im };
}

export function negative(z: Complex): Complex {
  return { re: -z.re, im: -z.im };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** a / b, without squaring b, which might leave the range. */
export function over(a: Complex, b: Complex): Complex {
  const size = modulus(b);
  const { re, im } = times(a, { re: b.re / size, im: -b.im / size });
  return { re: re / size, im: im / size };
}
