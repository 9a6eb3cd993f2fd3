import { assembleReduction } from "../../matrices/algorithms/bareiss.ts";
import type { Reduction } from "../../matrices/algorithms/elimination.ts";
import {
  build,
  columnCount,
  type Matrix,
  otherIndices,
  type ReadonlyMatrix,
  selected,
  transposed,
} from "../../matrices/shape.ts";
import { IntegerImage } from "../../words/convert.ts";
import { factorModuloPrime, type WordLU } from "../../words/lu.ts";
import { wordPrimes } from "../../words/primes.ts";
import { inWorkspace } from "../../words/workspace.ts";
import { DixonSolver } from "./dixon.ts";
import { integerProduct } from "./product.ts";

/**
 * Offers the factorizations of A modulo one prime after another, until one leads to a proven answer.
 * All but finitely many primes have the pivots of A itself.
 */
function untilProven<T>(A: IntegerImage, attempt: (lu: WordLU) => T | undefined): T {
  const primes = wordPrimes(Math.min(A.rounded.rows, A.rounded.columns));
  for (;;) {
    const prime = primes.next().value;
    const answer = inWorkspace(() => attempt(factorModuloPrime(A.modulo(prime), prime)));
    if (answer !== undefined) return answer;
  }
}

/**
 * Writes the listed columns of A in terms of the pivot columns that a prime suggests, as `solved`/`denominator`.
 * If that fails in the rows without a pivot, the prime hid some of the rank.
 */
function expressColumns(
  A: ReadonlyMatrix<bigint>,
  lu: WordLU,
  columns: readonly number[],
): { solved: Matrix<bigint>; denominator: bigint } | undefined {
  const { pivots, permutation } = lu;
  const [pivotRows, otherRows] = [permutation.slice(0, pivots.length), permutation.slice(pivots.length)];
  const solver = new DixonSolver(selected(A, pivotRows, pivots), lu);
  let denominator = 1n;
  // Once the denominator is known, the further solutions are integers, and half as long.
  const solutions = columns.map((j) => {
    const solution = solver.solve(pivotRows.map((i) => A[i][j] * denominator));
    denominator *= solution.denominator;
    return { numerators: solution.numerators, denominator };
  });
  const factors = solutions.map((solution) => denominator / solution.denominator);
  const solved = build(pivots.length, columns.length, (i, k) =>
    factors[k] === 1n ? solutions[k].numerators[i] : solutions[k].numerators[i] * factors[k],
  );
  const implied = integerProduct(selected(A, otherRows, pivots), solved);
  const holds = otherRows.every((row, i) => columns.every((j, k) => (implied[i][k] ?? 0n) === A[row][j] * denominator));
  return holds ? { solved, denominator } : undefined;
}

export function integerReduction(A: ReadonlyMatrix<bigint>): Reduction<bigint> {
  return untilProven(new IntegerImage(A), (lu) => {
    const free = otherIndices(columnCount(A), lu.pivots);
    const result = expressColumns(A, lu, free);
    // A column that leans on a later pivot should have been a pivot itself.
    const isEchelon = result?.solved.every((row, i) => row.every((entry, k) => entry === 0n || free[k] > lu.pivots[i]));
    return result && isEchelon
      ? assembleReduction({ zero: 0n }, lu.pivots, free, result.solved, result.denominator)
      : undefined;
  });
}

/** The rank modulo a prime is a lower bound; unless it is full, the dependences are lifted to prove it. */
export function integerRank(matrix: ReadonlyMatrix<bigint>): number {
  const A = matrix.length < columnCount(matrix) ? transposed(matrix) : matrix;
  return untilProven(new IntegerImage(A), (lu) => {
    const free = otherIndices(columnCount(A), lu.pivots);
    return free.length === 0 || expressColumns(A, lu, free) ? lu.pivots.length : undefined;
  });
}

/** Passes on the factorization of a square matrix modulo a prime, or gives `otherwise` if a null vector turns up. */
export function ifNonsingular<T>(A: IntegerImage, use: (lu: WordLU) => T, otherwise: T): T {
  const n = A.entries.length;
  return untilProven(A, (lu) => {
    if (lu.pivots.length === n) return use(lu);
    return expressColumns(A.entries, lu, otherIndices(n, lu.pivots).slice(0, 1)) ? otherwise : undefined;
  });
}
