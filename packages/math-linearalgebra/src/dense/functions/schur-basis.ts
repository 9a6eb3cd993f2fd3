import { EPSILON } from "../../floats.ts";
import type { ComplexBlock } from "../complex/block.ts";
import { copyOf, type Dense, isComplex, unpickRows } from "../complex/block.ts";
import { splitPairs, type TriangularForm } from "../complex/schur.ts";
import { balance, isolate } from "../general/balance.ts";
import { iterateToSchur } from "../general/forms.ts";
import { oneNorm } from "../norms.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../scaling.ts";

/** A = D·Q·T·Qᴴ·D⁻¹, where D is the diagonal matrix of the 2^exponents. It takes out the units of the variables. */
export interface BalancedForm extends TriangularForm {
  exponents: Int32Array;
  /** What rounding may have added to the eigenvalue in a row of T. Those that A has on its diagonal are exact. */
  errorAt(row: number): number;
}

/** The Schur form with a triangular T, which is complex even if A is not. */
export function balancedForm(original: Dense): BalancedForm {
  const A = copyOf(original);
  const isolation = isolate(A);
  const { order, first, end } = isolation;
  const exponents = new Int32Array(A.rows);
  for (const [i, exponent] of balance(A, isolation).entries()) exponents[order[i]] = exponent;
  const error = 4 * EPSILON * oneNorm(A.part(first, first, end - first, end - first));
  const excess = bringIntoRange(A);
  const Z = iterateToSchur(A, true) as Dense;
  const { Q, T } = isComplex(A) || isComplex(Z) ? { Q: Z as ComplexBlock, T: A as ComplexBlock } : splitPairs(Z, A);
  const errorAt = (row: number) => (row >= first && row < end ? error : 0);
  return { Q: unpickRows(Q, order), T: scaleByPowerOfTwo(T, excess), exponents, errorAt };
}
