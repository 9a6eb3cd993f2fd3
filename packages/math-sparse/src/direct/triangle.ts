import { caller, cells } from "@tcllib-ts/math-linearalgebra/internal";
import { withRoom } from "../storage/arrays.ts";
import { Assembly } from "../storage/assembly.ts";
import { type Home, homeOf, integersAt } from "../storage/kernel.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { type Fronts, trapezoidSize } from "./fronts.ts";
import { allocated, grownSize, withFactorRoom } from "./memory.ts";

/**
 * A lower triangular factor, by supernodes. It has a memory of its own, so that it can outlast a call.
 * A supernode holds its columns one after the other, each from the diagonal down, and one list of the rows below it.
 */
export class Triangle {
  count = 0;
  /** The most rows in a supernode. */
  height = 0;
  readonly first: Int32Array;
  readonly rowStarts: Int32Array;
  readonly offsets: Int32Array;
  rows: Int32Array;
  imaginary: Float64Array | undefined;
  private home: Home;
  /** Where the lists and two vectors lie in the home, behind the entries, from the first solve on. */
  private places: number[] | undefined;

  /** Has room for the factor that `fronts` predicts, and grows if pivoting makes it larger. */
  constructor(fronts: Fronts, isComplex = false) {
    this.first = new Int32Array(fronts.count + 1);
    this.rowStarts = new Int32Array(fronts.count + 1);
    this.offsets = new Int32Array(fronts.count + 1);
    this.rows = new Int32Array(fronts.rows.length);
    const { entries, rows, count, order } = fronts;
    this.home = allocated(entries + Math.ceil((rows.length + 3 * count) / 2) + 2 * order.length + 8, homeOf);
    this.imaginary = isComplex ? withFactorRoom(new Float64Array(0), entries) : undefined;
  }

  /** The entries, or their real parts. Other things follow the first `offsets[count]`. */
  get values(): Float64Array {
    return this.home.cells;
  }

  private makeRoom(size: number): void {
    const { values } = this;
    if (size <= values.length) return;
    this.home = allocated(grownSize(values, size), homeOf);
    this.values.set(values);
  }

  /** Puts the lists where the kernel can read them, and makes room for vectors of length n. */
  private settle(n: number): number[] {
    const lists = [this.first, this.rowStarts, this.offsets, this.rows.subarray(0, this.rowStarts[this.count])];
    const places = [this.offsets[this.count]];
    for (const [k, list] of lists.entries()) places.push(places[k] + Math.ceil(list.length / 2));
    places.push(places[lists.length] + n);
    this.makeRoom(places[lists.length + 1] + this.height);
    for (const [k, list] of lists.entries()) integersAt(this.values, places[k], list.length).set(list);
    return places;
  }

  /** Solves with a finished real triangle. A part of it must be a diagonal block, with no rows outside. */
  solveReal(x: Float64Array, transposed: boolean, from: number, end: number): void {
    this.places ??= this.settle(x.length);
    const {
      places,
      home: { cells: memory, kernel },
    } = this;
    const at = places[4];
    const top = this.first[from];
    const bottom = end === this.count ? x.length : this.first[end];
    const isWhole = bottom - top === x.length;
    if (isWhole) memory.set(x, at);
    else for (let i = top; i < bottom; i++) memory[at + i] = x[i];
    kernel.substitute(places[0], places[1], places[2], places[3], at, places[5], transposed ? 1 : 0, from, end);
    if (isWhole) x.set(memory.subarray(at, at + x.length));
    else for (let i = top; i < bottom; i++) x[i] = memory[at + i];
  }

  /** Adds a supernode of `width` columns, whose other rows are `rows` from `from` up to `end`. */
  append(width: number, rows: Int32Array, from: number, end: number): void {
    const s = this.count++;
    this.first[s + 1] = this.first[s] + width;
    this.rowStarts[s + 1] = this.rowStarts[s] + end - from;
    this.height = Math.max(this.height, width + end - from);
    const size = this.offsets[s] + trapezoidSize(width, end - from);
    this.makeRoom(size);
    this.imaginary &&= withFactorRoom(this.imaginary, size);
    this.offsets[s + 1] = size;
    this.rows = withRoom(this.rows, this.rowStarts[s + 1]);
    for (let p = from, q = this.rowStarts[s]; p < end; p++) this.rows[q++] = rows[p];
  }

  /** Fills one part of the last supernode from a block in the kernel's memory. */
  copyFrom(part: Float64Array, start: number, down: number, along: number): void {
    const source = cells;
    const s = this.count - 1;
    const width = this.first[s + 1] - this.first[s];
    const height = width + this.rowStarts[s + 1] - this.rowStarts[s];
    for (let j = 0, to = this.offsets[s]; j < width; j++) {
      let from = start + j * (down + along);
      const end = to + height - j;
      if (down === 1 && height - j > 96) part.set(source.subarray(from, from + height - j), to);
      else for (; to < end; to++, from += down) part[to] = source[from];
      to = end;
    }
  }

  /** Renames the rows below the supernodes, once it is known where pivoting put each. */
  renumber(position: Int32Array): void {
    for (let p = 0; p < this.rowStarts[this.count]; p++) this.rows[p] = position[this.rows[p]];
  }

  /** Where each entry of the diagonal is stored. */
  diagonalPlaces(): Int32Array {
    const places = new Int32Array(this.first[this.count]);
    for (let s = 0; s < this.count; s++) {
      const end = this.first[s + 1] + this.rowStarts[s + 1] - this.rowStarts[s];
      for (let j = this.first[s], at = this.offsets[s]; j < this.first[s + 1]; at += end - j++) places[j] = at;
    }
    return places;
  }

  /** The factor as an ordinary square matrix, without the zeros that pad the supernodes. */
  toMatrix(): AnySparse {
    const { first, rowStarts, rows, values, imaginary } = this;
    const n = first[this.count];
    const assembly = new Assembly(caller, n, n, this.offsets[this.count], Boolean(imaginary));
    for (let s = 0, at = 0; s < this.count; s++) {
      const end = first[s + 1] + rowStarts[s + 1] - rowStarts[s];
      for (let j = first[s]; j < first[s + 1]; j++) {
        for (let i = j; i < end; i++, at++) {
          const im = imaginary ? imaginary[at] : 0;
          if (values[at] === 0 && im === 0) continue;
          assembly.add(i < first[s + 1] ? i : rows[rowStarts[s] + i - first[s + 1]], j, values[at], im);
        }
      }
    }
    return assembly.finish();
  }
}
