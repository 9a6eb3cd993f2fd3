import type { Arithmetic } from "../../rings/ring.ts";
import { conjugated, dot } from "../../rings/vectors.ts";
import { build, columnCount, type Matrix, mapEntries, type ReadonlyMatrix, transposed } from "../shape.ts";

export function multiply<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>, B: ReadonlyMatrix<T>): Matrix<T> {
  const columns = transposed(B);
  return A.map((row) => columns.map((column) => dot(ring, row, column)));
}

export function scaled<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>, factor: T): Matrix<T> {
  return mapEntries(A, (entry) => ring.mul(entry, factor));
}

export function divided<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>, divisor: T): Matrix<T> {
  return mapEntries(A, (entry) => ring.div(entry, divisor));
}

/** The conjugate transpose. */
export function adjoint<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>): Matrix<T> {
  return build(columnCount(A), A.length, (i, j) => conjugated(ring, A[j][i]));
}
