// Loops for typed arrays. V8 tunes a loop to the kinds of array that it has met, so one that served lists too would
// be slower for both. These see Float64Array alone, and add in the same order as their twins for lists.
import { isSafeSquare, lengthOf } from "./floats.ts";
import type { RealVector } from "./types.ts";

const LONGEST_KEPT = 2 ** 20;
const buffers: Float64Array[] = [];

/** The entries at the start of a Float64Array, which is valid until the next call with the same slot. */
export function doublesOf(x: RealVector, slot: 0 | 1): Float64Array {
  if (x instanceof Float64Array) return x;
  const { length } = x;
  if (length > LONGEST_KEPT) return new Float64Array(x);
  if (!(buffers[slot]?.length >= length)) buffers[slot] = new Float64Array(Math.min(LONGEST_KEPT, 2 * length));
  buffers[slot].set(x);
  return buffers[slot];
}

export function typedDot(x: Float64Array, y: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += x[i] * y[i];
  return sum;
}

/** sums += factor·x */
export function typedAccumulate(sums: number[], factor: number, x: Float64Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += factor * x[i];
}

export function typedMultiple(factor: number, x: Float64Array, n: number): number[] {
  const result = new Array<number>(n);
  for (let i = 0; i < n; i++) result[i] = factor * x[i];
  return result;
}

/** a·x + b·y */
export function typedCombination(a: number, x: Float64Array, b: number, y: Float64Array, n: number): number[] {
  const result = new Array<number>(n);
  for (let i = 0; i < n; i++) result[i] = a * x[i] + b * y[i];
  return result;
}

export function typedProductOrQuotient(x: Float64Array, y: Float64Array, n: number, isProduct: boolean): number[] {
  const result = new Array<number>(n);
  for (let i = 0; i < n; i++) result[i] = isProduct ? x[i] * y[i] : x[i] / y[i];
  return result;
}

export function typedSumOfMagnitudes(x: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += Math.abs(x[i]);
  return sum;
}

export function typedLargest(x: Float64Array, n: number): number {
  let largest = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

export function typedLength(x: Float64Array, n: number): number {
  const sum = typedDot(x, x, n);
  return isSafeSquare(sum) ? Math.sqrt(sum) : lengthOf(x.subarray(0, n));
}
