import { ConversionError } from "@tcllib-ts/math-core";
import {
  evaluateFormula,
  type Formula,
  knownConstants,
  knownFunctions,
  type Meaning,
} from "@tcllib-ts/math-exact/generic";
import { bitLength } from "../binary/float.ts";
import type { Box } from "./complex.ts";
import * as complex from "./complex.ts";
import { timesPowerOfTen } from "./decimal.ts";
import * as elementary from "./elementary.ts";
import * as real from "./real.ts";

/** A box around the value of a formula. An exact value keeps all its bits. */
export function encloseFormula(formula: Formula, bits: number): Box {
  const { re, im } = evaluateFormula(formula, meaningAt(bits + 32));
  const shortened = (part: real.Ball) => (real.isExact(part) ? part : real.rounded(part, bits));
  return { re: shortened(re), im: shortened(im) };
}

function meaningAt(bits: number): Meaning<Box> {
  const binary = (operation: (z: Box, w: Box, bits: number) => Box) => (z: Box, w: Box) => operation(z, w, bits);
  const unary = (operation: (z: Box, bits: number) => Box) => (z: Formula) =>
    operation(evaluateFormula(z, meaning), bits);
  const meaning: Meaning<Box> = {
    decimal: (digits, exponent) => {
      if (!Number.isSafeInteger(exponent)) throw new ConversionError("its exponent is too large");
      return complex.fromReal(timesPowerOfTen(real.integer(digits), exponent, bits + bitLength(digits)));
    },
    neg: complex.neg,
    add: binary(complex.add),
    sub: binary(complex.sub),
    mul: binary(complex.mul),
    div: binary(complex.div),
    power: (base, exponent) => complex.pow(evaluateFormula(base, meaning), evaluateFormula(exponent, meaning), bits),
    imaginaryUnit: () => complex.I,
    interval,
    name: knownConstants({
      i: () => complex.I,
      pi: () => complex.fromReal(elementary.pi(bits)),
      e: () => complex.exp(complex.ONE, bits),
      inf: () => complex.fromReal(real.INDETERMINATE),
    }),
    call: knownFunctions({
      sqrt: unary(complex.sqrt),
      exp: unary(complex.exp),
      log: unary(complex.log),
      sin: unary((z) => complex.sinCos(z, bits)[0]),
      cos: unary((z) => complex.sinCos(z, bits)[1]),
    }),
  };
  return meaning;
}

/** A real center stays real. */
function interval(center: Box, radius: Box): Box {
  if (!real.containsZero(radius.im) || real.isNegative(radius.re)) {
    throw new ConversionError("a radius must be real and not negative");
  }
  const error = complex.upper(radius);
  return complex.isReal(center) ? complex.fromReal(real.widen(center.re, error)) : complex.widen(center, error);
}
