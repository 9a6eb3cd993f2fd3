import { SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../../arguments.ts";
import type { Algorithms } from "../../matrices/algorithms/table.ts";
import type { Matrix } from "../../matrices/shape.ts";
import { bitLength } from "../arithmetic.ts";
import { MOST_POWER_BITS } from "../power.ts";

/** It has many divisors, so that eigenvalues seldom cancel in the trace of this power. */
const PROBE = 120;

/**
 * A power of a rational matrix, refused if its entries provably outgrow the limit. The trace of a small power bounds
 * the largest eigenvalue from below, and its denominator does the same at each prime.
 */
export function boundedPower<T>(
  { ring, power }: Algorithms<T>,
  A: Matrix<T>,
  exponent: bigint,
  asFraction: (value: T) => [numerator: bigint, denominator: bigint],
): Matrix<T> {
  if (exponent <= PROBE ** 2) return power(A, exponent);
  const [numerator, denominator] = asFraction(
    power(A, BigInt(PROBE)).reduce((trace, row, i) => ring.add(trace, row[i]), ring.zero),
  );
  const growth = Math.max(bitLength(numerator / denominator) - bitLength(BigInt(A.length)), bitLength(denominator)) - 1;
  if ((growth * Number(exponent)) / PROBE > MOST_POWER_BITS) {
    throw new SizeLimitError(`the entries of the power ${describe(exponent)} are past the limit of 2^26 bits`);
  }
  return power(A, exponent);
}
