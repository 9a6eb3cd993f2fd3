import { columnsOf } from "../check.ts";
import {
  allocate,
  assign,
  type Block,
  clearBelow,
  copyOf,
  indices,
  keep,
  pickRows,
  placeRows,
} from "../dense/block.ts";
import { applyQ, formQ } from "../dense/householder.ts";
import { solveLeastSquares, triangleCondition } from "../dense/least-squares.ts";
import { pack } from "../dense/pack.ts";
import { factorPivotedQR, factorQR, solveQR } from "../dense/qr.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { DOUBTFUL } from "../dense/system.ts";
import { solveUpper } from "../dense/triangular.ts";
import { computeMatrices, type Shape, toMatrix } from "../dense/unpack.ts";
import { divide } from "../dense/vectors.ts";
import type { Matrix } from "../types.ts";
import { switches } from "./options.ts";
import { type Abilities, type Decomposition, type Subject, subjectOf, withVerbs } from "./verbs.ts";

/** Column j of Q·R is column `permutation[j]` of A. Unless A is square, `solve` is {@link leastSquares}. */
export interface QR extends Decomposition {
  /** m×min(m, n), with orthonormal columns. */
  Q: number[][];
  /** min(m, n)×n, upper triangular, with no negative entry on the diagonal. */
  R: number[][];
  /** Without pivoting, 0, 1, 2, … */
  permutation: number[];
}

/** Options of {@link qr}. */
export interface QROptions {
  /** Reorder the columns so that the diagonal of R descends, which reveals the rank. */
  pivoting?: boolean;
  /** Make Q square, and R the shape of A. */
  full?: boolean;
}

function abilitiesOf(subject: Subject, factored: Block, taus: Float64Array, permutation: readonly number[]): Abilities {
  const { rows, columns } = subject;
  const load = keep(factored);
  if (rows === columns) {
    const substitute = (F: Block, B: Block, transposed: boolean) => {
      const X = transposed ? pickRows(B, permutation) : copyOf(B);
      solveQR(F, taus, X, transposed);
      if (transposed) assign(B, X);
      else placeRows(B, X, permutation);
    };
    return { solver: { load, substitute } };
  }
  let isGoodEnough: boolean | undefined;
  const leastSquares = (B: Block) => {
    const F = load();
    isGoodEnough ??= rows > columns && subject.isEven && triangleCondition(F) >= Math.sqrt(DOUBTFUL);
    if (!isGoodEnough) return solveLeastSquares(subject.load(), B, {});
    const Y = applyQ(F, taus, B, true).rowRange(0, columns);
    solveUpper(F.rowRange(0, columns), Y);
    return placeRows(allocate(columns, B.columns), Y, permutation);
  };
  return { leastSquares };
}

function decompose(caller: string, A: Matrix, options?: QROptions): QR {
  const columns = columnsOf(caller, A);
  const { pivoting, full } = switches(caller, options, { pivoting: false, full: false });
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
    for (let k = 0; k < taus.length; k++)
      if (R.get(k, k) < 0) for (const line of [Q.column(k), R.row(k, k)]) divide(line, -1);
    return withVerbs({ Q: toMatrix(Q), R: toMatrix(R), permutation: [...permutation] }, subject, abilities);
  });
}

/** The QR decomposition by Householder reflections, of a matrix of any shape and rank. */
export function qr(A: Matrix, options?: QROptions): QR {
  return decompose("qr", A, options);
}

/** The factors of {@link qr} in tcllib's style, as `[Q, R]`. */
export function determineQR(A: Matrix): [Q: number[][], R: number[][]] {
  const { Q, R } = decompose("determineQR", A);
  return [Q, R];
}
