/** A value cannot be read as an element of the ring. */
export class ConversionError extends TypeError {
  override name = "ConversionError";
}

/** An argument is no matrix or vector, its size does not fit the operation, or an index lies outside it. */
export class ShapeError extends RangeError {
  override name = "ShapeError";
}

/** What was asked for provably does not exist: a solution, a square root, a rational reconstruction. */
export class NoSolutionError extends Error {
  override name = "NoSolutionError";
}

/** The matrix provably has no inverse over its ring. */
export class SingularMatrixError extends NoSolutionError {
  override name = "SingularMatrixError";
}

/** A division by zero, or one whose quotient is not in the ring. */
export class DivisionError extends NoSolutionError {
  override name = "DivisionError";
}

/** The ring lacks the structure that the operation needs, as `Zmod(12)` does for `rank`. */
export class UnsupportedOperationError extends TypeError {
  override name = "UnsupportedOperationError";
}

/** The job is past a stated limit of size. */
export class SizeLimitError extends RangeError {
  override name = "SizeLimitError";
}
