// The complex conjugate of any expression, and the absolute value.
import type { Rational } from "@tcllib-ts/math-exact";
import { signOfPart } from "../decisions/sign.ts";
import { decideZero } from "../decisions/zero.ts";
import { type Atom, atom, type Fraction, isConstant, symbolsOf } from "../normal-form/atoms.ts";
import { HALF, isWhole, opposite, plus } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { fromAtom } from "../normal-form/fractions.ts";
import { isReal, mirrorPower } from "../normal-form/mirror.ts";
import { exp } from "./exponential.ts";
import { absoluteAtom } from "./factors.ts";
import { log } from "./logarithm.ts";
import { rationalPower, realAbsolute, sqrt } from "./radicals.ts";

export function conjugate(x: Fraction): Fraction {
  if (isReal(x)) return x;
  return fractions.mapAtoms(x, (base, q) =>
    base.range === "positive" ? undefined : (mirrorPower(base, q) ?? conjugatePower(base, q)),
  );
}

/** The conjugate of log z is 2·log|z| − log z, on the branch cut too; log z̄ serves only off it. */
function conjugatePower(base: Atom, q: Rational): Fraction {
  if (base.kind === "exp") return exp(fractions.scale(conjugate(base.argument), q));
  if (!isWhole(q)) {
    const z = fromAtom(base);
    if (isOffCut(z)) return rationalPower(conjugate(z), q);
    return fractions.mul(rationalPower(abs(z), plus(q, q)), fromAtom(base, opposite(q)));
  }
  if (base.kind === "log") {
    const z = base.argument;
    const image = isOffCut(z)
      ? log(conjugate(z))
      : fractions.sub(fractions.mul(fractions.integer(2), log(abs(z))), fromAtom(base));
    return fractions.raise(image, q.numerator);
  }
  return fromAtom(atom({ kind: "conjugate", of: base }, "complex"), q);
}

function isOffCut(z: Fraction): boolean {
  return isConstant(z) && (signOfPart(z, "re") === 1 || signOfPart(z, "im") !== undefined);
}

export function abs(x: Fraction): Fraction {
  if (isReal(x)) return realAbsolute(x);
  if (decideZero(x)) return fractions.ZERO;
  const squared = fractions.mul(x, conjugate(x));
  const isPlain = isReal(squared) && symbolsOf(x).every((symbol) => symbol.domain !== "complex");
  return isPlain ? sqrt(squared) : fromAtom(absoluteAtom(x, squared), HALF);
}

export function re(x: Fraction): Fraction {
  return fractions.halve(fractions.add(x, conjugate(x)));
}

export function im(x: Fraction): Fraction {
  return fractions.halve(fractions.mul(fractions.sub(conjugate(x), x), fractions.imaginaryUnit()));
}
