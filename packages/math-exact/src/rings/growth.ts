import { SizeLimitError } from "@tcllib-ts/math-core";
import { describe } from "../arguments.ts";
import { bitLength, powerBySquaring } from "../integers/arithmetic.ts";
import { RingElement } from "./element.ts";
import type { Arithmetic } from "./ring.ts";

const MOST_STORED_BITS = 2 ** 28;
/** Below this size, a value that doubles may only be passing through. */
const TELLING_BITS = 2 ** 12;

/** Roughly the room that a value takes. */
export function storedBits<T>(ring: Arithmetic<T, never>, value: T): number {
  if (typeof value === "bigint") return bitLength(value);
  return value instanceof RingElement ? value.storedBits() : 4 * ring.toString(value).length;
}

/**
 * A power by squaring that refuses, early, a result too large to hold. When a squaring doubles the size, or quadruples
 * it, the later ones are taken to do so too. The powers of a matrix can grow for `order` steps and then settle.
 */
export function limitedPower<T>(
  base: T,
  exponent: bigint,
  one: T,
  multiply: (a: T, b: T) => T,
  sizeOf: (value: T) => number,
  order = 1,
): T {
  if (exponent <= 16n) return powerBySquaring(base, exponent, one, multiply);
  const digits = exponent.toString(2);
  let [result, size] = [base, sizeOf(base)];
  const telling = TELLING_BITS + 8 * order * size;
  for (let done = 1; done < digits.length; done++) {
    result = multiply(result, result);
    const squaredSize = sizeOf(result);
    const isSteady = squaredSize > telling && Number.parseInt(digits.slice(0, done), 2) > order;
    const growth = isSteady ? Math.max(0, Math.floor(Math.log2(squaredSize / size) + 0.15)) : 0;
    if (squaredSize * 2 ** (growth * (digits.length - 1 - done)) > MOST_STORED_BITS) {
      throw new SizeLimitError(`the power ${describe(exponent)} would be past the limit of 2^28 bits for one value`);
    }
    if (digits[done] === "1") result = multiply(result, base);
    size = digits[done] === "1" ? sizeOf(result) : squaredSize;
  }
  return result;
}
