import { ConversionError, ShapeError, SizeLimitError, UndecidedError } from "@tcllib-ts/math-core";
import { counted, describe } from "../arguments.ts";

/** A list of rows. One without rows, `[]`, has no columns either. */
export type Matrix<T> = T[][];

/** A list of rows that is only read. */
export type ReadonlyMatrix<T> = readonly (readonly T[])[];

const MOST_ENTRIES = 2 ** 26;

export function columnCount(A: ReadonlyMatrix<unknown>): number {
  return A.length === 0 ? 0 : A[0].length;
}

export function sizeOf(A: ReadonlyMatrix<unknown>): string {
  return `${A.length}×${columnCount(A)}`;
}

export function range(length: number, start = 0): number[] {
  return Array.from({ length }, (_, i) => start + i);
}

export function build<T>(rows: number, columns: number, entry: (i: number, j: number) => T): Matrix<T> {
  if (rows * Math.max(columns, 1) > MOST_ENTRIES) {
    throw new SizeLimitError(`a ${rows}×${columns} matrix is past the limit of 2^26 entries`);
  }
  const A: Matrix<T> = [];
  for (let i = 0; i < rows; i++) {
    const row: T[] = [];
    for (let j = 0; j < columns; j++) row.push(entry(i, j));
    A.push(row);
  }
  return A;
}

export function mapEntries<T, U>(A: ReadonlyMatrix<T>, change: (entry: T, i: number, j: number) => U): Matrix<U> {
  return A.map((row, i) => row.map((entry, j) => change(entry, i, j)));
}

export function transposed<T>(A: ReadonlyMatrix<T>): Matrix<T> {
  return build(columnCount(A), A.length, (i, j) => A[j][i]);
}

export function selected<T>(A: ReadonlyMatrix<T>, rows: readonly number[], columns: readonly number[]): Matrix<T> {
  return rows.map((i) => columns.map((j) => A[i][j]));
}

/** The indices below `length` that are not in the list. */
export function otherIndices(length: number, indices: readonly number[]): number[] {
  const taken = new Set(indices);
  return range(length).filter((i) => !taken.has(i));
}

export function sideBySide<T>(A: ReadonlyMatrix<T>, B: ReadonlyMatrix<T>): Matrix<T> {
  return A.map((row, i) => row.concat(B[i]));
}

export function identityMatrix<T>({ zero, one }: { zero: T; one: T }, rows: number, columns = rows): Matrix<T> {
  return build(rows, columns, (i, j) => (i === j ? one : zero));
}

/** One line for each row, in brackets, with the columns aligned on the right. */
export function alignedRows(cells: ReadonlyMatrix<string>): string {
  const widths = transposed(cells).map((column) => column.reduce((width, cell) => Math.max(width, cell.length), 0));
  return cells.map((row) => `[${row.map((cell, j) => cell.padStart(widths[j])).join("  ")}]`).join("\n") || "[]";
}

/** Arrays and typed arrays. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Whether an operand that may be either is a flat list, not a list of rows. */
export function isVector(value: unknown): boolean {
  return isList(value) && value.length > 0 && !isList(value[0]);
}

/** Checks the shape and converts the entries, into a new matrix. `label` names the argument in errors. */
export function readMatrix<In, T>(A: ReadonlyMatrix<In>, convert: (entry: In) => T, label: string): Matrix<T> {
  if (!Array.isArray(A)) throw new ShapeError(`${label} must be an array of rows, not ${describe(A)}`);
  return Array.from(A, (row, i) => {
    const entries = readVector(row, convert, `${label}[${i}]`);
    if (entries.length === A[0].length) return entries;
    throw new ShapeError(
      `${label}[${i}] has ${counted(entries.length, "entry", "entries")}, but ${label}[0] has ${A[0].length}`,
    );
  });
}

export function readVector<In, T>(v: readonly In[], convert: (entry: In) => T, label: string): T[] {
  if (!isList(v)) throw new ShapeError(`${label} must be an array of entries, not ${describe(v)}`);
  const entries: T[] = [];
  try {
    for (let j = 0; j < v.length; j++) entries.push(convert(v[j]));
  } catch (error) {
    const Kind = [ConversionError, SizeLimitError, UndecidedError].find((Kind) => error instanceof Kind);
    if (!Kind) throw error;
    const { message, cause } = error as Error;
    throw new Kind(`${label}[${entries.length}]: ${message}`, { cause });
  }
  return entries;
}

export function requireSquare<M extends ReadonlyMatrix<unknown>>(A: M, operation: string): M {
  if (A.length === columnCount(A)) return A;
  throw new ShapeError(`${operation} needs a square matrix, not a ${sizeOf(A)} one`);
}

export function requireSameSize(A: ReadonlyMatrix<unknown>, B: ReadonlyMatrix<unknown>, operation: string): void {
  if (sizeOf(A) === sizeOf(B)) return;
  throw new ShapeError(`${operation} needs matrices of one size, not ${sizeOf(A)} and ${sizeOf(B)}`);
}

export function requireIndex(index: number, length: number, kind: "row" | "column"): number {
  if (Number.isInteger(index) && index >= 0 && index < length) return index;
  throw new ShapeError(
    `there is no ${kind} ${describe(index)}: the matrix has ${counted(length, kind)}, counted from 0`,
  );
}

export function requireProductSizes(A: ReadonlyMatrix<unknown>, B: ReadonlyMatrix<unknown>): void {
  if (A.length === 0 || columnCount(A) === B.length) return;
  throw new ShapeError(`cannot multiply a ${sizeOf(A)} matrix by a ${sizeOf(B)} one`);
}

/** A list of rows, or a flat list. */
export type MatrixOrVector<T> = ReadonlyMatrix<T> | readonly T[];

// Methods take `Operand & MatrixOrVector<T>`: with T in a constraint, they could not be called on a union of two rings' matrices.
/** A matrix of U if the operand is a matrix or has the type `any`, and a vector of U if it is a vector. */
export type Like<Operand, U> =
  Operand extends ReadonlyMatrix<unknown> ? Matrix<U> : 0 extends 1 & Operand ? Matrix<U> : U[];

/** Checks a matrix or a vector, and converts its entries. */
export function readOperand<In, T, Operand>(
  A: NoInfer<Operand> & MatrixOrVector<In>,
  convert: (entry: In) => T,
  label = "A",
): Like<Operand, T> {
  const result = isVector(A) ? readVector(A as In[], convert, label) : readMatrix(A as Matrix<In>, convert, label);
  return result as Like<Operand, T>;
}

/** The way back, for a result in which a vector stands as one row. */
export function shapedLike<Operand, U>(operand: NoInfer<Operand>, rows: Matrix<U>): Like<Operand, U> {
  return (isVector(operand) ? rows[0] : rows) as Like<Operand, U>;
}

export function copied<T>(A: ReadonlyMatrix<T>): Matrix<T> {
  return A.map((row) => row.slice());
}

export function zeroMatrix<T>({ zero }: { zero: T }, rows: number, columns = rows): Matrix<T> {
  return build(rows, columns, () => zero);
}

export function diagonalMatrix<T>({ zero }: { zero: T }, entries: readonly T[]): Matrix<T> {
  return build(entries.length, entries.length, (i, j) => (i === j ? entries[i] : zero));
}

/** What is left when row i and column j are deleted. */
export function struckOut<T>(A: ReadonlyMatrix<T>, i: number, j: number): Matrix<T> {
  return A.filter((_, k) => k !== i).map((row) => row.toSpliced(j, 1));
}

/** The matrix with these columns. Without any, it still has its rows. */
export function asColumns<T>(vectors: ReadonlyMatrix<T>, length: number): Matrix<T> {
  return build(length, vectors.length, (i, k) => vectors[k][i]);
}

export function readIndices(indices: readonly number[], length: number, kind: "row" | "column"): number[] {
  if (!isList(indices)) throw new ShapeError(`the ${kind}s must be an array of indices, not ${describe(indices)}`);
  return Array.from(indices, (index) => requireIndex(index, length, kind));
}
