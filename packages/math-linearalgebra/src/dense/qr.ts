import { EPSILON } from "../floats.ts";
import { allocate, type Block, indices } from "./block.ts";
import { applyBlock, applyQ, makeReflector, REFLECTOR_BLOCK, reflect, staysInCache } from "./householder.ts";
import { routines } from "./routines.ts";
import { solveLower, solveUpper } from "./triangular.ts";
import { length, readInto, swap, swapEntries } from "./vectors.ts";
import { scoped } from "./workspace.ts";

const LEAF = 16;

function reduceColumn(A: Block, j: number): number {
  const v = A.column(j, j);
  const tau = makeReflector(v);
  reflect(v, tau, A.part(j, j + 1));
  return tau;
}

function factorByColumns(A: Block, taus: Float64Array): void {
  scoped(() => {
    const found = allocate(taus.length);
    routines().factorQR(A.rows, A.columns, A.start, A.along, found.start);
    readInto(taus, found);
  });
}

function factorInPanels(A: Block, taus: Float64Array, panelWidth: number): void {
  const steps = taus.length;
  const widthAt = (first: number) => Math.min(panelWidth, steps - first);
  const panelAt = (first: number) => A.part(first, first, A.rows - first, widthAt(first));
  const factorPanel = (first: number) => {
    const panel = panelAt(first);
    if (panel.columns > LEAF) factorInPanels(panel, taus.subarray(first, first + panel.columns), LEAF);
    else factorByColumns(panel, taus.subarray(first, first + panel.columns));
  };
  factorPanel(0);
  for (let first = 0; first < steps; first += panelWidth) {
    const next = first + widthAt(first);
    applyBlock(panelAt(first), taus.subarray(first), A.part(first, next), true, widthAt(next), () => factorPanel(next));
  }
}

/** Overwrites A, whose columns are contiguous, with R and, below it, the reflectors of Q. Returns their taus. */
export function factorQR(A: Block): Float64Array {
  const taus = new Float64Array(Math.min(A.rows, A.columns));
  if (staysInCache(A)) factorByColumns(A, taus);
  else factorInPanels(A, taus, REFLECTOR_BLOCK);
  return taus;
}

/** Like {@link factorQR}, taking the longest remaining column at each step. Column j of Q·R is `permutation[j]` of A. */
export function factorPivotedQR(A: Block): { taus: Float64Array; permutation: number[] } {
  const taus = new Float64Array(Math.min(A.rows, A.columns));
  const permutation = indices(A.columns);
  const lengths = Float64Array.from(permutation, (j) => length(A.column(j)));
  const lastMeasured = lengths.slice();
  for (let j = 0; j < taus.length; j++) {
    let longest = j;
    for (let k = j + 1; k < A.columns; k++) if (lengths[k] > lengths[longest]) longest = k;
    swap(A.column(j), A.column(longest));
    for (const list of [permutation, lengths, lastMeasured]) swapEntries(list, j, longest);
    taus[j] = reduceColumn(A, j);
    for (let k = j + 1; k < A.columns; k++) {
      if (lengths[k] === 0) continue;
      const share = A.get(j, k) / lengths[k];
      lengths[k] *= Math.sqrt(Math.max(0, (1 - share) * (1 + share)));
      // Downdating loses digits as a column shrinks, so it is measured again in time (Drmač and Bujanović).
      const shrinkage = lengths[k] / lastMeasured[k];
      if (shrinkage * shrinkage <= Math.sqrt(EPSILON)) lengths[k] = lastMeasured[k] = length(A.column(k, j + 1));
    }
  }
  return { taus, permutation };
}

/** Solves with the factors of a square matrix. */
export function solveQR(QR: Block, taus: Float64Array, B: Block, transposed: boolean): void {
  if (transposed) solveLower(QR.T, B);
  applyQ(QR, taus, B, !transposed);
  if (!transposed) solveUpper(QR, B);
}
