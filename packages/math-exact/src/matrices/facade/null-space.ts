import type { Scalar } from "../../rings/ring.ts";
import { asColumns, columnCount, type Matrix, type ReadonlyMatrix } from "../shape.ts";
import { ExactOperations } from "./operations.ts";

/** What a domain has, and so does a ring of residues with zero divisors. */
export class NullSpaceOperations<T> extends ExactOperations<T> {
  /**
   * The null space, or kernel. A matrix N whose columns are a basis of the solutions of A·x = 0, one for each free
   * unknown. Over a field that unknown is 1. Over other rings the basis is one over the fractions, with each column
   * free of common factors. Modulo a composite the columns generate the solutions, but need not be independent.
   * @example
   * import { matrices, QQ, Zmod } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).nullSpace([[1, 2, 3], [4, 5, 6]])); // => [ [ 1 ], [ -2 ], [ 1 ] ]
   * console.log(matrices(Zmod(12)).nullSpace([[8]])); // => [ [ 3n ] ]
   */
  nullSpace(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.read(A);
    return asColumns(this.algorithms.nullVectors(a, columnCount(a)), columnCount(a));
  }
}
