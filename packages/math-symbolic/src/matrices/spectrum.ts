// Eigenvalues, and the adjugate of λI − A, from which eigenvectors and matrix functions follow.
import { type Matrix, QQ, type Rational, type ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { algorithmsOf, berkowitz, identityMatrix, mapEntries, range, selected } from "@tcllib-ts/math-exact/generic";
import { estimate } from "../decisions/enclose.ts";
import { signOfPart } from "../decisions/sign.ts";
import { type Root, rootsOf, withoutRepeats } from "../functions/roots.ts";
import type { Coefficients } from "../functions/univariate.ts";
import { atomsIn, type Fraction, isAlgebraic, isConstant } from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";
import { commonFactor } from "../normal-form/packing.ts";
import * as free from "../normal-form/polynomials.ts";
import { polynomial } from "../normal-form/relations.ts";
import { simplestNonzero } from "./elimination.ts";
import { dot, product } from "./minors.ts";

type Entries = ReadonlyMatrix<Fraction>;

const ARITHMETIC = { zero: fractions.ZERO, one: fractions.ONE, neg: fractions.neg, dot };

export function rationalEntries(A: Entries): Matrix<Rational> | undefined {
  const entries = mapEntries(A, fractions.toRational);
  return entries.every((row) => !row.includes(undefined)) ? (entries as Matrix<Rational>) : undefined;
}

export function charpoly(A: Entries): Coefficients {
  const rational = rationalEntries(A);
  return rational
    ? algorithmsOf(QQ).charpoly(rational).map(fractions.rational)
    : berkowitz<Fraction>(ARITHMETIC as never, A);
}

/** A = shift·I + scale·core. The core has A's eigenvectors, and simpler eigenvalues: those of A·t have no t under a root. */
export interface Stripped {
  readonly shift: Fraction;
  readonly scale: Fraction;
  readonly core: Entries;
}

export function stripped(A: Entries): Stripped {
  const over = (shift: Fraction): Stripped => {
    const rest = mapEntries(A, (entry, i, j) => (i === j ? fractions.sub(entry, shift) : entry));
    const scale = sharedFactor(rest.flat());
    return { shift, scale, core: mapEntries(rest, (entry) => fractions.quotient(entry, scale)) };
  };
  const isNumeric = ({ core }: Stripped) => core.every((row) => row.every(isAlgebraic));
  const given = { shift: fractions.ZERO, scale: fractions.ONE, core: A };
  if (isNumeric(given)) return given;
  const plain = over(fractions.ZERO);
  const shifted = isNumeric(plain) ? plain : over(A[0][0]);
  return isNumeric(shifted) ? shifted : plain;
}

/** A nonzero factor of all the values, or 1. Algebraic numbers are left where they are. */
function sharedFactor(all: readonly Fraction[]): Fraction {
  const values = all.filter((x) => !fractions.isPlainZero(x));
  if (values.every(isAlgebraic)) return fractions.ONE;
  const sharedSum = (sums: Fraction["numerator"][]) => sums.reduce((f, g) => commonFactor(f, g)?.[0] ?? free.UNIT);
  const terms = values.flatMap((x) => x.numerator);
  const plainAtoms = atomsIn(terms).filter(
    (base) => base.kind === "symbol" || base.kind === "pi" || base.kind === "log",
  );
  const monomial = free
    .lowestPowers(terms, plainAtoms)
    .filter(([base, q]) => free.exponentsOf(terms, base).every((own) => own.numerator * q.numerator > 0n));
  const isFree = (f: Fraction["numerator"]) =>
    f.length > 1 && atomsIn(f).every((base) => base.kind === "symbol" || base.kind === "pi");
  const rest = values.map((x) => fractions.quotient(x, fractions.fromMonomial(monomial)));
  const [above, below] = [rest.map((x) => x.numerator), rest.map((x) => x.denominator)]
    .map((sums) => sharedSum([sums[0], ...sums]))
    .map((f) => (isFree(f) ? polynomial(free.divideCoefficients(f, free.content(f))) : fractions.ONE));
  return fractions.quotient(fractions.mul(fractions.fromMonomial(monomial), above), below);
}

/** The sets of indices that reach each other through nonzero entries. A is block triangular in them. */
function diagonalBlocks(A: Entries): number[][] {
  const reaches = mapEntries(A, (entry, i, j) => i === j || !fractions.isPlainZero(entry));
  for (const [k, onward] of reaches.entries()) {
    for (const row of reaches) if (row[k]) for (const j of onward.keys()) row[j] ||= onward[j];
  }
  const blockOf = (i: number) => range(A.length).filter((j) => reaches[i][j] && reaches[j][i]);
  return range(A.length)
    .map(blockOf)
    .filter((block, i) => block[0] === i);
}

/** Numbers come by real and then imaginary part. With symbols, a triangular matrix keeps the order of its diagonal. */
export function eigenvalues(A: Entries): Root[] {
  const roots = withoutRepeats(
    diagonalBlocks(A).flatMap((block) => {
      if (block.length === 1) return [{ value: A[block[0]][block[0]], multiplicity: 1 }];
      const { shift, scale, core } = stripped(selected(A, block, block));
      return inOrder(rootsOf(charpoly(core))).map((root) => ({
        ...root,
        value: fractions.add(shift, fractions.mul(scale, root.value)),
      }));
    }),
  );
  return roots.every(({ value }) => isConstant(value)) ? inOrder(roots) : roots;
}

/** With symbols, this is the order at a point where they are small and positive. Indexed roots stay as they are. */
function inOrder(roots: readonly Root[]): Root[] {
  const places = roots.map((root) => ({ root, ...estimate(root.value) }));
  return places
    .sort((a, b) => {
      const difference = (part: "re" | "im") => {
        if (Math.abs(a[part] - b[part]) > 1e-12 * Math.hypot(a.re, a.im)) return a[part] - b[part];
        const exact = fractions.sub(a.root.value, b.root.value);
        return isConstant(exact) ? signOfPart(exact, part) : 0;
      };
      return difference("re") || difference("im") || 0;
    })
    .map(({ root }) => root);
}

/** Each entry of the adjugate of x·I − A as a polynomial in x, given the characteristic polynomial. */
export function resolventNumerators(A: Entries, characteristic: Coefficients): Matrix<Coefficients> {
  const layers = [identityMatrix(ARITHMETIC, A.length)];
  for (let k = A.length - 1; k > 0; k--) {
    layers.unshift(
      mapEntries(product(A, layers[0]), (entry, i, j) => (i === j ? fractions.add(entry, characteristic[k]) : entry)),
    );
  }
  return mapEntries(A, (_, i, j) => layers.map((layer) => layer[i][j]));
}

export function powersOf(value: Fraction, count: number): Fraction[] {
  const powers = [fractions.ONE];
  while (powers.length < count) powers.push(fractions.mul(powers[powers.length - 1], value));
  return powers;
}

/** A function that gives the eigenvector of a simple eigenvalue of A. */
export function simpleEigenvectors(A: Entries): (value: Fraction) => Fraction[] {
  const { shift, scale, core } = stripped(A);
  const numerators = resolventNumerators(core, charpoly(core));
  return (value) => simpleEigenvector(numerators, fractions.quotient(fractions.sub(value, shift), scale));
}

/** For a simple eigenvalue, each column of that adjugate is an eigenvector or zero. The last nonzero entry is made 1. */
function simpleEigenvector(numerators: Matrix<Coefficients>, value: Fraction): Fraction[] {
  const powers = powersOf(value, numerators.length);
  for (let last = numerators.length - 1; ; last--) {
    const row = numerators[last].map((f) => dot(f, powers));
    const j = simplestNonzero(row);
    if (j < 0) continue;
    return numerators.map((entries, i) => {
      if (i >= last) return i === last ? fractions.ONE : fractions.ZERO;
      return fractions.quotient(dot(entries[j], powers), row[j]);
    });
  }
}
