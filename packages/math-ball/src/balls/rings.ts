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

  /** Throws a `NoSolutionError` for a negative ball, and an `UndecidedError` for one that reaches below zero. */
  override sqrt(a: Scalar): RealBall {
    return new RealBall(elementary.sqrt(this.from(a), this.bits), this.bits);
  }

  /** Throws a `NoSolutionError` for zero or a negative ball, and an `UndecidedError` for one that contains zero. */
  override log(a: Scalar): RealBall {
    return new RealBall(elementary.log(this.from(a), this.bits), this.bits);
  }

  /** A power. A negative base needs an exact integer exponent. */
  override pow(a: Scalar, exponent: Scalar): RealBall {
    const power = encloseReal(exponent, this.bits + 64);
    const result = complex.pow(this.box(a), complex.fromReal(power), this.bits);
    if (complex.isReal(result)) return this.wrap(result);
    if (real.containsZero(result.im))
      throw new UndecidedError("cannot decide at this precision whether the power is real");
    throw new NoSolutionError("a negative number has no real power with this exponent; use ComplexBalls");
  }

  /** The arctangent. */
  atan(a: Scalar): RealBall {
    return new RealBall(elementary.atan(this.from(a), this.bits), this.bits);
  }

  /** The angle of the point (x, y), above −π and up to π. */
  atan2(y: Scalar, x: Scalar): RealBall {
    return new RealBall(elementary.atan2(this.from(y), this.from(x), this.bits), this.bits);
  }

  /** Whether every point is above zero. */
  isPositive(a: Scalar): boolean {
    return real.isPositive(this.from(a));
  }

  /** Whether every point is below zero. */
  isNegative(a: Scalar): boolean {
    return real.isNegative(this.from(a));
  }

  /** −1, 0 or 1, as a is below, equal to or above b. Throws an `UndecidedError` if the balls leave that open. */
  compare(a: Scalar, b: Scalar): number {
    const [x, y] = [this.from(a), this.from(b)];
    if (this.equals(x, y)) return 0;
    if (real.overlaps(x, y)) throw new UndecidedError("cannot decide at this precision which number is the greater");
    return real.sub(x, y, 2).mid.mantissa < 0n ? -1 : 1;
  }

  /** The double nearest to the midpoint. */
  toDouble(a: Scalar): number {
    return nearestDouble(this.from(a));
  }

  /** The closest two doubles that have the ball between them. */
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

  /** The argument, above −π and up to π. */
  arg(a: ComplexScalar): RealBall {
    return new RealBall(complex.arg(this.from(a), this.bits), this.bits);
  }

  /** The doubles nearest to the midpoint. */
  toDouble(a: ComplexScalar): { re: number; im: number } {
    const { re, im } = this.from(a);
    return { re: nearestDouble(re), im: nearestDouble(im) };
  }
}

/** Real numbers with proven error bounds, whose midpoints have this many bits. */
export function RealBalls(bits: number): RealBallRing {
  return new RealBallRing("RealBalls", bits);
}

/** Complex numbers with proven error bounds, whose midpoints have this many bits in each part. */
export function ComplexBalls(bits: number): ComplexBallRing {
  return new ComplexBallRing("ComplexBalls", bits);
}
