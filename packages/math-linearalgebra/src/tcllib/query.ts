import { checkArity } from "../arity.ts";
import {
  checkChoice,
  checkTolerance,
  isList,
  isMatrix,
  isScalar,
  scanMatrix,
  scanOperand,
  scanVector,
  widthOf,
} from "../check.ts";
import { pack } from "../dense/pack.ts";
import { isGraded } from "../dense/scaling.ts";
import { findAsymmetry, type Mirror } from "../dense/symmetry.ts";
import { compute } from "../dense/workspace.ts";
import { mapVector } from "../entries.ts";
import { hypot, lengthOf } from "../floats.ts";
import { imaginaryOf, modulus, realOf } from "../scalars.ts";
import type { AnyMatrix, Operand, Scalar } from "../types.ts";

function shapeOf(caller: string, obj: Operand, name?: string): number[] {
  scanOperand(caller, obj, name);
  return !isList(obj) ? [1] : isMatrix(obj) ? [obj.length, obj[0].length] : [obj.length];
}

/**
 * The number of dimensions: 0 for a number, 1 for a vector, 2 for a matrix.
 * @example
 * import { dim } from "tcllib-ts/math-linearalgebra";
 * console.log(dim(5), dim([1, 2]), dim([[1, 2]])); // => 0 1 2
 */
export function dim(obj: Operand): 0 | 1 | 2 {
  checkArity("dim", arguments, 1);
  scanOperand("dim", obj);
  return !isList(obj) ? 0 : isMatrix(obj) ? 2 : 1;
}

/**
 * The size: `[rows, columns]` of a matrix, `[length]` of a vector, and `[1]` for a number.
 * @example
 * import { shape } from "tcllib-ts/math-linearalgebra";
 * console.log(shape([[1, 2, 3], [4, 5, 6]])); // => [ 2, 3 ]
 */
export function shape(obj: Operand): number[] {
  checkArity("shape", arguments, 1);
  return shapeOf("shape", obj);
}

/**
 * Whether two operands fit: with the same `"shape"`, the same number of `"rows"`, or inner sizes that agree for
 * `"matmul"`.
 * @example
 * import { conforming } from "tcllib-ts/math-linearalgebra";
 * console.log(conforming("matmul", [[1, 2, 3]], [1, 1, 1])); // => true
 * console.log(conforming("shape", [[1, 2, 3]], [1, 1, 1])); // => false
 */
export function conforming(type: "shape" | "rows" | "matmul", obj1: Operand, obj2: Operand): boolean {
  checkArity("conforming", arguments, 3);
  checkChoice("conforming", type, ["shape", "rows", "matmul"], "the type of check");
  const a = shapeOf("conforming", obj1, "the first operand");
  const b = shapeOf("conforming", obj2, "the second operand");
  if (type === "shape") return a[0] === b[0] && a[1] === b[1];
  return (type === "rows" ? a[0] : a.at(-1)) === b[0];
}

function isExactlySymmetric(A: AnyMatrix): boolean {
  for (let i = 1; i < A.length; i++) for (let j = 0; j < i; j++) if (A[i][j] !== A[j][i]) return false;
  return true;
}

function hasSymmetry(caller: string, matrix: AnyMatrix, eps: number, mirror: Mirror): boolean {
  checkTolerance(caller, eps);
  if (isList(matrix) && isScalar(matrix[0])) {
    const vector = matrix as unknown as Scalar[];
    scanVector(caller, vector);
    return vector.length === 1 && hasSymmetry(caller, [vector], eps, mirror);
  }
  const hasComplex = scanMatrix(caller, matrix);
  if (widthOf(matrix) !== matrix.length) return false;
  if (!hasComplex && isExactlySymmetric(matrix)) return true;
  const apart = (a: number, b: number) => (a === b ? 0 : a - b);
  const gap = (a: Scalar, b: Scalar) =>
    typeof a === "number" && typeof b === "number"
      ? apart(a, b)
      : hypot(apart(realOf(a), realOf(b)), apart(imaginaryOf(a), mirror * imaginaryOf(b)));
  const asymmetry = lengthOf(matrix.map((row, i) => lengthOf(mapVector(row, (x, j) => gap(x, matrix[j][i])))));
  if (asymmetry === 0) return true;
  const size = lengthOf(matrix.map((row) => lengthOf(mapVector(row, modulus))));
  if (!(asymmetry / size <= eps)) return false;
  if (!matrix.every((row) => row.every((x: Scalar) => Number.isFinite(realOf(x)) && Number.isFinite(imaginaryOf(x)))))
    return true;
  // The norm cannot see a fault among variables whose units are small, nor any if it overflows.
  return compute(caller, () => {
    const A = pack(matrix);
    return (size < Infinity && !isGraded(A)) || !findAsymmetry(A, A.rows * eps, mirror);
  });
}

/**
 * Whether a matrix is square and equal to its transpose: ‖A − Aᵀ‖ ≤ eps·‖A‖ in the Frobenius norm. Where the variables
 * differ widely in scale, each pair of entries must also agree beside the sizes of its own two variables.
 * @example
 * import { symmetric } from "tcllib-ts/math-linearalgebra";
 * console.log(symmetric([[1, 2], [2, 1]]), symmetric([[1e12, 0, 0], [0, 2, 1], [0, -1, 2]])); // => true false
 */
export function symmetric(matrix: AnyMatrix, eps = 1e-8): boolean {
  checkArity("symmetric", arguments, 2);
  return hasSymmetry("symmetric", matrix, eps, 1);
}

/**
 * Whether a matrix is square and equal to its conjugate transpose, judged as by {@link symmetric}.
 * @example
 * import { hermitian } from "tcllib-ts/math-linearalgebra";
 * console.log(hermitian([[1, { re: 0, im: 1 }], [{ re: 0, im: -1 }, 1]])); // => true
 */
export function hermitian(matrix: AnyMatrix, eps = 1e-8): boolean {
  checkArity("hermitian", arguments, 2);
  return hasSymmetry("hermitian", matrix, eps, -1);
}
