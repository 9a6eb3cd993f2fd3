import { NoSolutionError, NotDiagonalizableError, ShapeError } from "@tcllib-ts/math-core";
import { abbreviate, countArgument, describe } from "../../arguments.ts";
import { polynomials } from "../../polynomials/polynomials.ts";
import type { Scalar } from "../../rings/ring.ts";
import { dualBasis } from "../algorithms/jordan-chains.ts";
import type { Eigenspace } from "../algorithms/structure.ts";
import { build, copied, type Matrix, type ReadonlyMatrix, transposed } from "../shape.ts";
import { ExactOperations } from "./operations.ts";

/** A square block with the eigenvalue on its diagonal and ones above that. */
export interface JordanBlockOf<T> {
  readonly eigenvalue: T;
  readonly size: number;
}

/** An invertible matrix whose columns are eigenvectors, or Jordan chains. */
export interface TransformationOf<T> {
  readonly P: Matrix<T>;
  /**
   * The exact P⁻¹. Unlike `inverse(P)`, it needs no field that holds all the eigenvalues at once.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).diagonalize([[2, 1], [1, 2]]).inverseOfP()); // => [ [ -1/2, 1/2 ], [ 1/2, 1/2 ] ]
   */
  inverseOfP(): Matrix<T>;
}

/** A·P = P·J, where J has `blocks` along its diagonal. */
export interface JordanFormOf<T> extends TransformationOf<T> {
  readonly J: Matrix<T>;
  readonly blocks: JordanBlockOf<T>[];
}

/** Diagonal and Jordan forms, in an exact field that has `eigenvalues`. */
export class JordanOperations<T> extends ExactOperations<T> {
  /**
   * Whether there is a basis of eigenvectors, over the complex numbers.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).isDiagonalizable([[1, 1], [0, 1]])); // => false
   */
  isDiagonalizable(A: ReadonlyMatrix<T | Scalar>): boolean {
    const f = polynomials(this.ring).fromCoefficients(this.algorithms.minpoly(this.readSquare(A, "isDiagonalizable")));
    return f.ring.gcd(f, f.ring.derivative(f)).degree === 0;
  }

  /**
   * The diagonal form. A·P = P·D with D diagonal. Throws a `NotDiagonalizableError` if there is no such P.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const { D, P } = matrices(QQbar).diagonalize([[0, 2], [1, 0]]);
   * console.log(D); // => [ [ -sqrt(2), 0 ], [ 0, sqrt(2) ] ]
   * console.log(P); // => [ [ -sqrt(2), sqrt(2) ], [ 1, 1 ] ]
   */
  diagonalize(A: ReadonlyMatrix<T | Scalar>): TransformationOf<T> & { readonly D: Matrix<T> } {
    const { J, blocks, ...transformation } = this.jordanForm(this.readSquare(A, "diagonalize"));
    const defect = blocks.find((block) => block.size > 1);
    if (!defect) return { D: J, ...transformation };
    throw new NotDiagonalizableError(
      `the matrix is not diagonalizable: its eigenvalue ${abbreviate(this.ring.toString(defect.eigenvalue))} ` +
        `has a Jordan block of size ${defect.size}; use jordanForm`,
    );
  }

  /**
   * The Jordan form with its transformation. Blocks follow the order of `eigenvalues`, larger ones first.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const { J, P } = matrices(QQbar).jordanForm([[3, 1], [-1, 1]]);
   * console.log(J, P); // => [ [ 2, 1 ], [ 0, 2 ] ] [ [ 1, 1 ], [ -1, 0 ] ]
   */
  jordanForm(A: ReadonlyMatrix<T | Scalar>): JordanFormOf<T> {
    const a = this.readSquare(A, "jordanForm");
    const spaces = this.algorithms.eigenspaces(copied(a));
    const blocks = blocksOf(spaces);
    const P = transposed(spaces.flatMap((space) => space.chains.flat()));
    return { J: this.jordanMatrix(blocks), P, blocks, inverseOfP: () => dualBasis(this.algorithms, a, spaces) };
  }

  /**
   * The blocks of `jordanForm`.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).jordanBlocks([[3, 1], [-1, 1]])); // => [ { eigenvalue: 2, size: 2 } ]
   */
  jordanBlocks(A: ReadonlyMatrix<T | Scalar>): JordanBlockOf<T>[] {
    const a = this.readSquare(A, "jordanBlocks");
    const values = this.algorithms.eigenvalues(copied(a));
    return values.length === a.length
      ? values.map(({ value }) => ({ eigenvalue: value, size: 1 }))
      : blocksOf(this.algorithms.eigenspaces(a, values));
  }

  /**
   * The matrix with these Jordan blocks along its diagonal.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * console.log(matrices(QQbar).jordanMatrix([{ eigenvalue: 5, size: 2 }])); // => [ [ 5, 1 ], [ 0, 5 ] ]
   */
  jordanMatrix(blocks: readonly JordanBlockOf<T | Scalar>[]): Matrix<T> {
    const { zero, one } = this.ring;
    const rows = this.#readBlocks(blocks).flatMap(({ eigenvalue, size }) =>
      build(size, 1, (k) => ({ eigenvalue, next: k < size - 1 ? one : zero })).flat(),
    );
    return build(rows.length, rows.length, (i, j) =>
      i === j ? rows[i].eigenvalue : j === i + 1 ? rows[i].next : zero,
    );
  }

  /**
   * A P with A·P = P·jordanMatrix(blocks), for the blocks of A in an order of your choice.
   * @example
   * import { matrices, QQbar } from "tcllib-ts/math-ball";
   * const blocks = [{ eigenvalue: 3, size: 1 }, { eigenvalue: 1, size: 1 }];
   * console.log(matrices(QQbar).jordanTransformation([[2, 1], [1, 2]], blocks)); // => [ [ 1, -1 ], [ 1, 1 ] ]
   */
  jordanTransformation(A: ReadonlyMatrix<T | Scalar>, blocks: readonly JordanBlockOf<T | Scalar>[]): Matrix<T> {
    const spaces = this.algorithms.eigenspaces(this.readSquare(A, "jordanTransformation"));
    const unused = spaces.flatMap(({ value, chains }) => chains.map((chain) => ({ value, chain })));
    const columns = this.#readBlocks(blocks).flatMap(({ eigenvalue, size }, k) => {
      const found = unused.findIndex(
        ({ value, chain }) => chain.length === size && this.ring.equals(value, eigenvalue),
      );
      if (found < 0)
        throw new NoSolutionError(`blocks[${k}] is not a Jordan block of the matrix, or is listed too often`);
      return unused.splice(found, 1)[0].chain;
    });
    if (unused.length > 0) throw new NoSolutionError("the matrix has more Jordan blocks than are listed");
    return transposed(columns);
  }

  #readBlocks(blocks: readonly JordanBlockOf<T | Scalar>[]): JordanBlockOf<T>[] {
    if (!Array.isArray(blocks)) throw new ShapeError(`the blocks must be an array, not ${describe(blocks)}`);
    const values = this.readVector(
      blocks.map((block) => block?.eigenvalue),
      "blocks",
    );
    return values.map((eigenvalue, k) => ({ eigenvalue, size: countArgument(blocks[k].size, `blocks[${k}].size`, 1) }));
  }
}

function blocksOf<T>(spaces: readonly Eigenspace<T>[]): JordanBlockOf<T>[] {
  return spaces.flatMap(({ value, chains }) => chains.map((chain) => ({ eigenvalue: value, size: chain.length })));
}
