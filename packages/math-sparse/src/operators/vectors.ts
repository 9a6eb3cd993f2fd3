// The vectors of the iterative methods are columns in the kernel's memory. A complex one holds its real parts and then
// its imaginary parts, so a method whose coefficients are all real need not know which kind it has.
import { allocate, type Block, cells, length } from "@tcllib-ts/math-linearalgebra/internal";
import { ComplexBlock, type Dense } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { sparseKernel } from "../storage/kernel.ts";

/** The entries of a vector, in place. The view is lost when the memory grows: do not hold it across an allocation. */
export function viewOf(x: Block): Float64Array {
  return cells.subarray(x.start, x.start + x.rows);
}

export function store(x: Block, entries: Float64Array): Block {
  cells.set(entries, x.start);
  return x;
}

export function vectorOf(entries: Float64Array): Block {
  return store(allocate(entries.length), entries);
}

/** The view that arithmetic with complex coefficients needs. */
export function asDense(X: Block, isComplex: boolean): Dense {
  return isComplex ? new ComplexBlock(X.rowRange(0, X.rows / 2), X.rowRange(X.rows / 2)) : X;
}

/** y = x + factor·y */
export function scaleAndAdd(y: Block, factor: number, x: Block): void {
  sparseKernel().scaleAndAdd(y.rows, factor, x.start, y.start);
}

/** x += step·p and r −= step·q. Returns the length of r. */
export function moveAlong(step: number, p: Block, q: Block, x: Block, r: Block): number {
  const squares = sparseKernel().moveAlong(r.rows, step, p.start, q.start, x.start, r.start);
  // Near the ends of the range the squares are lost, and the length must be found with scaling.
  return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : length(r);
}
