// Nested dissection (George, 1973): a separator is eliminated after the two sides, which cannot fill each other.
import { lookUp, randomNumbers, sequence } from "../storage/arrays.ts";
import { type Graph, partOf, sizeOf } from "./graph.ts";
import { minimumDegree } from "./minimum-degree.ts";
import {
  breadthFirst,
  type Cut,
  costOf,
  cutOf,
  growCut,
  refineCut,
  SEPARATOR,
  type WeightedGraph,
} from "./separator.ts";

/** Nearly all the arithmetic is in the first few separators, and minimum degree does as well below them. */
const DEPTH = 7;
const SMALLEST_PART = 200;
const COARSEST = 100;
const TRIALS = 4;

interface Level extends WeightedGraph {
  edgeWeights: Int32Array;
}

/** Pairs each vertex with the free neighbour that it is bound to most strongly, or else with itself. */
function pairUp({ starts, indices, weights, edgeWeights }: Level, heaviest: number, random: () => number): Int32Array {
  const n = weights.length;
  const partner = new Int32Array(n).fill(-1);
  for (let v = 0; v < n; v++) {
    if (partner[v] >= 0) continue;
    let best = v;
    let strongest = 0;
    for (let p = starts[v]; p < starts[v + 1]; p++) {
      const u = indices[p];
      if (partner[u] >= 0 || weights[u] + weights[v] > heaviest) continue;
      // Chance breaks ties, or a grid would shrink in one direction only.
      const strength = edgeWeights[p] + 0.4 * random();
      if (strength <= strongest) continue;
      strongest = strength;
      best = u;
    }
    partner[v] = best;
    partner[best] = v;
  }
  return partner;
}

/** The graph in which each pair is one vertex, and which vertex that is. */
function contract(fine: Level, partner: Int32Array): { coarse: Level; image: Int32Array } {
  const image = new Int32Array(partner.length);
  let n = 0;
  for (let v = 0; v < partner.length; v++) image[v] = partner[v] >= v ? n++ : image[partner[v]];
  const starts = new Int32Array(n + 1);
  const indices = new Int32Array(fine.indices.length);
  const edgeWeights = new Int32Array(fine.indices.length);
  const weights = new Int32Array(n);
  const placeOf = new Int32Array(n).fill(-1);
  let size = 0;
  for (let v = 0; v < partner.length; v++) {
    const c = image[v];
    for (let member = v; partner[v] >= v; member = partner[v]) {
      weights[c] += fine.weights[member];
      for (let p = fine.starts[member], end = fine.starts[member + 1]; p < end; p++) {
        const u = image[fine.indices[p]];
        if (u === c) continue;
        if (placeOf[u] < starts[c]) {
          placeOf[u] = size;
          indices[size++] = u;
        }
        edgeWeights[placeOf[u]] += fine.edgeWeights[p];
      }
      starts[c + 1] = size;
      if (member === partner[v]) break;
    }
  }
  return { coarse: { starts, indices: indices.subarray(0, size), edgeWeights, weights }, image };
}

const better = (a: Cut, b: Cut) => (costOf(a) <= costOf(b) ? a : b);

/** Cuts a coarser graph, and improves that cut on this one (Hendrickson and Leland; Karypis and Kumar). */
function multilevelCut(graph: Level, heaviest: number, random: () => number): Cut {
  const n = sizeOf(graph);
  if (n > COARSEST) {
    const { coarse, image } = contract(graph, pairUp(graph, heaviest, random));
    if (sizeOf(coarse) < 0.9 * n) {
      const rough = multilevelCut(coarse, heaviest, random).sides;
      const sides = new Uint8Array(n);
      for (let v = 0; v < n; v++) sides[v] = rough[image[v]];
      return refineCut(graph, cutOf(graph, sides));
    }
  }
  const trial = () => refineCut(graph, growCut(graph, breadthFirst(graph, Math.floor(Math.abs(random()) * n) % n)));
  return Array.from({ length: TRIALS }, trial).reduce(better);
}

/** A wave front from a far end of the graph. It is cheap, and on regular meshes hard to beat. */
function frontCut(graph: WeightedGraph): Cut {
  const far = breadthFirst(graph, 0)[sizeOf(graph) - 1];
  return refineCut(graph, growCut(graph, breadthFirst(graph, far)));
}

/**
 * An order of elimination, unless the separators show that it cannot take less than `mostWork`. Being `thorough` takes
 * several times as long, and finds better cuts in irregular graphs.
 */
export function nestedDissection(whole: Graph, thorough: boolean, mostWork: number): Int32Array | undefined {
  let isHopeless = false;
  const stages = new Int32Array(sizeOf(whole));
  const random = randomNumbers();
  const dissect = (part: Graph, vertices: Int32Array, stage: number) => {
    const n = vertices.length;
    if (isHopeless || stage === 0 || n < SMALLEST_PART) return;
    const graph = { starts: part.starts, indices: part.indices, weights: new Int32Array(n).fill(1) };
    let cut = frontCut(graph);
    if (thorough) {
      const edgeWeights = new Int32Array(part.indices.length).fill(1);
      cut = better(cut, multilevelCut({ ...graph, edgeWeights }, (2 * n) / COARSEST, random));
    }
    // A separator fills in completely, and the fronts below it cost at least as much again.
    isHopeless = (2 * cut.totals[SEPARATOR] ** 3) / 3 > mostWork;
    for (let v = 0; v < n; v++) if (cut.sides[v] === SEPARATOR) stages[vertices[v]] = stage;
    for (const side of [0, 1]) {
      const half = partOf(part, (v) => cut.sides[v] === side);
      dissect(half.graph, lookUp(vertices, half.vertices), stage - 1);
    }
  };
  dissect(whole, sequence(sizeOf(whole)), DEPTH);
  return isHopeless ? undefined : minimumDegree(whole, stages, DEPTH + 1);
}
