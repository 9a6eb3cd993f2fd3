import { integerArgument } from "../arguments.ts";
import { ModularRing } from "../modular/modular.ts";
import type { Scalar } from "../rings/ring.ts";
import { type FiniteField, indexArgument, isSquare, squareRoot } from "./finite-field.ts";

/** The type of `GF(p)`: `Zmod(p)` with the operations of a finite field. */
export class PrimeField extends ModularRing implements FiniteField<bigint> {
  override readonly name: string;
  declare readonly isField: true;
  declare readonly isDomain: true;
  readonly order: bigint;
  readonly degree: number = 1;

  /** @internal */
  constructor(prime: bigint) {
    super(prime);
    this.name = `GF(${prime})`;
    this.order = prime;
  }

  /**
   * The element that an integer below p encodes, which is that integer.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(13).fromIndex(12)); // => 12n
   */
  fromIndex(index: number | bigint): bigint {
    return indexArgument(this, index);
  }

  /**
   * The integer below p that encodes an element.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(13).toIndex(-1)); // => 12n
   */
  toIndex(a: Scalar): bigint {
    return this.from(a);
  }

  isSquare(a: Scalar): boolean {
    return isSquare(this, this.from(a));
  }

  /**
   * The smaller square root. Throws a `NoSolutionError` if there is none.
   * @example
   * import { GF } from "tcllib-ts/math-exact";
   * console.log(GF(13).sqrt(10)); // => 6n
   */
  sqrt(a: Scalar): bigint {
    const root = squareRoot(this, this.from(a));
    return 2n * root > this.order ? this.order - root : root;
  }

  pthRoot(a: Scalar): bigint {
    return this.from(a);
  }

  frobenius(a: Scalar, times: number | bigint = 1): bigint {
    integerArgument(times, "the number of times");
    return this.from(a);
  }

  trace(a: Scalar): bigint {
    return this.from(a);
  }

  norm(a: Scalar): bigint {
    return this.from(a);
  }
}
