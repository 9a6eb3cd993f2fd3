import { allocate, type Block, indices } from "./block.ts";
import {
  assign,
  type ComplexBlock,
  copyOf,
  type Dense,
  entryAt,
  isComplex,
  isZeroAt,
  pickRows,
  placeRows,
  planesOf,
} from "./complex/block.ts";
import { addProduct } from "./complex/product.ts";
import { solveLower, solveUpper, substitute } from "./complex/triangular.ts";
import { divide, largestAt } from "./complex/vectors.ts";
import { inParallel } from "./parallel.ts";
import { routines } from "./routines.ts";
import { splitPoint } from "./triangular.ts";
import { swapEntries } from "./vectors.ts";
import { kernel, scoped, systemBlas } from "./workspace.ts";

const PANEL = 96;
/** So many columns are factored one by one: more of them in a real matrix that stays in the nearest cache. */
const LEAF = 8;
const SHORT_LEAF = 48;
const SHORT = 96;

/** Applies the swaps of steps `first` up to `end` to some whole columns. */
function swapRows(columns: Dense, pivots: Block, first: number, end: number): void {
  if (isComplex(columns)) for (const plane of planesOf(columns)) swapRows(plane, pivots, first, end);
  else kernel.swapRows(columns.columns, columns.start, columns.along, pivots.start, first, end);
}

/** Brings later columns of A up to date with the `width` steps from `first` on. */
function eliminate(A: Dense, pivots: Block, first: number, width: number, later: Dense): void {
  const pivotRows = later.rowRange(first, width);
  swapRows(later, pivots, first, first + width);
  solveLower(A.part(first, first, width, width), pivotRows, "unit");
  addProduct(later.rowRange(first + width), -1, A.columnRange(first, width).rowRange(first + width), pivotRows);
}

function factorComplexLeaf(A: ComplexBlock, pivots: Block, first: number, width: number): void {
  const leaf = A.columnRange(first, width);
  for (let j = first; j < first + width; j++) {
    const done = j - first;
    const above = A.column(j, first, done);
    const rest = A.column(j, j);
    substitute(A.part(first, first, done, done), above, true, true);
    addProduct(rest, -1, A.part(j, first, rest.rows, done), above);
    pivots.set(j, 0, j + largestAt(rest));
    swapRows(leaf, pivots, j, j + 1);
    if (!isZeroAt(rest, 0, 0)) divide(rest.rowRange(1), entryAt(rest, 0));
  }
}

/** Toledo's recursion, which turns most of a panel's work into products. */
function factorPanel(A: Dense, pivots: Block, first: number, width: number): void {
  const height = A.rows - first;
  if (width <= (isComplex(A) || height > SHORT ? LEAF : SHORT_LEAF)) {
    if (isComplex(A)) factorComplexLeaf(A, pivots, first, width);
    else routines().factorLU(height, width, A.at(first, first), A.along, pivots.start + first, first);
    return;
  }
  const half = splitPoint(width);
  factorPanel(A, pivots, first, half);
  eliminate(A, pivots, first, half, A.columnRange(first + half, width - half));
  factorPanel(A, pivots, first + half, width - half);
  swapRows(A.columnRange(first, half), pivots, first + half, first + width);
}

function factorInParallel(A: Block, pivots: Block): void {
  const steps = pivots.rows;
  factorPanel(A, pivots, 0, Math.min(PANEL, steps));
  for (let first = 0; first < steps; first += PANEL) {
    const width = Math.min(PANEL, steps - first);
    const next = first + width;
    const nextWidth = Math.min(PANEL, steps - next);
    const rest = A.columnRange(next + nextWidth);
    // This thread prepares the next panel while the others update the rest.
    inParallel(
      rest.columns,
      2 * (A.rows - first) * rest.columns * width,
      (j, count) => eliminate(A, pivots, first, width, rest.columnRange(j, count)),
      () => {
        if (nextWidth === 0) return;
        eliminate(A, pivots, first, width, A.columnRange(next, nextWidth));
        factorPanel(A, pivots, next, nextWidth);
      },
    );
  }
  inParallel(steps, 4 * steps * steps, (from, count) => {
    for (let j = from; j < from + count; ) {
      const panelEnd = j - (j % PANEL) + PANEL;
      swapRows(A.columnRange(j, Math.min(panelEnd, from + count) - j), pivots, panelEnd, steps);
      j = panelEnd;
    }
  });
}

/**
 * Overwrites A with L and U, by partial pivoting, and returns the row that each step swapped in.
 * A zero pivot stays on the diagonal of U.
 */
export function factorLU(A: Dense): number[] {
  const steps = Math.min(A.rows, A.columns);
  const pivots = allocate(steps);
  // A complex substitution is more than kernel calls, so it cannot be a task. Its products are shared all the same.
  // A native library has its own threads, and does best on the few large products of the recursion.
  if (isComplex(A) || systemBlas || steps <= PANEL) {
    factorPanel(A, pivots, 0, steps);
    if (steps < A.columns) eliminate(A, pivots, 0, steps, A.columnRange(steps));
  } else factorInParallel(A, pivots);
  const swapped = new Array<number>(steps);
  for (let k = 0; k < steps; k++) swapped[k] = pivots.get(k) | 0;
  return swapped;
}

/** Row i of L·U is row `permutation[i]` of A. */
export function permutationOf(pivots: readonly number[], rows: number): number[] {
  const permutation = indices(rows);
  for (let k = 0; k < pivots.length; k++) swapEntries(permutation, k, pivots[k]);
  return permutation;
}

export function signOf(pivots: readonly number[]): number {
  return pivots.reduce((sign, pivot, k) => (pivot === k ? sign : -sign), 1);
}

export function solveLU(LU: Dense, permutation: readonly number[], B: Dense, adjoint: boolean): void {
  scoped(() => {
    if (adjoint) {
      const X = copyOf(B);
      solveLower(LU.H, X);
      solveUpper(LU.H, X, "unit");
      placeRows(B, X, permutation);
    } else {
      const X = pickRows(B, permutation);
      solveLower(LU, X, "unit");
      solveUpper(LU, X);
      assign(B, X);
    }
  });
}
