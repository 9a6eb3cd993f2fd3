// A square boolean matrix as a directed graph, with an edge from i to j where entry (i, j) is true.
import { BitMatrix } from "./bit-matrix.ts";

/** Tarjan's method, with a stack of its own. A component comes after all those that it has edges to. */
export function stronglyConnectedComponents(graph: BitMatrix): number[][] {
  const components: number[][] = [];
  // The lowest place on `open` that each vertex reaches; Infinity once its component is closed.
  const lowest = new Array<number | undefined>(graph.rows);
  const open: number[] = [];
  const enter = (vertex: number) => {
    lowest[vertex] = open.length;
    return { vertex, place: open.push(vertex) - 1, successors: graph.members(vertex), next: 0 };
  };
  for (let root = 0; root < graph.rows; root++) {
    const path = lowest[root] === undefined ? [enter(root)] : [];
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next < visit.successors.length) {
        const reached = lowest[visit.successors[visit.next]];
        if (reached === undefined) path.push(enter(visit.successors[visit.next]));
        else {
          lowest[visit.vertex] = Math.min(lowest[visit.vertex] as number, reached);
          visit.next++;
        }
        continue;
      }
      path.pop();
      if (lowest[visit.vertex] !== visit.place) continue;
      const component = open.splice(visit.place).sort((a, b) => a - b);
      for (const vertex of component) lowest[vertex] = Infinity;
      components.push(component);
    }
  }
  return components;
}

function hasCycle(graph: BitMatrix, [first, ...others]: number[]): boolean {
  return others.length > 0 || graph.has(first, first);
}

export function transitiveClosure(graph: BitMatrix): BitMatrix {
  const closure = new BitMatrix(graph.rows, graph.rows);
  for (const component of stronglyConnectedComponents(graph)) {
    const [first] = component;
    for (const successor of component.flatMap((vertex) => graph.members(vertex))) {
      if (closure.has(first, successor)) continue;
      closure.set(first, successor);
      closure.addRow(first, closure, successor);
    }
    for (const vertex of component) closure.addRow(vertex, closure, first);
  }
  return closure;
}

/** The number of vertices on the longest walk, or Infinity. */
export function nilpotencyDegree(graph: BitMatrix): number {
  const heights = new Array<number>(graph.rows).fill(0);
  for (const component of stronglyConnectedComponents(graph)) {
    if (hasCycle(graph, component)) return Infinity;
    heights[component[0]] =
      1 + graph.members(component[0]).reduce((height, next) => Math.max(height, heights[next]), 0);
  }
  return heights.reduce((greatest, height) => Math.max(greatest, height), 0);
}

export function longestWalks(graph: BitMatrix): number[][] {
  const n = graph.rows;
  const closure = transitiveClosure(graph);
  const lengths = new Array<number[]>(n);
  for (const component of stronglyConnectedComponents(graph)) {
    const [first] = component;
    const row = new Array<number>(n).fill(-1);
    if (hasCycle(graph, component)) {
      for (const j of closure.members(first)) row[j] = Infinity;
    } else {
      row[first] = 0;
      for (const successor of graph.members(first)) {
        const onward = lengths[successor];
        for (let j = 0; j < n; j++) if (onward[j] >= 0 && onward[j] >= row[j]) row[j] = onward[j] + 1;
      }
    }
    for (const vertex of component) lengths[vertex] = [...row];
  }
  return lengths;
}
