import { exponentOf, timesPowerOfTwo } from "../../floats.ts";
import { indices } from "../block.ts";
import { assign, type Dense, entryAt, isZeroAt, pickColumns, pickRows, setEntry } from "../complex/block.ts";
import { length } from "../complex/vectors.ts";
import { largestEntry } from "../norms.ts";
import { isGraded, scaleByPowerOfTwo } from "../scaling.ts";
import { scoped } from "../workspace.ts";

const MOST_SWEEPS = 200;

/** Row and column i of the reordered matrix were `order[i]`. Outside `first` up to `end` it is upper triangular. */
export interface Isolation {
  order: number[];
  first: number;
  end: number;
}

/** Reorders A to expose the eigenvalues that can be read off its diagonal. */
export function isolate(A: Dense): Isolation {
  const n = A.rows;
  const [inRow, inColumn] = [new Int32Array(n), new Int32Array(n)];
  const tally = (i: number, j: number, change: number) => {
    if (i === j || isZeroAt(A, i, j)) return;
    inRow[i] += change;
    inColumn[j] += change;
  };
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) tally(i, j, 1);
  const [front, middle, back]: number[][] = [[], indices(n), []];
  for (;;) {
    const emptyRow = middle.findLastIndex((k) => inRow[k] === 0);
    const place = emptyRow >= 0 ? emptyRow : middle.findIndex((k) => inColumn[k] === 0);
    if (place < 0) break;
    const [k] = middle.splice(place, 1);
    (emptyRow >= 0 ? back : front).push(k);
    for (const other of middle) {
      tally(k, other, -1);
      tally(other, k, -1);
    }
  }
  const order = [...front, ...middle, ...back.reverse()];
  if (middle.length < n) scoped(() => assign(A, pickRows(pickColumns(A, order), order)));
  return { order, first: front.length, end: n - back.length };
}

/**
 * Reorders a balanced matrix so that its large variables come first, since the QR iteration keeps the small eigenvalues
 * of a matrix that is graded downwards.
 */
export function gradeDownwards(A: Dense, { order, first, end }: Isolation, exponents: Int32Array): void {
  const middle = A.part(first, first, end - first, end - first);
  if (!isGraded(middle)) return;
  const sizes = indices(middle.rows).map((k) => length(middle.column(k)) + length(middle.row(k)));
  const places = indices(A.rows);
  places.splice(
    first,
    middle.rows,
    ...indices(middle.rows)
      .sort((a, b) => sizes[b] - sizes[a])
      .map((k) => first + k),
  );
  scoped(() => assign(A, pickRows(pickColumns(A, places), places)));
  exponents.set(places.map((k) => exponents[k]));
  for (const [k, variable] of places.map((place) => order[place]).entries()) order[k] = variable;
}

/**
 * Replaces A by D⁻¹·A·D so that each row is about as long as its column, and returns the exponents of D.
 * The lengths include the diagonal, which stops the scaling where it no longer helps (James, Langou and Lowery).
 */
export function balance(A: Dense, { first, end }: Isolation): Int32Array {
  const exponents = new Int32Array(A.rows);
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    changed = false;
    for (let i = first; i < end; i++) {
      const column = length(A.column(i, first, end - first));
      const row = length(A.row(i, first, end - first));
      const step = Math.round((Math.log2(row) - Math.log2(column)) / 2);
      if (!Number.isFinite(step)) continue;
      if (timesPowerOfTwo(column, step) + timesPowerOfTwo(row, -step) >= 0.95 * (column + row)) continue;
      const diagonal = entryAt(A, i, i);
      if (exponentOf(largestEntry(step > 0 ? A.column(i) : A.row(i))) + Math.abs(step) > 1020) continue;
      scaleByPowerOfTwo(A.column(i), step);
      scaleByPowerOfTwo(A.row(i), -step);
      setEntry(A, i, i, diagonal);
      exponents[i] += step;
      changed = true;
    }
  }
  return exponents;
}
