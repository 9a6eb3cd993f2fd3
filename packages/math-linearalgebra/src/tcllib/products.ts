import {
  checkMatrix,
  checkNumber,
  checkOperand,
  checkResultSize,
  checkVector,
  checkVectorPair,
  columnsOf,
  isMatrix,
  mismatch,
} from "../check.ts";
import { allocate, zeros } from "../dense/block.ts";
import { packInto } from "../dense/pack.ts";
import { addProduct } from "../dense/product.ts";
import { smallProduct } from "../dense/small.ts";
import { computeMatrices, toMatrix } from "../dense/unpack.ts";
import type { Matrix, Vector } from "../types.ts";
import { checkLength, ownRows, spanOf } from "./in-place.ts";

/** Up to this many multiplications, plain loops beat the kernel. */
const SMALL_PRODUCT = 512;
const INNER_SIZES = "the first must have as many columns as the second has rows";

export function dot(x: Vector, y: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** The sum of the products of corresponding entries. */
export function dotproduct(vect1: Vector, vect2: Vector): number {
  checkVectorPair("dotproduct", vect1, vect2);
  return dot(vect1, vect2);
}

/** The cross product of two vectors of length 3. */
export function crossproduct(vect1: Vector, vect2: Vector): number[] {
  checkVectorPair("crossproduct", vect1, vect2);
  if (vect1.length !== 3) throw mismatch("crossproduct", vect1, vect2, "both must have length 3");
  const [a, b] = [vect1, vect2];
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The transpose. A vector counts as a column, so its transpose is a matrix of one row. */
export function transpose(matrix: Matrix | Vector): number[][] {
  if (!isMatrix(matrix)) {
    checkVector("transpose", matrix, "the matrix");
    return matrix.length === 0 ? [] : [[...matrix]];
  }
  const columns = checkMatrix("transpose", matrix);
  const result = new Array<number[]>(columns);
  for (let j = 0; j < columns; j++) {
    const column = new Array<number>(matrix.length);
    for (let i = 0; i < matrix.length; i++) column[i] = matrix[i][j];
    result[j] = column;
  }
  return result;
}

function matrixTimesMatrix(A: Matrix, B: Matrix): number[][] {
  const isSmall = A.length * B.length * B[0].length <= SMALL_PRODUCT;
  const check = isSmall ? checkMatrix : columnsOf;
  const inner = check("matmul", A, "the first matrix");
  const columns = check("matmul", B, "the second matrix");
  if (inner !== B.length) throw mismatch("matmul", A, B, INNER_SIZES);
  if (isSmall) return smallProduct(A, B, columns);
  checkResultSize("matmul", A.length, columns);
  return computeMatrices("matmul", [[A.length, columns]], () => {
    // Transposed views have contiguous rows, like the lists.
    const [left, right] = [allocate(inner, A.length).T, allocate(columns, inner).T];
    const C = zeros(columns, A.length).T;
    addProduct(C, 1, packInto(left, A, "the first matrix"), packInto(right, B, "the second matrix"));
    return toMatrix(C);
  });
}

function outerProduct(x: Vector, y: Vector): number[][] {
  checkResultSize("matmul", x.length, y.length);
  return x.map((factor) => y.map((entry) => factor * entry));
}

function vectorTimesMatrix(x: Vector, A: Matrix): number[] | number[][] {
  if (x.length !== A.length) {
    if (A.length === 1 || x.length === 0) return outerProduct(x, A[0]);
    throw mismatch("matmul", x, A, "the vector must have an entry for each row");
  }
  const result = A[0].map((entry) => x[0] * entry);
  for (let i = 1; i < A.length; i++) {
    const row = A[i];
    for (let j = 0; j < row.length; j++) result[j] += x[i] * row[j];
  }
  return result;
}

/** The product of two matrices. */
export function matmul(mv1: Matrix, mv2: Matrix): number[][];
/** A matrix times a column vector. */
export function matmul(mv1: Matrix, mv2: Vector): number[];
/**
 * A row vector times a matrix. As in tcllib, a longer vector times a matrix of one row is their outer product,
 * which the type cannot show; write `matmul(x, y)` for that.
 */
export function matmul(mv1: Vector, mv2: Matrix): number[];
/** The outer product of two vectors, as in tcllib. For the inner product see {@link dotproduct}. */
export function matmul(mv1: Vector, mv2: Vector): number[][];
export function matmul(mv1: Matrix | Vector, mv2: Matrix | Vector): number[][] | number[] {
  if (isMatrix(mv1) && isMatrix(mv2)) return matrixTimesMatrix(mv1, mv2);
  checkOperand("matmul", mv1, "the first operand");
  checkOperand("matmul", mv2, "the second operand");
  if (typeof mv1 === "number" || typeof mv2 === "number") {
    throw mismatch("matmul", mv1, mv2, "both must be vectors or matrices (scale multiplies by a number)");
  }
  if (!isMatrix(mv1)) return isMatrix(mv2) ? vectorTimesMatrix(mv1, mv2) : outerProduct(mv1, mv2);
  if (mv1[0].length !== mv2.length) throw mismatch("matmul", mv1, mv2, "the vector must have an entry for each column");
  return mv1.map((row) => dot(row, mv2 as Vector));
}

/**
 * Adds `alpha·x·yᵀ` to the matrix in place, and returns the matrix. With a `scope` of `[imin, imax, jmin, jmax]`,
 * x and y go with those rows and columns alone.
 */
export function dger(matrix: number[][], alpha: number, x: Vector, y: Vector, scope?: Vector): number[][] {
  const columns = checkMatrix("dger", matrix);
  checkNumber("dger", alpha, "the scale factor");
  if (scope !== undefined) checkLength("dger", scope, 4, "the scope");
  const [imin, imax, jmin, jmax] = scope ?? [0, matrix.length - 1, 0, columns - 1];
  checkLength("dger", x, spanOf("dger", imin, imax, matrix.length, "row"), "x");
  checkLength("dger", y, spanOf("dger", jmin, jmax, columns, "column"), "y");
  ownRows("dger", matrix);
  // Either vector may be a row of the matrix.
  const [left, right] = [[...x], [...y]];
  for (let i = 0; i < left.length; i++) {
    const row = matrix[imin + i];
    for (let j = 0; j < right.length; j++) row[jmin + j] += alpha * left[i] * right[j];
  }
  return matrix;
}
