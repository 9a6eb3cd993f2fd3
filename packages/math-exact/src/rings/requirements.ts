import { UnsupportedOperationError } from "@tcllib-ts/math-core";
import type { Ring } from "./ring.ts";

export function requireDomain<T>(ring: Ring<T>, operation: string): void {
  if (ring.isDomain) return;
  throw new UnsupportedOperationError(`${operation} needs a ring without zero divisors, and ${ring.name} has some`);
}

export function requireField<T>(ring: Ring<T>, operation: string): void {
  if (!ring.isField) throw new UnsupportedOperationError(`${operation} ${needsField(ring)}`);
}

/** The reason that follows an operation's name. */
export function needsField<T>(ring: Ring<T>): string {
  return `needs a field, and ${ring.name} is not one${ring.isDomain ? `; work over ${fractionsName(ring)}` : ""}`;
}

/** What to tell a user to write for the field of fractions. */
export function fractionsName<T>(domain: Ring<T>): string {
  return domain.name === "ZZ" ? "QQ" : "fractions(ring)";
}
