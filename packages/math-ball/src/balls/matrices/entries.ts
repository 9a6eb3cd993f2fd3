import type { Like, Matrix, MatrixOrVector, RandomOptions, ReadonlyMatrix, Scalar } from "@tcllib-ts/math-exact";
import { build, integerArgument, mapEntries, randomSettings, transposed } from "@tcllib-ts/math-exact/generic";
import { infinityNorm } from "../../ball-matrices/bound-product.ts";
import { diagonalProduct } from "../../ball-matrices/factorization.ts";
import { cosineMatrix } from "../../ball-matrices/transforms.ts";
import { MAX_EXPONENT } from "../../binary/float.ts";
import * as complex from "../../enclosures/complex.ts";
import { type ComplexScalar, enclose } from "../../enclosures/input.ts";
import * as real from "../../enclosures/real.ts";
import { type ComplexBall, RealBall } from "../../enclosures/values.ts";
import { BallOperations } from "./operations.ts";

/** Making, widening and measuring matrices of balls. */
export class BallEntryOperations<T extends RealBall | ComplexBall, In extends ComplexScalar> extends BallOperations<
  T,
  In
> {
  /**
   * Hilbert's matrix, whose entries are 1/(i + j + 1).
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).hilbert(1, 3)); // => [ [ 1, 0.5, [0.333333 +/- 7.31e-7] ] ]
   */
  hilbert(rows: number, columns: number = rows): Matrix<T> {
    const entry = (i: number, j: number) => complex.fromReal(real.fraction(1n, BigInt(i + j + 1), this.ring.bits));
    return this.wrapped(build(...this.readSize(rows, columns), entry));
  }

  /**
   * The matrix of the discrete cosine transform. The orthogonal DCT-II matrix: √(2/n)·cos(πj(k + ½)/n), but √(1/n) in
   * row 0. Its inverse is its transpose.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).dct(2)[1]); // => [ [0.707107 +/- 8.87e-7], [-0.707107 +/- 8.87e-7] ]
   */
  dct(rows: number, columns: number = rows): Matrix<T> {
    return this.wrapped(cosineMatrix(...this.readSize(rows, columns), this.workingBits));
  }

  /**
   * The matrix about which nothing is known: every radius is infinite.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).indeterminate(1)); // => [ [ [+/- inf] ] ]
   */
  indeterminate(rows: number, columns: number = rows): Matrix<T> {
    return this.wrapped(build(...this.readSize(rows, columns), () => complex.INDETERMINATE));
  }

  /**
   * A matrix of exact random entries, each part between −1 and 1.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).random(1, 2, { seed: 1, bits: 4 })); // => [ [ 0.875, -0.75 ] ]
   */
  random(rows: number, columns: number = rows, options?: RandomOptions): Matrix<T> {
    const settings = randomSettings({ ...options, bits: options?.bits ?? this.ring.bits });
    return build(...this.readSize(rows, columns), () => this.ring.random(settings));
  }

  /**
   * The midpoints, as exact balls.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).midpoints(["1.5 +/- 0.25"])); // => [ 1.5 ]
   */
  midpoints<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, T> {
    return this.eachEntry(A, this.ring.midpoint);
  }

  /**
   * The radii, as exact balls.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).radii(["1.5 +/- 0.25", 2])); // => [ 0.25, 0 ]
   */
  radii<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, RealBall> {
    return this.eachEntry(A, this.ring.radius);
  }

  /**
   * Rounds each midpoint to the ring's precision, and widens the ball to make up for it.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(8)).round([1001, 3])); // => [ [1.00e+3 +/- 2.01], 3 ]
   */
  round<Operand>(A: Operand & MatrixOrVector<T | In>): Like<Operand, T> {
    return this.eachEntry(A, this.ring.round);
  }

  /**
   * Adds the absolute value of `error` to every radius.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).addError([1, 2], "0.001")); // => [ [1.00 +/- 0.00101], [2.00 +/- 0.00101] ]
   */
  addError<Operand>(A: Operand & MatrixOrVector<T | In>, error: Scalar): Like<Operand, T> {
    const amount = complex.upper(enclose(error, this.ring.bits));
    return this.eachEntry(A, (entry) => this.ring.wrap(complex.widen(this.ring.box(entry), amount)));
  }

  /**
   * A·2^exponent, without rounding.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).scaleByPowerOfTwo([1, 3], -2)); // => [ 0.25, 0.75 ]
   */
  scaleByPowerOfTwo<Operand>(A: Operand & MatrixOrVector<T | In>, exponent: number | bigint): Like<Operand, T> {
    const places = Number(integerArgument(exponent, "the exponent"));
    if (Math.abs(places) > MAX_EXPONENT) throw new RangeError("the exponent must be within ±2^50");
    return this.eachEntry(A, (entry) => this.ring.wrap(complex.shift(this.ring.box(entry), places)));
  }

  /**
   * The product of the main diagonal.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).diagonalProduct([[1, 2], [3, 4]])); // => 4
   */
  diagonalProduct(A: ReadonlyMatrix<T | In>): T {
    return this.wrappedEntry(diagonalProduct(this.boxes(A), this.workingBits));
  }

  /**
   * An exact number that is at least the greatest row sum of absolute values.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).normInfinityBound([[1, 2], [3, 4]])); // => 7
   */
  normInfinityBound(A: ReadonlyMatrix<T | In>): RealBall {
    return this.ring.wrapBound(infinityNorm(mapEntries(this.boxes(A), complex.upper)));
  }

  /**
   * An exact number that is at least the greatest column sum of absolute values.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).normOneBound([[1, 2], [3, 4]])); // => 6
   */
  normOneBound(A: ReadonlyMatrix<T | In>): RealBall {
    return this.normInfinityBound(transposed(this.read(A)));
  }

  /**
   * An exact number that is at least the Frobenius norm.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).normFrobeniusBound([[3, 4]])); // => 5
   */
  normFrobeniusBound(A: ReadonlyMatrix<T | In>): RealBall {
    return this.ring.wrapBound(real.upper(this.normFrobenius(A)));
  }

  /**
   * The Frobenius norm: the square root of the sum of the squared absolute values.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).normFrobenius([[1, 2], [3, 4]])); // => [5.47723 +/- 7.56e-6]
   */
  normFrobenius(A: ReadonlyMatrix<T | In>): RealBall {
    const { bits } = this.ring;
    const parts = this.boxes(A)
      .flat()
      .flatMap(({ re, im }) => [re, im]);
    return new RealBall(real.sqrt(real.dot(parts, parts, 2 * bits), bits), bits);
  }

  /**
   * The least `accuracy` of any entry, in bits.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).accuracy([1, "1 +/- 0.001"])); // => 9
   */
  accuracy(A: MatrixOrVector<T | In>): number {
    return this.readColumns(A, "A")
      .flat()
      .reduce((least: number, entry) => Math.min(least, this.ring.accuracy(entry)), Infinity);
  }
}
