import { unimodularEchelon } from "../matrices/algorithms/euclidean.ts";
import { Operations } from "../matrices/facade/operations.ts";
import type { Like, Matrix, MatrixOrVector, ReadonlyMatrix } from "../matrices/shape.ts";
import type { EuclideanRing, Scalar } from "../rings/ring.ts";

/** What only matrices of integers have. */
export class IntegerOperations extends Operations<bigint, Scalar, EuclideanRing<bigint>> {
  /** The nearest double to each entry. */
  toDoubles<Operand extends MatrixOrVector<Scalar>>(A: Operand): Like<Operand, number> {
    return this.eachEntry(A, Number);
  }

  /** An echelon form reached by exchanging rows and adding integer multiples, so it keeps the rows' lattice. */
  triangularizeUnimodular(A: ReadonlyMatrix<Scalar>): Matrix<bigint> {
    return unimodularEchelon(this.ring, this.read(A));
  }
}
