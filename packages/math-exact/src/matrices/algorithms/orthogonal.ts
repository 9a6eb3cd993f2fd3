// Orthogonal bases. Vectors keep their lengths until the last step, so that an exact ring takes each root only once.

import { DivisionError } from "@tcllib-ts/math-core";
import { conjugated, dot, innerProduct, subtractMultiple } from "../../rings/vectors.ts";
import { asColumns, copied, identityMatrix, type Matrix, mapEntries, range, transposed } from "../shape.ts";
import { adjoint } from "./multiply.ts";
import { euclideanLength, squaredLength, squareRootIn } from "./norms.ts";
import type { Structure } from "./structure.ts";

/** Independent vectors made orthogonal in order; with `weight`, in the inner product uᴴ·weight·v. */
export function orthogonalBasis<T>(structure: Structure<T>, vectors: T[][], weight?: Matrix<T>): T[][] {
  if (vectors.length < 2) return vectors;
  const { ring, product } = structure;
  const images = weight ? product(vectors, transposed(weight)) : vectors;
  return structure.orthogonalize(vectors, product(images, adjoint(ring, vectors)));
}

export function normalized<T>(structure: Structure<T>, v: readonly T[], weight?: Matrix<T>): T[] {
  const { ring, asReal } = structure;
  const square = weight
    ? asReal(
        innerProduct(
          ring,
          v,
          weight.map((row) => dot(ring, row, v)),
        ),
      )
    : squaredLength(structure, v);
  if (ring.isZero(square)) throw new DivisionError("the zero vector has no direction");
  return overRoot(structure, v, square);
}

function overRoot<T>(structure: Structure<T>, values: readonly T[], square: T): T[] {
  const { ring } = structure;
  const root = squareRootIn(structure, square);
  if (structure.divideByRoot) return structure.divideByRoot(values, root, square);
  const factor = ring.inv(root);
  return values.map((value) => ring.mul(value, factor));
}

/** Orthogonal vectors of this length, with more added until there are `count`. */
export function completed<T>(structure: Structure<T>, vectors: T[][], length: number, count: number): T[][] {
  const { ring } = structure;
  if (vectors.length >= count) return vectors;
  // Row i is what is left of unit vector i outside the span so far.
  const rests = identityMatrix(ring, length);
  const takeOut = (w: T[]) => {
    const factor = ring.inv(squaredLength(structure, w));
    for (const [i, rest] of rests.entries()) subtractMultiple(ring, rest, ring.mul(conjugated(ring, w[i]), factor), w);
  };
  const basis = [...vectors];
  for (const w of basis) takeOut(w);
  while (basis.length < count) {
    const w = [...rests[structure.choosePivot(rests.map((rest, i) => rest[i]))]];
    basis.push(w);
    takeOut(w);
  }
  return basis;
}

export function orthonormalColumns<T>(structure: Structure<T>, vectors: T[][], length: number): Matrix<T> {
  return asColumns(
    vectors.map((v) => normalized(structure, v)),
    length,
  );
}

/** A = Q·R, with `count` columns in Q. A column of A that depends on earlier ones adds no row to R. */
export function factorQR<T>(structure: Structure<T>, A: Matrix<T>, count: number): { Q: Matrix<T>; R: Matrix<T> } {
  const { ring } = structure;
  const columns = transposed(A);
  const pivots = structure.pivots(copied(A));
  const basis = orthogonalBasis(
    structure,
    pivots.map((j) => columns[j]),
  );
  const R = range(count).map((i) => {
    if (i >= pivots.length) return columns.map(() => ring.zero);
    const products = columns.slice(pivots[i] + 1).map((column) => innerProduct(ring, basis[i], column));
    return [
      ...range(pivots[i]).map(() => ring.zero),
      euclideanLength(structure, basis[i]),
      ...overRoot(structure, products, squaredLength(structure, basis[i])),
    ];
  });
  return { Q: orthonormalColumns(structure, completed(structure, basis, A.length, count), A.length), R };
}

/** Q and Qᴴ·A·Q, for the basis made orthonormal. It is known to be zero further than `band` below the diagonal. */
export function inOrthonormalBasis<T>(
  structure: Structure<T>,
  A: Matrix<T>,
  vectors: T[][],
  band: number,
): [Q: Matrix<T>, similar: Matrix<T>] {
  const { ring } = structure;
  const basis = orthogonalBasis(structure, vectors);
  const squares = basis.map((w) => squaredLength(structure, w));
  const images = structure.product(basis, transposed(A));
  const similar = mapEntries(A, (_, i, j) => {
    const entry = i > j + band ? ring.zero : innerProduct(ring, basis[i], images[j]);
    if (ring.isZero(entry)) return entry;
    return i === j ? ring.div(entry, squares[i]) : overRoot(structure, [entry], ring.mul(squares[i], squares[j]))[0];
  });
  return [orthonormalColumns(structure, basis, A.length), similar];
}
