import { NoSolutionError, NotPositiveDefiniteError } from "@tcllib-ts/math-core";
import { abbreviate } from "../../arguments.ts";
import { type Matrix, mapEntries } from "../shape.ts";
import { factorSymmetric } from "./ldl.ts";
import { isProvenNegative, squareRootIn } from "./norms.ts";
import type { Algorithms } from "./table.ts";

/** L·√D, from the LDL decomposition, if its pivots are squares in the field. */
export function choleskyFactor<T>(table: Algorithms<T>, A: Matrix<T>): Matrix<T> {
  const { ring } = table;
  const { L, diagonal } = factorDefinite(table, A);
  const roots = diagonal.map((pivot, k) => {
    const describePivot = () => `pivot ${k} is ${abbreviate(ring.toString(pivot))}`;
    if (isProvenNegative(ring, pivot))
      throw new NotPositiveDefiniteError(`the matrix is not positive definite: ${describePivot()}`);
    if (ring.isSquare?.(pivot) !== false) return squareRootIn(table, pivot);
    throw new NoSolutionError(`${describePivot()}, which has no square root in ${ring.name}; ldl needs none`);
  });
  return mapEntries(L, (entry, _, j) => ring.mul(entry, roots[j]));
}

function factorDefinite<T>(
  { ring, eliminate, hermitian }: Algorithms<T>,
  A: Matrix<T>,
): { L: Matrix<T>; diagonal: T[] } {
  const elimination = eliminate(hermitian(A));
  try {
    return factorSymmetric(ring, elimination);
  } catch (error) {
    if (!(error instanceof NoSolutionError && ring.compare)) throw error;
    throw new NotPositiveDefiniteError(
      `the matrix is not positive definite: it has a zero pivot in a row that is not zero`,
    );
  }
}
