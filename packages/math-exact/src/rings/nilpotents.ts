import { bitLength } from "../integers/arithmetic.ts";
import type { Ring } from "./ring.ts";

/** For a ring that says nothing about its nilpotent elements. */
const UNKNOWN_BOUND = 64;

/** An exponent that takes every nilpotent element to zero. A ring knows better if it has a `nilpotencyBound`. */
export function nilpotencyBound<T>(ring: Ring<T> & { readonly nilpotencyBound?: number }): number {
  if (ring.isDomain) return 1;
  return ring.nilpotencyBound ?? (ring.characteristic === 0n ? UNKNOWN_BOUND : bitLength(ring.characteristic));
}
