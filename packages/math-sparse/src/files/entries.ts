import { Assembly } from "../storage/assembly.ts";
import type { SparseMatrix } from "../storage/matrix.ts";
import type { Scalar } from "../storage/scalar.ts";
import type { Lines, Symmetry } from "./lines.ts";

/** Collects the entries of a file, and adds those that its symmetry implies. It grows only as entries arrive. */
export class FileEntries {
  private readonly assembly: Assembly;
  /** The places off the diagonal that were given, as row and column in turn, until both triangles have been seen. */
  private readonly given: number[] = [];
  private seen: Map<number, Set<number>> | undefined;

  constructor(
    private readonly lines: Lines,
    rows: number,
    columns: number,
    private readonly symmetry: Symmetry,
    isComplex: boolean,
  ) {
    this.assembly = new Assembly(lines.caller, rows, columns, undefined, isComplex);
  }

  /** Elements overlap, and number their variables in any order, so they may meet a place from both sides. */
  add(i: number, j: number, re: number, im: number, isOfElement = false): void {
    const { symmetry, assembly } = this;
    assembly.add(i, j, re, im);
    if (symmetry === "general") return;
    if (i !== j) {
      if (!isOfElement) this.checkNotMirrored(i, j);
      assembly.add(j, i, symmetry === "skew-symmetric" ? -re : re, symmetry === "symmetric" ? im : -im);
    } else if (symmetry === "skew-symmetric" && (re !== 0 || im !== 0)) {
      throw this.lines.fault(`entry (${i + 1}, ${i + 1}) is not zero, but the matrix is declared skew-symmetric`);
    } else if (symmetry === "hermitian" && Math.abs(im) > 1e-10 * Math.abs(re)) {
      throw this.lines.fault(`entry (${i + 1}, ${i + 1}) is not real, but the matrix is declared hermitian`);
    }
  }

  /** Either triangle may be given, but an entry and its mirror image together would be doubled in silence. */
  private checkNotMirrored(i: number, j: number): void {
    const { given } = this;
    if (!this.seen && (given.length === 0 || given[0] > given[1] === i > j)) {
      given.push(i, j);
      return;
    }
    this.seen ??= new Map();
    const { seen } = this;
    const note = (row: number, column: number) => seen.set(row, (seen.get(row) ?? new Set<number>()).add(column));
    for (let k = 0; k < given.length; k += 2) note(given[k], given[k + 1]);
    given.length = 0;
    note(i, j);
    if (!seen.get(j)?.has(i)) return;
    const both = `entries (${j + 1}, ${i + 1}) and (${i + 1}, ${j + 1}) are both given`;
    throw this.lines.fault(`${both}, but a ${this.symmetry} file holds one triangle: declare it general`);
  }

  finish<T extends Scalar>(): SparseMatrix<T> {
    return this.assembly.finish();
  }
}
