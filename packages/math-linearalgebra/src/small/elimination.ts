import { indices } from "../dense/block.ts";
import { routines } from "../dense/routines.ts";
import { cells, compute } from "../dense/workspace.ts";
import { symmetrize } from "./guards.ts";
import { load, matrixAt, type Small } from "./lists.ts";

export function smallLU(A: Small): { L: number[][]; U: number[][]; permutation: number[] } {
  return compute("lu", () => {
    const { rows: m, columns: n } = A;
    const steps = Math.min(m, n);
    const a = load(A, m * steps + steps);
    const l = a + m * n;
    const pivots = l + m * steps;
    routines().factorLU(m, n, a, m, pivots, 0);
    const entries = cells;
    const permutation = indices(m);
    for (let j = 0; j < steps; j++) {
      const other = entries[pivots + j] | 0;
      const row = permutation[other];
      permutation[other] = permutation[j];
      permutation[j] = row;
      for (let i = 0, at = j * m; i < m; i++, at++) {
        entries[l + at] = i > j ? entries[a + at] : i === j ? 1 : 0;
        if (i > j) entries[a + at] = 0;
      }
    }
    return { L: matrixAt(l, m, steps), U: matrixAt(a, steps, n, m), permutation };
  });
}

export function smallCholesky(A: Small): { L: number[][] } | undefined {
  return compute("cholesky", () => {
    const n = A.rows;
    const a = load(A, 0);
    if (!symmetrize(a, n) || routines().factorCholesky(n, a, n) < n) return undefined;
    const entries = cells;
    for (let j = 1; j < n; j++) for (let i = 0; i < j; i++) entries[a + i + j * n] = 0;
    return { L: matrixAt(a, n, n) };
  });
}
