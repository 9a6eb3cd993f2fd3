// What must hold before a matrix is changed, so that a refused call leaves it as it was.

import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkIndex, checkVector } from "../check.ts";
import type { Vector } from "../types.ts";

/** The number of indices from `first` to `last` inclusive. As in Tcl, a range that runs backwards is empty. */
export function spanOf(caller: string, first: number, last: number | undefined, length: number, name: string): number {
  if (first !== length) checkIndex(caller, first, length, name);
  if (last === undefined) return length - first;
  if (last !== -1) checkIndex(caller, last, length, name);
  return Math.max(0, last + 1 - first);
}

export function checkLength(caller: string, values: Vector, count: number, name: string): void {
  checkVector(caller, values, name);
  if (values.length === count) return;
  throw new LinearAlgebraError(caller, "shape", `${name} has length ${values.length}, but must have length ${count}`);
}

export function checkChangeable(caller: string, list: readonly unknown[]): void {
  if (Object.isFrozen(list))
    throw new LinearAlgebraError(caller, "type", "the array is frozen, so it cannot be changed in place");
}

/** Gives each row an array of its own. `Array(n).fill(row)` makes them share one, which would be changed n times. */
export function ownRows(caller: string, matrix: number[][]): void {
  for (const row of matrix) checkChangeable(caller, row);
  if (new Set(matrix).size === matrix.length) return;
  checkChangeable(caller, matrix);
  for (let i = 0; i < matrix.length; i++) matrix[i] = [...matrix[i]];
}
