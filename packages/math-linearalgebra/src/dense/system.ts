// Square systems, solved with care: scaled first, and with an estimate of the condition number.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { EPSILON } from "../floats.ts";
import { type Dense, matching } from "./complex/block.ts";
import { factorQR, solveQR } from "./complex/qr.ts";
import { zeroOnDiagonal } from "./complex/triangular.ts";
import { factorLU, permutationOf, signOf, solveLU } from "./lu.ts";
import { matchingScaling } from "./matching.ts";
import { largestEntry, reciprocalCondition, roughNorm } from "./norms.ts";
import { applyScaling, areAlike, betweenScalings, equilibration, type Scaling, withRoom } from "./scaling.ts";
import { caller } from "./workspace.ts";

/**
 * Solves in place with a block of factors. It holds no block itself, so it can outlive a call.
 * B is complex if the factors are.
 */
export type Substitution = (factors: Dense, B: Dense, adjoint: boolean) => void;

export interface System {
  factors: Dense;
  substitute: Substitution;
  /** Of the scaled matrix. */
  rcond: number;
  scaling?: Scaling;
  /** The determinant of the scaled matrix is this times the diagonal of the factors. */
  sign: number;
}

/** Whether partial pivoting let the entries grow so far that digits were lost. */
export function hasGrown(LU: Dense, norm: number): boolean {
  for (let j = 0; j < LU.columns; j++) if (!(largestEntry(LU.column(j, 0, j + 1)) <= 64 * norm)) return true;
  return false;
}

export function conditionOf(factors: Dense, norm: number, substitute: Substitution): number {
  return reciprocalCondition(factors, norm, (x, adjoint) => substitute(factors, x, adjoint));
}

function factorScaled(A: Dense, scaling: Scaling | undefined, load: () => Dense): System {
  if (scaling) applyScaling(A, scaling);
  const norm = roughNorm(A);
  const pivots = factorLU(A);
  const permutation = permutationOf(pivots, A.rows);
  let [factors, sign] = [A, signOf(pivots)];
  let substitute: Substitution = (LU, B, adjoint) => solveLU(LU, permutation, B, adjoint);
  if (hasGrown(A, norm)) {
    factors = load();
    if (scaling) applyScaling(factors, scaling);
    const taus = factorQR(factors);
    sign = taus.reduce((product, tau) => (tau === 0 ? product : -product), 1);
    substitute = (QR, B, adjoint) => solveQR(QR, taus, B, adjoint);
  }
  const rcond = zeroOnDiagonal(factors) >= 0 ? 0 : conditionOf(factors, norm, substitute);
  if (!scaling) return { factors, substitute, rcond, sign };
  const substituteScaled: Substitution = (F, B, adjoint) => {
    const [before, after] = adjoint ? [scaling.columns, scaling.rows] : [scaling.rows, scaling.columns];
    betweenScalings(B, before, after, () => substitute(F, B, adjoint));
  };
  return { factors, substitute: substituteScaled, rcond, scaling, sign };
}

/** Below this, the costlier scaling is always worth a try. */
export const DOUBTFUL = 1e-12;

/** Whether a condition this good is usual for the order, and so leaves no room for units that the scaling missed. */
function isUsual(rcond: number, n: number): boolean {
  return rcond * n * n >= 1e-2;
}

/** Whether factors of the unscaled matrix, which showed this condition, are as good as any. */
export function needsNoScaling(rcond: number, n: number, load: () => Dense): boolean {
  if (isUsual(rcond, n)) return true;
  const scaling = rcond >= DOUBTFUL && matchingScaling(load());
  return Boolean(scaling && areAlike(scaling));
}

/** `load` gives a fresh copy of the matrix each time; A is one such. */
export function factorSystem(load: () => Dense, A = load()): System {
  const first = factorScaled(A, equilibration(A), load);
  if (A.rows === 0 || isUsual(first.rcond, A.rows)) return first;
  const again = load();
  const scaling = matchingScaling(again);
  if (!scaling) return { ...first, rcond: 0, sign: 0 };
  if (first.rcond >= DOUBTFUL && areAlike(scaling, first.scaling)) return first;
  const second = factorScaled(again, scaling, load);
  // A gain that small is as likely to be luck with the rounding errors of a singular matrix.
  return second.rcond > 16 * first.rcond ? second : first;
}

export function refuseIfSingular(rcond: number, minRcond = EPSILON): void {
  if (rcond === 0 || rcond < minRcond) throw new SingularMatrixError(caller, rcond);
}

/** A⁻¹·B. Overwrites B. */
export function solveSystem(load: () => Dense, B: Dense, minRcond?: number, A = load()): Dense {
  const { factors, substitute, rcond } = factorSystem(load, A);
  refuseIfSingular(rcond, minRcond);
  return withRoom(matching(B, factors), (X) => {
    substitute(factors, X, false);
    return X;
  });
}
