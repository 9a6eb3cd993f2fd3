// What the parts of a formula mean as expressions.
import { QQbar } from "@tcllib-ts/math-ball";
import { ConversionError } from "@tcllib-ts/math-core";
import { QQ } from "@tcllib-ts/math-exact";
import {
  describe,
  evaluateFormula,
  exactDecimal,
  type Formula,
  integerExponent,
  isName,
  knownFunctions,
  type Meaning,
} from "@tcllib-ts/math-exact/generic";
import { divide } from "../functions/checked.ts";
import { abs, conjugate, im, re } from "../functions/conjugate.ts";
import { cos, cosh, exp, sin, sinh, tan, tanh } from "../functions/exponential.ts";
import { acos, asin, atan, atan2, log, power } from "../functions/logarithm.ts";
import { sqrt } from "../functions/radicals.ts";
import { fromAlgebraic, rootByIndex } from "../functions/roots.ts";
import * as univariate from "../functions/univariate.ts";
import { atom, type Fraction, type SymbolAtom, type SymbolDomain } from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";

const CONSTANTS = ["i", "pi", "π"];

/** The functions of one operand that text may call. */
export const FUNCTIONS = {
  sqrt,
  exp,
  log,
  ln: log,
  sin,
  cos,
  tan,
  cot: (x: Fraction) => divide(cos(x), sin(x)),
  sec: (x: Fraction) => divide(fractions.ONE, cos(x)),
  csc: (x: Fraction) => divide(fractions.ONE, sin(x)),
  sinh,
  cosh,
  tanh,
  asin,
  acos,
  atan,
  abs,
  conjugate,
  re,
  im,
} as const;

/** Checks that a symbol may have this name. */
export function symbolName(name: unknown): string {
  if (!isName(name)) throw new RangeError(`${describe(name)} is not the name of a symbol`);
  if (CONSTANTS.includes(name)) throw new RangeError(`${name} is a constant, and cannot name a symbol`);
  return name;
}

export function symbolNames(names: readonly string[], what: string): string[] {
  if (!Array.isArray(names)) throw new TypeError(`the ${what} must be an array of names, not ${describe(names)}`);
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined) throw new RangeError(`${describe(repeated)} is named twice among the ${what}`);
  return Array.from(names, symbolName);
}

export function symbolAtom(name: string, domain: SymbolDomain): SymbolAtom {
  return atom({ kind: "symbol", name, domain }, domain);
}

/** The meaning of formulas whose symbols come from `symbol`. */
export function meaningOf(symbol: (name: string) => SymbolAtom): Meaning<Fraction> {
  const value = (part: Formula) => evaluateFormula(part, meaning);
  const unary = Object.entries(FUNCTIONS).map(([name, apply]) => [name, (x: Formula) => apply(value(x))]);
  const call = knownFunctions<Fraction>({ ...Object.fromEntries(unary), atan2: (y, x) => atan2(value(y), value(x)) });
  const meaning: Meaning<Fraction> = {
    add: fractions.add,
    sub: fractions.sub,
    mul: fractions.mul,
    div: divide,
    neg: fractions.neg,
    imaginaryUnit: fractions.imaginaryUnit,
    decimal: (digits, exponent) =>
      exponent === 0 ? fractions.integer(digits) : fractions.rational(exactDecimal(QQ, digits, exponent)),
    name: (name) => {
      if (!CONSTANTS.includes(name)) return fractions.fromAtom(symbol(name));
      return name === "i" ? fractions.imaginaryUnit() : fractions.pi();
    },
    power: (base, exponent) => power(value(base), value(exponent)),
    call: (name, operands, text) => {
      if (name !== "root") return call(name, operands, text);
      return operands.length === 2 ? fromAlgebraic(QQbar.from(text)) : readRoot(operands, symbol);
    },
  };
  return meaning;
}

function readRoot(
  [polynomial, variable, position, ...others]: Formula[],
  symbol: (name: string) => SymbolAtom,
): Fraction {
  const index = position && integerExponent(position);
  if (variable?.type !== "name" || index === undefined || others.length > 0) {
    throw new ConversionError(
      "write a root as root(x^3 - 2, 1.26) near a number, or as root(x^3 + a*x + 1, x, 0) by its index",
    );
  }
  const unknown = univariate.unknown();
  const value = evaluateFormula(
    polynomial,
    meaningOf((name) => (name === variable.name ? unknown : symbol(name))),
  );
  const f = univariate.trimmed(univariate.coefficientsIn(value, unknown) ?? []);
  if (f.length < 2) throw new ConversionError(`a root needs a polynomial in ${variable.name}`);
  if (index < 0n || index >= f.length - 1)
    throw new ConversionError(`the index of this root must be from 0 to ${f.length - 2}`);
  return rootByIndex(univariate.monic(f), Number(index));
}
