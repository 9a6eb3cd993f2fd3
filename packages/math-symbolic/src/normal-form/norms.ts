// Multiplying a polynomial by its conjugates, to rid it of radicals and roots.
import { type Atom, type AtomOf, atomsIn, type Polynomial } from "./atoms.ts";
import { commonStep, FIRST, NONE, whole } from "./exponents.ts";
import * as free from "./polynomials.ts";
import { UNIT } from "./polynomials.ts";
import { isBound, reduce } from "./relations.ts";

/** The degree of the extension that a radical or root makes, as it occurs in f. */
export function degreeOf(atom: Atom, f: Polynomial): number {
  if (atom.kind === "root") return atom.coefficients.length;
  return Number(commonStep([FIRST, ...free.exponentsOf(f, atom)]).denominator);
}

export function deepestOf(atoms: readonly Atom[]): Atom | undefined {
  return atoms.toSorted((a, b) => b.depth - a.depth || a.rank - b.rank)[0];
}

/**
 * A polynomial whose product with f has no radical and no root, or `undefined` if that takes more than `mostDegree`
 * conjugates. The product is zero if the atoms depend on each other in a way that their relations do not say.
 */
export function rationalizer(f: Polynomial, mostDegree: number): Polynomial | undefined {
  let [cofactor, rest, degree] = [UNIT, f, 1];
  for (;;) {
    const top = deepestOf(atomsIn(rest).filter(isBound));
    if (!top) return cofactor;
    const own = degreeOf(top, rest);
    degree *= own;
    const others = degree > mostDegree ? undefined : conjugatesOf(rest, top, own);
    if (!others) return undefined;
    cofactor = reduce(free.multiply(cofactor, others)).numerator;
    rest = reduce(free.multiply(rest, others)).numerator;
  }
}

/** f with the other sign for the square root of this atom. */
export function flipped(f: Polynomial, atom: Atom): Polynomial {
  return f.map(({ coefficient, monomial }) => ({
    coefficient: free.exponentOf(monomial, atom) === NONE ? coefficient : -coefficient,
    monomial,
  }));
}

/** The product of the other conjugates of f over one atom, up to a factor without it, by Faddeev and LeVerrier. */
function conjugatesOf(f: Polynomial, atom: Atom, degree: number): Polynomial | undefined {
  if (degree === 2 && atom.kind === "radical") return flipped(f, atom);
  const traces = atom.kind === "root" ? powerSums(atom) : { sums: [free.term(BigInt(degree))], scale: UNIT };
  let product = UNIT;
  for (let k = 1; k < degree; k++) {
    const next = reduce(free.multiply(f, product)).numerator;
    const parts = free.splitBy(next, atom).filter(([q]) => q.denominator === 1n);
    const trace = free.sumOf(parts.length, (j) =>
      free.multiply(parts[j][1], traces.sums[Number(parts[j][0].numerator)]),
    );
    const difference = free.add(free.scale(free.multiply(next, traces.scale), BigInt(k)), free.scale(trace, -1n));
    product = reduce(difference).numerator;
    if (product.length === 0) return undefined;
    product = free.divideCoefficients(product, free.content(product));
  }
  return product;
}

/** The sums of the powers of a root and its conjugates, each times `scale`: the traces of the root's powers. */
function powerSums(root: AtomOf<"root">): { sums: Polynomial[]; scale: Polynomial } {
  const degree = root.coefficients.length;
  const power = (count: number) => free.term(1n, free.powerOf(root, whole(count)));
  const reduced = Array.from({ length: 2 * degree - 1 }, (_, count) => reduce(power(count)));
  const denominators = reduced
    .map((x) => x.denominator)
    .filter((d, k, all) => all.findIndex((e) => free.equals(d, e)) === k);
  const over = (k: number) =>
    denominators.filter((d) => !free.equals(d, reduced[k].denominator)).reduce(free.multiply, reduced[k].numerator);
  const diagonal = (count: number, j: number) =>
    free.splitBy(over(count + j), root).find(([q]) => q.numerator === BigInt(j))?.[1] ?? [];
  const sums = root.coefficients.map((_, count) => free.sumOf(degree, (j) => diagonal(count, j)));
  return { sums, scale: denominators.reduce(free.multiply) };
}
