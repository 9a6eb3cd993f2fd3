import { type RandomSettings, randomNonzero, randomPermutation } from "../../random.ts";
import type { Ring } from "../../rings/ring.ts";
import { build, type Matrix, selected } from "../shape.ts";
import type { Product } from "./horner.ts";

/** A lower trapezoid with nonzero entries on its diagonal, or with ones. */
export function randomLower<T>(
  ring: Ring<T>,
  rows: number,
  columns: number,
  unitDiagonal: boolean,
  settings: RandomSettings,
): Matrix<T> {
  return build(rows, columns, (i, j) => {
    if (i !== j) return i > j ? ring.random(settings) : ring.zero;
    return unitDiagonal ? ring.one : randomNonzero(ring, settings);
  });
}

/** A product of two trapezoids of full rank, with its rows and columns shuffled. */
export function randomOfRank<T>(
  ring: Ring<T>,
  product: Product<T>,
  [rows, columns]: [number, number],
  rank: number,
  settings: RandomSettings,
): Matrix<T> {
  if (rank === 0) return build(rows, columns, () => ring.zero);
  const left = randomLower(ring, rows, rank, true, settings);
  const right = randomLower(ring, columns, rank, false, settings);
  const A = product(
    left,
    build(rank, columns, (i, j) => right[j][i]),
  );
  return selected(A, randomPermutation(rows, settings.source), randomPermutation(columns, settings.source));
}
