import { toUint32 } from "../integers/conversion.ts";
import { requireInverse } from "../matrices/algorithms/solve.ts";
import { ExactOperations } from "../matrices/facade/operations.ts";
import { type Matrix, type ReadonlyMatrix, readMatrix, requireSquare } from "../matrices/shape.ts";
import type { Scalar } from "../rings/ring.ts";
import { fromWords, reduceRows } from "../words/convert.ts";
import { factorWords } from "../words/lu.ts";
import { invertWords } from "../words/solver.ts";
import { inWorkspace } from "../words/workspace.ts";
import { wordModulus } from "./algorithms.ts";

/** The inverse modulo a small n, without making a bigint of each entry, which would take as long as the elimination. */
export class WordInverse extends ExactOperations<bigint> {
  readonly #word = wordModulus(this.ring);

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
