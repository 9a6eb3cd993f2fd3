// A band matrix has rows of 2m+1 entries with the diagonal in the middle. These solvers take time and memory
// linear in the number of rows.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { EPSILON } from "../floats.ts";
import { allocate, assign, type Block, zeros } from "./block.ts";
import { applyScaling, rowExponents } from "./scaling.ts";
import { caller } from "./workspace.ts";

function singularAt(k: number): SingularMatrixError {
  return new SingularMatrixError(caller, 0, `the matrix is singular to working precision: pivot ${k} vanishes`);
}

/** B = U⁻¹·B, where row i of `upper` starts with the diagonal entry. */
export function solveUpperBand(upper: Block, B: Block): Block {
  const n = upper.rows;
  for (let i = n - 1; i >= 0; i--) {
    if (upper.get(i, 0) === 0) throw singularAt(i);
    const reach = Math.min(upper.columns, n - i);
    for (let side = 0; side < B.columns; side++) {
      let sum = B.get(i, side);
      for (let j = 1; j < reach; j++) sum -= upper.get(i, j) * B.get(i + j, side);
      B.set(i, side, sum / upper.get(i, 0));
    }
  }
  return B;
}

function swapRows(A: Block, i: number, k: number): void {
  for (let j = 0; j < A.columns; j++) {
    const kept = A.get(i, j);
    A.set(i, j, A.get(k, j));
    A.set(k, j, kept);
  }
}

/**
 * B = A⁻¹·B by elimination with partial pivoting. Each row is held from its first remaining entry on, and moves
 * left as it loses one, so the fill-in needs no extra room.
 */
export function solveBand(band: Block, B: Block): Block {
  const { rows: n, columns: width } = band;
  const m = width >> 1;
  const rows = zeros(n, width);
  for (let i = 0; i < n; i++) {
    const first = Math.max(0, m - i);
    for (let j = first; j < Math.min(width, n + m - i); j++) rows.set(i, j - first, band.get(i, j));
  }
  const exponents = rowExponents(rows);
  applyScaling(rows, { rows: exponents, columns: new Int32Array(width) });
  applyScaling(B, { rows: exponents, columns: new Int32Array(B.columns) });
  const U = assign(allocate(width, n).T, rows);
  // The largest term that went into each entry: a pivot far below it is only rounding error.
  const terms = assign(allocate(width, n).T, rows);

  for (let k = 0; k < n; k++) {
    const end = Math.min(n, k + m + 1);
    let best = k;
    for (let i = k + 1; i < end; i++) if (Math.abs(U.get(i, 0)) > Math.abs(U.get(best, 0))) best = i;
    if (best !== k) for (const block of [U, terms, B]) swapRows(block, k, best);
    const pivot = U.get(k, 0);
    if (Math.abs(pivot) <= 4 * EPSILON * Math.abs(terms.get(k, 0))) throw singularAt(k);
    for (let i = k + 1; i < end; i++) {
      const multiplier = U.get(i, 0) / pivot;
      for (let j = 1; j < width; j++) {
        U.set(i, j - 1, U.get(i, j) - multiplier * U.get(k, j));
        terms.set(i, j - 1, Math.max(Math.abs(terms.get(i, j)), Math.abs(multiplier * U.get(k, j))));
      }
      U.set(i, width - 1, 0);
      terms.set(i, width - 1, 0);
      for (let side = 0; side < B.columns; side++) B.set(i, side, B.get(i, side) - multiplier * B.get(k, side));
    }
  }
  return solveUpperBand(U, B);
}
