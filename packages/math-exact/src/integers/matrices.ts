import { unimodularEchelon } from "../matrices/algorithms/euclidean.ts";
import { Operations } from "../matrices/facade/operations.ts";
import type { Like, Matrix, MatrixOrVector, ReadonlyMatrix } from "../matrices/shape.ts";
import type { EuclideanRing, Scalar } from "../rings/ring.ts";

/** What only matrices of integers have. */
export class IntegerOperations extends Operations<bigint, Scalar, EuclideanRing<bigint>> {
  /**
   * The nearest double to each entry.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).toDoubles([[1n, 2n ** 64n]])); // => [ [ 1, 18446744073709552000 ] ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<Scalar>): Like<Operand, number> {
    return this.eachEntry(A, Number);
  }

  /**
   * An echelon form reached by exchanging rows and adding integer multiples, so it keeps the rows' lattice.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).triangularizeUnimodular([[4, 1], [6, 0]])); // => [ [ 2n, 2n ], [ 0n, 3n ] ]
   */
  triangularizeUnimodular(A: ReadonlyMatrix<Scalar>): Matrix<bigint> {
    return unimodularEchelon(this.ring, this.read(A));
  }
}
