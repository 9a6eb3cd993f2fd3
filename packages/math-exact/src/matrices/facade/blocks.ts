import { ShapeError } from "@tcllib-ts/math-core";
import type { Scalar } from "../../rings/ring.ts";
import {
  columnCount,
  isVector,
  type Matrix,
  mapEntries,
  otherIndices,
  type ReadonlyMatrix,
  range,
  readIndices,
  readMatrix,
  requireIndex,
  selected,
  sizeOf,
  transposed,
  zeroMatrix,
} from "../shape.ts";
import { type Entries, Operations } from "./operations.ts";

/** Transposing, cutting, joining and reordering matrices. */
export class BlockOperations<T, In = Scalar> extends Operations<T, In, Entries<T, In>> {
  /**
   * The transpose, whose rows are the columns of A. A vector becomes a matrix of one column.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).transpose([[1, 2], [3, 4]])); // => [ [ 1, 3 ], [ 2, 4 ] ]
   */
  transpose(A: ReadonlyMatrix<T | In> | readonly (T | In)[]): Matrix<T> {
    return isVector(A) ? this.readColumns(A, "A") : transposed(this.read(A as ReadonlyMatrix<T | In>));
  }

  /**
   * The entries in the listed rows and columns, in the order listed.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).submatrix([[1, 2, 3], [4, 5, 6]], [1], [2, 0])); // => [ [ 6, 4 ] ]
   */
  submatrix(A: ReadonlyMatrix<T | In>, rows: readonly number[], columns: readonly number[]): Matrix<T> {
    const a = this.read(A);
    return selected(a, readIndices(rows, a.length, "row"), readIndices(columns, columnCount(a), "column"));
  }

  /**
   * The block from the entry (top, left) up to, but without, row `bottom` and column `right`.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).window([[1, 2, 3], [4, 5, 6]], 0, 1, 2, 3)); // => [ [ 2, 3 ], [ 5, 6 ] ]
   */
  window(A: ReadonlyMatrix<T | In>, top: number, left: number, bottom: number, right: number): Matrix<T> {
    const a = this.read(A);
    const fits = (start: number, end: number, length: number) =>
      Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= length;
    if (!fits(top, bottom, a.length) || !fits(left, right, columnCount(a))) {
      throw new ShapeError(`a ${sizeOf(a)} matrix has no window from (${top}, ${left}) to (${bottom}, ${right})`);
    }
    return selected(a, range(bottom - top, top), range(right - left, left));
  }

  /**
   * What is left when the listed rows and columns are deleted.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).without([[1, 2, 3], [4, 5, 6]], [0], [1])); // => [ [ 4, 6 ] ]
   */
  without(A: ReadonlyMatrix<T | In>, rows: readonly number[], columns?: readonly number[]): Matrix<T> {
    const a = this.read(A);
    const kept = (indices: readonly number[], length: number, kind: "row" | "column") =>
      otherIndices(length, readIndices(indices, length, kind));
    return selected(a, kept(rows, a.length, "row"), kept(columns ?? [], columnCount(a), "column"));
  }

  /**
   * Sets matrices side by side. A vector counts as a column.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).concatHorizontal([[1, 2], [3, 4]], [5, 6])); // => [ [ 1, 2, 5 ], [ 3, 4, 6 ] ]
   */
  concatHorizontal(...parts: (ReadonlyMatrix<T | In> | readonly (T | In)[])[]): Matrix<T> {
    const all = parts.map((part, k) => this.readColumns(part, `parts[${k}]`)).filter((a) => a.length > 0);
    const misfit = all.find((a) => a.length !== all[0].length);
    if (misfit) throw new ShapeError(`cannot set a ${sizeOf(misfit)} matrix beside a ${sizeOf(all[0])} one`);
    return (all[0] ?? []).map((_, i) => all.flatMap((a) => a[i]));
  }

  /**
   * Stacks matrices from top to bottom. A vector counts as a row.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).concatVertical([[1, 2], [3, 4]], [5, 6])); // => [ [ 1, 2 ], [ 3, 4 ], [ 5, 6 ] ]
   */
  concatVertical(...parts: (ReadonlyMatrix<T | In> | readonly (T | In)[])[]): Matrix<T> {
    const all = parts
      .map((part, k) =>
        isVector(part)
          ? [this.readVector(part as (T | In)[], `parts[${k}]`)]
          : this.read(part as ReadonlyMatrix<T | In>, `parts[${k}]`),
      )
      .filter((a) => a.length > 0);
    const misfit = all.find((a) => columnCount(a) !== columnCount(all[0]));
    if (misfit) throw new ShapeError(`cannot set a ${sizeOf(misfit)} matrix below a ${sizeOf(all[0])} one`);
    return all.flat();
  }

  /**
   * One matrix from a grid of blocks, each of which is a matrix.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).fromBlocks([[[[1, 2]], [[3]]], [[[4, 5]], [[6]]]])); // => [ [ 1, 2, 3 ], [ 4, 5, 6 ] ]
   */
  fromBlocks(blocks: ReadonlyMatrix<ReadonlyMatrix<T | In>>): Matrix<T> {
    const grid = mapEntries(
      readMatrix(blocks, (block) => block, "blocks"),
      (block, i, j) => this.read(block, `blocks[${i}][${j}]`),
    );
    return this.concatVertical(...grid.map((row) => this.concatHorizontal(...row)));
  }

  /**
   * Sets matrices along the diagonal, with zeros around them.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).blockDiagonal([[1, 2]], [[3]])); // => [ [ 1, 2, 0 ], [ 0, 0, 3 ] ]
   */
  blockDiagonal(...blocks: ReadonlyMatrix<T | In>[]): Matrix<T> {
    const all = blocks.map((block, k) => this.read(block, `blocks[${k}]`));
    return this.fromBlocks(
      all.map((a, i) => all.map((b, j) => (i === j ? a : zeroMatrix<T>(this.ring, a.length, columnCount(b))))),
    );
  }

  /**
   * A copy with rows i and j exchanged.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).swapRows([[1, 2], [3, 4]], 0, 1)); // => [ [ 3, 4 ], [ 1, 2 ] ]
   */
  swapRows(A: ReadonlyMatrix<T | In>, i: number, j: number): Matrix<T> {
    const a = this.read(A);
    for (const index of [i, j]) requireIndex(index, a.length, "row");
    [a[i], a[j]] = [a[j], a[i]];
    return a;
  }

  /**
   * A copy with columns i and j exchanged.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).swapColumns([[1, 2], [3, 4]], 0, 1)); // => [ [ 2, 1 ], [ 4, 3 ] ]
   */
  swapColumns(A: ReadonlyMatrix<T | In>, i: number, j: number): Matrix<T> {
    const a = this.read(A);
    for (const index of [i, j]) requireIndex(index, columnCount(a), "column");
    for (const row of a) [row[i], row[j]] = [row[j], row[i]];
    return a;
  }

  /**
   * A copy with the rows in reverse order.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).reverseRows([[1], [2], [3]])); // => [ [ 3 ], [ 2 ], [ 1 ] ]
   */
  reverseRows(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.read(A).reverse();
  }

  /**
   * A copy with the columns in reverse order.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).reverseColumns([[1, 2, 3]])); // => [ [ 3, 2, 1 ] ]
   */
  reverseColumns(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.read(A).map((row) => row.reverse());
  }
}
