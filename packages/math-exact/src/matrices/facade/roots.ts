import { readOptions } from "../../arguments.ts";
import { flatten } from "../../lists.ts";
import type { Scalar } from "../../rings/ring.ts";
import { choleskyFactor } from "../algorithms/cholesky.ts";
import { inverseBySolving, leastSquares } from "../algorithms/least-squares.ts";
import { type NormKind, operatorNorm, squaredLength } from "../algorithms/norms.ts";
import { factorQR, normalized } from "../algorithms/orthogonal.ts";
import type { Algorithms } from "../algorithms/table.ts";
import {
  columnCount,
  copied,
  isVector,
  type Matrix,
  type MatrixOrVector,
  type ReadonlyMatrix,
  range,
} from "../shape.ts";
import { DecomposingOperations, type ExactDecomposition } from "./decomposing.ts";

/** The factors of A = Q·R. */
export interface QRFactors<T> {
  /** m×min(m, n), with orthonormal columns. */
  readonly Q: Matrix<T>;
  /** min(m, n)×n, upper triangular, with no negative entry on its diagonal. */
  readonly R: Matrix<T>;
  /** 0, 1, 2, …, since no columns are exchanged. */
  readonly permutation: number[];
}

/** Options of `qr` and `svd`. */
export interface FullOptions {
  /** Makes the orthonormal factors square. */
  readonly full?: boolean;
}

/** Sizes of matrices and vectors. */
export class NormOperations<T, In = Scalar> extends DecomposingOperations<T, In> {
  /**
   * The norm, or size. The default kind is 1 for a matrix, and 2, the Euclidean length, for a vector.
   * @example
   * import { matrices, QQ, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQ).norm([[1, -2], [3, 4]], "inf")); // => 7
   * console.log(matrices(QQbar).norm([1, 1])); // => sqrt(2)
   */
  norm(A: MatrixOrVector<T | In>, kind: NormKind = isVector(A) ? 2 : 1): T {
    return operatorNorm(this.structure, this.readColumns(A, "A"), kind);
  }

  /**
   * The sum of the squared magnitudes of the entries, which takes no root.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).frobeniusNormSquared([[1, 2], [3, 4]])); // => 30
   */
  frobeniusNormSquared(A: MatrixOrVector<T | In>): T {
    return squaredLength(this.structure, flatten(this.readRows(A)));
  }
}

/** What takes square roots of lengths. Where a ring lacks the root in question, that is a `NoSolutionError`. */
export class RootOperations<T, In = Scalar> extends DecomposingOperations<T, In> {
  /**
   * The unit vector in the direction of v.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).normalize([1, 2])); // => [ sqrt(5)/5, 2*sqrt(5)/5 ]
   */
  normalize(v: readonly (T | In)[]): T[] {
    return normalized(this.structure, this.readVector(v, "v"));
  }

  /**
   * The condition number ‖A‖·‖A⁻¹‖.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).cond([[1, 2], [3, 4]])); // => 21
   */
  cond(A: ReadonlyMatrix<T | In>, kind: NormKind = 1): T {
    const { structure } = this;
    const a = this.readSquare(A, "cond");
    return this.ring.mul(
      operatorNorm(structure, a, kind),
      operatorNorm(structure, inverseBySolving(structure, a), kind),
    );
  }

  /**
   * The QR decomposition of a matrix of any shape and rank: orthonormal columns times an upper triangle.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const { Q, R } = matrices(QQbar).qr([[1, 2], [1, 0]]);
   * console.log(Q); // => [ [ sqrt(2)/2, sqrt(2)/2 ], [ sqrt(2)/2, -sqrt(2)/2 ] ]
   * console.log(R); // => [ [ sqrt(2), sqrt(2) ], [ 0, sqrt(2) ] ]
   */
  qr(A: ReadonlyMatrix<T | In>, options?: FullOptions): QRFactors<T> & ExactDecomposition<T, In> {
    const { structure } = this;
    const a = this.read(A);
    const count = readOptions("qr", options, ["full"]).full ? a.length : Math.min(a.length, columnCount(a));
    const factors = { ...factorQR(structure, a, count), permutation: range(columnCount(a)) };
    return this.decomposition(factors, a, (X, B) => leastSquares(structure, X, B));
  }
}

/** Cholesky's decomposition, in an exact field that has square roots. */
export class CholeskyOperations<T> extends DecomposingOperations<T> {
  /**
   * The Cholesky decomposition A = L·Lᴴ of a symmetric (Hermitian) matrix, with L lower triangular. A negative pivot is a
   * `NotPositiveDefiniteError`, and one without a root in the ring a `NoSolutionError`; `ldl` needs no roots.
   * With symbols, the result holds for those values at which A is positive definite.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).cholesky([[2, 1], [1, 2]]).L); // => [ [ sqrt(2), 0 ], [ sqrt(2)/2, sqrt(6)/2 ] ]
   */
  cholesky(A: ReadonlyMatrix<T | Scalar>): { L: Matrix<T> } & ExactDecomposition<T> {
    const a = this.readSquare(A, "cholesky");
    return this.decomposition(
      { L: choleskyFactor(this.structure as Algorithms<T>, copied(a)) },
      a,
      this.structure.solve,
    );
  }
}
