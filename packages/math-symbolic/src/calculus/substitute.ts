// Putting expressions in for symbols. Each atom that changes is built again, so that it simplifies.
import type { Rational } from "@tcllib-ts/math-exact";
import { divide } from "../functions/checked.ts";
import { abs, conjugate } from "../functions/conjugate.ts";
import { exp } from "../functions/exponential.ts";
import { atan2, log, power } from "../functions/logarithm.ts";
import { rationalPower } from "../functions/radicals.ts";
import { rootByIndex } from "../functions/roots.ts";
import type { Atom, Fraction, SymbolAtom } from "../normal-form/atoms.ts";
import { plus } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";

/** A function that makes the substitution, and remembers the atoms that it has met. */
export function substitution(images: ReadonlyMap<SymbolAtom, Fraction>): (x: Fraction) => Fraction {
  const known = new Map<Atom, Fraction>();
  const isChanged = (base: Atom) => base.symbols.some((symbol) => images.has(symbol));
  const apply = (x: Fraction) => fractions.mapAtoms(x, imageOfPower, divide);

  const imageOfPower = (base: Atom, q: Rational): Fraction | undefined => {
    if (!isChanged(base)) return undefined;
    if (base.kind === "exp") return vanishingPower(base.argument, q) ?? exp(fractions.scale(imageOf(base), q));
    return rationalPower(imageOf(base), base.kind === "radical" && base.absoluteOf ? plus(q, q) : q);
  };

  /** xⁿ is exp(n·log x), but has a value at x = 0. */
  const vanishingPower = (argument: Fraction, q: Rational): Fraction | undefined => {
    const logarithm = argument.numerator[0].monomial.find(
      ([base, own]) => base.kind === "log" && own.numerator === own.denominator,
    )?.[0];
    if (logarithm?.kind !== "log" || !isChanged(logarithm) || !fractions.isPlainZero(apply(logarithm.argument)))
      return undefined;
    return power(
      fractions.ZERO,
      apply(fractions.scale(fractions.quotient(argument, fractions.fromAtom(logarithm)), q)),
    );
  };

  /** Of an exponential its argument, of an absolute value that value, and of any other atom its first power. */
  const imageOf = (base: Atom): Fraction => {
    const image = known.get(base) ?? newImage(base);
    known.set(base, image);
    return image;
  };

  const newImage = (base: Atom): Fraction => {
    switch (base.kind) {
      case "exp":
        return apply(base.argument);
      case "log":
        return log(apply(base.argument));
      case "angle":
        return atan2(apply(base.y), apply(base.x));
      case "radical":
        return base.absoluteOf ? abs(apply(base.absoluteOf)) : apply(base.base);
      case "root":
        return rootByIndex([...base.coefficients.map(apply), fractions.ONE], base.which as number);
      case "conjugate":
        return conjugate(imageOf(base.of));
      default:
        return images.get(base as SymbolAtom) as Fraction;
    }
  };

  return apply;
}
