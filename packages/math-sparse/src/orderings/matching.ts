// Gives each column a row so that the product of those entries is largest, and scales so that they are the largest of
// their rows and columns (Olschowka and Neumaier; Duff and Koster). Sizes count only by their binary exponents: the
// scaling is then exact, and the many ties keep the searches short.
import { type Pattern, placeOf } from "../storage/matrix.ts";
import { sizeOf } from "./graph.ts";
import { Heap } from "./heap.ts";

/** The cost of a stored zero, which cannot be matched. */
export const UNUSABLE = 2 ** 30;

export interface Matching {
  rowOf: Int32Array;
  /** No cost is less than the price of its row plus that of its column, and the matched ones equal that. */
  rowPrices: Int32Array;
  columnPrices: Int32Array;
}

class Matcher implements Matching {
  readonly rowOf: Int32Array;
  readonly rowPrices: Int32Array;
  readonly columnPrices: Int32Array;
  private readonly columnOf: Int32Array;
  private readonly heap = new Heap();
  private readonly distance: Int32Array;
  private readonly reachedFrom: Int32Array;
  /** The search that last reached each row, and that last settled it. */
  private readonly reachedIn: Int32Array;
  private readonly settledIn: Int32Array;
  private readonly settled: Int32Array;

  constructor(
    private readonly A: Pattern,
    private readonly costs: Int32Array,
  ) {
    const n = sizeOf(A);
    this.rowOf = new Int32Array(n).fill(-1);
    this.columnOf = new Int32Array(n).fill(-1);
    this.rowPrices = new Int32Array(n).fill(UNUSABLE);
    this.columnPrices = new Int32Array(n).fill(UNUSABLE);
    this.distance = new Int32Array(n);
    this.reachedFrom = new Int32Array(n);
    this.reachedIn = new Int32Array(n).fill(-1);
    this.settledIn = new Int32Array(n).fill(-1);
    this.settled = new Int32Array(n);
  }

  /** Sets the highest prices that are easy to find, and matches along entries that cost no more, the diagonal first. */
  start(): void {
    const { costs, rowPrices, columnPrices, rowOf, columnOf } = this;
    const { starts, indices } = this.A;
    for (let p = 0; p < costs.length; p++) rowPrices[indices[p]] = Math.min(rowPrices[indices[p]], costs[p]);
    for (let j = 0; j < rowOf.length; j++) {
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        if (costs[p] !== UNUSABLE) columnPrices[j] = Math.min(columnPrices[j], costs[p] - rowPrices[indices[p]]);
      }
      const p = placeOf(this.A, j, j);
      if (p >= 0 && this.isTight(p, j)) rowOf[j] = columnOf[j] = j;
    }
    for (let j = 0; j < rowOf.length; j++) {
      for (let p = starts[j]; p < starts[j + 1] && rowOf[j] < 0; p++) {
        if (columnOf[indices[p]] >= 0 || !this.isTight(p, j)) continue;
        rowOf[j] = indices[p];
        columnOf[indices[p]] = j;
      }
    }
  }

  private isTight(p: number, j: number): boolean {
    return this.costs[p] !== UNUSABLE && this.costs[p] === this.rowPrices[this.A.indices[p]] + this.columnPrices[j];
  }

  /** Matches one more column along the cheapest alternating path, by Dijkstra's method. False if there is none. */
  augment(root: number): boolean {
    const { costs, rowPrices, columnPrices, rowOf, columnOf, heap, distance, reachedIn, settledIn, settled } = this;
    const { starts, indices } = this.A;
    heap.clear();
    let shortest = UNUSABLE;
    let freeRow = -1;
    let settledCount = 0;
    for (let j = root, base = 0; ; ) {
      for (let p = starts[j]; p < starts[j + 1] && shortest > base; p++) {
        if (costs[p] === UNUSABLE) continue;
        const i = indices[p];
        const length = base + costs[p] - rowPrices[i] - columnPrices[j];
        if (length >= shortest || (reachedIn[i] === root && length >= distance[i])) continue;
        reachedIn[i] = root;
        distance[i] = length;
        this.reachedFrom[i] = j;
        if (columnOf[i] >= 0) heap.push(i, length);
        else {
          shortest = length;
          freeRow = i;
        }
      }
      let nearest = -1;
      while (nearest < 0 && heap.size > 0 && heap.leastKey < shortest) {
        const i = heap.pop();
        if (settledIn[i] !== root) nearest = i;
      }
      if (nearest < 0) break;
      settledIn[nearest] = root;
      settled[settledCount++] = nearest;
      j = columnOf[nearest];
      base = distance[nearest];
    }
    if (freeRow < 0) return false;
    columnPrices[root] += shortest;
    for (let k = 0; k < settledCount; k++) {
      const i = settled[k];
      rowPrices[i] -= shortest - distance[i];
      columnPrices[columnOf[i]] += shortest - distance[i];
    }
    for (let i = freeRow; i >= 0; ) {
      const j = this.reachedFrom[i];
      const released = rowOf[j];
      rowOf[j] = i;
      columnOf[i] = j;
      i = released;
    }
    return true;
  }
}

/** The matching of least cost, or a column that is left over in every matching, which proves the matrix singular. */
export function cheapestMatching(A: Pattern, costs: Int32Array): Matching | number {
  const matcher = new Matcher(A, costs);
  matcher.start();
  const { rowOf, rowPrices, columnPrices } = matcher;
  const empty = columnPrices.indexOf(UNUSABLE);
  if (empty >= 0) return empty;
  for (let j = 0; j < rowOf.length; j++) if (rowOf[j] < 0 && !matcher.augment(j)) return j;
  return { rowOf, rowPrices, columnPrices };
}

/**
 * For a symmetric matrix, splits the matching's cycles into exchanges of two, which keep more of the symmetry (Duff and
 * Pralet). An odd cycle leaves one column with its own row: that with the largest `diagonal`.
 */
export function inPairs(rowOf: Int32Array, diagonal: Float64Array): Int32Array {
  const paired = new Int32Array(rowOf.length).fill(-1);
  for (let j = 0; j < rowOf.length; j++) {
    if (paired[j] >= 0) continue;
    let size = 1;
    let at = j;
    for (let v = rowOf[j]; v !== j; v = rowOf[v], size++) if (Math.abs(diagonal[v]) > Math.abs(diagonal[at])) at = v;
    if (size % 2 === 1) {
      paired[at] = at;
      at = rowOf[at];
    }
    for (; size > 1; size -= 2, at = rowOf[rowOf[at]]) {
      paired[at] = rowOf[at];
      paired[rowOf[at]] = at;
    }
  }
  return paired;
}
