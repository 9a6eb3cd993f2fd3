import { caller, cells } from "@tcllib-ts/math-linearalgebra/internal";
import { withRoom } from "../storage/arrays.ts";
import { Assembly } from "../storage/assembly.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { type Fronts, trapezoidSize } from "./fronts.ts";
import { factorStorage, withFactorRoom } from "./memory.ts";

/**
 * A lower triangular factor, by supernodes. It lives outside the kernel's memory, so that it can outlast a call.
 * A supernode holds its columns one after the other, each from the diagonal down, and one list of the rows below it.
 */
export class Triangle {
  count = 0;
  /** Has room for the rows of any supernode, complex ones too. */
  scratch: Float64Array = new Float64Array(0);
  readonly first: Int32Array;
  readonly rowStarts: Int32Array;
  readonly offsets: Int32Array;
  rows: Int32Array;
  values: Float64Array;
  imaginary: Float64Array | undefined;

  /** Has room for the factor that `fronts` predicts, and grows if pivoting makes it larger. */
  constructor(fronts: Fronts, isComplex = false) {
    this.first = new Int32Array(fronts.count + 1);
    this.rowStarts = new Int32Array(fronts.count + 1);
    this.offsets = new Int32Array(fronts.count + 1);
    this.rows = new Int32Array(fronts.rows.length);
    this.values = factorStorage(fronts.entries);
    this.imaginary = isComplex ? factorStorage(fronts.entries) : undefined;
  }

  /** Adds a supernode of `width` columns, whose other rows are `rows` from `from` up to `end`. */
  append(width: number, rows: Int32Array, from: number, end: number): void {
    const s = this.count++;
    this.first[s + 1] = this.first[s] + width;
    this.rowStarts[s + 1] = this.rowStarts[s] + end - from;
    this.scratch = withRoom(this.scratch, 2 * (width + end - from));
    const size = this.offsets[s] + trapezoidSize(width, end - from);
    this.values = withFactorRoom(this.values, size);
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
