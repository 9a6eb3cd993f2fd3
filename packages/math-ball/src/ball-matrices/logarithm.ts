import { type Matrix, mapEntries, type ReadonlyMatrix, transposed } from "@tcllib-ts/math-exact/generic";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { product } from "./product.ts";
import { solver } from "./solve.ts";

/** P·log(J)·P⁻¹, with the principal logarithm of each eigenvalue, for the Jordan matrix J with these blocks. */
export function logarithmFromJordanForm(
  P: ReadonlyMatrix<Box>,
  blocks: readonly { eigenvalue: Box; size: number }[],
  bits: number,
): Matrix<Box> {
  const logJ = mapEntries(P, () => complex.ZERO);
  let start = 0;
  for (const { eigenvalue, size } of blocks) {
    // log(λ + N) = log λ + N/λ − N²/2λ² + …, which ends because N is nilpotent.
    for (let k = 0; k < size; k++) {
      const term =
        k === 0
          ? complex.log(eigenvalue, bits)
          : complex.div(complex.integerPower(complex.neg(eigenvalue), BigInt(-k), bits), complex.integer(-k), bits);
      for (let i = start; i + k < start + size; i++) logJ[i][i + k] = term;
    }
    start += size;
  }
  return transposed(solver(transposed(P), bits)(transposed(product(P, logJ, bits))));
}
