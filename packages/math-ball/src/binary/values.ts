import { RingElement } from "@tcllib-ts/math-exact/generic";
import { type Float, top } from "./float.ts";
import { printComplex, printShortDecimal } from "./print.ts";

/** Past this exponent, an exact decimal would run to thousands of digits. */
const MOST_DECIMAL_EXPONENT = 4096;

/** The binary number `mantissa · 2^exponent`. The mantissa is odd, or both are zero. */
export class RealFloat extends RingElement {
  readonly mantissa: bigint;
  readonly exponent: number;

  /** @internal */
  constructor({ mantissa, exponent }: Float) {
    super();
    this.mantissa = mantissa;
    this.exponent = exponent === 0 ? 0 : exponent;
  }

  /** The exact value, in decimal; as `m*2^e` when it is very large or very small. */
  toString(): string {
    const { mantissa, exponent } = this;
    if (mantissa === 0n) return "0";
    if (Math.abs(top(this)) > MOST_DECIMAL_EXPONENT) return `${mantissa}*2^${exponent}`;
    if (exponent >= 0) return printShortDecimal(mantissa << BigInt(exponent), 0);
    return printShortDecimal(mantissa * 5n ** BigInt(-exponent), exponent);
  }
}

/** A complex number whose parts are binary floats. */
export class ComplexFloat extends RingElement {
  readonly re: RealFloat;
  readonly im: RealFloat;

  /** @internal */
  constructor(re: RealFloat, im: RealFloat) {
    super();
    this.re = re;
    this.im = im;
  }

  /** The exact value, such as `1.5 - 2*i`. */
  toString(): string {
    return printComplex(String(this.re), String(this.im));
  }
}
