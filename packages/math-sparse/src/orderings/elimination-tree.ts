import { lookUp, positionsIn } from "../storage/arrays.ts";
import { type Graph, subgraph } from "./graph.ts";

/** What eliminating a graph's vertices in some order leads to. All but `order` number the vertices by that order. */
export interface Elimination {
  order: Int32Array;
  graph: Graph;
  /** The first row below the diagonal in each column of the factor, or −1. Each subtree is a range that ends at its root. */
  parent: Int32Array;
  /** The entries in each column of the factor, with the diagonal. */
  counts: Int32Array;
  entries: number;
  /** The floating-point operations of a Cholesky factorization. */
  work: number;
}

/** Liu's method, with path compression. */
function treeOf({ starts, indices }: Graph, order: Int32Array): Int32Array {
  const n = order.length;
  const position = positionsIn(order);
  const parent = new Int32Array(n).fill(-1);
  const shortcut = new Int32Array(n).fill(n);
  for (let k = 0; k < n; k++) {
    for (let p = starts[order[k]], end = starts[order[k] + 1]; p < end; p++) {
      for (let v = position[indices[p]]; v < k; ) {
        const above = shortcut[v];
        shortcut[v] = k;
        if (above === n) parent[v] = k;
        v = above;
      }
    }
  }
  return parent;
}

/** The place of each node in a postorder that keeps siblings, and roots, in their order. Parents must follow children. */
export function postorderPlaces(parent: Int32Array): Int32Array {
  const n = parent.length;
  const sizes = new Int32Array(n).fill(1);
  for (let v = 0; v < n; v++) if (parent[v] >= 0) sizes[parent[v]] += sizes[v];
  const place = new Int32Array(n);
  const freeEnd = new Int32Array(n + 1);
  freeEnd[n] = n;
  for (let v = n - 1; v >= 0; v--) {
    const owner = parent[v] < 0 ? n : parent[v];
    place[v] = freeEnd[owner] - 1;
    freeEnd[owner] -= sizes[v];
    freeEnd[v] = place[v];
  }
  return place;
}

/** The same tree with node v called `place[v]`. */
export function renumberedTree(parent: Int32Array, place: Int32Array): Int32Array {
  const renumbered = new Int32Array(parent.length);
  for (let v = 0; v < parent.length; v++) renumbered[place[v]] = parent[v] < 0 ? -1 : place[parent[v]];
  return renumbered;
}

/**
 * Counts without forming the factor (Gilbert, Ng and Peyton). Row i of the factor is a union of paths up to i, so it is
 * counted once at the foot of each path, and taken off again where two paths meet and above i.
 */
function columnCounts({ starts, indices }: Graph, parent: Int32Array): Int32Array {
  const n = parent.length;
  const counts = new Int32Array(n);
  const firstBelow = new Int32Array(n).fill(n);
  const lastNeighbour = new Int32Array(n).fill(-1);
  const lastFoot = new Int32Array(n).fill(-1);
  const shortcut = parent.slice();
  for (let j = 0; j < n; j++) {
    if (firstBelow[j] === n) {
      firstBelow[j] = j;
      counts[j]++;
    }
    for (let p = starts[j], end = starts[j + 1]; p < end; p++) {
      const i = indices[p];
      if (i < j) continue;
      const isFoot = lastNeighbour[i] < firstBelow[j];
      lastNeighbour[i] = j;
      if (!isFoot) continue;
      counts[j]++;
      let v = lastFoot[i];
      lastFoot[i] = j;
      if (v < 0) continue;
      let meeting = v;
      while (meeting < j) meeting = shortcut[meeting];
      counts[meeting]--;
      while (v < j) {
        const above = shortcut[v];
        shortcut[v] = meeting;
        v = above;
      }
    }
    if (parent[j] < 0) continue;
    firstBelow[parent[j]] = Math.min(firstBelow[parent[j]], firstBelow[j]);
    counts[parent[j]] += counts[j] - 1;
  }
  return counts;
}

/** The order is changed to a postorder of the tree, which has the same fill. */
export function eliminationOf(original: Graph, roughOrder: Int32Array): Elimination {
  const roughTree = treeOf(original, roughOrder);
  const place = postorderPlaces(roughTree);
  const order = lookUp(roughOrder, positionsIn(place));
  const graph = subgraph(original, order, positionsIn(order));
  const parent = renumberedTree(roughTree, place);
  const counts = columnCounts(graph, parent);
  let entries = 0;
  let work = 0;
  for (let j = 0; j < counts.length; j++) {
    entries += counts[j];
    work += counts[j] * counts[j];
  }
  return { order, graph, parent, counts, entries, work };
}
