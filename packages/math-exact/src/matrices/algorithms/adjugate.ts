import {
  copied,
  identityMatrix,
  type Matrix,
  type ReadonlyMatrix,
  struckOut,
  transposed,
  zeroMatrix,
} from "../shape.ts";
import { applyPolynomial } from "./horner.ts";
import { divided, scaled } from "./multiply.ts";
import type { Algorithms } from "./table.ts";

/** By Cayley and Hamilton, without division. */
export function adjugateByCharpoly<T>({ ring, charpoly, product }: Algorithms<T>, A: Matrix<T>): Matrix<T> {
  const quotient = charpoly(copied(A)).slice(1);
  const signed = A.length % 2 === 1 ? quotient : quotient.map((coefficient) => ring.neg(coefficient));
  return applyPolynomial(ring, product, signed, A, identityMatrix(ring, A.length));
}

export function adjugateByInverse<T>(table: Algorithms<T>, A: Matrix<T>): Matrix<T> {
  const { ring } = table;
  const inverse = table.scaledInverse(copied(A));
  if (!inverse) return singularAdjugate(table, A);
  const factor = table.det(A);
  const ratio = ring.tryDiv(factor, inverse.denominator);
  if (ratio !== undefined) return scaled(ring, inverse.numerators, ratio);
  return divided(ring, scaled(ring, inverse.numerators, factor), inverse.denominator);
}

/** Below rank n − 1 it is zero. At n − 1 it is a multiple of the product of the right and the left null vector. */
function singularAdjugate<T>(table: Algorithms<T>, A: Matrix<T>): Matrix<T> {
  const { ring } = table;
  const [right, ...others] = table.nullVectors(copied(A), A.length);
  if (others.length > 0) return zeroMatrix(ring, A.length);
  const [left] = table.nullVectors(transposed(A), A.length);
  const [i, j] = [right, left].map((vector) => vector.findIndex((entry) => !ring.isZero(entry)));
  const factor = ring.div(cofactor(table, A, j, i), ring.mul(right[i], left[j]));
  return right
    .map((entry) => ring.mul(entry, factor))
    .map((multiple) => left.map((entry) => ring.mul(multiple, entry)));
}

export function cofactor<T>({ ring, det }: Algorithms<T>, A: ReadonlyMatrix<T>, i: number, j: number): T {
  const minor = det(struckOut(A, i, j));
  return (i + j) % 2 === 0 ? minor : ring.neg(minor);
}
