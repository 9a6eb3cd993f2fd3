// Algebraic numbers as text: 1/3, (1 + sqrt(5))/2, root(x^3 - 2, 1.259921050).

import { polynomials, ZZ } from "@tcllib-ts/math-exact";
import { abs, gcd, printDecimal, printQuotient, printSum, printTerm } from "@tcllib-ts/math-exact/generic";
import * as bounds from "../balls/bound.ts";
import * as complex from "../balls/complex.ts";
import { bitsForDigits, rightDigits } from "../balls/decimal.ts";
import * as real from "../balls/real.ts";
import { printComplex } from "../binary/print.ts";
import { splitDiscriminant } from "./from-root.ts";
import * as fields from "./number-field.ts";
import { type Element, enclose, encloseParts, isolated } from "./number-field.ts";
import { isolates } from "./root.ts";

const LEAST_ROOT_DIGITS = 10;

export function printElement(x: Element): string {
  if (fields.isRational(x)) return printQuotient(String(x.numerator[0] ?? 0n), String(x.denominator));
  const { polynomial, degree } = isolated(x);
  if (degree === 2) return printRadical(x);
  return `root(${polynomials(ZZ).fromCoefficients(polynomial)}, ${printDigits(x, tellingDigits(x))})`;
}

function printRadical(x: Element): string {
  const { polynomial } = isolated(x);
  const [, b, a] = polynomial;
  const { outside, inside } = splitDiscriminant(polynomial);
  const offset = enclose(fields.add(x, fields.rational(b, 2n * a)), 8);
  const multiple = real.isPositive(inside > 0n ? offset.re : offset.im) ? outside : -outside;
  const common = gcd(gcd(b, outside), 2n * a);
  const radical = inside === -1n ? "i" : `sqrt(${abs(inside)})${inside < 0n ? "*i" : ""}`;
  const terms = [...(b === 0n ? [] : [String(-b / common)]), printTerm(String(multiple / common), radical)];
  return printQuotient(printSum(terms), String((2n * a) / common));
}

/** Enough digits that no other root is as near to them. */
function tellingDigits(x: Element): number {
  for (let digits = LEAST_ROOT_DIGITS; ; digits *= 2) {
    const bits = bitsForDigits(digits);
    const box = enclose(x, bits);
    // The digits are within 2^(5-bits)·|x| of x, so this box holds the disc around them that reaches x.
    const surroundings = complex.widen(box, bounds.shift(complex.upper(box), 6 - bits));
    if (isolates(isolated(x).polynomial, surroundings, 2 * bits)) return digits;
  }
}

/** Each nonzero part to this many digits, rounded from an enclosure that is far tighter. */
export function printDigits(x: Element, count: number): string {
  const { re, im } = encloseParts(x, bitsForDigits(count) + 64);
  const [reText, imText] = [re, im].map((part) => {
    const decimal = rightDigits(part, count);
    return decimal ? printDecimal(decimal.digits, decimal.place) : "0";
  });
  return printComplex(reText, imText);
}
