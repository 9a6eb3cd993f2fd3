// Linear relations among logarithms and angles, such as log(3 + 2√2) = 2·log(1 + √2). Lattice reduction suggests one,
// and it counts only once the product that it implies is proven to be 1.
import { abs, lowestTerms, shortSublattice } from "@tcllib-ts/math-exact/generic";
import {
  type Atom,
  atomsIn,
  atomsOf,
  type Fraction,
  isConstant,
  isRealAtom,
  type Polynomial,
} from "../normal-form/atoms.ts";
import * as fractions from "../normal-form/fractions.ts";
import { fromAtom, imaginaryUnit } from "../normal-form/fractions.ts";
import { attempt, Evaluator, estimate } from "./enclose.ts";

const SCALE = 2 ** 44;
const MOST_MULTIPLE = 200;

/** exp(logarithm) = value. If `atom` is given, the logarithm is that atom times `factor`. */
interface Member {
  readonly logarithm: Fraction;
  readonly value: Fraction;
  readonly atom?: Atom;
  readonly factor?: Fraction;
}

/** An atom of f with an equal expression in others. */
export function relateLogarithms(f: Polynomial, vanishes: (x: Fraction) => boolean): [Atom, Fraction] | undefined {
  const members = membersOf(atomsIn(f));
  if (members.length < 2 || !members.some((member) => member.atom)) return undefined;
  const values = members.map(({ logarithm }) => estimate(logarithm));
  const size = Math.max(...values.map(({ re, im }) => Math.hypot(re, im)));
  if (!(size > 0 && size < 2 ** 30)) return undefined;
  const rows = values.map(({ re, im }, k) => [
    ...members.map((_, j) => Number(j === k)),
    ...[re, im].map((part) => Math.round((SCALE * part) / size)),
  ]);
  for (const row of shortSublattice(rows, Number.POSITIVE_INFINITY)) {
    const multiples = row.slice(0, members.length).map(BigInt);
    const chosen = members.findLastIndex((member, k) => member.atom && multiples[k] !== 0n);
    if (chosen < 0 || row.some((entry) => Math.abs(entry) > MOST_MULTIPLE)) continue;
    if (!holds(members, multiples, vanishes)) continue;
    const others = members.map(({ logarithm }, k) =>
      k === chosen ? fractions.ZERO : fractions.scale(logarithm, lowestTerms(-multiples[k], multiples[chosen])),
    );
    const { atom, factor = fractions.ONE } = members[chosen];
    return [atom as Atom, fractions.quotient(fractions.sum(others), factor)];
  }
  return undefined;
}

function membersOf(atoms: readonly Atom[]): Member[] {
  const twiceI = fractions.mul(fractions.integer(2), imaginaryUnit());
  const own = atoms
    .toSorted((a, b) => a.depth - b.depth)
    .flatMap((atom): Member[] => {
      if (atom.kind === "log" && (isRealAtom(atom) || atom.symbols.length === 0)) {
        return [{ logarithm: fromAtom(atom), value: atom.argument, atom }];
      }
      if (atom.kind !== "angle" || atom.symbols.length > 0) return [];
      const turned = fractions.mul(atom.y, imaginaryUnit());
      const value = fractions.quotient(fractions.add(atom.x, turned), fractions.sub(atom.x, turned));
      return [{ logarithm: fractions.mul(twiceI, fromAtom(atom)), value, atom, factor: twiceI }];
    });
  const exponentials = atomsOf(...own.map(({ value }) => value)).flatMap((atom) =>
    atom.kind === "exp" && atom.range === "positive" ? [{ logarithm: atom.argument, value: fromAtom(atom) }] : [],
  );
  const halfTurn = { logarithm: fractions.mul(fractions.pi(), imaginaryUnit()), value: fractions.integer(-1) };
  return [
    ...(own.some(({ atom }) => atom?.kind === "angle" || atom?.range === "complex") ? [halfTurn] : []),
    ...exponentials,
    ...own,
  ];
}

/** With a product of 1, the sum is a multiple of 2πi. Its imaginary part comes from constants alone, and is small. */
function holds(members: readonly Member[], multiples: readonly bigint[], vanishes: (x: Fraction) => boolean): boolean {
  const terms = members.map(({ logarithm }, k) => fractions.mul(logarithm, fractions.integer(multiples[k])));
  if (!isNearlyReal(fractions.sum(terms.filter(isConstant)))) return false;
  const side = (sign: bigint) =>
    fractions.product(
      members.flatMap(({ value }, k) => (multiples[k] * sign > 0n ? [fractions.raise(value, abs(multiples[k]))] : [])),
    );
  return vanishes(fractions.sub(side(1n), side(-1n)));
}

function isNearlyReal(x: Fraction): boolean {
  const evaluator = new Evaluator(128);
  const { balls } = evaluator;
  const value = attempt(() => evaluator.value(x));
  return value !== undefined && balls.contains(balls.addError(0, 1), value.im);
}
