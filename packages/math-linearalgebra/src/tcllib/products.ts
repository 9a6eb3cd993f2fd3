import { checkArity } from "../arity.ts";
import { checkScalar, isMatrix, mismatch, scanMatrix, scanVector, scanVectorPair, widthOf } from "../check.ts";
import { copyVector } from "../entries.ts";
import { conjugated, copyScalar, minus, plus, timesScalar, toComplex } from "../scalars.ts";
import { doublesOf, typedDot } from "../typed.ts";
import type { AnyMatrix, AnyVector, Complex, Matrix, RealMatrix, RealVector, Scalar, Vector } from "../types.ts";
import { type ChangeableMatrix, checkLength, ownRows, spanOf, storeBlock } from "./in-place.ts";
import { dot } from "./matmul.ts";

/** xᴴ·y, for vectors that have been checked. */
export function innerProduct(x: AnyVector, y: AnyVector, hasComplex: boolean): Scalar {
  if (hasComplex) {
    let sum: Complex = { re: 0, im: 0 };
    for (let i = 0; i < x.length; i++) sum = plus(sum, timesScalar(conjugated(toComplex(x[i])), y[i]));
    return sum;
  }
  if (Array.isArray(x) && Array.isArray(y)) return dot(x, y);
  return typedDot(doublesOf(x as RealVector, 0), doublesOf(y as RealVector, 1), x.length);
}

/**
 * The dot product (inner product) of two vectors: the sum of the products of corresponding entries.
 * Complex entries of the first are conjugated, so that a vector with itself gives the square of its length.
 * @example
 * import { dotproduct } from "tcllib-ts/math-linearalgebra";
 * console.log(dotproduct([1, 2, 3], [4, 5, 6])); // => 32
 * console.log(dotproduct([{ re: 3, im: 4 }], [{ re: 3, im: 4 }])); // => { re: 25, im: 0 }
 */
export function dotproduct(vect1: RealVector, vect2: RealVector): number;
/** The same with complex entries. */
export function dotproduct(vect1: AnyVector, vect2: AnyVector): Complex;
/** The form that callbacks and `ReturnType` see. */
export function dotproduct(vect1: Vector, vect2: Vector): number;
export function dotproduct(vect1: AnyVector, vect2: AnyVector): Scalar {
  checkArity("dotproduct", arguments, 2);
  return innerProduct(vect1, vect2, scanVectorPair("dotproduct", vect1, vect2));
}

/**
 * The cross product of two vectors of length 3. Nothing is conjugated.
 * @example
 * import { crossproduct } from "tcllib-ts/math-linearalgebra";
 * console.log(crossproduct([1, 0, 0], [0, 1, 0])); // => [ 0, 0, 1 ]
 */
export function crossproduct(vect1: RealVector, vect2: RealVector): number[];
/** The same with complex entries. */
export function crossproduct(vect1: AnyVector, vect2: AnyVector): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function crossproduct(vect1: Vector, vect2: Vector): number[];
export function crossproduct(vect1: AnyVector, vect2: AnyVector): Scalar[] {
  checkArity("crossproduct", arguments, 2);
  const hasComplex = scanVectorPair("crossproduct", vect1, vect2);
  if (vect1.length !== 3) throw mismatch("crossproduct", vect1, vect2, "both must have length 3");
  if (hasComplex) {
    const minor = (i: number, j: number) => minus(timesScalar(vect1[i], vect2[j]), timesScalar(vect1[j], vect2[i]));
    return [minor(1, 2), minor(2, 0), minor(0, 1)];
  }
  const a = vect1 as Vector;
  const b = vect2 as Vector;
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The transpose on behalf of `caller`. It shares no object with the matrix. */
export function transposeLists(caller: string, matrix: AnyMatrix | AnyVector): Scalar[][] {
  if (!isMatrix(matrix)) {
    scanVector(caller, matrix, "the matrix");
    return matrix.length === 0 ? [] : [copyVector(matrix)];
  }
  if (scanMatrix(caller, matrix)) return Array.from(matrix[0], (_, j) => matrix.map((row) => copyScalar(row[j])));
  const result = new Array<number[]>(matrix[0].length);
  for (let j = 0; j < result.length; j++) {
    const column = new Array<number>(matrix.length);
    for (let i = 0; i < matrix.length; i++) column[i] = matrix[i][j] as number;
    result[j] = column;
  }
  return result;
}

/**
 * The transpose, whose rows are the columns of the matrix. A vector counts as a column, so its transpose is a matrix
 * of one row. Complex entries are only moved; see {@link conjugateTranspose}.
 * @example
 * import { transpose } from "tcllib-ts/math-linearalgebra";
 * console.log(transpose([[1, 2, 3], [4, 5, 6]])); // => [ [ 1, 4 ], [ 2, 5 ], [ 3, 6 ] ]
 */
export function transpose(matrix: RealMatrix | RealVector): number[][];
/** The same with complex entries. */
export function transpose(matrix: readonly (readonly Complex[])[] | readonly Complex[]): Complex[][];
/** The same with real and complex entries, which stay as they are. */
export function transpose(matrix: AnyMatrix | AnyVector): Scalar[][];
/** The form that callbacks and `ReturnType` see. */
export function transpose(matrix: Matrix | Vector): number[][];
export function transpose(matrix: AnyMatrix | AnyVector): Scalar[][] {
  checkArity("transpose", arguments, 1);
  return transposeLists("transpose", matrix);
}

/**
 * A rank-one update in place: adds `alpha·x·yᵀ` to the matrix, and returns the matrix. Nothing is conjugated.
 * With a `scope` of `[imin, imax, jmin, jmax]`, x and y go with those rows and columns alone.
 * @example
 * import { dger } from "tcllib-ts/math-linearalgebra";
 * console.log(dger([[0, 0], [0, 0]], 10, [1, 2], [3, 4])); // => [ [ 30, 40 ], [ 60, 80 ] ]
 */
export function dger(matrix: number[][], alpha: number, x: RealVector, y: RealVector, scope?: RealVector): number[][];
/** The same with complex entries or typed arrays. */
export function dger<M extends ChangeableMatrix>(
  matrix: M,
  alpha: Scalar,
  x: AnyVector,
  y: AnyVector,
  scope?: RealVector,
): M;
/** The form that callbacks and `ReturnType` see. */
export function dger(matrix: number[][], alpha: number, x: Vector, y: Vector, scope?: Vector): number[][];
export function dger(
  matrix: ChangeableMatrix,
  alpha: Scalar,
  x: AnyVector,
  y: AnyVector,
  scope?: RealVector,
): ChangeableMatrix {
  checkArity("dger", arguments, 5);
  const isComplexMatrix = scanMatrix("dger", matrix);
  checkScalar("dger", alpha, "the scale factor");
  if (scope !== undefined) checkLength("dger", scope, 4, "the scope");
  const [imin, imax, jmin, jmax] = scope ?? [0, matrix.length - 1, 0, widthOf(matrix) - 1];
  const isComplexX = checkLength("dger", x, spanOf("dger", imin, imax, matrix.length, "row"), "x");
  const isComplexY = checkLength("dger", y, spanOf("dger", jmin, jmax, widthOf(matrix), "column"), "y");
  // Either vector may be a row of the matrix.
  const [left, right] = [copyVector(x) as number[], copyVector(y) as number[]];
  if (isComplexMatrix || isComplexX || isComplexY || typeof alpha !== "number") {
    const updated = (i: number, j: number) =>
      plus(toComplex(matrix[imin + i][jmin + j]), timesScalar(timesScalar(alpha, left[i]), right[j]));
    return storeBlock(
      "dger",
      matrix,
      imin,
      jmin,
      left.map((_, i) => right.map((_, j) => updated(i, j))),
    );
  }
  const rows = matrix as number[][];
  if (!rows.every((row) => Array.isArray(row) || (row as unknown) instanceof Float64Array)) {
    const block = left.map((a, i) => right.map((b, j) => rows[imin + i][jmin + j] + alpha * a * b));
    return storeBlock("dger", matrix, imin, jmin, block);
  }
  ownRows("dger", matrix);
  for (let i = 0; i < left.length; i++) {
    const row = rows[imin + i];
    for (let j = 0; j < right.length; j++) row[jmin + j] += alpha * left[i] * right[j];
  }
  return matrix;
}
