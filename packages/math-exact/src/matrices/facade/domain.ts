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
  solveFractionFree<Operand>(B: Operand & MatrixOrVector<T | Scalar>): OverDenominator<Like<Operand, T>, T>;
  /** The same as `solve(A, B)`, by substitution in these factors. */
  solve<Operand>(B: Operand & MatrixOrVector<T | Scalar>): Like<Operand, T>;
  /** The inverse of a square A. */
  inverse(): Matrix<T>;
  /** The determinant of a square A. */
  det(): T;
}

/** What needs a ring without zero divisors, where rank has a meaning. A basis is the columns of a matrix. */
export class DomainOperations<T> extends ExactOperations<T> {
  /**
   * The rank: the number of independent rows.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).rank([[1, 2], [2, 4]])); // => 1
   */
  rank(A: ReadonlyMatrix<T | Scalar>): number {
    return this.algorithms.rank(this.read(A));
  }

  /**
   * The dimension of the null space: the number of columns less the rank.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).nullity([[1, 2, 3]])); // => 2
   */
  nullity(A: ReadonlyMatrix<T | Scalar>): number {
    const a = this.read(A);
    return columnCount(a) - this.algorithms.rank(a);
  }

  /**
   * The indices of the columns that do not depend on those before them.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).pivots([[1, 2, 0], [2, 4, 1]])); // => [ 0, 2 ]
   */
  pivots(A: ReadonlyMatrix<T | Scalar>): number[] {
    return this.algorithms.pivots(this.read(A));
  }

  /**
   * The columns at the `pivots`, which are a basis of the column space.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).columnSpace([[1, 2], [2, 4]])); // => [ [ 1n ], [ 2n ] ]
   */
  columnSpace(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.read(A);
    return selected(a, range(a.length), this.algorithms.pivots(this.read(a)));
  }

  /**
   * A matrix whose columns are a basis of the vectors orthogonal to the columns of A.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).orthogonalComplement([[1], [2]])); // => [ [ -2n ], [ 1n ] ]
   */
  orthogonalComplement(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.read(A);
    return asColumns(this.algorithms.nullVectors(adjoint(this.ring, a), a.length), a.length);
  }

  /**
   * The minimal polynomial: the monic one of least degree that is zero at A. The variable is chosen as for `charpoly`.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).minpoly([[2, 0], [0, 2]])); // => x - 2
   */
  minpoly(A: ReadonlyMatrix<T | Scalar>, variable?: string): Polynomial<T> {
    return polynomials(this.ring, variable).fromCoefficients(this.algorithms.minpoly(this.readSquare(A, "minpoly")));
  }

  /**
   * An echelon form, found without fractions. Its rows are not scaled to lead with one.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).triangularize([[2, 1], [3, 4]])); // => [ [ 2n, 1n ], [ 0n, 5n ] ]
   */
  triangularize(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    return upperFactor(this.ring, eliminateFractionFree(this.ring, this.read(A)));
  }

  /**
   * Bareiss's LU decomposition of a matrix of any shape and rank.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * const lu = matrices(ZZ).luFractionFree([[2, 1], [3, 4]]);
   * console.log(lu.U); // => [ [ 2n, 1n ], [ 0n, 5n ] ]
   * console.log(lu.solveFractionFree([1, 0])); // => { numerators: [ 4n, -3n ], denominator: 5n }
   */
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

  /**
   * The reduced row echelon form, over its least denominator.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).rrefFractionFree([[2, 1], [4, 2]]));
   * // => { numerators: [ [ 2n, 1n ], [ 0n, 0n ] ], denominator: 2n }
   */
  rrefFractionFree(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T> {
    const a = this.read(A);
    const [rowCount, columns] = [a.length, columnCount(a)];
    const { rows, denominator } = this.algorithms.reduce(a);
    return inLowestTerms(this.ring, {
      numerators: [...rows, ...zeroMatrix(this.ring, rowCount - rows.length, columns)],
      denominator,
    });
  }

  /**
   * Like `solve` over the fractions of the ring: A·numerators = denominator·B, with the least denominator.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).solveFractionFree([[2, 0], [0, 4]], [1, 1]));
   * // => { numerators: [ 2n, 1n ], denominator: 4n }
   */
  solveFractionFree(A: ReadonlyMatrix<T | Scalar>, B: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T>;
  solveFractionFree(A: ReadonlyMatrix<T | Scalar>, b: readonly (T | Scalar)[]): OverDenominator<T[], T>;
  solveFractionFree(
    A: ReadonlyMatrix<T | Scalar>,
    B: ReadonlyMatrix<T | Scalar> | readonly (T | Scalar)[],
  ): OverDenominator<Matrix<T> | T[], T> {
    const a = this.read(A);
    return this.#overDenominator(B, a.length, (b) => scaledSolution(this.algorithms, a, b));
  }

  /**
   * The inverse over the fractions of the ring, with the least denominator.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * console.log(matrices(ZZ).inverseFractionFree([[1, 2], [3, 4]]));
   * // => { numerators: [ [ -4n, 2n ], [ 3n, -1n ] ], denominator: 2n }
   */
  inverseFractionFree(A: ReadonlyMatrix<T | Scalar>): OverDenominator<Matrix<T>, T> {
    const inverse = this.algorithms.scaledInverse(this.readSquare(A, "inverseFractionFree"));
    if (!inverse) throw new SingularMatrixError(`the matrix is singular over ${this.ring.name}`);
    return inLowestTerms(this.ring, inverse);
  }

  /**
   * A dense random matrix of exactly the given rank. The options describe the entries of its two factors.
   * @example
   * import { matrices, ZZ } from "tcllib-ts/math-exact";
   * const M = matrices(ZZ);
   * console.log(M.rank(M.randomOfRank(5, 4, 2, { seed: 1 }))); // => 2
   */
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
