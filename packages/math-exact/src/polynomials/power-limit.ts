import { SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";

const GREATEST_EXPANDED_DEGREE = 2 ** 12;

/** In characteristic 0, both the number and the length of the coefficients of a sum's power grow with the exponent. */
export function requireExpandablePower(degree: number, exponent: bigint): void {
  if (exponent <= 2n || degree * Number(exponent) <= GREATEST_EXPANDED_DEGREE) return;
  throw new SizeLimitError(
    `a power of a sum is expanded up to degree ${GREATEST_EXPANDED_DEGREE}, not ${describe(BigInt(degree) * exponent)}`,
  );
}
