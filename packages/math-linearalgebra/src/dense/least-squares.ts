import { EPSILON } from "../floats.ts";
import { indices } from "./block.ts";
import { assign, copyOf, type Dense, matching, pickRows, unpickRows, zerosLike } from "./complex/block.ts";
import { applyQ } from "./complex/householder.ts";
import { factorPivotedQR, factorQR, triangleOf } from "./complex/qr.ts";
import { solveLower, solveUpper, zeroOnDiagonal } from "./complex/triangular.ts";
import { oneNorm } from "./norms.ts";
import { rankOf } from "./rank.ts";
import { applyScaling, areEven, evenOutColumns, opposite, rowExponents, scaleRows, withRoom } from "./scaling.ts";
import { singularSystem } from "./singular.ts";
import { solveBySingularValues, spacesOf } from "./spaces.ts";
import { conditionOf, factorSystem } from "./system.ts";

/** The reciprocal condition number of the upper triangle of a block that is not wide. */
export function triangleCondition(QR: Dense): number {
  const R = triangleOf(QR);
  if (zeroOnDiagonal(R) >= 0) return 0;
  return conditionOf(R, oneNorm(R), (_, x, adjoint) => (adjoint ? solveLower(R.H, x) : solveUpper(R, x)));
}

/**
 * QR of a tall matrix with its columns scaled. Rows of unlike size are sorted and the columns
 * pivoted, which keeps the errors of each row small beside that row (Cox and Higham). Overwrites A.
 */
function factorTall(A: Dense) {
  const exponents = evenOutColumns(A);
  const sizes = rowExponents(A);
  const isEven = areEven(sizes);
  const rowOrder = isEven ? indices(A.rows) : indices(A.rows).sort((a, b) => sizes[b] - sizes[a]);
  const QR = isEven ? A : pickRows(A, rowOrder);
  const { taus, permutation } = isEven ? { taus: factorQR(QR), permutation: indices(A.columns) } : factorPivotedQR(QR);
  const rcond = triangleCondition(QR);
  return { QR, R: QR.rowRange(0, A.columns), taus, rowOrder, permutation, exponents, rcond, isEven };
}

/** The answer, if A has full rank once it is scaled, and one factorization is sure to find it. */
function solveIfFullRank(A: Dense, B: Dense): Dense | undefined {
  if (A.rows === A.columns) {
    const { factors, substitute, rcond } = factorSystem(() => copyOf(A));
    if (rcond <= A.rows * EPSILON) return undefined;
    const X = copyOf(B);
    substitute(factors, X, false);
    return X;
  }
  const isTall = A.rows > A.columns;
  const { QR, R, taus, rowOrder, permutation, exponents, rcond, isEven } = factorTall(copyOf(isTall ? A : A.H));
  // Heavy rows that depend on each other leave rounding errors that would outweigh the light ones.
  if (rcond <= QR.rows * EPSILON || (!isEven && rcond < 1e-6 && rankOf(A) === R.rows)) return undefined;
  if (isTall) {
    const sides = pickRows(B, rowOrder);
    const columns = opposite(evenOutColumns(sides));
    const Y = applyQ(QR, taus, sides, true).rowRange(0, R.rows);
    solveUpper(R, Y);
    return applyScaling(unpickRows(Y, permutation), { rows: exponents, columns });
  }
  const Y = zerosLike(B, A.columns, B.columns);
  solveLower(R.H, assign(Y.rowRange(0, R.rows), pickRows(scaleRows(copyOf(B), exponents), permutation)));
  return unpickRows(applyQ(QR, taus, Y), rowOrder);
}

/** Singular values count as zero up to `relative` times the largest, or up to `absolute`. */
export interface Cutoff {
  relative?: number;
  absolute?: number;
}

/** The shortest X that brings A·X nearest to B. */
export function solveLeastSquares(A: Dense, sides: Dense, cutoff: Cutoff = {}): Dense {
  return withRoom(matching(sides, A), (B) => fit(A, B, cutoff));
}

function fit(A: Dense, B: Dense, { relative, absolute = 0 }: Cutoff): Dense {
  if (absolute > 0) {
    const system = singularSystem(copyOf(A));
    const kept = system.S.filter((value) => value > absolute).length;
    if (kept < system.S.length && kept <= rankOf(A, undefined, system.S)) return solveBySingularValues(system, kept, B);
  }
  return (relative === undefined && solveIfFullRank(A, B)) || spacesOf(A, relative).solve(B);
}
