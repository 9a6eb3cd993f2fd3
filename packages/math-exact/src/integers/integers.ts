import { DivisionError } from "@tcllib-ts/math-core";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { AbstractRing } from "../rings/abstract-ring.ts";
import type { Domain, EuclideanRing, Scalar } from "../rings/ring.ts";
import { integerAlgorithms } from "./algorithms/table.ts";
import { abs, integerDot, mod } from "./arithmetic.ts";
import { convolve } from "./convolution.ts";
import { gcd } from "./gcd.ts";
import { IntegerOperations } from "./matrices.ts";
import { integerPower } from "./power.ts";

/** The type of `ZZ`. */
export class IntegerRing extends AbstractRing<bigint> implements Domain<bigint>, EuclideanRing<bigint> {
  readonly name = "ZZ";
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  override readonly isDomain = true;
  override readonly isField = false;

  override from(value: Scalar): bigint {
    return typeof value === "bigint" ? value : this.convert(value);
  }

  add(a: Scalar, b: Scalar): bigint {
    return this.from(a) + this.from(b);
  }

  override sub(a: Scalar, b: Scalar): bigint {
    return this.from(a) - this.from(b);
  }

  override neg(a: Scalar): bigint {
    return -this.from(a);
  }

  mul(a: Scalar, b: Scalar): bigint {
    return this.from(a) * this.from(b);
  }

  tryDiv(a: Scalar, b: Scalar): bigint | undefined {
    const dividend = this.from(a);
    const divisor = this.from(b);
    if (divisor === 0n) return undefined;
    const quotient = dividend / divisor;
    return quotient * divisor === dividend ? quotient : undefined;
  }

  /**
   * Division with a remainder in [0, |b|).
   * @example
   * import { ZZ } from "tcllib-ts/math-exact";
   * console.log(ZZ.divRem(-7, 2)); // => [ -4n, 1n ]
   */
  divRem(a: Scalar, b: Scalar): [quotient: bigint, remainder: bigint] {
    const dividend = this.from(a);
    const divisor = this.from(b);
    if (divisor === 0n) throw new DivisionError("division by zero");
    const remainder = mod(dividend, abs(divisor));
    return [(dividend - remainder) / divisor, remainder];
  }

  equals(a: Scalar, b: Scalar): boolean {
    return this.from(a) === this.from(b);
  }

  /**
   * −1, 0 or 1, as a is below, equal to or above b.
   * @example
   * import { ZZ } from "tcllib-ts/math-exact";
   * console.log(ZZ.compare(2, 10)); // => -1
   */
  compare(a: Scalar, b: Scalar): number {
    return Math.sign(Number(this.sub(a, b)));
  }

  /**
   * The absolute value.
   * @example
   * import { ZZ } from "tcllib-ts/math-exact";
   * console.log(ZZ.abs(-3)); // => 3n
   */
  abs(a: Scalar): bigint {
    return abs(this.from(a));
  }

  override gcd(a: Scalar, b: Scalar): bigint {
    return gcd(this.from(a), this.from(b));
  }

  override unitPart(a: Scalar): bigint {
    return this.from(a) < 0n ? -1n : 1n;
  }

  /**
   * The nearest double.
   * @example
   * import { ZZ } from "tcllib-ts/math-exact";
   * console.log(ZZ.toDouble("10^30")); // => 1e+30
   */
  toDouble(a: Scalar): number {
    return Number(this.from(a));
  }

  /** @internal */
  dot(u: readonly bigint[], v: readonly bigint[]): bigint {
    return integerDot(u, v);
  }

  /** @internal */
  convolve(f: readonly bigint[], g: readonly bigint[]): bigint[] {
    return convolve(f, g);
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<bigint>): Partial<Algorithms<bigint>> {
    return integerAlgorithms(this, defaults);
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new IntegerOperations(this)];
  }

  protected fromInteger(value: bigint): bigint {
    return value;
  }

  protected override power(a: bigint, exponent: bigint): bigint {
    return integerPower(a, exponent);
  }
}

/**
 * The integers, as bigints.
 * @example
 * import { ZZ } from "tcllib-ts/math-exact";
 * console.log(ZZ.pow(2, 100)); // => 1267650600228229401496703205376n
 */
export const ZZ: IntegerRing = /* @__PURE__ */ new IntegerRing();
