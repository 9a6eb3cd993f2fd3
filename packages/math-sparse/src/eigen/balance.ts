import { exponentOf, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import { applyScaling, type Scaling } from "../direct/scaling.ts";
import { type AnySparse, magnitudesOf, placeOf, withValues } from "../storage/matrix.ts";
import { transposed } from "../storage/transpose.ts";
import type { Pencil } from "./request.ts";

const MOST_SWEEPS = 50;
/** A similarity whose exponents span less than this gains too little. */
const LEAST_SPREAD = 10;

function similarity(columns: Int32Array): Scaling {
  return { rows: columns.map((exponent) => -exponent), columns };
}

/** Exponents that give each entry of a spanning forest the size of its mirror image. */
function mirroringExponents(A: AnySparse): Float64Array {
  const sizes = magnitudesOf(A);
  const exponents = new Float64Array(A.columns).fill(Number.NaN);
  for (let root = 0; root < A.columns; root++) {
    if (!Number.isNaN(exponents[root])) continue;
    exponents[root] = 0;
    const reached = [root];
    for (const j of reached) {
      for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
        const i = A.indices[p];
        const mirror = Number.isNaN(exponents[i]) ? placeOf(A, j, i) : -1;
        if (mirror < 0 || sizes[p] === 0 || sizes[mirror] === 0) continue;
        exponents[i] = exponents[j] + (Math.log2(sizes[p]) - Math.log2(sizes[mirror])) / 2;
        reached.push(i);
      }
    }
  }
  return exponents;
}

/** Whether the similarity leaves the sum of the entries' sizes no larger, but for rounding. */
function isNoHeavier(A: AnySparse, exponents: Float64Array): boolean {
  const sizes = magnitudesOf(A);
  let [before, after] = [0, 0];
  for (let j = 0; j < A.columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      before += sizes[p];
      after += sizes[p] * 2 ** (exponents[j] - exponents[A.indices[p]]);
    }
  }
  return after <= (1 + 1e-9) * before && after < Infinity;
}

/**
 * Adds to `balance` a similarity that undoes a drift, as in convection or a queue, if there is one. Each row then already
 * has the weight of its column, yet the eigenvalues grow more sensitive with every step along the drift.
 */
export function withoutDrift(pencil: Pencil, balance: Scaling): Scaling | undefined {
  const [A, B] = [applyScaling(pencil.A, balance), pencil.B && applyScaling(pencil.B, balance)];
  const exponents = mirroringExponents(A);
  const spread = exponents.reduce((a, b) => Math.max(a, b)) - exponents.reduce((a, b) => Math.min(a, b));
  const helps = spread >= LEAST_SPREAD && spread < 2 ** 30 && [A, B].every((M) => !M || isNoHeavier(M, exponents));
  return helps ? similarity(balance.columns.map((exponent, j) => exponent + Math.round(exponents[j]))) : undefined;
}

/** Turns an eigenvector of the scaled matrix, which is complex, into a multiple of the original's that is within range. */
export function unbalanced(x: Float64Array, { columns }: Scaling): Float64Array {
  const n = columns.length;
  const top = x.reduce((most, part, i) => (part ? Math.max(most, exponentOf(part) + columns[i % n]) : most), -Infinity);
  return x.map((part, i) => timesPowerOfTwo(part, columns[i % n] - top));
}

/**
 * A similarity that gives each row about the weight of its column (Osborne, 1960), so that the units of the unknowns do
 * not blur the eigenvalues. The diagonal counts too, which leaves alone a matrix that has little to gain.
 */
export function balancing(A: AnySparse): Scaling {
  const byColumns = withValues(A, magnitudesOf(A));
  const byRows = transposed(byColumns);
  const columns = new Int32Array(A.columns);
  const weightOf = ({ starts, indices, values }: AnySparse, j: number, sign: number) => {
    let sum = 0;
    for (let p = starts[j]; p < starts[j + 1]; p++)
      sum += timesPowerOfTwo(values[p], sign * (columns[j] - columns[indices[p]]));
    return sum;
  };
  for (let sweep = 0, isMoving = true; isMoving && sweep < MOST_SWEEPS; sweep++) {
    isMoving = false;
    for (let j = 0; j < columns.length; j++) {
      const ratio = weightOf(byRows, j, -1) / weightOf(byColumns, j, 1);
      if (!(ratio >= 4 || ratio <= 1 / 4)) continue;
      const step = ratio > 1 ? exponentOf(ratio) >> 1 : -(exponentOf(1 / ratio) >> 1);
      columns[j] += step;
      isMoving ||= step !== 0;
    }
  }
  return similarity(columns);
}
