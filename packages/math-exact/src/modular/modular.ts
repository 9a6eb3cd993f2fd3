import { integerArgument } from "../arguments.ts";
import { integerDot, mod, powMod } from "../integers/arithmetic.ts";
import { toBigInt } from "../integers/conversion.ts";
import { convolve } from "../integers/convolution.ts";
import { inverseMod } from "../integers/gcd.ts";
import { isPrime } from "../integers/primes.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { type RandomOptions, randomBelow, randomSettings } from "../random.ts";
import { AbstractRing } from "../rings/abstract-ring.ts";
import type { Scalar } from "../rings/ring.ts";
import { modularAlgorithms } from "./algorithms.ts";
import { ModularOperations } from "./matrices.ts";

/** The type of `Zmod(n)`. */
export class ModularRing extends AbstractRing<bigint> {
  readonly name: string;
  readonly zero: bigint = 0n;
  readonly one: bigint;
  /** The modulus n. */
  override readonly characteristic: bigint;
  override readonly isField: boolean;
  override readonly isDomain: boolean;
  /** Numbers below this are both safe and reduced. */
  private readonly safeLimit: number;

  /** @internal */
  constructor(modulus: bigint) {
    super();
    this.name = `Zmod(${modulus})`;
    this.one = 1n % modulus;
    this.characteristic = modulus;
    this.safeLimit = Math.min(Number(modulus), 2 ** 53);
    this.isField = isPrime(modulus);
    this.isDomain = this.isField;
  }

  override from(value: Scalar): bigint {
    if (typeof value === "bigint") return this.fromInteger(value);
    const isResidue = typeof value === "number" && Number.isInteger(value) && value >= 0 && value < this.safeLimit;
    return isResidue ? toBigInt(value) : this.convert(value);
  }

  add(a: Scalar, b: Scalar): bigint {
    const sum = this.from(a) + this.from(b);
    return sum < this.characteristic ? sum : sum - this.characteristic;
  }

  override sub(a: Scalar, b: Scalar): bigint {
    const difference = this.from(a) - this.from(b);
    return difference < 0n ? difference + this.characteristic : difference;
  }

  override neg(a: Scalar): bigint {
    return this.sub(0n, a);
  }

  mul(a: Scalar, b: Scalar): bigint {
    return (this.from(a) * this.from(b)) % this.characteristic;
  }

  /** Only a unit divides: any other quotient is missing or ambiguous. */
  tryDiv(a: Scalar, b: Scalar): bigint | undefined {
    const inverse = inverseMod(this.from(b), this.characteristic);
    return inverse === undefined ? undefined : this.mul(a, inverse);
  }

  equals(a: Scalar, b: Scalar): boolean {
    return this.from(a) === this.from(b);
  }

  override random(options?: RandomOptions): bigint {
    return randomBelow(this.characteristic, randomSettings(options).source);
  }

  /** @internal */
  dot(u: readonly bigint[], v: readonly bigint[]): bigint {
    return this.fromInteger(integerDot(u, v));
  }

  /** @internal */
  convolve(f: readonly bigint[], g: readonly bigint[]): bigint[] {
    return convolve(f, g).map((sum) => this.fromInteger(sum));
  }

  /** @internal */
  matrixAlgorithms(defaults: Algorithms<bigint>): Partial<Algorithms<bigint>> {
    return modularAlgorithms(defaults);
  }

  /** @internal */
  matrixOperations(): object[] {
    return [new ModularOperations(this)];
  }

  protected override power(a: bigint, exponent: bigint): bigint {
    return powMod(a, exponent, this.characteristic);
  }

  protected fromInteger(value: bigint): bigint {
    return value >= 0n && value < this.characteristic ? value : mod(value, this.characteristic);
  }
}

/**
 * The integers modulo any positive n, as bigints in [0, n). It is a field when n is prime.
 * @example
 * import { Zmod } from "tcllib-ts/math-exact";
 * console.log(Zmod(26).mul(7, 15)); // => 1n
 */
export function Zmod(n: number | bigint | string): ModularRing {
  const modulus = integerArgument(n, "the modulus");
  if (modulus < 1n) throw new RangeError(`the modulus must be positive, not ${modulus}`);
  return new ModularRing(modulus);
}
