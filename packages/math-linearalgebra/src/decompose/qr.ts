import { checkArity } from "../arity.ts";
import { columnsOf, widthOf } from "../check.ts";
import { indices } from "../dense/block.ts";
import {
  assign,
  clearBelow,
  copyOf,
  type Dense,
  keep,
  pickRows,
  placeRows,
  unpickRows,
} from "../dense/complex/block.ts";
import { applyQ, formQ } from "../dense/complex/householder.ts";
import { factorPivotedQR, factorQR, solveQR } from "../dense/complex/qr.ts";
import { solveUpper } from "../dense/complex/triangular.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { makePositiveAt } from "../dense/complex/vectors.ts";
import { solveLeastSquares, triangleCondition } from "../dense/least-squares.ts";
import { pack } from "../dense/pack.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { DOUBTFUL } from "../dense/system.ts";
import { computeMatrices, type Shape } from "../dense/unpack.ts";
import { readSmall } from "../small/lists.ts";
import { smallQR } from "../small/orthogonal.ts";
import type { AnyMatrix, Complex, Matrix, RealMatrix, Scalar } from "../types.ts";
import { withLaterVerbs } from "./later-verbs.ts";
import { switches } from "./options.ts";
import { type Abilities, type FittingDecomposition, type Subject, subjectOf, withVerbs } from "./verbs.ts";

/** The factors of a QR decomposition. Column j of Q·R is column `permutation[j]` of A. */
export interface QR<E = number> extends FittingDecomposition<E> {
  /** m×min(m, n), with orthonormal columns. */
  Q: E[][];
  /** min(m, n)×n, upper triangular. Its diagonal is real, with no negative entry. */
  R: E[][];
  /** The order in which the columns of A were taken. Without pivoting, 0, 1, 2, … */
  permutation: number[];
}

/** Options of {@link qr}. */
export interface QROptions {
  /** Reorder the columns so that the diagonal of R descends, which reveals the rank. */
  pivoting?: boolean;
  /** Make Q square, and R the shape of A. */
  full?: boolean;
}

function abilitiesOf(subject: Subject, factored: Dense, taus: Float64Array, permutation: readonly number[]): Abilities {
  const { rows, columns } = subject;
  const load = keep(factored);
  if (rows === columns) {
    const substitute = (F: Dense, B: Dense, adjoint: boolean) => {
      const X = adjoint ? pickRows(B, permutation) : copyOf(B);
      solveQR(F, taus, X, adjoint);
      if (adjoint) assign(B, X);
      else placeRows(B, X, permutation);
    };
    return { solver: { load, substitute }, fits: true };
  }
  let isGoodEnough: boolean | undefined;
  const leastSquares = (B: Dense) => {
    const F = load();
    isGoodEnough ??= rows > columns && subject.isEven && triangleCondition(F) >= Math.sqrt(DOUBTFUL);
    if (!isGoodEnough) return solveLeastSquares(subject.load(), B);
    const Y = applyQ(F, taus, B, true).rowRange(0, columns);
    solveUpper(F.rowRange(0, columns), Y);
    return unpickRows(Y, permutation);
  };
  return { leastSquares, fits: true };
}

function carefulQR(A: AnyMatrix, pivoting = false, full = false, caller = "qr"): QR | QR<Complex> {
  const columns = widthOf(A);
  const inner = full ? A.length : Math.min(A.length, columns);
  const shapes: Shape[] = [
    [A.length, inner],
    [inner, columns],
  ];
  return computeMatrices(caller, shapes, () => {
    const F = pack(A);
    const subject = subjectOf(caller, F);
    const exponent = bringIntoRange(F, 960);
    const { taus, permutation } = pivoting ? factorPivotedQR(F) : { taus: factorQR(F), permutation: indices(columns) };
    const abilities = abilitiesOf(subject, F, taus, permutation);
    const Q = formQ(F, taus, inner);
    const R = scaleByPowerOfTwo(clearBelow(F).rowRange(0, Q.columns), exponent);
    // The column of Q turns the other way, as a column of a conjugated view does.
    for (let k = 0; k < taus.length; k++) makePositiveAt(R.row(k, k), 0, Q.H.row(k));
    return withVerbs({ Q: toMatrix(Q), R: toMatrix(R), permutation: [...permutation] }, subject, abilities);
  });
}

/**
 * The QR decomposition of a matrix of any shape and rank: orthonormal columns times an upper triangle.
 * @example
 * import { qr, show } from "tcllib-ts/math-linearalgebra";
 * const factors = qr([[3, 1], [4, 2], [0, 1]]);
 * console.log(show(factors.R, "%.3f"));
 * // => 5.000 2.200
 * // => 0.000 1.077
 * console.log(show(factors.solve([5, 8, 2]), "%.3f", " ")); // => 1.000 2.000
 */
export function qr(A: RealMatrix, options?: QROptions): QR;
/** The same with complex entries. */
export function qr(A: AnyMatrix, options?: QROptions): QR<Complex>;
/** The form that callbacks and `ReturnType` see. */
export function qr(A: Matrix, options?: QROptions): QR;
export function qr(A: AnyMatrix, options?: QROptions): QR | QR<Complex> {
  checkArity("qr", arguments, 2);
  columnsOf("qr", A);
  const { pivoting, full } = switches("qr", options, { pivoting: false, full: false });
  const small = !pivoting && readSmall(A);
  return small ? withLaterVerbs(smallQR(small, full), small, carefulQR) : carefulQR(A, pivoting, full);
}

/**
 * The QR decomposition in tcllib's style, as `[Q, R]`. See also {@link qr}.
 * @example
 * import { determineQR, show } from "tcllib-ts/math-linearalgebra";
 * const [Q, R] = determineQR([[3, 1], [4, 2]]);
 * console.log(show(Q, "%.1f"));
 * // => 0.6 -0.8
 * // => 0.8 0.6
 * console.log(show(R, "%.1f"));
 * // => 5.0 2.2
 * // => 0.0 0.4
 */
export function determineQR(A: RealMatrix): [Q: number[][], R: number[][]];
/** The same with complex entries. */
export function determineQR(A: AnyMatrix): [Q: Complex[][], R: Complex[][]];
/** The form that callbacks and `ReturnType` see. */
export function determineQR(A: Matrix): [Q: number[][], R: number[][]];
export function determineQR(A: AnyMatrix): [Q: Scalar[][], R: Scalar[][]] {
  checkArity("determineQR", arguments, 1);
  columnsOf("determineQR", A);
  const small = readSmall(A);
  const { Q, R } = small ? smallQR(small, false) : carefulQR(A, false, false, "determineQR");
  return [Q, R];
}
