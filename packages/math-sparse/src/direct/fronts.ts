// The plan of a multifrontal factorization (Duff and Reid, 1983). Columns with nearly the same rows form a supernode.
// Its front is a dense matrix on those rows: it eliminates the columns, and passes what is left to its parent.
import { type Blocks, chooseElimination } from "../orderings/choose.ts";
import { type Elimination, postorderPlaces, renumberedTree } from "../orderings/elimination-tree.ts";
import type { Graph } from "../orderings/graph.ts";
import { accumulate, groupBy, lookUp, positionsIn } from "../storage/arrays.ts";
import { checkRoom } from "./memory.ts";

/** Fronts are numbered in postorder. Rows and columns are numbered by `order`. */
export interface Fronts {
  count: number;
  order: Int32Array;
  /** Front f eliminates the columns from `first[f]` up to `first[f + 1]`. */
  first: Int32Array;
  /** −1 for a root. */
  parent: Int32Array;
  /** The other rows of front f, ascending, are `rows` from `rowStarts[f]` up to `rowStarts[f + 1]`. */
  rowStarts: Int32Array;
  rows: Int32Array;
  /** The entries of one triangular factor. */
  entries: number;
  /** The floating-point operations of a Cholesky factorization. */
  work: number;
}

/** What a factorization costs, as multiples of Cholesky's. */
export interface Cost {
  work: number;
  memory: number;
}

/** The entries in `width` columns of a triangle, with `below` full rows under it. */
export function trapezoidSize(width: number, below: number): number {
  return width * ((width + 1) / 2 + below);
}

/** Small fronts cost more in bookkeeping than in arithmetic, so they may take on more zeros. */
function isWorthMerging(width: number, zeros: number, size: number): boolean {
  return zeros <= size * (width <= 4 ? 0.5 : width <= 16 ? 0.25 : width <= 48 ? 0.1 : 0.03);
}

/** For each column, the last column of its supernode. Children join parents at the price of some stored zeros. */
function amalgamate({ parent, counts }: Elimination): Int32Array {
  const n = parent.length;
  const width = new Int32Array(n).fill(1);
  const entries = Float64Array.from(counts);
  const top = new Int32Array(n);
  // A child with the same rows goes first, before its siblings have widened the parent.
  const twin = new Int32Array(n).fill(-1);
  const firstChild = new Int32Array(n).fill(-1);
  const sibling = new Int32Array(n);
  for (let j = 0; j < n; j++) {
    top[j] = j;
    for (
      let child = twin[j] >= 0 ? twin[j] : firstChild[j];
      child >= 0;
      child = child === twin[j] ? firstChild[j] : sibling[child]
    ) {
      const merged = width[j] + width[child];
      const size = trapezoidSize(merged, counts[j] - 1);
      if (child !== twin[j] && !isWorthMerging(merged, size - entries[j] - entries[child], size)) continue;
      top[child] = j;
      width[j] = merged;
      entries[j] += entries[child];
    }
    const above = parent[j];
    if (above < 0) continue;
    if (twin[above] < 0 && counts[j] === counts[above] + 1) twin[above] = j;
    else {
      sibling[j] = firstChild[above];
      firstChild[above] = j;
    }
  }
  for (let j = n - 1; j >= 0; j--) top[j] = top[top[j]];
  return top;
}

/** The tree of supernodes, the supernode of each column, and the number of rows below each supernode. */
function supernodesOf(elimination: Elimination): { parent: Int32Array; frontOf: Int32Array; below: Int32Array } {
  const top = amalgamate(elimination);
  const number = new Int32Array(top.length);
  let count = 0;
  for (let j = 0; j < top.length; j++) if (top[j] === j) number[j] = count++;
  const parent = new Int32Array(count);
  const below = new Int32Array(count);
  for (let j = 0; j < top.length; j++) {
    if (top[j] !== j) continue;
    parent[number[j]] = elimination.parent[j] < 0 ? -1 : number[top[elimination.parent[j]]];
    below[number[j]] = elimination.counts[j] - 1;
  }
  const place = postorderPlaces(parent);
  return {
    parent: renumberedTree(parent, place),
    frontOf: lookUp(place, lookUp(number, top)),
    below: lookUp(below, positionsIn(place)),
  };
}

/** Orders a graph and plans its factorization, or refuses one that cannot fit. */
export function planFronts(graph: Graph, cost: Cost, blocks?: Blocks): Fronts {
  const elimination = chooseElimination(graph, cost.work, blocks);
  const { parent, frontOf, below } = supernodesOf(elimination);
  const count = parent.length;
  const { starts: first, indices: columns } = groupBy(frontOf, count);
  let entries = 0;
  let largest = 0;
  for (let f = 0; f < count; f++) {
    entries += trapezoidSize(first[f + 1] - first[f], below[f]);
    largest = Math.max(largest, first[f + 1] - first[f] + below[f]);
  }
  checkRoom(cost.memory * entries + largest * largest);

  const rowStarts = new Int32Array(count + 1);
  rowStarts.set(below, 1);
  const rows = new Int32Array(accumulate(rowStarts)[count]);
  const free = rowStarts.slice();
  const lastRow = new Int32Array(count).fill(-1);
  const { starts, indices } = elimination.graph;
  // Row i is in every front on the way from one of its entries up to its own.
  for (let i = 0; i < columns.length; i++) {
    const own = frontOf[columns[i]];
    for (let p = starts[columns[i]], end = starts[columns[i] + 1]; p < end; p++) {
      for (let f = frontOf[indices[p]]; f < own && lastRow[f] !== i; f = parent[f]) {
        lastRow[f] = i;
        rows[free[f]++] = i;
      }
    }
  }
  return {
    count,
    order: lookUp(elimination.order, columns),
    first,
    parent,
    rowStarts,
    rows,
    entries,
    work: elimination.work,
  };
}

/** The plan for the real form of a complex matrix, with each imaginary part right after its real part. */
export function doubled(fronts: Fronts): Fronts {
  const n = fronts.order.length;
  const twice = (list: Int32Array) => list.map((value) => 2 * value);
  const order = new Int32Array(2 * n).map((_, k) => fronts.order[k >> 1] + (k & 1) * n);
  const rows = new Int32Array(2 * fronts.rows.length).map((_, k) => 2 * fronts.rows[k >> 1] + (k & 1));
  const [first, rowStarts] = [twice(fronts.first), twice(fronts.rowStarts)];
  return { ...fronts, order, first, rowStarts, rows, entries: 4 * fronts.entries - n, work: 8 * fronts.work };
}

/** Sets `local[i]` to the place of row i in front f. */
export function numberRows({ first, rowStarts, rows }: Fronts, f: number, local: Int32Array): void {
  let place = 0;
  for (let j = first[f]; j < first[f + 1]; j++) local[j] = place++;
  for (let p = rowStarts[f]; p < rowStarts[f + 1]; p++) local[rows[p]] = place++;
}
