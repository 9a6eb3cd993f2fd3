import { caller, compute, EPSILON, failure, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import { modulus } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { checkDenseSize } from "../storage/convert.ts";
import {
  type Answer,
  type Columns,
  type DenseMatrix,
  type DenseVector,
  mapColumns,
  readRightSide,
  writeColumns,
} from "../storage/lists.ts";
import {
  type AnySparse,
  checkFinite,
  checkSparse,
  isZeroAt,
  placeOf,
  shapeMismatch,
  withValues,
} from "../storage/matrix.ts";
import { oneNorm } from "../storage/norms.ts";
import type { Scalar } from "../storage/scalar.ts";
import { inverseNorm } from "./condition.ts";
import type { Determinant } from "./determinant.ts";
import { type RankOptions, rankOf, toleranceOption } from "./least-squares.ts";
import { once, regular, type Singular, type System, solveOnce, solveRefined } from "./system.ts";

/** Options of the functions that refuse a singular matrix. */
export interface SolveOptions {
  /**
   * Refuse a matrix whose reciprocal condition number, after scaling, is below this; `Number.EPSILON` by default.
   * With 0, only a pivot of exactly zero is refused.
   */
  minRcond?: number;
}

/** What a factorization of a sparse matrix A can do without starting over. */
export interface Decomposition<T extends Scalar = number> {
  /**
   * Solves A·x = b for a vector, or for each column of a matrix, and refines the result as `solve` does.
   * @throws {SingularMatrixError} if A is singular to working precision.
   */
  solve<B extends DenseVector | DenseMatrix>(b: B, options?: SolveOptions): Answer<T, B>;
  /** The inverse, which is dense: a list of rows, within the limit of `toDense`. */
  inverse(options?: SolveOptions): T[][];
  /** The determinant. That of a large matrix is seldom within the range of doubles: see `logDet`. */
  det(): T;
  /** The determinant as `sign` times `Math.exp(log)`. */
  logDet(): { sign: T; log: number };
  /** The number of independent columns. For a matrix that is nearly singular, it takes a QR factorization. */
  rank(options?: RankOptions): number;
  /** An estimate of 1 over the condition number in the 1-norm: 1 at best, and 0 for a singular matrix. */
  rcond(): number;
}

export function solveColumns<Result>(system: System, B: Columns): Result {
  const X = mapColumns(B, B.rows, Boolean(system.matrix.imaginary), (b) => solveRefined(system, b));
  return writeColumns(X);
}

/** B, stored in the pattern of A. */
function inPatternOf(A: AnySparse, B: AnySparse): AnySparse {
  checkSparse(caller, B);
  if (B.rows !== A.rows || B.columns !== A.columns) throw shapeMismatch(caller, A, B, "the shapes must be equal");
  checkFinite(caller, B);
  if (B.imaginary && !A.imaginary)
    throw failure("type", "the matrix is complex, but the one that was factored is real");
  const values = new Float64Array(A.values.length);
  const imaginary = A.imaginary && new Float64Array(A.values.length);
  for (let j = 0; j < B.columns; j++) {
    for (let p = B.starts[j]; p < B.starts[j + 1]; p++) {
      if (isZeroAt(B, p)) continue;
      const place = placeOf(A, B.indices[p], j);
      if (place < 0) {
        const advice = "store a zero there in the first matrix, or factor this one afresh";
        throw failure(
          "shape",
          `the entry at row ${B.indices[p]}, column ${j} is outside the pattern that was factored: ${advice}`,
        );
      }
      values[place] = B.values[p];
      if (imaginary && B.imaginary) imaginary[place] = B.imaginary[p];
    }
  }
  return withValues(A, values, imaginary);
}

function conditionOf(A: AnySparse, system: System): number {
  if (A.rows === 0) return 1;
  const solve = (x: Float64Array, adjoint: boolean) => x.set(solveOnce(system, x, !adjoint));
  return Math.min(1, 1 / oneNorm(A) / inverseNorm(A.rows, Boolean(A.imaginary), solve)) || 0;
}

function determinantValue(A: AnySparse, { mantissa, exponent }: Determinant, rcond: number): Scalar {
  const [re, im] = [mantissa.re, mantissa.im].map((part) => timesPowerOfTwo(part, exponent) + 0);
  // A matrix of integers has a whole determinant, which is known if the error is well below 1.
  const isWhole =
    A.rows * EPSILON * modulus({ re, im }) < 0.01 * rcond &&
    A.values.every(Number.isInteger) &&
    (A.imaginary?.every(Number.isInteger) ?? true);
  const tidy = (part: number) => (isWhole ? Math.round(part) + 0 : part);
  return A.imaginary ? { re: tidy(re), im: tidy(im) } : tidy(re);
}

/** Adds the verbs as hidden properties, and the factors as properties that are worked out when first read. */
export function decompositionOf<Factors, Result>(
  name: string,
  A: AnySparse,
  system: System<Factors> | Singular,
  determinantOf: (system: System<Factors>) => Determinant,
  refactor: (B: AnySparse) => Result,
  parts: Record<string, (system: System<Factors>) => unknown>,
): Result {
  const n = A.rows;
  const determinant = once(() =>
    "cause" in system ? { mantissa: { re: 0, im: 0 }, exponent: 0 } : determinantOf(system),
  );
  const scaledRcond = () => ("cause" in system ? 0 : system.rcond());
  const verbs = {
    solve(b: DenseVector | DenseMatrix, options?: SolveOptions) {
      const B = readRightSide(caller, A, b);
      return solveColumns(regular(system, toleranceOption("minRcond", options)), B);
    },
    inverse(options?: SolveOptions) {
      checkDenseSize(caller, n, n, Boolean(A.imaginary));
      const checked = regular(system, toleranceOption("minRcond", options));
      const vectors = Array.from({ length: n }, (_, j) => new Float64Array(n).fill(1, j, j + 1));
      return solveColumns(checked, { rows: n, vectors, isComplex: false, isVector: false });
    },
    det: () => determinantValue(A, determinant(), scaledRcond()),
    logDet() {
      const { mantissa, exponent } = determinant();
      const size = modulus(mantissa);
      const sign = { re: mantissa.re / (size || 1) + 0, im: mantissa.im / (size || 1) + 0 };
      return { sign: A.imaginary ? sign : sign.re, log: Math.log(size) + exponent * Math.LN2 };
    },
    rank(options?: RankOptions) {
      const tolerance = toleranceOption("tolerance", options);
      return tolerance === undefined && scaledRcond() > 16 * EPSILON ? n : rankOf(A, tolerance);
    },
    rcond: once(() => ("cause" in system ? 0 : conditionOf(A, system))),
    refactor: (B: AnySparse) => refactor(inPatternOf(A, B)),
  };
  const decomposition = {};
  for (const [key, verb] of Object.entries(verbs) as [string, (...rest: unknown[]) => unknown][]) {
    Object.defineProperty(decomposition, key, {
      value: (...rest: unknown[]) => compute(`${name}.${key}`, () => verb(...rest)),
    });
  }
  for (const [key, part] of Object.entries(parts)) {
    const get = once(() =>
      compute(`${name}.${key}`, () => part("cause" in system ? regular<Factors>(system) : system)),
    );
    Object.defineProperty(decomposition, key, { get, enumerable: true });
  }
  return decomposition as Result;
}
