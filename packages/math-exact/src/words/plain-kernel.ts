import type { Block, Cells, Kernel } from "./kernel.ts";
import { HALF_WORD, type WordModulus } from "./modulus.ts";

const BLOCK_ROWS = 4;

function accumulate(
  { cells, columns }: Cells,
  [top, bottom, left, right]: Block,
  v: Float64Array,
  out: Float64Array,
): void {
  let i = top;
  // Four rows at a time share each load of v, and their additions do not wait for each other.
  for (; i + BLOCK_ROWS <= bottom; i += BLOCK_ROWS) {
    const row0 = (i * columns) | 0;
    const row1 = (row0 + columns) | 0;
    const row2 = (row1 + columns) | 0;
    const row3 = (row2 + columns) | 0;
    let sum0 = out[i];
    let sum1 = out[i + 1];
    let sum2 = out[i + 2];
    let sum3 = out[i + 3];
    for (let j = left; j < right; j++) {
      const factor = v[j];
      sum0 += cells[(row0 + j) | 0] * factor;
      sum1 += cells[(row1 + j) | 0] * factor;
      sum2 += cells[(row2 + j) | 0] * factor;
      sum3 += cells[(row3 + j) | 0] * factor;
    }
    out[i] = sum0;
    out[i + 1] = sum1;
    out[i + 2] = sum2;
    out[i + 3] = sum3;
  }
  for (; i < bottom; i++) {
    for (let j = left; j < right; j++) out[i] += cells[i * columns + j] * v[j];
  }
}

function accumulateModulo(m: WordModulus, A: Cells, block: Block, v: Float64Array, out: Float64Array): void {
  const [top, bottom, left, right] = block;
  const step = m.delayedTerms | 0;
  for (let start = left; start < right; start += step) {
    accumulate(A, [top, bottom, start, Math.min(start + step, right)], v, out);
    for (let i = top; i < bottom; i++) out[i] = m.reduce(out[i]);
  }
}

const halvesOfLength = scratchVector();
const sumsOfLength = scratchVector();

function scratchVector(): (length: number) => Float64Array {
  let cells = new Float64Array(0);
  return (length) => {
    if (cells.length < length) cells = new Float64Array(2 * length);
    return cells;
  };
}

function multiplyVector(m: WordModulus, A: Cells, block: Block, v: Float64Array, out: Float64Array): void {
  const [top, bottom, left, right] = block;
  for (let i = top; i < bottom; i++) out[i] = 0;
  if (!m.isWide) {
    accumulateModulo(m, A, block, v, out);
    return;
  }
  const halves = halvesOfLength(right);
  for (let j = left; j < right; j++) halves[j] = Math.floor(v[j] / HALF_WORD + 0.5);
  accumulateModulo(m, A, block, halves, out);
  for (let i = top; i < bottom; i++) out[i] = m.reduce(out[i] * HALF_WORD);
  for (let j = left; j < right; j++) halves[j] = v[j] - halves[j] * HALF_WORD;
  accumulateModulo(m, A, block, halves, out);
}

function substituteForward(m: WordModulus, L: Cells, first: number, size: number, v: Float64Array): void {
  const { cells, columns } = L;
  const sums = sumsOfLength(size);
  for (let top = first; top < size; top += BLOCK_ROWS) {
    const bottom = Math.min(top + BLOCK_ROWS, size);
    multiplyVector(m, L, [top, bottom, first, top], v, sums);
    for (let i = top; i < bottom; i++) {
      let value = v[i] - sums[i];
      for (let j = top; j < i; j++) value -= m.mul(cells[i * columns + j], v[j]);
      v[i] = m.reduce(value);
    }
  }
}

function substituteBack(m: WordModulus, U: Cells, v: Float64Array): void {
  const { cells, columns: size } = U;
  const sums = sumsOfLength(size);
  for (let bottom = size; bottom > 0; bottom -= BLOCK_ROWS) {
    const top = Math.max(bottom - BLOCK_ROWS, 0);
    multiplyVector(m, U, [top, bottom, bottom, size], v, sums);
    for (let i = bottom - 1; i >= top; i--) {
      let value = m.mul(cells[i * size + i], v[i]) - sums[i];
      for (let j = i + 1; j < bottom; j++) value -= m.mul(cells[i * size + j], v[j]);
      v[i] = m.reduce(value);
    }
  }
}

/** For matrices on the JavaScript heap. */
export const plainKernel: Kernel = { accumulate, multiplyVector, substituteForward, substituteBack };
