// The inverse, which has the symmetry of the matrix. Each column that elimination finds is the exact one of a slightly
// different matrix, so the mean of the two triangles can leave A·X far from I. With LDLᴴ, whose pivoting keeps the
// symmetry, it does not.
import { allocate, assign, type Block } from "./block.ts";
import { ComplexBlock, type Dense, identityLike, isComplex } from "./complex/block.ts";
import { factorLDL, solveLDL } from "./ldl.ts";
import { isFiniteBlock } from "./norms.ts";
import { applyScaling, type Scaling } from "./scaling.ts";
import { type Mirror, symmetrize, symmetryOf, withSymmetry } from "./symmetry.ts";
import { factorSystem, refuseIfSingular } from "./system.ts";
import { addMultiple } from "./vectors.ts";

/** With a reciprocal condition number above this, the triangles of any inverse are close enough to take their mean. */
export const SAFE_TO_AVERAGE = 1e-4;

/** Reads the lower triangle of A, and overwrites it. */
function byLDL(A: Dense): Dense {
  const X = identityLike(A, A.rows);
  solveLDL(A, factorLDL(A), X);
  return X;
}

/** For A = B + i·C with the inverse P + i·Q, the real [[B, C], [C, −B]] has the inverse [[P, −Q], [−Q, −P]]. */
function ofComplexSymmetric({ re, im, rows: n }: ComplexBlock): Dense {
  const M = allocate(2 * n, 2 * n);
  assign(M.part(0, 0, n, n), re);
  assign(M.part(n, 0, n, n), im);
  assign(M.part(n, n), re, -1);
  const X = byLDL(M) as Block;
  // Both copies of P and Q count alike, since only whole columns of X are consistent.
  const [P, Q] = [X.part(0, 0, n, n), X.part(n, 0, n, n)];
  addMultiple(P, -1, X.part(n, n));
  addMultiple(Q, 1, X.part(0, n, n, n));
  return new ComplexBlock(assign(P, P, 0.5), assign(Q, Q, -0.5));
}

function ofSymmetric(A: Dense, mirror: Mirror, scaling?: Scaling): Dense {
  const exponents = scaling?.rows.map((row, i) => (row + scaling.columns[i]) >> 1);
  const rescale = (M: Dense) => (exponents ? applyScaling(M, { rows: exponents, columns: exponents }) : M);
  rescale(symmetrize(A, mirror));
  const X = mirror === 1 && isComplex(A) ? ofComplexSymmetric(A) : byLDL(A);
  return rescale(symmetrize(X, mirror));
}

/** `load` gives a fresh copy of the matrix each time. */
export function invert(load: () => Dense, minRcond?: number): Dense {
  const A = load();
  const mirror = symmetryOf(A);
  const { factors, substitute, rcond, scaling } = factorSystem(load, A);
  refuseIfSingular(rcond, minRcond);
  if (mirror && rcond < SAFE_TO_AVERAGE) {
    const X = ofSymmetric(load(), mirror, scaling);
    // With a minRcond of 0, one method may meet a zero pivot that the other does not.
    if (isFiniteBlock(X)) return X;
  }
  const X = identityLike(A, A.rows);
  substitute(factors, X, false);
  return withSymmetry(X, mirror);
}
