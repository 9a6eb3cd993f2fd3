import type { Arithmetic, Scalar } from "../../rings/ring.ts";
import { inverseBySolving, rankByPivots } from "../algorithms/least-squares.ts";
import type { Structure } from "../algorithms/structure.ts";
import { copied, type Matrix, type MatrixOrVector, type ReadonlyMatrix, requireSquare } from "../shape.ts";
import { Operations } from "./operations.ts";

/** What every decomposition can do with the matrix A that it was made from. */
export interface ExactDecomposition<T, In = Scalar> {
  /**
   * A solution of A·X = B; for `qr` and `svd`, that of `leastSquares`. A vector gives a vector.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).qr([[1], [1]]).solve([1, 2])); // => [ 3/2 ]
   */
  solve(B: ReadonlyMatrix<T | In>): Matrix<T>;
  solve(b: readonly (T | In)[]): T[];
  /**
   * The inverse of a square A.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).cholesky([[2, 1], [1, 2]]).inverse()); // => [ [ 2/3, -1/3 ], [ -1/3, 2/3 ] ]
   */
  inverse(): Matrix<T>;
  /**
   * The determinant of a square A.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).qr([[1, 2], [3, 4]]).det()); // => -2
   */
  det(): T;
  /**
   * The number of independent rows of A.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).svd([[1, 2], [2, 4]]).rank()); // => 1
   */
  rank(): number;
}

/** Adds methods that printing, JSON and deep comparisons pass over. */
export function withVerbs<Factors extends object, Verbs extends object>(
  factors: Factors,
  verbs: Verbs,
): Factors & Verbs {
  for (const [name, value] of Object.entries(verbs)) Object.defineProperty(factors, name, { value });
  return factors as Factors & Verbs;
}

/** The base of the groups that serve exact fields and balls alike. */
export abstract class DecomposingOperations<T, In = Scalar> extends Operations<T, In> {
  /** @internal */
  protected readonly structure: Structure<T>;

  /** @internal */
  constructor(ring: Arithmetic<T, In>, structure: Structure<T>) {
    super(ring);
    this.structure = structure;
  }

  /** @internal */
  protected decomposition<Factors extends object>(
    factors: Factors,
    A: Matrix<T>,
    solve: (A: Matrix<T>, B: Matrix<T>) => Matrix<T>,
  ): Factors & ExactDecomposition<T, In> {
    const { structure } = this;
    const verbs = {
      solve: (B: MatrixOrVector<T | In>) => this.onColumns(B, A.length, "solve", (b) => solve(copied(A), b)),
      inverse: () => inverseBySolving(structure, requireSquare(A, "inverse")),
      det: () => structure.det(copied(requireSquare(A, "det"))),
      rank: () => rankByPivots(structure, A),
    };
    return withVerbs(factors, verbs as ExactDecomposition<T, In>);
  }
}
