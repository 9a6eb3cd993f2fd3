import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { exponentOf, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import { modulus, times } from "@tcllib-ts/math-linearalgebra/internal/complex";
import type { CholeskyFactors } from "./cholesky-factors.ts";
import type { LUFactors } from "./lu-factors.ts";
import type { System } from "./system.ts";
import type { Triangle } from "./triangle.ts";

/** `mantissa`·2^`exponent`, since the determinant of a large matrix is seldom within the range of doubles. */
export interface Determinant {
  mantissa: Complex;
  exponent: number;
}

function signOf(order: Int32Array): number {
  const isSeen = new Uint8Array(order.length);
  let sign = 1;
  for (let k = 0; k < order.length; k++) {
    if (isSeen[k]) continue;
    for (let j = order[k]; j !== k; j = order[j], sign = -sign) isSeen[j] = 1;
  }
  return sign;
}

/** `sign` times the diagonals of the triangles, with the system's scaling undone. */
function productOf({ scaling }: System, sign: number, triangles: Triangle[]): Determinant {
  let mantissa = { re: sign, im: 0 };
  let exponent = -scaling.rows.reduce((sum, row, k) => sum + row + scaling.columns[k], 0);
  for (const T of triangles) {
    for (const at of T.diagonalPlaces()) {
      const { re, im } = times(mantissa, { re: T.values[at], im: T.imaginary?.[at] ?? 0 });
      const shift = exponentOf(modulus({ re, im }));
      mantissa = { re: timesPowerOfTwo(re, -shift), im: timesPowerOfTwo(im, -shift) };
      exponent += shift;
    }
  }
  return { mantissa, exponent };
}

export function luDeterminant(system: System<LUFactors>): Determinant {
  const { U, rowOrder, columnOrder } = system.factors;
  return productOf(system, signOf(rowOrder) * signOf(columnOrder), [U]);
}

/** The factor of a complex matrix is in real form, where each entry of the diagonal stands twice already. */
export function choleskyDeterminant(system: System<CholeskyFactors>): Determinant {
  const { L } = system.factors;
  return productOf(system, 1, system.matrix.imaginary ? [L] : [L, L]);
}
