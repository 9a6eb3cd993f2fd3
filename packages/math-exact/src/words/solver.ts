import type { WordLU } from "./lu.ts";
import { WordMatrix } from "./matrix.ts";

/** Solves with the nonsingular square block at the pivot rows and columns of a factored matrix. */
export class WordSolver {
  private readonly lu: WordLU;
  private readonly upper: WordMatrix;

  constructor(lu: WordLU) {
    const { modulus, pivots, pivotInverses, upperColumns } = lu;
    const rank = pivots.length;
    this.lu = lu;
    this.upper = new WordMatrix(rank, rank);
    const { cells } = this.upper;
    for (const [k, j] of pivots.entries()) {
      const column = upperColumns.row(j);
      for (let i = 0; i < k; i++) cells[i * rank + k] = modulus.mul(column[i], pivotInverses[i]);
      cells[k * rank + k] = pivotInverses[k];
    }
  }

  /** In place. The entries of v are in the order of the permuted rows. */
  solve(v: Float64Array): void {
    this.lu.lower.substituteForward(this.lu.modulus, this.upper.rows, v);
    this.substituteBack(v);
  }

  /** Solves with U alone, in place. */
  substituteBack(v: Float64Array): void {
    this.upper.substituteBack(this.lu.modulus, v);
  }
}

/** The inverse of a nonsingular matrix. */
export function invertWords(lu: WordLU): WordMatrix {
  const n = lu.pivots.length;
  const solver = new WordSolver(lu);
  const inverse = new WordMatrix(n, n);
  const column = new Float64Array(n);
  for (const [k, j] of lu.permutation.entries()) {
    column.fill(0)[k] = 1;
    solver.solve(column);
    for (let i = 0; i < n; i++) inverse.cells[i * n + j] = column[i];
  }
  return inverse;
}
