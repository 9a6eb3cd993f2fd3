// Gcds, exact quotients and factors, by way of math-exact's polynomials in several variables.
import {
  type MultivariatePolynomial,
  type MultivariateRing,
  polynomials,
  type Rational,
  ZZ,
} from "@tcllib-ts/math-exact";
import { type Atom, atomsIn, compareAtoms, type Polynomial } from "./atoms.ts";
import { spend } from "./budget.ts";
import { commonStep, FIRST, greatest, least, minus, over, plus, times, whole } from "./exponents.ts";
import { exponentsOf, powerOf } from "./polynomials.ts";

/** Past this degree, as with exp(t) beside exp(t/10000), common factors are left standing. No value depends on them. */
const MOST_DEGREE = 1024;

type Packed = MultivariatePolynomial<bigint>;

interface Packing {
  readonly ring: MultivariateRing<bigint>;
  /** Each polynomial without its lowest powers. */
  readonly packed: Packed[];
  /** The way back, with the lowest powers of polynomial k if that is given. */
  unpack(f: Packed, k?: number): Polynomial;
}

const rings = /* @__PURE__ */ new Map<number, MultivariateRing<bigint>>();

function ringOf(count: number): MultivariateRing<bigint> {
  const names = () => Array.from({ length: count }, (_, k) => `x${k}`);
  const ring = rings.get(count) ?? polynomials(ZZ, names());
  rings.set(count, ring);
  return ring;
}

/** Each atom becomes a variable that stands for a step in its exponent. `isCoarse` lets that step be more than 1. */
function pack(list: readonly Polynomial[], isCoarse: (atom: Atom) => boolean): Packing | undefined {
  const atoms = atomsIn(...list).sort(compareAtoms);
  spend(atoms.length * list.reduce((count, f) => count + f.length, 0));
  const columns: { lows: Rational[]; step: Rational; exponents: number[][] }[] = [];
  for (const atom of atoms) {
    const own = list.map((f) => exponentsOf(f, atom));
    const lows = own.map(least);
    const raised = own.map((exponents, k) => (lows[k].numerator ? exponents.map((q) => minus(q, lows[k])) : exponents));
    const found = commonStep(isCoarse(atom) ? raised.flat() : [FIRST, ...raised.flat()]);
    const step = found.numerator === 0n ? FIRST : found;
    if (over(greatest(raised.flat()), step).numerator > MOST_DEGREE) return undefined;
    const count = (q: Rational) => Number((q.numerator * step.denominator) / (q.denominator * step.numerator));
    columns.push({ lows, step, exponents: raised.map((exponents) => exponents.map(count)) });
  }
  const ring = ringOf(atoms.length);
  const packed = list.map((f, k) =>
    ring.fromTerms(f.map(({ coefficient }, t) => ({ coefficient, exponents: columns.map((c) => c.exponents[k][t]) }))),
  );
  const unpack = (f: Packed, k?: number) =>
    f.terms.map(({ coefficient, exponents }) => ({
      coefficient,
      monomial: columns.flatMap(({ lows, step }, j) => {
        const exponent = times(whole(exponents[j]), step);
        return powerOf(atoms[j], k === undefined ? exponent : plus(exponent, lows[k]));
      }),
    }));
  return { ring, packed, unpack };
}

/** The gcd of f and g with their quotients by it, if it has more than one term. */
export function commonFactor(f: Polynomial, g: Polynomial): [gcd: Polynomial, Polynomial, Polynomial] | undefined {
  if (f.length < 2 || g.length < 2) return undefined;
  const own = new Set(atomsIn(f));
  const packing = atomsIn(g).some((atom) => own.has(atom)) ? pack([f, g], () => true) : undefined;
  if (!packing) return undefined;
  const { ring, packed, unpack } = packing;
  const common = ring.gcd(packed[0], packed[1]);
  if (common.degree === 0) return undefined;
  return [unpack(common), unpack(ring.div(packed[0], common), 0), unpack(ring.div(packed[1], common), 1)];
}

/**
 * The irreducible factors with more than one term, and how often each divides f. What they leave of f is a single term.
 */
export function irreducibleFactors(f: Polynomial): [Polynomial, number][] {
  if (f.length < 2) return [];
  const packing = pack([f], (atom) => atom.kind === "exp");
  if (!packing) return [[f, 1]];
  const { ring, packed, unpack } = packing;
  return ring.factor(packed[0]).factors.map(({ factor, multiplicity }) => [unpack(factor), multiplicity]);
}
