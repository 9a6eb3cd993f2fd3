import type { Arithmetic } from "../../rings/ring.ts";
import type { Matrix } from "../shape.ts";

/** What a ring may have besides arithmetic. Which decompositions its matrices get follows from these. */
export interface Magnitudes<T> {
  /** A square root; of a positive number, the positive one. */
  sqrt?(a: T): T;
  /** Whether `sqrt` would succeed. Without this method it always does. */
  isSquare?(a: T): boolean;
  /** The absolute value. Without this method it is √(a·conj a). */
  abs?(a: T): T;
  /** −1, 0 or 1, for two real elements. It may throw an `UndecidedError`. */
  compare?(a: T, b: T): number;
}

/** A root of a polynomial, such as the characteristic one, and how many times it is one. */
export interface EigenvalueOf<T> {
  readonly value: T;
  readonly multiplicity: number;
}

/** An eigenvalue, with a basis of its eigenvectors. There are fewer than `multiplicity` if the matrix is defective. */
export interface EigenvectorsOf<T> extends EigenvalueOf<T> {
  /** A list of vectors. */
  readonly vectors: T[][];
}

/** An eigenvalue λ with its Jordan chains, longest first. In a chain, A − λI sends each vector to the one before. */
export interface Eigenspace<T> extends EigenvalueOf<T> {
  readonly chains: T[][][];
}

/**
 * What the decompositions are written for. Exact fields and balls both have it: where an exact field tests for zero,
 * balls prove what they can and otherwise throw an `UndecidedError`. All but `product` may overwrite their matrices.
 */
export interface Structure<T> {
  /** The ring of the entries. */
  readonly ring: Arithmetic<T, never> & Magnitudes<T>;
  /** The product A·B. */
  product(A: Matrix<T>, B: Matrix<T>): Matrix<T>;
  /** The determinant. */
  det(A: Matrix<T>): T;
  /** A solution of A·X = B in the ring, or a `NoSolutionError`. */
  solve(A: Matrix<T>, B: Matrix<T>): Matrix<T>;
  /** The indices of the columns that do not depend on those before them. */
  pivots(A: Matrix<T>): number[];
  /** The index of a value to divide by, or −1 if all are zero. */
  choosePivot(values: readonly T[]): number;
  /** Independent vectors made orthogonal in order, given the matrix of their inner products. */
  orthogonalize(vectors: T[][], gram: Matrix<T>): T[][];
  /** The matrix, or a `ShapeError` unless it equals its conjugate transpose. */
  hermitian(A: Matrix<T>): Matrix<T>;
  /** A value that is known to be real, without any doubt about its imaginary part. */
  asReal(a: T): T;
  /** The greater of two real values. */
  max(a: T, b: T): T;
  /** The sum of the absolute values. */
  absoluteSum(values: readonly T[]): T;
  /** The values over the `root` of a `square`, for a ring that has a better way than to divide. */
  divideByRoot?(values: readonly T[], root: T, square: T): T[];

  /** The distinct eigenvalues. It has no default; a field that brings it gets defaults for the three below. */
  eigenvalues(A: Matrix<T>): EigenvalueOf<T>[];
  /** The `eigenvalues`, each with a basis of its eigenvectors. */
  eigenvectors(A: Matrix<T>): EigenvectorsOf<T>[];
  /** A basis in which A is upper triangular, each vector with its entry of the diagonal. */
  triangularBasis(A: Matrix<T>): { value: T; vector: T[] }[];
  /** The eigenvalues of a Hermitian matrix, descending, each as often as it occurs. */
  hermitianEigenvalues(A: Matrix<T>): T[];
}
