// A real expression in conjugate named roots is printed in their real and imaginary parts, where no i is left.
import type { Rational } from "@tcllib-ts/math-exact";
import { estimate } from "../decisions/enclose.ts";
import { type Atom, atom, atomsOf, type Fraction, perAtom } from "../normal-form/atoms.ts";
import { FIRST, isWhole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { expAtom, isReal, pieces } from "../normal-form/mirror.ts";
import { partnerOf } from "../normal-form/named-roots.ts";

export function inRealParts(x: Fraction): Fraction {
  return hasPartners(x) && isReal(x) ? takenApart(x) : x;
}

function hasPartners(x: Fraction): boolean {
  return atomsOf(x).some(holdsPartner);
}

const holdsPartner = /* @__PURE__ */ perAtom((base): boolean =>
  base.kind === "exp" ? hasPartners(base.argument) : partnerOf(base) !== undefined,
);

function takenApart(x: Fraction): Fraction {
  return fractions.mapAtoms(x, (base, q) => {
    if (base.kind !== "exp") return powerInParts(base, q);
    if (!hasPartners(base.argument)) return undefined;
    const parts = pieces(fractions.scale(takenApart(base.argument), q));
    return fractions.product(parts.map(([piece, multiple]) => fractions.fromAtom(expAtom(piece), multiple)));
  });
}

function powerInParts(base: Atom, q: Rational): Fraction | undefined {
  const partner = partnerOf(base);
  if (!partner) return undefined;
  const isUpper = estimate(fractions.fromAtom(base)).im > estimate(fractions.fromAtom(partner)).im;
  const argument = fractions.fromAtom(isUpper ? base : partner, isWhole(q) ? FIRST : q);
  const [re, im] = (["re", "im"] as const).map((name) =>
    fractions.fromAtom(atom({ kind: "call", name, argument }, "real")),
  );
  const value = (isUpper ? fractions.add : fractions.sub)(re, fractions.mul(im, fractions.imaginaryUnit()));
  return isWhole(q) ? fractions.raise(value, q.numerator) : value;
}
