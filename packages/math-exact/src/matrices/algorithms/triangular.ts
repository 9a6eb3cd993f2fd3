import type { Arithmetic } from "../../rings/ring.ts";
import { subtractMultiple } from "../../rings/vectors.ts";
import { type Matrix, type ReadonlyMatrix, range } from "../shape.ts";

/** Solves A·X = B by substitution, reading one triangle of the square A, and its diagonal unless that is all ones. */
export function solveTriangular<T>(
  ring: Arithmetic<T, never>,
  A: ReadonlyMatrix<T>,
  B: ReadonlyMatrix<T>,
  triangle: "lower" | "upper",
  unitDiagonal: boolean,
): Matrix<T> {
  const order = triangle === "lower" ? range(A.length) : range(A.length).reverse();
  const X = B.map((row) => [...row]);
  for (const [step, i] of order.entries()) {
    for (const j of order.slice(0, step)) subtractMultiple(ring, X[i], A[i][j], X[j]);
    if (!unitDiagonal) X[i] = X[i].map((entry) => ring.div(entry, A[i][i]));
  }
  return X;
}
