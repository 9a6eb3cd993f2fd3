import { powerBySquaring } from "../../integers/arithmetic.ts";
import { flatten } from "../../lists.ts";
import { limitedPower, storedBits } from "../../rings/growth.ts";
import { identityMatrix, type Matrix } from "../shape.ts";
import type { Algorithms } from "./table.ts";

export function limitedMatrixPower<T>({ ring, product }: Algorithms<T>, A: Matrix<T>, exponent: bigint): Matrix<T> {
  const largest = (X: Matrix<T>) =>
    flatten(X).reduce((most: number, entry) => Math.max(most, storedBits(ring, entry)), 0);
  return limitedPower(A, exponent, identityMatrix(ring, A.length), product, largest, A.length);
}

/** For a finite ring, where nothing grows. */
export function unlimitedMatrixPower<T>({ ring, product }: Algorithms<T>, A: Matrix<T>, exponent: bigint): Matrix<T> {
  return powerBySquaring(A, exponent, identityMatrix(ring, A.length), product);
}
