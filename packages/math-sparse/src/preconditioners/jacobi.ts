import { compute } from "@tcllib-ts/math-linearalgebra/internal";
import { isZero, ONE, over, toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { readMatrix } from "../operators/operator.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import { type SparseMatrix, valueAt } from "../storage/matrix.ts";
import { columnLengths } from "../storage/norms.ts";
import type { Kind, Scalar } from "../storage/scalar.ts";
import { Preconditioner } from "./preconditioner.ts";

/**
 * The Jacobi preconditioner: the diagonal of A, which evens out the units of the unknowns at almost no cost. Where the
 * diagonal is zero, the length of the column stands in. For a matrix that is not square it is the diagonal of Aᴴ·A, as
 * `lsqr` needs.
 * @example
 * import { fromDense, jacobi } from "tcllib-ts/math-sparse";
 * console.log(jacobi(fromDense([[2, 1], [1, 4]])).solve([1, 1])); // => [ 0.5, 0.25 ]
 */
export function jacobi<T extends Scalar>(matrix: SparseMatrix<T> | DenseMatrix<T>): Preconditioner<Kind<T>> {
  return compute("jacobi", () => {
    const A = readMatrix(matrix);
    const n = A.columns;
    const lengths = columnLengths(A);
    const [re, im] = [new Float64Array(n), A.imaginary && new Float64Array(n)];
    for (let j = 0; j < n; j++) {
      const entry = A.rows === n ? valueAt(A, j, j) : lengths[j] ** 2;
      const reciprocal = over(ONE, toComplex(isZero(entry) ? lengths[j] || 1 : entry));
      re[j] = reciprocal.re;
      if (im) im[j] = reciprocal.im;
    }
    const z = new Float64Array(im ? 2 * n : n);
    return new Preconditioner(n, n, Boolean(im), (r) => {
      for (let j = 0; j < n; j++) z[j] = re[j] * r[j];
      for (let j = 0; im && j < n; j++) {
        z[j] -= im[j] * r[n + j];
        z[n + j] = re[j] * r[n + j] + im[j] * r[j];
      }
      return z;
    });
  });
}
