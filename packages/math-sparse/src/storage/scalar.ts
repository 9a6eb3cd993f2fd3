import { LinearAlgebraError } from "@tcllib-ts/math-core";
import type { Complex, Scalar } from "@tcllib-ts/math-linearalgebra";
import { isScalar, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";

export type { Scalar };

/** The kind of entry that results from entries of kind `T`: complex if any of them may be, else a number. */
export type Kind<T> = [T] extends [number] ? number : Complex;

export function notScalar(caller: string, name: string, value: unknown): LinearAlgebraError {
  return wrongType(caller, name, value, "a number or {re, im}");
}

export function checkFiniteScalar(caller: string, value: Scalar, name: string): void {
  if (!isScalar(value)) throw notScalar(caller, name, value);
  const { re, im } = toComplex(value);
  if (Number.isFinite(re) && Number.isFinite(im)) return;
  throw new LinearAlgebraError(caller, "not-finite", `${name} is ${formatScalar(value)}, not a finite number`);
}

export function formatScalar(value: Scalar): string {
  return typeof value === "number" ? String(value) : `${value.re}${value.im < 0 ? "-" : "+"}${Math.abs(value.im)}i`;
}
