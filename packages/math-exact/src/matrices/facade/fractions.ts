import type { Ring, Scalar } from "../../rings/ring.ts";
import {
  clearAll,
  clearColumns,
  clearRows,
  type OverDenominators,
  type Quotient,
} from "../algorithms/over-numerators.ts";
import type { OverDenominator } from "../algorithms/table.ts";
import { type Like, type MatrixOrVector, type ReadonlyMatrix, shapedLike } from "../shape.ts";
import { Operations } from "./operations.ts";

/** Taking matrices of fractions apart. */
export class FractionOperations<T extends Quotient<B>, B> extends Operations<T> {
  readonly #whole: Ring<B>;

  /** @internal */
  constructor(field: Ring<T>, whole: Ring<B>) {
    super(field);
    this.#whole = whole;
  }

  /**
   * The numerators of the entries.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).numerators(["1/2", "-4/6"])); // => [ 1n, -2n ]
   */
  numerators<Operand>(A: Operand & MatrixOrVector<T | Scalar>): Like<Operand, B> {
    return this.eachEntry(A, (entry) => entry.numerator);
  }

  /**
   * The denominators of the entries.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).denominators(["1/2", "-4/6"])); // => [ 2n, 3n ]
   */
  denominators<Operand>(A: Operand & MatrixOrVector<T | Scalar>): Like<Operand, B> {
    return this.eachEntry(A, (entry) => entry.denominator);
  }

  /**
   * Whether every denominator is one.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isIntegral([["4/2", 3]])); // => true
   */
  isIntegral(A: MatrixOrVector<T | Scalar>): boolean {
    return this.everyEntry(A, (entry) => this.#whole.isOne(entry.denominator));
  }

  /**
   * A matrix or vector over its least common denominator. `divide(numerators, denominator)` is the way back.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).clearDenominators(["1/2", "1/3"])); // => { numerators: [ 3n, 2n ], denominator: 6n }
   */
  clearDenominators<Operand>(A: Operand & MatrixOrVector<T | Scalar>): OverDenominator<Like<Operand, B>, B> {
    const { numerators, denominator } = clearAll(this.#whole, this.readRows(A));
    return { numerators: shapedLike(A, numerators), denominator };
  }

  /**
   * Each row over its own least common denominator.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).clearRowDenominators([["1/2", "1/3"], [1, "1/5"]]));
   * // => { numerators: [ [ 3n, 2n ], [ 5n, 1n ] ], denominators: [ 6n, 5n ] }
   */
  clearRowDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominators<B> {
    return clearRows(this.#whole, this.read(A));
  }

  /**
   * Each column over its own least common denominator.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).clearColumnDenominators([["1/2", "1/3"], [1, "1/5"]]));
   * // => { numerators: [ [ 1n, 5n ], [ 2n, 3n ] ], denominators: [ 2n, 15n ] }
   */
  clearColumnDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominators<B> {
    return clearColumns(this.#whole, this.read(A));
  }
}
