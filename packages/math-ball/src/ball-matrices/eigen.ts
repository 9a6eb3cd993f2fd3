// Enclosures of eigenvalues. In a basis X of guessed eigenvectors, D = X⁻¹·A·X is nearly diagonal, and Gershgorin's
// theorem puts the eigenvalues in small discs around its diagonal: k of them in k discs that are apart from the rest.

import { SingularMatrixError, UndecidedError } from "@tcllib-ts/math-core";
import type { Matrix } from "@tcllib-ts/math-exact";
import { mapEntries, transposed } from "@tcllib-ts/math-exact/generic";
import * as floats from "../binary/float.ts";
import type { Bound } from "../enclosures/bound.ts";
import * as bounds from "../enclosures/bound.ts";
import type { Box } from "../enclosures/complex.ts";
import * as complex from "../enclosures/complex.ts";
import type { Ball } from "../enclosures/real.ts";
import * as real from "../enclosures/real.ts";
import { approximateSchur } from "./approximate-schur.ts";
import { isRealMatrix, product } from "./product.ts";
import { solver } from "./solve.ts";

const NOT_APART =
  "cannot tell the eigenvalues apart at this precision; one may be multiple, which only QQbar can prove";

interface Discs {
  readonly D: Matrix<Box>;
  /** The sum of each row's magnitudes off the diagonal. */
  readonly radii: Bound[];
  readonly discs: Box[];
}

function gershgorinDiscs(A: Matrix<Box>, X: Matrix<Box>, bits: number): Discs {
  try {
    const D = solver(X, bits)(product(A, X, bits));
    const radii = D.map((row, i) => bounds.sum(row.toSpliced(i, 1).map(complex.upper)));
    return { D, radii, discs: radii.map((radius, i) => complex.widen(D[i][i], radius)) };
  } catch (error) {
    // A singular guess proves nothing about A.
    if (error instanceof SingularMatrixError || error instanceof UndecidedError) throw new UndecidedError(NOT_APART);
    throw error;
  }
}

function guessEigenvectors(A: Matrix<Box>, bits: number): Matrix<Box> {
  const { Q, T } = approximateSchur(A, bits);
  const columns = T.map((_, k) => {
    const y = T.map((_, i) => (i === k ? complex.ONE : complex.ZERO));
    for (let i = k - 1; i >= 0; i--) {
      const gap = complex.midpoint(complex.sub(T[k][k], T[i][i], bits));
      if (complex.isZero(gap)) throw new UndecidedError(NOT_APART);
      y[i] = complex.midpoint(complex.div(complex.dot(T[i].slice(i + 1, k + 1), y.slice(i + 1), bits), gap, bits));
    }
    const size = bounds.top(y.map(complex.upper).reduce(bounds.max));
    return y.map((entry) => complex.shift(entry, -size));
  });
  return mapEntries(product(Q, transposed(columns), bits), complex.midpoint);
}

/** Every eigenvalue, proven simple, by real and then imaginary part. The eigenvector is enclosed on demand. */
export function simpleEigenpairs(A: Matrix<Box>, bits: number): { value: Box; vector: () => Box[] }[] {
  if (A.length === 1) return [{ value: A[0][0], vector: () => [complex.ONE] }];
  const X = guessEigenvectors(A, bits);
  const found = gershgorinDiscs(A, X, bits);
  const isAlone = (box: Box, i: number) => found.discs.every((other, j) => i === j || !complex.overlaps(box, other));
  const hasRealEntries = isRealMatrix(A);
  const pairs = found.discs.map((disc, i) => {
    if (!isAlone(disc, i)) throw new UndecidedError(NOT_APART);
    // The conjugate is an eigenvalue too. If no other disc can hold it, it is the same one.
    const isReal = hasRealEntries && isAlone(complex.conj(disc), i);
    const settled = (box: Box) => (isReal ? complex.fromReal(box.re) : box);
    return { value: settled(disc), vector: () => encloseEigenvector(X, found, i, bits).map(settled) };
  });
  return pairs.sort(({ value: a }, { value: b }) => {
    const part = real.overlaps(a.re, b.re) ? "im" : "re";
    return floats.sign(real.sub(a[part], b[part], 8).mid);
  });
}

/** Row j of D·y = λ·y gives |y[j]| ≤ max|y|·radius/|D[j][j] − λ|. If each such factor is below 1, the maximum is y[i]. */
function encloseEigenvector(X: Matrix<Box>, { D, radii, discs }: Discs, i: number, bits: number): Box[] {
  const y = radii.map((radius, j) => {
    if (j === i) return complex.ONE;
    const bound = bounds.div(radius, complex.lower(complex.sub(D[j][j], discs[i], bits)));
    if (!bounds.isLess(bound, bounds.ONE)) throw new UndecidedError(NOT_APART);
    return complex.widen(complex.ZERO, bound);
  });
  const v = X.map((row) => complex.dot(row, y, bits));
  const enough = Math.min(bits, Math.max(...v.map(complex.accuracy))) / 2;
  const last = v.findLastIndex((entry) => !complex.containsZero(entry) && complex.accuracy(entry) >= enough);
  if (last < 0) throw new UndecidedError("cannot enclose an eigenvector at this precision");
  return v.map((entry, k) => (k === last ? complex.ONE : complex.div(entry, v[last], bits)));
}

/** The eigenvalues of a Hermitian matrix, descending. They need not be simple: those that overlap share one ball. */
export function encloseHermitianEigenvalues(A: Matrix<Box>, bits: number): Ball[] {
  if (A.length === 0) return [];
  let clusters: { ball: Ball; count: number }[] = [];
  for (const { re } of gershgorinDiscs(A, approximateSchur(A, bits).Q, bits).discs) {
    let merged = { ball: re, count: 1 };
    for (
      let met = clusters.find(({ ball }) => real.overlaps(ball, re));
      met;
      met = clusters.find(({ ball }) => real.overlaps(ball, merged.ball))
    ) {
      clusters = clusters.filter((other) => other !== met);
      merged = { ball: real.union(merged.ball, met.ball, bits), count: merged.count + met.count };
    }
    clusters.push(merged);
  }
  clusters.sort((a, b) => floats.sign(real.sub(b.ball, a.ball, 8).mid));
  return clusters.flatMap(({ ball, count }) => new Array<Ball>(count).fill(ball));
}
