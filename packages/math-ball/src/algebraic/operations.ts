// Arithmetic on algebraic numbers, in whichever of their forms is cheaper.

import { abs, limitedPower } from "@tcllib-ts/math-exact/generic";
import * as complex from "../enclosures/complex.ts";
import * as elements from "./arithmetic.ts";
import { liesIn } from "./compositum.ts";
import type { Element } from "./number-field.ts";
import * as fields from "./number-field.ts";
import type { RadicalSum } from "./radicals.ts";
import * as radicals from "./radicals.ts";
import { AlgebraicNumber } from "./value.ts";

/** In the field of a root of higher degree, the numbers under the root have very long coefficients. */
const SHARED_ROOT_DEGREE = 12;

function inEitherForm<Result>(
  x: AlgebraicNumber,
  onRadicals: (x: RadicalSum) => Result,
  onElement: (x: Element) => Result,
): Result {
  return x.readyElement ? onElement(x.readyElement) : onRadicals(x.radicals as RadicalSum);
}

/** Within one field, polynomial arithmetic is the fastest. Across fields, square roots spare the search for a common one. */
function asRadicals(x: AlgebraicNumber, y: AlgebraicNumber): [RadicalSum, RadicalSum] | undefined {
  if (x.readyElement && y.readyElement && fields.shareField(x.readyElement, y.readyElement)) return undefined;
  return x.radicals && y.radicals && [x.radicals, y.radicals];
}

export function add(x: AlgebraicNumber, y: AlgebraicNumber): AlgebraicNumber {
  const pair = asRadicals(x, y);
  return new AlgebraicNumber(pair ? radicals.add(...pair) : elements.add(x.element, y.element));
}

export function mul(x: AlgebraicNumber, y: AlgebraicNumber): AlgebraicNumber {
  const pair = asRadicals(x, y);
  return new AlgebraicNumber(pair ? radicals.mul(...pair) : elements.mul(x.element, y.element));
}

export function neg(x: AlgebraicNumber): AlgebraicNumber {
  return new AlgebraicNumber(inEitherForm<Element | RadicalSum>(x, radicals.neg, fields.neg));
}

export function inverse(x: AlgebraicNumber): AlgebraicNumber {
  return new AlgebraicNumber(inEitherForm<Element | RadicalSum>(x, radicals.inverse, fields.inverse));
}

export function conjugate(x: AlgebraicNumber): AlgebraicNumber {
  return new AlgebraicNumber(inEitherForm<Element | RadicalSum>(x, radicals.conjugate, elements.conjugate));
}

/** x/√s is ±√(x²/s), which takes no field that holds both x and √s. Finding one can take minutes. */
export function divideByRoot(
  values: readonly AlgebraicNumber[],
  root: AlgebraicNumber,
  square: AlgebraicNumber,
): AlgebraicNumber[] {
  const overSquare = inverse(square);
  let overRoot: AlgebraicNumber | undefined;
  const dividesCheaply = (x: AlgebraicNumber) =>
    isRational(root) ||
    (x.radicals && root.radicals) ||
    (root.element.field.degree <= SHARED_ROOT_DEGREE && (isRational(x) || liesIn(x.element.field, root.element.field)));
  return values.map((x) => {
    if (isZero(x)) return x;
    if (dividesCheaply(x)) {
      overRoot ??= inverse(root);
      return mul(x, overRoot);
    }
    const candidate = new AlgebraicNumber(elements.detachedRoot(mul(mul(x, x), overSquare).element, 2n));
    const quotient = complex.div(x.encloseParts(64), root.encloseParts(64), 64);
    return complex.overlaps(candidate.encloseParts(64), quotient) ? candidate : neg(candidate);
  });
}

/** The principal power, for a rational exponent. */
export function power(x: AlgebraicNumber, exponent: AlgebraicNumber): AlgebraicNumber {
  if (x.readyElement || !isRational(exponent) || exponent.element.denominator !== 1n) {
    return new AlgebraicNumber(elements.power(x.element, exponent.element));
  }
  const count = fields.toRational(exponent.element).numerator;
  // Each coefficient meets every other, so a long sum is past the limit sooner.
  const cost = (value: AlgebraicNumber) => 256 * value.storedBits();
  return limitedPower(count < 0n ? inverse(x) : x, abs(count), new AlgebraicNumber(fields.ONE), mul, cost);
}

export function isRational({ readyElement }: AlgebraicNumber): boolean {
  return readyElement !== undefined && fields.isRational(readyElement);
}

export function isZero({ readyElement }: AlgebraicNumber): boolean {
  return readyElement !== undefined && fields.isZero(readyElement);
}

export function isReal(x: AlgebraicNumber): boolean {
  return inEitherForm(x, radicals.isReal, elements.isReal);
}

/** Needs no common field, so it has no limit. */
export function equals(x: AlgebraicNumber, y: AlgebraicNumber): boolean {
  if (x.readyElement && y.readyElement) return elements.equals(x.readyElement, y.readyElement);
  if (x.radicals && y.radicals) return radicals.isSame(x.radicals, y.radicals);
  return complex.overlaps(x.encloseParts(64), y.encloseParts(64)) && x.root.equals(y.root);
}

/** −1, 0 or 1, for two real numbers. */
export function compare(x: AlgebraicNumber, y: AlgebraicNumber): number {
  return equals(x, y) ? 0 : elements.compareUnequal(x.encloseParts.bind(x), y.encloseParts.bind(y));
}
