import { toUint32 } from "../integers/conversion.ts";
import { requireInverse } from "../matrices/algorithms/solve.ts";
import { ExactOperations } from "../matrices/facade/operations.ts";
import {
  type Like,
  type Matrix,
  type MatrixOrVector,
  type ReadonlyMatrix,
  readMatrix,
  requireSquare,
} from "../matrices/shape.ts";
import type { Scalar } from "../rings/ring.ts";
import { fromWords, reduceRows } from "../words/convert.ts";
import { factorWords } from "../words/lu.ts";
import { invertWords } from "../words/solver.ts";
import { inWorkspace } from "../words/workspace.ts";
import { wordModulus } from "./algorithms.ts";

/** What only matrices of residues have. */
export class ModularOperations extends ExactOperations<bigint> {
  readonly #word = wordModulus(this.ring);

  /**
   * The residues from 0 to n − 1, as the nearest doubles.
   * @example
   * import { matrices, Zmod } from "tcllib-ts/math-exact";
   * console.log(matrices(Zmod(7)).toDoubles([[-1, 10]])); // => [ [ 6, 3 ] ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<Scalar>): Like<Operand, number> {
    return this.eachEntry(A, Number);
  }

  /** @internal For a small n, making a bigint of each entry would take as long as the elimination. */
  inverse(A: ReadonlyMatrix<Scalar>): Matrix<bigint> {
    return this.#inverseInWords(A) ?? requireInverse(this.algorithms, this.readSquare(A, "inverse"));
  }

  #inverseInWords(A: ReadonlyMatrix<Scalar>): Matrix<bigint> | undefined {
    const word = this.#word;
    if (!word) return undefined;
    const toResidue = (entry: Scalar) =>
      typeof entry === "number" && entry === (entry | 0) ? entry : toUint32(this.ring.from(entry));
    const entries = requireSquare(readMatrix(A, toResidue, "A"), "inverse");
    return inWorkspace(() => {
      const lu = factorWords(reduceRows(entries, word), word);
      return lu?.pivots.length === entries.length ? fromWords(invertWords(lu), word) : undefined;
    });
  }
}
