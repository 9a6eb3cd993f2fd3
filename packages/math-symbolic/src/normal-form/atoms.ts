// The normal form. An expression is a fraction of two polynomials with integer coefficients, whose variables are
// atoms and whose exponents are rational. So exp(a)·exp(b), exp(x/2)² and √2·√3 need no rules: exponents just add.
import type { AlgebraicNumber } from "@tcllib-ts/math-ball";
import { SizeLimitError } from "@tcllib-ts/math-core";
import type { Rational } from "@tcllib-ts/math-exact";

/** What a symbol stands for. */
export type SymbolDomain = "real" | "positive" | "complex";

export type WaveName = "sin" | "cos" | "sinh" | "cosh";

/** An atom to the power q is its principal power, except where its shape says otherwise. */
export type Shape =
  | { readonly kind: "symbol"; readonly name: string; readonly domain: SymbolDomain }
  | { readonly kind: "pi" }
  /** To the power q it is exp(q·argument). `value` is its first power, where that is known in other atoms. */
  | { readonly kind: "exp"; readonly argument: Fraction; readonly value?: Fraction }
  | { readonly kind: "log"; readonly argument: Fraction }
  /** The angle of the point (x, y). */
  | { readonly kind: "angle"; readonly y: Fraction; readonly x: Fraction }
  /** Stands for its base, with exponents between 0 and 1. With `absoluteOf`, the base is that value's squared modulus. */
  | { readonly kind: "radical"; readonly base: Fraction; readonly absoluteOf?: Fraction }
  /**
   * A root of the monic polynomial with these lower coefficients: a known number, or the one with this index.
   * `partner` is the index of its conjugate, where that is known.
   */
  | {
      readonly kind: "root";
      readonly coefficients: readonly Fraction[];
      readonly which: AlgebraicNumber | number;
      readonly partner?: number;
    }
  | { readonly kind: "conjugate"; readonly of: Atom }
  /** Sines and cosines are exponentials in the normal form. These atoms serve to print them, and to find signs. */
  | { readonly kind: "wave"; readonly name: WaveName; readonly argument: Fraction }
  /** A function that is only printed: the parts of a named root, and the inverse sine. */
  | { readonly kind: "call"; readonly name: "re" | "im" | "asin"; readonly argument: Fraction }
  /** A radical whose whole powers stay as they are, for printing S^(3/2). */
  | { readonly kind: "unreduced"; readonly of: Atom }
  /** base^exponent, or exp(exponent) without a base, as it will be printed. */
  | { readonly kind: "power"; readonly base?: Fraction; readonly exponent: Fraction };

/** What is proven about an atom. "positive" allows for zero at single points. */
export type Range = "positive" | "real" | "unit circle" | "complex";

export type Atom = Shape & {
  readonly range: Range;
  readonly id: number;
  /** Orders the atoms. It is a hash of the shape, so no result depends on what was computed before. */
  readonly rank: number;
  /** Greater than that of every atom inside it. */
  readonly depth: number;
  readonly symbols: readonly SymbolAtom[];
  /** Whether it is an algebraic number. */
  readonly isAlgebraic: boolean;
};

export type AtomOf<Kind extends Shape["kind"]> = Atom & { readonly kind: Kind };
export type SymbolAtom = AtomOf<"symbol">;

/** Atoms in order, each with a nonzero exponent. */
export type Monomial = readonly (readonly [Atom, Rational])[];

export interface Term {
  readonly coefficient: bigint;
  readonly monomial: Monomial;
}

/** Nonzero terms in descending order. */
export type Polynomial = readonly Term[];

export interface Fraction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

const MOST_DEPTH = 72;
/** Each sine inside another multiplies the work of printing, so an exponential counts as many levels. */
const EXPONENTIAL_DEPTH = 12;

/** With every property of every shape, all atoms have one layout, which makes the loops over them much faster. */
class AtomRecord {
  kind: unknown;
  name: unknown;
  domain: unknown;
  argument: unknown;
  value: unknown;
  x: unknown;
  y: unknown;
  base: unknown;
  absoluteOf: unknown;
  coefficients: unknown;
  which: unknown;
  partner: unknown;
  of: unknown;
  exponent: unknown;
}

interface Registry {
  readonly atoms: Map<string, WeakRef<Atom>>;
  readonly cleaner: FinalizationRegistry<string>;
  count: number;
}

let registry: Registry | undefined;

function createRegistry(): Registry {
  const atoms = new Map<string, WeakRef<Atom>>();
  const cleaner = new FinalizationRegistry<string>((key) => {
    if (!atoms.get(key)?.deref()) atoms.delete(key);
  });
  return { atoms, cleaner, count: 0 };
}

/** The one atom of this shape, so that atoms compare by identity. */
export function atom<S extends Shape>(shape: S, range: Range): Atom & S {
  registry ??= createRegistry();
  const key = spell(shape, (inner) => inner.id);
  const known = registry.atoms.get(key)?.deref();
  if (known) return known as Atom & S;
  const inner = "of" in shape ? [shape.of] : atomsOf(...operandsOf(shape));
  const depth =
    (shape.kind === "exp" ? EXPONENTIAL_DEPTH : 1) + inner.reduce((deepest, part) => Math.max(deepest, part.depth), 0);
  if (depth > MOST_DEPTH)
    throw new SizeLimitError(
      "functions are nested past the limit of 5 exponentials, sines or cosines, or about 70 others",
    );
  const symbols = [...new Set(inner.flatMap((part) => part.symbols))];
  const isAlgebraic = isAlgebraicShape(shape, inner);
  // The imaginary unit comes last, so the two parts of a complex coefficient are neighbours.
  const rank = key === "radical -1/1" ? Number.POSITIVE_INFINITY : hash(spell(shape, (part) => part.rank));
  const created = Object.assign(new AtomRecord(), shape, {
    range,
    id: registry.count++,
    rank,
    depth,
    symbols,
    isAlgebraic,
  }) as unknown as Atom & S;
  if (created.kind === "symbol") symbols.push(created as SymbolAtom);
  registry.atoms.set(key, new WeakRef(created));
  registry.cleaner.register(created, key);
  return created;
}

function isAlgebraicShape(shape: Shape, inner: readonly Atom[]): boolean {
  if (shape.kind === "root") return typeof shape.which !== "number";
  if (shape.kind === "radical") return inner.every((part) => part.isAlgebraic);
  return shape.kind === "exp" && isPiTimesI(shape.argument);
}

function isPiTimesI({ numerator: [term, ...others], denominator }: Fraction): boolean {
  if (others.length > 0 || denominator.length > 1 || term.monomial.length !== 2) return false;
  const [[first, exponent], [second]] = term.monomial;
  return first.kind === "pi" && exponent.numerator === exponent.denominator && isImaginaryUnit(second);
}

/** Whether this is the radical of −1, which only ever has the exponent 1/2. */
export function isImaginaryUnit(candidate: Atom): boolean {
  return candidate.rank === Number.POSITIVE_INFINITY;
}

/** Whether this is exp(iπ), whose powers are the roots of unity. */
export function isHalfTurn(candidate: Atom): boolean {
  return candidate.kind === "exp" && candidate.isAlgebraic;
}

export function isRealAtom({ range }: Atom): boolean {
  return range === "real" || range === "positive";
}

/** The expressions that a shape is made of. */
export function operandsOf(shape: Shape): readonly Fraction[] {
  switch (shape.kind) {
    case "exp":
    case "log":
    case "wave":
    case "call":
      return [shape.argument];
    case "angle":
      return [shape.y, shape.x];
    case "radical":
      return shape.absoluteOf ? [shape.base, shape.absoluteOf] : [shape.base];
    case "root":
      return shape.coefficients;
    case "power":
      return shape.base ? [shape.base, shape.exponent] : [shape.exponent];
    default:
      return [];
  }
}

/** The distinct atoms at the top level. */
export function atomsIn(...polynomials: readonly Polynomial[]): Atom[] {
  const found = new Set<Atom>();
  for (const f of polynomials) for (const { monomial } of f) for (const [part] of monomial) found.add(part);
  return [...found];
}

export function atomsOf(...fractions: readonly Fraction[]): Atom[] {
  return atomsIn(...fractions.flatMap((x) => [x.numerator, x.denominator]));
}

export function symbolsOf(...fractions: readonly Fraction[]): SymbolAtom[] {
  return [...new Set(atomsOf(...fractions).flatMap((part) => part.symbols))];
}

export function isConstant(x: Fraction): boolean {
  return atomsOf(x).every((part) => part.symbols.length === 0);
}

export function isAlgebraic(x: Fraction): boolean {
  return atomsOf(x).every((part) => part.isAlgebraic);
}

/** A function of atoms that remembers its results. Nested atoms are shared, and would be visited over and over. */
export function perAtom<Own extends Atom, T>(compute: (base: Own) => T): (base: Own) => T {
  const known = new WeakMap<Own, T>();
  return (base) => {
    if (!known.has(base)) known.set(base, compute(base));
    return known.get(base) as T;
  };
}

export function compareAtoms(a: Atom, b: Atom): number {
  return a.rank === b.rank ? a.id - b.id : a.rank - b.rank;
}

/** Text that is the same for two monomials exactly when they are. */
export function monomialKey(monomial: Monomial, label = (part: Atom) => part.id): string {
  return monomial.map(([part, exponent]) => `*${label(part)}^${exponent.toString()}`).join("");
}

function spell(shape: Shape, label: (part: Atom) => number): string {
  if (shape.kind === "symbol") return `symbol ${shape.name} ${shape.domain}`;
  if ("of" in shape) return `${shape.kind} ${label(shape.of)}`;
  const sum = (f: Polynomial) => f.map((term) => term.coefficient + monomialKey(term.monomial, label)).join("+");
  const operands = operandsOf(shape).map((x) => `${sum(x.numerator)}/${sum(x.denominator)}`);
  const detail = shape.kind === "root" ? shape.which : "name" in shape ? shape.name : "";
  return `${shape.kind}${detail} ${operands.join(",")}`;
}

/** FNV-1a, stirred at the end so that similar texts land far apart. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) state = Math.imul(state ^ text.charCodeAt(k), 0x01000193);
  state = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
  return (state ^ (state >>> 13)) >>> 0;
}
