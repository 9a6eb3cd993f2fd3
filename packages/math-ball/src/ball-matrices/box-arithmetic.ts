import type { Arithmetic } from "@tcllib-ts/math-exact";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { digitsForBits, printBox } from "../enclosures/decimal.ts";

/** Bare boxes at a working precision, in the form that the generic algorithms take. */
export function boxArithmetic(bits: number): Arithmetic<Box, never> {
  const equals = (z: Box, w: Box) => complex.isExact(z) && complex.isIdentical(z, w);
  return {
    name: `ComplexBalls(${bits})`,
    zero: complex.ZERO,
    one: complex.ONE,
    from: (z) => z,
    toString: (z) => printBox(z, digitsForBits(bits)),
    add: (z, w) => complex.add(z, w, bits),
    sub: (z, w) => complex.sub(z, w, bits),
    neg: complex.neg,
    mul: (z, w) => complex.mul(z, w, bits),
    div: (z, w) => complex.div(z, w, bits),
    inv: (z) => complex.div(complex.ONE, z, bits),
    pow: (z, exponent) => complex.integerPower(z, BigInt(exponent), bits),
    dot: (zs, ws) => complex.dot(zs, ws, bits),
    isZero: complex.isZero,
    isOne: (z) => equals(z, complex.ONE),
    equals,
  };
}
