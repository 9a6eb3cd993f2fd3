// A scaling that takes out the units of rows and columns whatever they were, even where zeros hide them from the
// largest entries. The logarithms of the entries are fitted by a term for each row and one for each column.
import { exponentOf } from "../floats.ts";
import { type Dense, magnitudes } from "./complex/block.ts";
import type { Scaling } from "./scaling.ts";

const SWEEPS = 12;
/** An entry that is this many powers of two below its fit is small in its own right, and counts for less. */
const OUTLIER = 6;

/** The rows or the columns of a table of logarithms, in which NaN stands for zero. */
interface Lines {
  terms: Float64Array;
  step: number;
}

/** Fits a spanning forest exactly. Only the places of the zeros choose it, so every later step is free of units too. */
function fitForest(logs: Float32Array, rows: Lines, columns: Lines): void {
  for (let root = 0; root < rows.terms.length; root++) {
    if (!Number.isNaN(rows.terms[root])) continue;
    rows.terms[root] = 0;
    const queue: [Lines, number][] = [[rows, root]];
    for (const [lines, k] of queue) {
      const others = lines === rows ? columns : rows;
      for (let other = 0; other < others.terms.length; other++) {
        const log = logs[k * lines.step + other * others.step];
        if (Number.isNaN(log) || !Number.isNaN(others.terms[other])) continue;
        others.terms[other] = log - lines.terms[k];
        queue.push([others, other]);
      }
    }
  }
}

/** Moves each line's term to the mean of its entries, to a mean that discounts outliers, or to their largest. */
function refit(logs: Float32Array, lines: Lines, others: Lines, aim: "mean" | "robust" | "largest"): void {
  for (let k = 0; k < lines.terms.length; k++) {
    let [sum, weights, largest] = [0, 0, -Infinity];
    for (let other = 0; other < others.terms.length; other++) {
      const excess = logs[k * lines.step + other * others.step] - lines.terms[k] - others.terms[other];
      if (Number.isNaN(excess)) continue;
      const weight = aim === "robust" && excess < -OUTLIER ? (OUTLIER * OUTLIER) / (excess * excess) : 1;
      sum += weight * excess;
      weights += weight;
      if (excess > largest) largest = excess;
    }
    if (weights > 0) lines.terms[k] += aim === "largest" ? largest : sum / weights;
  }
}

/** The largest entry of each scaled row and column is near 1. */
export function unitFreeScaling(A: Dense): Scaling {
  const [sizes, logs] = [magnitudes(A), new Float32Array(A.rows * A.columns)];
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0; i < A.rows; i++)
      logs[i + j * A.rows] = sizes.get(i, j) === 0 ? Number.NaN : exponentOf(sizes.get(i, j));
  }
  const rows = { terms: new Float64Array(A.rows).fill(Number.NaN), step: 1 };
  const columns = { terms: new Float64Array(A.columns).fill(Number.NaN), step: A.rows };
  fitForest(logs, rows, columns);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const aim = sweep === 0 ? "mean" : sweep < SWEEPS ? "robust" : "largest";
    refit(logs, columns, rows, aim);
    refit(logs, rows, columns, aim);
  }
  return { rows: Int32Array.from(rows.terms, Math.round), columns: Int32Array.from(columns.terms, Math.round) };
}

/** Whether some entry, though not zero, is so far below the largest that the matrix may be in mixed units. */
export function hasWideRange(A: Dense): boolean {
  const sizes = magnitudes(A);
  let [least, most] = [Infinity, 0];
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0; i < A.rows; i++) {
      const size = Math.abs(sizes.get(i, j));
      if (size > most) most = size;
      if (size < least && size > 0) least = size;
    }
  }
  // Of many random entries, some are small by chance.
  return least * 64 * A.rows * A.columns < most;
}
