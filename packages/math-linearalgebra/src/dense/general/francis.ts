// Francis's implicit double-shift QR step, and the test for where a Hessenberg matrix splits.
import { EPSILON, hypot, TINY, withSign } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { allocate, type Block } from "../block.ts";
import { kernel, scoped } from "../workspace.ts";

/** A Hessenberg matrix on its way to Schur form. Without Z, only the blocks on its diagonal are kept right. */
export interface Reduction {
  H: Block;
  Z?: Block;
}

/** Rows are not contiguous, so this many reflectors are collected before they are applied to distant columns. */
const WINDOW = 32;

/** The test of Ahues and Tisseur, which spares the small eigenvalues of a graded matrix. */
function isNegligible(H: Block, k: number, last: number): boolean {
  const below = Math.abs(H.get(k, k - 1));
  if (below <= TINY) return true;
  let nearby = Math.abs(H.get(k - 1, k - 1)) + Math.abs(H.get(k, k));
  if (nearby === 0) nearby = (k > 1 ? Math.abs(H.get(k - 1, k - 2)) : 0) + (k < last ? Math.abs(H.get(k + 1, k)) : 0);
  if (below > EPSILON * nearby) return false;
  const above = Math.abs(H.get(k - 1, k));
  const value = Math.abs(H.get(k, k));
  const gap = Math.abs(H.get(k - 1, k - 1) - H.get(k, k));
  const unit = Math.max(below, above) + Math.max(value, gap);
  const scaledProduct = (x: number, y: number) => Math.min(x, y) * (Math.max(x, y) / unit);
  return scaledProduct(below, above) <= Math.max(TINY, EPSILON * scaledProduct(value, gap));
}

/** The first row of the unreduced block that ends at `last`. Subdiagonal entries up to `floor` count as zero too. */
export function blockStart(H: Block, last: number, floor: number): number {
  let first = last;
  while (first > 0 && Math.abs(H.get(first, first - 1)) > floor && !isNegligible(H, first, last)) first--;
  if (first > 0) H.set(first, first - 1, 0);
  return first;
}

/** A multiple of the first column of (M − s₁)(M − s₂) for a Hessenberg M. The shifts are real or conjugate. */
export function shiftedColumn(M: (i: number, j: number) => number, [s1, s2]: readonly Complex[]): number[] {
  const corner = M(0, 0);
  const unit = Math.abs(corner - s2.re) + Math.abs(s2.im) + Math.abs(M(1, 0));
  const below = M(1, 0) / unit;
  return [
    below * M(0, 1) + (corner - s1.re) * ((corner - s2.re) / unit) - s1.im * (s2.im / unit),
    below * (corner - s1.re + (M(1, 1) - s2.re)),
    below * M(2, 1),
  ];
}

/** Chases the bulge of two shifts from row `first` to row `last`, which are at least two apart. */
export function francisSweep({ H, Z }: Reduction, first: number, last: number, shifts: readonly Complex[]): void {
  const top = Z ? 0 : first;
  const end = Z ? H.columns : last + 1;
  let [x, y, z] = shiftedColumn((i, j) => H.get(first + i, first + j), shifts);
  scoped(() => {
    const list = allocate(4, WINDOW);
    for (let start = first; start < last; start += WINDOW) {
      const stop = Math.min(start + WINDOW, last);
      const span = Math.min(stop + 2, last + 1) - start;
      const nearEnd = end - start - span < 8 ? end : start + span;
      let count = 0;
      for (let k = start; k < stop; k++) {
        if (k > first) {
          x = H.get(k, k - 1);
          y = H.get(k + 1, k - 1);
          z = k + 1 < last ? H.get(k + 2, k - 1) : 0;
        }
        if (y === 0 && z === 0) continue;
        const lift = Math.abs(x) + Math.abs(y) + Math.abs(z) < TINY ? 2 ** 600 : 1;
        const beta = -withSign(hypot(x * lift, hypot(y * lift, z * lift)), x);
        const head = x * lift - beta;
        const v1 = (y * lift) / head;
        const v2 = (z * lift) / head;
        const tau = -head / beta;
        if (k > first) {
          H.set(k, k - 1, beta / lift);
          H.set(k + 1, k - 1, 0);
          if (k + 1 < last) H.set(k + 2, k - 1, 0);
        }
        kernel.reflectTriples(nearEnd - k, H.at(k, k), H.along, 1, v1, v2, tau);
        kernel.reflectTriples(Math.min(k + 3, last) + 1 - top, H.at(top, k), 1, H.along, v1, v2, tau);
        if (Z) kernel.reflectTriples(Z.rows, Z.at(0, k), 1, Z.along, v1, v2, tau);
        list.set(0, count, k - start);
        list.set(1, count, v1);
        list.set(2, count, v2);
        list.set(3, count++, tau);
      }
      kernel.reflectByList(count, list.start, end - nearEnd, span, H.at(start, nearEnd), H.along, 1);
    }
  });
}
