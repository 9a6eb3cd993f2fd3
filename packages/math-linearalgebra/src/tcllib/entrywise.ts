import { checkMatrix, checkNumber, checkOperand, checkVector, checkVectorPair, isMatrix, mismatch } from "../check.ts";
import type { Like, Matrix, SameKind, Vector } from "../types.ts";

type Operand = number | Vector | Matrix;
/** Works on whole rows, so that each operation has a loop of its own for the compiler to specialize. */
type RowOperation = (x: Vector, y: Vector) => number[];

const sum: RowOperation = (x, y) => x.map((entry, j) => entry + y[j]);
const difference: RowOperation = (x, y) => x.map((entry, j) => entry - y[j]);

function scaledSum(caller: string, factor: number): RowOperation {
  checkNumber(caller, factor, "the scale factor");
  return (x, y) => x.map((entry, j) => factor * entry + y[j]);
}

function multiple(caller: string, factor: number): (x: Vector) => number[] {
  checkNumber(caller, factor, "the scale factor");
  return (x) => x.map((entry) => factor * entry);
}

function onVectors(caller: string, x: Vector, y: Vector, operation: RowOperation): number[] {
  checkVectorPair(caller, x, y);
  return operation(x, y);
}

function onMatrices(caller: string, A: Matrix, B: Matrix, operation: RowOperation): number[][] {
  const columns = checkMatrix(caller, A, "the first matrix");
  if (checkMatrix(caller, B, "the second matrix") !== columns || A.length !== B.length) {
    throw mismatch(caller, A, B, "the shapes must be equal");
  }
  return A.map((row, i) => operation(row, B[i]));
}

/** Applies an operation to two numbers, two vectors or two matrices of one shape. */
export function entrywise<T extends Operand>(caller: string, a: T, b: Operand, operation: RowOperation): Like<T> {
  if (typeof a === "number" && typeof b === "number") return operation([a], [b])[0] as Like<T>;
  if (isMatrix(a) && isMatrix(b)) return onMatrices(caller, a, b, operation) as Like<T>;
  if (Array.isArray(a) && Array.isArray(b) && !isMatrix(a) && !isMatrix(b))
    return onVectors(caller, a, b, operation) as Like<T>;
  checkOperand(caller, a, "the first operand");
  checkOperand(caller, b, "the second operand");
  throw mismatch(caller, a, b, "the shapes must be equal");
}

/** The sum of two vectors or two matrices. */
export function add<T extends Operand>(mv1: T, mv2: SameKind<T>): Like<T> {
  return entrywise("add", mv1, mv2, sum);
}

/** The sum of two vectors. */
export function add_vect(vect1: Vector, vect2: Vector): number[] {
  return onVectors("add_vect", vect1, vect2, sum);
}

/** The sum of two matrices. */
export function add_mat(mat1: Matrix, mat2: Matrix): number[][] {
  return onMatrices("add_mat", mat1, mat2, sum);
}

/** The difference `mv1 − mv2` of two vectors or two matrices. */
export function sub<T extends Operand>(mv1: T, mv2: SameKind<T>): Like<T> {
  return entrywise("sub", mv1, mv2, difference);
}

/** The difference of two vectors. */
export function sub_vect(vect1: Vector, vect2: Vector): number[] {
  return onVectors("sub_vect", vect1, vect2, difference);
}

/** The difference of two matrices. */
export function sub_mat(mat1: Matrix, mat2: Matrix): number[][] {
  return onMatrices("sub_mat", mat1, mat2, difference);
}

/** `factor·mv1 + mv2`, for two vectors or two matrices. */
export function axpy<T extends Operand>(factor: number, mv1: T, mv2: SameKind<T>): Like<T> {
  return entrywise("axpy", mv1, mv2, scaledSum("axpy", factor));
}

/** `factor·vect1 + vect2`. */
export function axpy_vect(factor: number, vect1: Vector, vect2: Vector): number[] {
  return onVectors("axpy_vect", vect1, vect2, scaledSum("axpy_vect", factor));
}

/** `factor·mat1 + mat2`. */
export function axpy_mat(factor: number, mat1: Matrix, mat2: Matrix): number[][] {
  return onMatrices("axpy_mat", mat1, mat2, scaledSum("axpy_mat", factor));
}

/** A vector or matrix times a number. */
export function scale<T extends Operand>(factor: number, mv: T): Like<T> {
  const operation = multiple("scale", factor);
  checkOperand("scale", mv);
  return (typeof mv === "number" ? factor * mv : isMatrix(mv) ? mv.map(operation) : operation(mv)) as Like<T>;
}

/** A vector times a number. */
export function scale_vect(factor: number, vect: Vector): number[] {
  checkVector("scale_vect", vect);
  return multiple("scale_vect", factor)(vect);
}

/** A matrix times a number. */
export function scale_mat(factor: number, mat: Matrix): number[][] {
  checkMatrix("scale_mat", mat);
  return mat.map(multiple("scale_mat", factor));
}

/** Rotates two vectors x and y by the angle with cosine c and sine s, giving `[c·x − s·y, s·x + c·y]`. */
export function rotate(c: number, s: number, vect1: Vector, vect2: Vector): [number[], number[]] {
  checkNumber("rotate", c, "the cosine");
  checkNumber("rotate", s, "the sine");
  checkVectorPair("rotate", vect1, vect2);
  return [vect1.map((x, i) => c * x - s * vect2[i]), vect1.map((x, i) => s * x + c * vect2[i])];
}
