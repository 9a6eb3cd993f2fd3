import { ConversionError } from "@tcllib-ts/math-core";
import { type EigenvalueOf, type Field, type Polynomial, polynomials, QQ, type Scalar } from "@tcllib-ts/math-exact";
import {
  bitLength,
  evaluateFormula,
  exactDecimal,
  type Formula,
  knownConstants,
  knownFunctions,
} from "@tcllib-ts/math-exact/generic";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { enclose } from "./number-field.ts";
import type { AlgebraicNumber } from "./value.ts";

/** What reading asks of the algebraic numbers. */
interface Numbers extends Field<AlgebraicNumber> {
  readonly i: AlgebraicNumber;
  pow(a: Scalar, exponent: Scalar): AlgebraicNumber;
  sqrt(a: Scalar): AlgebraicNumber;
  roots(f: Polynomial<AlgebraicNumber>): EigenvalueOf<AlgebraicNumber>[];
}

export function evaluateNumber(field: Numbers, formula: Formula): AlgebraicNumber {
  const { neg, add, sub, mul, div } = field;
  return evaluateFormula<AlgebraicNumber>(formula, {
    neg,
    add,
    sub,
    mul,
    div,
    power: (base, exponent) => field.pow(evaluateNumber(field, base), evaluateNumber(field, exponent)),
    decimal: (digits, exponent) => field.from(exactDecimal(QQ, digits, exponent)),
    imaginaryUnit: () => field.i,
    name: knownConstants({ i: () => field.i }),
    call: knownFunctions({
      sqrt: (x) => field.sqrt(evaluateNumber(field, x)),
      root: (f, point) => nearestRoot(field, f, point),
    }),
  });
}

function nearestRoot(field: Numbers, polynomial: Formula, near: Formula): AlgebraicNumber {
  const f = polynomials(field).fromFormula(polynomial);
  if (f.degree < 1) throw new ConversionError("the polynomial of a root must not be constant");
  const point = evaluateNumber(field, near).element;
  let roots = field.roots(f).map(({ value }) => value);
  const mostBits = 1024 + 4 * bitLength(point.denominator);
  for (let bits = 64; roots.length > 1; bits *= 2) {
    if (bits > mostBits) throw new ConversionError("two roots are equally near the point");
    const target = enclose(point, bits);
    const distances = roots.map((root) => complex.abs(complex.sub(enclose(root.element, bits), target, bits), bits));
    roots = roots.filter((_, i) => !distances.some((other) => real.isNegative(real.sub(other, distances[i], bits))));
  }
  return roots[0];
}
