/** Why a call failed. */
export type ErrorCode =
  | "type"
  | "shape"
  | "range"
  | "not-finite"
  | "not-symmetric"
  | "not-positive-definite"
  | "singular"
  | "no-convergence"
  | "too-large";

/** What every function here throws. The message starts with the function's name, and `code` tells the causes apart. */
export class LinearAlgebraError extends Error {
  override name = "LinearAlgebraError";

  constructor(
    /** The function that was called. */
    readonly functionName: string,
    readonly code: ErrorCode,
    cause: string,
  ) {
    super(`${functionName}: ${cause}`);
  }
}

/** The matrix has no inverse, or rounding errors alone could take its inverse away. The code is `"singular"`. */
export class SingularMatrixError extends LinearAlgebraError {
  override name = "SingularMatrixError";

  constructor(
    functionName: string,
    /** An estimate of 1 over the condition number, after scaling. It is 0 if a pivot was zero. */
    readonly rcond: number,
    cause = rcond === 0
      ? "the matrix is singular (reciprocal condition number 0)"
      : `the matrix is singular to working precision (reciprocal condition number about ${rcond.toExponential(1)})`,
  ) {
    super(functionName, "singular", cause);
  }
}
