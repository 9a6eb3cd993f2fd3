import { allocate, type Block, vectorOf } from "../block.ts";
import { routines } from "../routines.ts";
import { readInto } from "../vectors.ts";
import { failure, scoped } from "../workspace.ts";

/**
 * Overwrites d with the singular values of the upper bidiagonal matrix (d, e), in no order, and multiplies U and V,
 * with contiguous columns, by the singular vectors. Even the smallest values have nearly all their digits.
 */
export function bidiagonalQR(d: Float64Array, e: Float64Array, U: Block = allocate(0), V: Block = allocate(0)): void {
  scoped(() => {
    const [n, diagonal, above] = [d.length, vectorOf(d), vectorOf(e)];
    if (!routines().bidiagonalQR(n, diagonal.start, above.start, U.rows, U.start, U.along, V.rows, V.start, V.along)) {
      throw failure("no-convergence", `the singular values did not converge in ${60 * n} sweeps`);
    }
    readInto(d, diagonal);
  });
}
