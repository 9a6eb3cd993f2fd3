import { exponentOf } from "../floats.ts";
import { type Dense, magnitudes } from "./complex/block.ts";
import { columnExponents, rowExponents, type Scaling } from "./scaling.ts";

/**
 * The scaling of Olschowka and Neumaier: no entry exceeds 2, and some permutation puts entries of 1 or more all
 * along the diagonal. It undoes bad scaling that the largest entries of a sparse matrix do not reveal. The exponents
 * are the dual solution of an assignment problem, found by shortest augmenting paths.
 * There is none if the zeros alone make A singular.
 */
export function matchingScaling(matrix: Dense): Scaling | undefined {
  const A = magnitudes(matrix);
  const n = A.rows;
  const rows = rowExponents(A);
  const columns = columnExponents(A, rows);
  const columnOfRow = new Int32Array(n).fill(-1);
  const rowBefore = new Int32Array(n);
  const distance = new Float64Array(n);
  const isSettled = new Uint8Array(n);

  /** Grows shortest paths from a column until one reaches a free row. Returns that row, or −1. */
  function nearestFreeRow(start: number): number {
    distance.fill(Infinity);
    isSettled.fill(0);
    for (let from = -1; ; ) {
      const j = from < 0 ? start : columnOfRow[from];
      const reached = from < 0 ? 0 : distance[from];
      let nearest = -1;
      let least = Infinity;
      for (let i = 0; i < n; i++) {
        if (isSettled[i]) continue;
        const entry = A.get(i, j);
        const through = entry === 0 ? Infinity : reached + rows[i] + columns[j] - exponentOf(entry);
        if (through < distance[i]) {
          distance[i] = through;
          rowBefore[i] = from;
        }
        if (distance[i] < least || (distance[i] === least && nearest >= 0 && columnOfRow[i] < 0)) {
          least = distance[i];
          nearest = i;
        }
      }
      if (nearest < 0 || columnOfRow[nearest] < 0) return nearest;
      isSettled[nearest] = 1;
      from = nearest;
    }
  }

  for (let start = 0; start < n; start++) {
    const free = nearestFreeRow(start);
    if (free < 0) return undefined;
    columns[start] -= distance[free];
    for (let i = 0; i < n; i++) {
      if (!isSettled[i]) continue;
      rows[i] += distance[free] - distance[i];
      columns[columnOfRow[i]] -= distance[free] - distance[i];
    }
    for (let i = free; i >= 0; i = rowBefore[i]) columnOfRow[i] = rowBefore[i] < 0 ? start : columnOfRow[rowBefore[i]];
  }
  return { rows, columns };
}
