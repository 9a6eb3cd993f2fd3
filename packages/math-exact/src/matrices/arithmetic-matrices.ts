import { ShapeError } from "@tcllib-ts/math-core";
import { integerArgument } from "../arguments.ts";
import { powerBySquaring } from "../integers/arithmetic.ts";
import type { Arithmetic, Scalar } from "../rings/ring.ts";
import { dot, subtractMultiple } from "../rings/vectors.ts";
import { multiply } from "./algorithms/multiply.ts";
import { LayoutMatrices } from "./layout-matrices.ts";
import {
  build,
  columnCount,
  identityMatrix,
  isVector,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  requireIndex,
  requireProductSizes,
} from "./shape.ts";

/** Matrix arithmetic. None of it has to decide whether an entry is zero, so it also serves inexact numbers. */
export abstract class ArithmeticMatrices<T, In = Scalar> extends LayoutMatrices<T, In> {
  declare readonly ring: Arithmetic<T, In>;

  /** The inverse. */
  abstract inverse(A: ReadonlyMatrix<T | In>): Matrix<T>;

  /** A + B. */
  add(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.entrywise(A, B, "add", (a, b) => this.ring.add(a, b));
  }

  /** A − B. */
  sub(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.entrywise(A, B, "sub", (a, b) => this.ring.sub(a, b));
  }

  /** −A. */
  neg(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return mapEntries(this.read(A), (entry) => this.ring.neg(entry));
  }

  /** Each entry times a scalar. */
  scale(A: ReadonlyMatrix<T | In>, factor: T | In): Matrix<T> {
    const value = this.ring.from(factor);
    return mapEntries(this.read(A), (entry) => this.ring.mul(entry, value));
  }

  /** Each entry divided by a scalar. */
  divide(A: ReadonlyMatrix<T | In>, divisor: T | In): Matrix<T> {
    const value = this.ring.from(divisor);
    return mapEntries(this.read(A), (entry) => this.ring.div(entry, value));
  }

  /** The product A·B. A matrix times a vector is a vector. */
  mul(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T>;
  mul(A: ReadonlyMatrix<T | In>, v: readonly (T | In)[]): T[];
  mul(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In> | readonly (T | In)[]): Matrix<T> | T[] {
    const a = this.read(A);
    const b = this.readColumns(B, "B");
    requireProductSizes(a, b);
    const product = this.product(a, b);
    return isVector(B) ? product.map(([entry]) => entry) : product;
  }

  /** The entrywise (Hadamard) product. */
  mulEntrywise(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.entrywise(A, B, "mulEntrywise", (a, b) => this.ring.mul(a, b));
  }

  /** The entrywise quotient. */
  divEntrywise(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.entrywise(A, B, "divEntrywise", (a, b) => this.ring.div(a, b));
  }

  /** The Kronecker product: the block matrix of the A[i][j]·B. */
  kronecker(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    const [a, b] = [this.read(A), this.read(B, "B")];
    const [rows, columns] = [b.length, columnCount(b)];
    return build(a.length * rows, columnCount(a) * columns, (i, j) =>
      this.ring.mul(a[Math.floor(i / rows)][Math.floor(j / columns)], b[i % rows][j % columns]),
    );
  }

  /** An integer power of a square matrix; a negative one is a power of the inverse. */
  pow(A: ReadonlyMatrix<T | In>, exponent: number | bigint): Matrix<T> {
    const a = this.readSquare(A, "pow");
    const count = integerArgument(exponent, "the exponent");
    const [base, times] = count < 0n ? [this.inverse(a), -count] : [a, count];
    return powerBySquaring(base, times, identityMatrix(this.ring, a.length), (x, y) => this.product(x, y));
  }

  /** The sum of the diagonal of a square matrix. */
  trace(A: ReadonlyMatrix<T | In>): T {
    return this.readSquare(A, "trace").reduce((sum, row, i) => this.ring.add(sum, row[i]), this.ring.zero);
  }

  /** The transpose with each entry conjugated. It is the plain transpose unless the ring is complex. */
  conjugateTranspose(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return mapEntries(this.transpose(A), (entry) => this.conjugateEntry(entry));
  }

  /** The inner product of two vectors. Over a complex ring, u is conjugated. */
  dot(u: readonly (T | In)[], v: readonly (T | In)[]): T {
    const [x, y] = [this.readVector(u, "u"), this.readVector(v, "v")];
    if (x.length !== y.length) throw new ShapeError(`dot needs vectors of one length, not ${x.length} and ${y.length}`);
    return dot(
      this.ring,
      x.map((entry) => this.conjugateEntry(entry)),
      y,
    );
  }

  /** A copy with row i multiplied by a scalar. */
  scaleRow(A: ReadonlyMatrix<T | In>, i: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    a[requireIndex(i, a.length, "row")] = a[i].map((entry) => this.ring.mul(entry, factor));
    return a;
  }

  /** A copy with column j multiplied by a scalar. */
  scaleColumn(A: ReadonlyMatrix<T | In>, j: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    requireIndex(j, columnCount(a), "column");
    for (const row of a) row[j] = this.ring.mul(row[j], factor);
    return a;
  }

  /** A copy with `factor` times row `source` added to row `target`. */
  addRowMultiple(A: ReadonlyMatrix<T | In>, target: number, source: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    for (const index of [target, source]) requireIndex(index, a.length, "row");
    subtractMultiple(this.ring, a[target], this.ring.neg(factor), a[source]);
    return a;
  }

  /** A copy with `factor` times column `source` added to column `target`. */
  addColumnMultiple(A: ReadonlyMatrix<T | In>, target: number, source: number, factor: T | In): Matrix<T> {
    const a = this.read(A);
    for (const index of [target, source]) requireIndex(index, columnCount(a), "column");
    for (const row of a) row[target] = this.ring.add(row[target], this.ring.mul(factor, row[source]));
    return a;
  }

  /** P⁻¹·A·P, where P is the identity with the zeros of row r replaced by d. It keeps `charpoly` and `minpoly`. */
  similarity(A: ReadonlyMatrix<T | In>, r: number, d: T | In): Matrix<T> {
    const a = this.readSquare(A, "similarity");
    requireIndex(r, a.length, "row");
    const { ring } = this;
    const factor = ring.from(d);
    const result = mapEntries(a, (entry, i, j) => (j === r ? entry : ring.add(entry, ring.mul(a[i][r], factor))));
    for (const [i, row] of result.entries()) if (i !== r) subtractMultiple(ring, result[r], factor, row);
    return result;
  }

  /** The product of checked matrices. A ring that has a faster one overrides this. */
  protected product(A: Matrix<T>, B: Matrix<T>): Matrix<T> {
    return multiply(this.ring, A, B);
  }

  protected conjugateEntry(entry: T): T {
    return this.ring.conjugate ? this.ring.conjugate(entry) : entry;
  }
}
