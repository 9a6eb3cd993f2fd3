import { hypot } from "../../floats.ts";
import { conjugated, imaginaryOf, phase, realOf } from "../../scalars.ts";
import type { Complex, Scalar } from "../../types.ts";
import * as real from "../vectors.ts";
import { kernel, scoped } from "../workspace.ts";
import { type Dense, entryAt, isComplex, magnitudes, planesOf, realPlane } from "./block.ts";

/** xᴴ·y, for two vectors of one kind. */
export function dot(x: Dense, y: Dense): Complex {
  const re = real.dot(realPlane(x), realPlane(y));
  if (!isComplex(x) || !isComplex(y)) return { re, im: 0 };
  return {
    re: re + x.sign * y.sign * real.dot(x.im, y.im),
    im: y.sign * real.dot(x.re, y.im) - x.sign * real.dot(x.im, y.re),
  };
}

/** Y += alpha·X, for vectors or matrices. If Y is real, so are the others. */
export function addMultiple(Y: Dense, alpha: Scalar, X: Dense): void {
  const [a, b] = [realOf(alpha), imaginaryOf(alpha)];
  real.addMultiple(realPlane(Y), a, realPlane(X));
  if (!isComplex(Y)) return;
  if (b !== 0) real.addMultiple(Y.im, Y.sign * b, realPlane(X));
  if (!isComplex(X)) return;
  real.addMultiple(Y.im, Y.sign * X.sign * a, X.im);
  if (b !== 0) real.addMultiple(Y.re, -X.sign * b, X.im);
}

/** x = factor·x. A real vector takes only a real factor. */
export function multiply(x: Dense, { re, im }: Complex): void {
  // To the kernel, multiplying by a complex number is a plane rotation.
  if (isComplex(x)) kernel.rotate(x.rows, x.re.start, x.re.down, x.im.start, x.im.down, re, -x.sign * im);
  else kernel.copy(x.rows, 1, re, x.start, x.down, 0, x.start, x.down, 0);
}

export function divide(x: Dense, divisor: Scalar): void {
  let [re, im] = [realOf(divisor), imaginaryOf(divisor)];
  if (im !== 0) {
    // Smith's division, as for single numbers.
    const [c, s] = Math.abs(re) >= Math.abs(im) ? [1, im / re] : [re / im, 1];
    multiply(x, { re: c, im: -s });
    re = re * c + im * s;
  }
  for (const plane of planesOf(x)) real.divide(plane, re);
}

export function swap(x: Dense, y: Dense): void {
  real.swap(realPlane(x), realPlane(y));
  if (isComplex(x) && isComplex(y)) real.swap(x.im, y.im);
}

/** The first place of the largest modulus. */
export function largestAt(x: Dense): number {
  return isComplex(x) ? scoped(() => real.largestAt(magnitudes(x))) : real.largestAt(x);
}

export function length(x: Dense): number {
  return isComplex(x) ? hypot(real.length(x.re), real.length(x.im)) : real.length(x);
}

export function frobeniusNorm(A: Dense): number {
  return isComplex(A) ? hypot(real.frobeniusNorm(A.re), real.frobeniusNorm(A.im)) : real.frobeniusNorm(A);
}

/** Turns x, and its partner with it, so that the entry at `place` is real and not negative. */
export function makePositiveAt(x: Dense, place: number, partner?: Dense): void {
  const turn = conjugated(phase(entryAt(x, place)));
  if (turn.re === 1 && turn.im === 0) return;
  multiply(x, turn);
  if (partner) multiply(partner, turn);
  if (isComplex(x)) x.im.set(place, 0, 0);
}

/** Makes the largest entry of each column real and positive, and turns the same column of `partners` with it. */
export function withPositiveLeads<M extends Dense>(A: M, partners?: Dense): M {
  for (let j = 0; j < A.columns; j++) {
    const x = A.column(j);
    const lead = scoped(() => real.leadingAt(magnitudes(x)));
    makePositiveAt(x, lead, partners?.column(j));
  }
  return A;
}
