import { SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { subsetCount } from "../matrices/algorithms/expansion.ts";

const GREATEST_EXPANDED_DEGREE = 2 ** 12;
const MOST_EXPANDED_BITS = 2 ** 29;

/** In characteristic 0, both the number and the length of the coefficients of a sum's power grow with the exponent. */
export function requireExpandablePower(degree: number, exponent: bigint): void {
  if (exponent <= 2n || degree * Number(exponent) <= GREATEST_EXPANDED_DEGREE) return;
  throw new SizeLimitError(
    `a power of a sum is expanded up to degree ${GREATEST_EXPANDED_DEGREE}, not ${describe(BigInt(degree) * exponent)}`,
  );
}

/** In several variables a low degree is no safeguard, so the terms of the power are bounded by counting. */
export function requireFewTerms(
  terms: number,
  degrees: number[],
  totalDegree: number,
  bits: number,
  exponent: number,
): void {
  if (exponent <= 2) return;
  const variables = degrees.filter((degree) => degree > 0).length;
  const most = Math.min(
    subsetCount(exponent + terms - 1, exponent),
    subsetCount(totalDegree * exponent + variables, variables),
    degrees.reduce((product, degree) => product * (degree * exponent + 1), 1),
  );
  if (most * exponent * (terms + bits) <= MOST_EXPANDED_BITS) return;
  throw new SizeLimitError(`the power ${exponent} of a sum of ${terms} terms is past the limit of size`);
}
