// The QR iteration of Demmel and Kahan, which finds even the smallest singular values to nearly all their digits.
import { EPSILON, hypot, rotationOf, TINY, withSign } from "../../floats.ts";
import type { Block } from "../block.ts";
import { divide, reverseColumns, rotateColumns } from "../vectors.ts";
import { failure } from "../workspace.ts";

const TOLERANCE = 4 * EPSILON;

/** The smaller singular value of [[f, g], [0, h]]. */
function smallerValue(f: number, g: number, h: number): number {
  const [least, most] = [Math.min(Math.abs(f), Math.abs(h)), Math.max(Math.abs(f), Math.abs(h))];
  return least === 0 ? 0 : least * (most / ((hypot(most + least, g) + hypot(most - least, g)) / 2));
}

function sweepWithoutShift(d: Float64Array, e: Float64Array, first: number, last: number, U?: Block, V?: Block): void {
  let [rightCosine, leftCosine, leftSine] = [1, 1, 0];
  for (let i = first; i < last; i++) {
    const right = rotationOf(d[i] * rightCosine, e[i]);
    if (i > first) e[i - 1] = leftSine * right.r;
    const left = rotationOf(leftCosine * right.r, d[i + 1] * right.s);
    d[i] = left.r;
    rightCosine = right.c;
    leftCosine = left.c;
    leftSine = left.s;
    if (V) rotateColumns(V, i, i + 1, right.c, right.s);
    if (U) rotateColumns(U, i, i + 1, left.c, left.s);
  }
  const corner = d[last] * rightCosine;
  d[last] = corner * leftCosine;
  e[last - 1] = corner * leftSine;
}

function sweep(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  shift: number,
  U?: Block,
  V?: Block,
): void {
  let lead = (Math.abs(d[first]) - shift) * (withSign(1, d[first]) + shift / d[first]);
  let bulge = e[first];
  for (let i = first; i < last; i++) {
    const right = rotationOf(lead, bulge);
    if (i > first) e[i - 1] = right.r;
    const left = rotationOf(right.c * d[i] + right.s * e[i], right.s * d[i + 1]);
    const above = right.c * e[i] - right.s * d[i];
    const below = right.c * d[i + 1];
    d[i] = left.r;
    lead = left.c * above + left.s * below;
    d[i + 1] = left.c * below - left.s * above;
    if (i + 1 < last) {
      bulge = left.s * e[i + 1];
      e[i + 1] *= left.c;
    }
    if (V) rotateColumns(V, i, i + 1, right.c, right.s);
    if (U) rotateColumns(U, i, i + 1, left.c, left.s);
  }
  e[last - 1] = lead;
}

/** Zeroes an entry of e that changes no value noticeably, or else estimates the least value over the largest. */
function splitOrMeasure(d: Float64Array, e: Float64Array, first: number, last: number): number | "split" {
  if (Math.abs(e[last - 1]) <= TOLERANCE * Math.abs(d[last])) {
    e[last - 1] = 0;
    return "split";
  }
  let running = Math.abs(d[first]);
  let [least, most] = [running, running];
  for (let i = first; i < last; i++) {
    const coupling = Math.abs(e[i]);
    if (coupling <= TOLERANCE * running || coupling < TINY) {
      e[i] = 0;
      return "split";
    }
    running = Math.abs(d[i + 1]) * (running / (running + coupling));
    if (running < least) least = running;
    most = Math.max(most, Math.abs(d[i + 1]), coupling);
  }
  return least / most;
}

/**
 * Overwrites d with the singular values of the upper bidiagonal matrix (d, e), in no order,
 * and multiplies U and V by the singular vectors.
 */
export function bidiagonalQR(d: Float64Array, e: Float64Array, U?: Block, V?: Block): void {
  const n = d.length;
  let sweepsLeft = 60 * n;

  /** Works on rows `top` to `bottom`. Sweeps run downwards, so a block with its large end last is turned over. */
  const diagonalize = (top: number, bottom: number, left?: Block, right?: Block) => {
    for (let last = bottom, isNew = true; last > top; ) {
      let first = last;
      while (first > top && e[first - 1] !== 0) first--;
      if (first === last) {
        last--;
        continue;
      }
      if ((isNew || first > top) && Math.abs(d[first]) < Math.abs(d[last])) {
        d.subarray(first, last + 1).reverse();
        e.subarray(first, last).reverse();
        for (const vectors of [left, right]) if (vectors) reverseColumns(vectors.columnRange(first, last + 1 - first));
        diagonalize(first, last, right, left);
      } else if (first > top) {
        diagonalize(first, last, left, right);
      } else {
        isNew = false;
        const spread = splitOrMeasure(d, e, first, last);
        if (spread === "split") continue;
        if (sweepsLeft-- === 0)
          throw failure("no-convergence", `the singular values did not converge in ${60 * n} sweeps`);
        // A shift would swamp values this small.
        if (n * spread <= 0.01) sweepWithoutShift(d, e, first, last, left, right);
        else sweep(d, e, first, last, smallerValue(d[last - 1], e[last - 1], d[last]), left, right);
        continue;
      }
      last = first - 1;
      isNew = true;
    }
  };
  diagonalize(0, n - 1, U, V);

  for (let i = 0; i < n; i++) {
    if (V && d[i] < 0) divide(V.column(i), -1);
    d[i] = Math.abs(d[i]);
  }
}
