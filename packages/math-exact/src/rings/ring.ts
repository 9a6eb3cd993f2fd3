import type { RandomOptions } from "../random.ts";
import type { RingElement } from "./element.ts";

/** What every ring's `from` takes: a safe integer, a bigint, text such as `"1/3"`, or an element of another ring. */
export type Scalar = number | bigint | string | RingElement;

/**
 * Commutative arithmetic on immutable values of type `T`, exact or not.
 * Every operation also takes whatever `from` does, which is `In`.
 */
export interface Arithmetic<T, In = Scalar> {
  /** The name in messages, such as `QQ[x]`. */
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  /**
   * Converts a value, or throws a `ConversionError`. An element comes back as it is.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.from("0.25")); // => 1/4
   */
  from(value: NoInfer<T> | In): T;
  /**
   * Text that `from` reads back.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.toString("2/6")); // => 1/3
   */
  toString(a: NoInfer<T> | In): string;
  /**
   * The sum a + b.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.add("1/2", "1/3")); // => 5/6
   */
  add(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  /**
   * The difference a − b.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.sub("1/2", "1/3")); // => 1/6
   */
  sub(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  /**
   * The negative, −a.
   * @example
   * import { Zmod } from "tcllib-ts/math-exact";
   * console.log(Zmod(7).neg(2)); // => 5n
   */
  neg(a: NoInfer<T> | In): T;
  /**
   * The product a·b.
   * @example
   * import { polynomials, ZZ } from "tcllib-ts/math-exact";
   * console.log(polynomials(ZZ).mul("x + 1", "x - 1")); // => x^2 - 1
   */
  mul(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  /**
   * The quotient. Throws a `DivisionError` unless the ring holds one.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.div(3, 6)); // => 1/2
   */
  div(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  /**
   * The inverse 1/a. Throws a `DivisionError` unless `a` is a unit.
   * @example
   * import { Zmod } from "tcllib-ts/math-exact";
   * console.log(Zmod(26).inv(7)); // => 15n
   */
  inv(a: NoInfer<T> | In): T;
  /**
   * An integer power; a negative one needs a unit. 0⁰ is 1.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.pow("2/3", -2)); // => 9/4
   */
  pow(a: NoInfer<T> | In, exponent: number | bigint): T;
  /**
   * Whether `a` is certainly zero.
   * @example
   * import { Zmod } from "tcllib-ts/math-exact";
   * console.log(Zmod(7).isZero(14)); // => true
   */
  isZero(a: NoInfer<T> | In): boolean;
  /**
   * Whether `a` is certainly one.
   * @example
   * import { Zmod } from "tcllib-ts/math-exact";
   * console.log(Zmod(7).isOne(8)); // => true
   */
  isOne(a: NoInfer<T> | In): boolean;
  /**
   * Whether the two are certainly the same element.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.equals("0.5", "1/2")); // => true
   */
  equals(a: NoInfer<T> | In, b: NoInfer<T> | In): boolean;
  /** The sum of u[i]·v[i] over the indices of u, for a ring that does it better than term by term. */
  dot?(u: readonly NoInfer<T>[], v: readonly NoInfer<T>[]): T;
  /** The complex conjugate. Without this method, every element is its own. */
  conjugate?(a: NoInfer<T> | In): T;
}

/** An exact commutative ring, in which equality can be decided. */
export interface Ring<T> extends Arithmetic<T> {
  /** Whether a product of nonzero elements is never zero. */
  readonly isDomain: boolean;
  /** Whether every nonzero element has an inverse. */
  readonly isField: boolean;
  /** The least positive n with n·1 = 0, or else 0. */
  readonly characteristic: bigint;
  /** The names that `from` knows, those of the coefficient ring included. */
  readonly variables: readonly string[];
  /**
   * Whether `a` has an inverse.
   * @example
   * import { Zmod } from "tcllib-ts/math-exact";
   * console.log(Zmod(12).isUnit(5), Zmod(12).isUnit(4)); // => true false
   */
  isUnit(a: NoInfer<T> | Scalar): boolean;
  /**
   * Like `div`, but gives `undefined` where that throws.
   * @example
   * import { ZZ } from "tcllib-ts/math-exact";
   * console.log(ZZ.tryDiv(6, 3), ZZ.tryDiv(6, 4)); // => 2n undefined
   */
  tryDiv(a: NoInfer<T> | Scalar, b: NoInfer<T> | Scalar): T | undefined;
  /**
   * The greatest common divisor, with a `unitPart` of one. The ring must have no zero divisors.
   * @example
   * import { polynomials, QQ } from "tcllib-ts/math-exact";
   * console.log(polynomials(QQ).gcd("x^2 - 1", "2*x + 2")); // => x + 1
   */
  gcd(a: NoInfer<T> | Scalar, b: NoInfer<T> | Scalar): T;
  /**
   * The unit to divide by to normalize `a`: an integer's sign, or in a field `a` itself. It is one for zero.
   * @example
   * import { ZZ } from "tcllib-ts/math-exact";
   * console.log(ZZ.unitPart(-6)); // => -1n
   */
  unitPart(a: NoInfer<T> | Scalar): T;
  /**
   * A random element.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(QQ.random({ seed: 1, bits: 8 })); // => 55/72
   */
  random(options?: RandomOptions): T;
}

/** A ring that is known at compile time to have no zero divisors. */
export interface Domain<T> extends Ring<T> {
  readonly isDomain: true;
}

/** A ring that is known at compile time to be a field. */
export interface Field<T> extends Domain<T> {
  readonly isField: true;
}

/** A ring with a division whose remainders shrink, so that Euclid's algorithm ends. */
export interface EuclideanRing<T> extends Ring<T> {
  /** Division with a remainder. */
  divRem(a: NoInfer<T> | Scalar, b: NoInfer<T> | Scalar): [quotient: T, remainder: T];
}
