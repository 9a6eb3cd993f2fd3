import { ConversionError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { abs, bitLength } from "../integers/arithmetic.ts";
import { integerPower } from "../integers/power.ts";
import { printDecimal } from "../syntax/print.ts";
import { Rational } from "./rational.ts";

/** The exact value of a double: 0.1 gives 3602879701896397/36028797018963968. */
export function exactValue(value: number): Rational {
  if (!Number.isFinite(value)) throw new ConversionError(`${describe(value)} is not a finite number`);
  let scaled = value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); scaled *= 2) shift++;
  return new Rational(BigInt(scaled), 1n << shift);
}

/** The nearest double, with ties to even. */
export function nearestDouble({ numerator, denominator }: Rational): number {
  const magnitude = abs(numerator);
  const scaled = (exponent: number) =>
    exponent < 0 ? [magnitude << BigInt(-exponent), denominator] : [magnitude, denominator << BigInt(exponent)];
  const estimate = bitLength(magnitude) - bitLength(denominator);
  const [above, below] = scaled(estimate);
  const lastPlace = Math.max((above < below ? estimate - 1 : estimate) - 52, -1074);
  const [top, bottom] = scaled(lastPlace);
  const rounded = nearestQuotient(top, bottom);
  return (numerator < 0n ? -1 : 1) * Number(rounded) * 2 ** lastPlace;
}

export function decimalDigits({ numerator, denominator }: Rational, count: number): string {
  if (numerator === 0n) return "0";
  const limit = integerPower(10n, BigInt(count));
  for (let place = Math.floor((bitLength(numerator) - bitLength(denominator) - 1) * Math.log10(2)) - count; ; place++) {
    const scale = integerPower(10n, BigInt(Math.abs(place)));
    const digits =
      place < 0
        ? nearestQuotient(abs(numerator) * scale, denominator)
        : nearestQuotient(abs(numerator), denominator * scale);
    if (digits < limit) return printDecimal(numerator < 0n ? -digits : digits, place);
  }
}

/** Ties go to the even neighbour. */
function nearestQuotient(top: bigint, bottom: bigint): bigint {
  const excess = 2n * (top % bottom) - bottom;
  const truncated = top / bottom;
  return excess > 0n || (excess === 0n && truncated % 2n === 1n) ? truncated + 1n : truncated;
}
