import { gather } from "../storage/arrays.ts";
import type { QRFactors } from "./qr-factors.ts";
import { permute, substitute, unpermute } from "./substitution.ts";

/**
 * Solves r + A·x = f and Aᵀ·r = g, on the independent columns of A; x is zero in the others. With g = 0, x is a least
 * squares solution. With f = 0, r is the shortest solution of the second equation.
 */
export function solveAugmented(
  { rank, order, R, Q, slots }: QRFactors,
  f: Float64Array,
  g: Float64Array,
): { r: Float64Array; x: Float64Array } {
  const h = gather(g, order);
  substitute(R, h, false);
  const r = f.slice();
  Q.apply(r, true);
  const y = new Float64Array(order.length);
  for (let k = 0; k < rank; k++) {
    y[k] = r[slots[k]] - h[k];
    r[slots[k]] = h[k];
  }
  substitute(R, y, true);
  Q.apply(r, false);
  return { r, x: unpermute(h, y, order) };
}

/** N·z, where the columns of N span the null space of A: each is 1 in one dependent column, and 0 in the others. */
export function nullVector({ rank, order, R }: QRFactors, z: Float64Array): Float64Array {
  const y = new Float64Array(order.length);
  y.set(z, rank);
  substitute(R, y, true);
  return unpermute(new Float64Array(order.length), y, order);
}

/** Nᵀ·x */
export function nullWeights({ rank, order, R }: QRFactors, x: Float64Array): Float64Array {
  const y = permute(new Float64Array(order.length), x, order);
  substitute(R, y, false);
  return y.subarray(rank);
}
