import { ShapeError } from "@tcllib-ts/math-core";
import { countArgument, counted } from "../../arguments.ts";
import type { Arithmetic, Ring, Scalar } from "../../rings/ring.ts";
import { algorithmsOf } from "../algorithms/defaults.ts";
import type { Algorithms } from "../algorithms/table.ts";
import {
  isVector,
  type Like,
  type Matrix,
  type MatrixOrVector,
  mapEntries,
  type ReadonlyMatrix,
  readMatrix,
  readVector,
  requireProductSizes,
  requireSameSize,
  requireSquare,
  shapedLike,
} from "../shape.ts";

/** What it takes to hold values in a matrix, without computing with them. */
export type Entries<T, In> = Pick<
  Arithmetic<T, In>,
  "name" | "zero" | "one" | "from" | "toString" | "isZero" | "isOne" | "equals"
>;

/**
 * The base of each group of operations in `matrices(ring)`: it reads and checks arguments. Indices count from 0.
 * No operation changes its arguments, and each may be taken off its object.
 */
export abstract class Operations<T, In = Scalar, R extends Entries<T, In> = Arithmetic<T, In>> {
  /** The ring of the entries. */
  readonly ring: R;

  /** @internal */
  constructor(ring: R) {
    this.ring = ring;
  }

  /** Checks and converts an argument. The result is new, so an algorithm may overwrite it. */
  protected read(A: ReadonlyMatrix<T | In>, label = "A"): Matrix<T> {
    return readMatrix(A, (entry) => this.ring.from(entry), label);
  }

  protected readSquare(A: ReadonlyMatrix<T | In>, operation: string): Matrix<T> {
    return requireSquare(this.read(A), operation);
  }

  protected readVector(v: readonly (T | In)[], label: string): T[] {
    return readVector(v, (entry) => this.ring.from(entry), label);
  }

  /** Reads a matrix, or a vector as a matrix of one column. */
  protected readColumns(B: ReadonlyMatrix<T | In> | readonly (T | In)[], label: string): Matrix<T> {
    if (!isVector(B)) return this.read(B as ReadonlyMatrix<T | In>, label);
    return this.readVector(B as (T | In)[], label).map((entry) => [entry]);
  }

  /** Runs `compute` on a right-hand side of `rows` rows, and answers a vector with a vector. */
  protected onColumns(
    B: ReadonlyMatrix<T | In> | readonly (T | In)[],
    rows: number,
    operation: string,
    compute: (B: Matrix<T>) => Matrix<T>,
  ): Matrix<T> | T[] {
    const b = this.readColumns(B, "B");
    if (b.length !== rows) {
      const found = isVector(B) ? counted(b.length, "entry", "entries") : counted(b.length, "row");
      throw new ShapeError(`${operation}: B has ${found}, but A calls for ${rows}`);
    }
    const result = compute(b);
    return isVector(B) ? result.map(([entry]) => entry) : result;
  }

  /** Runs `product` on two matrices, of which one may be given as a vector. */
  protected multiplied(
    A: MatrixOrVector<T | In>,
    B: MatrixOrVector<T | In>,
    product: (A: Matrix<T>, B: Matrix<T>) => Matrix<T>,
  ): Matrix<T> | T[] {
    if (isVector(A) && isVector(B))
      throw new ShapeError("mul needs a matrix on one side; for two vectors, use dot or outer");
    const [a, b] = [this.readRows(A), this.readColumns(B, "B")];
    requireProductSizes(a, b);
    return isVector(B) ? product(a, b).map(([entry]) => entry) : shapedLike(A, product(a, b));
  }

  protected readSize(rows: number, columns: number): [number, number] {
    return [countArgument(rows, "the number of rows"), countArgument(columns, "the number of columns")];
  }

  /** Reads a matrix, or a vector as a matrix of one row. */
  protected readRows(A: MatrixOrVector<T | In>, label = "A"): Matrix<T> {
    return isVector(A) ? [this.readVector(A as (T | In)[], label)] : this.read(A as ReadonlyMatrix<T | In>, label);
  }

  protected readPair(u: readonly (T | In)[], v: readonly (T | In)[], operation: string): [T[], T[]] {
    const [x, y] = [this.readVector(u, "u"), this.readVector(v, "v")];
    if (x.length === y.length) return [x, y];
    throw new ShapeError(`${operation} needs vectors of one length, not ${x.length} and ${y.length}`);
  }

  protected everyEntry(A: MatrixOrVector<T | In>, test: (entry: T, i: number, j: number) => boolean): boolean {
    return this.readRows(A).every((row, i) => row.every((entry, j) => test(entry, i, j)));
  }

  protected eachEntry<Operand, U>(
    A: NoInfer<Operand> & MatrixOrVector<T | In>,
    change: (entry: T) => U,
  ): Like<Operand, U> {
    return shapedLike(
      A,
      mapEntries(this.readRows(A), (entry) => change(entry)),
    );
  }

  protected entrywise<Operand>(
    A: Operand & MatrixOrVector<T | In>,
    B: MatrixOrVector<T | In>,
    operation: string,
    merge: (a: T, b: T) => T,
  ): Like<Operand, T> {
    if (isVector(A) && isVector(B)) {
      const [u, v] = this.readPair(A as (T | In)[], B as (T | In)[], operation);
      return u.map((entry, i) => merge(entry, v[i])) as Like<Operand, T>;
    }
    const [a, b] = [this.readRows(A), this.readRows(B, "B")];
    if (isVector(A) || isVector(B))
      throw new ShapeError(`${operation} needs two matrices or two vectors, not one of each`);
    requireSameSize(a, b, operation);
    return shapedLike(
      A,
      mapEntries(a, (entry, i, j) => merge(entry, b[i][j])),
    );
  }
}

/** The base of the groups that call an exact ring's table of algorithms. */
export abstract class ExactOperations<T, R extends Ring<T> = Ring<T>> extends Operations<T, Scalar, R> {
  /** @internal */
  protected readonly algorithms: Algorithms<T> = algorithmsOf<T>(this.ring);
}
