import { NoSolutionError, UndecidedError } from "@tcllib-ts/math-core";
import type { RandomOptions, Scalar } from "@tcllib-ts/math-exact";
import { assemble, randomInteger, randomSettings } from "@tcllib-ts/math-exact/generic";
import { QQbar } from "../algebraic/field.ts";
import { float } from "../binary/float.ts";
import { toDouble } from "../binary/rounding.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import { nearestDouble } from "../enclosures/decimal.ts";
import * as elementary from "../enclosures/elementary.ts";
import { type ComplexScalar, enclose, encloseReal } from "../enclosures/input.ts";
import * as real from "../enclosures/real.ts";
import { ComplexBall, RealBall } from "../enclosures/values.ts";
import { noteConversion } from "../enclosures/watch.ts";
import { ballDecompositions } from "./matrices/decompositions.ts";
import { type BallMatrices, ballGroups, ComplexBallOperations, RealBallOperations } from "./matrices/groups.ts";
import { BallRing } from "./ring.ts";

function randomParts(options: RandomOptions | undefined, defaultBits: number): Box {
  const settings = randomSettings({ ...options, bits: options?.bits ?? defaultBits });
  const part = () => real.ball(float(randomInteger(settings), -settings.bits));
  return { re: part(), im: part() };
}

/** Only QQbar can find the number that `root(…)` names. */
function withRootsRead(value: ComplexScalar): ComplexScalar {
  return typeof value === "string" && /\broot\s*\(/.test(value) ? QQbar.from(value) : value;
}

/** The type of `matrices(RealBalls(bits))`. */
export interface RealBallMatrices extends BallMatrices<RealBall, Scalar>, RealBallOperations {
  /** The ring of the entries. */
  readonly ring: RealBallRing;
}

/** The type of `matrices(ComplexBalls(bits))`. */
export interface ComplexBallMatrices extends BallMatrices<ComplexBall, ComplexScalar>, ComplexBallOperations {
  /** The ring of the entries. */
  readonly ring: ComplexBallRing;
}

/** The type of `RealBalls(bits)`. */
export class RealBallRing extends BallRing<RealBall, Scalar> {
  from(value: Scalar): RealBall {
    return value instanceof RealBall ? value : new RealBall(encloseReal(withRootsRead(value), this.bits), this.bits);
  }

  /** @internal The caller knows that the value is real. */
  wrap(box: Box): RealBall {
    return new RealBall(box.re, this.bits);
  }

  random(options?: RandomOptions): RealBall {
    return this.wrap(randomParts(options, this.bits));
  }

  /** What `matrices(ring)` returns. */
  createMatrices(): RealBallMatrices {
    return assemble({ ring: this }, [
      ...ballGroups(this),
      ballDecompositions(this, RealBalls, ComplexBalls),
      new RealBallOperations(this),
    ]);
  }

  /**
   * The square root. Throws a `NoSolutionError` for a negative ball, and an `UndecidedError` for one that reaches below
   * zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).sqrt(2)); // => [1.41421356 +/- 3.32e-9]
   */
  override sqrt(a: Scalar): RealBall {
    return new RealBall(elementary.sqrt(this.from(a), this.bits), this.bits);
  }

  /**
   * The natural logarithm. Throws a `NoSolutionError` for zero or a negative ball, and an `UndecidedError` for one that
   * contains zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).log(10)); // => [2.30258509 +/- 3.31e-9]
   */
  override log(a: Scalar): RealBall {
    return new RealBall(elementary.log(this.from(a), this.bits), this.bits);
  }

  /**
   * A power. A negative base needs an exact integer exponent.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).pow(2, "1/3")); // => [1.25992105 +/- 1.24e-9]
   */
  override pow(a: Scalar, exponent: Scalar): RealBall {
    const power = encloseReal(exponent, this.bits + 64);
    const result = complex.pow(this.box(a), complex.fromReal(power), this.bits);
    if (complex.isReal(result)) return this.wrap(result);
    if (real.containsZero(result.im))
      throw new UndecidedError("cannot decide at this precision whether the power is real");
    throw new NoSolutionError("a negative number has no real power with this exponent; use ComplexBalls");
  }

  /**
   * The arctangent.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).atan(1)); // => [0.785398164 +/- 6.33e-10]
   */
  atan(a: Scalar): RealBall {
    return new RealBall(elementary.atan(this.from(a), this.bits), this.bits);
  }

  /**
   * The angle of the point (x, y), above −π and up to π.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).atan2(1, -1)); // => [2.35619449 +/- 3.17e-9]
   */
  atan2(y: Scalar, x: Scalar): RealBall {
    return new RealBall(elementary.atan2(this.from(y), this.from(x), this.bits), this.bits);
  }

  /**
   * Whether every point is above zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).isPositive("0.1 +/- 0.2")); // => false
   */
  isPositive(a: Scalar): boolean {
    return real.isPositive(this.from(a));
  }

  /**
   * Whether every point is below zero.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).isNegative("3 - pi")); // => true
   */
  isNegative(a: Scalar): boolean {
    return real.isNegative(this.from(a));
  }

  /**
   * −1, 0 or 1, as a is below, equal to or above b. Throws an `UndecidedError` if the balls leave that open.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(30).compare("pi", "22/7")); // => -1
   */
  compare(a: Scalar, b: Scalar): number {
    const [x, y] = [this.from(a), this.from(b)];
    if (this.equals(x, y)) return 0;
    if (real.overlaps(x, y)) throw new UndecidedError("cannot decide at this precision which number is the greater");
    return real.sub(x, y, 2).mid.mantissa < 0n ? -1 : 1;
  }

  /**
   * The double nearest to the midpoint.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(64).toDouble("1/3")); // => 0.3333333333333333
   */
  toDouble(a: Scalar): number {
    return nearestDouble(this.from(a));
  }

  /**
   * The closest two doubles that have the ball between them.
   * @example
   * import { RealBalls } from "tcllib-ts/math-ball";
   * console.log(RealBalls(64).toInterval("pi")); // => [ 3.141592653589793, 3.1415926535897936 ]
   */
  toInterval(a: Scalar): [lower: number, upper: number] {
    const x = this.from(a);
    noteConversion("double", x);
    if (!real.isBounded(x)) return [-Infinity, Infinity];
    const [low, high] = real.ends(x, 53);
    return [toDouble(low, "floor"), toDouble(high, "ceiling")];
  }
}

/** The type of `ComplexBalls(bits)`. */
export class ComplexBallRing extends BallRing<ComplexBall, ComplexScalar> {
  /** The imaginary unit. */
  readonly i: ComplexBall = this.wrap(complex.I);

  from(value: ComplexScalar): ComplexBall {
    return value instanceof ComplexBall ? value : this.wrap(enclose(withRootsRead(value), this.bits));
  }

  /** @internal */
  wrap(box: Box): ComplexBall {
    return new ComplexBall(box, this.bits);
  }

  random(options?: RandomOptions): ComplexBall {
    return this.wrap(randomParts(options, this.bits));
  }

  /** What `matrices(ring)` returns. */
  createMatrices(): ComplexBallMatrices {
    return assemble({ ring: this }, [
      ...ballGroups(this),
      ballDecompositions(this, ComplexBalls, ComplexBalls),
      new ComplexBallOperations(this),
    ]);
  }

  /**
   * The argument, above −π and up to π.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).arg("i")); // => [1.57079633 +/- 3.28e-9]
   */
  arg(a: ComplexScalar): RealBall {
    return new RealBall(complex.arg(this.from(a), this.bits), this.bits);
  }

  /**
   * The doubles nearest to the midpoint.
   * @example
   * import { ComplexBalls } from "tcllib-ts/math-ball";
   * console.log(ComplexBalls(30).toDouble("1/(1 + i)")); // => { re: 0.5, im: -0.5 }
   */
  toDouble(a: ComplexScalar): { re: number; im: number } {
    const { re, im } = this.from(a);
    return { re: nearestDouble(re), im: nearestDouble(im) };
  }
}

/**
 * Real numbers with proven error bounds, whose midpoints have this many bits.
 * @example
 * import { RealBalls } from "tcllib-ts/math-ball";
 * console.log(RealBalls(64).exp("pi*sqrt(163)")); // => [262537412640768744 +/- 0.776]
 */
export function RealBalls(bits: number): RealBallRing {
  return new RealBallRing("RealBalls", bits);
}

/**
 * Complex numbers with proven error bounds, whose midpoints have this many bits in each part.
 * @example
 * import { ComplexBalls } from "tcllib-ts/math-ball";
 * console.log(ComplexBalls(20).log(-2)); // => [0.693147 +/- 7.72e-7] + [3.14159 +/- 7.75e-6]*i
 */
export function ComplexBalls(bits: number): ComplexBallRing {
  return new ComplexBallRing("ComplexBalls", bits);
}
