import { checkRightSide, columnsOf, orderOf } from "../check.ts";
import { identity } from "../dense/block.ts";
import { solveBySingularValues, solveLeastSquares } from "../dense/least-squares.ts";
import { pack, packOperand } from "../dense/pack.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { smallSolveMatrix } from "../dense/small.ts";
import { countSignificant, singularSystem } from "../dense/symmetric/svd.ts";
import { determinantFactors, solveSystem } from "../dense/system.ts";
import { computeMatrices, toMatrix, unpackLike } from "../dense/unpack.ts";
import { compute } from "../dense/workspace.ts";
import { solveLists } from "../solve-lists.ts";
import type { Like, Matrix, Vector } from "../types.ts";
import { type RankOptions, type SolveOptions, toleranceOption } from "./options.ts";

/**
 * Solves A·x = b for a vector, or for each column of a matrix. A must be square; else see {@link leastSquares}.
 * Rows and columns are scaled first, so their units do not matter.
 * @throws {SingularMatrixError} if A is singular to working precision.
 */
export function solve<T extends Vector | Matrix>(A: Matrix, b: T, options?: SolveOptions): Like<T> {
  return solveLists("solve", A, b, toleranceOption("solve", options, "minRcond"));
}

/**
 * The inverse of a square matrix. To solve equations, {@link solve} is faster and more accurate.
 * @throws {SingularMatrixError} if A is singular to working precision.
 */
export function inverse(A: Matrix, options?: SolveOptions): number[][] {
  const n = orderOf("inverse", A);
  const minRcond = toleranceOption("inverse", options, "minRcond");
  const small = minRcond === undefined ? smallSolveMatrix(A) : undefined;
  return (
    small ?? computeMatrices("inverse", [[n, n]], () => toMatrix(solveSystem(() => pack(A), identity(n), minRcond)))
  );
}

/**
 * The shortest x that brings A·x nearest to b, for A of any shape and rank. Without a `tolerance`, a matrix that
 * has full rank once it is scaled is solved in full, so columns may have very different units.
 */
export function leastSquares<T extends Vector | Matrix>(A: Matrix, b: T, options?: RankOptions): Like<T> {
  const columns = columnsOf("leastSquares", A);
  checkRightSide("leastSquares", A.length, columns, b);
  const relative = toleranceOption("leastSquares", options, "tolerance");
  return compute("leastSquares", () => unpackLike(b, solveLeastSquares(pack(A), packOperand(b), { relative })));
}

/** The Moore–Penrose inverse of a matrix of any shape and rank. */
export function pseudoInverse(A: Matrix, options?: RankOptions): number[][] {
  const columns = columnsOf("pseudoInverse", A);
  const tolerance = toleranceOption("pseudoInverse", options, "tolerance");
  return compute("pseudoInverse", () => {
    const packed = pack(A);
    const exponent = bringIntoRange(packed);
    const system = singularSystem(packed);
    const X = solveBySingularValues(system, countSignificant(system.S, A.length, columns, tolerance));
    return toMatrix(scaleByPowerOfTwo(X, -exponent));
  });
}

/** The determinant as `sign * Math.exp(log)`, for when it is beyond the range of doubles, as it often is. */
export function logDet(A: Matrix): { sign: number; log: number } {
  orderOf("logDet", A);
  const { factors, exponent } = compute("logDet", () => determinantFactors(pack(A)));
  return {
    sign: factors.reduce((sign, factor) => sign * Math.sign(factor), 1) + 0,
    log: factors.reduce((sum, factor) => sum + Math.log(Math.abs(factor)), exponent * Math.LN2),
  };
}
