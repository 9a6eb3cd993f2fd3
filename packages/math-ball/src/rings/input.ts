import { ConversionError, type Scalar } from "@tcllib-ts/math-exact";
import { describe, Rational, RingElement } from "@tcllib-ts/math-exact/generic";
import * as bounds from "../balls/bound.ts";
import type { Box } from "../balls/complex.ts";
import * as complex from "../balls/complex.ts";
import { encloseFormula } from "../balls/enclose-formula.ts";
import * as real from "../balls/real.ts";
import { fromDouble } from "../floats/float.ts";
import { readFormula } from "../syntax/formula.ts";
import { ComplexBall, RealBall } from "./ball-values.ts";
import { RealFloat } from "./float-values.ts";

/** A real value, or a complex one: text such as `"1 + 2i"`, an element of a complex ring, or `{ re, im }`. */
export type ComplexScalar = Scalar | { readonly re: Scalar; readonly im: Scalar };

const MOST_BITS = 2 ** 24;

/** An exact number that can be enclosed as tightly as wanted. */
export abstract class ComputableNumber extends RingElement {
  /** @internal A box in which each part is right to about this many bits. */
  abstract enclose(bits: number): Box;
}

export function precisionArgument(bits: number): number {
  if (Number.isInteger(bits) && bits >= 2 && bits <= MOST_BITS) return bits;
  throw new RangeError(`the precision must be a whole number of bits from 2 to 2^24, not ${describe(bits)}`);
}

function hasParts(value: unknown): value is { re: Scalar; im: Scalar } {
  return typeof value === "object" && value !== null && "re" in value && "im" in value;
}

/** A box around any value. Integers, doubles, floats and balls come through unchanged. */
export function enclose(value: ComplexScalar, bits: number): Box {
  if (value instanceof ComplexBall) return value;
  if (value instanceof RealBall) return complex.fromReal(value);
  if (typeof value === "bigint") return complex.integer(value);
  if (typeof value === "number") {
    if (!Number.isFinite(value)) throw new ConversionError(`${value} is not a finite number`);
    return complex.fromReal(real.ball(fromDouble(value)));
  }
  if (value instanceof Rational) return complex.fromReal(real.fraction(value.numerator, value.denominator, bits));
  if (value instanceof RealFloat) return complex.fromReal(real.ball(value));
  if (value instanceof ComputableNumber) return value.enclose(bits);
  if (typeof value === "string") return encloseText(value, bits);
  if (hasParts(value)) return { re: encloseReal(value.re, bits), im: encloseReal(value.im, bits) };
  if (value instanceof RingElement) return encloseText(value.toString(), bits);
  throw new ConversionError(`expected a number, a bigint, a string or a ball, not ${describe(value)}`);
}

export function encloseReal(value: ComplexScalar, bits: number): real.Ball {
  const box = enclose(value, bits);
  if (complex.isReal(box)) return box.re;
  const shown = describe(value instanceof RingElement ? value.toString() : value);
  throw new ConversionError(`${shown} is not ${real.containsZero(box.im) ? "known to be " : ""}real`);
}

function encloseText(text: string, bits: number): Box {
  const fraction = /^(-?\d+)(?:\/([1-9]\d*))?$/.exec(text);
  if (fraction) return complex.fromReal(real.fraction(BigInt(fraction[1]), BigInt(fraction[2] ?? 1), bits));
  return readFormula(text, (formula) => encloseFormula(formula, bits));
}

/** The precisions at which to try a question that may never settle, since its answer lies on a boundary. */
export function* tighterPrecisions(bits: number): Generator<number> {
  for (let working = bits; working <= Math.max(1 << 15, 4 * bits); working = 2 * working + 64) yield working;
}

/**
 * Where a value lies against a box. A value with no exact binary form is enclosed more and more tightly,
 * so that its own rounding does not blur the answer. "across" is also the answer when that never settles.
 */
export function locate(box: Box, value: ComplexScalar, bits: number): "inside" | "outside" | "across" {
  let previousRadius = bounds.INFINITE;
  for (const working of tighterPrecisions(bits)) {
    const inner = enclose(value, working);
    if (complex.contains(box, inner)) return "inside";
    if (!complex.overlaps(box, inner)) return "outside";
    if (working > bits && !bounds.isLess(complex.radius(inner), previousRadius)) break;
    previousRadius = complex.radius(inner);
  }
  return "across";
}
