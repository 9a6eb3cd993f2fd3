import { printSum } from "@tcllib-ts/math-exact/generic";

/** Writes `digits · 10^exponent` with just those digits, so padding never passes for precision. */
export function printDecimal(digits: bigint, exponent: number): string {
  if (digits < 0n) return `-${printDecimal(-digits, exponent)}`;
  const text = String(digits);
  const point = text.length + exponent;
  if (exponent === 0) return text;
  if (exponent < 0 && point > 0) return `${text.slice(0, point)}.${text.slice(point)}`;
  if (exponent < 0 && point > -4) return `0.${"0".repeat(-point)}${text}`;
  return `${text[0]}${text.length > 1 ? "." : ""}${text.slice(1)}e${point > 0 ? "+" : ""}${point - 1}`;
}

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
