import { IntegerRing, ZZ } from "../integers/integers.ts";
import { clearDenominators } from "../rationals/denominators.ts";
import type { Rational } from "../rationals/rational.ts";
import { RationalField } from "../rationals/rationals.ts";
import type { Ring } from "../rings/ring.ts";
import { content } from "../rings/vectors.ts";
import { type Coefficients, combine, divide, multiply, scale } from "./dense.ts";
import { Monomials } from "./monomials.ts";
import { SparseArithmetic } from "./sparse.ts";
import { sparseGcd } from "./sparse-gcd.ts";

/** A gcd, up to a unit, over any ring that has gcds. */
export function denseGcd<T>(ring: Ring<T>, f: Coefficients<T>, g: Coefficients<T>): Coefficients<T> {
  if (f.length === 0) return g;
  if (g.length === 0) return f;
  if (ring instanceof IntegerRing) return integerGcd(f as readonly bigint[], g as readonly bigint[]) as T[];
  if (ring instanceof RationalField) {
    const [u, v] = [f, g].map((h) => clearDenominators(h as readonly Rational[])[0]);
    return integerGcd(u, v).map((coefficient) => ring.from(coefficient));
  }
  let [a, b] = [primitivePart(ring, f), primitivePart(ring, g)];
  while (b.length > 0) [a, b] = [b, primitivePart(ring, pseudoRemainder(ring, a, b))];
  return scale(ring, a, ring.gcd(content(ring, f), content(ring, g)));
}

const ONE_VARIABLE = new SparseArithmetic(ZZ, new Monomials(1));

/** Over the integers, Euclid's remainders swell; the methods for several variables avoid them. */
function integerGcd(f: readonly bigint[], g: readonly bigint[]): bigint[] {
  const [u, v] = [f, g].map((h) => ONE_VARIABLE.fromDense(h, 0));
  return ONE_VARIABLE.toDense(sparseGcd(ONE_VARIABLE, u, v), 0);
}

/** f without the common factor of its coefficients, and normalized: over a field it is monic. */
export function primitivePart<T>(ring: Ring<T>, f: Coefficients<T>): Coefficients<T> {
  if (f.length === 0) return f;
  const unit = ring.unitPart(f[f.length - 1]);
  if (ring.isField) return scale(ring, f, ring.inv(unit));
  const divisor = ring.mul(content(ring, f), unit);
  return ring.isOne(divisor) ? f : f.map((coefficient) => ring.div(coefficient, divisor));
}

/** The remainder of f, first scaled by enough powers of g's leading coefficient for the division to succeed. */
function pseudoRemainder<T>(ring: Ring<T>, f: Coefficients<T>, g: Coefficients<T>): Coefficients<T> {
  if (f.length < g.length) return f;
  const scaled = scale(ring, f, ring.pow(g[g.length - 1], f.length - g.length + 1));
  return (divide(ring, scaled, g) as [T[], T[]])[1];
}

/** Over a field, the inverse of f modulo g, if they are coprime. */
export function inverseModulo<T>(field: Ring<T>, f: Coefficients<T>, g: Coefficients<T>): T[] | undefined {
  let [r0, r1, t0, t1]: Coefficients<T>[] = [g, f, [], [field.one]];
  while (r1.length > 0) {
    const [quotient, remainder] = divide(field, r0, r1) as [T[], T[]];
    [r0, r1, t0, t1] = [r1, remainder, t1, combine(field, t0, multiply(field, quotient, t1), "sub")];
  }
  return r0.length === 1 ? scale(field, t0, field.inv(r0[0])) : undefined;
}
