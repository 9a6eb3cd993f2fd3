import { NoSolutionError } from "@tcllib-ts/math-core";
import { requireKind } from "../../arguments.ts";
import type { Scalar } from "../../rings/ring.ts";
import { eliminatedDeterminant, lowerFactor, monicRows, upperFactor } from "../algorithms/elimination.ts";
import { factorSymmetric, requireHermitian } from "../algorithms/ldl.ts";
import { adjoint } from "../algorithms/multiply.ts";
import { inLowestTerms, requireInverse } from "../algorithms/solve.ts";
import {
  build,
  columnCount,
  diagonalMatrix,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  requireSquare,
  sideBySide,
  transposed,
  zeroMatrix,
} from "../shape.ts";
import { ExactOperations } from "./operations.ts";

/** Row i of L·U is row `permutation[i]` of A. */
export interface LU<T> {
  /** Square and lower triangular, with ones on its diagonal. */
  readonly L: Matrix<T>;
  /** In echelon form, and of the size of A. */
  readonly U: Matrix<T>;
  readonly permutation: number[];
  /** The number of independent rows of A. */
  rank(): number;
  /** The determinant of a square A. */
  det(): T;
  /** The inverse of a square A. */
  inverse(): Matrix<T>;
  /** The same as `solve(A, B)`. */
  solve(B: ReadonlyMatrix<T | Scalar>): Matrix<T>;
  solve(b: readonly (T | Scalar)[]): T[];
}

/** Options of `gramSchmidt`. */
export interface GramSchmidtOptions<T> {
  /** Where the vectors stand, in the argument and in the result. The default is `"columns"`. */
  readonly vectors?: "columns" | "rows";
  /** An inner product that is linear in v. The default is `dot`. */
  readonly innerProduct?: (u: readonly T[], v: readonly T[]) => T | Scalar;
}

/** What needs a field: echelon forms, LU and LDL, and orthogonalizing. */
export class FieldOperations<T> extends ExactOperations<T> {
  /**
   * The reduced row echelon form. `pivots` gives the columns of its leading ones.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).rref([[1, 2, 3], [4, 5, 6]])); // => [ [ 1, 0, -1 ], [ 0, 1, 2 ] ]
   */
  rref(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const a = this.read(A);
    const [rowCount, columns] = [a.length, columnCount(a)];
    const { rows, denominator } = this.algorithms.reduce(a);
    const { numerators } = inLowestTerms(this.ring, { numerators: rows, denominator });
    return [...numerators, ...zeroMatrix(this.ring, rowCount - rows.length, columns)];
  }

  /**
   * The echelon form whose rows lead with one. The entries above those ones are not cleared.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).echelon([[2, 4, 6], [4, 5, 6]])); // => [ [ 1, 2, 3 ], [ 0, 1, 2 ] ]
   */
  echelon(A: ReadonlyMatrix<T | Scalar>): Matrix<T> {
    const elimination = this.algorithms.eliminate(this.read(A));
    const { packed, pivots } = elimination;
    return [
      ...monicRows(this.ring, elimination),
      ...zeroMatrix(this.ring, packed.length - pivots.length, columnCount(packed)),
    ];
  }

  /**
   * The LU decomposition of a matrix of any shape and rank. Rows are exchanged only to avoid a zero pivot.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * const lu = matrices(QQ).lu([[2, 1], [3, 4]]);
   * console.log(lu.L, lu.U); // => [ [ 1, 0 ], [ 3/2, 1 ] ] [ [ 2, 1 ], [ 0, 5/2 ] ]
   * console.log(lu.solve([1, 0]), lu.det()); // => [ 4/5, -3/5 ] 5
   */
  lu(A: ReadonlyMatrix<T | Scalar>): LU<T> {
    const original = this.read(A);
    const elimination = this.algorithms.eliminate(this.read(original));
    const solve = (B: ReadonlyMatrix<T | Scalar>) =>
      this.onColumns(B, original.length, "solve", (b) => this.algorithms.solveEliminated(original, elimination, b));
    return {
      L: lowerFactor(this.ring, elimination),
      U: upperFactor(this.ring, elimination),
      permutation: [...elimination.permutation],
      rank: () => elimination.pivots.length,
      det: () => eliminatedDeterminant(this.ring, { ...elimination, packed: requireSquare(elimination.packed, "det") }),
      inverse: () => requireInverse(this.algorithms, requireSquare(original, "inverse")),
      solve: solve as LU<T>["solve"],
    };
  }

  /**
   * A = L·D·Lᴴ for a symmetric (Hermitian) A, with L unit lower triangular and D diagonal: Cholesky's decomposition
   * without its square roots. Throws a `NoSolutionError` when it would take an exchange of rows.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).ldl([[2, 1], [1, 2]])); // => { L: [ [ 1, 0 ], [ 1/2, 1 ] ], D: [ [ 2, 0 ], [ 0, 3/2 ] ] }
   */
  ldl(A: ReadonlyMatrix<T | Scalar>): { L: Matrix<T>; D: Matrix<T> } {
    const { L, diagonal } = factorSymmetric(
      this.ring,
      this.algorithms.eliminate(requireHermitian(this.ring, this.readSquare(A, "ldl"))),
    );
    return { L, D: diagonalMatrix(this.ring, diagonal) };
  }

  /**
   * Makes the columns orthogonal, in order and without normalizing. One that depends on earlier ones becomes zero.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).gramSchmidt([[1, 1], [1, 0]], { vectors: "rows" })); // => [ [ 1, 1 ], [ 1/2, -1/2 ] ]
   */
  gramSchmidt(
    A: ReadonlyMatrix<T | Scalar>,
    { vectors = "columns", innerProduct }: GramSchmidtOptions<T> = {},
  ): Matrix<T> {
    requireKind(vectors, ["columns", "rows"]);
    const a = this.read(A);
    const all = vectors === "rows" ? a : transposed(a);
    const independent = this.algorithms.pivots(transposed(all));
    const V = independent.map((k) => all[k]);
    const gram = innerProduct
      ? this.read(build(V.length, V.length, (i, j) => innerProduct(V[j], V[i])))
      : this.algorithms.product(V, adjoint(this.ring, V));
    // The row operations that make the Gram matrix triangular make the vectors orthogonal.
    const elimination = this.algorithms.eliminate(sideBySide(gram, V));
    const stuck = elimination.pivots.findIndex((column, k) => column !== k || elimination.permutation[k] !== k);
    if (stuck >= 0 && stuck < V.length - 1) {
      throw new NoSolutionError(`gramSchmidt cannot go on: vector ${independent[stuck]} becomes orthogonal to itself`);
    }
    const U = upperFactor(this.ring, elimination);
    const result = all.map((vector) => vector.map(() => this.ring.zero));
    for (const [i, k] of independent.entries()) result[k] = U[i].slice(V.length);
    return mapEntries(a, (_, i, j) => (vectors === "rows" ? result[i][j] : result[j][i]));
  }
}
