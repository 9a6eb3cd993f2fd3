import { SingularMatrixError, UndecidedError } from "@tcllib-ts/math-core";
import { Booleans, matrices } from "@tcllib-ts/math-exact";
import {
  columnCount,
  type Matrix,
  mapEntries,
  type ReadonlyMatrix,
  solveTriangular,
  transposed,
} from "@tcllib-ts/math-exact/generic";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { boxArithmetic } from "./box-arithmetic.ts";
import { type Elimination, eliminate, isComplete, isTriangular, remainder } from "./elimination.ts";
import { isProvenSingular } from "./exact-entries.ts";
import { inDoubles, inFloats, measure, type Preconditioner } from "./preconditioner.ts";
import { leftFactor, realForm, stackedParts, throughReals, unstacked } from "./product.ts";
import { encloseSolution, refine, stepsFor, withExactColumns } from "./refinement.ts";

const GUARD_BITS = 32;
const SINGULAR = "the matrix is singular";

/** A preconditioner that leaves less than this is good enough not to look for a better one. */
const SMALL_DEFECT = bounds.of(1, -4);

/** Inverting in floats costs about as much as this many corrections of as many columns as the matrix has. */
const COST_OF_INVERTING = 12;

/** Up to this order plain elimination is worth a try too: it is often tighter for wide entries and tiny unknowns. */
const SMALL_ORDER = 16;

export type Solver<T> = (B: ReadonlyMatrix<T>) => Matrix<T>;

function lazy<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** Solves A·X = B for a square A, keeping what it learns about A. Throws unless A is proven nonsingular. */
export function solver(A: ReadonlyMatrix<Box>, bits: number): Solver<Box> {
  if (A.length === 0) return () => [];
  const working = bits + GUARD_BITS;
  const preconditioned = lazy(() => throughReals(A, (a) => equilibrated(a, (scaled) => refiningSolver(scaled, bits))));
  const elimination = lazy(() => eliminate(A, { bits: working, exchangeRows: !isTriangular(A) }));
  return (B) => {
    let X: Matrix<Box>;
    try {
      X = preconditioned()(B);
    } catch (error) {
      // Elimination can succeed where wide entries defeat a preconditioner, as in a triangle.
      if (!(error instanceof UndecidedError)) throw error;
      if (isComplete(elimination())) return substitute(elimination(), B, working);
      throw hasZeroLine(remainder(elimination())) ? new SingularMatrixError(SINGULAR) : error;
    }
    const isTight = X.every((row) => row.every((entry) => complex.accuracy(entry) >= bits - GUARD_BITS));
    if (isTight || A.length > SMALL_ORDER || !isComplete(elimination())) return X;
    return mapEntries(substitute(elimination(), B, working), (entry, i, j) => complex.tighter(X[i][j], entry));
  };
}

function hasZeroLine(A: ReadonlyMatrix<Box>): boolean {
  return [...A, ...transposed(A)].some((line) => line.every(complex.isZero));
}

function substitute({ packed, permutation }: Elimination, B: ReadonlyMatrix<Box>, bits: number): Matrix<Box> {
  const boxes = boxArithmetic(bits);
  const forward = solveTriangular(
    boxes,
    packed,
    permutation.map((i) => B[i]),
    "lower",
    true,
  );
  return solveTriangular(boxes, packed, forward, "upper", false);
}

/** Scales rows, then columns, by powers of two until the largest entry of each is near 1. */
function equilibrated(A: Matrix<Ball>, prepare: (A: Matrix<Ball>) => Solver<Ball>): Solver<Ball> {
  const tops = mapEntries(A, (entry) => bounds.top(real.upper(entry)));
  const shiftOf = (line: readonly number[]) => {
    const top = Math.max(...line);
    return Number.isFinite(top) ? -top : 0;
  };
  const rowShifts = tops.map(shiftOf);
  const columnShifts = transposed(mapEntries(tops, (top, i) => top + rowShifts[i])).map(shiftOf);
  const solve = prepare(mapEntries(A, (entry, i, j) => real.shift(entry, rowShifts[i] + columnShifts[j])));
  const shiftRows = (M: ReadonlyMatrix<Ball>, shifts: number[]) =>
    mapEntries(M, (entry, i) => real.shift(entry, shifts[i]));
  return (B) => shiftRows(solve(shiftRows(B, rowShifts)), columnShifts);
}

function refiningSolver(A: Matrix<Ball>, bits: number): Solver<Ball> {
  const working = bits + GUARD_BITS;
  const times = leftFactor(A);
  const quick = lazy(() => (A.every((row) => row.every(real.isBounded)) ? inDoubles(A) : undefined));
  const precise = lazy(() => {
    if (!isWithin(quick(), bounds.ONE) && isProvenSingular(A)) throw new SingularMatrixError(SINGULAR);
    const first = inFloats(A, working + GUARD_BITS);
    return isWithin(first, SMALL_DEFECT) ? first : inFloats(A, 2 * working + GUARD_BITS);
  });
  return (B) => {
    let R = quick();
    const isQuickEnough = (R: Preconditioner) => stepsFor(working, R) * columnCount(B) <= COST_OF_INVERTING * A.length;
    if (!isWithin(R, SMALL_DEFECT) || !isQuickEnough(R)) R = precise();
    if (!isWithin(R, bounds.ONE)) {
      throw new UndecidedError(
        "cannot decide at this precision whether the matrix is singular; use more bits or tighter entries",
      );
    }
    const X = encloseSolution(times, B, refine(times, B, R, working), R, working);
    return withStructuralZeros(A, B, withExactColumns(times, B, X, bits));
  };
}

function isWithin(R: Preconditioner | undefined, limit: bounds.Bound): R is Preconditioner {
  return R !== undefined && bounds.isLess(R.norm, limit);
}

/** The inverse is a polynomial in A, so it is zero wherever the graph of A has no walk. */
function withStructuralZeros(A: Matrix<Ball>, B: ReadonlyMatrix<Ball>, X: Matrix<Ball>): Matrix<Ball> {
  const isDoubtful = (entry: Ball) => !real.isExact(entry) && real.containsZero(entry);
  if (!X.some((row) => row.some(isDoubtful))) return X;
  const graphs = matrices(Booleans);
  const walks = graphs.transitiveClosure(mapEntries(A, (entry, i, j) => i === j || !real.isZero(entry)));
  const reached = graphs.mul(
    walks,
    mapEntries(B, (entry) => !real.isZero(entry)),
  );
  return mapEntries(X, (entry, i, j) => (reached[i][j] ? entry : real.ZERO));
}

/** Encloses the solution of A·X = B from guesses at the inverse and at the solution, and improves neither. */
export function solveFromGuesses(
  A: ReadonlyMatrix<Box>,
  B: ReadonlyMatrix<Box>,
  inverse: ReadonlyMatrix<Box>,
  solution: ReadonlyMatrix<Box>,
  bits: number,
): Matrix<Box> {
  const working = bits + GUARD_BITS;
  const a = realForm(A);
  const R = measure(realForm(mapEntries(inverse, complex.midpoint)), a, working);
  if (!isWithin(R, bounds.ONE)) {
    throw new UndecidedError("cannot decide whether the matrix is singular: the approximate inverse is too far off");
  }
  const guess = stackedParts(mapEntries(solution, complex.midpoint));
  return unstacked(encloseSolution(leftFactor(a), stackedParts(B), guess, R, working));
}
