// What elimination takes to be nonzero.
import type { ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { selected } from "@tcllib-ts/math-exact/generic";
import { type Atom, atomsIn, type Fraction, isConstant, type Monomial } from "../normal-form/atoms.ts";
import { isWhole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";
import { realFactors } from "../normal-form/real-factors.ts";
import { leadsNegative } from "../printing/text.ts";
import { echelon } from "./elimination.ts";

/** The square part of A that gives the solution whose free unknowns are zero. */
export function basicPart<T extends Fraction>(A: ReadonlyMatrix<T>): T[][] {
  const { origins, pivots } = echelon(A);
  return selected(A, origins, pivots);
}

/** The factors of x that some values of the symbols may make zero. */
export function vanishingFactors({ numerator }: Fraction): Fraction[] {
  const powers = free
    .lowestPowers(numerator, atomsIn(numerator))
    .filter(([base, q]) => q.numerator > 0n && base.kind !== "exp");
  const atoms = powers.flatMap(([base]) =>
    base.kind === "radical" ? vanishingFactors(base.absoluteOf ?? base.base) : fractions.fromAtom(base),
  );
  return [...atoms, ...realFactors(numerator).map(([factor]) => factor)]
    .filter((factor) => !isConstant(factor) && !isNeverZero(factor))
    .map((factor) => (leadsNegative(factor) ? fractions.neg(factor) : factor))
    .filter((factor, k, all) => all.findIndex((other) => fractions.isIdentical(factor, other)) === k);
}

/** Whether x is plainly a sum of terms of one sign, one of which is never zero, as x² + 1 is. */
function isNeverZero({ numerator }: Fraction): boolean {
  const isStrict = (base: Atom) =>
    base.range === "positive" && (base.kind === "exp" || base.kind === "symbol" || base.symbols.length === 0);
  const isSquare = (monomial: Monomial) =>
    monomial.every(
      ([base, q]) => base.range === "positive" || (base.range === "real" && isWhole(q) && q.numerator % 2n === 0n),
    );
  return (
    numerator.every(({ coefficient, monomial }) => coefficient * numerator[0].coefficient > 0n && isSquare(monomial)) &&
    numerator.some(({ monomial }) => monomial.every(([base]) => isStrict(base)))
  );
}
