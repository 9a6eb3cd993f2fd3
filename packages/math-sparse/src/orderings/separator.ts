// A separator is a set of vertices whose removal cuts a graph in two. These are the ways to find and improve one.
import { type Graph, sizeOf } from "./graph.ts";
import { Heap } from "./heap.ts";

/** The sides are 0 and 1. */
export const SEPARATOR = 2;
/** The most that one side may weigh, as a share of the whole. */
const LARGEST_SHARE = 0.62;
/** How many moves in a row may fail to improve a cut. Flat stretches of a grid take that many to cross. */
const MOST_IDLE_MOVES = 300;
const MOST_PASSES = 12;

export interface WeightedGraph extends Graph {
  weights: Int32Array;
}

export interface Cut {
  /** For each vertex, its side or SEPARATOR. */
  sides: Uint8Array;
  /** The weight of each side, and of the separator. */
  totals: number[];
}

export function cutOf({ weights }: WeightedGraph, sides: Uint8Array): Cut {
  const totals = [0, 0, 0];
  for (let v = 0; v < sides.length; v++) totals[sides[v]] += weights[v];
  return { sides, totals };
}

/** Lower is better: a light separator between even sides. */
export function costOf({ totals: [left, right, separator] }: Cut): number {
  return (separator + 1) * (1 + (0.5 * Math.abs(left - right)) / (left + right + 1));
}

/** All vertices in breadth-first order from `root`, going on with other components when one is exhausted. */
export function breadthFirst({ starts, indices }: Graph, root: number): Int32Array {
  const n = starts.length - 1;
  const queue = new Int32Array(n);
  const isQueued = new Uint8Array(n);
  for (let head = 0, tail = 0, spare = root; head < n; head++) {
    if (head === tail) {
      while (isQueued[spare]) spare = (spare + 1) % n;
      isQueued[spare] = 1;
      queue[tail++] = spare;
    }
    for (let p = starts[queue[head]], end = starts[queue[head] + 1]; p < end; p++) {
      const v = indices[p];
      if (isQueued[v]) continue;
      isQueued[v] = 1;
      queue[tail++] = v;
    }
  }
  return queue;
}

/** Grows one side in the given order, with its boundary as the separator, until the sides are even. */
export function growCut(graph: WeightedGraph, order: Int32Array): Cut {
  const { starts, indices, weights } = graph;
  const cut = cutOf(graph, new Uint8Array(sizeOf(graph)).fill(1));
  const { sides, totals } = cut;
  for (let k = 0; totals[0] < totals[1]; k++) {
    const v = order[k];
    totals[sides[v]] -= weights[v];
    totals[0] += weights[v];
    sides[v] = 0;
    for (let p = starts[v]; p < starts[v + 1]; p++) {
      const neighbour = indices[p];
      if (sides[neighbour] !== 1) continue;
      sides[neighbour] = SEPARATOR;
      totals[1] -= weights[neighbour];
      totals[SEPARATOR] += weights[neighbour];
    }
  }
  return cut;
}

/**
 * Fiduccia and Mattheyses' method, for vertices (Ashcraft and Liu): a separator vertex joins one side, and pulls its
 * neighbours on the other side into the separator. Moves that lose are tried too, and undone if nothing comes of them.
 */
class Refinement {
  private readonly heap = new Heap();
  /** For a separator vertex, by how much its move would make the separator heavier. */
  private readonly loss: Int32Array;
  /** A vertex enters the separator and leaves it at most once in a pass. */
  private readonly changed: Int32Array;
  private changes = 0;
  private members: number[] = [];

  constructor(
    private readonly graph: WeightedGraph,
    private readonly cut: Cut,
  ) {
    this.loss = new Int32Array(sizeOf(graph));
    this.changed = new Int32Array(2 * sizeOf(graph));
    for (let v = 0; v < cut.sides.length; v++) if (cut.sides[v] === SEPARATOR) this.members.push(v);
  }

  private place(v: number, side: number): void {
    const { sides, totals } = this.cut;
    totals[sides[v]] -= this.graph.weights[v];
    totals[side] += this.graph.weights[v];
    sides[v] = side;
  }

  private enqueue(v: number, other: number): void {
    const { starts, indices, weights } = this.graph;
    const { sides } = this.cut;
    let loss = -weights[v];
    for (let p = starts[v]; p < starts[v + 1]; p++) if (sides[indices[p]] === other) loss += weights[indices[p]];
    this.loss[v] = loss;
    this.heap.push(v, loss);
  }

  private move(v: number, side: number): void {
    const { starts, indices, weights } = this.graph;
    const { sides } = this.cut;
    this.place(v, side);
    this.changed[this.changes++] = v;
    for (let p = starts[v]; p < starts[v + 1]; p++) {
      const pulled = indices[p];
      if (sides[pulled] !== 1 - side) continue;
      this.place(pulled, SEPARATOR);
      this.changed[this.changes++] = pulled;
      this.enqueue(pulled, 1 - side);
      for (let q = starts[pulled]; q < starts[pulled + 1]; q++) {
        const u = indices[q];
        if (sides[u] !== SEPARATOR) continue;
        this.loss[u] -= weights[pulled];
        this.heap.push(u, this.loss[u]);
      }
    }
  }

  /** Moves vertices to one side, and keeps the best cut that it met. Returns whether that is a new one. */
  pass(side: number): boolean {
    const { heap, cut, changed } = this;
    const { sides, totals } = cut;
    const heaviest = LARGEST_SHARE * (totals[0] + totals[1] + totals[SEPARATOR]);
    const patience = Math.min(3 * this.members.length, MOST_IDLE_MOVES);
    heap.clear();
    this.changes = 0;
    for (const v of this.members) this.enqueue(v, 1 - side);
    let best = costOf(cut);
    let kept = 0;
    for (let idle = 0; heap.size > 0 && idle < patience; ) {
      const v = heap.pop();
      if (sides[v] !== SEPARATOR) continue;
      if (totals[side] + this.graph.weights[v] > heaviest) break;
      this.move(v, side);
      idle++;
      const cost = costOf(cut);
      if (cost >= best) continue;
      best = cost;
      kept = this.changes;
      idle = 0;
    }
    while (this.changes > kept) {
      const v = changed[--this.changes];
      this.place(v, sides[v] === side ? SEPARATOR : 1 - side);
    }
    for (let k = 0; k < kept; k++) this.members.push(changed[k]);
    this.members = this.members.filter((v) => sides[v] === SEPARATOR);
    return kept > 0;
  }
}

export function refineCut(graph: WeightedGraph, cut: Cut): Cut {
  const refinement = new Refinement(graph, cut);
  const lighter = cut.totals[0] < cut.totals[1] ? 0 : 1;
  for (let pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++) {
    failures = refinement.pass((lighter + pass) & 1) ? 0 : failures + 1;
  }
  return cut;
}
