import { checkArity, withFurther } from "../arity.ts";
import {
  checkNumber,
  checkScalar,
  isList,
  isMatrix,
  isScalar,
  mismatch,
  scanMatrix,
  scanOperand,
  scanVectorPair,
  widthOf,
} from "../check.ts";
import { mapVector } from "../entries.ts";
import { minus, plus, timesScalar, toComplex } from "../scalars.ts";
import { doublesOf, typedCombination } from "../typed.ts";
import type {
  AnyMatrix,
  AnyOfKind,
  AnyVector,
  Complex,
  Entry,
  JointEntry,
  Like,
  Matrix,
  Operand,
  RealMatrix,
  RealVector,
  SameKind,
  Scalar,
  Shaped,
  Vector,
} from "../types.ts";

/** Works on whole rows, so that each operation has loops of its own for the compiler to specialize. */
export interface Operation {
  lists(x: Vector, y: Vector): number[];
  typed(x: Float64Array, y: Float64Array, length: number): number[];
  complex(a: Complex, b: Complex): Complex;
  /** Whether the result is complex even for real operands. */
  isComplex?: boolean;
}

const SUM: Operation = {
  lists: (x, y) => x.map((entry, j) => entry + y[j]),
  typed: (x, y, length) => typedCombination(1, x, 1, y, length),
  complex: plus,
};

const DIFFERENCE: Operation = {
  lists: (x, y) => x.map((entry, j) => entry - y[j]),
  typed: (x, y, length) => typedCombination(1, x, -1, y, length),
  complex: minus,
};

function scaledSum(caller: string, factor: Scalar): Operation {
  checkScalar(caller, factor, "the scale factor");
  const real = factor as number;
  return {
    lists: (x, y) => x.map((entry, j) => real * entry + y[j]),
    typed: (x, y, length) => typedCombination(real, x, 1, y, length),
    complex: (a, b) => plus(timesScalar(factor, a), b),
    isComplex: typeof factor !== "number",
  };
}

function onRows(x: AnyVector, y: AnyVector, operation: Operation, hasComplex: boolean): Scalar[] {
  if (hasComplex || operation.isComplex)
    return mapVector(x, (a, j) => operation.complex(toComplex(a), toComplex(y[j])));
  if (Array.isArray(x) && Array.isArray(y)) return operation.lists(x, y);
  return operation.typed(doublesOf(x as RealVector, 0), doublesOf(y as RealVector, 1), x.length);
}

function onVectors<E>(caller: string, x: AnyVector, y: AnyVector, operation: Operation): E[] {
  return onRows(x, y, operation, scanVectorPair(caller, x, y)) as E[];
}

function onMatrices<E>(caller: string, A: AnyMatrix, B: AnyMatrix, operation: Operation): E[][] {
  const first = scanMatrix(caller, A, "the first matrix");
  const hasComplex = scanMatrix(caller, B, "the second matrix") || first;
  if (widthOf(A) !== widthOf(B) || A.length !== B.length) throw mismatch(caller, A, B, "the shapes must be equal");
  return A.map((row, i) => onRows(row, B[i], operation, hasComplex)) as E[][];
}

/** Applies an operation to two numbers, two vectors or two matrices of one shape. */
export function entrywise(caller: string, a: Operand, b: Operand, operation: Operation): Operand {
  if (isMatrix(a)) {
    if (isMatrix(b)) return onMatrices<Scalar>(caller, a, b, operation);
  } else if (isList(a) && isList(b) && !isMatrix(b)) return onVectors<Scalar>(caller, a, b, operation);
  if (isScalar(a) && isScalar(b)) return onVectors<Scalar>(caller, [a], [b], operation)[0];
  scanOperand(caller, a, "the first operand");
  scanOperand(caller, b, "the second operand");
  throw mismatch(caller, a, b, "the shapes must be equal");
}

const addPair = (a: Operand, b: Operand) => entrywise("add", a, b, SUM);

/**
 * The sum of two vectors or two matrices.
 * @example
 * import { add } from "tcllib-ts/math-linearalgebra";
 * console.log(add([[1, 2], [3, 4]], [[10, 20], [30, 40]])); // => [ [ 11, 22 ], [ 33, 44 ] ]
 * console.log(add([1, 2], [10, 20], [100, 200])); // => [ 111, 222 ]
 */
export function add<T extends number | Vector | Matrix>(mv1: T, mv2: SameKind<T>): Like<T>;
/** The sum of any number of vectors or matrices, which may be complex or typed. */
export function add<T extends Operand, Others extends [AnyOfKind<T>, ...AnyOfKind<T>[]]>(
  mv1: T,
  ...others: Others
): Like<T, JointEntry<Others>>;
/** The sum of two vectors or two matrices, which may be complex or typed. */
export function add<T extends Operand, U extends AnyOfKind<T>>(mv1: T, mv2: U): Like<T, U>;
/** The form that callbacks and `ReturnType` see. */
export function add<T extends number | Vector | Matrix>(mv1: T, mv2: SameKind<T>): Like<T>;
export function add(mv1: Operand, mv2: Operand): unknown {
  const sum = addPair(mv1, mv2);
  return arguments.length > 2 ? withFurther("add", sum, arguments, addPair) : sum;
}

/**
 * The sum of two vectors.
 * @example
 * import { add_vect } from "tcllib-ts/math-linearalgebra";
 * console.log(add_vect([1, 2], [10, 20])); // => [ 11, 22 ]
 */
export function add_vect(vect1: RealVector, vect2: RealVector): number[];
/** The same with complex entries. */
export function add_vect(vect1: AnyVector, vect2: AnyVector): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function add_vect(vect1: Vector, vect2: Vector): number[];
export function add_vect(vect1: AnyVector, vect2: AnyVector): Scalar[] {
  checkArity("add_vect", arguments, 2);
  return onVectors("add_vect", vect1, vect2, SUM);
}

/**
 * The sum of two matrices.
 * @example
 * import { add_mat } from "tcllib-ts/math-linearalgebra";
 * console.log(add_mat([[1, 2]], [[10, 20]])); // => [ [ 11, 22 ] ]
 */
export function add_mat(mat1: RealMatrix, mat2: RealMatrix): number[][];
/** The same with complex entries. */
export function add_mat(mat1: AnyMatrix, mat2: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function add_mat(mat1: Matrix, mat2: Matrix): number[][];
export function add_mat(mat1: AnyMatrix, mat2: AnyMatrix): Scalar[][] {
  checkArity("add_mat", arguments, 2);
  return onMatrices("add_mat", mat1, mat2, SUM);
}

/**
 * The difference `mv1 − mv2` of two vectors or two matrices.
 * @example
 * import { sub } from "tcllib-ts/math-linearalgebra";
 * console.log(sub([10, 20], [1, 2])); // => [ 9, 18 ]
 */
export function sub<T extends number | Vector | Matrix>(mv1: T, mv2: SameKind<T>): Like<T>;
/** The difference of two vectors or two matrices, which may be complex or typed. */
export function sub<T extends Operand, U extends AnyOfKind<T>>(mv1: T, mv2: U): Like<T, U>;
/** The form that callbacks and `ReturnType` see. */
export function sub<T extends number | Vector | Matrix>(mv1: T, mv2: SameKind<T>): Like<T>;
export function sub(mv1: Operand, mv2: Operand): unknown {
  checkArity("sub", arguments, 2);
  return entrywise("sub", mv1, mv2, DIFFERENCE);
}

/**
 * The difference of two vectors.
 * @example
 * import { sub_vect } from "tcllib-ts/math-linearalgebra";
 * console.log(sub_vect([10, 20], [1, 2])); // => [ 9, 18 ]
 */
export function sub_vect(vect1: RealVector, vect2: RealVector): number[];
/** The same with complex entries. */
export function sub_vect(vect1: AnyVector, vect2: AnyVector): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function sub_vect(vect1: Vector, vect2: Vector): number[];
export function sub_vect(vect1: AnyVector, vect2: AnyVector): Scalar[] {
  checkArity("sub_vect", arguments, 2);
  return onVectors("sub_vect", vect1, vect2, DIFFERENCE);
}

/**
 * The difference of two matrices.
 * @example
 * import { sub_mat } from "tcllib-ts/math-linearalgebra";
 * console.log(sub_mat([[10, 20]], [[1, 2]])); // => [ [ 9, 18 ] ]
 */
export function sub_mat(mat1: RealMatrix, mat2: RealMatrix): number[][];
/** The same with complex entries. */
export function sub_mat(mat1: AnyMatrix, mat2: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function sub_mat(mat1: Matrix, mat2: Matrix): number[][];
export function sub_mat(mat1: AnyMatrix, mat2: AnyMatrix): Scalar[][] {
  checkArity("sub_mat", arguments, 2);
  return onMatrices("sub_mat", mat1, mat2, DIFFERENCE);
}

/**
 * A multiple of one vector or matrix added to another: `factor·mv1 + mv2`.
 * @example
 * import { axpy } from "tcllib-ts/math-linearalgebra";
 * console.log(axpy(10, [1, 2], [3, 4])); // => [ 13, 24 ]
 */
export function axpy<T extends number | Vector | Matrix>(factor: number, mv1: T, mv2: SameKind<T>): Like<T>;
/** `factor·mv1 + mv2`, where any of the three may be complex, and vectors or rows may be typed. */
export function axpy<T extends Operand, U extends AnyOfKind<T>, F extends Scalar>(
  factor: F,
  mv1: T,
  mv2: U,
): Shaped<T, Entry<F, T, U>>;
/** The form that callbacks and `ReturnType` see. */
export function axpy<T extends number | Vector | Matrix>(factor: number, mv1: T, mv2: SameKind<T>): Like<T>;
export function axpy(factor: Scalar, mv1: Operand, mv2: Operand): unknown {
  checkArity("axpy", arguments, 3);
  return entrywise("axpy", mv1, mv2, scaledSum("axpy", factor));
}

/**
 * A multiple of one vector added to another: `factor·vect1 + vect2`.
 * @example
 * import { axpy_vect } from "tcllib-ts/math-linearalgebra";
 * console.log(axpy_vect(10, [1, 2], [3, 4])); // => [ 13, 24 ]
 */
export function axpy_vect(factor: number, vect1: RealVector, vect2: RealVector): number[];
/** The same with complex entries. */
export function axpy_vect(factor: Scalar, vect1: AnyVector, vect2: AnyVector): Complex[];
/** The form that callbacks and `ReturnType` see. */
export function axpy_vect(factor: number, vect1: Vector, vect2: Vector): number[];
export function axpy_vect(factor: Scalar, vect1: AnyVector, vect2: AnyVector): Scalar[] {
  checkArity("axpy_vect", arguments, 3);
  return onVectors("axpy_vect", vect1, vect2, scaledSum("axpy_vect", factor));
}

/**
 * A multiple of one matrix added to another: `factor·mat1 + mat2`.
 * @example
 * import { axpy_mat } from "tcllib-ts/math-linearalgebra";
 * console.log(axpy_mat(10, [[1, 2]], [[3, 4]])); // => [ [ 13, 24 ] ]
 */
export function axpy_mat(factor: number, mat1: RealMatrix, mat2: RealMatrix): number[][];
/** The same with complex entries. */
export function axpy_mat(factor: Scalar, mat1: AnyMatrix, mat2: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function axpy_mat(factor: number, mat1: Matrix, mat2: Matrix): number[][];
export function axpy_mat(factor: Scalar, mat1: AnyMatrix, mat2: AnyMatrix): Scalar[][] {
  checkArity("axpy_mat", arguments, 3);
  return onMatrices("axpy_mat", mat1, mat2, scaledSum("axpy_mat", factor));
}

function combination(a: number, b: number): Operation {
  return {
    lists: (x, y) => x.map((entry, j) => a * entry + b * y[j]),
    typed: (x, y, length) => typedCombination(a, x, b, y, length),
    complex: (x, y) => plus(timesScalar(a, x), timesScalar(b, y)),
  };
}

/**
 * Rotates two vectors x and y by the angle with cosine c and sine s (a Givens rotation): `[c·x − s·y, s·x + c·y]`.
 * @example
 * import { rotate } from "tcllib-ts/math-linearalgebra";
 * console.log(rotate(0, 1, [1, 2], [3, 4])); // => [ [ -3, -4 ], [ 1, 2 ] ]
 */
export function rotate(c: number, s: number, vect1: RealVector, vect2: RealVector): [number[], number[]];
/** The same with complex entries. */
export function rotate(c: number, s: number, vect1: AnyVector, vect2: AnyVector): [Complex[], Complex[]];
/** The form that callbacks and `ReturnType` see. */
export function rotate(c: number, s: number, vect1: Vector, vect2: Vector): [number[], number[]];
export function rotate(c: number, s: number, vect1: AnyVector, vect2: AnyVector): [Scalar[], Scalar[]] {
  checkArity("rotate", arguments, 4);
  checkNumber("rotate", c, "the cosine");
  checkNumber("rotate", s, "the sine");
  const hasComplex = scanVectorPair("rotate", vect1, vect2);
  const combine = (a: number, b: number) => onRows(vect1, vect2, combination(a, b), hasComplex);
  return [combine(c, -s), combine(s, c)];
}
