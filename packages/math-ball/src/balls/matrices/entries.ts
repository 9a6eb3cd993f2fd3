import type { Like, Matrix, MatrixOrVector, RandomOptions, ReadonlyMatrix, Scalar } from "@tcllib-ts/math-exact";
import {
  alignedRows,
  build,
  columnCount,
  countArgument,
  integerArgument,
  isVector,
  mapEntries,
  randomSettings,
  readMatrix,
  sizeOf,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import { infinityNorm } from "../../ball-matrices/bound-product.ts";
import { diagonalProduct } from "../../ball-matrices/factorization.ts";
import { cosineMatrix } from "../../ball-matrices/transforms.ts";
import { MAX_EXPONENT } from "../../binary/float.ts";
import * as complex from "../../enclosures/complex.ts";
import { type ComplexScalar, enclose } from "../../enclosures/input.ts";
import * as real from "../../enclosures/real.ts";
import { type ComplexBall, RealBall } from "../../enclosures/values.ts";
import { BallOperations } from "./operations.ts";

/** Making, comparing and measuring matrices of balls. `equals`, `isZero` and the like answer "certainly so". */
export class BallEntryOperations<T extends RealBall | ComplexBall, In extends ComplexScalar> extends BallOperations<
  T,
  In
> {
  /** The matrix of the 1/(i + j + 1). */
  hilbert(rows: number, columns: number = rows): Matrix<T> {
    const entry = (i: number, j: number) => complex.fromReal(real.fraction(1n, BigInt(i + j + 1), this.ring.bits));
    return this.wrapped(build(...this.readSize(rows, columns), entry));
  }

  /** The orthogonal DCT-II matrix: √(2/n)·cos(πj(k + ½)/n), but √(1/n) in row 0. Its inverse is its transpose. */
  dct(rows: number, columns: number = rows): Matrix<T> {
    return this.wrapped(cosineMatrix(...this.readSize(rows, columns), this.workingBits));
  }

  /** The matrix about which nothing is known: every radius is infinite. */
  indeterminate(rows: number, columns: number = rows): Matrix<T> {
    return this.wrapped(build(...this.readSize(rows, columns), () => complex.INDETERMINATE));
  }

  /** A matrix of exact random entries, each part between −1 and 1. */
  random(rows: number, columns: number = rows, options?: RandomOptions): Matrix<T> {
    const settings = randomSettings({ ...options, bits: options?.bits ?? this.ring.bits });
    return build(...this.readSize(rows, columns), () => this.ring.random(settings));
  }

  /** The midpoints, as exact balls. */
  midpoints<Operand extends MatrixOrVector<T | In>>(A: Operand): Like<Operand, T> {
    return this.eachEntry(A, this.ring.midpoint);
  }

  /** The radii, as exact balls. */
  radii<Operand extends MatrixOrVector<T | In>>(A: Operand): Like<Operand, RealBall> {
    return this.eachEntry(A, this.ring.radius);
  }

  /** Rounds each midpoint to the ring's precision, and widens the ball to make up for it. */
  round<Operand extends MatrixOrVector<T | In>>(A: Operand): Like<Operand, T> {
    return this.eachEntry(A, this.ring.round);
  }

  /** Adds the absolute value of `error` to every radius. */
  addError<Operand extends MatrixOrVector<T | In>>(A: Operand, error: Scalar): Like<Operand, T> {
    const amount = complex.upper(enclose(error, this.ring.bits));
    return this.eachEntry(A, (entry) => this.ring.wrap(complex.widen(this.ring.box(entry), amount)));
  }

  /** A·2^exponent, without rounding. */
  scaleByPowerOfTwo<Operand extends MatrixOrVector<T | In>>(A: Operand, exponent: number | bigint): Like<Operand, T> {
    const places = Number(integerArgument(exponent, "the exponent"));
    if (Math.abs(places) > MAX_EXPONENT) throw new RangeError("the exponent must be within ±2^50");
    return this.eachEntry(A, (entry) => this.ring.wrap(complex.shift(this.ring.box(entry), places)));
  }

  /** The product of the main diagonal. */
  diagonalProduct(A: ReadonlyMatrix<T | In>): T {
    return this.wrappedEntry(diagonalProduct(this.boxes(A), this.workingBits));
  }

  /** An exact number that is at least the greatest row sum of absolute values. */
  normInfinityBound(A: ReadonlyMatrix<T | In>): RealBall {
    return this.ring.wrapBound(infinityNorm(mapEntries(this.boxes(A), complex.upper)));
  }

  /** An exact number that is at least the greatest column sum of absolute values. */
  normOneBound(A: ReadonlyMatrix<T | In>): RealBall {
    return this.normInfinityBound(transposed(this.read(A)));
  }

  /** An exact number that is at least the Frobenius norm. */
  normFrobeniusBound(A: ReadonlyMatrix<T | In>): RealBall {
    return this.ring.wrapBound(real.upper(this.normFrobenius(A)));
  }

  /** The square root of the sum of the squared absolute values. */
  normFrobenius(A: ReadonlyMatrix<T | In>): RealBall {
    const { bits } = this.ring;
    const parts = this.boxes(A)
      .flat()
      .flatMap(({ re, im }) => [re, im]);
    return new RealBall(real.sqrt(real.dot(parts, parts, 2 * bits), bits), bits);
  }

  /** The least `accuracy` of any entry, in bits. */
  accuracy(A: MatrixOrVector<T | In>): number {
    return this.readColumns(A, "A")
      .flat()
      .reduce((least: number, entry) => Math.min(least, this.ring.accuracy(entry)), Infinity);
  }

  /** Whether the sizes agree and each ball of A contains the value in B, which may be exact or a ball. */
  contains(A: MatrixOrVector<T | In>, B: MatrixOrVector<ComplexScalar>): boolean {
    return this.#everyPair(A, B, this.ring.contains);
  }

  /** Whether the sizes agree and each ball of A overlaps its match in B. */
  overlaps(A: MatrixOrVector<T | In>, B: MatrixOrVector<ComplexScalar>): boolean {
    return this.#everyPair(A, B, this.ring.overlaps);
  }

  /** Whether the two certainly stand for different matrices. */
  differs(A: MatrixOrVector<T | In>, B: MatrixOrVector<ComplexScalar>): boolean {
    return !this.overlaps(A, B);
  }

  /** Whether the sizes, midpoints and radii agree. `equals` also asks that the entries be exact. */
  isIdentical(A: MatrixOrVector<T | In>, B: MatrixOrVector<T | In>): boolean {
    return this.#everyPair(A, B, this.ring.isIdentical);
  }

  /** Whether the matrix has the same balls as its transpose. */
  isSymmetric(A: ReadonlyMatrix<T | In>): boolean {
    const a = this.read(A);
    return a.length === columnCount(a) && this.isIdentical(a, transposed(a));
  }

  /** Whether every radius is zero. */
  isExact(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, this.ring.isExact);
  }

  /** Whether every radius is finite. */
  isFinite(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, this.ring.isFinite);
  }

  /** Whether every imaginary part is exactly zero. */
  isReal(A: MatrixOrVector<T | In>): boolean {
    return this.everyEntry(A, this.ring.isReal);
  }

  /** True where an entry is exactly zero. */
  zeroPattern(A: ReadonlyMatrix<T | In>): boolean[][] {
    return mapEntries(this.read(A), this.ring.isZero);
  }

  /** True where an entry is not certainly zero. */
  nonzeroPattern(A: ReadonlyMatrix<T | In>): boolean[][] {
    return mapEntries(this.zeroPattern(A), (isZero) => !isZero);
  }

  /** The number of entries that are exactly zero. */
  countZeros(A: ReadonlyMatrix<T | In>): number {
    return this.zeroPattern(A).flat().filter(Boolean).length;
  }

  /** The number of entries that are not certainly zero. */
  countNonzeros(A: ReadonlyMatrix<T | In>): number {
    return this.nonzeroPattern(A).flat().filter(Boolean).length;
  }

  /** The entries as text, with at most this many digits. Every matrix function reads it back as a wider matrix. */
  toStrings<Operand extends MatrixOrVector<T | In>>(
    A: Operand,
    options?: { readonly digits?: number },
  ): Like<Operand, string> {
    if (options?.digits !== undefined) countArgument(options.digits, "digits", 1);
    return this.eachEntry(A, (entry) => this.ring.toString(entry, options));
  }

  /** A matrix as text: one line for each row, with at most this many digits in an entry. */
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
