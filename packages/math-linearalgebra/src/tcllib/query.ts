import { checkChoice, checkMatrix, checkOperand, checkTolerance, checkVector, isMatrix } from "../check.ts";
import { lengthOf } from "../floats.ts";
import type { Matrix, Vector } from "../types.ts";

function shapeOf(caller: string, obj: number | Vector | Matrix, name?: string): number[] {
  checkOperand(caller, obj, name);
  return typeof obj === "number" ? [1] : isMatrix(obj) ? [obj.length, obj[0].length] : [obj.length];
}

/** 0 for a number, 1 for a vector, 2 for a matrix. */
export function dim(obj: number | Vector | Matrix): 0 | 1 | 2 {
  checkOperand("dim", obj);
  return typeof obj === "number" ? 0 : isMatrix(obj) ? 2 : 1;
}

/** `[rows, columns]` of a matrix, `[length]` of a vector, and `[1]` for a number. */
export function shape(obj: number | Vector | Matrix): number[] {
  return shapeOf("shape", obj);
}

/** Whether the two have the same `"shape"`, the same number of `"rows"`, or inner sizes that agree for `"matmul"`. */
export function conforming(
  type: "shape" | "rows" | "matmul",
  obj1: number | Vector | Matrix,
  obj2: number | Vector | Matrix,
): boolean {
  checkChoice("conforming", type, ["shape", "rows", "matmul"], "the type of check");
  const a = shapeOf("conforming", obj1, "the first operand");
  const b = shapeOf("conforming", obj2, "the second operand");
  if (type === "shape") return a[0] === b[0] && a[1] === b[1];
  return (type === "rows" ? a[0] : a.at(-1)) === b[0];
}

/** Whether the matrix is square and ‖A − Aᵀ‖ ≤ eps·‖A‖ in the Frobenius norm. */
export function symmetric(matrix: Matrix, eps = 1e-8): boolean {
  checkTolerance("symmetric", eps);
  if (Array.isArray(matrix) && typeof matrix[0] === "number") {
    checkVector("symmetric", matrix);
    return matrix.length === 1;
  }
  if (checkMatrix("symmetric", matrix) !== matrix.length) return false;
  const differences = matrix.map((row, i) => lengthOf(row.map((x, j) => (x === matrix[j][i] ? 0 : x - matrix[j][i]))));
  const asymmetry = lengthOf(differences);
  return asymmetry === 0 || asymmetry / lengthOf(matrix.map(lengthOf)) <= eps;
}
