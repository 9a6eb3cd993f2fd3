import { groupBy, lookUp, sequence } from "../storage/arrays.ts";
import { nestedDissection } from "./dissection.ts";
import { type Elimination, eliminationOf } from "./elimination-tree.ts";
import { denseLimit, type Graph, partOf, sizeOf } from "./graph.ts";
import { minimumDegree } from "./minimum-degree.ts";

/** Dissection is tried when the arithmetic, for each edge and vertex, would take longer than the dissection does. */
const WORTH_QUICK_DISSECTION = 6e3;
const WORTH_THOROUGH_DISSECTION = 4e4;

/** Parts of a graph that must be eliminated one after the other. */
export interface Blocks {
  count: number;
  blockOf: Int32Array;
}

/** The best order that is worth looking for, if the factorization takes `effort` times the work of Cholesky's. */
export function chooseElimination(graph: Graph, effort: number, blocks?: Blocks): Elimination {
  const n = sizeOf(graph);
  const limit = denseLimit(n);
  const isDense = (v: number) => graph.starts[v + 1] - graph.starts[v] > limit;
  // Dense rows would be visited at nearly every step, and end up last anyway.
  const thin = partOf(graph, (v) => !isDense(v));
  const dense = thin.vertices.length === n ? [] : sequence(n).filter(isDense);
  const complete = (thinOrder: Int32Array) => {
    const order = new Int32Array(n);
    order.set(lookUp(thin.vertices, thinOrder));
    order.set(dense, thinOrder.length);
    const isSplit = blocks && blocks.count > 1;
    return eliminationOf(
      graph,
      isSplit ? lookUp(order, groupBy(lookUp(blocks.blockOf, order), blocks.count).indices) : order,
    );
  };
  let best = complete(minimumDegree(thin.graph));
  for (const thorough of [false, true]) {
    const worth = thorough ? WORTH_THOROUGH_DISSECTION : WORTH_QUICK_DISSECTION;
    if (effort * best.work <= worth * (n + graph.indices.length)) break;
    const order = nestedDissection(thin.graph, thorough, best.work);
    const dissected = order ? complete(order) : best;
    if (dissected.work < best.work) best = dissected;
  }
  return best;
}
