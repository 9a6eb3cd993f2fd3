import { NoSolutionError } from "@tcllib-ts/math-core";
import { abbreviate, describe, integerArgument } from "../arguments.ts";
import { splitTwos } from "../integers/primes.ts";
import { seededSource } from "../random.ts";
import type { Field, Scalar } from "../rings/ring.ts";

/** A field with finitely many elements. */
export interface FiniteField<T> extends Field<T> {
  /** The number of elements, p^k. */
  readonly order: bigint;
  /** The degree k over the prime field. */
  readonly degree: number;
  /**
   * Whether `a` has a square root.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(13).isSquare(10)); // => true
   */
  isSquare(a: NoInfer<T> | Scalar): boolean;
  /**
   * One of the square roots, always the same one. Throws a `NoSolutionError` if there is none.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(13).sqrt(10)); // => 6n
   */
  sqrt(a: NoInfer<T> | Scalar): T;
  /**
   * The one element whose p-th power is `a`.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(3, 2).pthRoot("a + 1")); // => 2*a + 1
   */
  pthRoot(a: NoInfer<T> | Scalar): T;
  /**
   * Frobenius's map a ↦ a^p, applied any integer number of times. The default is once.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(3, 2).frobenius("a + 1")); // => 2*a + 1
   */
  frobenius(a: NoInfer<T> | Scalar, times?: number | bigint): T;
  /**
   * The sum of the conjugates of `a`, which lies in the prime field.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(3, 2).trace("a + 1")); // => 2n
   */
  trace(a: NoInfer<T> | Scalar): bigint;
  /**
   * The product of the conjugates of `a`, which lies in the prime field.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(3, 2).norm("a + 1")); // => 2n
   */
  norm(a: NoInfer<T> | Scalar): bigint;
}

export function indexArgument({ name, order }: { name: string; order: bigint }, index: number | bigint): bigint {
  const value = integerArgument(index, "the index");
  if (value >= 0n && value < order) return value;
  throw new RangeError(`an index in ${name} is from 0 to ${describe(order - 1n)}, not ${describe(value)}`);
}

/** Euler's criterion. */
export function isSquare<T>(field: FiniteField<T>, a: T): boolean {
  return field.isZero(a) || field.characteristic === 2n || field.isOne(field.pow(a, field.order / 2n));
}

/** The method of Tonelli and Shanks. */
export function squareRoot<T>(field: FiniteField<T>, a: T): T {
  if (field.characteristic === 2n) return field.pthRoot(a);
  if (field.isZero(a)) return a;
  if (!isSquare(field, a))
    throw new NoSolutionError(`${abbreviate(field.toString(a))} is not a square in ${field.name}`);
  const { odd, twos } = splitTwos(field.order - 1n);
  let root = field.pow(a, (odd + 1n) / 2n);
  // root² = a·excess throughout, and the order of the excess, a power of two, falls at each step.
  let excess = field.pow(a, odd);
  if (field.isOne(excess)) return root;
  let generator = field.pow(findNonsquare(field), odd);
  for (let level = twos; !field.isOne(excess); ) {
    let excessLevel = 0;
    for (let power = excess; !field.isOne(power); power = field.mul(power, power)) excessLevel++;
    const step = field.pow(generator, 1n << BigInt(level - excessLevel - 1));
    generator = field.mul(step, step);
    root = field.mul(root, step);
    excess = field.mul(excess, generator);
    level = excessLevel;
  }
  return root;
}

function findNonsquare<T>(field: FiniteField<T>): T {
  const source = seededSource(1);
  for (;;) {
    const candidate = field.random({ source });
    if (!isSquare(field, candidate)) return candidate;
  }
}
