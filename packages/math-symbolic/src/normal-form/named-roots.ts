// The atoms of algebraic numbers that are not written in radicals.
import { type AlgebraicNumber, QQbar } from "@tcllib-ts/math-ball";
import { lowestTerms } from "@tcllib-ts/math-exact/generic";
import { type Atom, atom, perAtom } from "./atoms.ts";
import { fromAtom, isIdentical, rational, toMonomial } from "./fractions.ts";

/** The atom for an irrational number. */
export function rootAtom(value: AlgebraicNumber): Atom {
  const integers = value.minimalPolynomial.coefficients;
  const coefficients = integers.slice(0, -1).map((c) => rational(lowestTerms(c, integers[integers.length - 1])));
  const range = !QQbar.isReal(value) ? "complex" : QQbar.sign(value) > 0 ? "positive" : "real";
  return atom({ kind: "root", coefficients, which: value }, range);
}

/** The conjugate of a named root that is not real, or of its logarithm or radical, which are off the branch cut. */
export const partnerOf = /* @__PURE__ */ perAtom(newPartner);

function newPartner(base: Atom): Atom | undefined {
  if (base.range !== "complex" || base.symbols.length > 0) return undefined;
  if (base.kind === "root") {
    const { coefficients, which, partner } = base;
    if (typeof which !== "number") return rootAtom(QQbar.conjugate(which));
    return partner === undefined
      ? undefined
      : atom({ kind: "root", coefficients, which: partner, partner: which }, "complex");
  }
  if (base.kind !== "log" && base.kind !== "radical") return undefined;
  const operand = base.kind === "log" ? base.argument : base.base;
  const root = toMonomial(operand)?.[0]?.[0];
  const partner = root?.kind === "root" && isIdentical(operand, fromAtom(root)) ? partnerOf(root) : undefined;
  if (!partner) return undefined;
  return atom(
    base.kind === "log" ? { kind: "log", argument: fromAtom(partner) } : { kind: "radical", base: fromAtom(partner) },
    "complex",
  );
}
