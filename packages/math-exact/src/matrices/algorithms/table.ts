import type { Ring } from "../../rings/ring.ts";
import type { Matrix } from "../shape.ts";
import type { Elimination, Reduction } from "./elimination.ts";
import type { Eigenspace, EigenvalueOf, Magnitudes, Structure } from "./structure.ts";

/** A matrix or vector of fractions, as numerators over one denominator. */
export interface OverDenominator<Numerators, T> {
  readonly numerators: Numerators;
  readonly denominator: T;
}

/**
 * The algorithms behind `matrices(ring)`. They get checked matrices of elements, which all but `product` may overwrite.
 * Each has a default for the ring's structure, so a ring brings only those that it does faster.
 */
export interface Algorithms<T> extends Structure<T> {
  /** The ring of the entries. */
  readonly ring: Ring<T> & Magnitudes<T>;
  /** The greatest order that `permanent` is asked for. */
  readonly permanentLimit: number;
  /** A power of a square matrix, for an exponent of 0 or more. */
  power(A: Matrix<T>, exponent: bigint): Matrix<T>;
  /** The determinant without its signs. */
  permanent(A: Matrix<T>): T;
  /** The coefficients of det(x·I − A), the constant first. */
  charpoly(A: Matrix<T>): readonly T[];
  /** The transpose of the matrix of cofactors. */
  adjugate(A: Matrix<T>): Matrix<T>;
  /** The inverse, if the ring holds one. */
  inverse(A: Matrix<T>): Matrix<T> | undefined;

  /** The reduced row echelon form. Solving, inverting and the null space come from it. From here on, a domain is needed. */
  reduce(A: Matrix<T>): Reduction<T>;
  /** The number of independent rows. */
  rank(A: Matrix<T>): number;
  /** A list of vectors that generate the solutions of A·x = 0. */
  nullVectors(A: Matrix<T>, unknowns: number): T[][];
  /** The coefficients of the minimal polynomial, the constant first. */
  minpoly(A: Matrix<T>): readonly T[];
  /** The inverse over the fractions of the ring, if there is one. */
  scaledInverse(A: Matrix<T>): OverDenominator<Matrix<T>, T> | undefined;
  /** Looks for a solution in the ring among the many that there are in fractions. */
  searchSolutions(A: Matrix<T>, B: Matrix<T>): Matrix<T> | undefined;

  /** Gaussian elimination. From here on, a field is needed. */
  eliminate(A: Matrix<T>): Elimination<T>;
  /** Solves A·X = B, given the elimination of A. */
  solveEliminated(A: Matrix<T>, elimination: Elimination<T>, B: Matrix<T>): Matrix<T>;

  /** The Jordan chains of each eigenvalue, in a field that brings `eigenvalues`. They are passed if already known. */
  eigenspaces(A: Matrix<T>, eigenvalues?: readonly EigenvalueOf<T>[]): Eigenspace<T>[];
}

/** A ring that has faster algorithms than the defaults for its structure. */
export interface BringsAlgorithms<T> {
  /** The algorithms to use instead. They may fall back on `defaults`. */
  matrixAlgorithms(defaults: Algorithms<T>): Partial<Algorithms<T>>;
}
