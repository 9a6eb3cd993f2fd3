import { EPSILON } from "../floats.ts";
import { assign, type Block, clearBelow, copyOf, indices, pickRows, placeRows, zeros } from "./block.ts";
import { applyQ } from "./householder.ts";
import { oneNorm } from "./norms.ts";
import { product } from "./product.ts";
import { factorPivotedQR, factorQR } from "./qr.ts";
import { applyScaling, areEven, columnExponents, equilibration, rowExponents } from "./scaling.ts";
import { countSignificant, type SingularSystem, singularSystem } from "./symmetric/svd.ts";
import { conditionOf, factorSystem } from "./system.ts";
import { solveLower, solveUpper, zeroOnDiagonal } from "./triangular.ts";
import { divide } from "./vectors.ts";

/** The shortest X that brings A·X nearest to B, from the first `rank` singular triples. Without B, the pseudoinverse. */
export function solveBySingularValues({ U, S, V }: SingularSystem, rank: number, B?: Block): Block {
  const left = U.columnRange(0, rank).T;
  const weights = B ? product(left, B) : left;
  for (let k = 0; k < rank; k++) divide(weights.row(k), S[k]);
  return product(V.columnRange(0, rank), weights);
}

/** The reciprocal condition number of the upper triangle of a block that is not wide. */
export function triangleCondition(QR: Block): number {
  const R = clearBelow(copyOf(QR.rowRange(0, QR.columns)));
  if (zeroOnDiagonal(R) >= 0) return 0;
  return conditionOf(R, oneNorm(R), (_, x, transposed) => (transposed ? solveLower(R.T, x) : solveUpper(R, x)));
}

/** Whether the columns of a tall matrix are independent once rows and columns are scaled. Overwrites A. */
function hasFullRankWhenScaled(A: Block): boolean {
  const scaling = equilibration(A);
  if (scaling) applyScaling(A, scaling);
  factorQR(A);
  return triangleCondition(A) > A.rows * EPSILON;
}

/**
 * QR of a tall matrix with its columns scaled. Rows of unlike size are sorted and the columns pivoted,
 * which keeps the errors of each row small beside that row (Cox and Higham).
 */
function factorTall(A: Block) {
  const scaling = { rows: new Int32Array(A.rows), columns: columnExponents(A) };
  applyScaling(A, scaling);
  const sizes = rowExponents(A);
  const isEven = areEven(sizes);
  const rowOrder = isEven ? indices(A.rows) : indices(A.rows).sort((a, b) => sizes[b] - sizes[a]);
  const QR = isEven ? A : pickRows(A, rowOrder);
  const { taus, permutation } = isEven ? { taus: factorQR(QR), permutation: indices(A.columns) } : factorPivotedQR(QR);
  const hasFullRank =
    triangleCondition(QR) > A.rows * EPSILON || (!isEven && zeroOnDiagonal(QR) < 0 && hasFullRankWhenScaled(A));
  return { QR, R: QR.rowRange(0, A.columns), taus, rowOrder, permutation, exponents: scaling.columns, hasFullRank };
}

function scaleRows(B: Block, rows: Int32Array): Block {
  applyScaling(B, { rows, columns: new Int32Array(B.columns) });
  return B;
}

/** The answer if A has full rank once it is scaled. */
function solveIfFullRank(A: Block, B: Block): Block | undefined {
  if (A.rows === A.columns) {
    const { factors, substitute, rcond } = factorSystem(() => copyOf(A));
    if (rcond <= A.rows * EPSILON) return undefined;
    const X = copyOf(B);
    substitute(factors, X, false);
    return X;
  }
  const isTall = A.rows > A.columns;
  const { QR, R, taus, rowOrder, permutation, exponents, hasFullRank } = factorTall(copyOf(isTall ? A : A.T));
  if (!hasFullRank) return undefined;
  const X = zeros(A.columns, B.columns);
  if (isTall) {
    const Y = applyQ(QR, taus, pickRows(B, rowOrder), true).rowRange(0, R.rows);
    solveUpper(R, Y);
    return scaleRows(placeRows(X, Y, permutation), exponents);
  }
  const Y = zeros(A.columns, B.columns);
  solveLower(R.T, assign(Y.rowRange(0, R.rows), pickRows(scaleRows(copyOf(B), exponents), permutation)));
  return placeRows(X, applyQ(QR, taus, Y), rowOrder);
}

/** Singular values count as zero up to `relative` times the largest, or up to `absolute`. */
export interface Cutoff {
  relative?: number;
  absolute?: number;
}

/** The shortest X that brings A·X nearest to B. Overwrites A. */
export function solveLeastSquares(A: Block, B: Block, { relative, absolute = 0 }: Cutoff): Block {
  const X = relative === undefined && absolute === 0 ? solveIfFullRank(A, B) : undefined;
  if (X) return X;
  const system = singularSystem(A);
  const rank = countSignificant(system.S, A.rows, A.columns, relative);
  return solveBySingularValues(system, Math.min(rank, system.S.filter((value) => value > absolute).length), B);
}
