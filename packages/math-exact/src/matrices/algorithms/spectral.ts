// What follows from eigenvalues and square roots.

import { NoSolutionError, NotPositiveDefiniteError } from "@tcllib-ts/math-core";
import { conjugated, dot } from "../../rings/vectors.ts";
import {
  asColumns,
  columnCount,
  copied,
  diagonalMatrix,
  identityMatrix,
  type Matrix,
  mapEntries,
  range,
  selected,
} from "../shape.ts";
import { adjoint } from "./multiply.ts";
import { descending, isProvenNegative, squareRootIn } from "./norms.ts";
import { completed, inOrthonormalBasis, normalized, orthogonalBasis, orthonormalColumns } from "./orthogonal.ts";
import type { EigenvalueOf, Structure } from "./structure.ts";

/** The orthonormal eigenvectors of a Hermitian A; with B, those of A·x = λ·B·x, orthonormal in xᴴ·B·y. */
export function hermitianEigensystem<T>(
  structure: Structure<T>,
  A: Matrix<T>,
  B?: Matrix<T>,
): { values: T[]; vectors: Matrix<T> } {
  const pairs = orthogonalEigenvectors(structure, B ? structure.solve(copied(B), A) : A, B);
  const vectors = pairs.map(({ vector }) => normalized(structure, vector, B));
  return { values: pairs.map(({ value }) => value), vectors: asColumns(vectors, A.length) };
}

function orthogonalEigenvectors<T>(
  structure: Structure<T>,
  A: Matrix<T>,
  weight?: Matrix<T>,
): { value: T; vector: T[] }[] {
  const spaces = structure.eigenvectors(copied(A)).map((space) => ({ ...space, value: structure.asReal(space.value) }));
  return descending(structure.ring, spaces).flatMap(({ value, vectors }) =>
    orthogonalBasis(structure, vectors, weight).map((vector) => ({ value, vector })),
  );
}

/** Sylvester's criterion. */
export function requirePositiveDefinite<T>({ ring, det, asReal }: Structure<T>, B: Matrix<T>): Matrix<T> {
  for (let order = 1; order <= B.length; order++) {
    const minor = asReal(det(selected(B, range(order), range(order))));
    if (ring.isZero(minor) || isProvenNegative(ring, minor))
      throw new NotPositiveDefiniteError("B is not positive definite");
    // A ball that may be zero is undecided here.
    ring.inv(minor);
  }
  return B;
}

/** A = Q·T·Qᴴ. */
export function factorSchur<T>(structure: Structure<T>, A: Matrix<T>): { Q: Matrix<T>; T: Matrix<T> } {
  const { ring } = structure;
  if (A.every((row, i) => row.slice(0, i).every((entry) => ring.isZero(entry))))
    return { Q: identityMatrix(ring, A.length), T: A };
  if (A.every((row, i) => row.every((entry, j) => ring.equals(entry, conjugated(ring, A[j][i]))))) {
    // Each eigenvector can then stay in a field of its own.
    const { values, vectors } = hermitianEigensystem(structure, A);
    return { Q: vectors, T: diagonalMatrix(ring, values) };
  }
  const basis = structure.triangularBasis(copied(A));
  const [Q, T] = inOrthonormalBasis(
    structure,
    A,
    basis.map(({ vector }) => vector),
    0,
  );
  return { Q, T: mapEntries(T, (entry, i, j) => (i === j ? basis[i].value : entry)) };
}

/** A = U·diag(S)·Vᴴ. */
export function factorSVD<T>(
  structure: Structure<T>,
  A: Matrix<T>,
  full: boolean,
): { U: Matrix<T>; S: T[]; V: Matrix<T> } {
  const { ring } = structure;
  const [rows, columns] = [A.length, columnCount(A)];
  if (rows < columns) {
    const { U, S, V } = factorSVD(structure, adjoint(ring, A), full);
    return { U: V, S, V: U };
  }
  const all = orthogonalEigenvectors(structure, structure.hermitian(structure.product(adjoint(ring, A), A)));
  // A ball around an eigenvalue of zero is not zero, but the image of its vector may be.
  const mapped = all.map((pair) => ({ ...pair, image: A.map((row) => dot(ring, row, pair.vector)) }));
  const nonzero = mapped.filter(({ image }) => !image.every((entry) => ring.isZero(entry)));
  const pairs = [
    ...nonzero,
    ...mapped.filter((pair) => !nonzero.includes(pair)).map((pair) => ({ ...pair, value: ring.zero })),
  ];
  const images = nonzero.map(({ image }) => image);
  const count = full ? rows : columns;
  // The rest of U is orthogonal to the columns of A, whose entries are simpler than those of the images.
  const span = count > images.length ? structure.pivots(copied(A)).map((j) => A.map((row) => row[j])) : [];
  const rest =
    count > images.length ? completed(structure, orthogonalBasis(structure, span), rows, count).slice(span.length) : [];
  return {
    U: orthonormalColumns(structure, [...images, ...rest], rows),
    S: pairs.map(({ value }) => squareRootIn(structure, value)),
    V: orthonormalColumns(
      structure,
      pairs.map(({ vector }) => vector),
      columns,
    ),
  };
}

/** The finite λ with det(A − λ·B) = 0, from the eigenvalues, or eigenvectors, that `spectrum` gives of one matrix. */
export function generalizedSpectrum<T, Item extends EigenvalueOf<T>>(
  structure: Structure<T>,
  A: Matrix<T>,
  B: Matrix<T>,
  spectrum: (C: Matrix<T>) => Item[],
): Item[] {
  const { ring, solve } = structure;
  const isInvertible = (C: Matrix<T>) => structure.pivots(copied(C)).length === C.length;
  if (isInvertible(B)) return spectrum(solve(B, A));
  // With C = A − σ·B, each eigenvalue μ of C⁻¹·B stands for σ + 1/μ. The determinant has at most n roots to avoid.
  for (let tries = 0, shift = ring.zero; tries <= A.length; tries++, shift = ring.add(shift, ring.one)) {
    const C = mapEntries(A, (entry, i, j) => ring.sub(entry, ring.mul(shift, B[i][j])));
    if (!isInvertible(C)) continue;
    const finite = spectrum(solve(C, B))
      .filter(({ value }) => !ring.isZero(value))
      .map((item) => ({ ...item, value: ring.add(shift, ring.inv(item.value)) }));
    const inOrder = structure.eigenvalues(
      diagonalMatrix(
        ring,
        finite.map(({ value }) => value),
      ),
    );
    return inOrder.flatMap(({ value }) => finite.filter((item) => ring.equals(item.value, value)));
  }
  throw new NoSolutionError("det(A − λ·B) is zero for every λ, so the pair has no eigenvalues to tell apart");
}
