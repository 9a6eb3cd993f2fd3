import { NoSolutionError, UndecidedError, UnsupportedOperationError } from "@tcllib-ts/math-core";
import { abbreviate, requireKind } from "../../arguments.ts";
import { flatten } from "../../lists.ts";
import { needsEigenvalues } from "../../rings/requirements.ts";
import { innerProduct } from "../../rings/vectors.ts";
import { columnCount, type Matrix, transposed } from "../shape.ts";
import { adjoint } from "./multiply.ts";
import type { Structure } from "./structure.ts";

/**
 * Of a matrix, `1` is the greatest sum of magnitudes in a column, `"inf"` the greatest in a row, `2` the greatest
 * singular value, and `"fro"` the root of the sum of all squared magnitudes. A vector counts as one column.
 */
export type NormKind = 1 | 2 | "inf" | "fro";

export function squareRootIn<T>({ ring, asReal }: Structure<T>, a: T): T {
  const advice = "; matrices(QQbar) from tcllib-ts/math-ball has all roots";
  if (!ring.sqrt) throw new UnsupportedOperationError(`this takes a square root, which ${ring.name} lacks${advice}`);
  if (ring.isSquare?.(a) === false)
    throw new NoSolutionError(`${abbreviate(ring.toString(a))} has no square root in ${ring.name}${advice}`);
  return asReal(ring.sqrt(a));
}

export function squaredLength<T>({ ring, asReal }: Structure<T>, v: readonly T[]): T {
  return asReal(innerProduct(ring, v, v));
}

export function euclideanLength<T>(structure: Structure<T>, v: readonly T[]): T {
  return squareRootIn(structure, squaredLength(structure, v));
}

export function absoluteSum<T>(structure: Structure<T>, values: readonly T[]): T {
  const { ring } = structure;
  return values.reduce((sum, a) => ring.add(sum, ring.abs ? ring.abs(a) : euclideanLength(structure, [a])), ring.zero);
}

export function greater<T>(ring: Structure<T>["ring"], a: T, b: T): T {
  if (!ring.compare) throw new UnsupportedOperationError(`this compares numbers, and ${ring.name} has no order`);
  return ring.compare(b, a) > 0 ? b : a;
}

/** Whether a real value is proven negative. Where that depends on symbols, it is not. */
export function isProvenNegative<T>(ring: Structure<T>["ring"], a: T): boolean {
  try {
    return ring.compare !== undefined && ring.compare(a, ring.zero) < 0;
  } catch (error) {
    if (error instanceof UndecidedError) return false;
    throw error;
  }
}

/** Real values from the greatest down, as far as their order can be decided. */
export function descending<T, Item extends { value: T }>(ring: Structure<T>["ring"], items: readonly Item[]): Item[] {
  // `compare` needs no common field, as a difference would.
  return items.toReversed().sort((a, b) => {
    try {
      return ring.compare?.(b.value, a.value) ?? 0;
    } catch (error) {
      if (error instanceof UndecidedError) return 0;
      throw error;
    }
  });
}

export function singularValues<T>(structure: Structure<T>, A: Matrix<T>): T[] {
  const H = adjoint(structure.ring, A);
  const gram = A.length < columnCount(A) ? structure.product(A, H) : structure.product(H, A);
  return structure.hermitianEigenvalues(structure.hermitian(gram)).map((value) => squareRootIn(structure, value));
}

export function operatorNorm<T>(structure: Structure<T>, A: Matrix<T>, kind: NormKind): T {
  requireKind(kind, [1, 2, "inf", "fro"]);
  if (columnCount(A) === 0) return structure.ring.zero;
  const greatest = (values: T[]) => values.reduce((a, b) => structure.max(a, b));
  if (kind === 1 || kind === "inf") return greatest((kind === 1 ? transposed(A) : A).map(structure.absoluteSum));
  if (kind === "fro" || A.length === 1 || columnCount(A) === 1) return euclideanLength(structure, flatten(A));
  if (!structure.eigenvalues)
    throw new UnsupportedOperationError(`the 2-norm of a matrix ${needsEigenvalues(structure.ring)}`);
  return greatest(singularValues(structure, A));
}
