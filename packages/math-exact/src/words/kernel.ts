import type { WordModulus } from "./modulus.ts";

/** Small integers in doubles, row after row. */
export interface Cells {
  readonly columns: number;
  readonly cells: Float64Array;
}

/** The rows top ≤ i < bottom and the columns left ≤ j < right. Vectors are indexed by the same i and j. */
export type Block = readonly [top: number, bottom: number, left: number, right: number];

/** The loops that nearly all the time of the fast algorithms is spent in. */
export interface Kernel {
  /** Adds to out[i] the sum of A[i][j]·v[j] over the block. The caller sees to it that the sums are exact. */
  accumulate(A: Cells, block: Block, v: Float64Array, out: Float64Array): void;
  /** Sets out[i] to that sum modulo m. */
  multiplyVector(m: WordModulus, A: Cells, block: Block, v: Float64Array, out: Float64Array): void;
  /** Solves in place with the unit lower triangle of the first `size` rows. v is zero before `first`. */
  substituteForward(m: WordModulus, L: Cells, first: number, size: number, v: Float64Array): void;
  /** Solves in place with a square upper triangle whose rows are divided by their pivots, and hold 1/pivot there. */
  substituteBack(m: WordModulus, U: Cells, v: Float64Array): void;
}
