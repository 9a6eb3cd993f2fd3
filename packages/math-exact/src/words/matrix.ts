import type { Block, Cells, Kernel } from "./kernel.ts";
import type { WordModulus } from "./modulus.ts";
import { allocate } from "./workspace.ts";

/** A matrix of small integers in doubles, with the operations of `Kernel`. */
export class WordMatrix implements Cells {
  readonly rows: number;
  readonly columns: number;
  readonly cells: Float64Array;
  private readonly kernel: Kernel;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    ({ cells: this.cells, kernel: this.kernel } = allocate(rows, columns));
  }

  row(i: number): Float64Array {
    return this.cells.subarray(i * this.columns, (i + 1) * this.columns);
  }

  swapRows(i: number, j: number): void {
    const displaced = this.row(i).slice();
    this.row(i).set(this.row(j));
    this.row(j).set(displaced);
  }

  accumulate(block: Block, v: Float64Array, out: Float64Array): void {
    this.kernel.accumulate(this, block, v, out);
  }

  multiplyVector(m: WordModulus, block: Block, v: Float64Array, out: Float64Array): void {
    this.kernel.multiplyVector(m, this, block, v, out);
  }

  substituteForward(m: WordModulus, size: number, v: Float64Array): void {
    let first = 0;
    while (first < size && v[first] === 0) first++;
    this.kernel.substituteForward(m, this, first, size, v);
  }

  substituteBack(m: WordModulus, v: Float64Array): void {
    this.kernel.substituteBack(m, this, v);
  }
}

/** The product A·B modulo m, or exactly without m. B comes transposed. */
export function multiplyWords(A: WordMatrix, transposedB: WordMatrix, m?: WordModulus): WordMatrix {
  const C = new WordMatrix(A.rows, transposedB.rows);
  // A band of B stays in the cache while the rows of A pass by.
  const band = 4 * Math.max(1, Math.floor(2 ** 13 / (A.columns + 1)));
  for (let top = 0; top < C.columns; top += band) {
    const block = [top, Math.min(top + band, C.columns), 0, A.columns] as const;
    for (let i = 0; i < A.rows; i++) {
      if (m) transposedB.multiplyVector(m, block, A.row(i), C.row(i));
      else transposedB.accumulate(block, A.row(i), C.row(i));
    }
  }
  return C;
}
