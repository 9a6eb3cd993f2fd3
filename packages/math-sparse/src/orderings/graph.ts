import type { Pattern } from "../storage/matrix.ts";
import { transposedPattern } from "../storage/transpose.ts";

/** The neighbours of each vertex. Every edge is listed at both its ends, and none joins a vertex to itself. */
export type Graph = Pattern;

export function sizeOf(graph: Pattern): number {
  return graph.starts.length - 1;
}

/** Going through the columns in order meets the mirror images in order too, if the columns are sorted. */
function isSortedAndSymmetric({ starts, indices }: Pattern): boolean {
  const next = starts.slice();
  for (let j = 0; j + 1 < starts.length; j++) {
    for (let p = starts[j], end = starts[j + 1]; p < end; p++) {
      const i = indices[p];
      if (next[i] === starts[i + 1] || indices[next[i]++] !== j) return false;
    }
  }
  return true;
}

/** The graph of A + Aᵀ, for a square pattern whose columns need not be sorted. */
export function graphOf(A: Pattern): Graph {
  const n = sizeOf(A);
  const halves = isSortedAndSymmetric(A) ? [A] : [A, transposedPattern(A, n)];
  const starts = new Int32Array(n + 1);
  const indices = new Int32Array(halves.length * A.indices.length);
  const seenFrom = new Int32Array(n).fill(-1);
  let size = 0;
  for (let j = 0; j < n; j++) {
    seenFrom[j] = j;
    for (let side = 0; side < halves.length; side++) {
      const half = halves[side];
      for (let p = half.starts[j], end = half.starts[j + 1]; p < end; p++) {
        const i = half.indices[p];
        if (seenFrom[i] !== j) indices[size++] = i;
        seenFrom[i] = j;
      }
    }
    starts[j + 1] = size;
  }
  return { starts, indices: indices.subarray(0, size) };
}

/** The graph on some vertices, numbered as they are listed. `position` gives that number, or −1 for those left out. */
export function subgraph(graph: Graph, vertices: Int32Array, position: Int32Array): Graph {
  let room = 0;
  for (let k = 0; k < vertices.length; k++) room += graph.starts[vertices[k] + 1] - graph.starts[vertices[k]];
  const starts = new Int32Array(vertices.length + 1);
  const indices = new Int32Array(room);
  let size = 0;
  for (let k = 0; k < vertices.length; k++) {
    for (let p = graph.starts[vertices[k]], end = graph.starts[vertices[k] + 1]; p < end; p++) {
      const neighbour = position[graph.indices[p]];
      if (neighbour >= 0) indices[size++] = neighbour;
    }
    starts[k + 1] = size;
  }
  return { starts, indices: indices.subarray(0, size) };
}

/** The vertices that `keeps` accepts, and their graph. */
export function partOf(graph: Graph, keeps: (vertex: number) => boolean): { vertices: Int32Array; graph: Graph } {
  const n = sizeOf(graph);
  const position = new Int32Array(n).fill(-1);
  const kept = new Int32Array(n);
  let count = 0;
  for (let v = 0; v < n; v++) {
    if (!keeps(v)) continue;
    position[v] = count;
    kept[count++] = v;
  }
  const vertices = kept.subarray(0, count);
  return { vertices, graph: count === n ? graph : subgraph(graph, vertices, position) };
}

/** A row or column with more entries than this is better treated apart from the others. */
export function denseLimit(n: number): number {
  return Math.max(16, 10 * Math.sqrt(n));
}
