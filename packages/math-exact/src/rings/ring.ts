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
  /** Converts a value, or throws a `ConversionError`. An element comes back as it is. */
  from(value: NoInfer<T> | In): T;
  /** Text that `from` reads back. */
  toString(a: NoInfer<T> | In): string;
  add(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  sub(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  neg(a: NoInfer<T> | In): T;
  mul(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  /** The quotient. Throws a `DivisionError` unless the ring holds one. */
  div(a: NoInfer<T> | In, b: NoInfer<T> | In): T;
  /** 1/a. Throws a `DivisionError` unless `a` is a unit. */
  inv(a: NoInfer<T> | In): T;
  /** An integer power; a negative one needs a unit. 0⁰ is 1. */
  pow(a: NoInfer<T> | In, exponent: number | bigint): T;
  /** Whether `a` is certainly zero. */
  isZero(a: NoInfer<T> | In): boolean;
  /** Whether `a` is certainly one. */
  isOne(a: NoInfer<T> | In): boolean;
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
  /** Whether `a` has an inverse. */
  isUnit(a: NoInfer<T> | Scalar): boolean;
  /** Like `div`, but gives `undefined` where that throws. */
  tryDiv(a: NoInfer<T> | Scalar, b: NoInfer<T> | Scalar): T | undefined;
  /** The greatest common divisor, with a `unitPart` of one. The ring must have no zero divisors. */
  gcd(a: NoInfer<T> | Scalar, b: NoInfer<T> | Scalar): T;
  /** The unit to divide by to normalize `a`: an integer's sign, or in a field `a` itself. It is one for zero. */
  unitPart(a: NoInfer<T> | Scalar): T;
  /** A random element. */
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
  divRem(a: NoInfer<T> | Scalar, b: NoInfer<T> | Scalar): [quotient: T, remainder: T];
}
