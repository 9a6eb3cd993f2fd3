// The decisions that operations need, with an error in place of a guess.
import { DivisionError, UndecidedError } from "@tcllib-ts/math-core";
import { decideZero, mayVanishOnRegion } from "../decisions/zero.ts";
import type { Fraction } from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";
import { quoted } from "../printing/text.ts";

/** Whether x is zero for all values of its symbols. */
export function isZero(x: Fraction): boolean {
  const verdict = decideZero(x);
  if (verdict === undefined) throw new UndecidedError(`cannot decide whether ${quoted(x)} is zero`);
  return verdict;
}

export function equals(x: Fraction, y: Fraction): boolean {
  return fractions.isIdentical(x, y) || isZero(fractions.sub(x, y));
}

/** Whether x is nonzero for almost all values of its symbols. If not, it is zero for all. */
export function isInvertible(x: Fraction): boolean {
  if (isZero(x)) return false;
  if (!mayVanishOnRegion(x)) return true;
  throw new UndecidedError(
    `${quoted(x)} may be zero for a whole range of values; declare its symbols positive if they are`,
  );
}

export function divide(x: Fraction, y: Fraction): Fraction {
  if (!isInvertible(y)) throw new DivisionError("division by zero");
  return fractions.quotient(x, y);
}

export function raise(x: Fraction, count: bigint): Fraction {
  return count < 0n ? fractions.raise(divide(fractions.ONE, x), -count) : fractions.raise(x, count);
}
