import { timesPowerOfTwo } from "../../floats.ts";
import { allocate, type Block, vectorOf } from "../block.ts";
import { routines } from "../routines.ts";
import { readInto } from "../vectors.ts";
import { failure, scoped } from "../workspace.ts";

export function scaleBands(exponent: number, ...bands: Float64Array[]): void {
  for (const band of bands) for (let i = 0; i < band.length; i++) band[i] = timesPowerOfTwo(band[i], exponent);
}

/** Overwrites d with the eigenvalues, in no order, and multiplies Z, with contiguous columns, by the eigenvectors. */
export function tridiagonalQL(d: Float64Array, e: Float64Array, Z: Block = allocate(0)): void {
  scoped(() => {
    const [diagonal, offDiagonal] = [vectorOf(d), vectorOf(e)];
    if (!routines().tridiagonalQL(d.length, diagonal.start, offDiagonal.start, Z.rows, Z.start, Z.along)) {
      throw failure("no-convergence", "an eigenvalue did not converge in 60 sweeps");
    }
    readInto(d, diagonal);
  });
}
