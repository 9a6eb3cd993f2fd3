import type { Pattern } from "../storage/matrix.ts";
import type { Blocks } from "./choose.ts";
import { sizeOf } from "./graph.ts";

/**
 * The strong components of a square pattern, by Tarjan's method without recursion. Rows and columns sorted by their
 * block make the matrix block upper triangular.
 */
export function triangularBlocks(A: Pattern): Blocks {
  const { starts, indices } = A;
  const n = sizeOf(A);
  const blockOf = new Int32Array(n).fill(-1);
  const visitedAt = new Int32Array(n);
  const earliestReached = new Int32Array(n);
  const nextEdge = starts.slice(0, n);
  const path = new Int32Array(n);
  const waiting = new Int32Array(n);
  let count = 0;
  let clock = 0;
  let waitingCount = 0;
  for (let root = 0; root < n; root++) {
    if (visitedAt[root] > 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const v = path[depth];
      if (visitedAt[v] === 0) {
        earliestReached[v] = visitedAt[v] = ++clock;
        waiting[waitingCount++] = v;
      }
      let p = nextEdge[v];
      for (; p < starts[v + 1] && visitedAt[indices[p]] > 0; p++) {
        if (blockOf[indices[p]] < 0) earliestReached[v] = Math.min(earliestReached[v], earliestReached[indices[p]]);
      }
      nextEdge[v] = p;
      if (p < starts[v + 1]) {
        path[++depth] = indices[p];
        continue;
      }
      depth--;
      if (earliestReached[v] < visitedAt[v]) continue;
      while (blockOf[v] < 0) blockOf[waiting[--waitingCount]] = count;
      count++;
    }
  }
  return { count, blockOf };
}
