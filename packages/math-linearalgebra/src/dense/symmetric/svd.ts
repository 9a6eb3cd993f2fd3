import { exponentOf, largestOf, rotationOf, timesPowerOfTwo } from "../../floats.ts";
import { assign, type Block, clearBelow, copyOf, identity, pickColumns, zeros } from "../block.ts";
import { applyQ } from "../householder.ts";
import { factorQR } from "../qr.ts";
import { bringIntoRange } from "../scaling.ts";
import { rotateColumns } from "../vectors.ts";
import { bidiagonalQR } from "./bidiagonal-qr.ts";
import { bidiagonalize } from "./bidiagonalize.ts";
import { descendingOrder, LEAF } from "./eigen.ts";
import { mergeSingularValues } from "./merge.ts";
import { scaleBands } from "./tridiagonal-ql.ts";

/** From this ratio of rows to columns on, it pays to reduce A to a triangle first. */
const TALL = 1.5;

/** Rotates the extra column of an n×(n+1) bidiagonal matrix to zero. */
function dropLastColumn(d: Float64Array, e: Float64Array, V: Block): void {
  const n = d.length;
  for (let i = n - 1, bulge = e[i]; i >= 0; i--) {
    const { c, s, r } = rotationOf(d[i], bulge);
    d[i] = r;
    rotateColumns(V, i, n, c, s);
    if (i === 0) break;
    bulge = -s * e[i - 1];
    e[i - 1] *= c;
  }
}

/**
 * Gu and Eisenstat's method: without its middle row, the matrix is two halves. U and V start as the identity.
 * If e is as long as d, the matrix has one more column, and V's last column becomes its null vector.
 */
export function divideAndConquer(d: Float64Array, e: Float64Array, U: Block, V: Block): void {
  const n = d.length;
  const isWide = V.rows > n;
  if (n <= LEAF) {
    if (isWide) dropLastColumn(d, e, V);
    bidiagonalQR(d, e, U, V);
    return;
  }
  const middle = n >> 1;
  const after = middle + 1;
  const [alpha, beta] = [d[middle], e[middle]];
  d[middle] = 0;
  divideAndConquer(
    d.subarray(0, middle),
    e.subarray(0, middle),
    U.part(0, 0, middle, middle),
    V.part(0, 0, after, after),
  );
  divideAndConquer(d.subarray(after), e.subarray(after), U.part(after, after), V.part(after, after));
  if (alpha === 0 && beta === 0) return;

  const exponent = exponentOf(Math.max(largestOf(d), Math.abs(alpha), Math.abs(beta)));
  const [a, b] = [timesPowerOfTwo(alpha, -exponent), timesPowerOfTwo(beta, -exponent)];
  const z = d.map((_, j) => (j < after ? a * V.get(middle, j) : b * V.get(after, j)));
  if (isWide) {
    const { c, s, r } = rotationOf(z[middle], b * V.get(after, n));
    z[middle] = r;
    rotateColumns(V, middle, n, c, s);
  }
  scaleBands(-exponent, d);
  mergeSingularValues(d, z, middle, U, V);
  scaleBands(exponent, d);
}

function triangleOf(QR: Block): Block {
  return clearBelow(copyOf(QR.rowRange(0, QR.columns)));
}

/** The singular values, descending. Overwrites A. */
export function singularValues(A: Block): number[] {
  if (A.rows < A.columns) return singularValues(copyOf(A.T));
  const exponent = bringIntoRange(A);
  const isTall = A.rows > TALL * A.columns;
  if (isTall) factorQR(A);
  const { d, e } = bidiagonalize(isTall ? triangleOf(A) : A);
  bidiagonalQR(d, e);
  return descendingOrder(d).map((j) => timesPowerOfTwo(d[j], exponent));
}

export interface SingularSystem {
  U: Block;
  S: number[];
  V: Block;
}

/** Q·[top; 0], and with `full` the columns of Q that complete it. */
function extend(reflectors: Block, taus: Float64Array, top: Block, full: boolean): Block {
  const U = full ? identity(reflectors.rows) : zeros(reflectors.rows, top.columns);
  assign(U.part(0, 0, top.rows, top.columns), top);
  return applyQ(reflectors, taus, U);
}

function decomposeInRange(A: Block, full: boolean): SingularSystem {
  const n = A.columns;
  if (A.rows > TALL * n) {
    const taus = factorQR(A);
    const { U, S, V } = decomposeInRange(triangleOf(A), false);
    return { U: extend(A, taus, U, full), S, V };
  }
  const { d, e, leftTaus, right, rightTaus } = bidiagonalize(A);
  const [left, unsorted] = [identity(n), identity(n)];
  divideAndConquer(d, e, left, unsorted);
  const order = descendingOrder(d);
  const V = pickColumns(unsorted, order);
  applyQ(right.rowRange(1), rightTaus, V.rowRange(1));
  return { U: extend(A, leftTaus, pickColumns(left, order), full), S: order.map((j) => d[j]), V };
}

/** A = U·diag(S)·Vᵀ with S descending. With `full`, U and V are square. Overwrites A. */
export function singularSystem(A: Block, full = false): SingularSystem {
  if (A.rows < A.columns) {
    const { U, S, V } = singularSystem(copyOf(A.T), full);
    return { U: V, S, V: U };
  }
  const exponent = bringIntoRange(A);
  const { U, S, V } = decomposeInRange(A, full);
  return { U, S: S.map((value) => timesPowerOfTwo(value, exponent)), V };
}
