import { UnsupportedOperationError } from "../errors.ts";
import type { Ring } from "./ring.ts";

export function requireDomain<T>(ring: Ring<T>, operation: string): void {
  if (ring.isDomain) return;
  throw new UnsupportedOperationError(`${operation} needs a ring without zero divisors, and ${ring.name} has some`);
}

export function requireField<T>(ring: Ring<T>, operation: string): void {
  if (!ring.isField) throw new UnsupportedOperationError(`${operation} needs a field, and ${ring.name} is not one`);
}
