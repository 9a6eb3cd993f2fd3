import { addProduct, Block, cells, solveLower } from "@tcllib-ts/math-linearalgebra/internal";
import { over } from "@tcllib-ts/math-linearalgebra/internal/complex";

import type { KernelList } from "../storage/kernel.ts";

const LEAF = 8;
/** With fewer multiplications than this, a call into the dense layer costs more than it saves. */
const SMALL_UPDATE = 8000;
const SMALL_COMPLEX_UPDATE = 200;

function exchange(list: Float64Array | Int32Array, a: number, b: number): void {
  const kept = list[a];
  list[a] = list[b];
  list[b] = kept;
}

/**
 * A square front of an LU factorization, by columns in the kernel's memory. Only its first `summed` rows and columns
 * are complete, so pivots come from those. A column whose pivot is too small beside the other rows is left to the parent.
 */
export class Front {
  start = 0;
  size = 0;
  summed = 0;
  /** How far behind the real parts the imaginary parts lie; 0 in a real front. */
  plane = 0;

  /** Which row and column of the matrix each of the front's is. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;

  /** A pivot must be at least `threshold` times the largest entry in its column. */
  constructor(
    order: number,
    private readonly threshold: number,
    private readonly targets: KernelList,
  ) {
    this.rows = new Int32Array(order);
    this.columns = new Int32Array(order);
  }

  /** Eliminates what it can, which ends up first, and returns how many pivots that is. */
  factor(): number {
    let done = 0;
    for (let found = 1; found > 0 && done < this.summed; done += found) found = this.eliminate(done, this.summed);
    this.update(0, done, this.summed, this.size);
    return done;
  }

  /** Whether nothing is left of column j, from row j down. */
  isEmpty(j: number): boolean {
    for (let i = j; i < this.size; i++) if (this.magnitude(this.start + j * this.size + i) !== 0) return false;
    return true;
  }

  private magnitude(at: number): number {
    return this.plane === 0 ? Math.abs(cells[at]) : Math.abs(cells[at]) + Math.abs(cells[at + this.plane]);
  }

  /** Tries the columns from `first` up to `end`, by halves. Those that fail come last, and are kept up to date. */
  private eliminate(first: number, end: number): number {
    if (end - first <= LEAF) return this.eliminateOneByOne(first, end);
    const middle = first + (((end - first + 7) >> 3) << 2);
    const next = first + this.eliminate(first, middle);
    this.update(first, next - first, middle, end);
    const failed = middle - next;
    for (let k = 0; k < Math.min(failed, end - middle); k++) this.swapColumns(next + k, end - 1 - k);
    const found = this.eliminate(next, end - failed);
    this.update(next, found, end - failed, end);
    return next + found - first;
  }

  private eliminateOneByOne(first: number, end: number): number {
    let j = first;
    for (let untried = end; j < untried; ) {
      const row = this.choosePivot(j);
      if (row < 0) {
        this.swapColumns(j, --untried);
        continue;
      }
      if (row !== j) this.swapRows(j, row);
      this.divideByPivot(j);
      this.update(j, 1, j + 1, end);
      j++;
    }
    return j - first;
  }

  private choosePivot(j: number): number {
    const column = this.start + j * this.size;
    let row = j;
    // The diagonal is favoured a little, which saves most exchanges.
    let best = 2 * this.magnitude(column + j);
    for (let i = j + 1; i < this.summed; i++) {
      const size = this.magnitude(column + i);
      if (size <= best) continue;
      best = size;
      row = i;
    }
    const limit = this.magnitude(column + row) / this.threshold;
    for (let i = this.summed; i < this.size; i++) if (this.magnitude(column + i) > limit) return -1;
    return limit > 0 ? row : -1;
  }

  private swapLines(a: number, b: number, step: number): void {
    const memory = cells;
    for (let k = 0; k < this.size; k++, a += step, b += step) {
      exchange(memory, a, b);
      if (this.plane > 0) exchange(memory, a + this.plane, b + this.plane);
    }
  }

  private swapRows(i: number, k: number): void {
    this.swapLines(this.start + i, this.start + k, this.size);
    exchange(this.rows, i, k);
  }

  private swapColumns(j: number, k: number): void {
    this.swapLines(this.start + j * this.size, this.start + k * this.size, 1);
    exchange(this.columns, j, k);
  }

  private divideByPivot(j: number): void {
    const memory = cells;
    const { size, plane } = this;
    const column = this.start + j * size;
    const pivot = memory[column + j];
    if (plane === 0) {
      for (let at = column + j + 1; at < column + size; at++) memory[at] /= pivot;
      return;
    }
    const { re, im } = over({ re: 1, im: 0 }, { re: pivot, im: memory[column + j + plane] });
    for (let at = column + j + 1; at < column + size; at++) {
      const real = memory[at];
      memory[at] = real * re - memory[at + plane] * im;
      memory[at + plane] = real * im + memory[at + plane] * re;
    }
  }

  /** One step of complex elimination, with pivot k, on the rows above `bottom` of the columns from `from` up to `end`. */
  private subtractMultiples(k: number, bottom: number, from: number, end: number): void {
    const memory = cells;
    const { start, size, plane } = this;
    const source = start + k * size;
    for (let column = start + from * size; column < start + end * size; column += size) {
      const re = memory[column + k];
      const im = memory[column + k + plane];
      for (let i = k + 1; i < bottom; i++) {
        memory[column + i] -= re * memory[source + i] - im * memory[source + i + plane];
        memory[column + i + plane] -= re * memory[source + i + plane] + im * memory[source + i];
      }
    }
  }

  private block(i: number, j: number, rows: number, columns: number, offset = 0): Block {
    return new Block(this.start + offset + i + j * this.size, rows, columns, 1, this.size);
  }

  /** Applies the `count` pivots from `first` on to the rows above `bottom` of the columns from `from` up to `end`. */
  private update(first: number, count: number, from: number, end: number, bottom = this.size): void {
    const { plane } = this;
    const next = first + count;
    const width = end - from;
    const work = count * width * (bottom - first);
    if (plane === 0 && (count <= 4 || work <= SMALL_UPDATE)) {
      this.targets.current().kernel.applyPivots(this.size, this.start, first, count, from, end);
      return;
    }
    if (plane > 0 && (count === 1 || work <= SMALL_COMPLEX_UPDATE || (bottom === next && count <= LEAF))) {
      for (let k = first; k < next; k++) this.subtractMultiples(k, bottom, from, end);
      return;
    }
    if (plane === 0) {
      solveLower(this.block(first, first, count, count), this.block(first, from, count, width), "unit");
    } else {
      const half = count >> 1;
      this.update(first, half, from, end, next);
      this.update(first + half, count - half, from, end, next);
    }
    const add = (sign: number, target: number, left: number, right: number) =>
      addProduct(
        this.block(next, from, bottom - next, width, target),
        sign,
        this.block(next, first, bottom - next, count, left),
        this.block(first, from, count, width, right),
      );
    add(-1, 0, 0, 0);
    if (plane === 0) return;
    add(1, 0, plane, plane);
    add(-1, plane, 0, plane);
    add(-1, plane, plane, 0);
  }
}
