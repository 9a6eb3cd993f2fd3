import { NoSolutionError, ShapeError, SingularMatrixError, UnsupportedOperationError } from "@tcllib-ts/math-core";
import { countArgument } from "../arguments.ts";
import { flatten } from "../lists.ts";
import { polynomials } from "../polynomials/polynomials.ts";
import type { Polynomial } from "../polynomials/univariate.ts";
import { type RandomOptions, randomSettings } from "../random.ts";
import { requireDomain } from "../rings/requirements.ts";
import type { Scalar } from "../rings/ring.ts";
import { content } from "../rings/vectors.ts";
import { bareissDeterminant, eliminateFractionFree, leadingMinor, reduceFractionFree } from "./algorithms/bareiss.ts";
import { basicSolution, lowerFactor, type Reduction, upperFactor } from "./algorithms/elimination.ts";
import { minimalPolynomial } from "./algorithms/minimal-polynomial.ts";
import { randomOfRank } from "./algorithms/random.ts";
import { RingMatrices } from "./ring-matrices.ts";
import {
  build,
  columnCount,
  identityMatrix,
  type Matrix,
  mapEntries,
  otherIndices,
  type ReadonlyMatrix,
  range,
  selected,
  sideBySide,
  transposed,
} from "./shape.ts";

/** A matrix or vector of fractions, as numerators over one denominator. */
export interface OverDenominator<Numerators, T> {
  readonly numerators: Numerators;
  readonly denominator: T;
}

/** Row i of L·D⁻¹·U is row `permutation[i]` of A, and no entry is a fraction. */
export interface FractionFreeLU<T> {
  /** Square and lower triangular. */
  readonly L: Matrix<T>;
  /** Square and diagonal. */
  readonly D: Matrix<T>;
  /** In echelon form. For a nonsingular A, its last entry is ±det A. */
  readonly U: Matrix<T>;
  readonly permutation: number[];
  readonly rank: number;
}

/** Matrices over a ring without zero divisors, where rank has a meaning. A basis is the columns of a matrix. */
export class DomainMatrices<T> extends RingMatrices<T> {
  /** The number of independent rows. */
  rank(A: ReadonlyMatrix<T | Scalar>): number {
    return this.rankOf(this.readOverDomain(A, "rank"));
  }

  /** The number of columns less the rank. */
  nullity(A: ReadonlyMatrix<T | Scalar>): number {
    const a = this.readOverDomain(A, "nullity");
    return columnCount(a) - this.rankOf(a);
  }

  /** The indices of the columns that do not depend on those before them. */
  pivots(A: ReadonlyMatrix<T | Scalar>): number[] {
    return this.pivotColumns(this.readOverDomain(A, "pivots"));
  }

  /**
   * A matrix N whose columns are a basis of the solutions of A·x = 0, one for each free unknown. Over a field that
   * unknown is 1. Over other rings the basis is one over the fractions, with each column free of common factors.
   */
  nullSpace(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.readOverDomain(A, "nullSpace");
    return this.kernel(a, columnCount(a));
  }

  /** The columns at the `pivots`, which are a basis of the column space. */
  columnSpace(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.readOverDomain(A, "columnSpace");
    return selected(a, range(a.length), this.pivotColumns(this.read(a)));
  }

  /** A matrix whose columns are a basis of the vectors orthogonal to the columns of A. */
  orthogonalComplement(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.readOverDomain(A, "orthogonalComplement");
    return this.kernel(this.conjugateTranspose(a), a.length);
  }

  /** The monic polynomial of least degree that is zero at A. The variable is chosen as for `charpoly`. */
  minpoly(A: ReadonlyMatrix<T | Scalar>, variable?: string): Polynomial<T> {
    requireDomain(this.ring, "minpoly");
    return polynomials(this.ring, variable).fromCoefficients(this.minimalCoefficients(this.readSquare(A, "minpoly")));
  }

  /** An echelon form, found without fractions. Its rows are not scaled to lead with one. */
  triangularize(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    return upperFactor(this.ring, eliminateFractionFree(this.ring, this.readOverDomain(A, "triangularize")));
  }

  /** Bareiss's LU decomposition of a matrix of any shape and rank. */
  luFractionFree(A: ReadonlyMatrix<T | Scalar>): FractionFreeLU<T> {
    const { ring } = this;
    const elimination = eliminateFractionFree(ring, this.readOverDomain(A, "luFractionFree"));
    const rank = elimination.pivots.length;
    const minor = (count: number) => leadingMinor(ring, elimination, count);
    const L = lowerFactor(ring, elimination);
    for (let k = 0; k < rank; k++) L[k][k] = minor(k + 1);
    const D = this.diagonal(L.map((_, k) => (k < rank ? ring.mul(minor(k), minor(k + 1)) : ring.one)));
    return { L, D, U: upperFactor(ring, elimination), permutation: elimination.permutation, rank };
  }

  /** The reduced row echelon form, over its least denominator. */
  rrefFractionFree(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T> {
    const a = this.readOverDomain(A, "rrefFractionFree");
    const [rowCount, columns] = [a.length, columnCount(a)];
    const { rows, denominator } = this.reduce(a);
    return this.inLowestTerms([...rows, ...this.zero(rowCount - rows.length, columns)], denominator);
  }

  /** Like `solve` over the fractions of the ring: A·numerators = denominator·B, with the least denominator. */
  solveFractionFree(A: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T>;
  solveFractionFree(A: ReadonlyMatrix<T | Scalar>, b: readonly (T | Scalar)[]): OverDenominator<T[], T>;
  solveFractionFree(
    A: ReadonlyMatrix<T | Scalar>,
    B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[],
  ): OverDenominator<Matrix<T> | T[], T> {
    const a = this.readOverDomain(A, "solveFractionFree");
    let denominator = this.ring.one;
    const numerators = this.onColumns(B, a.length, "solveFractionFree", (b) => {
      const scaled = this.scaledSolution(a, b);
      const lowest = this.inLowestTerms(scaled.numerators, scaled.denominator);
      denominator = lowest.denominator;
      return lowest.numerators;
    });
    return { numerators, denominator };
  }

  /** The inverse over the fractions of the ring, with the least denominator. */
  inverseFractionFree(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T> {
    requireDomain(this.ring, "inverseFractionFree");
    const inverse = this.scaledInverse(this.readSquare(A, "inverseFractionFree"));
    if (!inverse) throw new SingularMatrixError(`the matrix is singular over ${this.ring.name}`);
    return this.inLowestTerms(inverse.numerators, inverse.denominator);
  }

  /** A dense random matrix of exactly the given rank. The options describe the entries of its two factors. */
  randomOfRank(rows: number, columns: number, rank: number, options?: RandomOptions): Matrix<T> {
    requireDomain(this.ring, "randomOfRank");
    const size = this.readSize(rows, columns);
    if (countArgument(rank, "the rank") > Math.min(rows, columns)) {
      throw new ShapeError(`a ${rows}×${columns} matrix cannot have rank ${rank}`);
    }
    return randomOfRank(this.ring, this.product, size, rank, randomSettings(options));
  }

  /** The reduced row echelon form. Solving, inverting and the null space all come from it. */
  protected reduce(A: Matrix<T>): Reduction<T> {
    return reduceFractionFree(this.ring, A);
  }

  protected pivotColumns(A: Matrix<T>): number[] {
    return eliminateFractionFree(this.ring, A).pivots;
  }

  protected rankOf(A: Matrix<T>): number {
    return this.pivotColumns(A).length;
  }

  protected minimalCoefficients(A: Matrix<T>): readonly T[] {
    return minimalPolynomial(
      { ring: this.ring, product: this.product, reduce: this.reduce, pivotColumns: this.pivotColumns },
      A,
    );
  }

  protected override determinantOf(A: Matrix<T>): T {
    return this.ring.isDomain ? bareissDeterminant(this.ring, A) : super.determinantOf(A);
  }

  protected override adjugateOf(A: Matrix<T>): Matrix<T> {
    const { ring } = this;
    if (!ring.isDomain) return super.adjugateOf(A);
    const inverse = this.scaledInverse(A);
    if (!inverse) return this.singularAdjugate(A);
    const factor = this.determinantOf(A);
    const ratio = ring.tryDiv(factor, inverse.denominator);
    if (ratio !== undefined) return this.scale(inverse.numerators, ratio);
    return this.divide(this.scale(inverse.numerators, factor), inverse.denominator);
  }

  protected override inverseOf(A: Matrix<T>): Matrix<T> | undefined {
    if (!this.ring.isDomain) return super.inverseOf(A);
    const inverse = this.scaledInverse(A);
    return inverse && this.tryDivide(inverse);
  }

  protected override solutionOf(A: Matrix<T>, B: Matrix<T>): Matrix<T> {
    if (!this.ring.isDomain) return super.solutionOf(A, B);
    const scaled = this.scaledSolution(A, B);
    const solution = this.tryDivide(scaled) ?? (scaled.isUnique ? undefined : this.searchSolutions(A, B));
    if (solution) return solution;
    throw new NoSolutionError(
      `the system has no solution in ${this.ring.name}, only one in fractions${this.fractionsHint("solveFractionFree")}`,
    );
  }

  /** Looks for a solution in the ring among the many that there are in fractions. */
  protected searchSolutions(_A: Matrix<T>, _B: Matrix<T>): Matrix<T> | undefined {
    throw new UnsupportedOperationError(
      `the system has many solutions in fractions, and solve cannot tell whether one lies in ${this.ring.name}` +
        this.fractionsHint("solveFractionFree"),
    );
  }

  private scaledSolution(A: Matrix<T>, B: Matrix<T>) {
    const reduction = this.reduce(sideBySide(A, B));
    const numerators = basicSolution(this.ring, reduction, columnCount(A), B);
    if (!numerators) throw new NoSolutionError("the system has no solution: its equations contradict each other");
    return { numerators, denominator: reduction.denominator, isUnique: reduction.pivots.length === columnCount(A) };
  }

  protected scaledInverse(A: Matrix<T>): OverDenominator<Matrix<T>, T> | undefined {
    const identity = identityMatrix(this.ring, A.length);
    const reduction = this.reduce(sideBySide(A, identity));
    const numerators = basicSolution(this.ring, reduction, A.length, identity);
    return numerators && { numerators, denominator: reduction.denominator };
  }

  /** Below rank n − 1 it is zero. At n − 1 it is a multiple of the product of the right and the left null vector. */
  private singularAdjugate(A: Matrix<T>): Matrix<T> {
    const { ring } = this;
    const [right, ...others] = transposed(this.nullSpace(A));
    if (others.length > 0) return this.zero(A.length);
    const [left] = transposed(this.nullSpace(transposed(A)));
    const [i, j] = [right, left].map((vector) => vector.findIndex((entry) => !ring.isZero(entry)));
    const factor = ring.div(this.cofactor(A, j, i), ring.mul(right[i], left[j]));
    return right.map((entry) => ring.mul(entry, factor)).map((scaled) => left.map((entry) => ring.mul(scaled, entry)));
  }

  private kernel(A: Matrix<T>, unknowns: number): Matrix<T> {
    const { ring } = this;
    const { rows, pivots, denominator } = this.reduce(A);
    const basis = otherIndices(unknowns, pivots).map((free) => {
      const { numerators, denominator: own } = this.inLowestTerms(
        [rows.map((row) => ring.neg(row[free]))],
        denominator,
      );
      const vector = new Array<T>(unknowns).fill(ring.zero);
      vector[free] = own;
      for (const [i, column] of pivots.entries()) vector[column] = numerators[0][i];
      return vector;
    });
    return build(unknowns, basis.length, (i, k) => basis[k][i]);
  }

  private inLowestTerms(numerators: Matrix<T>, denominator: T): OverDenominator<Matrix<T>, T> {
    const { ring } = this;
    if (ring.isOne(denominator)) return { numerators, denominator };
    const common = ring.mul(content(ring, flatten([[denominator], ...numerators])), ring.unitPart(denominator));
    if (ring.isOne(common)) return { numerators, denominator };
    return { numerators: this.divide(numerators, common), denominator: ring.div(denominator, common) };
  }

  private tryDivide({ numerators, denominator }: OverDenominator<Matrix<T>, T>): Matrix<T> | undefined {
    if (this.ring.isOne(denominator)) return numerators;
    const quotients = mapEntries(numerators, (entry) => this.ring.tryDiv(entry, denominator));
    return quotients.some((row) => row.includes(undefined)) ? undefined : (quotients as Matrix<T>);
  }

  private readOverDomain(A: ReadonlyMatrix<T | Scalar>, operation: string): Matrix<T> {
    requireDomain(this.ring, operation);
    return this.read(A);
  }
}
