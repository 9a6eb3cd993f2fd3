import type { Arithmetic } from "../../rings/ring.ts";
import { dot } from "../../rings/vectors.ts";
import type { ReadonlyMatrix } from "../shape.ts";

/** The coefficients of det(x·I − A), the constant first, in O(n⁴) steps that neither divide nor compare. */
export function berkowitz<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>): T[] {
  // The polynomial of the leading k×k block.
  let coefficients = [ring.one];
  for (let k = 0; k < A.length; k++) {
    // 1, −a, −R·C, −R·B·C, −R·B²·C, … for the block B, bordered by the row R, the column C and the corner a.
    const series = [ring.one, ring.neg(A[k][k])];
    const block = A.slice(0, k);
    let column = block.map((row) => row[k]);
    for (let power = 0; power < k; power++) {
      series.push(ring.neg(dot(ring, column, A[k])));
      if (power < k - 1) column = block.map((row) => dot(ring, column, row));
    }
    const previous = [ring.zero, ...coefficients];
    coefficients = previous.map((_, degree) => dot(ring, previous.slice(degree), series));
  }
  return coefficients;
}

export function berkowitzDeterminant<T>(ring: Arithmetic<T, never>, A: ReadonlyMatrix<T>): T {
  const [constant] = berkowitz(ring, A);
  return A.length % 2 === 0 ? constant : ring.neg(constant);
}
