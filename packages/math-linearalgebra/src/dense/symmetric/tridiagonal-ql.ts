import { EPSILON, exponentOf, hypot, largestOf, rotationOf, timesPowerOfTwo, withSign } from "../../floats.ts";
import type { Block } from "../block.ts";
import { reverseColumns, rotateColumns } from "../vectors.ts";
import { failure } from "../workspace.ts";

/** After this many sweeps for one value, accuracy beside the norm has to do; after twice as many, nothing will. */
const PATIENCE = 30;

function isNegligible(d: Float64Array, e: Float64Array, i: number): boolean {
  return Math.abs(e[i]) <= (EPSILON / 2) * Math.sqrt(Math.abs(d[i])) * Math.sqrt(Math.abs(d[i + 1]));
}

/** One implicit QL sweep with Wilkinson's shift, from row `last` up to row `first`. */
function sweep(d: Float64Array, e: Float64Array, first: number, last: number, Z?: Block): void {
  const ratio = (d[first + 1] - d[first]) / (2 * e[first]);
  let lead = d[last] - d[first] + e[first] / (ratio + withSign(hypot(ratio, 1), ratio));
  let [cosine, sine, moved] = [1, 1, 0];
  for (let i = last - 1; i >= first; i--) {
    const coupling = cosine * e[i];
    const { c, s, r } = rotationOf(lead, sine * e[i]);
    if (i + 1 < last) e[i + 1] = r;
    const below = d[i + 1] - moved;
    const mixed = (d[i] - below) * s + 2 * c * coupling;
    moved = s * mixed;
    d[i + 1] = below + moved;
    lead = c * mixed - coupling;
    cosine = c;
    sine = s;
    if (Z) rotateColumns(Z, i + 1, i, c, s);
  }
  d[first] -= moved;
  e[first] = lead;
}

function diagonalizeUnreduced(d: Float64Array, e: Float64Array, Z?: Block): void {
  const n = d.length;
  // QL keeps the small values of a graded matrix if they are at the top.
  if (Math.abs(d[0]) > Math.abs(d[n - 1])) {
    d.reverse();
    e.reverse();
    if (Z) reverseColumns(Z);
  }
  const exponent = exponentOf(Math.max(largestOf(d), largestOf(e)));
  scaleBands(-exponent, d, e);
  for (let first = 0; first < n - 1; first++) {
    for (let sweeps = 0; ; sweeps++) {
      const floor = sweeps < PATIENCE ? 1e-150 : EPSILON;
      let last = first;
      while (last < n - 1 && Math.abs(e[last]) > floor && !isNegligible(d, e, last)) last++;
      if (last < n - 1) e[last] = 0;
      if (last === first) break;
      if (sweeps === 2 * PATIENCE)
        throw failure("no-convergence", `an eigenvalue did not converge in ${sweeps} sweeps`);
      sweep(d, e, first, last, Z);
    }
  }
  scaleBands(exponent, d);
}

export function scaleBands(exponent: number, ...bands: Float64Array[]): void {
  for (const band of bands) for (let i = 0; i < band.length; i++) band[i] = timesPowerOfTwo(band[i], exponent);
}

/** Overwrites d with the eigenvalues, in no order, and multiplies Z by the eigenvectors. */
export function tridiagonalQL(d: Float64Array, e: Float64Array, Z?: Block): void {
  for (let first = 0, last = 0; last < d.length; last++) {
    if (last < d.length - 1 && !isNegligible(d, e, last)) continue;
    if (last > first) {
      diagonalizeUnreduced(
        d.subarray(first, last + 1),
        e.subarray(first, last),
        Z?.columnRange(first, last + 1 - first),
      );
    }
    first = last + 1;
  }
}
