import { NoSolutionError } from "@tcllib-ts/math-core";
import { symmetricMod } from "../../integers/arithmetic.ts";
import { toUint32 } from "../../integers/conversion.ts";
import type { ModularRing } from "../../rings/modular.ts";
import type { Scalar } from "../../rings/ring.ts";
import { wordCharpoly } from "../../words/charpoly.ts";
import { fromWords, reduceRows, toResidues, toWords } from "../../words/convert.ts";
import { factorWords, type WordLU } from "../../words/lu.ts";
import { multiplyWords } from "../../words/matrix.ts";
import { LARGEST_WORD, WordModulus } from "../../words/modulus.ts";
import { invertWords } from "../../words/solver.ts";
import { inWorkspace } from "../../words/workspace.ts";
import { basicSolution, type Elimination, type Reduction } from "../algorithms/elimination.ts";
import { solveModulo } from "../algorithms/euclidean.ts";
import { hessenbergCharpoly } from "../algorithms/hessenberg.ts";
import { FieldMatrices } from "../field-matrices.ts";
import { reduceFactored, unpackFactors, wordDeterminant } from "../integer/factors.ts";
import { INTEGER_PERMANENT_LIMIT } from "../integer/permanent.ts";
import {
  columnCount,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  readMatrix,
  requireSquare,
  sideBySide,
  transposed,
} from "../shape.ts";
import { integerMatrices } from "./integer-matrices.ts";

const FEWEST_WORD_ROWS = 4;

/**
 * The type of `matrices(Zmod(n))`. What needs a field, such as `rank`, throws an `UnsupportedOperationError`
 * unless n is prime; `det`, `charpoly`, `adjugate`, `inverse` and `solve` work for every n.
 */
export class ModularMatrices extends FieldMatrices<bigint> {
  declare readonly ring: ModularRing;
  override readonly permanentLimit: number = INTEGER_PERMANENT_LIMIT;
  /** Present when residues fit in doubles. */
  private readonly word: WordModulus | undefined;

  /** @internal */
  constructor(ring: ModularRing) {
    super(ring);
    const n = ring.characteristic;
    this.word = n > 1n && n <= LARGEST_WORD ? new WordModulus(Number(n)) : undefined;
  }

  override inverse(A: ReadonlyMatrix<Scalar>): Matrix<bigint> {
    const { word } = this;
    if (!word) return super.inverse(A);
    // Making a bigint of each entry on the way in would take as long as the elimination.
    const toResidue = (entry: Scalar) =>
      typeof entry === "number" && entry === (entry | 0) ? entry : toUint32(this.ring.from(entry));
    const entries = requireSquare(readMatrix(A, toResidue, "A"), "inverse");
    const inverse = inWorkspace(() => {
      const lu = factorWords(reduceRows(entries, word), word);
      return lu?.pivots.length === entries.length ? fromWords(invertWords(lu), word) : undefined;
    });
    return inverse ?? super.inverse(A);
  }

  protected override product(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> {
    const { word } = this;
    if (Math.min(A.length, B.length, columnCount(B)) < FEWEST_WORD_ROWS) return super.product(A, B);
    if (!word) return this.read(integerMatrices.mul(A, B));
    return inWorkspace(() => fromWords(multiplyWords(toWords(A, word), toWords(transposed(B), word), word), word));
  }

  protected override eliminate(A: Matrix<bigint>): Elimination<bigint> {
    return this.withFactors(A, unpackFactors) ?? super.eliminate(A);
  }

  protected override reduce(A: Matrix<bigint>): Reduction<bigint> {
    return this.withFactors(A, reduceFactored) ?? super.reduce(A);
  }

  protected override pivotColumns(A: Matrix<bigint>): number[] {
    return this.withFactors(A, (lu) => lu.pivots) ?? super.pivotColumns(A);
  }

  protected override determinantOf(A: Matrix<bigint>): bigint {
    const det = this.withFactors(A, wordDeterminant);
    if (det === undefined && this.ring.isField) return super.determinantOf(A);
    return this.ring.from(det ?? integerMatrices.det(this.lift(A)));
  }

  protected override characteristicCoefficients(A: Matrix<bigint>): readonly bigint[] {
    const { word, ring } = this;
    if (!ring.isField) return integerMatrices.charpoly(this.lift(A)).coefficients.map((c) => ring.from(c));
    return word
      ? inWorkspace(() => toResidues(wordCharpoly(toWords(A, word), word), word))
      : hessenbergCharpoly(ring, A);
  }

  protected override adjugateOf(A: Matrix<bigint>): Matrix<bigint> {
    return this.ring.isField ? super.adjugateOf(A) : this.read(integerMatrices.adjugate(this.lift(A)));
  }

  protected override inverseOf(A: Matrix<bigint>): Matrix<bigint> | undefined {
    if (this.withFactors(A, (lu) => lu.pivots.length < A.length)) return undefined;
    return this.ring.isField ? super.inverseOf(A) : solveModulo(this.ring.characteristic, A, this.identity(A.length));
  }

  protected override solutionOf(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> {
    const { ring } = this;
    if (ring.isField) return super.solutionOf(A, B);
    const reduction = this.withFactors(sideBySide(A, B), reduceFactored);
    const solution = reduction
      ? basicSolution(ring, reduction, columnCount(A), B)
      : solveModulo(ring.characteristic, A, B);
    if (solution) return solution;
    throw new NoSolutionError(`the system has no solution in ${ring.name}`);
  }

  protected override permanentOf(A: Matrix<bigint>): bigint {
    return this.ring.from(integerMatrices.permanent(this.lift(A)));
  }

  /** Uses the factorization in doubles. There is none unless the modulus is small and every pivot a unit. */
  private withFactors<R>(A: Matrix<bigint>, use: (lu: WordLU) => R): R | undefined {
    return inWorkspace(() => {
      const lu = this.word && factorWords(toWords(A, this.word), this.word);
      return lu && use(lu);
    });
  }

  /** What is a polynomial in the entries can be found over the integers, where nothing divides zero. */
  private lift(A: Matrix<bigint>): Matrix<bigint> {
    return mapEntries(A, (entry) => symmetricMod(entry, this.ring.characteristic));
  }
}
