import type { Arithmetic } from "../../rings/ring.ts";
import { type Matrix, mapEntries } from "../shape.ts";

export type Product<T> = (A: Matrix<T>, B: Matrix<T>) => Matrix<T>;

/** f(A)·B, for the coefficients of f with the constant first. */
export function applyPolynomial<T>(
  ring: Arithmetic<T, never>,
  product: Product<T>,
  f: readonly T[],
  A: Matrix<T>,
  B: Matrix<T>,
): Matrix<T> {
  let value = mapEntries(B, (entry) => ring.mul(entry, f.at(-1) ?? ring.zero));
  for (let k = f.length - 2; k >= 0; k--) {
    value = mapEntries(product(A, value), (entry, i, j) =>
      ring.isZero(B[i][j]) ? entry : ring.add(entry, ring.mul(f[k], B[i][j])),
    );
  }
  return value;
}
