import type { WordLU } from "./lu.ts";
import { WordMatrix } from "./matrix.ts";
import type { WordModulus } from "./modulus.ts";

const BLOCK = 4;

/** Solves with the unit lower triangle of the first `size` rows of L, in place. `sums` is scratch. */
export function substituteForward(
  m: WordModulus,
  L: WordMatrix,
  size: number,
  v: Float64Array,
  sums: Float64Array,
): void {
  const { cells, columns } = L;
  for (let top = 0; top < size; top += BLOCK) {
    const bottom = Math.min(top + BLOCK, size);
    L.multiplyVector(m, top, bottom, 0, top, v, sums);
    for (let i = top; i < bottom; i++) {
      let value = v[i] - sums[i];
      for (let j = top; j < i; j++) value -= m.mul(cells[i * columns + j], v[j]);
      v[i] = m.reduce(value);
    }
  }
}

/** Solves with the nonsingular square block at the pivot rows and columns of a factored matrix. */
export class WordSolver {
  private readonly lu: WordLU;
  private readonly upper: WordMatrix;
  private readonly sums: Float64Array;

  constructor(lu: WordLU) {
    const rank = lu.pivots.length;
    this.lu = lu;
    this.sums = new Float64Array(rank);
    this.upper = new WordMatrix(rank, rank);
    for (const [k, j] of lu.pivots.entries()) {
      const column = lu.upperColumns.row(j);
      for (let i = 0; i < k; i++) this.upper.cells[i * rank + k] = column[i];
    }
  }

  /** In place. The entries of v are in the order of the permuted rows. */
  solve(v: Float64Array): void {
    substituteForward(this.lu.modulus, this.lu.lower, this.upper.rows, v, this.sums);
    this.substituteBack(v);
  }

  /** Solves with U alone, in place. */
  substituteBack(v: Float64Array): void {
    const { upper, sums } = this;
    const { modulus: m, pivotInverses } = this.lu;
    const { cells, rows: size } = upper;
    for (let bottom = size; bottom > 0; bottom -= BLOCK) {
      const top = Math.max(bottom - BLOCK, 0);
      upper.multiplyVector(m, top, bottom, bottom, size, v, sums);
      for (let i = bottom - 1; i >= top; i--) {
        let value = v[i] - sums[i];
        for (let j = i + 1; j < bottom; j++) value -= m.mul(cells[i * size + j], v[j]);
        v[i] = m.mul(m.reduce(value), pivotInverses[i]);
      }
    }
  }
}
