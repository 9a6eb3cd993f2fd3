// Whole decompositions of small matrices, with the order and the signs that the public functions promise. Columns lie
// one after the other without gaps. Entries must be far from overflow and underflow.
import { fill } from "../blocks";
import { get, scratch, set } from "../memory";
import { axpy, divide, dot, largestMagnitude, swap } from "../vectors";
import { bidiagonalQR } from "./bidiagonal-qr";
import { multiply, rotateColumns } from "./columns";
import { separatedEigenvectors } from "./eigenvectors";
import { francisIteration } from "./francis";
import { formQ } from "./householder";
import { bidiagonalize, factorQR, reduceToHessenberg, tridiagonalize } from "./reductions";
import { tridiagonalQL } from "./tridiagonal-ql";
import { imaginaryPart } from "./two-by-two";

// Places in the scratch area, past what the iterations use of it. They have room for order 64.
const OFF_DIAGONAL = 512;
const TAUS = 576;
const RIGHT_TAUS = 640;
const SQUARE = 704;
const SECOND_SQUARE = 4800;

/** Of entries that are equal but for rounding, the first counts as the largest. */
const NEARLY: f64 = 1 - 1e-12;

function hasNegativeLead(n: i32, x: i32): bool {
  const nearly = largestMagnitude(n, x, 1) * NEARLY;
  while (abs(get(x)) < nearly) x++;
  return get(x) < 0;
}

/** The square Q of `count` reflectors that are stored below the subdiagonal of V. */
function formShiftedQ(n: i32, count: i32, v: i32, taus: i32, q: i32): void {
  for (let i = 0; i < n; i++) {
    set(q + i, i === 0 ? 1 : 0);
    set(q + i * n, i === 0 ? 1 : 0);
  }
  formQ(n - 1, n - 1, count, v + 1, n, taus, q + n + 1, n);
}

/** Sorts n values, descending, with the columns of two bases. */
function sortValues(n: i32, values: i32, uRows: i32, u: i32, vRows: i32, v: i32): void {
  for (let j = 0; j < n - 1; j++) {
    let best = j;
    for (let k = j + 1; k < n; k++) if (get(values + k) > get(values + best)) best = k;
    // The value that makes way is handed on through those that equal it, so that they keep their order.
    for (let k = j + 1; k <= best; k++) {
      if (k < best && get(values + k) !== get(values + j)) continue;
      swap(1, values + j, 1, values + k, 1);
      swap(uRows, u + j * uRows, 1, u + k * uRows, 1);
      swap(vRows, v + j * vRows, 1, v + k * vRows, 1);
    }
  }
}

/** Overwrites A with R, and fills that many columns of Q. */
export function smallQR(m: i32, n: i32, a: i32, columns: i32, q: i32): void {
  const steps = min(m, n);
  factorQR(m, n, a, m, scratch + TAUS);
  formQ(m, columns, steps, a, m, scratch + TAUS, q, m);
  for (let k = 0; k < steps; k++) {
    const at = a + k + k * m;
    for (let i = 1; i < m - k; i++) set(at + i, 0);
    if (get(at) >= 0) continue;
    multiply(n - k, at, m, -1);
    multiply(m, q + k * m, 1, -1);
  }
}

/** `rows` is n, or 0 for the values alone. */
export function smallEigh(n: i32, a: i32, values: i32, rows: i32, z: i32): bool {
  tridiagonalize(n, a, n, values, scratch + OFF_DIAGONAL, scratch + TAUS);
  if (rows > 0) formShiftedQ(n, n - 2, a, scratch + TAUS, z);
  if (!tridiagonalQL(n, values, scratch + OFF_DIAGONAL, rows, z, n)) return false;
  sortValues(n, values, rows, z, 0, z);
  for (let j = 0; j < rows; j++) if (hasNegativeLead(n, z + j * n)) multiply(n, z + j * n, 1, -1);
  return true;
}

/**
 * For m ≥ n. U gets that many columns, or none for the values alone. The signs are settled by V, or by U if the
 * matrix is the transpose of the user's.
 */
export function smallSVD(m: i32, n: i32, a: i32, values: i32, columns: i32, u: i32, v: i32, isTransposed: bool): bool {
  const e = scratch + OFF_DIAGONAL;
  const uRows = columns > 0 ? m : 0;
  const vRows = columns > 0 ? n : 0;
  bidiagonalize(m, n, a, m, scratch + SQUARE, n, values, e, scratch + TAUS, scratch + RIGHT_TAUS);
  if (columns > 0) {
    formQ(m, columns, n, a, m, scratch + TAUS, u, m);
    formShiftedQ(n, n - 2, scratch + SQUARE, scratch + RIGHT_TAUS, v);
  }
  if (!bidiagonalQR(n, values, e, uRows, u, m, vRows, v, n)) return false;
  sortValues(n, values, uRows, u, vRows, v);
  for (let j = 0; j < vRows; j++) {
    if (!(isTransposed ? hasNegativeLead(m, u + j * m) : hasNegativeLead(n, v + j * n))) continue;
    multiply(m, u + j * m, 1, -1);
    multiply(n, v + j * n, 1, -1);
  }
  return true;
}

/** Scales x + i·y to length 1, with its largest entry real and positive. */
function normalizeComplex(n: i32, x: i32, y: i32): void {
  let at = 0;
  let largest = 0.0;
  let sum = 0.0;
  for (let i = 0; i < n; i++) {
    const square = get(x + i) * get(x + i) + get(y + i) * get(y + i);
    sum += square;
    if (square * NEARLY * NEARLY <= largest) continue;
    largest = square;
    at = i;
  }
  const unit = sqrt(largest * sum);
  rotateColumns(n, x, y, get(x + at) / unit, get(y + at) / unit);
  set(y + at, 0);
}

/**
 * Fills `values` with n real parts and then n imaginary parts, in the order of the Schur form, and Y with the vectors:
 * a conjugate pair shares two columns. False unless the eigenvalues are well apart and well conditioned, so that
 * balancing the matrix would gain nothing.
 */
export function smallEig(n: i32, a: i32, values: i32, y: i32): bool {
  const z = scratch + SQUARE;
  const x = scratch + SECOND_SQUARE;
  const norm = largestMagnitude(n * n, a, 1);
  reduceToHessenberg(n, a, n, scratch + TAUS, 0);
  formShiftedQ(n, n - 2, a, scratch + TAUS, z);
  for (let j = 0; j < n - 2; j++) fill(n - j - 2, 1, 0, a + j + 2 + j * n, 1, 0);
  if (!francisIteration(n, a, n, n, z, n, norm) || !separatedEigenvectors(n, a, n, x, n, 1e-6 * norm, 100 * n))
    return false;
  fill(n * n, 1, 0, y, 1, 0);
  for (let j = 0; j < n; j++) {
    const at = a + j + j * n;
    const isFirst = j + 1 < n && get(at + 1) !== 0;
    const isSecond = j > 0 && get(at - n) !== 0;
    const column = y + j * n;
    set(values + j, get(at));
    set(values + n + j, isFirst ? imaginaryPart(at, n) : isSecond ? -get(values + n + j - 1) : 0);
    for (let k = 0; k <= (isFirst ? j + 1 : j); k++) axpy(n, get(x + k + j * n), z + k * n, 1, column, 1);
    if (isSecond) normalizeComplex(n, column - n, column);
    else if (!isFirst) divide(n, column, 1, (hasNegativeLead(n, column) ? -1 : 1) * sqrt(dot(n, column, 1, column, 1)));
  }
  return true;
}
