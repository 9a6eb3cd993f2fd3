import { compute } from "@tcllib-ts/math-linearalgebra/internal";
import { isZero, modulus, ONE, over, toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { readMatrix } from "../operators/operator.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import { type AnySparse, type SparseMatrix, valueAt } from "../storage/matrix.ts";
import { columnLengths } from "../storage/norms.ts";
import type { Kind, Scalar } from "../storage/scalar.ts";
import { Preconditioner, type Role } from "./preconditioner.ts";

function inverseOf(A: AnySparse, role: Role): (r: Float64Array) => Float64Array {
  const n = A.columns;
  const lengths = columnLengths(A);
  const [re, im] = [new Float64Array(n), A.imaginary && new Float64Array(n)];
  for (let j = 0; j < n; j++) {
    const entry = A.rows === n && role !== "normal" ? valueAt(A, j, j) : lengths[j] ** 2;
    const divisor = isZero(entry) ? lengths[j] || 1 : role === "definite" ? modulus(entry) : entry;
    const reciprocal = over(ONE, toComplex(divisor));
    re[j] = reciprocal.re;
    if (im) im[j] = reciprocal.im;
  }
  const z = new Float64Array(im ? 2 * n : n);
  return (r) => {
    for (let j = 0; j < n; j++) z[j] = re[j] * r[j];
    for (let j = 0; im && j < n; j++) {
      z[j] -= im[j] * r[n + j];
      z[n + j] = re[j] * r[n + j] + im[j] * r[j];
    }
    return z;
  };
}

/**
 * The Jacobi preconditioner: the diagonal of A, which evens out the units of the unknowns at almost no cost. Where the
 * diagonal is zero, the length of the column stands in. It suits every solver: `minres` takes the magnitudes, and `lsqr`
 * the diagonal of Aᴴ·A.
 * @example
 * import { fromDense, jacobi } from "tcllib-ts/math-sparse";
 * console.log(jacobi(fromDense([[2, 1], [1, 4]])).solve([1, 1])); // => [ 0.5, 0.25 ]
 */
export function jacobi<T extends Scalar>(matrix: SparseMatrix<T> | DenseMatrix<T>): Preconditioner<Kind<T>> {
  return compute("jacobi", () => {
    const A = readMatrix(matrix);
    const plain = inverseOf(A, "plain");
    return new Preconditioner(A.columns, A.columns, Boolean(A.imaginary), plain, (role) =>
      role === "plain" ? plain : inverseOf(A, role),
    );
  });
}
