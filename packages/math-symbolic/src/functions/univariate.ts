// Polynomials in one unknown, as lists of expressions with the constant first.
import { atom, type Fraction, type SymbolAtom, symbolsOf } from "../normal-form/atoms.ts";
import { isWhole, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";
import { polynomial } from "../normal-form/relations.ts";
import { divide, isZero } from "./checked.ts";

export type Coefficients = readonly Fraction[];

const MOST_DEGREE = 1024;

/** A symbol that no text can name. */
export function unknown(): SymbolAtom {
  return atom({ kind: "symbol", name: "?", domain: "complex" }, "complex");
}

export function toExpression(f: Coefficients, variable: SymbolAtom): Fraction {
  return fractions.dot(
    f,
    f.map((_, k) => fractions.fromAtom(variable, whole(k))),
  );
}

/** The coefficients, if x is a polynomial in the variable. */
export function coefficientsIn(x: Fraction, variable: SymbolAtom): Fraction[] | undefined {
  const groups = free.splitBy(x.numerator, variable);
  const isPower = groups.every(([q]) => isWhole(q) && q.numerator >= 0n && q.numerator <= MOST_DEGREE);
  const rests = [x.denominator, ...groups.map(([, rest]) => rest)].map(polynomial);
  if (!isPower || symbolsOf(...rests).includes(variable)) return undefined;
  const f: Fraction[] = [];
  for (const [q, rest] of groups) f[Number(q.numerator)] = fractions.fraction(rest, x.denominator);
  return Array.from(f, (c) => c ?? fractions.ZERO);
}

export function trimmed(f: Coefficients): Coefficients {
  return f.slice(0, f.findLastIndex((c) => !isZero(c)) + 1);
}

export function monic(f: Coefficients): Coefficients {
  return f.map((c, k) => (k === f.length - 1 ? fractions.ONE : divide(c, f[f.length - 1])));
}

export function differentiated(f: Coefficients): Coefficients {
  return f.slice(1).map((c, k) => fractions.scale(c, whole(k + 1)));
}

/** Division by a monic g. The remainder may have zeros on top. */
export function divRem(f: Coefficients, g: Coefficients): [quotient: Fraction[], remainder: Fraction[]] {
  const rest = [...f];
  const quotient: Fraction[] = [];
  while (rest.length >= g.length) {
    const top = rest.pop() as Fraction;
    const shift = rest.length - g.length + 1;
    for (let k = 0; k < g.length - 1; k++) rest[shift + k] = fractions.sub(rest[shift + k], fractions.mul(top, g[k]));
    quotient.unshift(top);
  }
  return [quotient, rest];
}

/** The quotient by x − point, and the value at the point. */
export function deflate(f: Coefficients, point: Fraction): [quotient: Fraction[], value: Fraction] {
  const [quotient, [value]] = divRem(f, [fractions.neg(point), fractions.ONE]);
  return [quotient, value ?? fractions.ZERO];
}

/** The first coefficients of f in powers of x − point. */
export function taylor(f: Coefficients, point: Fraction, count: number): Fraction[] {
  let rest = f;
  return Array.from({ length: count }, () => {
    const [quotient, value] = deflate(rest, point);
    rest = quotient;
    return value;
  });
}

/** The monic gcd of a monic f and any g. */
export function gcd(f: Coefficients, g: Coefficients): Coefficients {
  const rest = trimmed(g);
  if (rest.length <= 1) return rest.length === 0 ? f : [fractions.ONE];
  const divisor = monic(rest);
  return gcd(divisor, divRem(f, divisor)[1]);
}
