import type { Arithmetic } from "../../rings/ring.ts";
import { dot } from "../../rings/vectors.ts";
import { type Matrix, type ReadonlyMatrix, transposed } from "../shape.ts";

export function multiply<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>, B: ReadonlyMatrix<T>): Matrix<T> {
  const columns = transposed(B);
  return A.map((row) => columns.map((column) => dot(ring, row, column)));
}
