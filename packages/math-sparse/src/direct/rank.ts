import { EPSILON, largestOf, lengthOf } from "@tcllib-ts/math-linearalgebra/internal";
import { randomVector } from "../storage/arrays.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { columnLengths } from "../storage/norms.ts";
import type { Fronts } from "./fronts.ts";
import { planQR, type QRFactors, qrFactors } from "./qr-factors.ts";
import { applyScaling, equilibration } from "./scaling.ts";
import { substitute } from "./substitution.ts";

/** A dependent column that the factorization took for independent, by inverse iteration on R; or −1. */
function hiddenDependent({ rank, order, R }: QRFactors, floors: Float64Array): number {
  if (rank === 0) return -1;
  // With each column in units of its floor, a singular value below 1 is a dependency.
  const x = randomVector(order.length).fill(0, rank);
  let growth = 0;
  for (let step = 0; step < 4; step++) {
    const size = lengthOf(x);
    const isBackward = step % 2 === 1;
    for (let k = 0; k < rank; k++) x[k] *= (isBackward ? 1 : floors[order[k]]) / size;
    substitute(R, x, isBackward);
    x.fill(0, rank);
    for (let k = 0; isBackward && k < rank; k++) x[k] *= floors[order[k]];
    growth = lengthOf(x);
    if (!(growth < Infinity)) return order[x.findLastIndex((value) => !Number.isFinite(value))] ?? order[rank - 1];
  }
  const largest = largestOf(x);
  return growth < 1 ? -1 : order[x.findIndex((value) => Math.abs(value) === largest)];
}

/**
 * Heath's test of each column in turn can miss a dependency that is spread over many, so R is checked afterwards. A
 * column that is found then may depend on later ones, and so is put last.
 */
function revealRank(A: AnySparse, plan: Fronts, floors: Float64Array): { factors: QRFactors; fronts: Fronts } {
  const isLast = new Int32Array(A.columns);
  for (let fronts = plan; ; fronts = planQR(A, { count: 2, blockOf: isLast })) {
    const factors = qrFactors(A, fronts, floors);
    const column = hiddenDependent(factors, floors);
    if (column < 0) return { factors, fronts };
    floors[column] = Infinity;
    isLast[column] = 1;
  }
}

/**
 * The QR factors of a real matrix, with its rank. With a `tolerance`, that is judged beside the longest column. Without,
 * it is judged after scaling, so that the units of rows and columns do not matter.
 */
export function rankedQR(A: AnySparse, tolerance?: number): QRFactors {
  const fronts = planQR(A);
  const lengths = columnLengths(A);
  if (tolerance !== undefined) return revealRank(A, fronts, lengths.fill(tolerance * largestOf(lengths))).factors;
  const noise = Math.max(16, A.rows, A.columns) * EPSILON;
  const floorsOf = (B: AnySparse) => columnLengths(B).map((length) => noise * length);
  const plain = revealRank(A, fronts, floorsOf(A)).factors;
  if (plain.rank === Math.min(A.rows, A.columns)) return plain;
  const scaling = equilibration(A);
  const spread = scaling.rows.reduce((a, b) => Math.max(a, b)) - scaling.rows.reduce((a, b) => Math.min(a, b));
  if (spread < 8) return plain;
  const even = applyScaling(A, scaling);
  const revealed = revealRank(even, fronts, floorsOf(even));
  const { rank, order } = revealed.factors;
  if (rank <= plain.rank) return plain;
  const floors = new Float64Array(A.columns);
  for (const column of order.subarray(rank)) floors[column] = Infinity;
  return qrFactors(A, revealed.fronts, floors);
}
