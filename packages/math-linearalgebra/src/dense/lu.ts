import { allocate, assign, type Block, indices, pickRows, placeRows } from "./block.ts";
import { inParallel } from "./parallel.ts";
import { addProduct } from "./product.ts";
import { solveLower, solveUpper, splitPoint } from "./triangular.ts";
import { divide, largestAt, swapEntries } from "./vectors.ts";
import { kernel, scoped } from "./workspace.ts";

const PANEL = 96;
const LEAF = 8;

/** Applies the swaps of steps `first` up to `end` to some whole columns. */
function swapRows(columns: Block, pivots: Block, first: number, end: number): void {
  kernel.swapRows(columns.columns, columns.start, columns.along, pivots.start, first, end);
}

/** Brings later columns of A up to date with the `width` steps from `first` on. */
function eliminate(A: Block, pivots: Block, first: number, width: number, later: Block): void {
  const pivotRows = later.rowRange(first, width);
  swapRows(later, pivots, first, first + width);
  solveLower(A.part(first, first, width, width), pivotRows, "unit");
  addProduct(later.rowRange(first + width), -1, A.columnRange(first, width).rowRange(first + width), pivotRows);
}

function factorLeaf(A: Block, pivots: Block, first: number, width: number): void {
  const leaf = A.columnRange(first, width);
  for (let j = first; j < first + width; j++) {
    const done = j - first;
    const above = A.column(j, first, done);
    const rest = A.column(j, j);
    kernel.substitute(done, A.at(first, first), 1, A.along, 1, 1, above.start, 1, 0);
    addProduct(rest, -1, A.part(j, first, rest.rows, done), above);
    pivots.set(j, 0, j + largestAt(rest));
    swapRows(leaf, pivots, j, j + 1);
    if (rest.get(0) !== 0) divide(rest.rowRange(1), rest.get(0));
  }
}

/** Toledo's recursion, which turns most of a panel's work into products. */
function factorPanel(A: Block, pivots: Block, first: number, width: number): void {
  if (width <= LEAF) {
    factorLeaf(A, pivots, first, width);
    return;
  }
  const half = splitPoint(width);
  factorPanel(A, pivots, first, half);
  eliminate(A, pivots, first, half, A.columnRange(first + half, width - half));
  factorPanel(A, pivots, first + half, width - half);
  swapRows(A.columnRange(first, half), pivots, first + half, first + width);
}

/**
 * Overwrites A with L and U, by partial pivoting, and returns the row that each step swapped in.
 * A zero pivot stays on the diagonal of U.
 */
export function factorLU(A: Block): number[] {
  const steps = Math.min(A.rows, A.columns);
  const pivots = allocate(steps);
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
  return indices(steps).map((k) => pivots.get(k) | 0);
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

export function solveLU(LU: Block, permutation: readonly number[], B: Block, transposed: boolean): void {
  scoped(() => {
    if (transposed) {
      const X = assign(allocate(B.rows, B.columns), B);
      solveLower(LU.T, X);
      solveUpper(LU.T, X, "unit");
      placeRows(B, X, permutation);
    } else {
      const X = pickRows(B, permutation);
      solveLower(LU, X, "unit");
      solveUpper(LU, X);
      assign(B, X);
    }
  });
}
