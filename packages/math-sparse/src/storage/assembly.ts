import { groupBy, withRoom } from "./arrays.ts";
import { type AnySparse, checkEntryCount, SparseMatrix } from "./matrix.ts";
import type { Scalar } from "./scalar.ts";

/** Collects entries in any order, and compresses them into a matrix. Those in the same place add up. */
export class Assembly {
  private count = 0;
  private rowOf: Int32Array;
  private columnOf: Int32Array;
  private values: Float64Array;
  private imaginary: Float64Array | undefined;

  constructor(
    private readonly caller: string,
    readonly rows: number,
    readonly columns: number,
    expected = 64,
    isComplex = false,
  ) {
    checkEntryCount(caller, expected);
    this.rowOf = new Int32Array(expected);
    this.columnOf = new Int32Array(expected);
    this.values = new Float64Array(expected);
    this.imaginary = isComplex ? new Float64Array(expected) : undefined;
  }

  /** `im` counts only if the assembly is complex. */
  add(i: number, j: number, re: number, im = 0): void {
    const p = this.count++;
    if (p === this.values.length) this.grow();
    this.rowOf[p] = i;
    this.columnOf[p] = j;
    this.values[p] = re;
    if (this.imaginary) this.imaginary[p] = im;
  }

  /** A complex value makes the whole matrix complex. */
  addScalar(i: number, j: number, value: Scalar): void {
    if (typeof value === "number") this.add(i, j, value);
    else {
      this.imaginary ??= new Float64Array(this.values.length);
      this.add(i, j, value.re, value.im);
    }
  }

  /** Adds stored entry p of A at (i, j). */
  addStored(i: number, j: number, A: AnySparse, p: number): void {
    this.add(i, j, A.values[p], A.imaginary ? A.imaginary[p] : 0);
  }

  private grow(): void {
    checkEntryCount(this.caller, this.count);
    this.rowOf = withRoom(this.rowOf, this.count);
    this.columnOf = withRoom(this.columnOf, this.count);
    this.values = withRoom(this.values, this.count);
    this.imaginary &&= withRoom(this.imaginary, this.count);
  }

  finish<T extends Scalar = Scalar>(): SparseMatrix<T> {
    const { count, rowOf } = this;
    const { starts, indices: order } = groupBy(this.columnOf.subarray(0, count), this.columns);
    const indices = new Int32Array(count);
    const values = new Float64Array(count);
    const imaginary = this.imaginary && new Float64Array(count);
    let size = 0;
    for (let j = 0, first = 0; j < this.columns; j++) {
      const end = starts[j + 1];
      sortByKey(order, first, end, rowOf);
      for (let k = first; k < end; k++) {
        const p = order[k];
        if (k === first || rowOf[p] !== indices[size - 1]) indices[size++] = rowOf[p];
        values[size - 1] += this.values[p];
        if (imaginary) imaginary[size - 1] += (this.imaginary as Float64Array)[p];
      }
      starts[j + 1] = size;
      first = end;
    }
    const cut = <List extends Int32Array | Float64Array>(list: List) =>
      size === count ? list : (list.slice(0, size) as List);
    const pattern = { starts, indices: cut(indices) };
    return new SparseMatrix(this.rows, this.columns, pattern, cut(values), imaginary && cut(imaginary));
  }
}

/** Stable, so that duplicates add up in the order given, and a symmetric assembly gives a symmetric matrix. */
function sortByKey(list: Int32Array, first: number, end: number, keys: Int32Array): void {
  let movesLeft = 32 * (end - first);
  for (let p = first + 1; p < end && movesLeft >= 0; p++) {
    const item = list[p];
    let q = p;
    for (; q > first && keys[list[q - 1]] > keys[item]; q--) list[q] = list[q - 1];
    list[q] = item;
    movesLeft -= p - q;
  }
  if (movesLeft < 0) list.subarray(first, end).sort((a, b) => keys[a] - keys[b] || a - b);
}
