import { build, type Matrix } from "@tcllib-ts/math-exact/generic";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { sinCosOfPiTimes } from "../enclosures/elementary.ts";
import * as real from "../enclosures/real.ts";

/** Which of the four Fourier matrices is meant. With ω = exp(2πi/n), the default has the entries ω^(−jk). */
export interface FourierOptions {
  /** The inverse matrix: ω^(jk)/n, or ω^(jk)/√n when unitary. */
  readonly inverse?: boolean;
  /** Divides by √n, so that the inverse is the conjugate transpose. */
  readonly unitary?: boolean;
}

/** The orthogonal DCT-II matrix, of the smaller of the two orders, and continued periodically along the other. */
export function cosineMatrix(rows: number, columns: number, bits: number): Matrix<Box> {
  const n = Math.min(rows, columns);
  if (n === 0) return build(rows, columns, () => complex.ZERO);
  const [first, others] = [1n, 2n].map((weight) => real.sqrt(real.fraction(weight, BigInt(n), bits), bits));
  const cosines = Array.from({ length: 4 * n }, (_, k) => real.mul(others, sinCosOfPiTimes(k, 2 * n, bits)[1], bits));
  return build(rows, columns, (j, k) => complex.fromReal(j === 0 ? first : cosines[(j * (2 * k + 1)) % (4 * n)]));
}

/** The DFT matrix, of the smaller of the two orders, and continued periodically along the other. */
export function fourierMatrix(rows: number, columns: number, options: FourierOptions, bits: number): Matrix<Box> {
  const n = Math.min(rows, columns);
  const divisor = options.unitary ? complex.sqrt(complex.integer(n), bits) : complex.integer(options.inverse ? n : 1);
  const roots = Array.from({ length: n }, (_, k) => {
    const [im, re] = sinCosOfPiTimes(options.inverse ? 2 * k : -2 * k, n, bits);
    return complex.div({ re, im }, divisor, bits);
  });
  return build(rows, columns, (j, k) => roots[(j * k) % n]);
}
