import { EPSILON, hypot, TINY } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { allocate, assign, type Block, copyOf, identity, placeRows } from "../block.ts";
import { makeReflector, reflect } from "../householder.ts";
import { largestEntry } from "../norms.ts";
import { product } from "../product.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../scaling.ts";
import { rotateColumns } from "../vectors.ts";
import { failure, scoped } from "../workspace.ts";
import { isolate } from "./balance.ts";
import { blockStart, francisSweep, type Reduction } from "./francis.ts";
import { hessenbergWithBasis } from "./hessenberg.ts";
import { diagonalEigenvalues, eigenvaluesOf, standardFormAt } from "./two-by-two.ts";

/** Blocks of this order or more look for early deflation. */
const LARGE_BLOCK = 64;
/** After this many steps without a deflation, accuracy beside the norm has to do. */
const PATIENCE = 60;
const MOST_STEPS = 600;

function standardizeBlock({ H, Z }: Reduction, i: number): void {
  const { a, b, c, d, cosine, sine } = standardFormAt(H, i);
  H.set(i, i, a);
  H.set(i, i + 1, b);
  H.set(i + 1, i, c);
  H.set(i + 1, i + 1, d);
  if (!Z) return;
  for (const lines of [H.rowRange(0, i), H.columnRange(i + 2).T, Z]) rotateColumns(lines, i, i + 1, cosine, sine);
}

/** The eigenvalues of the last 2×2 block; if they are real, twice the one nearer to the corner. */
function wilkinsonShifts(H: Block, last: number): Complex[] {
  const [s1, s2] = eigenvaluesOf(standardFormAt(H, last - 1));
  if (s1.im !== 0) return [s1, s2];
  const corner = H.get(last, last);
  return Math.abs(s1.re - corner) < Math.abs(s2.re - corner) ? [s1, s1] : [s2, s2];
}

/** Shifts of the right size but no meaning, to break a symmetry on which the usual ones make no progress. */
export function exceptionalShifts(centre: number, size: number, attempt: number): Complex[] {
  const turn = (attempt * 0.618) % 1;
  const [re, im] = [centre + size * (2 * turn - 1), size * hypot(0.3, turn - 0.5)];
  return [
    { re, im },
    { re, im: -im },
  ];
}

/** Puts the window T, which was transformed by V, back at row `corner`, and transforms the rest to match. */
function replaceWindow({ H, Z }: Reduction, first: number, corner: number, T: Block, V: Block): void {
  const size = T.rows;
  const top = Z ? 0 : first;
  assign(H.part(corner, corner, size, size), T);
  const above = H.part(top, corner, corner - top, size);
  assign(above, product(above, V));
  if (!Z) return;
  const right = H.rowRange(corner, size).columnRange(corner + size);
  assign(right, product(V.T, right));
  assign(Z.columnRange(corner, size), product(Z.columnRange(corner, size), V));
}

/**
 * Aggressive early deflation (Braman, Byers and Mathias). The Schur form of a trailing window turns the subdiagonal
 * entry beside it into a spike, and each eigenvalue with a negligible part of the spike has converged.
 * Returns the window's other eigenvalues, which make good shifts.
 */
function deflateEarly(reduction: Reduction, first: number, last: number, size: number): Complex[] {
  const { H } = reduction;
  const corner = last + 1 - size;
  const coupling = H.get(corner, corner - 1);
  const T = copyOf(H.part(corner, corner, size, size));
  const V = identity(size);
  reduceToSchur({ H: T, Z: V });
  const values = diagonalEigenvalues(T);
  const hasConverged = (j: number) =>
    Math.abs(coupling * V.get(0, j)) <=
    Math.max(TINY, EPSILON * (hypot(values[j].re, values[j].im) || Math.abs(coupling)));
  let left = size;
  while (left > 0 && hasConverged(left - 1) && (values[left - 1].im === 0 || hasConverged(left - 2))) {
    left -= values[left - 1].im === 0 ? 1 : 2;
  }
  if (left === size) return values;

  if (left > 1) {
    const spike = copyOf(V.row(0, 0, left));
    const tau = makeReflector(spike);
    const [rows, columns, basis] = [T.rowRange(0, left), T.part(0, 0, left, left), V.columnRange(0, left)];
    for (const lines of [rows, columns.T, basis.T]) reflect(spike, tau, lines);
    const Q = hessenbergWithBasis(columns);
    assign(rows.columnRange(left), product(Q.T, rows.columnRange(left)));
    assign(basis, product(basis, Q));
  }
  H.set(corner, corner - 1, left > 0 ? coupling * V.get(0, 0) : 0);
  replaceWindow(reduction, first, corner, T, V);
  return values.slice(0, left);
}

/** From the end of the list: conjugate pairs, and real values two by two. */
function inPairs(values: Complex[], count: number): Complex[][] {
  const pairs: Complex[][] = [];
  let single: Complex | undefined;
  for (let i = values.length - 1; i >= 0 && pairs.length < count; i--) {
    if (values[i].im !== 0) pairs.push([values[i], values[--i]]);
    else if (single) {
      pairs.push([single, values[i]]);
      single = undefined;
    } else single = values[i];
  }
  return pairs;
}

function stepOnLargeBlock(reduction: Reduction, first: number, last: number): void {
  const size = Math.round(2 * Math.sqrt(last + 1 - first));
  const shifts = scoped(() => deflateEarly(reduction, first, last, size));
  // After a good harvest, another look is cheaper than sweeps.
  if (shifts.length < 0.85 * size) return;
  let bottom = last - (size - shifts.length);
  for (const pair of inPairs(shifts, size / 3)) {
    let top = blockStart(reduction.H, bottom, 0);
    // The shifts are meant for the large block, not for what has just split off below it.
    while (top > first && bottom - top < 2) {
      bottom = top - 1;
      top = blockStart(reduction.H, bottom, 0);
    }
    if (bottom - top >= 2) francisSweep(reduction, top, bottom, pair);
  }
}

/** Brings a Hessenberg matrix to real Schur form. */
export function reduceToSchur(reduction: Reduction): void {
  const { H } = reduction;
  const norm = largestEntry(H);
  for (let last = H.rows - 1, steps = 0; last > 0; ) {
    const first = blockStart(H, last, steps < PATIENCE ? 0 : EPSILON * norm);
    if (last - first < 2) {
      if (first < last) standardizeBlock(reduction, first);
      last = first - 1;
      steps = 0;
    } else if (++steps > MOST_STEPS) {
      throw failure("no-convergence", `an eigenvalue did not converge in ${MOST_STEPS} steps`);
    } else if (steps % 10 === 0) {
      const size = Math.abs(H.get(last, last - 1)) + Math.abs(H.get(last - 1, last - 2));
      francisSweep(reduction, first, last, exceptionalShifts(H.get(last, last), size, steps / 10));
    } else if (last - first + 1 >= LARGE_BLOCK) stepOnLargeBlock(reduction, first, last);
    else francisSweep(reduction, first, last, wilkinsonShifts(H, last));
  }
}

/** The real Schur form A = Q·T·Qᵀ. Overwrites A with T, and returns Q. */
export function schurWithBasis(A: Block): Block {
  const { order } = isolate(A);
  const exponent = bringIntoRange(A);
  const Z = hessenbergWithBasis(A);
  reduceToSchur({ H: A, Z });
  scaleByPowerOfTwo(A, exponent);
  return placeRows(allocate(A.rows, A.rows), Z, order);
}
