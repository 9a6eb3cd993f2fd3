// Square systems, solved with care: scaled, factored by the cheapest method that is stable, judged, and refined.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { caller, EPSILON, largestOf } from "@tcllib-ts/math-linearalgebra/internal";
import { toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { inPairs } from "../orderings/matching.ts";
import { scaled } from "../storage/arithmetic.ts";
import { realForm } from "../storage/convert.ts";
import { type AnySparse, valueAt } from "../storage/matrix.ts";
import { findAsymmetry, realDiagonal } from "../storage/transpose.ts";
import { type CholeskyFactors, choleskyFactors, planCholesky } from "./cholesky-factors.ts";
import { bestScaling, CLEARLY_REGULAR, reciprocalCondition, type Solver } from "./condition.ts";
import type { Fronts } from "./fronts.ts";
import { type LUFactors, luFactors } from "./lu-factors.ts";
import { type LUPlan, planLU } from "./lu-plan.ts";
import { planQR, qrFactors } from "./qr-factors.ts";
import { solveAugmented } from "./qr-solve.ts";
import { residualOf } from "./residual.ts";
import {
  applyScaling,
  betweenScalings,
  diagonalScaling,
  matchAndScale,
  type Scaling,
  scaleVector,
  unmatchedCause,
} from "./scaling.ts";

/** A pivot may be this small beside its column. That seldom delays one, and refinement makes up for the rest. */
const LENIENT = 0.01;
const STRICT = 0.5;
/** Entries that grow more than this in the factors cost too many digits. */
const MOST_GROWTH = 1e6;
/** Below this reciprocal condition number, stricter pivots and a better scaling are worth a try. */
const DOUBTFUL = 1e-12;
const MOST_REFINEMENTS = 30;

export interface System<Factors = unknown> {
  /** The scaled matrix, which the rest is about. */
  matrix: AnySparse;
  scaling: Scaling;
  factors: Factors;
  solve: Solver;
  /** Worked out when first asked for. */
  rcond(): number;
}

/** Why a matrix could not be factored. */
export interface Singular {
  cause: string;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

function systemOf<Factors>(
  matrix: AnySparse,
  scaling: Scaling,
  factors: Factors,
  solve: Solver,
  isCareful = false,
): System<Factors> {
  return { matrix, scaling, factors, solve, rcond: once(() => reciprocalCondition(matrix, solve, isCareful)) };
}

/** For a Hermitian matrix. A number is the column whose pivot was not positive. */
export function choleskySystem(A: AnySparse, fronts: Fronts): System<CholeskyFactors> | number {
  const scaling = diagonalScaling(A);
  const matrix = applyScaling(A, scaling);
  const factors = choleskyFactors(matrix, fronts);
  return typeof factors === "number" ? factors : systemOf(matrix, scaling, factors, factors.solve);
}

/** Reflections let nothing grow, for the rare matrices on which all pivoting by rows fails. */
function solverByQR(A: AnySparse): Solver {
  const real = realForm(caller, A);
  const factors = qrFactors(real, planQR(real), new Float64Array(real.columns));
  const zero = new Float64Array(real.columns);
  return (x, adjoint) => {
    if (factors.rank < real.columns) x.fill(Infinity);
    else x.set(adjoint ? solveAugmented(factors, zero, x).r : solveAugmented(factors, x, zero).x);
  };
}

function stableLU(
  A: AnySparse,
  plan: LUPlan,
  scaling: Scaling,
  isCareful: boolean,
  threshold = LENIENT,
): System<LUFactors> | Singular {
  const matrix = applyScaling(A, scaling);
  const factors = luFactors(matrix, plan, threshold);
  if (typeof factors === "number") return { cause: `column ${factors} is a combination of other columns` };
  const { growth } = factors;
  const system = systemOf(matrix, scaling, factors, (x, adjoint) => factors.solve(x, adjoint), isCareful);
  if (threshold === STRICT)
    return growth <= MOST_GROWTH ? system : systemOf(matrix, scaling, factors, solverByQR(matrix), isCareful);
  const isGoodEnough = growth <= 1 / LENIENT || (growth <= MOST_GROWTH && system.rcond() >= DOUBTFUL);
  return isGoodEnough ? system : stableLU(A, plan, scaling, isCareful, STRICT);
}

/** A matrix that looks nearly singular may only be badly scaled, so it is factored again under the best scaling. */
function rescaled(A: AnySparse, plan: LUPlan, first: System<LUFactors>): System<LUFactors> {
  const further = bestScaling(first.matrix, first.solve);
  if (!further) return first;
  const rows = further.rows.map((exponent, i) => exponent + first.scaling.rows[i]);
  const columns = further.columns.map((exponent, j) => exponent + first.scaling.columns[j]);
  const second = stableLU(A, plan, { rows, columns }, true);
  // A smaller gain is as likely to be luck with the rounding errors of a singular matrix.
  return "cause" in second || second.rcond() < Math.max(EPSILON, 16 * first.rcond()) ? first : second;
}

/** `known` is the plan of an earlier matrix with the same pattern. */
export function luSystem(A: AnySparse, known?: LUPlan): { system: System<LUFactors> | Singular; plan?: LUPlan } {
  const matched = matchAndScale(A);
  if (typeof matched === "number") return { system: { cause: unmatchedCause(A, matched) }, plan: known };
  const { rowOf, scaling } = matched;
  const isSymmetric = () =>
    rowOf.some((i, j) => i !== j) && !(findAsymmetry(A) && (!A.imaginary || findAsymmetry(A, undefined, 1)));
  const plan = known ?? planLU(A, isSymmetric() ? inPairs(rowOf, realDiagonal(applyScaling(A, scaling))) : rowOf);
  const system = stableLU(A, plan, scaling, false);
  return { system: "cause" in system || system.rcond() >= DOUBTFUL ? system : rescaled(A, plan, system), plan };
}

/** Whether the diagonal is positive, and every 2×2 principal minor too, as in a positive definite matrix. */
export function mayBeDefinite(A: AnySparse): boolean {
  const roots = realDiagonal(A);
  for (let j = 0; j < roots.length; j++) roots[j] = Math.sqrt(roots[j]);
  for (let j = 0; j < A.columns; j++) {
    if (!(roots[j] > 0)) return false;
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      if (A.indices[p] !== j && Math.abs(A.values[p]) >= roots[j] * roots[A.indices[p]]) return false;
    }
  }
  return true;
}

function definiteSystem(A: AnySparse): System | undefined {
  if (!mayBeDefinite(A)) return undefined;
  const system = choleskySystem(A, planCholesky(A));
  return typeof system === "number" ? undefined : system;
}

export function negated(system: System | undefined): System | undefined {
  if (!system) return undefined;
  const solve: Solver = (x, adjoint) => {
    system.solve(x, adjoint);
    for (let i = 0; i < x.length; i++) x[i] = -x[i];
  };
  return { ...system, matrix: scaled(-1, system.matrix), solve };
}

/** By Cholesky's method if the matrix is definite, of either sign, and else by LU. */
export function factorSystem(A: AnySparse): System | Singular {
  if (findAsymmetry(A, 16 * EPSILON)) return luSystem(A).system;
  const isNegative = A.columns > 0 && toComplex(valueAt(A, 0, 0)).re < 0;
  return (isNegative ? negated(definiteSystem(scaled(-1, A))) : definiteSystem(A)) ?? luSystem(A).system;
}

/** `name` is what the message calls the matrix. */
export function regular<Factors>(
  system: System<Factors> | Singular,
  minRcond = EPSILON,
  name = "the matrix",
): System<Factors> {
  if ("cause" in system) throw new SingularMatrixError(caller, 0, `${name} is singular: ${system.cause}`);
  const rcond = minRcond > CLEARLY_REGULAR ? reciprocalCondition(system.matrix, system.solve, true) : system.rcond();
  if (rcond >= minRcond) return system;
  const estimate = `reciprocal condition number about ${rcond.toExponential(1)}`;
  const verdict =
    rcond < EPSILON ? "is singular to working precision" : `is nearer to singular than minRcond, ${minRcond}, allows`;
  throw new SingularMatrixError(caller, rcond, `${name} ${verdict} (${estimate})`);
}

/** Corrects the solution by its residual until its backward error is one rounding and it has stopped moving. */
function refined({ matrix, solve }: System, b: Float64Array): Float64Array {
  const x = b.slice();
  solve(x, false);
  let lastChange = Infinity;
  for (let step = 0; step < MOST_REFINEMENTS; step++) {
    const { residual: correction, error } = residualOf(matrix, x, b);
    if (error === 0 || (error <= EPSILON && lastChange < 1e-8)) break;
    solve(correction, false);
    const change = largestOf(correction) / largestOf(x);
    // Corrections that have sunk to rounding level may still mend entries that are far smaller than the largest.
    if (!(change < Math.max(Math.min(lastChange, 1), EPSILON))) break;
    for (let i = 0; i < x.length; i++) x[i] += correction[i];
    if (change > 0.7 * lastChange) break;
    lastChange = change;
  }
  return x;
}

/** A⁻¹·b, refined. */
export function solveRefined(system: System, b: Float64Array): Float64Array {
  return betweenScalings(b, system.scaling.rows, system.scaling.columns, (c) => refined(system, c));
}

/** A⁻¹·b or A⁻ᴴ·b, straight from the factors. */
export function solveOnce(
  { scaling: { rows, columns }, solve }: System,
  b: Float64Array,
  adjoint = false,
): Float64Array {
  const x = scaleVector(b, adjoint ? columns : rows);
  solve(x, adjoint);
  return scaleVector(x, adjoint ? rows : columns);
}
