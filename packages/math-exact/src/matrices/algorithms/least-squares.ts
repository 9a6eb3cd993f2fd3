import { NoSolutionError, SingularMatrixError } from "@tcllib-ts/math-core";
import { columnCount, copied, identityMatrix, type Matrix, transposed, zeroMatrix } from "../shape.ts";
import { adjoint } from "./multiply.ts";
import type { Structure } from "./structure.ts";

/** A⁺·B: the shortest of the vectors that bring A·X nearest to B. */
export function leastSquares<T>(structure: Structure<T>, A: Matrix<T>, B: Matrix<T>): Matrix<T> {
  const { ring, product, pivots } = structure;
  const [rows, columns] = [A.length, columnCount(A)];
  const H = adjoint(ring, A);
  if (columns === 0) return [];
  if (rows < columns && pivots(copied(H)).length === rows) return product(H, solveGram(structure, product(A, H), B));
  const independent = pivots(copied(A));
  if (independent.length === 0) return zeroMatrix(ring, columns, columnCount(B));
  if (independent.length === columns) {
    return rows === columns ? structure.solve(copied(A), B) : solveGram(structure, product(H, A), product(H, B));
  }
  // With C the independent columns and G = Cᴴ·A, whose rows span those of A: A⁺ = Gᴴ·(G·Gᴴ)⁻¹·Cᴴ.
  const basis = independent.map((j) => H[j]);
  const G = product(basis, A);
  const spanning = adjoint(ring, G);
  return product(spanning, solveGram(structure, product(G, spanning), product(basis, B)));
}

/** In a finite field, independent vectors can have a singular matrix of inner products. */
function solveGram<T>({ ring, pivots, solve }: Structure<T>, gram: Matrix<T>, B: Matrix<T>): Matrix<T> {
  if (pivots(copied(gram)).length === gram.length) return solve(gram, B);
  throw new NoSolutionError(
    `the matrix has no pseudoinverse over ${ring.name}, where a vector can be orthogonal to itself`,
  );
}

export function inverseBySolving<T>({ ring, pivots, solve }: Structure<T>, A: Matrix<T>): Matrix<T> {
  if (pivots(copied(A)).length === A.length) return solve(copied(A), identityMatrix(ring, A.length));
  throw new SingularMatrixError(`the matrix is singular over ${ring.name}`);
}

export function rankByPivots<T>({ pivots }: Structure<T>, A: Matrix<T>): number {
  return pivots(A.length < columnCount(A) ? transposed(A) : copied(A)).length;
}
