import { ZZ } from "../integers/integers.ts";
import * as dense from "../polynomials/dense.ts";
import { primitivePart } from "../polynomials/dense-gcd.ts";
import { clearDenominators } from "../rationals/denominators.ts";
import type { Rational } from "../rationals/rational.ts";

/** Integer coefficients, the constant first, and no zero at the end. */
export type Poly = readonly bigint[];

export function degree(f: Poly): number {
  return f.length - 1;
}

export function leading(f: Poly): bigint {
  return f[f.length - 1];
}

export function isSamePolynomial(f: Poly, g: Poly): boolean {
  return f === g || (f.length === g.length && f.every((coefficient, i) => coefficient === g[i]));
}

export function derivative(f: Poly): Poly {
  return f.slice(1).map((coefficient, i) => coefficient * BigInt(i + 1));
}

/** Without a common factor, and with a positive leading coefficient. */
export function primitive(f: Poly): Poly {
  return primitivePart(ZZ, f);
}

/** The primitive polynomial with the same roots. */
export function clearedDenominators(f: readonly Rational[]): Poly {
  return primitive(clearDenominators(f)[0]);
}

/** f/g, if that is an integer polynomial. */
export function exactQuotient(f: Poly, g: Poly): Poly | undefined {
  // A long division that fails swells as it goes, and one value nearly always tells beforehand.
  const [dividend, divisor] = [f, g].map((h) => dense.evaluate(ZZ, h, 3n));
  if (divisor !== 0n && dividend % divisor !== 0n) return undefined;
  const division = dense.divide(ZZ, f, g);
  return division?.[1].length === 0 ? division[0] : undefined;
}

/** The primitive polynomial whose roots are those of f divided by `divisor`. */
export function withRootsDivided(f: Poly, divisor: bigint): Poly {
  return primitive(f.map((coefficient, i) => coefficient * divisor ** BigInt(i)));
}
