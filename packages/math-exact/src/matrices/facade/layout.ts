import { ShapeError } from "@tcllib-ts/math-core";
import { describe } from "../../arguments.ts";
import type { Scalar } from "../../rings/ring.ts";
import {
  alignedRows,
  build,
  columnCount,
  diagonalMatrix,
  identityMatrix,
  isList,
  isVector,
  type Like,
  type Matrix,
  type MatrixOrVector,
  mapEntries,
  otherIndices,
  type ReadonlyMatrix,
  range,
  readMatrix,
  requireIndex,
  requireSameSize,
  selected,
  shapedLike,
  sizeOf,
  transposed,
} from "../shape.ts";
import { type Entries, Operations } from "./operations.ts";

/** Making, cutting, joining, comparing and printing matrices. */
export class LayoutOperations<T, In = Scalar> extends Operations<T, In, Entries<T, In>> {
  /** A new matrix or vector with each entry converted by `ring.from`. It is also the way to copy one. */
  from<Operand extends MatrixOrVector<T | In>>(A: Operand): Like<Operand, T> {
    return shapedLike(A, this.readRows(A));
  }

  /** The matrix whose entries a function gives. */
  generate(rows: number, columns: number, entry: (i: number, j: number) => T | In): Matrix<T> {
    return this.read(build(...this.readSize(rows, columns), entry));
  }

  /** The zero matrix. */
  zero(rows: number, columns: number = rows): Matrix<T> {
    return build(...this.readSize(rows, columns), () => this.ring.zero);
  }

  /** Ones on the main diagonal and zeros elsewhere. */
  identity(rows: number, columns: number = rows): Matrix<T> {
    return identityMatrix(this.ring, ...this.readSize(rows, columns));
  }

  /** The square matrix with these entries on its diagonal. */
  diagonal(entries: readonly (T | In)[]): Matrix<T> {
    return diagonalMatrix<T>(this.ring, this.readVector(entries, "entries"));
  }

  /** The matrix P for which row i of P·A is row `permutation[i]` of A. */
  permutationMatrix(permutation: readonly number[]): Matrix<T> {
    const rows = readIndices(permutation, permutation?.length, "row");
    if (new Set(rows).size < rows.length) throw new ShapeError("a permutation names each row once");
    return build(rows.length, rows.length, (i, j) => (rows[i] === j ? this.ring.one : this.ring.zero));
  }

  /** The numbers of rows and of columns. */
  shape(A: ReadonlyMatrix<T | In>): [rows: number, columns: number] {
    const a = this.read(A);
    return [a.length, columnCount(a)];
  }

  /** Row i, as a vector. */
  row(A: ReadonlyMatrix<T | In>, i: number): T[] {
    const a = this.read(A);
    return a[requireIndex(i, a.length, "row")];
  }

  /** Column j, as a vector. */
  column(A: ReadonlyMatrix<T | In>, j: number): T[] {
    const a = this.read(A);
    requireIndex(j, columnCount(a), "column");
    return a.map((row) => row[j]);
  }

  /** A copy with one entry replaced. */
  withEntry(A: ReadonlyMatrix<T | In>, i: number, j: number, value: T | In): Matrix<T> {
    const a = this.read(A);
    a[requireIndex(i, a.length, "row")][requireIndex(j, columnCount(a), "column")] = this.ring.from(value);
    return a;
  }

  /** Applies a function to each entry. A vector counts as row 0. */
  map<Operand extends MatrixOrVector<T | In>>(
    A: Operand,
    change: (entry: T, i: number, j: number) => T | In,
  ): Like<Operand, T> {
    return shapedLike(A, this.read(mapEntries(this.readRows(A), change), "result"));
  }

  /** Applies a function to the entries that stand at the same place in matrices of one size. */
  combine(operands: readonly ReadonlyMatrix<T | In>[], merge: (...entries: T[]) => T | In): Matrix<T> {
    const all = operands.map((A, k) => this.read(A, `operands[${k}]`));
    for (const a of all) requireSameSize(all[0], a, "combine");
    return this.map(all[0] ?? [], (_, i, j) => merge(...all.map((a) => a[i][j])));
  }

  /** The place of the first entry, row by row, that passes the test. */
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

  /** The place of the first entry that is greatest by `compare`. Reverse the comparison for the least. */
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

  /** Rows become columns. A vector becomes a matrix of one column. */
  transpose(A: ReadonlyMatrix<T | In> | readonly (T | In)[]): Matrix<T> {
    return isVector(A) ? this.readColumns(A, "A") : transposed(this.read(A as ReadonlyMatrix<T | In>));
  }

  /** The entries in the listed rows and columns, in the order listed. */
  submatrix(A: ReadonlyMatrix<T | In>, rows: readonly number[], columns: readonly number[]): Matrix<T> {
    const a = this.read(A);
    return selected(a, readIndices(rows, a.length, "row"), readIndices(columns, columnCount(a), "column"));
  }

  /** The block from the entry (top, left) up to, but without, row `bottom` and column `right`. */
  window(A: ReadonlyMatrix<T | In>, top: number, left: number, bottom: number, right: number): Matrix<T> {
    const a = this.read(A);
    const fits = (start: number, end: number, length: number) =>
      Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= length;
    if (!fits(top, bottom, a.length) || !fits(left, right, columnCount(a))) {
      throw new ShapeError(`a ${sizeOf(a)} matrix has no window from (${top}, ${left}) to (${bottom}, ${right})`);
    }
    return selected(a, range(bottom - top, top), range(right - left, left));
  }

  /** What is left when the listed rows and columns are deleted. */
  without(A: ReadonlyMatrix<T | In>, rows: readonly number[], columns?: readonly number[]): Matrix<T> {
    const a = this.read(A);
    const kept = (indices: readonly number[], length: number, kind: "row" | "column") =>
      otherIndices(length, readIndices(indices, length, kind));
    return selected(a, kept(rows, a.length, "row"), kept(columns ?? [], columnCount(a), "column"));
  }

  /** Sets matrices side by side. A vector counts as a column. */
  concatHorizontal(...parts: (ReadonlyMatrix<T | In> | readonly (T | In)[])[]): Matrix<T> {
    const all = parts.map((part, k) => this.readColumns(part, `parts[${k}]`)).filter((a) => a.length > 0);
    const misfit = all.find((a) => a.length !== all[0].length);
    if (misfit) throw new ShapeError(`cannot set a ${sizeOf(misfit)} matrix beside a ${sizeOf(all[0])} one`);
    return (all[0] ?? []).map((_, i) => all.flatMap((a) => a[i]));
  }

  /** Stacks matrices from top to bottom. A vector counts as a row. */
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

  /** Flattens a matrix whose entries are matrices. */
  fromBlocks(blocks: ReadonlyMatrix<ReadonlyMatrix<T | In>>): Matrix<T> {
    const grid = mapEntries(
      readMatrix(blocks, (block) => block, "blocks"),
      (block, i, j) => this.read(block, `blocks[${i}][${j}]`),
    );
    return this.concatVertical(...grid.map((row) => this.concatHorizontal(...row)));
  }

  /** Sets matrices along the diagonal, with zeros around them. */
  blockDiagonal(...blocks: ReadonlyMatrix<T | In>[]): Matrix<T> {
    const all = blocks.map((block, k) => this.read(block, `blocks[${k}]`));
    return this.fromBlocks(all.map((a, i) => all.map((b, j) => (i === j ? a : this.zero(a.length, columnCount(b))))));
  }

  /** A copy with rows i and j exchanged. */
  swapRows(A: ReadonlyMatrix<T | In>, i: number, j: number): Matrix<T> {
    const a = this.read(A);
    for (const index of [i, j]) requireIndex(index, a.length, "row");
    [a[i], a[j]] = [a[j], a[i]];
    return a;
  }

  /** A copy with columns i and j exchanged. */
  swapColumns(A: ReadonlyMatrix<T | In>, i: number, j: number): Matrix<T> {
    const a = this.read(A);
    for (const index of [i, j]) requireIndex(index, columnCount(a), "column");
    for (const row of a) [row[i], row[j]] = [row[j], row[i]];
    return a;
  }

  /** A copy with the rows in reverse order. */
  reverseRows(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.read(A).reverse();
  }

  /** A copy with the columns in reverse order. */
  reverseColumns(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.read(A).map((row) => row.reverse());
  }

  /** Whether the value is a list of equally long rows whose entries the ring can read. */
  isMatrix(value: unknown): boolean {
    try {
      this.read(value as ReadonlyMatrix<T>);
      return true;
    } catch {
      return false;
    }
  }

  /** Whether two matrices, or two vectors, agree in size and in all entries. */
  equals(A: MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): boolean {
    const [a, b] = [this.readRows(A), this.readRows(B, "B")];
    if (isVector(A) !== isVector(B) || sizeOf(a) !== sizeOf(b)) return false;
    return this.everyEntry(a, (entry, i, j) => this.ring.equals(entry, b[i][j]));
  }

  /** Whether there are no rows or no columns. */
  isEmpty(A: ReadonlyMatrix<T | In>): boolean {
    return columnCount(this.read(A)) === 0;
  }

  /** Whether there are as many rows as columns. */
  isSquare(A: ReadonlyMatrix<T | In>): boolean {
    const [rows, columns] = this.shape(A);
    return rows === columns;
  }

  /** Whether every entry is zero. */
  isZero(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, (entry) => this.ring.isZero(entry));
  }

  /** Whether the main diagonal holds ones and the rest zeros. The matrix need not be square. */
  isIdentity(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => (i === j ? this.ring.isOne(entry) : this.ring.isZero(entry)));
  }

  /** Whether all entries off the main diagonal are zero. */
  isDiagonal(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => i === j || this.ring.isZero(entry));
  }

  /** Whether all entries below the main diagonal are zero. */
  isUpperTriangular(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => i <= j || this.ring.isZero(entry));
  }

  /** Whether all entries above the main diagonal are zero. */
  isLowerTriangular(A: ReadonlyMatrix<T | In>): boolean {
    return this.everyEntry(this.read(A), (entry, i, j) => i >= j || this.ring.isZero(entry));
  }

  /** Whether the matrix equals its transpose. */
  isSymmetric(A: ReadonlyMatrix<T | In>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a) && this.equals(a, transposed(a));
  }

  /** The entries as text, which every matrix function reads back. */
  toStrings<Operand extends MatrixOrVector<T | In>>(A: Operand): Like<Operand, string> {
    return this.eachEntry(A, (entry) => this.ring.toString(entry));
  }

  /** A matrix as text: one line for each row, in brackets, with the columns aligned. A vector takes one line. */
  override toString(A?: MatrixOrVector<T | In>): string {
    return A === undefined ? `matrices(${this.ring.name})` : alignedRows(this.toStrings(this.readRows(A)));
  }
}

function readIndices(indices: readonly number[], length: number, kind: "row" | "column"): number[] {
  if (!isList(indices)) throw new ShapeError(`the ${kind}s must be an array of indices, not ${describe(indices)}`);
  return Array.from(indices, (index) => requireIndex(index, length, kind));
}
