import {
  caller,
  checkOptions,
  checkTolerance,
  compute,
  EPSILON,
  exponentOf,
  largestOf,
  lengthOf,
  timesPowerOfTwo,
} from "@tcllib-ts/math-linearalgebra/internal";
import { denseLimit } from "../orderings/graph.ts";
import { scaled } from "../storage/arithmetic.ts";
import { gather, sequence } from "../storage/arrays.ts";
import { identity } from "../storage/construct.ts";
import { realForm, withoutZeros } from "../storage/convert.ts";
import {
  type Answer,
  type DenseMatrix,
  type DenseVector,
  mapColumns,
  readRightSide,
  writeColumns,
} from "../storage/lists.ts";
import { type AnySparse, checkFinite, checkSparse, type SparseMatrix } from "../storage/matrix.ts";
import { columnLengths } from "../storage/norms.ts";
import { joinBlocks, select } from "../storage/parts.ts";
import type { Scalar } from "../storage/scalar.ts";
import { transposed } from "../storage/transpose.ts";
import type { QRFactors } from "./qr-factors.ts";
import { nullVector, nullWeights, solveAugmented } from "./qr-solve.ts";
import { rankedQR } from "./rank.ts";
import { residualOf } from "./residual.ts";
import { applyScaling, betweenScalings } from "./scaling.ts";
import { factorSystem, luSystem, solveRefined } from "./system.ts";

/** Options of the functions that decide on a rank. */
export interface RankOptions {
  /**
   * A column counts as dependent if it lies this near to the span of the others, beside the longest column. By default
   * rows and columns are scaled first, so that their units do not matter, and only rounding errors count.
   */
  tolerance?: number;
}

type LinearMap = (b: Float64Array) => Float64Array;

/** Below this many columns, a dense R costs little. */
const FEW_COLUMNS = 500;

/** Reads the options of a function whose only one is a tolerance. */
export function toleranceOption<Name extends string>(
  name: Name,
  options: { [key in Name]?: number } = {},
): number | undefined {
  checkOptions(caller, options, [name]);
  const value = options[name];
  if (value !== undefined) checkTolerance(caller, value, name);
  return value;
}

function addTo(x: Float64Array, factor: number, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) x[i] += factor * y[i];
}

/** Björck's refinement of both parts of the augmented system, which large residuals do not slow. */
function refinedAugmented(
  A: AnySparse,
  T: AnySparse,
  factors: QRFactors,
  f: Float64Array,
  g: Float64Array,
  wanted: "r" | "x",
): Float64Array {
  const solution = solveAugmented(factors, f, g);
  for (let step = 0, lastChange = 1; step < 10 && lastChange > 1e-9; step++) {
    const { residual } = residualOf(A, solution.x, f);
    addTo(residual, -1, solution.r);
    const correction = solveAugmented(factors, residual, residualOf(T, solution.r, g).residual);
    const change = largestOf(correction[wanted]) / largestOf(solution[wanted]);
    if (!(change < lastChange)) break;
    addTo(solution.r, 1, correction.r);
    addTo(solution.x, 1, correction.x);
    lastChange = change;
  }
  return solution[wanted];
}

/** Takes from x its part in the null space, by conjugate gradients on the basis that the factors give. */
function withoutNullPart(factors: QRFactors, original: Float64Array): Float64Array {
  const x = original.slice();
  const nullity = factors.order.length - factors.rank;
  if (nullity === 0) return x;
  let gradient = nullWeights(factors, x);
  let slope = lengthOf(gradient);
  const direction = gradient.slice();
  for (let step = 0; step < 100 + 10 * nullity && slope > 0; step++) {
    const move = nullVector(factors, direction);
    const size = lengthOf(move);
    let along = 0;
    for (let i = 0; i < x.length; i++) along += x[i] * (move[i] / size);
    addTo(x, -along / size, move);
    if (!(Math.abs(along) > EPSILON * lengthOf(x))) break;
    gradient = nullWeights(factors, x);
    const next = lengthOf(gradient);
    for (let k = 0; k < nullity; k++) direction[k] = gradient[k] + (next / slope) ** 2 * direction[k];
    slope = next;
  }
  return x;
}

/** `tall` is the matrix, or its transpose if that is wide. */
function solverByQR(tall: AnySparse, isWide: boolean, tolerance?: number): LinearMap {
  const factors = rankedQR(tall, tolerance);
  const T = transposed(tall);
  if (isWide)
    return (b) => refinedAugmented(tall, T, factors, new Float64Array(tall.rows), withoutNullPart(factors, b), "r");
  return (b) => withoutNullPart(factors, refinedAugmented(tall, T, factors, b, new Float64Array(tall.columns), "x"));
}

function hasDenseRow(A: AnySparse): boolean {
  const counts = new Int32Array(A.rows);
  for (const i of A.indices) counts[i]++;
  return A.columns > FEW_COLUMNS && largestOf(counts) > denseLimit(A.columns);
}

/**
 * One dense row makes all of R dense, but costs LU little. With α near the least singular value, [αI A; Aᵀ 0] has the
 * condition number of A and not its square (Björck). Gives nothing if the columns are dependent.
 */
function solverByLU(tall: AnySparse, isWide: boolean): LinearMap | undefined {
  const { rows, columns } = tall;
  const scaling = {
    rows: new Int32Array(rows),
    columns: Int32Array.from(columnLengths(tall), (length) => -exponentOf(length)),
  };
  const even = applyScaling(tall, scaling);
  for (const alpha of [1, 2 ** -20, 2 ** -40]) {
    const { system } = luSystem(
      joinBlocks(caller, [
        [scaled(alpha, identity(rows)), even],
        [transposed(even), 0],
      ]),
    );
    if ("cause" in system || system.rcond() < 1e-14) continue;
    const solve = (b: Float64Array) => {
      const right = new Float64Array(rows + columns);
      right.set(b, isWide ? rows : 0);
      const both = solveRefined(system, right);
      return isWide ? both.subarray(0, rows) : both.subarray(rows);
    };
    return (b) =>
      isWide
        ? betweenScalings(b, scaling.columns, scaling.rows, solve)
        : betweenScalings(b, scaling.rows, scaling.columns, solve);
  }
  return undefined;
}

/** The rows and columns that hold anything. The others would make a regular problem look rank-deficient. */
function occupiedPart(matrix: AnySparse): { part: AnySparse; rows: Int32Array; columns: Int32Array } {
  const A = withoutZeros(matrix);
  const isUsed = new Uint8Array(A.rows);
  for (const i of A.indices) isUsed[i] = 1;
  const rows = sequence(A.rows).filter((i) => isUsed[i]);
  const columns = sequence(A.columns).filter((j) => A.starts[j] < A.starts[j + 1]);
  const isWhole = rows.length === A.rows && columns.length === A.columns;
  return { part: isWhole ? A : select(caller, A, rows, columns), rows, columns };
}

/** The real form of a matrix, turned so that it is tall, with its largest entry scaled by 2^−exponent to near 1. */
function tallForm(A: AnySparse): { tall: AnySparse; isWide: boolean; exponent: number } {
  const real = withoutZeros(realForm(caller, A));
  const isWide = real.rows < real.columns;
  const exponent = exponentOf(largestOf(real.values));
  const inRange = applyScaling(real, {
    rows: new Int32Array(real.rows).fill(-exponent),
    columns: new Int32Array(real.columns),
  });
  return { tall: isWide ? transposed(inRange) : inRange, isWide, exponent };
}

export function rankOf(A: AnySparse, tolerance?: number): number {
  const { rank } = rankedQR(tallForm(occupiedPart(A).part).tall, tolerance);
  return A.imaginary ? Math.floor(rank / 2) : rank;
}

function occupiedSolver(A: AnySparse, tolerance?: number): LinearMap {
  if (A.rows === A.columns && tolerance === undefined) {
    const system = factorSystem(A);
    if (!("cause" in system) && system.rcond() >= 16 * EPSILON) return (b) => solveRefined(system, b);
  }
  const { tall, isWide, exponent } = tallForm(A);
  const byLU =
    tolerance === undefined && A.rows !== A.columns && hasDenseRow(tall) ? solverByLU(tall, isWide) : undefined;
  const solve = byLU ?? solverByQR(tall, isWide, tolerance);
  return (b) => {
    const size = exponentOf(largestOf(b));
    return solve(b.map((value) => timesPowerOfTwo(value, -size))).map((value) =>
      timesPowerOfTwo(value, size - exponent),
    );
  };
}

function leastSquaresSolver(A: AnySparse, tolerance?: number): LinearMap {
  const { part, rows, columns } = occupiedPart(A);
  const solve = occupiedSolver(part, tolerance);
  const inBothParts = (places: Int32Array, length: number) =>
    A.imaginary ? Int32Array.from([...places, ...places.map((place) => length + place)]) : places;
  const [sources, targets] = [inBothParts(rows, A.rows), inBothParts(columns, A.columns)];
  return (b) => {
    const x = new Float64Array(A.imaginary ? 2 * A.columns : A.columns);
    for (const [k, value] of solve(gather(b, sources)).entries()) x[targets[k]] = value;
    return x;
  };
}

/**
 * Sparse linear least squares: the shortest x that brings A·x nearest to b, for A of any shape and rank, and for a
 * vector b or each column of a matrix. It uses a sparse QR factorization, so the condition number is not squared.
 * @example
 * import { fromDense, leastSquares } from "tcllib-ts/math-sparse";
 * const A = fromDense([[1, 0], [1, 1], [1, 2]]);
 * console.log(leastSquares(A, [1, 3, 5]).map((x) => x.toFixed(3))); // => [ '1.000', '2.000' ]
 */
export function leastSquares<T extends Scalar, B extends DenseVector | DenseMatrix>(
  A: SparseMatrix<T>,
  b: B,
  options?: RankOptions,
): Answer<T, B> {
  return compute("leastSquares", () => {
    checkSparse(caller, A);
    checkFinite(caller, A);
    const B = readRightSide(caller, A, b);
    const solve = leastSquaresSolver(A, toleranceOption("tolerance", options));
    return writeColumns(mapColumns(B, A.columns, Boolean(A.imaginary), solve));
  });
}
