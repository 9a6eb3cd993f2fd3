import { UnsupportedOperationError } from "@tcllib-ts/math-core";
import { divide } from "../functions/checked.ts";
import { conjugate } from "../functions/conjugate.ts";
import * as univariate from "../functions/univariate.ts";
import { type Atom, atomsIn, type Fraction, type Polynomial, type SymbolAtom } from "../normal-form/atoms.ts";
import { FIRST, minus } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";
import { polynomial } from "../normal-form/relations.ts";

/** A function that takes the partial derivative, and remembers the atoms that it has met. */
export function differentiation(variable: SymbolAtom): (x: Fraction) => Fraction {
  const known = new Map<Atom, Fraction>();

  const apply = (x: Fraction): Fraction => {
    const [above, below] = [ofSum(x.numerator), ofSum(x.denominator)];
    const numerator = fractions.isPlainZero(below) ? above : fractions.sub(above, fractions.mul(x, below));
    return fractions.quotient(numerator, polynomial(x.denominator));
  };

  const ofSum = (f: Polynomial): Fraction => {
    const atoms = atomsIn(f).filter((base) => base.symbols.includes(variable));
    const outer = atoms.map((base) => {
      const groups = free.splitBy(f, base).filter(([q]) => q.numerator !== 0n);
      const isRelative = base.kind === "exp" || base.kind === "radical";
      return fractions.sum(
        groups.map(([q, rest]) => {
          const numerator = free.scale(rest, q.numerator, free.powerOf(base, isRelative ? q : minus(q, FIRST)));
          return fractions.fraction(numerator, free.term(q.denominator));
        }),
      );
    });
    return fractions.dot(outer, atoms.map(inner));
  };

  /** The derivative of an atom. For an exponential or a radical it is that of the logarithm. */
  const inner = (base: Atom): Fraction => {
    const value = known.get(base) ?? newInner(base);
    known.set(base, value);
    return value;
  };

  const newInner = (base: Atom): Fraction => {
    switch (base.kind) {
      case "exp":
        return apply(base.argument);
      case "log":
        return fractions.quotient(apply(base.argument), base.argument);
      case "radical":
        return fractions.quotient(apply(base.base), base.base);
      case "angle": {
        const { x, y } = base;
        return fractions.quotient(
          fractions.dot([x, fractions.neg(y)], [apply(y), apply(x)]),
          fractions.dot([x, y], [x, y]),
        );
      }
      case "root": {
        const valueAtRoot = (f: univariate.Coefficients) => univariate.deflate(f, fractions.fromAtom(base))[1];
        const slope = valueAtRoot(univariate.differentiated([...base.coefficients, fractions.ONE]));
        return fractions.neg(divide(valueAtRoot(base.coefficients.map(apply)), slope));
      }
      case "conjugate":
        if (variable.domain !== "complex") return conjugate(inner(base.of));
        throw new UnsupportedOperationError(`a conjugate has no derivative by the complex symbol ${variable.name}`);
      default:
        return fractions.ONE;
    }
  };

  return apply;
}

export function derivative(x: Fraction, variable: SymbolAtom): Fraction {
  return differentiation(variable)(x);
}
