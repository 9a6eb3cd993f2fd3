// Logarithms as a reader expects them.
import {
  type Atom,
  atom,
  atomsIn,
  type Fraction,
  isImaginaryUnit,
  monomialKey,
  type Term,
} from "../normal-form/atoms.ts";
import { compare, FIRST, HALF, isWhole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import * as free from "../normal-form/polynomials.ts";

/** log 6, which the normal form holds as log 2 + log 3. */
export function withJoinedLogarithms({ numerator, denominator }: Fraction): Fraction {
  const primeIn = (base: Atom) => (base.kind === "log" ? fractions.toRational(base.argument)?.numerator : undefined);
  if (atomsIn(numerator).filter(primeIn).length < 2) return { numerator, denominator };
  const groups = new Map<string, { rest: Term; product: bigint }>();
  const others = numerator.filter(({ coefficient, monomial }) => {
    const [found, ...more] = monomial.filter(([base]) => primeIn(base));
    if (!found || more.length > 0 || compare(found[1], FIRST) !== 0) return true;
    const rest = { coefficient, monomial: monomial.filter((power) => power !== found) };
    const key = coefficient + monomialKey(rest.monomial);
    groups.set(key, { rest, product: (groups.get(key)?.product ?? 1n) * (primeIn(found[0]) as bigint) });
    return false;
  });
  const joined = [...groups.values()].flatMap(({ rest, product }) =>
    free.scale([rest], 1n, free.powerOf(atom({ kind: "log", argument: fractions.integer(product) }, "positive"))),
  );
  return { numerator: free.collect([...others, ...joined]), denominator };
}

/** i·asin u, which the normal form holds as log(√(1 − u²) + i·u). */
export function withArcsines(x: Fraction): Fraction {
  return fractions.mapAtoms(x, (base, q) => {
    const argument = isWhole(q) ? sineIn(base) : undefined;
    if (!argument) return undefined;
    const angle = fractions.fromAtom(atom({ kind: "call", name: "asin", argument }, "complex"));
    return fractions.raise(fractions.mul(angle, fractions.imaginaryUnit()), q.numerator);
  });
}

function sineIn(base: Atom): Fraction | undefined {
  if (base.kind !== "log") return undefined;
  const { numerator, denominator } = base.argument;
  const [real, ...others] = numerator.filter(({ monomial }) => !monomial.some(([part]) => isImaginaryUnit(part)));
  if (!real || others.length > 0 || denominator.length > 1 || real.coefficient < 0n) return undefined;
  const [radical, ...more] = real.monomial.filter(([part]) => part.range !== "positive");
  if (radical?.[0].kind !== "radical" || compare(radical[1], HALF) !== 0 || more.length > 0) return undefined;
  const cosine = fractions.fraction([real], denominator);
  const sine = fractions.mul(fractions.sub(cosine, base.argument), fractions.imaginaryUnit());
  return fractions.isIdentical(fractions.dot([sine, cosine], [sine, cosine]), fractions.ONE) ? sine : undefined;
}
