import { checkArity, withFurther } from "../arity.ts";
import { checkTolerance, orderOf, scanMatrix, scanOperand, widthOf } from "../check.ts";
import { mapEntries } from "../entries.ts";
import { imaginaryOf, over, plus, realOf, timesScalar, toComplex } from "../scalars.ts";
import { tabulate } from "../tabulate.ts";
import { entrywise, type Operation } from "../tcllib/entrywise.ts";
import { typedProductOrQuotient } from "../typed.ts";
import type {
  AnyMatrix,
  AnyOfKind,
  AnyVector,
  Complex,
  JointEntry,
  Like,
  Matrix,
  Operand,
  RealMatrix,
  SameKind,
  Scalar,
  Vector,
} from "../types.ts";

/**
 * The trace of a square matrix: the sum of its diagonal.
 * @example
 * import { trace } from "tcllib-ts/math-linearalgebra";
 * console.log(trace([[1, 2], [3, 4]])); // => 5
 */
export function trace(A: RealMatrix): number;
/** The same with complex entries. */
export function trace(A: AnyMatrix): Complex;
/** The form that callbacks and `ReturnType` see. */
export function trace(A: Matrix): number;
export function trace(A: AnyMatrix): Scalar {
  checkArity("trace", arguments, 1);
  orderOf("trace", A);
  if (scanMatrix("trace", A)) return A.reduce((sum, row, i) => plus(sum, toComplex(row[i])), toComplex(0));
  return (A as Matrix).reduce((sum, row, i) => sum + row[i], 0);
}

function kroneckerPair(A: AnyMatrix, B: AnyMatrix): AnyMatrix {
  const first = scanMatrix("kronecker", A, "the first matrix");
  const hasComplex = scanMatrix("kronecker", B, "the second matrix") || first;
  const [height, width] = [B.length, widthOf(B)];
  const entry = hasComplex
    ? (i: number, j: number) => timesScalar(A[(i / height) | 0][(j / width) | 0], B[i % height][j % width])
    : (i: number, j: number) => (A as Matrix)[(i / height) | 0][(j / width) | 0] * (B as Matrix)[i % height][j % width];
  return tabulate<Scalar>("kronecker", A.length * height, widthOf(A) * width, entry);
}

/**
 * The Kronecker (tensor) product of two matrices: the block matrix of the A[i][j]·B.
 * @example
 * import { kronecker } from "tcllib-ts/math-linearalgebra";
 * console.log(kronecker([[1, 10]], [[1, 2], [3, 4]])); // => [ [ 1, 2, 10, 20 ], [ 3, 4, 30, 40 ] ]
 */
export function kronecker(A: RealMatrix, B: RealMatrix): number[][];
/** The same with complex entries. */
export function kronecker(A: AnyMatrix, B: AnyMatrix): Complex[][];
/** The Kronecker product of three or more matrices. */
export function kronecker<Factors extends [AnyMatrix, AnyMatrix, AnyMatrix, ...AnyMatrix[]]>(
  ...factors: Factors
): JointEntry<Factors>[][];
/** The form that callbacks and `ReturnType` see. */
export function kronecker(A: Matrix, B: Matrix): number[][];
export function kronecker(A: AnyMatrix, B: AnyMatrix): unknown {
  return withFurther("kronecker", kroneckerPair(A, B), arguments, kroneckerPair);
}

const PRODUCT: Operation = {
  lists: (x, y) => x.map((entry, j) => entry * y[j]),
  typed: (x, y, length) => typedProductOrQuotient(x, y, length, true),
  complex: timesScalar,
};

const QUOTIENT: Operation = {
  lists: (x, y) => x.map((entry, j) => entry / y[j]),
  typed: (x, y, length) => typedProductOrQuotient(x, y, length, false),
  complex: (a, b) => {
    const { re, im } = over(a, b);
    return { re: re + 0, im: im + 0 };
  },
};

/**
 * The entrywise (Hadamard) product of two vectors or two matrices.
 * @example
 * import { mulEntrywise } from "tcllib-ts/math-linearalgebra";
 * console.log(mulEntrywise([[1, 2], [3, 4]], [[10, 10], [0, 1]])); // => [ [ 10, 20 ], [ 0, 4 ] ]
 */
export function mulEntrywise<T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T>;
/** The entrywise product of two vectors or two matrices, which may be complex or typed. */
export function mulEntrywise<T extends AnyVector | AnyMatrix, U extends AnyOfKind<T>>(a: T, b: U): Like<T, U>;
/** The form that callbacks and `ReturnType` see. */
export function mulEntrywise<T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T>;
export function mulEntrywise(a: Operand, b: Operand): unknown {
  checkArity("mulEntrywise", arguments, 2);
  return entrywise("mulEntrywise", a, b, PRODUCT);
}

/**
 * The entrywise quotient of two vectors or two matrices.
 * @example
 * import { divEntrywise } from "tcllib-ts/math-linearalgebra";
 * console.log(divEntrywise([10, 20], [2, 8])); // => [ 5, 2.5 ]
 */
export function divEntrywise<T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T>;
/** The entrywise quotient of two vectors or two matrices, which may be complex or typed. */
export function divEntrywise<T extends AnyVector | AnyMatrix, U extends AnyOfKind<T>>(a: T, b: U): Like<T, U>;
/** The form that callbacks and `ReturnType` see. */
export function divEntrywise<T extends Vector | Matrix>(a: T, b: SameKind<T>): Like<T>;
export function divEntrywise(a: Operand, b: Operand): unknown {
  checkArity("divEntrywise", arguments, 2);
  return entrywise("divEntrywise", a, b, QUOTIENT);
}

/**
 * A copy in which entries no larger than `threshold` are zero, to tidy up what rounding left. Real and imaginary parts
 * are tidied each on its own.
 * @example
 * import { chop } from "tcllib-ts/math-linearalgebra";
 * console.log(chop([1, 3e-17, -2])); // => [ 1, 0, -2 ]
 */
export function chop<T extends Operand>(value: T, threshold?: number): Like<T>;
export function chop(value: Operand, threshold = 1e-10): unknown {
  checkArity("chop", arguments, 2);
  const hasComplex = scanOperand("chop", value);
  checkTolerance("chop", threshold, "the threshold");
  const tidy = (x: number) => (Math.abs(x) <= threshold ? 0 : x);
  return mapEntries(value, (z) => (hasComplex ? { re: tidy(realOf(z)), im: tidy(imaginaryOf(z)) } : tidy(z as number)));
}
