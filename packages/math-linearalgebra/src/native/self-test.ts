// The entries are whole numbers of 21 bits. Sums of their products are exact in doubles, in any order, and in no
// narrower type. So a sound library gives exactly the expected result, and leaves the gaps between columns alone.
import type { Blas, Operand } from "./blas.ts";

const ALPHA = -2;
const GAP = 3;

function entriesOf(count: number, seed: number): Float64Array {
  let state = seed;
  return new Float64Array(count).map(() => {
    state = (state * 48271) % 2147483647;
    return (state % 2 ** 21) - 2 ** 20;
  });
}

/** An operand that stands for a matrix of this shape. */
function operandOf(rows: number, columns: number, isTransposed: boolean): Operand {
  const step = (isTransposed ? columns : rows) + GAP;
  return { entries: entriesOf(step * (isTransposed ? rows : columns), rows), step, isTransposed };
}

function entryOf({ entries, step, isTransposed }: Operand, i: number, j: number): number {
  return entries[isTransposed ? j + i * step : i + j * step];
}

function compare(routine: string, actual: Float64Array, expected: Float64Array): void {
  const at = expected.findIndex((entry, i) => entry !== actual[i]);
  if (at >= 0) throw new Error(`its ${routine} computes wrongly: it gave ${actual[at]} where ${expected[at]} is right`);
}

function testProduct(blas: Blas, [m, n, k]: number[], transposesA: boolean, transposesB: boolean): void {
  const [A, B, C] = [operandOf(m, k, transposesA), operandOf(k, n, transposesB), operandOf(m, n, false)];
  const expected = C.entries.slice();
  for (let j = 0; j < n; j++) {
    for (let inner = 0; inner < k; inner++) {
      const factor = ALPHA * entryOf(B, inner, j);
      for (let i = 0; i < m; i++) expected[i + j * C.step] += factor * entryOf(A, i, inner);
    }
  }
  blas.gemm(m, n, k, ALPHA, A, B, C.entries, C.step);
  compare("dgemm", C.entries, expected);
}

function testImage(blas: Blas, [m, n]: number[], isTransposed: boolean, step: number): void {
  const [A, x, y] = [operandOf(m, n, isTransposed), entriesOf(n * step, 5), entriesOf(m * step, 7)];
  const expected = y.slice();
  for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) expected[i * step] += ALPHA * entryOf(A, i, j) * x[j * step];
  blas.gemv(isTransposed ? n : m, isTransposed ? m : n, ALPHA, A, x, step, y, step);
  compare("dgemv", y, expected);
}

function testSymmetricImage(blas: Blas, [n]: number[]): void {
  const [A, x, y] = [operandOf(n, n, false), entriesOf(n, 5), entriesOf(n, 7)];
  const expected = y.slice();
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) expected[i] += entryOf(A, Math.max(i, j), Math.min(i, j)) * x[j];
  }
  blas.symv(n, A.entries, A.step, x, y);
  compare("dsymv", y, expected);
}

/** Throws if the library gets a product wrong. */
export function selfTest(blas: Blas): void {
  for (const shape of [
    [5, 3, 4],
    [37, 29, 43],
  ]) {
    for (const isTransposed of [false, true]) {
      for (const other of [false, true]) testProduct(blas, shape, isTransposed, other);
      for (const step of [1, 2]) testImage(blas, shape, isTransposed, step);
    }
    testSymmetricImage(blas, shape);
  }
  // Libraries have other code for large products.
  testProduct(blas, [131, 67, 270], false, false);
}
