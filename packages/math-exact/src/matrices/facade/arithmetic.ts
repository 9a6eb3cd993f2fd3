import { ShapeError } from "@tcllib-ts/math-core";
import { integerArgument } from "../../arguments.ts";
import type { Arithmetic, Scalar } from "../../rings/ring.ts";
import { conjugated, subtractMultiple } from "../../rings/vectors.ts";
import { adjoint } from "../algorithms/multiply.ts";
import {
  build,
  columnCount,
  isVector,
  type Like,
  type Matrix,
  type MatrixOrVector,
  mapEntries,
  type ReadonlyMatrix,
  requireIndex,
  shapedLike,
} from "../shape.ts";
import { Operations } from "./operations.ts";

/** How checked matrices are multiplied. */
export interface Products<T> {
  product(A: Matrix<T>, B: Matrix<T>): Matrix<T>;
  /** The exponent may be negative. */
  power(A: Matrix<T>, exponent: bigint): Matrix<T>;
}

/** Matrix arithmetic. None of it has to decide whether an entry is zero, so it also serves inexact numbers. */
export class ArithmeticOperations<T, In = Scalar> extends Operations<T, In> {
  readonly #products: Products<T>;

  /** @internal */
  constructor(ring: Arithmetic<T, In>, products: Products<T>) {
    super(ring);
    this.#products = products;
  }

  /**
   * The sum A + B of two matrices, or of two vectors.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).add([1, "1/2"], [2, "1/3"])); // => [ 3, 5/6 ]
   */
  add<Operand>(A: Operand & MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): Like<Operand, T> {
    return this.entrywise(A, B, "add", (a, b) => this.ring.add(a, b));
  }

  /**
   * The difference A − B of two matrices, or of two vectors.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).sub([[1, 2], [3, 4]], [[1, 1], [1, 1]])); // => [ [ 0, 1 ], [ 2, 3 ] ]
   */
  sub<Operand>(A: Operand & MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): Like<Operand, T> {
    return this.entrywise(A, B, "sub", (a, b) => this.ring.sub(a, b));
  }

  /**
   * The negative −A of a matrix or a vector.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).neg([1, "-1/2"])); // => [ -1, 1/2 ]
   */
  neg<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.neg(entry));
  }

  /**
   * Each entry times a scalar.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).scale([[1, 2], [3, 4]], "1/2")); // => [ [ 1/2, 1 ], [ 3/2, 2 ] ]
   */
  scale<Operand>(A: Operand & MatrixOrVector<T | In>, factor: T | In): Like<Operand, T> {
    const value = this.ring.from(factor);
    return this.eachEntry(A, (entry) => this.ring.mul(entry, value));
  }

  /**
   * Each entry divided by a scalar.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).divide([2, 3], 6)); // => [ 1/3, 1/2 ]
   */
  divide<Operand>(A: Operand & MatrixOrVector<T | In>, divisor: T | In): Like<Operand, T> {
    const value = this.ring.from(divisor);
    return this.eachEntry(A, (entry) => this.ring.div(entry, value));
  }

  /**
   * Matrix multiplication, A·B. A matrix times a vector, or a vector times a matrix, is a vector.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(QQ);
   * console.log(M.mul([[1, 2], [3, 4]], [[0, 1], [1, 0]])); // => [ [ 2, 1 ], [ 4, 3 ] ]
   * console.log(M.mul([1, 1], [[1, 2], [3, 4]])); // => [ 4, 6 ]
   */
  mul(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T>;
  mul(v: readonly (T | In)[], B: ReadonlyMatrix<T | In>): T[];
  mul(A: ReadonlyMatrix<T | In>, v: readonly (T | In)[]): T[];
  mul(A: MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): Matrix<T> | T[] {
    return this.multiplied(A, B, this.#products.product);
  }

  /**
   * The entrywise (Hadamard) product.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).mulEntrywise([[1, 2], [3, 4]], [[1, 2], [3, 4]])); // => [ [ 1, 4 ], [ 9, 16 ] ]
   */
  mulEntrywise<Operand>(A: Operand & MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): Like<Operand, T> {
    return this.entrywise(A, B, "mulEntrywise", (a, b) => this.ring.mul(a, b));
  }

  /**
   * The entrywise quotient.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).divEntrywise([1, 2], [3, 4])); // => [ 1/3, 1/2 ]
   */
  divEntrywise<Operand>(A: Operand & MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): Like<Operand, T> {
    return this.entrywise(A, B, "divEntrywise", (a, b) => this.ring.div(a, b));
  }

  /**
   * The Kronecker product: the block matrix of the A[i][j]·B. That of two vectors is a vector.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).kronecker([[1, 2]], [[1], [10]])); // => [ [ 1, 2 ], [ 10, 20 ] ]
   */
  kronecker<Operand>(A: Operand & MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): Like<Operand, T> {
    if (isVector(A) !== isVector(B))
      throw new ShapeError("kronecker needs two matrices or two vectors, not one of each");
    const [a, b] = [this.readRows(A), this.readRows(B, "B")];
    const [rows, columns] = [b.length, columnCount(b)];
    const entry = (i: number, j: number) =>
      this.ring.mul(a[Math.floor(i / rows)][Math.floor(j / columns)], b[i % rows][j % columns]);
    return shapedLike(A, build(a.length * rows, columnCount(a) * columns, entry));
  }

  /**
   * An integer power of a square matrix; a negative one is a power of the inverse.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).pow([[1, 1], [1, 0]], 10)); // => [ [ 89, 55 ], [ 55, 34 ] ]
   */
  pow(A: ReadonlyMatrix<T | In>, exponent: number | bigint): Matrix<T> {
    return this.#products.power(this.readSquare(A, "pow"), integerArgument(exponent, "the exponent"));
  }

  /**
   * The trace of a square matrix: the sum of its diagonal.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).trace([[1, 2], [3, 4]])); // => 5
   */
  trace(A: ReadonlyMatrix<T | In>): T {
    return this.readSquare(A, "trace").reduce((sum, row, i) => this.ring.add(sum, row[i]), this.ring.zero);
  }

  /**
   * The transpose with each entry conjugated. It is the plain transpose unless the ring is complex.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).conjugateTranspose([[1, "i"]])); // => [ [ 1 ], [ -i ] ]
   */
  conjugateTranspose(A: MatrixOrVector<T | In>): Matrix<T> {
    return adjoint<T>(this.ring, this.readRows(A));
  }

  /**
   * The complex conjugate of each entry.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).conjugate([1, "2 + i"])); // => [ 1, 2 - i ]
   */
  conjugate<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, T> {
    return this.eachEntry(A, (entry) => conjugated<T>(this.ring, entry));
  }

  /**
   * The sum A + factor·B.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).addScaled([1, 2], [10, 20], "1/2")); // => [ 6, 12 ]
   */
  addScaled<Operand>(A: Operand & MatrixOrVector<T | In>, B: MatrixOrVector<T | In>, factor: T | In): Like<Operand, T> {
    const value = this.ring.from(factor);
    return this.entrywise(A, B, "addScaled", (a, b) => this.ring.add(a, this.ring.mul(b, value)));
  }

  /**
   * The sum A + value·I, which adds to the main diagonal.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).addScalar([[1, 2], [3, 4]], 10)); // => [ [ 11, 2 ], [ 3, 14 ] ]
   */
  addScalar(A: ReadonlyMatrix<T | In>, value: T | In): Matrix<T> {
    const shift = this.ring.from(value);
    return mapEntries(this.read(A), (entry, i, j) => (i === j ? this.ring.add(entry, shift) : entry));
  }

  /**
   * A copy with row i multiplied by a scalar.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).scaleRow([[1, 2], [3, 4]], 1, "1/3")); // => [ [ 1, 2 ], [ 1, 4/3 ] ]
   */
  scaleRow(A: ReadonlyMatrix<T | In>, i: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    a[requireIndex(i, a.length, "row")] = a[i].map((entry) => this.ring.mul(entry, factor));
    return a;
  }

  /**
   * A copy with column j multiplied by a scalar.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).scaleColumn([[1, 2], [3, 4]], 1, "1/2")); // => [ [ 1, 1 ], [ 3, 2 ] ]
   */
  scaleColumn(A: ReadonlyMatrix<T | In>, j: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    requireIndex(j, columnCount(a), "column");
    for (const row of a) row[j] = this.ring.mul(row[j], factor);
    return a;
  }

  /**
   * A copy with `factor` times row `source` added to row `target`.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).addRowMultiple([[1, 2], [3, 4]], 1, 0, -3)); // => [ [ 1, 2 ], [ 0, -2 ] ]
   */
  addRowMultiple(A: ReadonlyMatrix<T | In>, target: number, source: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    for (const index of [target, source]) requireIndex(index, a.length, "row");
    subtractMultiple(this.ring, a[target], this.ring.neg(factor), a[source]);
    return a;
  }

  /**
   * A copy with `factor` times column `source` added to column `target`.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).addColumnMultiple([[1, 2], [3, 4]], 1, 0, -2)); // => [ [ 1, 0 ], [ 3, -2 ] ]
   */
  addColumnMultiple(A: ReadonlyMatrix<T | In>, target: number, source: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    for (const index of [target, source]) requireIndex(index, columnCount(a), "column");
    for (const row of a) row[target] = this.ring.add(row[target], this.ring.mul(factor, row[source]));
    return a;
  }

  /**
   * A matrix with the same eigenvalues: d times column r is added to each other column, and then d times each other row
   * is subtracted from row r. That is P⁻¹·A·P, where P is the identity with d for the zeros of row r.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).similarity([[1, 2], [3, 4]], 0, 1)); // => [ [ -2, -4 ], [ 3, 7 ] ]
   */
  similarity(A: ReadonlyMatrix<T | In>, r: number, d: T | In): Matrix<T> {
    const a = this.readSquare(A, "similarity");
    requireIndex(r, a.length, "row");
    const { ring } = this;
    const factor = ring.from(d);
    const result = mapEntries(a, (entry, i, j) => (j === r ? entry : ring.add(entry, ring.mul(a[i][r], factor))));
    for (const [i, row] of result.entries()) if (i !== r) subtractMultiple(ring, result[r], factor, row);
    return result;
  }
}
