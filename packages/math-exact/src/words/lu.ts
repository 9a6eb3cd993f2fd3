import { WordMatrix } from "./matrix.ts";
import type { WordModulus } from "./modulus.ts";

/** P·A = L·U modulo m, for a matrix of any shape and rank. */
export interface WordLU {
  readonly modulus: WordModulus;
  /** The multipliers: entry (i, k) for k < i below the rank. */
  readonly lower: WordMatrix;
  /** Row j holds column j of the echelon form U. */
  readonly upperColumns: WordMatrix;
  readonly pivots: number[];
  readonly pivotInverses: number[];
  readonly permutation: number[];
}

/**
 * Crout's order of elimination, in which each entry is one long sum that is reduced once.
 * It gives up only for a composite modulus, at a column that holds zero divisors and no unit.
 */
export function factorWords(A: WordMatrix, m: WordModulus): WordLU | undefined {
  const { rows, columns, cells } = A;
  const width = Math.min(rows, columns);
  const lower = new WordMatrix(rows, width);
  const upperColumns = new WordMatrix(columns, width);
  const permutation = Array.from({ length: rows }, (_, i) => i);
  const pivots: number[] = [];
  const pivotInverses: number[] = [];
  const sums = new Float64Array(Math.max(rows, columns));
  for (let j = 0; j < columns && pivots.length < rows; j++) {
    const k = pivots.length;
    lower.multiplyVector(m, [k, rows, 0, k], upperColumns.row(j), sums);
    for (let i = k; i < rows; i++) sums[i] = m.reduce(cells[permutation[i] * columns + j] - sums[i]);
    let found = k;
    while (found < rows && (sums[found] === 0 || m.inverse(sums[found]) === 0)) found++;
    if (found === rows) {
      if (sums.subarray(k, rows).some((residue) => residue !== 0)) return undefined;
      continue;
    }
    if (found !== k) {
      lower.swapRows(k, found);
      [sums[k], sums[found]] = [sums[found], sums[k]];
      [permutation[k], permutation[found]] = [permutation[found], permutation[k]];
    }
    const inverse = m.inverse(sums[k]);
    upperColumns.cells[j * width + k] = sums[k];
    for (let i = k + 1; i < rows; i++) lower.cells[i * width + k] = m.mul(sums[i], inverse);
    upperColumns.multiplyVector(m, [j + 1, columns, 0, k], lower.row(k), sums);
    const source = permutation[k] * columns;
    for (let c = j + 1; c < columns; c++) upperColumns.cells[c * width + k] = m.reduce(cells[source + c] - sums[c]);
    pivots.push(j);
    pivotInverses.push(inverse);
  }
  return { modulus: m, lower, upperColumns, pivots, pivotInverses, permutation };
}

/** Modulo a prime, factoring always succeeds. */
export function factorModuloPrime(A: WordMatrix, prime: WordModulus): WordLU {
  return factorWords(A, prime) as WordLU;
}

/** The product of the pivots: for a nonsingular matrix, the determinant but for the sign of the permutation. */
export function pivotProduct({ modulus, upperColumns, pivots }: WordLU): number {
  return pivots.reduce((product, j, k) => modulus.mul(product, upperColumns.cells[j * upperColumns.columns + k]), 1);
}
