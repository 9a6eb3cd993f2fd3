import type { Scalar } from "../../rings/ring.ts";
import {
  alignedRows,
  columnCount,
  isVector,
  type Like,
  type MatrixOrVector,
  type ReadonlyMatrix,
  sizeOf,
  transposed,
} from "../shape.ts";
import { type Entries, Operations } from "./operations.ts";

/** Comparing, testing and printing matrices. */
export class InspectionOperations<T, In = Scalar> extends Operations<T, In, Entries<T, In>> {
  /**
   * Whether the value is a list of equally long rows whose entries the ring can read.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isMatrix([[1, 2], [3]])); // => false
   */
  isMatrix(value: unknown): boolean {
    try {
      this.read(value as ReadonlyMatrix<T>);
      return true;
    } catch {
      return false;
    }
  }

  /**
   * Whether two matrices, or two vectors, agree in size and in all entries.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).equals([["0.5", 1]], [["1/2", 1]])); // => true
   */
  equals(A: MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): boolean {
    const [a, b] = [this.readRows(A), this.readRows(B, "B")];
    if (isVector(A) !== isVector(B) || sizeOf(a) !== sizeOf(b)) return false;
    return this.everyEntry(a, (entry, i, j) => this.ring.equals(entry, b[i][j]));
  }

  /**
   * Whether there are no rows or no columns.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isEmpty([[], []])); // => true
   */
  isEmpty(A: ReadonlyMatrix<T | In>): boolean {
    return columnCount(this.read(A)) === 0;
  }

  /**
   * Whether there are as many rows as columns.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isSquare([[1, 2]])); // => false
   */
  isSquare(A: ReadonlyMatrix<T | In>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a);
  }

  /**
   * Whether every entry is zero.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isZero([0, "1 - 1"])); // => true
   */
  isZero(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, (entry) => this.ring.isZero(entry));
  }

  /**
   * Whether the main diagonal holds ones and the rest zeros. The matrix need not be square.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isIdentity([[1, 0], [0, 1]])); // => true
   */
  isIdentity(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => (i === j ? this.ring.isOne(entry) : this.ring.isZero(entry)));
  }

  /**
   * Whether all entries off the main diagonal are zero.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isDiagonal([[2, 0], [0, 3]])); // => true
   */
  isDiagonal(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => i === j || this.ring.isZero(entry));
  }

  /**
   * Whether all entries below the main diagonal are zero.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isUpperTriangular([[1, 2], [0, 3]])); // => true
   */
  isUpperTriangular(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => i <= j || this.ring.isZero(entry));
  }

  /**
   * Whether all entries above the main diagonal are zero.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isLowerTriangular([[1, 2], [0, 3]])); // => false
   */
  isLowerTriangular(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => i >= j || this.ring.isZero(entry));
  }

  /**
   * Whether the matrix equals its transpose.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).isSymmetric([[1, 2], [2, 3]])); // => true
   */
  isSymmetric(A: ReadonlyMatrix<T | In>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a) && this.equals(a, transposed(a));
  }

  /**
   * The entries as text, which every matrix function reads back.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).toStrings([["0.25", 2]])); // => [ [ '1/4', '2' ] ]
   */
  toStrings<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, string> {
    return this.eachEntry(A, (entry) => this.ring.toString(entry));
  }

  /**
   * A matrix as text: one line for each row, in brackets, with the columns aligned. A vector takes one line.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).toString([["1/2", 10], [3, -4]]));
   * // => [1/2  10]
   * // => [  3  -4]
   */
  override toString(A?: MatrixOrVector<T | In>): string {
    return A === undefined ? `matrices(${this.ring.name})` : alignedRows(this.toStrings(this.readRows(A)));
  }
}
