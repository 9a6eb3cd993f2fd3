import { type Matrix, type ReadonlyMatrix, transposed } from "@tcllib-ts/math-exact/generic";
import { powerOfTwo } from "../binary/float.ts";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";

/** A product of two entries this far below their vectors' largest still cannot underflow. */
const MOST_SPREAD = 480;

interface ScaledBounds {
  readonly entries: readonly Bound[];
  /** The entries over 2^exponent, exactly; missing when they lie too far apart. */
  readonly doubles: Float64Array | undefined;
  readonly exponent: number;
}

function scaled(entries: readonly Bound[]): ScaledBounds {
  let exponent = -Infinity;
  for (const entry of entries) exponent = Math.max(exponent, entry.exponent);
  const doubles = new Float64Array(entries.length);
  for (let i = 0; i < entries.length; i++) {
    if (bounds.isZero(entries[i])) continue;
    const gap = exponent - entries[i].exponent;
    if (!(gap <= MOST_SPREAD)) return { entries, doubles: undefined, exponent };
    doubles[i] = entries[i].mantissa * powerOfTwo(-gap);
  }
  return { entries, doubles, exponent };
}

function dot(u: ScaledBounds, v: ScaledBounds): Bound {
  const [x, y] = [u.doubles, v.doubles];
  if (!x || !y) return bounds.sum(u.entries.map((entry, i) => bounds.mul(entry, v.entries[i])));
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  // The products are exact, and each addition loses at most half an epsilon.
  return bounds.of(sum * (1 + x.length * Number.EPSILON), u.exponent + v.exponent);
}

/** An upper bound on each entry of A·B, in hardware doubles where the exponents allow. */
export function boundProduct(A: ReadonlyMatrix<Bound>, B: ReadonlyMatrix<Bound>): Matrix<Bound> {
  const columns = transposed(B).map(scaled);
  return A.map(scaled).map((row) => columns.map((column) => dot(row, column)));
}

/** The greatest row sum. */
export function infinityNorm(A: ReadonlyMatrix<Bound>): Bound {
  return A.map(bounds.sum).reduce(bounds.max, bounds.ZERO);
}
