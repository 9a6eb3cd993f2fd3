import { allocate, type Block } from "./block.ts";
import { scoped } from "./workspace.ts";

/** Rows that are not contiguous pass through a buffer, this many at a time, and the kernel transposes them. */
const BAND = 16;

export function isWorthBands(A: Block): boolean {
  return A.along !== 1 && A.rows >= BAND && A.columns >= 64;
}

/** Calls `visit` with each band of rows, a buffer of its shape with contiguous rows, and the index of its first row. */
export function inBands(A: Block, visit: (band: Block, buffer: Block, first: number) => void): void {
  scoped(() => {
    const buffer = allocate(A.columns, BAND).T;
    for (let first = 0; first < A.rows; first += BAND) {
      const count = Math.min(BAND, A.rows - first);
      visit(A.rowRange(first, count), buffer.rowRange(0, count), first);
    }
  });
}
