// When no entry has a radius, the matrix is one of integers in disguise, and questions about it can be settled.

import { matrices, ZZ } from "@tcllib-ts/math-exact";
import type { ReadonlyMatrix } from "@tcllib-ts/math-exact/generic";
import { bitLength, float } from "../binary/float.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { type FixedPoint, toFixedPoint } from "./product.ts";

/** Past a determinant of this many bits, balls are far quicker than exact arithmetic. */
const MOST_DETERMINANT_BITS = 1 << 14;

function integerRows(A: ReadonlyMatrix<Ball>): FixedPoint[] | undefined {
  if (!A.every((row) => row.every(real.isExact))) return undefined;
  const rows = A.map((row) => toFixedPoint(row.map((entry) => entry.mid)));
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

export function isProvenSingular(A: ReadonlyMatrix<Ball>): boolean {
  const rows = integerRows(A);
  return rows !== undefined && matrices(ZZ).rank(rows.map((row) => row.integers)) < A.length;
}

export function exactDeterminant(A: ReadonlyMatrix<Ball>): Ball | undefined {
  const rows = integerRows(A);
  if (!rows) return undefined;
  const length = rows.reduce((sum, row) => sum + Math.max(...row.integers.map(bitLength)), 0);
  const exponent = rows.reduce((sum, row) => sum + row.exponent, 0);
  const exponentsAreSafe = rows.every((row) => Number.isSafeInteger(row.exponent * rows.length));
  if (length > MOST_DETERMINANT_BITS || !exponentsAreSafe) return undefined;
  return real.ball(float(matrices(ZZ).det(rows.map((row) => row.integers)), exponent));
}
