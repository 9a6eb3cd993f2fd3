// Products of ball matrices. Midpoints are multiplied exactly, as integers, and rounded once; radii go separately.

import { ZZ } from "@tcllib-ts/math-exact";
import {
  dot,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  sideBySide,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import type { Float } from "../binary/float.ts";
import * as floats from "../binary/float.ts";
import { roundedSum } from "../binary/rounding.ts";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { boundProduct } from "./bound-product.ts";

/** The numbers `integers[i] · 2^exponent`. */
export interface FixedPoint {
  readonly integers: bigint[];
  readonly exponent: number;
}

/** Undefined when the numbers lie so far apart that the integers would be mostly zeros. */
export function toFixedPoint(values: readonly Float[]): FixedPoint | undefined {
  let [exponent, top, longest] = [Infinity, -Infinity, 0];
  for (const value of values) {
    if (value.mantissa === 0n) continue;
    const length = floats.bitLength(value.mantissa);
    exponent = Math.min(exponent, value.exponent);
    top = Math.max(top, value.exponent + length);
    longest = Math.max(longest, length);
  }
  if (longest === 0) return { integers: values.map(() => 0n), exponent: 0 };
  if (top - exponent > 2 * longest + 2200) return undefined;
  return { integers: values.map((value) => floats.toFixedPoint(value, exponent)), exponent };
}

function midpointsOf(vector: readonly Ball[]) {
  const values = vector.map((entry) => entry.mid);
  return { values, fixed: toFixedPoint(values) };
}

/** `(B, bits, C) => C + A·B`, for an A that is prepared once. */
export type LeftFactor = (B: ReadonlyMatrix<Ball>, bits: number, C?: ReadonlyMatrix<Ball>) => Matrix<Ball>;

export function leftFactor(A: ReadonlyMatrix<Ball>): LeftFactor {
  const rows = A.map(midpointsOf);
  const radii = radiiUnlessExact(A);
  let sizes: Matrix<Bound> | undefined;
  return (B, bits, C) => {
    const errors: Matrix<Bound>[] = [];
    if (radii) errors.push(boundProduct(radii, mapEntries(B, real.upper)));
    const otherRadii = radiiUnlessExact(B);
    if (otherRadii) {
      sizes ??= mapEntries(A, (entry) => bounds.above(entry.mid));
      errors.push(boundProduct(sizes, otherRadii));
    }
    const columns = transposed(B).map(midpointsOf);
    return rows.map((row, i) =>
      columns.map((column, j) => {
        const [x, y] = [row.fixed, column.fixed];
        const terms =
          x && y
            ? [floats.float(dot(ZZ, x.integers, y.integers), x.exponent + y.exponent)]
            : row.values.map((value, k) => floats.exactProduct(value, column.values[k]));
        const initial = C ? C[i][j] : real.ZERO;
        terms.push(initial.mid);
        const radius = errors.reduce((sum, error) => bounds.add(sum, error[i][j]), initial.rad);
        return real.fromRounded(roundedSum(terms, bits), radius, bits);
      }),
    );
  };
}

function radiiUnlessExact(A: ReadonlyMatrix<Ball>): Matrix<Bound> | undefined {
  return A.every((row) => row.every(real.isExact)) ? undefined : mapEntries(A, (entry) => entry.rad);
}

export function isRealMatrix(A: ReadonlyMatrix<Box>): boolean {
  return A.every((row) => row.every(complex.isReal));
}

export function realParts(A: ReadonlyMatrix<Box>): Matrix<Ball> {
  return mapEntries(A, (entry) => entry.re);
}

function imaginaryParts(A: ReadonlyMatrix<Box>): Matrix<Ball> {
  return mapEntries(A, (entry) => entry.im);
}

/** The real matrix [Re −Im; Im Re], which acts on [Re; Im] as the complex one does. */
export function realForm(A: ReadonlyMatrix<Box>): Matrix<Ball> {
  const [re, im] = [realParts(A), imaginaryParts(A)];
  return [...sideBySide(re, mapEntries(im, real.neg)), ...sideBySide(im, re)];
}

/** The real matrix [Re; Im]. */
export function stackedParts(B: ReadonlyMatrix<Box>): Matrix<Ball> {
  return [...realParts(B), ...imaginaryParts(B)];
}

export function unstacked(parts: ReadonlyMatrix<Ball>): Matrix<Box> {
  const half = parts.length / 2;
  return mapEntries(parts.slice(0, half), (re, i, j) => ({ re, im: parts[half + i][j] }));
}

/** Makes a complex operation, such as a product or a solve, of a real one that is linear in B. */
export function throughReals(
  A: ReadonlyMatrix<Box>,
  prepare: (A: Matrix<Ball>) => (B: Matrix<Ball>) => Matrix<Ball>,
): (B: ReadonlyMatrix<Box>) => Matrix<Box> {
  const isReal = isRealMatrix(A);
  const apply = prepare(isReal ? realParts(A) : realForm(A));
  return (B) => {
    if (!isReal) return unstacked(apply(stackedParts(B)));
    const re = apply(realParts(B));
    return isRealMatrix(B) ? mapEntries(re, complex.fromReal) : unstacked([...re, ...apply(imaginaryParts(B))]);
  };
}

export function product(A: ReadonlyMatrix<Box>, B: ReadonlyMatrix<Box>, bits: number): Matrix<Box> {
  return throughReals(A, (a) => {
    const times = leftFactor(a);
    return (b) => times(b, bits);
  })(B);
}
