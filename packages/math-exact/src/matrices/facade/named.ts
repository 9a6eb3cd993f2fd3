import { requireKind } from "../../arguments.ts";
import type { Scalar } from "../../rings/ring.ts";
import { conjugated } from "../../rings/vectors.ts";
import { build, type Matrix, transposed, zeroMatrix } from "../shape.ts";
import { Operations } from "./operations.ts";

/** The classical families of matrices. */
export class NamedOperations<T, In = Scalar> extends Operations<T, In> {
  /**
   * The matrix of all ones.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).ones(2, 3)); // => [ [ 1, 1, 1 ], [ 1, 1, 1 ] ]
   */
  ones(rows: number, columns: number = rows): Matrix<T> {
    return build(...this.readSize(rows, columns), () => this.ring.one);
  }

  /**
   * Pascal's matrix of binomial coefficients: C(i+j, i) if symmetric, C(i, j) if lower, and its transpose if upper.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).pascal(3)); // => [ [ 1, 1, 1 ], [ 1, 2, 3 ], [ 1, 3, 6 ] ]
   */
  pascal(rows: number, columns: number = rows, kind: "symmetric" | "lower" | "upper" = "symmetric"): Matrix<T> {
    requireKind(kind, ["symmetric", "lower", "upper"]);
    this.readSize(rows, columns);
    if (kind === "upper")
      return columns === 0 ? zeroMatrix<T>(this.ring, rows, 0) : transposed(this.pascal(columns, rows, "lower"));
    if (kind === "lower") return this.#triangle(rows, columns, () => 1);
    const table = build(rows, columns, () => 1n);
    for (let i = 1; i < rows; i++) for (let j = 1; j < columns; j++) table[i][j] = table[i - 1][j] + table[i][j - 1];
    return this.read(table as Matrix<In>);
  }

  /**
   * Stirling numbers: entry (n, k) is of the unsigned first kind, the signed first kind, or the second kind.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).stirling(5)[4]); // => [ 0, 1, 7, 6, 1 ]
   */
  stirling(rows: number, columns: number = rows, kind: "unsigned" | "signed" | "second" = "second"): Matrix<T> {
    requireKind(kind, ["unsigned", "signed", "second"]);
    const weights = {
      unsigned: (n: number) => n - 1,
      signed: (n: number) => 1 - n,
      second: (_: number, k: number) => k,
    };
    return this.#triangle(...this.readSize(rows, columns), weights[kind]);
  }

  /**
   * Vandermonde's matrix, whose row i holds the powers 1, xᵢ, xᵢ², … of a point.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).vandermonde([2, 3], 4)); // => [ [ 1, 2, 4, 8 ], [ 1, 3, 9, 27 ] ]
   */
  vandermonde(points: readonly (T | In)[], columns: number = points?.length): Matrix<T> {
    const x = this.readVector(points, "points");
    return build(...this.readSize(x.length, columns), (i, j) => this.ring.pow(x[i], j));
  }

  /**
   * A Hankel matrix, which is constant along each antidiagonal. The first entry of `lastRow` is not used; without it,
   * the last row ends in zeros.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).hankel([1, 2], [2, 3, 4])); // => [ [ 1, 2, 3 ], [ 2, 3, 4 ] ]
   */
  hankel(firstColumn: readonly (T | In)[], lastRow?: readonly (T | In)[]): Matrix<T> {
    const column = this.readVector(firstColumn, "firstColumn");
    const row = lastRow === undefined ? column.map(() => this.ring.zero) : this.readVector(lastRow, "lastRow");
    const values = column.concat(row.slice(1));
    return build(column.length, row.length, (i, j) => values[i + j]);
  }

  /**
   * A Toeplitz matrix, which is constant along each diagonal. The first entry of `firstRow` is not used; without it,
   * the row is the column's conjugate.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).toeplitz([1, 2], [1, 3, 4])); // => [ [ 1, 3, 4 ], [ 2, 1, 3 ] ]
   */
  toeplitz(firstColumn: readonly (T | In)[], firstRow?: readonly (T | In)[]): Matrix<T> {
    const column = this.readVector(firstColumn, "firstColumn");
    const row =
      firstRow === undefined
        ? column.map((entry) => conjugated<T>(this.ring, entry))
        : this.readVector(firstRow, "firstRow");
    return build(column.length, row.length, (i, j) => (i >= j ? column[i - j] : row[j - i]));
  }

  /** The table with t(0, 0) = 1 and t(n, k) = weight(n, k)·t(n−1, k) + t(n−1, k−1). */
  #triangle(rows: number, columns: number, weight: (n: number, k: number) => number): Matrix<T> {
    const table = build(rows, columns, (i, j): bigint => (i + j === 0 ? 1n : 0n));
    for (let n = 1; n < rows; n++) {
      table[n] = table[n - 1].map((above, k, row) => BigInt(weight(n, k)) * above + (row[k - 1] ?? 0n));
    }
    return this.read(table as Matrix<In>);
  }
}
