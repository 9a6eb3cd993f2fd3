import { checkMatrix, checkOperand, checkTolerance, isMatrix, orderOf } from "../check.ts";
import { tabulate } from "../tabulate.ts";
import { entrywise } from "../tcllib/entrywise.ts";
import type { Like, Matrix, SameKind, Vector } from "../types.ts";

/** The sum of the diagonal of a square matrix. */
export function trace(A: Matrix): number {
  orderOf("trace", A);
  checkMatrix("trace", A);
  return A.reduce((sum, row, i) => sum + row[i], 0);
}

/** The Kronecker product: the block matrix of the A[i][j]·B. */
export function kronecker(A: Matrix, B: Matrix): number[][] {
  const columns = checkMatrix("kronecker", A, "the first matrix");
  const [height, width] = [B?.length, checkMatrix("kronecker", B, "the second matrix")];
  return tabulate(
    "kronecker",
    A.length * height,
    columns * width,
    (i, j) => A[(i / height) | 0][(j / width) | 0] * B[i % height][j % width],
  );
}

/** The entrywise (Hadamard) product of two vectors or two matrices. */
export function mulEntrywise<T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T> {
  return entrywise("mulEntrywise", a, b, (x, y) => x.map((entry, j) => entry * y[j]));
}

/** The entrywise quotient of two vectors or two matrices. */
export function divEntrywise<T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T> {
  return entrywise("divEntrywise", a, b, (x, y) => x.map((entry, j) => entry / y[j]));
}

/** A copy in which entries no larger than `threshold` are zero, to tidy up what rounding left. */
export function chop<T extends number | Vector | Matrix>(value: T, threshold = 1e-10): Like<T> {
  checkOperand("chop", value);
  checkTolerance("chop", threshold, "the threshold");
  const tidy = (x: number) => (Math.abs(x) <= threshold ? 0 : x);
  return (
    typeof value === "number" ? tidy(value) : isMatrix(value) ? value.map((row) => row.map(tidy)) : value.map(tidy)
  ) as Like<T>;
}
