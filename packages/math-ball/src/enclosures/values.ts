import { RingElement } from "@tcllib-ts/math-exact/generic";
import type { Float } from "../binary/float.ts";
import type { Bound } from "./bound.ts";
import type { Box } from "./complex.ts";
import { digitsForBits, printBall, printBox } from "./decimal.ts";
import type { Ball } from "./real.ts";

/** An interval, held as a midpoint and a radius, that contains a real number. `RealBalls(bits)` computes with them. */
export class RealBall extends RingElement {
  /** The precision of the ring that made it. */
  readonly bits: number;
  /** @internal */
  readonly mid: Float;
  /** @internal */
  readonly rad: Bound;

  /** @internal */
  constructor({ mid, rad }: Ball, bits: number) {
    super();
    this.bits = bits;
    this.mid = mid;
    this.rad = rad;
  }

  /** The right digits and a bound on their error, such as `[3.1416 +/- 7.35e-6]`. */
  toString(): string {
    return printBall(this, digitsForBits(this.bits));
  }
}

/** A rectangle, a real ball for each part, that contains a complex number. `ComplexBalls(bits)` computes with them. */
export class ComplexBall extends RingElement {
  readonly re: RealBall;
  readonly im: RealBall;

  /** @internal */
  constructor({ re, im }: Box, bits: number) {
    super();
    this.re = new RealBall(re, bits);
    this.im = new RealBall(im, bits);
  }

  /** Both parts, such as `[1.41 +/- 0.00422] - 2*i`. */
  toString(): string {
    return printBox(this, digitsForBits(this.re.bits));
  }
}
