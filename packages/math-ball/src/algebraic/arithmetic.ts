// Operations on algebraic numbers of any fields.

import { ConversionError, SizeLimitError } from "@tcllib-ts/math-core";
import { QQ } from "@tcllib-ts/math-exact";
import { abs, bitLength, powerBySquaring, withRootsDivided } from "@tcllib-ts/math-exact/generic";
import { sign } from "../binary/float.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { sinCosOfPiTimes } from "../enclosures/elementary.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { compositum, conjugateField, embed, type FieldLimit, noteImage } from "./compositum.ts";
import {
  enclosedRoot,
  fromRoot,
  integralForm,
  MAX_DEGREE,
  MAX_WORKING_DEGREE,
  requireWorkingDegree,
  rootsOfIrreducible,
} from "./from-root.ts";
import * as fields from "./number-field.ts";
import { type Element, enclose, encloseParts, isolated } from "./number-field.ts";
import { fromPowerSums, powerSums, scaledSums, sumsOfPairs } from "./power-sums.ts";
import { type Enclosures, isEven } from "./root.ts";

/** In a larger common field, coefficients grow so long that a fresh minimal polynomial is cheaper. */
export const COMFORTABLE: FieldLimit = { degree: 32, bits: Number.POSITIVE_INFINITY };

/** A product of square roots tends to fall back into a small field, so a dear common one would be made for nothing. */
const FOR_SQUARE_ROOTS: FieldLimit = { ...COMFORTABLE, bits: 2 ** 14 };

const LARGEST: FieldLimit = { degree: MAX_DEGREE, bits: Number.POSITIVE_INFINITY };

const MOST_POWER_BITS = 2 ** 19;

/** x in the least field that holds it. */
function inOwnField(x: Element): Element {
  return isolated(x).degree < x.field.degree ? fromRoot(isolated(x)) : x;
}

function embedAll(values: readonly Element[], limit: FieldLimit): Element[] | undefined {
  let field = fields.RATIONALS;
  let embedded: Element[] = [];
  for (const value of values) {
    const larger = compositum(field, value.field, limit);
    if (!larger) return undefined;
    if (larger !== field) embedded = embedded.map((x) => embed(x, larger));
    embedded.push(embed(value, larger));
    field = larger;
  }
  return embedded;
}

export function tryCommonField(values: readonly Element[], limit: FieldLimit): Element[] | undefined {
  return embedAll(values, limit) ?? embedAll(values.map(inOwnField), limit);
}

/** The same numbers, as elements of one field. */
export function inCommonField(values: readonly Element[]): Element[] {
  const embedded = tryCommonField(values, LARGEST);
  if (embedded) return embedded;
  throw new SizeLimitError(
    `these algebraic numbers have no common field within the limits, of degree ${MAX_DEGREE} for a field and ` +
      `${MAX_WORKING_DEGREE} for a product of two degrees; use ComplexBalls`,
  );
}

/** A sum or a product, in each of the forms that it takes. */
interface Operation {
  inField(x: Element, y: Element): Element;
  onBoxes(z: Box, w: Box, bits: number): Box;
  /** From the power sums of s·x and of t·y, those of s·t times the result, over all pairs of conjugates. */
  onPowerSums(xSums: bigint[], s: bigint, ySums: bigint[], t: bigint): bigint[];
}

const SUM: Operation = {
  inField: fields.add,
  onBoxes: complex.add,
  onPowerSums: (xSums, s, ySums, t) => sumsOfPairs(scaledSums(xSums, t), scaledSums(ySums, s)),
};

const PRODUCT: Operation = {
  inField: fields.mul,
  onBoxes: complex.mul,
  onPowerSums: (xSums, _, ySums) => xSums.map((sum, k) => sum * ySums[k]),
};

function combine({ inField, onBoxes, onPowerSums }: Operation, x: Element, y: Element, limit: FieldLimit): Element {
  const pair = fields.shareField(x, y) ? [x, y] : tryCommonField([x, y], limit);
  if (pair) return inField(pair[0], pair[1]);
  const count = isolated(x).degree * isolated(y).degree;
  if (count > MAX_WORKING_DEGREE) {
    const [first, second] = inCommonField([x, y]);
    return inField(first, second);
  }
  const [a, b] = [x, y].map((value) => integralForm(isolated(value).polynomial));
  const sums = onPowerSums(powerSums(a.monic, count), a.scale, powerSums(b.monic, count), b.scale);
  const polynomial = withRootsDivided(fromPowerSums(sums), a.scale * b.scale);
  return enclosedRoot(polynomial, (bits) => onBoxes(enclose(x, bits), enclose(y, bits), bits));
}

export function add(x: Element, y: Element): Element {
  return combine(SUM, x, y, COMFORTABLE);
}

export function mul(x: Element, y: Element): Element {
  return combine(PRODUCT, x, y, isEven(x.field.modulus) && isEven(y.field.modulus) ? FOR_SQUARE_ROOTS : COMFORTABLE);
}

/** Needs no common field, so it has no limit. */
export function equals(x: Element, y: Element): boolean {
  if (fields.shareField(x, y)) return fields.isSame(x, y);
  return complex.overlaps(enclose(x, 64), enclose(y, 64)) && isolated(x).equals(isolated(y));
}

export function isReal(x: Element): boolean {
  return x.field.generator.isReal || complex.isReal(encloseParts(x, 8));
}

/** −1 or 1, for two different real numbers. */
export function compareUnequal(x: Enclosures, y: Enclosures): number {
  for (let bits = 64; ; bits *= 2) {
    const difference = real.sub(x(bits).re, y(bits).re, bits);
    if (!real.containsZero(difference)) return real.isPositive(difference) ? 1 : -1;
  }
}

export function conjugate(x: Element): Element {
  const { field, numerator, denominator } = x;
  if (field.generator.isReal) return x;
  if (field.degree > 2) return fields.carriedTo(conjugateField(field), x);
  return fields.element(field, [numerator[0] - numerator[1] * field.modulus[1], -numerator[1]], denominator);
}

/**
 * A box in which a part that is a binary number of this many bits comes out exact, as the 1 of
 * √2 + i does. No enclosure alone could show that, so a part that looks like one is put to an exact test.
 */
export function encloseTightly(x: Element, bits: number): Box {
  if (fields.isRational(x)) return complex.fromReal(real.fraction(x.numerator[0] ?? 0n, x.denominator, bits));
  const box = encloseParts(x, bits + 64);
  const settled = (part: Ball, isValue: (value: Element) => boolean) => {
    const short = real.rounded(part, bits);
    const guess = real.midpoint(short);
    const isPlausible = !real.isExact(part) && !complex.isReal(box) && real.contains(part, guess);
    const value = () => QQ.mul(guess.mid.mantissa, QQ.pow(2, guess.mid.exponent));
    return isPlausible && isValue(fields.fromRational(value())) ? guess : short;
  };
  return {
    re: settled(box.re, (re) => real.isZero(encloseParts(fields.add(x, fields.neg(re)), 8).re)),
    im: settled(
      box.im,
      (im) => isolated(x).degree <= COMFORTABLE.degree && isReal(add(x, mul(imaginaryUnit(), fields.neg(im)))),
    ),
  };
}

/** The principal n-th root of a nonzero x, in a field that knows nothing of x's. */
export function detachedRoot(x: Element, n: bigint): Element {
  const { polynomial, degree } = isolated(x);
  requireWorkingDegree(BigInt(degree) * n);
  const step = Number(n);
  const spread = Array.from({ length: degree * step + 1 }, (_, i) => (i % step === 0 ? polynomial[i / step] : 0n));
  return enclosedRoot(spread, (bits) =>
    complex.pow(encloseParts(x, bits), complex.fromReal(real.fraction(1n, n, bits)), bits),
  );
}

/** The principal n-th root. */
export function nthRoot(x: Element, n: bigint): Element {
  if (n === 1n || fields.isZero(x) || equals(x, fields.ONE)) return x;
  const root = detachedRoot(x, n);
  const { degree } = isolated(x);
  // Otherwise the first product of the root with a number of x's field would have to find this out by factoring.
  if (degree === x.field.degree && degree > 1 && root.field.degree > degree) {
    noteImage(x, powerBySquaring(root, n, fields.ONE, fields.mul));
  }
  return root;
}

/** The principal power, for a rational exponent. */
export function power(x: Element, exponent: Element): Element {
  if (!fields.isRational(exponent)) throw new ConversionError("an exponent must be rational");
  const { numerator, denominator } = fields.toRational(exponent);
  const root = nthRoot(x, denominator);
  if (fields.isRational(root)) return fields.fromRational(QQ.pow(fields.toRational(root), numerator));
  return powerBySquaring(numerator < 0n ? fields.inverse(root) : root, abs(numerator), fields.ONE, (a, b) => {
    if ([a.denominator, ...a.numerator].some((part) => bitLength(part) > MOST_POWER_BITS)) {
      throw new SizeLimitError("the power of an algebraic number is past the limit of 2^20 bits");
    }
    return fields.mul(a, b);
  });
}

export function imaginaryUnit(): Element {
  return rootsOfIrreducible([1n, 0n, 1n])[1];
}

/** exp(2πi/n) */
export function rootOfUnity(n: number): Element {
  requireWorkingDegree(n);
  return enclosedRoot([-1n, ...new Array<bigint>(n - 1).fill(0n), 1n], (bits) => {
    const [im, re] = sinCosOfPiTimes(2, n, bits);
    return { re, im };
  });
}

/** Sorts by real part, then by imaginary part. Real parts of unreal numbers count as equal if 256 bits agree. */
export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => Element): T[] {
  const keyed = items.map((item) => ({ item, value: keyOf(item), box: enclose(keyOf(item), 256) }));
  keyed.sort((a, b) => {
    const part = real.overlaps(a.box.re, b.box.re) ? "im" : "re";
    if (complex.overlaps(a.box, b.box) && isReal(a.value) && isReal(b.value)) {
      return equals(a.value, b.value)
        ? 0
        : compareUnequal(
            (bits) => enclose(a.value, bits),
            (bits) => enclose(b.value, bits),
          );
    }
    return sign(real.sub(a.box[part], b.box[part], 8).mid);
  });
  return keyed.map(({ item }) => item);
}
