import { SingularMatrixError } from "@tcllib-ts/math-core";
import {
  caller,
  checkOptions,
  checkTolerance,
  compute,
  failure,
  largestOf,
  timesPowerOfTwo,
} from "@tcllib-ts/math-linearalgebra/internal";
import { ONE, over } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { applyScaling, diagonalScaling, matchAndScale, type Scaling, unmatchedCause } from "../direct/scaling.ts";
import { readMatrix } from "../operators/operator.ts";
import { chooseElimination } from "../orderings/choose.ts";
import { graphOf } from "../orderings/graph.ts";
import { lookUp, positionsIn, randomVector } from "../storage/arrays.ts";
import { withoutZeros } from "../storage/convert.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import { type AnySparse, checkSquare, type SparseMatrix } from "../storage/matrix.ts";
import { infinityNorm } from "../storage/norms.ts";
import { select } from "../storage/parts.ts";
import { image } from "../storage/products.ts";
import type { Kind, Scalar } from "../storage/scalar.ts";
import { checkHermitian, realDiagonal, transposed } from "../storage/transpose.ts";
import { solveBackward, solveForward } from "../storage/triangles.ts";
import { Accumulator, GrowingTriangle } from "./crout.ts";
import { Preconditioner } from "./preconditioner.ts";

/** Options of the incomplete factorizations. Keeping more entries costs time and memory, and saves iterations. */
export interface IncompleteOptions {
  /** Entries below this size, in a matrix scaled to a diagonal near 1, are dropped; 1e-4 by default. */
  dropTolerance?: number;
  /** The factors hold at most about this many times the entries of A; 10 by default. */
  fill?: number;
}

/** A pivot of LU that is smaller than this, in the scaled matrix, is raised to it. */
const LEAST_PIVOT = 1e-8;
/** The first addition to the diagonal of a matrix whose factorization failed. */
const FIRST_SHIFT = 1e-4;
/** Triangles with huge inverses make a vector grow more than this in M⁻¹·A·x, which should be near x. */
const MOST_GROWTH = 1e4;

function readArguments(matrix: AnySparse | DenseMatrix, options: IncompleteOptions): AnySparse {
  const A = readMatrix(matrix);
  checkSquare(caller, A);
  checkOptions(caller, options, ["dropTolerance", "fill"]);
  for (const [name, value] of Object.entries(options))
    if (value !== undefined && value !== Infinity) checkTolerance(caller, value, name);
  return withoutZeros(A);
}

/** Drops from each column in turn. Room that one column leaves unused passes to the later ones. */
function dropper(
  A: AnySparse,
  { dropTolerance = 1e-4, fill = 10 }: IncompleteOptions,
): (column: Accumulator, k: number) => void {
  const share = (fill * A.values.length) / (2 * A.columns) - 1;
  let room = 0;
  return (column, k) => {
    room += share;
    // Late columns are the longest, so no column may take all that was saved.
    column.drop(dropTolerance, Math.max(0, Math.floor(Math.min(room, share + (8 * room) / (A.columns - k)))));
    room -= column.count - 1;
  };
}

/** The factor of A + shift·I, if every pivot is safely positive. */
function choleskyFactor(A: AnySparse, shift: number, options: IncompleteOptions): AnySparse | undefined {
  const [L, column, drop] = [new GrowingTriangle(A), new Accumulator(A.rows), dropper(A, options)];
  for (let k = 0; k < A.columns; k++) {
    column.open(A, k);
    L.subtractFrom(column, L, k, -1);
    column.re[k] += shift;
    column.im[k] = 0;
    if (!(column.re[k] > 1e-14)) return undefined;
    drop(column, k);
    L.append(k, column, 1 / Math.sqrt(column.re[k]), 0);
  }
  return L.finish();
}

/** L and the transpose of U, for A with its diagonal made heavier by the share `shift`. */
function luFactors(A: AnySparse, shift: number, options: IncompleteOptions): AnySparse[] {
  const byRows = transposed(A);
  const [L, column, dropInColumn] = [new GrowingTriangle(A), new Accumulator(A.rows), dropper(A, options)];
  const [U, row, dropInRow] = [new GrowingTriangle(A), new Accumulator(A.rows), dropper(A, options)];
  for (let k = 0; k < A.columns; k++) {
    column.open(A, k);
    row.open(byRows, k);
    column.re[k] *= 1 + shift;
    column.im[k] *= 1 + shift;
    L.subtractFrom(column, U, k, 1);
    U.subtractFrom(row, L, k, 1);
    if (column.sizeAt(k) < LEAST_PIVOT) column.re[k] = column.re[k] < 0 ? -LEAST_PIVOT : LEAST_PIVOT;
    row.re[k] = column.re[k];
    row.im[k] = column.im[k];
    dropInColumn(column, k);
    dropInRow(row, k);
    const { re, im } = over(ONE, { re: column.re[k], im: column.im[k] });
    L.append(k, column, re, im);
    U.append(k, row, 1, 0);
  }
  return [L.finish(), U.finish()];
}

/** `substitute` solves in place with the scaled matrix, whose rows and columns are in the given orders. */
function inUserUnits<T extends Scalar>(
  A: AnySparse,
  scaling: Scaling,
  orders: Int32Array[],
  nonzeros: number,
  substitute: (y: Float64Array) => void,
): Preconditioner<T> {
  const n = A.rows;
  const [rows, columns] = orders;
  const unitsOf = (exponents: Int32Array) => Float64Array.from(exponents, (exponent) => timesPowerOfTwo(1, exponent));
  const [before, after] = [unitsOf(lookUp(scaling.rows, rows)), unitsOf(lookUp(scaling.columns, columns))];
  const y = new Float64Array(A.imaginary ? 2 * n : n);
  const z = y.slice();
  return new Preconditioner(n, nonzeros, Boolean(A.imaginary), (r) => {
    for (let at = 0; at < y.length; at += n) for (let k = 0; k < n; k++) y[at + k] = before[k] * r[at + rows[k]];
    substitute(y);
    for (let at = 0; at < y.length; at += n) for (let k = 0; k < n; k++) z[at + columns[k]] = after[k] * y[at + k];
    return z;
  });
}

/**
 * An incomplete Cholesky factorization, the usual preconditioner for `cg`. It drops small entries of the factor, and
 * raises the diagonal as far as it must to stay positive definite. A must be symmetric or Hermitian, with a positive
 * diagonal.
 * @example
 * import { cg, diagonals, incompleteCholesky } from "tcllib-ts/math-sparse";
 * const A = diagonals(900, 900, { [-30]: -1, [-1]: -1, 0: 4, 1: -1, 30: -1 });
 * const b = new Array(900).fill(1);
 * console.log(cg(A, b, { preconditioner: incompleteCholesky(A) }).iterations < cg(A, b).iterations / 5); // => true
 */
export function incompleteCholesky<T extends Scalar>(
  matrix: SparseMatrix<T> | DenseMatrix<T>,
  options: IncompleteOptions = {},
): Preconditioner<Kind<T>> {
  return compute("incompleteCholesky", () => {
    const A = readArguments(matrix, options);
    checkHermitian(caller, A, "the matrix", "; incompleteLU takes any");
    const row = realDiagonal(A).findIndex((value) => !(value > 0));
    if (row >= 0)
      throw failure(
        "not-positive-definite",
        `the matrix is not positive definite: its diagonal is not positive at row ${row}`,
      );
    const scaling = diagonalScaling(A);
    const { order } = chooseElimination(graphOf(A), 0);
    const B = select(caller, applyScaling(A, scaling), order, order);
    // A shift of the norm makes the diagonal dominant, and then the factorization cannot fail.
    for (
      let shift = 0, enough = 4 * infinityNorm(B);
      shift <= enough && shift < Infinity;
      shift = 4 * shift || FIRST_SHIFT
    ) {
      const L = choleskyFactor(B, shift, options);
      if (L)
        return inUserUnits(A, scaling, [order, order], L.values.length, (y) => solveBackward(L, solveForward(L, y)));
    }
    throw failure("not-positive-definite", "the matrix is not positive definite: its diagonal is too small");
  });
}

/**
 * An incomplete LU factorization, the usual preconditioner for `gmres` and `bicgstab`. It first moves large entries to
 * the diagonal, so zeros there do no harm, and then drops small entries of the factors.
 * @throws {SingularMatrixError} if the pattern alone makes A singular.
 * @example
 * import { fromDense, gmres, incompleteLU } from "tcllib-ts/math-sparse";
 * const A = fromDense([[0, 2], [1, 1]]);
 * console.log(gmres(A, [4, 3], { preconditioner: incompleteLU(A) }).iterations); // => 1
 */
export function incompleteLU<T extends Scalar>(
  matrix: SparseMatrix<T> | DenseMatrix<T>,
  options: IncompleteOptions = {},
): Preconditioner<Kind<T>> {
  return compute("incompleteLU", () => {
    const A = readArguments(matrix, options);
    const matched = matchAndScale(A);
    if (typeof matched === "number")
      throw new SingularMatrixError(caller, 0, `the matrix is singular: ${unmatchedCause(A, matched)}`);
    const { rowOf, scaling } = matched;
    const { order } = chooseElimination(
      graphOf({ starts: A.starts, indices: lookUp(positionsIn(rowOf), A.indices) }),
      0,
    );
    const rows = lookUp(rowOf, order);
    const B = select(caller, applyScaling(A, scaling), rows, order);
    const probe = image(B, randomVector(A.imaginary ? 2 * A.rows : A.rows));
    for (let shift = 0; ; shift = 10 * shift || FIRST_SHIFT) {
      const [L, U] = luFactors(B, shift, options);
      const substitute = (y: Float64Array) => solveBackward(U, solveForward(L, y), 1);
      if (!(largestOf(substitute(probe.slice())) <= MOST_GROWTH) && shift < A.rows) continue;
      return inUserUnits(A, scaling, [rows, order], L.values.length + U.values.length - A.rows, substitute);
    }
  });
}
