// Approximate minimum degree. It runs in kernel/minimum-degree.ts, where it is fast from the first call on.
import { caller, cells, compute, reserve } from "@tcllib-ts/math-linearalgebra/internal";
import { groupBy } from "../storage/arrays.ts";
import { integersAt, sparseKernel } from "../storage/kernel.ts";
import { type Graph, sizeOf } from "./graph.ts";

/** An order of elimination with little fill. With `stages`, each vertex comes before all those of later stages. */
export function minimumDegree(
  graph: Graph,
  stages: Int32Array = new Int32Array(sizeOf(graph)),
  stageCount = 1,
): Int32Array {
  return compute(caller, () => {
    const n = sizeOf(graph);
    const capacity = 2 * (graph.indices.length + n);
    const buckets = 2 << (31 - Math.clz32(n | 1));
    const counts = [n + 1, n, 2 * capacity, n + 1 + buckets, 16 * n];
    const [starts, order, pools, heads, vertices] = counts.map((count) => reserve(Math.ceil(count / 2)));
    integersAt(cells, starts, n + 1).set(graph.starts);
    integersAt(cells, order, n).set(stages);
    integersAt(cells, pools, capacity).set(graph.indices);
    const { beginOrdering, admit, eliminateNext } = sparseKernel();
    beginOrdering(n, starts, order, pools, capacity, heads, buckets, vertices);
    const byStage = groupBy(stages, stageCount);
    for (let stage = 0, done = 0; stage < stageCount; stage++) {
      const end = byStage.starts[stage + 1];
      for (let k = byStage.starts[stage]; k < end; k++) admit(byStage.indices[k]);
      while (done < end) done = eliminateNext();
    }
    return integersAt(cells, order, n).slice();
  });
}
