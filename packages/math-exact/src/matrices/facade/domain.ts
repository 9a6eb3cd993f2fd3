import { ShapeError, SingularMatrixError } from "@tcllib-ts/math-core";
import { countArgument } from "../../arguments.ts";
import { polynomials } from "../../polynomials/polynomials.ts";
import type { Polynomial } from "../../polynomials/univariate.ts";
import { type RandomOptions, randomSettings } from "../../random.ts";
import type { Scalar } from "../../rings/ring.ts";
import { eliminateFractionFree, fractionFreeDeterminant, leadingMinor } from "../algorithms/bareiss.ts";
import { lowerFactor, upperFactor } from "../algorithms/elimination.ts";
import { adjoint } from "../algorithms/multiply.ts";
import { randomOfRank } from "../algorithms/random.ts";
import {
  inLowestTerms,
  requireInverse,
  scaledSolution,
  substituteFractionFree,
  tryDivide,
} from "../algorithms/solve.ts";
import type { OverDenominator } from "../algorithms/table.ts";
import {
  asColumns,
  columnCount,
  copied,
  diagonalMatrix,
  type Like,
  type Matrix,
  type MatrixOrVector,
  type ReadonlyMatrix,
  range,
  requireSquare,
  selected,
  zeroMatrix,
} from "../shape.ts";
import { withVerbs } from "./decomposing.ts";
import { ExactOperations } from "./operations.ts";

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
  /** The same as `solveFractionFree(A, B)`, by substitution in these factors. A vector gives a vector. */
  solveFractionFree<Operand extends MatrixOrVector<T | Scalar>>(B: Operand): OverDenominator<Like<Operand, T>, T>;
  /** The same as `solve(A, B)`, by substitution in these factors. */
  solve<Operand extends MatrixOrVector<T | Scalar>>(B: Operand): Like<Operand, T>;
  /** The inverse of a square A. */
  inverse(): Matrix<T>;
  /** The determinant of a square A. */
  det(): T;
}

/** What needs a ring without zero divisors, where rank has a meaning. A basis is the columns of a matrix. */
export class DomainOperations<T> extends ExactOperations<T> {
  /** The number of independent rows. */
  rank(A: ReadonlyMatrix<T | Scalar>): number {
    return this.algorithms.rank(this.read(A));
  }

  /** The number of columns less the rank. */
  nullity(A: ReadonlyMatrix<T | Scalar>): number {
    const a = this.read(A);
    return columnCount(a) - this.algorithms.rank(a);
  }

  /** The indices of the columns that do not depend on those before them. */
  pivots(A: ReadonlyMatrix<T | Scalar>): number[] {
    return this.algorithms.pivots(this.read(A));
  }

  /** The columns at the `pivots`, which are a basis of the column space. */
  columnSpace(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.read(A);
    return selected(a, range(a.length), this.algorithms.pivots(this.read(a)));
  }

  /** A matrix whose columns are a basis of the vectors orthogonal to the columns of A. */
  orthogonalComplement(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.read(A);
    return asColumns(this.algorithms.nullVectors(adjoint(this.ring, a), a.length), a.length);
  }

  /** The monic polynomial of least degree that is zero at A. The variable is chosen as for `charpoly`. */
  minpoly(A: ReadonlyMatrix<T | Scalar>, variable?: string): Polynomial<T> {
    return polynomials(this.ring, variable).fromCoefficients(this.algorithms.minpoly(this.readSquare(A, "minpoly")));
  }

  /** An echelon form, found without fractions. Its rows are not scaled to lead with one. */
  triangularize(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    return upperFactor(this.ring, eliminateFractionFree(this.ring, this.read(A)));
  }

  /** Bareiss's LU decomposition of a matrix of any shape and rank. */
  luFractionFree(A: ReadonlyMatrix<T | Scalar>): FractionFreeLU<T> {
    const { ring } = this;
    const a = this.read(A);
    const elimination = eliminateFractionFree(ring, copied(a));
    const rank = elimination.pivots.length;
    const minor = (count: number) => leadingMinor(ring, elimination, count);
    const L = lowerFactor(ring, elimination);
    for (let k = 0; k < rank; k++) L[k][k] = minor(k + 1);
    const D = diagonalMatrix(
      ring,
      L.map((_, k) => (k < rank ? ring.mul(minor(k), minor(k + 1)) : ring.one)),
    );
    const substitute = (b: Matrix<T>) => substituteFractionFree(ring, elimination, b);
    const solve = (b: Matrix<T>) => tryDivide(ring, substitute(b)) ?? this.algorithms.solve(copied(a), b);
    const factors = { L, D, U: upperFactor(ring, elimination), permutation: [...elimination.permutation], rank };
    return withVerbs(factors, {
      solveFractionFree: (B: MatrixOrVector<T | Scalar>) => this.#overDenominator(B, a.length, substitute),
      solve: (B: MatrixOrVector<T | Scalar>) => this.onColumns(B, a.length, "solve", solve),
      inverse: () => requireInverse(this.algorithms, requireSquare(a, "inverse")),
      det: () => fractionFreeDeterminant(ring, { ...elimination, packed: requireSquare(elimination.packed, "det") }),
    }) as FractionFreeLU<T>;
  }

  /** The reduced row echelon form, over its least denominator. */
  rrefFractionFree(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T> {
    const a = this.read(A);
    const [rowCount, columns] = [a.length, columnCount(a)];
    const { rows, denominator } = this.algorithms.reduce(a);
    return inLowestTerms(this.ring, {
      numerators: [...rows, ...zeroMatrix(this.ring, rowCount - rows.length, columns)],
      denominator,
    });
  }

  /** Like `solve` over the fractions of the ring: A·numerators = denominator·B, with the least denominator. */
  solveFractionFree(A: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T>;
  solveFractionFree(A: ReadonlyMatrix<T | Scalar>, b: readonly (T | Scalar)[]): OverDenominator<T[], T>;
  solveFractionFree(
    A: ReadonlyMatrix<T | Scalar>,
    B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[],
  ): OverDenominator<Matrix<T> | T[], T> {
    const a = this.read(A);
    return this.#overDenominator(B, a.length, (b) => scaledSolution(this.algorithms, a, b));
  }

  /** The inverse over the fractions of the ring, with the least denominator. */
  inverseFractionFree(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T> {
    const inverse = this.algorithms.scaledInverse(this.readSquare(A, "inverseFractionFree"));
    if (!inverse) throw new SingularMatrixError(`the matrix is singular over ${this.ring.name}`);
    return inLowestTerms(this.ring, inverse);
  }

  /** A dense random matrix of exactly the given rank. The options describe the entries of its two factors. */
  randomOfRank(rows: number, columns: number, rank: number, options?: RandomOptions): Matrix<T> {
    const size = this.readSize(rows, columns);
    if (countArgument(rank, "the rank") > Math.min(rows, columns)) {
      throw new ShapeError(`a ${rows}×${columns} matrix cannot have rank ${rank}`);
    }
    return randomOfRank(this.ring, this.algorithms.product, size, rank, randomSettings(options));
  }

  #overDenominator(
    B: MatrixOrVector<T | Scalar>,
    rows: number,
    solve: (B: Matrix<T>) => OverDenominator<Matrix<T>, T>,
  ): OverDenominator<Matrix<T> | T[], T> {
    let denominator = this.ring.one;
    const numerators = this.onColumns(B, rows, "solveFractionFree", (b) => {
      const lowest = inLowestTerms(this.ring, solve(b));
      denominator = lowest.denominator;
      return lowest.numerators;
    });
    return { numerators, denominator };
  }
}
