// One family of errors for all the math packages. Some of its classes extend TypeError or RangeError, so no one class
// can be the parent of all. Instead each error has a `code`, and `instanceof` goes by the code.
// biome-ignore-all lint/complexity/noThisInStatic: `this` is the class being tested, which may be a subclass.

/** Why a call failed. Every error of the math packages has one of these as its `code`. */
export type ErrorCode =
  | "type"
  | "shape"
  | "range"
  | "syntax"
  | "not-finite"
  | "not-symmetric"
  | "not-positive-definite"
  | "not-diagonalizable"
  | "singular"
  | "division"
  | "no-solution"
  | "no-convergence"
  | "undecided"
  | "unsupported"
  | "too-large";

const descendsFrom = (Kind: { prototype: object }, value: unknown): boolean =>
  Object.prototype.isPrototypeOf.call(Kind.prototype, value as object);

/** `instanceof` for a class that stands for the codes given, or for all. A subclass is tested as usual. */
function isInstance(value: unknown, Tested: { prototype: object }, ...codes: ErrorCode[]): boolean {
  if (descendsFrom(Tested, value)) return true;
  if (!Object.hasOwn(Tested, Symbol.hasInstance)) return false;
  const roots = [LinearAlgebraError, ConversionError, ShapeError, NoSolutionError, UndecidedError, SizeLimitError];
  if (![...roots, UnsupportedOperationError].some((Root) => descendsFrom(Root, value))) return false;
  return codes.length === 0 || codes.includes((value as LinearAlgebraError).code);
}

/**
 * Any error of the math packages: `instanceof LinearAlgebraError` holds for them all, and `code` tells the causes apart.
 * With doubles, the message starts with the name of the function that was called.
 */
export class LinearAlgebraError extends Error {
  override name = "LinearAlgebraError";

  constructor(
    /** The function that was called. The exact, certified and symbolic packages leave it unset or empty. */
    readonly functionName: string,
    /** Why the call failed. */
    readonly code: ErrorCode,
    cause: string,
  ) {
    super(`${functionName}: ${cause}`);
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }
}

/** A value cannot be read as a number, or as an element of the ring. The code is `"type"`. */
export class ConversionError extends TypeError {
  override name = "ConversionError";
  /** Why the call failed. */
  readonly code: ErrorCode = "type";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "type");
  }
}

/** An argument is no matrix or vector, or its size does not fit the operation. The code is `"shape"`. */
export class ShapeError extends RangeError {
  override name = "ShapeError";
  /** Why the call failed. */
  readonly code: ErrorCode = "shape";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "shape");
  }
}

/** The ring lacks the structure that the operation needs, as `Zmod(12)` does for `rank`. The code is `"unsupported"`. */
export class UnsupportedOperationError extends TypeError {
  override name = "UnsupportedOperationError";
  /** Why the call failed. */
  readonly code: ErrorCode = "unsupported";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "unsupported");
  }
}

/** The job is past a stated limit of size. The code is `"too-large"`. */
export class SizeLimitError extends RangeError {
  override name = "SizeLimitError";
  /** Why the call failed. */
  readonly code: ErrorCode = "too-large";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "too-large");
  }
}

/**
 * We could not decide the question, as when balls are too wide. An answer may well exist: try more bits, or tighter
 * input. A proof that there is none is a `NoSolutionError` instead. The code is `"undecided"`.
 */
export class UndecidedError extends Error {
  override name = "UndecidedError";
  /** Why the call failed. */
  readonly code: ErrorCode = "undecided";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "undecided");
  }
}

/**
 * What was asked for does not exist: a solution, an inverse, a square root, a rational reconstruction. The exact,
 * certified and symbolic packages throw it only with a proof; with doubles it holds to working precision.
 */
export class NoSolutionError extends Error {
  override name = "NoSolutionError";
  /** Why the call failed. */
  readonly code: ErrorCode = "no-solution";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const narrower: ErrorCode[] = ["singular", "division", "not-positive-definite", "not-diagonalizable"];
    return isInstance(value, this, "no-solution", ...narrower);
  }
}

/**
 * The matrix has no inverse over its ring or, with doubles, rounding errors alone could take its inverse away.
 * The code is `"singular"`.
 */
export class SingularMatrixError extends NoSolutionError {
  override name = "SingularMatrixError";
  override readonly code: ErrorCode = "singular";
  /** The function of doubles that was called; empty if the matrix is proven singular. */
  readonly functionName: string;
  /** An estimate of 1 over the condition number, after scaling. It is 0 if a pivot was zero. */
  readonly rcond: number;

  /** For a matrix that is proven singular. */
  constructor(message?: string, options?: ErrorOptions);
  /** For a matrix of doubles. */
  constructor(functionName: string, rcond: number, cause?: string);
  constructor(text = "", detail?: ErrorOptions | number, cause?: string) {
    const isEstimate = typeof detail === "number";
    super(isEstimate ? `${text}: ${cause ?? describeCondition(detail)}` : text, isEstimate ? undefined : detail);
    this.functionName = isEstimate ? text : "";
    this.rcond = isEstimate ? detail : 0;
  }
}

function describeCondition(rcond: number): string {
  return rcond === 0
    ? "the matrix is singular (reciprocal condition number 0)"
    : `the matrix is singular to working precision (reciprocal condition number about ${rcond.toExponential(1)})`;
}

/** A division by zero, or one whose quotient is not in the ring. The code is `"division"`. */
export class DivisionError extends NoSolutionError {
  override name = "DivisionError";
  override readonly code: ErrorCode = "division";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "division");
  }
}

/** The matrix is not positive definite. The code is `"not-positive-definite"`. */
export class NotPositiveDefiniteError extends NoSolutionError {
  override name = "NotPositiveDefiniteError";
  override readonly code: ErrorCode = "not-positive-definite";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "not-positive-definite");
  }
}

/**
 * The matrix has too few eigenvectors to be diagonalized. It still has a Jordan form.
 * The code is `"not-diagonalizable"`.
 */
export class NotDiagonalizableError extends NoSolutionError {
  override name = "NotDiagonalizableError";
  override readonly code: ErrorCode = "not-diagonalizable";

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "not-diagonalizable");
  }
}
