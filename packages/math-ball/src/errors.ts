import { NoSolutionError } from "@tcllib-ts/math-exact";

/**
 * The balls are too wide to decide the question. An answer may well exist: try more bits, or tighter input.
 * A proof that there is none is a `NoSolutionError` instead.
 */
export class UndecidedError extends Error {
  override name = "UndecidedError";
}

/** The matrix is proven not to be positive definite. */
export class NotPositiveDefiniteError extends NoSolutionError {
  override name = "NotPositiveDefiniteError";
}

/** The matrix has too few eigenvectors to be diagonalized. It still has a Jordan form. */
export class NotDiagonalizableError extends NoSolutionError {
  override name = "NotDiagonalizableError";
}
