import { printDecimal, printSum } from "@tcllib-ts/math-exact/generic";

/** Writes `digits · 10^exponent` briefly, for a value whose trailing zeros say nothing. */
export function printShortDecimal(digits: bigint, exponent: number): string {
  if (digits === 0n) return "0";
  const text = String(digits);
  let length = text.length;
  while (text[length - 1] === "0") length--;
  const zeros = exponent + text.length - length;
  const significant = text.slice(0, length);
  return zeros > 0 && zeros <= 20 ? significant + "0".repeat(zeros) : printDecimal(BigInt(significant), zeros);
}

export function printComplex(re: string, im: string): string {
  const imaginary = im === "1" ? "i" : im === "-1" ? "-i" : `${im}*i`;
  return printSum([...(re === "0" ? [] : [re]), ...(im === "0" ? [] : [imaginary])]);
}
