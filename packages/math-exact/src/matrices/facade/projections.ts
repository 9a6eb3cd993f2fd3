import { DivisionError } from "@tcllib-ts/math-core";
import type { Scalar } from "../../rings/ring.ts";
import { innerProduct } from "../../rings/vectors.ts";
import { toHessenberg } from "../algorithms/hessenberg.ts";
import { leastSquares } from "../algorithms/least-squares.ts";
import { squaredLength } from "../algorithms/norms.ts";
import { inOrthonormalBasis } from "../algorithms/orthogonal.ts";
import {
  copied,
  identityMatrix,
  type Like,
  type Matrix,
  type MatrixOrVector,
  type ReadonlyMatrix,
  transposed,
} from "../shape.ts";
import { DecomposingOperations } from "./decomposing.ts";

/** Projections, least squares and the Hessenberg form, which need a field but no roots. */
export class ProjectionOperations<T, In = Scalar> extends DecomposingOperations<T, In> {
  /**
   * The orthogonal projection of the vector u onto the line of the vector v.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).projection([1, 0], [1, 2])); // => [ 1/5, 2/5 ]
   */
  projection(u: readonly (T | In)[], v: readonly (T | In)[]): T[] {
    const { ring } = this.structure;
    const [x, y] = this.readPair(u, v, "projection");
    const square = squaredLength(this.structure, y);
    if (ring.isZero(square)) throw new DivisionError("cannot project onto a vector of length zero");
    const factor = ring.div(innerProduct(ring, y, x), square);
    return y.map((entry) => ring.mul(entry, factor));
  }

  /**
   * The Moore–Penrose pseudoinverse of a matrix of any shape and rank. Over a finite field there may be none.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).pseudoInverse([[1, 2], [2, 4]])); // => [ [ 1/25, 2/25 ], [ 2/25, 4/25 ] ]
   */
  pseudoInverse(A: ReadonlyMatrix<T | In>): Matrix<T> {
    const a = this.read(A);
    return leastSquares(this.structure, a, identityMatrix<T>(this.ring, a.length));
  }

  /**
   * The least squares solution: the shortest X that brings A·X nearest to B. A vector gives a vector.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).leastSquares([[1, 0], [1, 1], [1, 2]], [1, 2, 2])); // => [ 7/6, 1/2 ]
   */
  leastSquares<Operand>(A: ReadonlyMatrix<T | In>, B: Operand & MatrixOrVector<T | In>): Like<Operand, T> {
    const a = this.read(A);
    return this.onColumns(B, a.length, "leastSquares", (b) => leastSquares(this.structure, a, b)) as Like<Operand, T>;
  }

  /**
   * The Hessenberg form A = Q·H·Q⁻¹, where H is zero below its first subdiagonal.
   * In a ring that has `eigenvalues`, and so all square roots, Q is orthogonal (unitary).
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(matrices(QQ).hessenberg([[1, 2, 3], [1, 0, 1], [2, 1, 0]]).H);
   * // => [ [ 1, 8, 3 ], [ 1, 2, 1 ], [ 0, -3, -2 ] ]
   */
  hessenberg(A: ReadonlyMatrix<T | In>): { Q: Matrix<T>; H: Matrix<T> } {
    const { structure } = this;
    const a = this.readSquare(A, "hessenberg");
    const [H, Q] = [copied(a), identityMatrix<T>(this.ring, a.length)];
    toHessenberg(structure, H, Q);
    if (!("eigenvalues" in structure && structure.ring.sqrt)) return { Q, H };
    const [unitary, similar] = inOrthonormalBasis(structure, a, transposed(Q), 1);
    return { Q: unitary, H: similar };
  }
}
