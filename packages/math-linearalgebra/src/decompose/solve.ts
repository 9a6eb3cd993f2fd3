import { checkArity } from "../arity.ts";
import { checkRightSide, columnsOf, isMatrix, orderOf } from "../check.ts";
import { isComplex } from "../dense/complex/block.ts";
import { toMatrix, unpackLike } from "../dense/complex/unpack.ts";
import { determinantOf } from "../dense/determinant.ts";
import { invert } from "../dense/inverse.ts";
import { solveLeastSquares } from "../dense/least-squares.ts";
import { pack, packOperand } from "../dense/pack.ts";
import { smallInverse } from "../dense/small.ts";
import { spacesOf } from "../dense/spaces.ts";
import { symmetryOf, withSymmetry } from "../dense/symmetry.ts";
import { computeMatrices } from "../dense/unpack.ts";
import { compute } from "../dense/workspace.ts";
import { modulus, ONE, phase, timesScalar, toComplex } from "../scalars.ts";
import { smallLeastSquares } from "../small/least-squares.ts";
import { solveLists } from "../solve-lists.ts";
import type { AnyMatrix, AnyVector, Complex, Found, Like, Matrix, MatrixOf, RealMatrix, Scalar } from "../types.ts";
import { type RankOptions, type SolveOptions, toleranceOption } from "./options.ts";

/**
 * Solves the linear equations A·x = b, for a vector or for each column of a matrix. A must be square; else see
 * {@link leastSquares}. Rows and columns are scaled first, so their units do not matter.
 * @throws {SingularMatrixError} if A is singular to working precision.
 * @example
 * import { solve } from "tcllib-ts/math-linearalgebra";
 * console.log(solve([[2, 1], [4, 5]], [4, 14])); // => [ 1, 2 ]
 * console.log(solve([[{ re: 0, im: 2 }]], [4])); // => [ { re: 0, im: -2 } ]
 */
export function solve<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  A: MatrixOf<E>,
  b: T,
  options?: SolveOptions,
): Like<T, Found<E>> {
  checkArity("solve", arguments, 3);
  return solveLists("solve", A, b, toleranceOption("solve", options, "minRcond"));
}

/**
 * The inverse of a square matrix. That of a symmetric or Hermitian matrix has the same symmetry, exactly.
 * To solve equations, {@link solve} is faster and more accurate.
 * @throws {SingularMatrixError} if A is singular to working precision.
 * @example
 * import { inverse } from "tcllib-ts/math-linearalgebra";
 * console.log(inverse([[2, 1], [1, 1]])); // => [ [ 1, -1 ], [ -1, 2 ] ]
 */
export function inverse(A: RealMatrix, options?: SolveOptions): number[][];
/** The same with complex entries. */
export function inverse(A: AnyMatrix, options?: SolveOptions): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function inverse(A: Matrix, options?: SolveOptions): number[][];
export function inverse(A: AnyMatrix, options?: SolveOptions): Scalar[][] {
  checkArity("inverse", arguments, 2);
  const n = orderOf("inverse", A);
  const minRcond = toleranceOption("inverse", options, "minRcond");
  const small = minRcond === undefined ? smallInverse(A) : undefined;
  return small ?? computeMatrices("inverse", [[n, n]], () => toMatrix(invert(() => pack(A), minRcond)));
}

/**
 * The least squares fit: the shortest x that brings A·x nearest to b, for A of any shape and rank.
 * Without a `tolerance`, rows and columns may have very different units, and columns may be redundant.
 * @example
 * import { leastSquares } from "tcllib-ts/math-linearalgebra";
 * // The line y = a + b·t through three points.
 * const [a, b] = leastSquares([[1, 0], [1, 1], [1, 2]], [1, 3, 4]);
 * console.log(a.toFixed(3), b.toFixed(3)); // => 1.167 1.500
 */
export function leastSquares<T extends AnyVector | AnyMatrix, E extends Scalar = number>(
  A: MatrixOf<E>,
  b: T,
  options?: RankOptions,
): Like<T, Found<E>> {
  checkArity("leastSquares", arguments, 3);
  const columns = columnsOf("leastSquares", A);
  checkRightSide("leastSquares", A.length, columns, b);
  const relative = toleranceOption("leastSquares", options, "tolerance");
  const small = relative === undefined && !isMatrix(b) && smallLeastSquares(A, b as AnyVector);
  if (small) return small as Like<T, Found<E>>;
  return compute("leastSquares", () => unpackLike(b, solveLeastSquares(pack(A), packOperand(b), { relative })));
}

/**
 * The Moore–Penrose pseudoinverse of a matrix of any shape and rank: the matrix that takes b to its least squares fit.
 * @example
 * import { pseudoInverse, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(pseudoInverse([[1, 1], [1, 1]]), "%.2f"));
 * // => 0.25 0.25
 * // => 0.25 0.25
 */
export function pseudoInverse(A: RealMatrix, options?: RankOptions): number[][];
/** The same with complex entries. */
export function pseudoInverse(A: AnyMatrix, options?: RankOptions): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function pseudoInverse(A: Matrix, options?: RankOptions): number[][];
export function pseudoInverse(A: AnyMatrix, options?: RankOptions): Scalar[][] {
  checkArity("pseudoInverse", arguments, 2);
  columnsOf("pseudoInverse", A);
  const tolerance = toleranceOption("pseudoInverse", options, "tolerance");
  return compute("pseudoInverse", () => {
    const packed = pack(A);
    return toMatrix(withSymmetry(spacesOf(packed, tolerance).solve(), symmetryOf(packed)));
  });
}

/**
 * The logarithm of the determinant's magnitude, and its sign, for when the determinant itself is beyond the range of
 * doubles. It is `sign * Math.exp(log)`. The sign is 0 for a singular matrix; that of a complex one has modulus 1.
 * @example
 * import { logDet } from "tcllib-ts/math-linearalgebra";
 * const { sign, log } = logDet([[1e200, 0], [0, -1e200]]);
 * console.log(sign, Math.round(log / Math.LN10)); // => -1 400
 */
export function logDet(A: RealMatrix): { sign: number; log: number };
/** The same with complex entries. */
export function logDet(A: AnyMatrix): { sign: Complex; log: number };
/** The form that callbacks and `ReturnType` see. */
export function logDet(A: Matrix): { sign: number; log: number };
export function logDet(A: AnyMatrix): { sign: Scalar; log: number } {
  checkArity("logDet", arguments, 1);
  orderOf("logDet", A);
  return compute("logDet", () => {
    const packed = pack(A);
    const { factors, exponent } = determinantOf(() => pack(A), packed);
    const log = factors.reduce((sum: number, factor) => sum + Math.log(modulus(factor)), exponent * Math.LN2);
    const turn = factors.reduce((product: Complex, factor) => timesScalar(product, phase(toComplex(factor))), ONE);
    const sign = toComplex(log === -Infinity ? 0 : phase(turn));
    return { sign: isComplex(packed) ? sign : sign.re, log };
  });
}
