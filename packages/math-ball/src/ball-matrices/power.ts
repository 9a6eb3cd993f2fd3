import type { Matrix } from "@tcllib-ts/math-exact";
import { identityMatrix, mapEntries, powerBySquaring } from "@tcllib-ts/math-exact/generic";
import { bitLength } from "../binary/float.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { UNITS } from "./elimination.ts";
import { product } from "./product.ts";
import { solver } from "./solve.ts";

/** An integer power, with guard bits for each squaring. */
export function matrixPower(A: Matrix<Box>, exponent: bigint, bits: number): Matrix<Box> {
  complex.requireWorkableExponent(exponent);
  const working = bits + 32 + bitLength(exponent) * (1 + bitLength(BigInt(A.length)));
  const identity = identityMatrix(UNITS, A.length);
  const [base, times] = exponent < 0n ? [solver(A, working)(identity), -exponent] : [A, exponent];
  return mapEntries(
    powerBySquaring(base, times, identity, (x, y) => product(x, y, working)),
    (entry) => complex.rounded(entry, bits),
  );
}
