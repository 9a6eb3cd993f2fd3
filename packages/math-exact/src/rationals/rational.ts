import { bitLength } from "../integers/arithmetic.ts";
import { gcd } from "../integers/gcd.ts";
import { RingElement } from "../rings/element.ts";

/** A fraction in lowest terms, with a positive denominator. `QQ.from` and `QQ.div` make them. */
export class Rational extends RingElement {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** @internal The caller has reduced the fraction. */
  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.numerator = numerator;
    this.denominator = denominator;
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /** @internal */
  override storedBits(): number {
    return bitLength(this.numerator) + bitLength(this.denominator);
  }

  /** @internal Otherwise `a < b` would compare two texts, and be silently wrong. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError(
      "a rational takes no arithmetic operators; use QQ.mul, QQ.compare and the like, or QQ.toDouble",
    );
  }
}

/** The denominator is not zero. */
export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return common === 1n ? new Rational(numerator, denominator) : new Rational(numerator / common, denominator / common);
}
