import { ConversionError, SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import { QQ, type Scalar } from "@tcllib-ts/math-exact";
import { describe, Rational, RingElement, readFormula } from "@tcllib-ts/math-exact/generic";
import { bitLength, fromDouble } from "../binary/float.ts";
import { RealFloat } from "../binary/values.ts";
import * as bounds from "./bound.ts";
import type { Box } from "./complex.ts";
import * as complex from "./complex.ts";
import { encloseFormula } from "./formula.ts";
import * as real from "./real.ts";
import { ComplexBall, RealBall } from "./values.ts";

/** A real value, or a complex one: text such as `"1 + 2i"`, an element of a complex ring, or `{ re, im }`. */
export type ComplexScalar = Scalar | { readonly re: Scalar; readonly im: Scalar };

export const MOST_BITS = 2 ** 24;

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
  return requireReal(enclose(value, bits), value);
}

/** The real part of a box around the value, which must have no other. */
export function requireReal(box: Box, value: ComplexScalar): real.Ball {
  if (complex.isReal(box)) return box.re;
  const shown = describe(value instanceof RingElement ? value.toString() : value);
  if (real.containsZero(box.im)) throw new UndecidedError(`cannot decide at this precision whether ${shown} is real`);
  throw new ConversionError(`${shown} is not real`);
}

function encloseText(text: string, bits: number): Box {
  const fraction = /^(-?\d+)(?:\/([1-9]\d*))?$/.exec(text);
  if (fraction) return complex.fromReal(real.fraction(BigInt(fraction[1]), BigInt(fraction[2] ?? 1), bits));
  return readFormula(text, (formula) => encloseFormula(formula, bits));
}

/**
 * Ever tighter boxes around a value, for a question that the first may be too wide for. They end when they stop
 * shrinking, or at a limit, since a value that lies right on a boundary never settles the question.
 */
export function* tighterEnclosures(value: ComplexScalar, bits: number): Generator<Box> {
  const limit = Math.max(1 << 15, 4 * bits);
  let previousRadius = bounds.INFINITE;
  for (let working = bits; working <= limit; working = 2 * working + 64) {
    let box: Box;
    try {
      box = enclose(value, working);
    } catch (error) {
      if (error instanceof UndecidedError && 2 * working + 64 <= limit) continue;
      throw error;
    }
    const radius = complex.radius(box);
    // A formula can stay as wide as the range of a sine, or wider, until it has enough bits.
    const mayShrinkLater = typeof value === "string" && !/\+\/|±/.test(value);
    if (working > bits && !mayShrinkLater && !bounds.isLess(radius, previousRadius)) return;
    previousRadius = radius;
    yield box;
  }
  // Text such as "0.1*5" is on a boundary for a reason that rational arithmetic can find.
  const exact = typeof value === "string" ? asRational(value) : undefined;
  if (exact) yield enclose(exact, 2 * bitLength(exact.numerator * exact.denominator) + bits);
}

function asRational(text: string): Rational | undefined {
  try {
    return QQ.from(text);
  } catch (error) {
    if (error instanceof ConversionError || error instanceof SizeLimitError) return undefined;
    throw error;
  }
}

/** Where a value lies against a box, unblurred by its own rounding. "across" is also the answer if that never settles. */
export function locate(box: Box, value: ComplexScalar, bits: number): "inside" | "outside" | "across" {
  for (const inner of tighterEnclosures(value, bits)) {
    if (complex.contains(box, inner)) return "inside";
    if (!complex.overlaps(box, inner)) return "outside";
  }
  return "across";
}
