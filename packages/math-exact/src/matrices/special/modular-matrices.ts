import { NoSolutionError } from "../../errors.ts";
import { symmetricMod } from "../../integers/arithmetic.ts";
import type { ModularRing } from "../../rings/modular.ts";
import { wordCharpoly } from "../../words/charpoly.ts";
import { IntegerImage, toResidues } from "../../words/convert.ts";
import { factorWords, pivotProduct, type WordLU } from "../../words/lu.ts";
import { multiplyWords } from "../../words/matrix.ts";
import { LARGEST_WORD, WordModulus } from "../../words/modulus.ts";
import { WordSolver } from "../../words/solver.ts";
import { basicSolution, type Elimination, isOddPermutation, type Reduction } from "../algorithms/elimination.ts";
import { solveModulo } from "../algorithms/euclidean.ts";
import { hessenbergCharpoly } from "../algorithms/hessenberg.ts";
import { FieldMatrices } from "../field-matrices.ts";
import { INTEGER_PERMANENT_LIMIT } from "../integer/permanent.ts";
import { build, columnCount, type Matrix, mapEntries, otherIndices, range, sideBySide, transposed } from "../shape.ts";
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

  protected override product(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> {
    const { word } = this;
    if (Math.min(A.length, B.length, columnCount(B)) < FEWEST_WORD_ROWS) return super.product(A, B);
    if (!word) return this.read(integerMatrices.mul(A, B));
    const C = multiplyWords(new IntegerImage(A).modulo(word), new IntegerImage(transposed(B)).modulo(word), word);
    return A.map((_, i) => toResidues(C.row(i), word));
  }

  protected override eliminate(A: Matrix<bigint>): Elimination<bigint> {
    const lu = this.factor(A);
    if (!lu) return super.eliminate(A);
    const { lower, upperColumns, pivots, permutation, modulus } = lu;
    const columns = range(columnCount(A)).map((j) => toResidues(upperColumns.row(j), modulus));
    const packed = build(A.length, columns.length, (i, j) => columns[j][i] ?? 0n);
    for (const [i, row] of packed.entries()) {
      for (const [k, multiplier] of toResidues(
        lower.row(i).subarray(0, Math.min(i, pivots.length)),
        modulus,
      ).entries()) {
        row[pivots[k]] = multiplier;
      }
    }
    return { packed, pivots, permutation };
  }

  protected override reduce(A: Matrix<bigint>): Reduction<bigint> {
    const lu = this.factor(A);
    return lu ? reduceFactored(lu) : super.reduce(A);
  }

  protected override pivotColumns(A: Matrix<bigint>): number[] {
    return this.factor(A)?.pivots ?? super.pivotColumns(A);
  }

  protected override determinantOf(A: Matrix<bigint>): bigint {
    const lu = this.factor(A);
    if (!lu) return this.ring.isField ? super.determinantOf(A) : this.ring.from(integerMatrices.det(this.lift(A)));
    if (lu.pivots.length < A.length) return 0n;
    return this.ring.from((isOddPermutation(lu.permutation) ? -1 : 1) * pivotProduct(lu));
  }

  protected override characteristicCoefficients(A: Matrix<bigint>): readonly bigint[] {
    const { word, ring } = this;
    if (!ring.isField) return integerMatrices.charpoly(this.lift(A)).coefficients.map((c) => ring.from(c));
    return word ? toResidues(wordCharpoly(new IntegerImage(A).modulo(word), word), word) : hessenbergCharpoly(ring, A);
  }

  protected override adjugateOf(A: Matrix<bigint>): Matrix<bigint> {
    return this.ring.isField ? super.adjugateOf(A) : this.read(integerMatrices.adjugate(this.lift(A)));
  }

  protected override inverseOf(A: Matrix<bigint>): Matrix<bigint> | undefined {
    return this.ring.isField ? super.inverseOf(A) : this.solveComposite(A, this.identity(A.length));
  }

  protected override solutionOf(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> {
    const solution = this.ring.isField ? super.solutionOf(A, B) : this.solveComposite(A, B);
    if (solution) return solution;
    throw new NoSolutionError(`the system has no solution in ${this.ring.name}`);
  }

  protected override permanentOf(A: Matrix<bigint>): bigint {
    return this.ring.from(integerMatrices.permanent(this.lift(A)));
  }

  private solveComposite(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> | undefined {
    const lu = this.factor(sideBySide(A, B));
    return lu
      ? basicSolution(this.ring, reduceFactored(lu), columnCount(A), B)
      : solveModulo(this.ring.characteristic, A, B);
  }

  /** The factorization in doubles, if the modulus is small and every pivot a unit. */
  private factor(A: Matrix<bigint>): WordLU | undefined {
    return this.word && factorWords(new IntegerImage(A).modulo(this.word), this.word);
  }

  /** What is a polynomial in the entries can be found over the integers, where nothing divides zero. */
  private lift(A: Matrix<bigint>): Matrix<bigint> {
    return mapEntries(A, (entry) => symmetricMod(entry, this.ring.characteristic));
  }
}

function reduceFactored(lu: WordLU): Reduction<bigint> {
  const { pivots, upperColumns, modulus } = lu;
  const solver = new WordSolver(lu);
  const rows = pivots.map((column) => new Array<bigint>(upperColumns.rows).fill(0n).fill(1n, column, column + 1));
  for (const j of otherIndices(upperColumns.rows, pivots)) {
    const column = upperColumns.row(j);
    solver.substituteBack(column);
    for (let i = 0; i < rows.length; i++) rows[i][j] = BigInt(modulus.standard(column[i]));
  }
  return { rows, pivots, denominator: 1n };
}
