// What a factorization in doubles says, in the terms of the generic algorithms.

import { toBigInt } from "../integers/conversion.ts";
import { type Elimination, isOddPermutation, type Reduction } from "../matrices/algorithms/elimination.ts";
import { build, otherIndices } from "../matrices/shape.ts";
import { fromWords } from "./convert.ts";
import { pivotProduct, type WordLU } from "./lu.ts";
import { WordSolver } from "./solver.ts";

export function wordDeterminant(lu: WordLU): number {
  if (lu.pivots.length < lu.permutation.length) return 0;
  return isOddPermutation(lu.permutation) ? -pivotProduct(lu) : pivotProduct(lu);
}

export function unpackFactors({ lower, upperColumns, pivots, permutation, modulus }: WordLU): Elimination<bigint> {
  const columns = fromWords(upperColumns, modulus);
  const packed = build(lower.rows, columns.length, (i, j) => columns[j][i] ?? 0n);
  for (const [i, multipliers] of fromWords(lower, modulus).entries()) {
    for (let k = 0; k < i && k < pivots.length; k++) packed[i][pivots[k]] = multipliers[k];
  }
  return { packed, pivots, permutation };
}

export function reduceFactored(lu: WordLU): Reduction<bigint> {
  const { pivots, upperColumns, modulus } = lu;
  const solver = new WordSolver(lu);
  const rows = pivots.map((column) => new Array<bigint>(upperColumns.rows).fill(0n).fill(1n, column, column + 1));
  for (const j of otherIndices(upperColumns.rows, pivots)) {
    const column = upperColumns.row(j);
    solver.substituteBack(column);
    for (let i = 0; i < rows.length; i++) rows[i][j] = toBigInt(modulus.standard(column[i]));
  }
  return { rows, pivots, denominator: 1n };
}
