import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { modulus, toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { gather, groupBy, lookUp, ownersOf } from "./arrays.ts";
import { type AnySparse, checkSparse, type Pattern, placeOf, SparseMatrix, valueAt, withValues } from "./matrix.ts";
import { formatScalar, type Scalar } from "./scalar.ts";

/** Mirrored entries that differ by less than this, beside their own size or their diagonal's, differ by rounding. */
const ASYMMETRY = 1e-10;

/** The pattern by rows, and where each of its entries is stored in the original. */
export function transposedPattern(A: Pattern, rows: number): Pattern & { places: Int32Array } {
  const { starts, indices: places } = groupBy(A.indices, rows);
  return { starts, indices: lookUp(ownersOf(A.starts), places), places };
}

export function transposed<T extends Scalar>(A: SparseMatrix<T>): SparseMatrix<T> {
  const pattern = transposedPattern(A, A.rows);
  const imaginary = A.imaginary && gather(A.imaginary, pattern.places);
  return new SparseMatrix(A.columns, A.rows, pattern, gather(A.values, pattern.places), imaginary);
}

/** The conjugate transpose. */
export function adjointOf(A: AnySparse): AnySparse {
  const T = transposed(A);
  return withValues(
    T,
    T.values,
    T.imaginary?.map((im) => 0 - im),
  );
}

/**
 * The transpose of a sparse matrix: its rows become columns.
 * @example
 * import { fromDense, toDense, transpose } from "tcllib-ts/math-sparse";
 * console.log(toDense(transpose(fromDense([[1, 2]])))); // => [ [ 1 ], [ 2 ] ]
 */
export function transpose<T extends Scalar>(A: SparseMatrix<T>): SparseMatrix<T> {
  checkSparse("transpose", A);
  return transposed(A);
}

/**
 * The conjugate transpose (Hermitian adjoint) of a sparse matrix. For a real matrix it is the transpose.
 * @example
 * import { conjugateTranspose, fromDense, getelem } from "tcllib-ts/math-sparse";
 * console.log(getelem(conjugateTranspose(fromDense([[0, { re: 1, im: 2 }]])), 1, 0)); // => { re: 1, im: -2 }
 */
export function conjugateTranspose<T extends Scalar>(A: SparseMatrix<T>): SparseMatrix<T> {
  checkSparse("conjugateTranspose", A);
  return adjointOf(A) as SparseMatrix<T>;
}

/**
 * A place where a square A is not Hermitian, if there is one. With a `mirror` of 1, where it is not symmetric.
 * Differences are judged beside the entries and their diagonal, so that the units of the unknowns do not matter.
 */
export function findAsymmetry(A: AnySparse, tolerance = ASYMMETRY, mirror = -1): [i: number, j: number] | undefined {
  const { starts, indices, values, imaginary } = A;
  // Going through the columns in order meets the mirror images within each column in order too.
  const next = starts.slice(0, A.columns);
  for (let j = 0; j < A.columns; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const i = indices[p];
      let q = next[i];
      while (q < starts[i + 1] && indices[q] < j) q++;
      next[i] = q;
      const isStored = q < starts[i + 1] && indices[q] === j;
      let difference = Math.abs(values[p] - (isStored ? values[q] : 0));
      if (imaginary) difference += Math.abs(imaginary[p] - (isStored ? mirror * imaginary[q] : 0));
      if (difference === 0) continue;
      const size = (row: number, column: number) => modulus(toComplex(valueAt(A, row, column)));
      const scale = Math.max(size(i, j), Math.sqrt(size(i, i)) * Math.sqrt(size(j, j)));
      if (!(difference <= tolerance * scale)) return [i, j];
    }
  }
  return undefined;
}

export function checkHermitian(caller: string, A: AnySparse, name = "the matrix", advice = ""): void {
  const place = findAsymmetry(A);
  if (!place) return;
  const [i, j] = place;
  const holds = (row: number, column: number) =>
    `row ${row}, column ${column} holds ${formatScalar(valueAt(A, row, column))}`;
  const entries = i === j ? `${holds(i, i)}, which is not real` : `${holds(i, j)}, but ${holds(j, i)}`;
  const cause = `${name} is not ${A.imaginary ? "Hermitian" : "symmetric"}: ${entries}${advice}`;
  throw new LinearAlgebraError(caller, "not-symmetric", cause);
}

/** The real parts of the main diagonal. */
export function realDiagonal(A: AnySparse): Float64Array {
  const diagonal = new Float64Array(Math.min(A.rows, A.columns));
  for (let j = 0; j < diagonal.length; j++) {
    const p = placeOf(A, j, j);
    if (p >= 0) diagonal[j] = A.values[p];
  }
  return diagonal;
}
