import type { Like, MatrixOrVector, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import {
  alignedRows,
  columnCount,
  countArgument,
  isVector,
  mapEntries,
  readMatrix,
  sizeOf,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import { type ComplexScalar, enclose } from "../../enclosures/input.ts";
import type { ComplexBall, RealBall } from "../../enclosures/values.ts";
import { BallOperations } from "./operations.ts";

/** Comparing and printing matrices of balls. `equals`, `isZero` and the like answer "certainly so". */
export class BallInspectionOperations<
  T extends RealBall | ComplexBall,
  In extends ComplexScalar,
> extends BallOperations<T, In> {
  /**
   * Whether the sizes agree and each ball of A contains the value in B, which may be exact or a ball.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).contains(["3.14 +/- 0.01", 1], ["pi", 1])); // => true
   */
  contains(A: MatrixOrVector<T | In>, B: MatrixOrVector<ComplexScalar>): boolean {
    return this.#everyPair(A, B, this.ring.contains);
  }

  /**
   * Whether the sizes agree and each ball of A overlaps its match in B.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).overlaps(["1 +/- 0.2"], ["1.3 +/- 0.2"])); // => true
   */
  overlaps(A: MatrixOrVector<T | In>, B: MatrixOrVector<ComplexScalar>): boolean {
    return this.#everyPair(A, B, this.ring.overlaps);
  }

  /**
   * Whether the two certainly stand for different matrices.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).differs(["1 +/- 0.1"], ["1.3 +/- 0.1"])); // => true
   */
  differs(A: MatrixOrVector<T | In>, B: MatrixOrVector<ComplexScalar>): boolean {
    return !this.overlaps(A, B);
  }

  /**
   * Whether the sizes, midpoints and radii agree. `equals` also asks that the entries be exact.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).isIdentical(["1/3"], ["1/3"])); // => true
   */
  isIdentical(A: MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): boolean {
    return this.#everyPair(A, B, this.ring.isIdentical);
  }

  /**
   * Whether the matrix has the same balls as its transpose.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).isSymmetric([[1, "1/3"], ["1/3", 1]])); // => true
   */
  isSymmetric(A: ReadonlyMatrix<T | In>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a) && this.isIdentical(a, transposed(a));
  }

  /**
   * Whether every radius is zero.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).isExact([0.5, "0.1"])); // => false
   */
  isExact(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, this.ring.isExact);
  }

  /**
   * Whether every radius is finite.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).isFinite([1, "exp(1e30)"])); // => false
   */
  isFinite(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, this.ring.isFinite);
  }

  /**
   * Whether every imaginary part is exactly zero.
   * @example
   * import { ComplexBalls, matrices } from "tcllib-ts/math-ball";
   * console.log(matrices(ComplexBalls(20)).isReal([1, "i"])); // => false
   */
  isReal(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, this.ring.isReal);
  }

  /**
   * A matrix of booleans, true where an entry is exactly zero.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).zeroPattern([[0, "pi - pi"]])); // => [ [ true, false ] ]
   */
  zeroPattern(A: ReadonlyMatrix<T | In>): boolean[][] {
    return mapEntries(this.read(A), this.ring.isZero);
  }

  /**
   * A matrix of booleans, true where an entry is not certainly zero.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).nonzeroPattern([[0, "pi - pi"]])); // => [ [ false, true ] ]
   */
  nonzeroPattern(A: ReadonlyMatrix<T | In>): boolean[][] {
    return mapEntries(this.zeroPattern(A), (isZero) => !isZero);
  }

  /**
   * The number of entries that are exactly zero.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).countZeros([[0, 0, 1]])); // => 2
   */
  countZeros(A: ReadonlyMatrix<T | In>): number {
    return this.zeroPattern(A).flat().filter(Boolean).length;
  }

  /**
   * The number of entries that are not certainly zero.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).countNonzeros([[0, 0, 1]])); // => 1
   */
  countNonzeros(A: ReadonlyMatrix<T | In>): number {
    return this.nonzeroPattern(A).flat().filter(Boolean).length;
  }

  /**
   * The entries as text, with at most this many digits. Every matrix function reads it back as a wider matrix.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).toStrings(["pi", 2], { digits: 3 })); // => [ '[3.14 +/- 0.0016]', '2' ]
   */
  toStrings<Operand>(
    A: Operand & MatrixOrVector<T | In>,
    options?: { readonly digits?: number },
  ): Like<Operand, string> {
    if (options?.digits !== undefined) countArgument(options.digits, "digits", 1);
    return this.eachEntry(A, (entry) => this.ring.toString(entry, options));
  }

  /**
   * A matrix as text: one line for each row, with at most this many digits in an entry.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).toString([["pi", 2]], { digits: 3 })); // => [[3.14 +/- 0.0016] 2]
   */
  override toString(A?: MatrixOrVector<T | In>, options?: { readonly digits?: number }): string {
    return A === undefined ? `matrices(${this.ring.name})` : alignedRows(this.toStrings(this.readRows(A), options));
  }

  /** Entries of B reach the test unconverted, so that an exact one is not rounded first. */
  #everyPair<V extends ComplexScalar>(
    A: MatrixOrVector<T | In>,
    B: MatrixOrVector<V>,
    test: (a: T, b: V) => boolean,
  ): boolean {
    const a = this.readColumns(A, "A");
    const values = isVector(B) ? Array.from(B as V[], (value) => [value]) : (B as ReadonlyMatrix<V>);
    const b = readMatrix(values, (value) => enclose(value, this.ring.bits), "B");
    return sizeOf(a) === sizeOf(b) && a.every((row, i) => row.every((entry, j) => test(entry, values[i][j])));
  }
}
