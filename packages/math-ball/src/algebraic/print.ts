// Algebraic numbers as text: 1/3, (1 + sqrt(5))/2, sqrt(2) + sqrt(3), root(x^3 - 2, 1.259921050).

import { polynomials, ZZ } from "@tcllib-ts/math-exact";
import { abs, printDecimal, printQuotient, printSum, printTerm } from "@tcllib-ts/math-exact/generic";
import { printComplex } from "../binary/print.ts";
import * as bounds from "../enclosures/bound.ts";
import * as complex from "../enclosures/complex.ts";
import { bitsForDigits, rightDigits } from "../enclosures/decimal.ts";
import { type Element, enclose, encloseParts, isolated } from "./number-field.ts";
import { searchRadicals, shortQuadraticForm } from "./radical-forms.ts";
import type { RadicalSum } from "./radicals.ts";
import { type Enclosures, isolates } from "./root.ts";

const LEAST_ROOT_DIGITS = 10;

export function printElement(x: Element): string {
  const { polynomial, degree } = isolated(x);
  const sum = degree === 2 ? shortQuadraticForm(x) : searchRadicals(x);
  if (sum) return printRadicals(sum);
  return `root(${polynomials(ZZ).fromCoefficients(polynomial)}, ${printDigits((bits) => encloseParts(x, bits), tellingDigits(x))})`;
}

/** The real terms first, each kind by rising radicand. */
export function printRadicals({ terms, denominator }: RadicalSum): string {
  const sorted = [...terms].sort(([a], [b]) => (a > 0n === b > 0n ? Number(abs(a) - abs(b)) : Number(b - a)));
  const texts = sorted.map(([radicand, coefficient]) => {
    const factors = [...(abs(radicand) === 1n ? [] : [`sqrt(${abs(radicand)})`]), ...(radicand < 0n ? ["i"] : [])];
    return printTerm(String(coefficient), factors.join("*"));
  });
  return printQuotient(printSum(texts), String(denominator));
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
export function printDigits(encloseEachPart: Enclosures, count: number): string {
  const { re, im } = encloseEachPart(bitsForDigits(count) + 64);
  const [reText, imText] = [re, im].map((part) => {
    const decimal = rightDigits(part, count);
    return decimal ? printDecimal(decimal.digits, decimal.place) : "0";
  });
  return printComplex(reText, imText);
}
