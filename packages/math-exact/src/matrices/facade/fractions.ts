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

  /** The numerators of the entries. */
  numerators<Operand extends MatrixOrVector<T | Scalar>>(A: Operand): Like<Operand, B> {
    return this.eachEntry(A, (entry) => entry.numerator);
  }

  /** The denominators of the entries. */
  denominators<Operand extends MatrixOrVector<T | Scalar>>(A: Operand): Like<Operand, B> {
    return this.eachEntry(A, (entry) => entry.denominator);
  }

  /** Whether every denominator is one. */
  isIntegral(A: MatrixOrVector<T | Scalar>): boolean {
    return this.everyEntry(A, (entry) => this.#whole.isOne(entry.denominator));
  }

  /** A matrix or vector over its least common denominator. `divide(numerators, denominator)` is the way back. */
  clearDenominators<Operand extends MatrixOrVector<T | Scalar>>(A: Operand): OverDenominator<Like<Operand, B>, B> {
    const { numerators, denominator } = clearAll(this.#whole, this.readRows(A));
    return { numerators: shapedLike(A, numerators), denominator };
  }

  /** Each row over its own least common denominator. */
  clearRowDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominators<B> {
    return clearRows(this.#whole, this.read(A));
  }

  /** Each column over its own least common denominator. */
  clearColumnDenominators(A: ReadonlyMatrix<T | Scalar>): OverDenominators<B> {
    return clearColumns(this.#whole, this.read(A));
  }
}
