import { SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { abs, bitLength } from "./arithmetic.ts";

export const MOST_POWER_BITS = 2 ** 26;

/** A few characters of text can ask for a power that would take the engine minutes to give up on. */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return base ** (exponent > 2n ? 2n - (exponent & 1n) : exponent);
  if (bitLength(abs(base) - 1n) * Number(exponent) > MOST_POWER_BITS) {
    throw new SizeLimitError(`${describe(base)} to the power ${describe(exponent)} is past the limit of 2^26 bits`);
  }
  return base ** exponent;
}
