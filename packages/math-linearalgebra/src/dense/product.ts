import { type Block, fill, zeros } from "./block.ts";
import { inParallel } from "./parallel.ts";
import { kernel } from "./workspace.ts";

function addTiledProduct(C: Block, alpha: number, A: Block, B: Block, lowerOnly: 0 | 1): void {
  // biome-ignore format: one operand to a line
  kernel.product(
    C.rows, C.columns, A.columns, alpha,
    A.start, A.down, A.along,
    B.start, B.down, B.along,
    C.start, C.along, lowerOnly,
  );
}

/** Returns false if the kernel has no loop for this layout. */
function addImage(y: Block, alpha: number, A: Block, x: Block): boolean {
  const { rows, columns } = A;
  if (A.down === 1 && y.down === 1)
    kernel.combineColumns(rows, columns, alpha, A.start, A.along, x.start, x.down, y.start);
  else if (A.along === 1 && x.down === 1)
    kernel.dotColumns(columns, rows, alpha, A.start, A.down, x.start, y.start, y.down);
  else return false;
  return true;
}

function addMatrixProduct(C: Block, alpha: number, A: Block, B: Block): void {
  const work = 2 * C.rows * C.columns * A.columns;
  if (C.rows > 2 * C.columns) {
    inParallel(C.rows, work, (i, count) => addTiledProduct(C.rowRange(i, count), alpha, A.rowRange(i, count), B, 0));
  } else {
    inParallel(C.columns, work, (j, count) =>
      addTiledProduct(C.columnRange(j, count), alpha, A, B.columnRange(j, count), 0),
    );
  }
}

/** C += alpha·A·B. The rows or the columns of C must be contiguous. */
export function addProduct(C: Block, alpha: number, A: Block, B: Block): void {
  if (C.rows === 0 || C.columns === 0 || A.columns === 0) return;
  if (C.columns === 1 && addImage(C, alpha, A, B)) return;
  if (C.rows === 1 && addImage(C.T, alpha, B.T, A.T)) return;
  if (C.down === 1 || C.rows === 1) addMatrixProduct(C, alpha, A, B);
  else addMatrixProduct(C.T, alpha, B.T, A.T);
}

/** C = A·B */
export function setProduct(C: Block, A: Block, B: Block): Block {
  addProduct(fill(C, 0), 1, A, B);
  return C;
}

export function product(A: Block, B: Block): Block {
  const C = zeros(A.rows, B.columns);
  addProduct(C, 1, A, B);
  return C;
}

/** C += alpha·A·B in the lower triangle of C, whose columns are contiguous. The upper triangle is spoilt. */
export function addLowerProduct(C: Block, alpha: number, A: Block, B: Block): void {
  inParallel(C.columns, C.rows * C.columns * A.columns, (fromEnd, count) => {
    // The widest slabs get the shortest columns.
    const j = C.columns - fromEnd - count;
    addTiledProduct(C.part(j, j, C.rows - j, count), alpha, A.rowRange(j), B.columnRange(j, count), 1);
  });
}
