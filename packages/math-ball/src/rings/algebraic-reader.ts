import { ConversionError, type Polynomial, polynomials, QQ, ZZ } from "@tcllib-ts/math-exact";
import { bitLength, integerPower } from "@tcllib-ts/math-exact/generic";
import { requireWorkingDegree } from "../algebraic/from-root.ts";
import { enclose } from "../algebraic/number-field.ts";
import * as complex from "../balls/complex.ts";
import * as real from "../balls/real.ts";
import { evaluate, type Formula, type Meaning } from "../syntax/formula.ts";
import type { AlgebraicField } from "./algebraic-numbers.ts";
import type { AlgebraicNumber } from "./algebraic-value.ts";

export function evaluateNumber(field: AlgebraicField, formula: Formula): AlgebraicNumber {
  const { neg, add, sub, mul, div, pow } = field;
  return evaluate<AlgebraicNumber>(formula, {
    neg,
    add,
    sub,
    mul,
    div,
    pow,
    decimal: (digits, exponent) => field.from(exactDecimal(digits, exponent)),
    constants: { i: () => field.i },
    functions: {
      sqrt: (x) => field.sqrt(evaluateNumber(field, x)),
      root: (f, point) => nearestRoot(field, f, point),
    },
  });
}

/** A polynomial in x, with algebraic coefficients. */
export function evaluatePolynomial(field: AlgebraicField, formula: Formula): Polynomial<AlgebraicNumber> {
  const ring = polynomials(field);
  const { neg, add, sub, mul, div } = ring;
  const constant = (value: AlgebraicNumber) => ring.fromCoefficients([value]);
  const meaning: Meaning<Polynomial<AlgebraicNumber>> = {
    neg,
    add,
    sub,
    mul,
    div,
    pow: (f, exponent) => {
      if (exponent.degree > 0) throw new ConversionError("an exponent must not hold x");
      const power = ring.evaluate(exponent, 0);
      if (f.degree <= 0) return constant(field.pow(ring.evaluate(f, 0), power));
      const count = ZZ.from(power);
      requireWorkingDegree(BigInt(f.degree) * count);
      return ring.pow(f, count);
    },
    decimal: (digits, exponent) => constant(field.from(exactDecimal(digits, exponent))),
    constants: { x: () => ring.generator, i: () => constant(field.i) },
    functions: {
      sqrt: (x) => constant(field.sqrt(evaluateNumber(field, x))),
      root: (f, point) => constant(nearestRoot(field, f, point)),
    },
  };
  return evaluate(formula, meaning);
}

function exactDecimal(digits: bigint, exponent: number) {
  const scale = integerPower(10n, BigInt(Math.abs(exponent)));
  return exponent < 0 ? QQ.div(digits, scale) : digits * scale;
}

function nearestRoot(field: AlgebraicField, polynomial: Formula, near: Formula): AlgebraicNumber {
  const f = evaluatePolynomial(field, polynomial);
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
