// Factors as a reader would name them: sin x, and not exp(ix) − 1 and exp(ix) + 1.
import { lowestTerms } from "@tcllib-ts/math-exact/generic";
import { type Atom, atomsIn, type Fraction, type Polynomial } from "./atoms.ts";
import { greatest, HALF, least, opposite, plus, times } from "./exponents.ts";
import * as fractions from "./fractions.ts";
import { realMultiplier } from "./mirror.ts";
import { irreducibleFactors } from "./packing.ts";
import * as free from "./polynomials.ts";
import { polynomial } from "./relations.ts";
import { squaresCost, waveForm } from "./waves.ts";

/** Longer sums are not worth factoring for their looks. */
const MOST_FACTORED_TERMS = 400;

/** The factors of f that are sums, with their multiplicities. Each is real if some unit makes it so. */
export function realFactors(f: Polynomial): [Fraction, number][] {
  const plain: [Fraction, number][] = [];
  const waves = new Map<number, Polynomial>();
  for (const [factor, count] of f.length > MOST_FACTORED_TERMS ? [[f, 1] as const] : irreducibleFactors(f)) {
    if (!atomsIn(factor).some((base) => base.kind === "exp")) plain.push([fractions.fraction(factor), count]);
    else waves.set(count, free.multiply(waves.get(count) ?? free.UNIT, factor));
  }
  return [...plain, ...[...waves].map(([count, factor]): [Fraction, number] => [asWave(factor, f), count])];
}

function asWave(factor: Polynomial, whole: Polynomial): Fraction {
  // Where the whole is hyperbolic, so are its factors.
  const isHyperbolic = (exponents: ReturnType<typeof free.exponentsOf>) =>
    least(exponents).numerator < 0n && greatest(exponents).numerator > 0n;
  const centered = fractions.mul(
    fractions.fraction(factor),
    centering(factor, (base) => base.range === "positive" && isHyperbolic(free.exponentsOf(whole, base))),
  );
  const { numerator } = fractions.mul(centered, realMultiplier(centered) ?? fractions.ONE);
  return fractions.scale(polynomial(numerator), lowestTerms(1n, free.content(waveForm(numerator, squaresCost))));
}

/** The exponential whose product with f has the exponents of the chosen ones balanced about zero. */
export function centering(f: Polynomial, isChosen = (base: Atom) => base.range === "positive"): Fraction {
  const chosen = atomsIn(f).filter((base) => base.kind === "exp" && isChosen(base));
  return fractions.product(
    chosen.map((base) => {
      const exponents = free.exponentsOf(f, base);
      return fractions.fromAtom(base, opposite(times(plus(least(exponents), greatest(exponents)), HALF)));
    }),
  );
}
