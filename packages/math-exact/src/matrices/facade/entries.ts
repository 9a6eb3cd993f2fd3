import { ShapeError } from "@tcllib-ts/math-core";
import type { Scalar } from "../../rings/ring.ts";
import {
  build,
  columnCount,
  diagonalMatrix,
  identityMatrix,
  type Like,
  type Matrix,
  type MatrixOrVector,
  mapEntries,
  type ReadonlyMatrix,
  readIndices,
  requireIndex,
  requireSameSize,
  shapedLike,
} from "../shape.ts";
import { type Entries, Operations } from "./operations.ts";

/** Making matrices, and reaching their entries. */
export class EntryOperations<T, In = Scalar> extends Operations<T, In, Entries<T, In>> {
  /**
   * A new matrix or vector with each entry converted by `ring.from`. It is also the way to copy one.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).from([["0.5", 2n], [3, "2/6"]])); // => [ [ 1/2, 2 ], [ 3, 1/3 ] ]
   */
  from<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, T> {
    return shapedLike(A, this.readRows(A));
  }

  /**
   * The matrix whose entries a function gives.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).generate(2, 3, (i, j) => `${i + 1}/${j + 1}`)); // => [ [ 1, 1/2, 1/3 ], [ 2, 1, 2/3 ] ]
   */
  generate(rows: number, columns: number, entry: (i: number, j: number) => T | In): Matrix<T> {
    return this.read(build(...this.readSize(rows, columns), entry));
  }

  /**
   * The zero matrix.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).zero(2, 3)); // => [ [ 0, 0, 0 ], [ 0, 0, 0 ] ]
   */
  zero(rows: number, columns: number = rows): Matrix<T> {
    return build(...this.readSize(rows, columns), () => this.ring.zero);
  }

  /**
   * The identity matrix, with ones on the main diagonal and zeros elsewhere.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).identity(2)); // => [ [ 1, 0 ], [ 0, 1 ] ]
   */
  identity(rows: number, columns: number = rows): Matrix<T> {
    return identityMatrix(this.ring, ...this.readSize(rows, columns));
  }

  /**
   * The square matrix with these entries on its diagonal.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).diagonal([1, "1/2"])); // => [ [ 1, 0 ], [ 0, 1/2 ] ]
   */
  diagonal(entries: readonly (T | In)[]): Matrix<T> {
    return diagonalMatrix<T>(this.ring, this.readVector(entries, "entries"));
  }

  /**
   * The matrix P for which row i of P·A is row `permutation[i]` of A.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).permutationMatrix([1, 2, 0])); // => [ [ 0, 1, 0 ], [ 0, 0, 1 ], [ 1, 0, 0 ] ]
   */
  permutationMatrix(permutation: readonly number[]): Matrix<T> {
    const rows = readIndices(permutation, permutation?.length, "row");
    if (new Set(rows).size < rows.length) throw new ShapeError("a permutation names each row once");
    return build(rows.length, rows.length, (i, j) => (rows[i] === j ? this.ring.one : this.ring.zero));
  }

  /**
   * The numbers of rows and of columns.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).shape([[1, 2, 3], [4, 5, 6]])); // => [ 2, 3 ]
   */
  shape(A: ReadonlyMatrix<T | In>): [rows: number, columns: number] {
    const a = this.read(A);
    return [a.length, columnCount(a)];
  }

  /**
   * Row i, as a vector.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).row([[1, 2], [3, 4]], 1)); // => [ 3, 4 ]
   */
  row(A: ReadonlyMatrix<T | In>, i: number): T[] {
    const a = this.read(A);
    return a[requireIndex(i, a.length, "row")];
  }

  /**
   * Column j, as a vector.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).column([[1, 2], [3, 4]], 1)); // => [ 2, 4 ]
   */
  column(A: ReadonlyMatrix<T | In>, j: number): T[] {
    const a = this.read(A);
    requireIndex(j, columnCount(a), "column");
    return a.map((row) => row[j]);
  }

  /**
   * A copy with one entry replaced.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).withEntry([[1, 2], [3, 4]], 0, 1, "1/2")); // => [ [ 1, 1/2 ], [ 3, 4 ] ]
   */
  withEntry(A: ReadonlyMatrix<T | In>, i: number, j: number, value: T | In): Matrix<T> {
    const a = this.read(A);
    a[requireIndex(i, a.length, "row")][requireIndex(j, columnCount(a), "column")] = this.ring.from(value);
    return a;
  }

  /**
   * Applies a function to each entry. A vector counts as row 0.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).map([[1, 2], [3, 4]], (entry) => QQ.inv(entry))); // => [ [ 1, 1/2 ], [ 1/3, 1/4 ] ]
   */
  map<Operand>(
    A: Operand & MatrixOrVector<T | In>,
    change: (entry: T, i: number, j: number) => T | In,
  ): Like<Operand, T> {
    return shapedLike(A, this.read(mapEntries(this.readRows(A), change), "result"));
  }

  /**
   * Applies a function to the entries that stand at the same place in matrices of one size.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).combine([[[1, 2]], [[3, 4]]], (a, b) => QQ.div(a, b))); // => [ [ 1/3, 1/2 ] ]
   */
  combine(operands: readonly ReadonlyMatrix<T | In>[], merge: (...entries: T[]) => T | In): Matrix<T> {
    const all = operands.map((A, k) => this.read(A, `operands[${k}]`));
    for (const a of all) requireSameSize(all[0], a, "combine");
    return this.map(all[0] ?? [], (_, i, j) => merge(...all.map((a) => a[i][j])));
  }

  /**
   * The place of the first entry, row by row, that passes the test.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).findEntry([[1, 2], [0, 4]], (entry) => QQ.isZero(entry))); // => [ 1, 0 ]
   */
  findEntry(
    A: ReadonlyMatrix<T | In>,
    test: (entry: T, i: number, j: number) => boolean,
  ): [number, number] | undefined {
    for (const [i, row] of this.read(A).entries()) {
      const j = row.findIndex((entry, column) => test(entry, i, column));
      if (j >= 0) return [i, j];
    }
    return undefined;
  }

  /**
   * The place of the first entry that is greatest by `compare`. Reverse the comparison for the least.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).findMaximum([[1, 9], [3, 4]], QQ.compare)); // => [ 0, 1 ]
   */
  findMaximum(A: ReadonlyMatrix<T | In>, compare: (a: T, b: T) => number): [number, number] | undefined {
    const a = this.read(A);
    const entries = a.flat();
    if (entries.length === 0) return undefined;
    const best = entries.reduce(
      (leader: number, entry, k) => (compare(entry as T, entries[leader] as T) > 0 ? k : leader),
      0,
    );
    return [Math.floor(best / columnCount(a)), best % columnCount(a)];
  }
}
