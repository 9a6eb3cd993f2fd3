// Nash's one-sided Jacobi method. Its order of rotations decides the signs of the vectors, which are tcllib's.
import { EPSILON, hypot, timesPowerOfTwo } from "../floats.ts";
import { assign, type Block, copyOf, identity } from "./block.ts";
import { formQ } from "./householder.ts";
import { largestEntry } from "./norms.ts";
import { factorQR } from "./qr.ts";
import { bringIntoRange } from "./scaling.ts";
import type { SingularSystem } from "./symmetric/svd.ts";
import { divide, length, rotateColumns } from "./vectors.ts";

const MOST_SWEEPS = 100;
/** Beside entries of size 1, a column this short is what rounding left of a zero column. */
const VANISHED = 1e-140;

/** Makes columns j and k orthogonal, or swaps them if k is the longer. Returns whether anything changed. */
function rotatePair(A: Block, V: Block, j: number, k: number): boolean {
  let [p, q, r] = [0, 0, 0];
  for (let i = 0; i < A.rows; i++) {
    const x = A.get(i, j);
    const y = A.get(i, k);
    p += x * y;
    q += x * x;
    r += y * y;
  }
  if (r <= VANISHED * VANISHED) return false;
  let [c, s] = [0, 1];
  if (q >= r) {
    if (Math.abs(p) <= EPSILON * Math.sqrt(A.rows * q) * Math.sqrt(r)) return false;
    const v = hypot(2 * p, q - r);
    c = Math.sqrt((v + (q - r)) / (2 * v));
    s = -p / (v * c);
  }
  rotateColumns(A, j, k, c, -s);
  rotateColumns(V, j, k, c, -s);
  return true;
}

function sweep(A: Block, V: Block): boolean {
  let changed = false;
  for (let j = 0; j < A.columns; j++) {
    for (let k = j + 1; k < A.columns; k++) if (rotatePair(A, V, j, k)) changed = true;
  }
  return changed;
}

function spansTooManyOrders(A: Block): boolean {
  const least = 1e-100 * largestEntry(A);
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0; i < A.rows; i++) if (A.get(i, j) !== 0 && Math.abs(A.get(i, j)) < least) return true;
  }
  return false;
}

/** A thin U, a value for each column and a square V; or nothing if the method cannot cope with this matrix. */
export function jacobiSingularSystem(original: Block): SingularSystem | undefined {
  const A = copyOf(original);
  const exponent = bringIntoRange(A, 0);
  if (spansTooManyOrders(original)) return undefined;
  const V = identity(A.columns);
  for (let sweeps = 0; sweep(A, V); sweeps++) if (sweeps === MOST_SWEEPS) return undefined;

  const U = A.columnRange(0, Math.min(A.rows, A.columns));
  const S = new Array<number>(A.columns).fill(0);
  let rank = 0;
  for (; rank < U.columns && length(U.column(rank)) > VANISHED; rank++) {
    const value = length(U.column(rank));
    divide(U.column(rank), value);
    S[rank] = Math.min(timesPowerOfTwo(value, exponent), S[rank - 1] ?? Infinity);
  }
  if (rank < U.columns) {
    const reflectors = copyOf(U.columnRange(0, rank));
    assign(U.columnRange(rank), formQ(reflectors, factorQR(reflectors), U.columns).columnRange(rank));
  }
  return { U, S, V };
}
