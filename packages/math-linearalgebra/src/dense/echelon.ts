// Which columns depend on those before them: the reduced row echelon form, and orthonormal bases in the same order.
import { EPSILON } from "../floats.ts";
import { negated, phase } from "../scalars.ts";
import { indices } from "./block.ts";
import {
  clearBelow,
  copyOf,
  type Dense,
  entryAt,
  fill,
  isComplex,
  modulusAt,
  pickColumns,
  pickRows,
  setEntry,
  unpickRows,
} from "./complex/block.ts";
import { formQ } from "./complex/householder.ts";
import { factorQR } from "./complex/qr.ts";
import { addMultiple, divide, largestAt, length, multiply, swap } from "./complex/vectors.ts";
import { triangleCondition } from "./least-squares.ts";
import { largestEntry, oneNorm } from "./norms.ts";
import { reveal } from "./rank.ts";
import { applyScaling, areEven, bringIntoRange, evenOutColumns, opposite, rowExponents } from "./scaling.ts";
import { factorStaircase } from "./staircase.ts";
import { kernel } from "./workspace.ts";

/** Takes the units out of the rows and columns of A. Returns the exponents of the columns, if they were not even. */
function removeUnits(A: Dense): Int32Array | undefined {
  const scaling = reveal(A)?.scaling;
  if (!scaling) return undefined;
  return evenOutColumns(applyScaling(A, scaling)).map((exponent, j) => exponent + scaling.columns[j]);
}

/** Takes multiples of row k, which has a 1 in column j and zeros before it, off all the other rows. */
function clearColumn(R: Dense, k: number, j: number): void {
  for (let i = 0; i < R.rows; i++) {
    if (i === k) continue;
    if (isComplex(R)) addMultiple(R.row(i, j), negated(entryAt(R, i, j)), R.row(k, j));
    else kernel.axpy(R.columns - j, -R.get(i, j), R.at(k, j), R.along, R.at(i, j), R.along);
  }
}

/** Gauss and Jordan's elimination on a copy. `growth` is the largest entry of a pivot row. */
function eliminate(A: Dense, limit: (weight: number) => number): { R: Dense; pivots: number[]; growth: number } {
  const R = copyOf(A.T).T;
  const pivots: number[] = [];
  let growth = 0;
  for (let j = 0; j < R.columns && pivots.length < R.rows; j++) {
    const rank = pivots.length;
    const rest = R.column(j, rank);
    const best = rank + largestAt(rest);
    // The entries above are this column's coefficients in the pivot columns, which magnify those columns' errors.
    if (modulusAt(R, best, j) <= limit(oneNorm(R.column(j, 0, rank)))) {
      fill(rest, 0);
      continue;
    }
    const pivotRow = R.row(rank, j);
    swap(pivotRow, R.row(best, j));
    growth = Math.max(growth, largestEntry(pivotRow));
    divide(pivotRow, entryAt(pivotRow, 0));
    setEntry(pivotRow, 0, 0, 1);
    clearColumn(R, rank, j);
    pivots.push(j);
  }
  return { R, pivots, growth };
}

/** With a tolerance, entries up to that times the largest are no pivots. Overwrites A. */
export function reducedEchelonForm(A: Dense, tolerance?: number): Dense {
  const columns = tolerance === undefined ? removeUnits(A) : undefined;
  bringIntoRange(A);
  const [largest, norm] = [largestEntry(A), oneNorm(A.T)];
  const noise = Math.max(A.rows, A.columns) * EPSILON * norm;
  const limit = (weight: number) => (tolerance === undefined ? noise * (1 + weight) : tolerance * largest);
  let { R, pivots, growth } = eliminate(A, limit);
  if (!(growth <= 64 * norm)) {
    // The triangle of a QR decomposition has the same form, and nothing in it is left to grow.
    factorQR(A);
    ({ R, pivots } = eliminate(clearBelow(A), limit));
  }
  if (!columns) return R;
  const rows = new Int32Array(A.rows).map((_, k) => columns[pivots[k]] ?? 0);
  return applyScaling(R, { rows, columns: opposite(columns) });
}

/**
 * The Q of Gram and Schmidt, but orthogonal to rounding error; and the condition of the columns, once they are scaled.
 */
function orthonormalBasis(A: Dense): { Q: Dense; rcond: number } {
  const even = copyOf(A);
  evenOutColumns(even);
  // Reflections keep the small rows if the large ones come first.
  const sizes = rowExponents(even);
  const order = areEven(sizes) ? undefined : indices(A.rows).sort((a, b) => sizes[b] - sizes[a]);
  const QR = order ? pickRows(even, order) : even;
  const Q = formQ(QR, factorQR(QR), A.columns);
  const rcond = triangleCondition(QR);
  for (let j = 0; j < A.columns; j++) multiply(Q.column(j), phase(entryAt(QR, j, j)));
  return { Q: order ? unpickRows(Q, order) : Q, rcond };
}

/** What counts as dependent: a column of which at most `share` of its length remains. */
export interface Dependence {
  share: number;
  /** Whether to take the units out of the rows first, and to allow for the rounding errors that a column inherits. */
  isUnitFree: boolean;
}

function independentColumns(A: Dense, { share, isUnitFree }: Dependence): number[] {
  const M = copyOf(A);
  if (isUnitFree) removeUnits(M);
  evenOutColumns(M);
  for (let j = 0; j < M.columns; j++) divide(M.column(j), length(M.column(j)) || 1);
  const noise = isUnitFree ? (2 + Math.sqrt(A.rows)) * EPSILON : 0;
  const { taus, order } = factorStaircase(M, {
    priority: (column) => -column,
    limit: (_, weight) => Math.max(share, noise * (1 + weight)),
  });
  return order.slice(0, taus.length);
}

/** Makes the columns orthonormal from the first to the last. `kept` lists those that were independent. */
export function orthonormalize(A: Dense, dependence: Dependence): { Q: Dense; kept: number[] } {
  const whole = A.columns <= A.rows ? orthonormalBasis(A) : undefined;
  const isClear = whole && whole.rcond > A.columns * Math.max(1e-10, dependence.share);
  const kept = isClear ? indices(A.columns) : independentColumns(A, dependence);
  return { Q: (whole && kept.length === A.columns ? whole : orthonormalBasis(pickColumns(A, kept))).Q, kept };
}
