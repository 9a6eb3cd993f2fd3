// Elimination one column at a time, for small matrices and for the narrow panels of large ones. Each column takes the
// updates from all earlier ones when its turn comes.
import { combineColumns } from "../matrix-vector";
import { get, set } from "../memory";
import { axpy, divide, largestAt, swap } from "../vectors";

/**
 * Overwrites an m×n block with L and U, by partial pivoting. Entry j of `pivots` gets the row that step j swapped in,
 * plus `firstRow`. A zero pivot stays on the diagonal.
 */
export function factorLU(m: i32, n: i32, a: i32, along: i32, pivots: i32, firstRow: i32): void {
  for (let j = 0; j < n; j++) {
    const column = a + j * along;
    const done = min(j, m);
    // Four entries of U at a time are completed, and then taken off all the rows below them.
    for (let first = 0; first < done; first += 4) {
      const end = min(first + 4, done);
      for (let k = first; k < end - 1; k++)
        axpy(end - k - 1, -get(column + k), a + k + 1 + k * along, 1, column + k + 1, 1);
      combineColumns(m - end, end - first, -1, a + end + first * along, along, column + first, 1, column + end);
    }
    if (j >= m) continue;
    const best = j + largestAt(m - j, column + j, 1);
    set(pivots + j, firstRow + best);
    if (best !== j) swap(n, a + j, along, a + best, along);
    if (get(column + j) !== 0) divide(m - j - 1, column + j + 1, 1, get(column + j));
  }
}

/** Overwrites the lower triangle with L. Returns the number of positive pivots before the first that is not. */
export function factorCholesky(n: i32, a: i32, along: i32): i32 {
  for (let j = 0; j < n; j++) {
    const pivot = a + j + j * along;
    combineColumns(n - j, j, -1, a + j, along, a + j, along, pivot);
    if (!(get(pivot) > 0)) return j;
    set(pivot, sqrt(get(pivot)));
    divide(n - j - 1, pivot + 1, 1, get(pivot));
  }
  return n;
}
