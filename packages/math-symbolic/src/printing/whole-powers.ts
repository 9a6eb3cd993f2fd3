// A power of a sum that all terms share takes in whole powers of that sum, as long as that simplifies the rest:
// x·√S/S² is x/S^(3/2), and n·Sⁿ/S is n·S^(n − 1).
import { type Atom, atom, atomsIn, type Fraction, isConstant, type Monomial } from "../normal-form/atoms.ts";
import { compare, FIRST, opposite, plus, whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";
import { logarithmIn } from "./exponentials.ts";
import { isFunction } from "./layout.ts";

export function withWholePowers(x: Fraction): Fraction {
  let rest = x;
  // Outer ones come first, since their bases bring in the inner ones.
  const powers = atomsIn(x.numerator)
    .sort((a, b) => b.depth - a.depth)
    .map((part): Monomial => {
      const base = baseOf(part, x);
      if (!base) return [];
      const [q, ...others] = free.exponentsOf(rest.numerator, part);
      if (q.numerator === 0n || others.some((own) => compare(own, q) !== 0)) return [];
      const [count, left] = takenOut(
        { ...rest, numerator: free.scale(rest.numerator, 1n, free.powerOf(part, opposite(q))) },
        base,
      );
      if (part.kind === "exp" && count === 0) return [];
      rest = left;
      if (part.kind !== "exp")
        return free.powerOf(atom({ kind: "unreduced", of: part }, part.range), plus(q, whole(count)));
      const exponent = fractions.quotient(
        fractions.scale(part.argument, q),
        fractions.fromAtom(logarithmIn(part.argument) as Atom),
      );
      return free.powerOf(
        atom({ kind: "power", base, exponent: fractions.add(exponent, fractions.integer(count)) }, "complex"),
      );
    });
  return { ...rest, numerator: powers.reduce((f, power) => free.scale(f, 1n, power), rest.numerator) };
}

function baseOf(part: Atom, { numerator }: Fraction): Fraction | undefined {
  if (part.kind === "radical") return isFunction(part) ? part.base : undefined;
  const base = part.kind === "exp" ? logarithmIn(part.argument)?.argument : undefined;
  if (!base) return undefined;
  if (!isConstant(base)) return base.numerator.length > 1 ? base : undefined;
  // n·3ⁿ/3 is n·3^(n − 1), but 6ⁿ and 9ⁿ stay as they are.
  const isAlone = atomsIn(numerator).every((other) => other === part || other.kind !== "exp");
  return isAlone &&
    fractions.toRational(base) &&
    free.exponentsOf(numerator, part).every((q) => compare(q, FIRST) === 0)
    ? base
    : undefined;
}

/** x as a whole power of the base times the simplest rest. */
function takenOut(x: Fraction, base: Fraction): [count: number, rest: Fraction] {
  let [count, rest] = [0, x];
  const prime = fractions.toRational(base)?.numerator;
  while (prime && free.content(rest.denominator) % prime === 0n) [count, rest] = [count - 1, fractions.mul(rest, base)];
  for (const [step, apply] of [
    [-1, fractions.mul],
    [1, fractions.quotient],
  ] as const) {
    for (let next = apply(rest, base); weight(next) < weight(rest); next = apply(rest, base))
      [count, rest] = [count + step, next];
  }
  return [count, rest];
}

function weight(x: Fraction): number {
  const degrees = [...x.numerator, ...x.denominator].flatMap(({ monomial }) =>
    monomial.map(([base, q]) => (base.kind === "exp" ? 0 : Math.abs(Number(q.numerator) / Number(q.denominator)))),
  );
  return 1000 * fractions.termCount(x) + degrees.reduce((a, b) => a + b, 0);
}
