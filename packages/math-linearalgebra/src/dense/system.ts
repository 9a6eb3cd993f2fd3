// Square systems, solved with care: scaled first, and with an estimate of the condition number.
import { SingularMatrixError } from "@tcllib-ts/math-core";
import { EPSILON, productOf } from "../floats.ts";
import type { Block } from "./block.ts";
import { factorLU, permutationOf, signOf, solveLU } from "./lu.ts";
import { matchingScaling } from "./matching.ts";
import { largestEntry, oneNorm, reciprocalCondition } from "./norms.ts";
import { factorQR, solveQR } from "./qr.ts";
import { applyScaling, betweenScalings, equilibration, type Scaling } from "./scaling.ts";
import { zeroOnDiagonal } from "./triangular.ts";
import { entriesOf } from "./vectors.ts";
import { caller } from "./workspace.ts";

/** Solves in place with a block of factors. It holds no block itself, so it can outlive a call. */
export type Substitution = (factors: Block, B: Block, transposed: boolean) => void;

export interface System {
  factors: Block;
  substitute: Substitution;
  /** Of the scaled matrix. */
  rcond: number;
}

/** Whether partial pivoting let the entries grow so far that digits were lost. */
export function hasGrown(LU: Block, norm: number): boolean {
  for (let j = 0; j < LU.columns; j++) if (!(largestEntry(LU.column(j, 0, j + 1)) <= 64 * norm)) return true;
  return false;
}

export function conditionOf(factors: Block, norm: number, substitute: Substitution): number {
  return reciprocalCondition(factors.columns, norm, (x, transposed) => substitute(factors, x, transposed));
}

function factorScaled(A: Block, scaling: Scaling | undefined, load: () => Block): System {
  if (scaling) applyScaling(A, scaling);
  const norm = oneNorm(A);
  const permutation = permutationOf(factorLU(A), A.rows);
  let factors = A;
  let substitute: Substitution = (LU, B, transposed) => solveLU(LU, permutation, B, transposed);
  if (hasGrown(A, norm)) {
    factors = load();
    if (scaling) applyScaling(factors, scaling);
    const taus = factorQR(factors);
    substitute = (QR, B, transposed) => solveQR(QR, taus, B, transposed);
  }
  const rcond = zeroOnDiagonal(factors) >= 0 ? 0 : conditionOf(factors, norm, substitute);
  if (!scaling) return { factors, substitute, rcond };
  const substituteScaled: Substitution = (F, B, transposed) => {
    const [before, after] = transposed ? [scaling.columns, scaling.rows] : [scaling.rows, scaling.columns];
    betweenScalings(B, before, after, () => substitute(F, B, transposed));
  };
  return { factors, substitute: substituteScaled, rcond };
}

/** Below this, the costlier scaling is worth a try. */
export const DOUBTFUL = 1e-12;

/** `load` gives a fresh copy of the matrix each time. */
export function factorSystem(load: () => Block): System {
  const A = load();
  const first = factorScaled(A, equilibration(A), load);
  if (first.rcond >= DOUBTFUL) return first;
  const again = load();
  const scaling = matchingScaling(again);
  if (!scaling) return { ...first, rcond: 0 };
  const second = factorScaled(again, scaling, load);
  // A gain that small is as likely to be luck with the rounding errors of a singular matrix.
  return second.rcond > 16 * first.rcond ? second : first;
}

export function refuseIfSingular(rcond: number, minRcond = EPSILON): void {
  if (rcond === 0 || rcond < minRcond) throw new SingularMatrixError(caller, rcond);
}

/** B = A⁻¹·B */
export function solveSystem(load: () => Block, B: Block, minRcond?: number): Block {
  const { factors, substitute, rcond } = factorSystem(load);
  refuseIfSingular(rcond, minRcond);
  substitute(factors, B, false);
  return B;
}

/** The determinant as factors and a power of two, since the product may be out of range. Overwrites A. */
export function determinantFactors(A: Block): { factors: number[]; exponent: number } {
  const scaling = equilibration(A);
  if (scaling) applyScaling(A, scaling);
  const sign = signOf(factorLU(A));
  const exponent = scaling?.rows.reduce((sum, row, i) => sum + row + scaling.columns[i], 0) ?? 0;
  return { factors: [sign, ...entriesOf(A.diagonal())], exponent };
}

/** Overwrites A. */
export function determinant(A: Block): number {
  const { factors, exponent } = determinantFactors(A);
  return productOf(factors, exponent);
}
