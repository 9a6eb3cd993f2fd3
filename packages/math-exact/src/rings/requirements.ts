import { UnsupportedOperationError } from "@tcllib-ts/math-core";
import type { Ring } from "./ring.ts";

export function requireDomain<T>(ring: Ring<T>, operation: string): void {
  if (!ring.isDomain) throw new UnsupportedOperationError(`${operation} ${needsDomain(ring)}`);
}

export function requireField<T>(ring: Ring<T>, operation: string): void {
  if (!ring.isField) throw new UnsupportedOperationError(`${operation} ${needsField(ring)}`);
}

/** The reason that follows an operation's name. */
export function needsField<T>(ring: Ring<T>): string {
  return `needs a field, and ${ring.name} is not one${ring.isDomain ? `; work over ${fractionsName(ring)}` : ""}`;
}

/** What to tell a user to write for the field of fractions. */
function fractionsName<T>(domain: Ring<T>): string {
  return domain.name === "ZZ" ? "QQ" : "fractions(ring)";
}

/** The end of a message, for what fails only for want of fractions. */
export function fractionsHint<T>(ring: Ring<T>, alternative: string): string {
  return ring.isDomain ? `; work over ${fractionsName(ring)}, or use ${alternative}` : "";
}

/** The reason that follows an operation's name. */
export function needsDomain<T>(ring: Ring<T>): string {
  return `needs a ring without zero divisors, and ${ring.name} has some`;
}

/** The reason that follows an operation's name. */
export function needsEigenvalues({ name }: { name: string }): string {
  return (
    `needs the roots of polynomials, which ${name} lacks; use matrices(QQbar) from tcllib-ts/math-ball for numbers, ` +
    "or matrices(Expressions) from tcllib-ts/math-symbolic for symbols"
  );
}
