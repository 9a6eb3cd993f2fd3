import { berkowitz, mapEntries, type ReadonlyMatrix } from "@tcllib-ts/math-exact/generic";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import * as real from "../enclosures/real.ts";
import { boxArithmetic } from "./box-arithmetic.ts";
import { isRealMatrix } from "./product.ts";

/** Up to this order, Berkowitz's method widens the entries' radii too little to be worth a second run. */
const SMALL_ORDER = 6;

/**
 * The coefficients of det(x·I − A), the constant first. Berkowitz's method loses several bits for each order.
 * Guard bits make up for that in rounding errors, but not in the entries' own radii, so those are also bounded apart.
 */
export function characteristicPolynomial(A: ReadonlyMatrix<Box>, bits: number): Box[] {
  const n = A.length;
  const boxes = boxArithmetic(bits + 32 + n * Math.ceil(1 + Math.log2(n + 1)));
  const direct = berkowitz(boxes, A);
  if (n <= SMALL_ORDER || A.every((row) => row.every(complex.isExact))) return direct;
  const changes = changesOfMinorSums(A);
  return berkowitz(boxes, mapEntries(A, complex.midpoint)).map((coefficient, k) => {
    const change = real.aroundZero(changes[n - k]);
    const widened = complex.add(coefficient, { re: change, im: isRealMatrix(A) ? real.ZERO : change }, bits + 32);
    return complex.tighter(direct[k], widened);
  });
}

/**
 * How far the sum of the principal minors of each order can be from its value at the midpoints. By Hadamard's
 * inequality, a minor changes by at most Π(length + radius) − Π length, over its rows.
 */
function changesOfMinorSums(A: ReadonlyMatrix<Box>): Bound[] {
  const sums = [bounds.ONE, ...A.map(() => bounds.ZERO)];
  const changes = sums.map(() => bounds.ZERO);
  for (const row of A) {
    const length = row.map((entry) => complex.upper(complex.midpoint(entry))).reduce(bounds.hypot);
    const radius = row.map(({ re, im }) => bounds.hypot(re.rad, im.rad)).reduce(bounds.hypot);
    for (let k = A.length; k >= 1; k--) {
      const carried = bounds.mul(changes[k - 1], bounds.add(length, radius));
      changes[k] = bounds.sum([changes[k], carried, bounds.mul(sums[k - 1], radius)]);
      sums[k] = bounds.add(sums[k], bounds.mul(sums[k - 1], length));
    }
  }
  return changes;
}
