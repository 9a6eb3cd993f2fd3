// The complex conjugate, as far as it follows from the atoms' ranges. It tells which expressions are real.
import type { Rational } from "@tcllib-ts/math-exact";
import { lowestTerms } from "@tcllib-ts/math-exact/generic";
import { type Atom, type AtomOf, atom, atomsOf, type Fraction, isImaginaryUnit, isRealAtom, perAtom } from "./atoms.ts";
import { isWhole, opposite } from "./exponents.ts";
import * as fractions from "./fractions.ts";
import { fromAtom, imaginaryUnit, isPlainZero } from "./fractions.ts";
import { partnerOf } from "./named-roots.ts";
import * as free from "./polynomials.ts";

/** x as a rational combination of monomials over its denominator. */
export function pieces({ numerator, denominator }: Fraction): [piece: Fraction, multiple: Rational][] {
  const divisor = free.content(denominator);
  const below = free.divideCoefficients(denominator, divisor);
  return numerator.map(({ coefficient, monomial }) => [
    { numerator: free.term(1n, monomial), denominator: below },
    lowestTerms(coefficient, divisor),
  ]);
}

/** The atom exp(argument). */
export function expAtom(argument: Fraction): Atom {
  const image = mirror(argument);
  const isImaginary = image && isPlainZero(fractions.add(image, argument));
  const range = isImaginary ? "unit circle" : image && fractions.isIdentical(image, argument) ? "positive" : "complex";
  return atom({ kind: "exp", argument }, range);
}

const mirroredArgument = /* @__PURE__ */ perAtom((base: AtomOf<"exp">) => mirror(base.argument));

/** The conjugate of a power of an atom, or `undefined` if that is not one of a few plain cases. */
export function mirrorPower(base: Atom, q: Rational): Fraction | undefined {
  if (base.range === "positive" || (base.range === "real" && isWhole(q))) return fromAtom(base, q);
  if (base.range === "unit circle") return fromAtom(base, opposite(q));
  if (isImaginaryUnit(base)) return fractions.neg(imaginaryUnit());
  if (base.kind === "exp") {
    const image = mirroredArgument(base);
    const parts = image && pieces(fractions.scale(image, q));
    return parts && fractions.product(parts.map(([piece, multiple]) => fromAtom(expAtom(piece), multiple)));
  }
  const partner = partnerOf(base);
  if (partner) return fromAtom(partner, q);
  if (!isWhole(q)) return undefined;
  if (base.kind === "conjugate") return fromAtom(base.of, q);
  return base.kind === "symbol" ? fromAtom(atom({ kind: "conjugate", of: base }, "complex"), q) : undefined;
}

function isPlainlyReal(x: Fraction): boolean {
  return [x.numerator, x.denominator].every((f) =>
    f.every(({ monomial }) =>
      monomial.every(([base, q]) => base.range === "positive" || (isRealAtom(base) && isWhole(q))),
    ),
  );
}

/** The conjugate, unless some atom may lie on a branch cut. */
export function mirror(x: Fraction): Fraction | undefined {
  if (isPlainlyReal(x)) return x;
  const hasImage = (base: Atom) =>
    [x.numerator, x.denominator].every((f) =>
      free.splitBy(f, base).every(([q]) => !q.numerator || mirrorPower(base, q)),
    );
  if (!atomsOf(x).every((base) => base.range === "positive" || hasImage(base))) return undefined;
  return fractions.mapAtoms(x, (base, q) => (base.range === "positive" ? undefined : mirrorPower(base, q)));
}

const verdicts = /* @__PURE__ */ new WeakMap<Fraction, boolean>();

/** Whether x is proven real. */
export function isReal(x: Fraction): boolean {
  if (isPlainlyReal(x)) return true;
  if (!verdicts.has(x)) {
    const image = mirror(x);
    verdicts.set(x, image !== undefined && isPlainZero(fractions.sub(x, image)));
  }
  return verdicts.get(x) as boolean;
}

/** The real and the imaginary part, if `mirror` finds the conjugate. */
export function parts(x: Fraction): [re: Fraction, im: Fraction] | undefined {
  const image = mirror(x);
  if (!image) return undefined;
  return [
    fractions.halve(fractions.add(x, image)),
    fractions.halve(fractions.mul(fractions.sub(image, x), imaginaryUnit())),
  ];
}

/** A unit whose product with x is real, such as exp(−ix)/i for exp(2ix) − 1. */
export function realMultiplier(x: Fraction): Fraction | undefined {
  const image = mirror(x);
  if (!image) return undefined;
  const leading = ({ numerator, denominator }: Fraction) => {
    const [monomial, coefficient] = free.groupBy(numerator, (base) => !isImaginaryUnit(base))[0];
    return { numerator: free.scale(coefficient, 1n, monomial), denominator };
  };
  const ratio = fractions.quotient(leading(image), leading(x));
  if (!fractions.isIdentical(fractions.mul(ratio, x), image)) return undefined;
  const { numerator, denominator } = ratio;
  const groups = free.groupBy(numerator, (base) => !isImaginaryUnit(base));
  if (groups.length > 1 || !free.isInteger(denominator)) return undefined;
  const [[phase, coefficient]] = groups;
  if (phase.some(([base]) => base.range !== "unit circle")) return undefined;
  // For w = c̄/c, both 1 + w and i·(1 − w) are real multiples of 1/c.
  const turned = free.add(coefficient, denominator);
  const unit = turned.length > 0 ? fractions.fraction(turned, free.term(free.content(turned))) : imaginaryUnit();
  return fractions.mul(unit, fractions.fromMonomial(free.raiseMonomial(phase, lowestTerms(1n, 2n))));
}
