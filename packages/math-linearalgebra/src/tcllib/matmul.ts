import { withFurther } from "../arity.ts";
import { checkResultSize, columnsOf, isList, isMatrix, mismatch, scanMatrix, scanOperand } from "../check.ts";
import { allocate } from "../dense/block.ts";
import { allocateLike, isComplex } from "../dense/complex/block.ts";
import { product, setProduct } from "../dense/complex/product.ts";
import { toMatrix, toVector } from "../dense/complex/unpack.ts";
import { packInto, packOperand } from "../dense/pack.ts";
import { smallProduct } from "../dense/small.ts";
import { computeMatrices } from "../dense/unpack.ts";
import { compute } from "../dense/workspace.ts";
import { asList, mapVector } from "../entries.ts";
import { COMPLEX_SIZE } from "../tabulate.ts";
import { doublesOf, typedAccumulate, typedDot } from "../typed.ts";
import type { AnyMatrix, AnyVector, Complex, JointEntry, RealMatrix, RealVector, Scalar, Vector } from "../types.ts";
import { multipleOf } from "./scale.ts";

/** Up to this many multiplications, plain loops beat the kernel. */
const SMALL_PRODUCT = 512;

export function dot(x: Vector, y: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** Transposed views have contiguous rows, like the lists. */
function packByRows(A: AnyMatrix, name: string) {
  return packInto(allocate(A[0].length, A.length).T, A, name);
}

function matrixTimesMatrix(A: AnyMatrix, B: AnyMatrix): Scalar[][] {
  const columns = B[0].length;
  const isSmall = A.length * B.length * columns <= SMALL_PRODUCT;
  const isSmallAndReal =
    isSmall && !scanMatrix("matmul", A, "the first matrix") && !scanMatrix("matmul", B, "the second matrix");
  if (!isSmallAndReal) {
    columnsOf("matmul", A, "the first matrix");
    columnsOf("matmul", B, "the second matrix");
  }
  if (A[0].length !== B.length)
    throw mismatch("matmul", A, B, "the first must have as many columns as the second has rows");
  if (isSmallAndReal) return smallProduct(A as RealMatrix, B as RealMatrix, columns);
  checkResultSize("matmul", A.length, columns);
  return computeMatrices("matmul", [[A.length, columns]], () => {
    const [left, right] = [packByRows(A, "the first matrix"), packByRows(B, "the second matrix")];
    return toMatrix(setProduct(allocateLike(isComplex(left) ? left : right, columns, A.length).T, left, right));
  });
}

function outerProduct(x: AnyVector, y: AnyVector, hasComplex: boolean): Scalar[][] {
  checkResultSize("matmul", x.length, y.length, hasComplex ? COMPLEX_SIZE : 1);
  return mapVector(x, (factor) => multipleOf(factor, y, hasComplex));
}

function complexImage(A: AnyMatrix, x: AnyVector, isTransposed: boolean): Scalar[] {
  return compute("matmul", () => {
    const packed = packByRows(A, "the matrix");
    return toVector(product(isTransposed ? packed.T : packed, packOperand(x)));
  });
}

function rowTimesMatrix(x: Vector, A: RealMatrix): number[] {
  const result = multipleOf(x[0], A[0], false) as number[];
  for (let i = 1; i < A.length; i++) {
    const row = A[i];
    if (Array.isArray(row)) for (let j = 0; j < row.length; j++) result[j] += x[i] * row[j];
    else typedAccumulate(result, x[i], doublesOf(row, 0));
  }
  return result;
}

function matrixTimesColumn(A: RealMatrix, x: RealVector): number[] {
  let list: Vector | undefined;
  let doubles: Float64Array | undefined;
  return A.map((row) => {
    if (Array.isArray(row)) {
      list ??= asList(x);
      return dot(row, list);
    }
    doubles ??= doublesOf(x, 1);
    return typedDot(doublesOf(row, 0), doubles, x.length);
  });
}

function multiplyPair(a: AnyMatrix | AnyVector, b: AnyMatrix | AnyVector): AnyMatrix | AnyVector {
  if (isMatrix(a) && isMatrix(b)) return matrixTimesMatrix(a, b);
  const first = scanOperand("matmul", a, "the first operand");
  const hasComplex = scanOperand("matmul", b, "the second operand") || first;
  if (!isList(a) || !isList(b))
    throw mismatch("matmul", a, b, "both must be vectors or matrices (scale multiplies by a number)");
  if (isMatrix(a)) {
    if (a[0].length !== b.length) throw mismatch("matmul", a, b, "the vector must have an entry for each column");
    return hasComplex ? complexImage(a, b as AnyVector, false) : matrixTimesColumn(a as RealMatrix, b as RealVector);
  }
  if (!isMatrix(b)) return outerProduct(a, b, hasComplex);
  if (a.length === b.length) return hasComplex ? complexImage(b, a, true) : rowTimesMatrix(asList(a), b as RealMatrix);
  if (b.length === 1 || a.length === 0) return outerProduct(a, b[0], hasComplex);
  throw mismatch("matmul", a, b, "the vector must have an entry for each row");
}

/**
 * The product of two matrices (matrix multiplication).
 * @example
 * import { matmul } from "tcllib-ts/math-linearalgebra";
 * const A = [[1, 2], [3, 4]];
 * console.log(matmul(A, A)); // => [ [ 7, 10 ], [ 15, 22 ] ]
 * console.log(matmul(A, [1, 1])); // => [ 3, 7 ]
 * console.log(matmul(A, A, A)); // => [ [ 37, 54 ], [ 81, 118 ] ]
 */
export function matmul(mv1: RealMatrix, mv2: RealMatrix): number[][];
/** The same with complex entries. */
export function matmul(mv1: AnyMatrix, mv2: AnyMatrix): Complex[][];
/** A matrix times a column vector. */
export function matmul(mv1: RealMatrix, mv2: RealVector): number[];
/** The same with complex entries. */
export function matmul(mv1: AnyMatrix, mv2: AnyVector): Complex[];
/**
 * A row vector times a matrix. As in tcllib, a longer vector times a matrix of one row is their outer product,
 * which the type cannot show; write `matmul(x, y)` for that.
 */
export function matmul(mv1: RealVector, mv2: RealMatrix): number[];
/** The same with complex entries. */
export function matmul(mv1: AnyVector, mv2: AnyMatrix): Complex[];
/** The product of three or more matrices, from left to right. */
export function matmul<Factors extends [AnyMatrix, AnyMatrix, AnyMatrix, ...AnyMatrix[]]>(
  ...factors: Factors
): JointEntry<Factors>[][];
/** The product of several matrices and a column vector, from left to right. */
export function matmul<Factors extends [AnyMatrix, AnyMatrix, ...AnyMatrix[], AnyVector]>(
  ...factors: Factors
): JointEntry<Factors>[];
/**
 * The outer product of two vectors, as in tcllib. Neither is conjugated. For the inner product see {@link dotproduct}.
 */
export function matmul(mv1: RealVector, mv2: RealVector): number[][];
/** The same with complex entries. */
export function matmul(mv1: AnyVector, mv2: AnyVector): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function matmul(mv1: Vector, mv2: Vector): number[][];
export function matmul(mv1: AnyMatrix | AnyVector, mv2: AnyMatrix | AnyVector): unknown {
  const pair = multiplyPair(mv1, mv2);
  if (arguments.length <= 2) return pair;
  return withFurther("matmul", pair, arguments, (left, right) => {
    // By tcllib's rule, x·A·y would be an outer product, which nobody who writes it means.
    if (isMatrix(left) || isMatrix(right) || !isList(right)) return multiplyPair(left, right);
    throw mismatch("matmul", left, right, "a longer product cannot join two vectors (dotproduct does that)");
  });
}
