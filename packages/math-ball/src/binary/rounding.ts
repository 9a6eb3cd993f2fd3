import { isqrt } from "@tcllib-ts/math-exact/generic";
import { bitLength, exactSum, type Float, float, negate, powerOfTwo, sign, top, ZERO } from "./float.ts";

export const ROUNDINGS = ["nearest", "floor", "ceiling", "towardZero", "awayFromZero"] as const;

/** A rounding direction. `"nearest"` sends a tie to the even neighbour, as doubles do. */
export type Rounding = (typeof ROUNDINGS)[number];

/** A rounded result, and whether rounding left it unchanged. */
export interface Rounded<T> {
  readonly value: T;
  readonly exact: boolean;
}

export function round(x: Float, bits: number, rounding: Rounding = "nearest"): Rounded<Float> {
  const excess = bitLength(x.mantissa) - bits;
  return excess <= 0 ? { value: x, exact: true } : { value: dropBits(x, excess, rounding), exact: false };
}

/** Rounds to a multiple of 2^exponent. */
export function roundToPlace(x: Float, exponent: number, rounding: Rounding = "nearest"): Float {
  return x.mantissa === 0n || x.exponent >= exponent ? x : dropBits(x, exponent - x.exponent, rounding);
}

/** The mantissa is odd, so something is always lost, and only the loss of one bit can be a tie. */
function dropBits({ mantissa, exponent }: Float, count: number, rounding: Rounding): Float {
  const halves = mantissa >> BigInt(count - 1);
  const floor = halves >> 1n;
  const up =
    rounding === "nearest"
      ? ((count === 1 ? floor : halves) & 1n) === 1n
      : rounding === "ceiling" || rounding === (mantissa < 0n ? "towardZero" : "awayFromZero");
  return float(up ? floor + 1n : floor, exponent + count);
}

/** Exponents that differ by less than this are cheaper to bridge with a shift than to sort. */
const NEAR = 1024;

/** The correctly rounded sum, in time that does not depend on how far apart the terms are. */
export function roundedSum(terms: readonly Float[], bits: number, rounding: Rounding = "nearest"): Rounded<Float> {
  let lowest = Infinity;
  let highest = -Infinity;
  for (const { mantissa, exponent } of terms) {
    if (mantissa === 0n) continue;
    if (exponent < lowest) lowest = exponent;
    if (exponent > highest) highest = exponent;
  }
  if (highest - lowest < NEAR + 2 * bits) return round(terms.reduce(exactSum, ZERO), bits, rounding);

  const sorted = terms.filter((term) => term.mantissa !== 0n).sort((x, y) => top(y) - top(x));
  const [head, count, place] = leadingSum(sorted, bits);
  // The rest is too small to reach a rounding boundary, so any small number of its sign rounds alike.
  const restSign = sign(leadingSum(sorted.slice(count), 0)[0]);
  return round(exactSum(head, float(BigInt(restSign), place)), bits, rounding);
}

/** Adds terms, largest first, until all the others come to less than 2^place, which lies below the sum's last bit. */
function leadingSum(sorted: readonly Float[], bits: number): [sum: Float, count: number, place: number] {
  const carries = 32 - Math.clz32(sorted.length);
  let sum = ZERO;
  for (const [count, term] of sorted.entries()) {
    const place = Math.min(sum.exponent, top(sum) - bits - 2) - 1;
    if (top(term) + carries < place) return [sum, count, place];
    sum = exactSum(sum, term);
  }
  return [sum, sorted.length, 0];
}

export function signOfSum(terms: readonly Float[]): -1 | 0 | 1 {
  return sign(roundedSum(terms, 2).value);
}

export function compare(x: Float, y: Float): -1 | 0 | 1 {
  return signOfSum([x, negate(y)]);
}

/** The correctly rounded quotient by a nonzero number. */
export function roundedQuotient(x: Float, y: Float, bits: number, rounding: Rounding = "nearest"): Rounded<Float> {
  const extra = Math.max(0, bits + 2 + bitLength(y.mantissa) - bitLength(x.mantissa));
  const dividend = x.mantissa << BigInt(extra);
  const quotient = dividend / y.mantissa;
  const sticky = quotient * y.mantissa === dividend ? 0n : quotient < 0n ? -1n : 1n;
  return round(float(2n * quotient + sticky, x.exponent - y.exponent - extra - 1), bits, rounding);
}

/** The correctly rounded root of a number that is not negative. */
export function roundedSqrt(x: Float, bits: number, rounding: Rounding = "nearest"): Rounded<Float> {
  let extra = Math.max(0, 2 * bits + 4 - bitLength(x.mantissa));
  if ((x.exponent - extra) % 2 !== 0) extra++;
  const square = x.mantissa << BigInt(extra);
  const root = isqrt(square);
  const sticky = root * root === square ? 0n : 1n;
  return round(float(2n * root + sticky, (x.exponent - extra) / 2 - 1), bits, rounding);
}

/** Rounds as hardware does, with gradual underflow and overflow. */
export function toDouble(x: Float, rounding: Rounding = "nearest"): number {
  if (x.mantissa === 0n) return 0;
  const rounded = roundToPlace(x, Math.max(top(x) - 53, -1074), rounding);
  const result = Number(rounded.mantissa) * powerOfTwo(rounded.exponent);
  if (Number.isFinite(result)) return result;
  const staysFinite = rounding === "towardZero" || rounding === (result > 0 ? "floor" : "ceiling");
  return staysFinite ? Math.sign(result) * Number.MAX_VALUE : result;
}
