import { SizeLimitError } from "@tcllib-ts/math-core";
import { describe, integerArgument } from "../../arguments.ts";
import { bitLength } from "../../integers/arithmetic.ts";
import { MOST_POWER_BITS } from "../../integers/power.ts";
import { QQ } from "../../rings/rationals.ts";
import type { Scalar } from "../../rings/ring.ts";

/** It has many divisors, so that eigenvalues seldom cancel in the trace of this power. */
const PROBE = 120;

/**
 * Refuses a power of a rational matrix whose entries provably outgrow the limit. The trace of a small power bounds the
 * largest eigenvalue from below, and its denominator does the same at each prime.
 */
export function requireBoundedPower(
  order: number,
  exponent: number | bigint,
  traceOfPower: (k: number) => Scalar,
): void {
  const count = Number(integerArgument(exponent, "the exponent"));
  if (Math.abs(count) <= PROBE ** 2) return;
  const { numerator, denominator } = QQ.from(traceOfPower(Math.sign(count) * PROBE));
  const growth = Math.max(bitLength(numerator / denominator) - bitLength(BigInt(order)), bitLength(denominator)) - 1;
  if ((growth * Math.abs(count)) / PROBE > MOST_POWER_BITS) {
    throw new SizeLimitError(`the entries of the power ${describe(exponent)} are past the limit of 2^26 bits`);
  }
}
