// What must hold before a matrix is changed, so that a refused call leaves it as it was.

import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkIndex, describe, scanVector } from "../check.ts";
import { copyScalar } from "../scalars.ts";
import type { AnyVector, Scalar, TypedArray } from "../types.ts";

/** A vector that a function may change in place. */
export type ChangeableVector = Scalar[] | TypedArray;

/** A matrix that a function may change in place. */
export type ChangeableMatrix = ChangeableVector[];

/** The number of indices from `first` to `last` inclusive. As in Tcl, a range that runs backwards is empty. */
export function spanOf(caller: string, first: number, last: number | undefined, length: number, name: string): number {
  if (first !== length) checkIndex(caller, first, length, name);
  if (last === undefined) return length - first;
  if (last !== -1) checkIndex(caller, last, length, name);
  return Math.max(0, last + 1 - first);
}

/** Checks a vector, and tells whether it has a complex entry. */
export function checkLength(caller: string, values: AnyVector, count: number, name: string): boolean {
  const hasComplex = scanVector(caller, values, name);
  if (values.length === count) return hasComplex;
  throw new LinearAlgebraError(caller, "shape", `${name} has length ${values.length}, but must have length ${count}`);
}

export function checkChangeable(caller: string, list: readonly unknown[] | TypedArray): void {
  if (Array.isArray(list) && Object.isFrozen(list))
    throw new LinearAlgebraError(caller, "type", "the array is frozen, so it cannot be changed in place");
}

function holds(list: TypedArray, value: number): boolean {
  if (list instanceof Float64Array) return true;
  const [stored] = new (list.constructor as new (values: number[]) => TypedArray)([value]);
  return list instanceof Float32Array ? Number.isFinite(stored) === Number.isFinite(value) : stored === value;
}

/** A typed array would cut or wrap a value in silence. Only rounding to single precision passes. */
export function checkFits(caller: string, list: ChangeableVector, value: Scalar): void {
  if (Array.isArray(list) || (typeof value === "number" && holds(list, value))) return;
  throw new LinearAlgebraError(caller, "type", `${describe(list)} cannot hold ${describe(value)}`);
}

/** Gives each row an array of its own. `Array(n).fill(row)` makes them share one, which would be changed n times. */
export function ownRows(caller: string, matrix: ChangeableMatrix): void {
  for (const row of matrix) checkChangeable(caller, row);
  if (new Set(matrix).size === matrix.length) return;
  checkChangeable(caller, matrix);
  for (let i = 0; i < matrix.length; i++) matrix[i] = matrix[i].slice();
}

/** Overwrites the entries from (`top`, `left`) on: all of them or, if one is refused, none. */
export function storeBlock<M extends ChangeableMatrix>(
  caller: string,
  matrix: M,
  top: number,
  left: number,
  block: Scalar[][],
): M {
  for (let i = 0; i < block.length; i++) {
    if (!Array.isArray(matrix[top + i])) for (const value of block[i]) checkFits(caller, matrix[top + i], value);
  }
  ownRows(caller, matrix);
  for (let i = 0; i < block.length; i++) {
    const row = matrix[top + i] as Scalar[];
    const values = block[i];
    for (let j = 0; j < values.length; j++) row[left + j] = copyScalar(values[j]);
  }
  return matrix;
}
