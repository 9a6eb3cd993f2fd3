// Approximate minimum degree (Amestoy, Davis and Duff, 1996). Eliminating a variable joins all its neighbours. Instead
// of those edges, the quotient graph keeps the eliminated variable as an "element" that lists them.
import { groupBy, sequence } from "../storage/arrays.ts";
import { type Graph, sizeOf } from "./graph.ts";

const NONE = -1;

/** The variables that may be eliminated next, in a doubly linked list for each degree. */
class DegreeLists {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(n: number) {
    this.head = new Int32Array(n + 1).fill(NONE);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
  }

  insert(v: number, degree: number): void {
    const first = this.head[degree];
    this.next[v] = first;
    this.previous[v] = NONE;
    if (first !== NONE) this.previous[first] = v;
    this.head[degree] = v;
    if (degree < this.least) this.least = degree;
  }

  remove(v: number, degree: number): void {
    const before = this.previous[v];
    const after = this.next[v];
    if (before === NONE) this.head[degree] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }

  takeLeast(): number {
    while (this.head[this.least] === NONE) this.least++;
    const v = this.head[this.least];
    this.remove(v, this.least);
    return v;
  }
}

class QuotientGraph {
  readonly order: Int32Array;
  eliminated = 0;
  private readonly n: number;
  private stage = 0;
  private readonly candidates: DegreeLists;

  /** All lists. A variable's holds its elements and then its variables; an element's holds its variables. */
  private pool: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;

  /** How many variables each stands for: 0 once it is merged or eliminated, and negated while it is in the new element. */
  private readonly weight: Int32Array;
  /** The variables that one stands for, as a ring. */
  private readonly nextMember: Int32Array;
  /** For a variable, a bound on the weight of its neighbours. For an element, its weight, or NONE once it is absorbed. */
  private readonly degree: Int32Array;
  /** For each element, the pivot that last met it, and then its weight outside that pivot's element. */
  private readonly meeting: Int32Array;

  /** Chains of the variables whose lists have the same checksum, and so may be equal. */
  private readonly bucketOf: Int32Array;
  private readonly bucketHead: Int32Array;
  private readonly bucketNext: Int32Array;
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(
    graph: Graph,
    private readonly stages: Int32Array,
  ) {
    const n = sizeOf(graph);
    this.n = n;
    this.order = new Int32Array(n);
    this.candidates = new DegreeLists(n);
    this.used = graph.indices.length;
    this.pool = new Int32Array(2 * (this.used + n));
    this.pool.set(graph.indices);
    this.start = graph.starts.slice(0, n);
    this.length = new Int32Array(n);
    for (let v = 0; v < n; v++) this.length[v] = graph.starts[v + 1] - graph.starts[v];
    this.elementCount = new Int32Array(n);
    this.weight = new Int32Array(n).fill(1);
    this.nextMember = sequence(n);
    this.degree = this.length.slice();
    this.meeting = new Int32Array(2 * n).fill(NONE);
    this.bucketOf = new Int32Array(n);
    this.bucketHead = new Int32Array(2 << (31 - Math.clz32(n | 1))).fill(NONE);
    this.bucketNext = new Int32Array(n);
    this.marks = new Int32Array(n);
  }

  /** Eliminates all the variables of a stage. */
  runStage(stage: number, variables: Int32Array): void {
    this.stage = stage;
    for (let k = 0; k < variables.length; k++) {
      const v = variables[k];
      if (this.weight[v] > 0) this.candidates.insert(v, this.degree[v]);
    }
    for (const end = this.eliminated + variables.length; this.eliminated < end; ) {
      const pivot = this.candidates.takeLeast();
      if (this.used + this.n > this.pool.length) this.compact();
      this.emit(pivot);
      this.formElement(pivot);
      this.measureOverlaps(pivot);
      this.updateNeighbours(pivot);
      this.mergeTwins(pivot);
      this.finishElement(pivot);
    }
  }

  private emit(v: number): void {
    let member = v;
    do {
      this.order[this.eliminated++] = member;
      member = this.nextMember[member];
    } while (member !== v);
    this.weight[v] = 0;
  }

  /** The lists in use never take more room than the graph did at first. */
  private compact(): void {
    const { start, length, pool } = this;
    const fresh = new Int32Array(pool.length);
    let used = 0;
    for (let v = 0; v < this.n; v++) {
      const from = start[v];
      start[v] = used;
      for (let k = 0; k < length[v]; k++) fresh[used++] = pool[from + k];
    }
    this.pool = fresh;
    this.used = used;
  }

  private absorb(element: number): void {
    this.degree[element] = NONE;
    this.length[element] = 0;
  }

  /** Lists the pivot's neighbours, direct or through its elements, which the new element absorbs. */
  private formElement(pivot: number): void {
    const { start, length, pool } = this;
    const first = this.used;
    const endOfElements = start[pivot] + this.elementCount[pivot];
    for (let p = start[pivot]; p < endOfElements; p++) {
      const element = pool[p];
      this.collect(start[element], start[element] + length[element]);
      this.absorb(element);
    }
    this.collect(endOfElements, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.used - first;
  }

  private collect(from: number, end: number): void {
    const { pool, weight } = this;
    for (let p = from; p < end; p++) {
      const v = pool[p];
      if (weight[v] <= 0) continue;
      weight[v] = -weight[v];
      pool[this.used++] = v;
      if (this.stages[v] === this.stage) this.candidates.remove(v, this.degree[v]);
    }
  }

  private measureOverlaps(pivot: number): void {
    const { start, pool, weight, degree, meeting, elementCount, used } = this;
    for (let p = start[pivot]; p < used; p++) {
      const v = pool[p];
      const negatedWeight = weight[v];
      for (let q = start[v], end = q + elementCount[v]; q < end; q++) {
        const element = pool[q];
        if (meeting[2 * element] === pivot) meeting[2 * element + 1] += negatedWeight;
        else {
          meeting[2 * element] = pivot;
          meeting[2 * element + 1] = degree[element] + negatedWeight;
        }
      }
    }
  }

  /** Drops from each neighbour's list what the new element covers, and bounds its degree outside that element. */
  private updateNeighbours(pivot: number): void {
    const { start, length, pool, weight, degree, meeting, elementCount, bucketHead, used } = this;
    for (let p = start[pivot]; p < used; p++) {
      const v = pool[p];
      const first = start[v];
      let kept = first;
      let outside = 0;
      let checksum = 0;
      let q = first;
      for (const end = first + elementCount[v]; q < end; q++) {
        const element = pool[q];
        const beyond = meeting[2 * element + 1];
        if (beyond <= 0) this.absorb(element);
        else {
          outside += beyond;
          checksum = (checksum + element) | 0;
          pool[kept++] = element;
        }
      }
      const firstVariable = kept;
      for (const end = first + length[v]; q < end; q++) {
        const neighbour = pool[q];
        if (weight[neighbour] <= 0) continue;
        outside += weight[neighbour];
        checksum = (checksum + neighbour) | 0;
        pool[kept++] = neighbour;
      }
      if (outside === 0 && this.stages[v] === this.stage) {
        // All its neighbours are joined already, so it can go at no cost.
        length[v] = 0;
        this.emit(v);
        continue;
      }
      if (outside < degree[v]) degree[v] = outside;
      // There is room, since the list has lost the pivot or one of its elements.
      pool[kept] = pool[firstVariable];
      pool[firstVariable] = pool[first];
      pool[first] = pivot;
      elementCount[v] = firstVariable - first + 1;
      length[v] = kept - first + 1;
      const bucket = checksum & (bucketHead.length - 1);
      this.bucketOf[v] = bucket;
      this.bucketNext[v] = bucketHead[bucket];
      bucketHead[bucket] = v;
    }
  }

  /** Variables with the same neighbours will be eliminated together, so one can stand for them all. */
  private mergeTwins(pivot: number): void {
    const { pool, weight, bucketOf, bucketHead, bucketNext, used } = this;
    for (let p = this.start[pivot]; p < used; p++) {
      if (weight[pool[p]] === 0) continue;
      const bucket = bucketOf[pool[p]];
      for (let v = bucketHead[bucket]; v !== NONE && bucketNext[v] !== NONE; v = bucketNext[v]) {
        if (weight[v] !== 0) this.mergeTwinsOf(v);
      }
      bucketHead[bucket] = NONE;
    }
  }

  private mergeTwinsOf(v: number): void {
    const { start, length, pool, weight, marks, nextMember, bucketNext } = this;
    const mark = ++this.mark;
    for (let q = start[v], end = q + length[v]; q < end; q++) marks[pool[q]] = mark;
    for (let twin = bucketNext[v]; twin !== NONE; twin = bucketNext[twin]) {
      if (length[twin] !== length[v] || this.stages[twin] !== this.stages[v]) continue;
      let q = start[twin];
      const end = q + length[twin];
      while (q < end && marks[pool[q]] === mark) q++;
      if (q < end) continue;
      weight[v] += weight[twin];
      weight[twin] = 0;
      length[twin] = 0;
      const after = nextMember[v];
      nextMember[v] = nextMember[twin];
      nextMember[twin] = after;
    }
  }

  private finishElement(pivot: number): void {
    const { pool, weight, degree } = this;
    const first = this.start[pivot];
    let kept = first;
    let total = 0;
    for (let p = first; p < this.used; p++) {
      const v = pool[p];
      if (weight[v] === 0) continue;
      weight[v] = -weight[v];
      total += weight[v];
      pool[kept++] = v;
    }
    const remaining = this.n - this.eliminated;
    for (let p = first; p < kept; p++) {
      const v = pool[p];
      degree[v] = Math.min(degree[v] + total, remaining) - weight[v];
      if (this.stages[v] === this.stage) this.candidates.insert(v, degree[v]);
    }
    degree[pivot] = total;
    this.length[pivot] = kept - first;
    this.used = kept;
  }
}

/** An order of elimination with little fill. With `stages`, each vertex comes before all those of later stages. */
export function minimumDegree(
  graph: Graph,
  stages: Int32Array = new Int32Array(sizeOf(graph)),
  stageCount = 1,
): Int32Array {
  const quotient = new QuotientGraph(graph, stages);
  const { starts, indices } = groupBy(stages, stageCount);
  for (let stage = 0; stage < stageCount; stage++)
    quotient.runStage(stage, indices.subarray(starts[stage], starts[stage + 1]));
  return quotient.order;
}
