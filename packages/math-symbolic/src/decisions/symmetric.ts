// The relations among different roots of one polynomial, such as that of their sum.
import {
  type Atom,
  type AtomOf,
  atomsIn,
  atomsOf,
  type Fraction,
  operandsOf,
  type Polynomial,
} from "../normal-form/atoms.ts";
import { whole } from "../normal-form/exponents.ts";
import * as fractions from "../normal-form/fractions.ts";
import { expAtom, pieces } from "../normal-form/mirror.ts";
import * as free from "../normal-form/polynomials.ts";
import { polynomial } from "../normal-form/relations.ts";

type Root = AtomOf<"root">;

/**
 * Each root is also one of the polynomial that is left when the roots before it are divided out. Reducing by those
 * polynomials turns whatever is symmetric in the roots into their coefficients.
 */
export function reduceSymmetric(x: Fraction): Fraction {
  const families: Root[][] = [];
  for (const root of atomsOf(x).filter((part): part is Root => part.kind === "root")) {
    const isSibling = ([{ coefficients }]: Root[]) =>
      coefficients.length === root.coefficients.length &&
      coefficients.every((c, k) => fractions.isIdentical(c, root.coefficients[k]));
    const family = families.find(isSibling);
    if (family) family.push(root);
    else families.push([root]);
  }
  return families
    .filter((family) => family.length > 1)
    .reduce((y, family) => fractions.quotient(reduceBy(y.numerator, family), reduceBy(y.denominator, family)), x);
}

function reduceBy(f: Polynomial, family: readonly Root[]): Fraction {
  const moduli = [[...family[0].coefficients]];
  for (const root of family.slice(0, -1)) {
    const lower: Fraction[] = [];
    const previous = moduli[moduli.length - 1];
    for (let k = previous.length - 1, carry = fractions.ONE; k >= 1; k--) {
      carry = fractions.add(previous[k], fractions.mul(carry, fractions.fromAtom(root)));
      lower[k - 1] = carry;
    }
    moduli.push(lower);
  }
  return family.reduceRight((x, root, k) => (k === 0 ? x : remainder(x, root, moduli[k])), polynomial(f));
}

function remainder(x: Fraction, root: Root, modulus: readonly Fraction[]): Fraction {
  const coefficients = root.coefficients.map(() => fractions.ZERO);
  for (const [q, part] of free.splitBy(x.numerator, root)) {
    coefficients[Number(q.numerator)] = fractions.fraction(part, x.denominator);
  }
  while (coefficients.length > modulus.length) {
    const top = coefficients.pop() as Fraction;
    const shift = coefficients.length - modulus.length;
    for (const [k, c] of modulus.entries())
      coefficients[shift + k] = fractions.sub(coefficients[shift + k], fractions.mul(top, c));
  }
  return fractions.dot(
    coefficients,
    coefficients.map((_, k) => fractions.fromAtom(root, whole(k))),
  );
}

/** The reduced form may have a term for each permutation of the roots. */
const MOST_TIDIED_ROOTS = 6;

/** x reduced by those relations, if that makes it shorter. Only roots with the same cofactor can cancel. */
export function tidied(x: Fraction): Fraction {
  return withTidyExponent(withTidyCoefficients(x));
}

function withTidyCoefficients(x: Fraction): Fraction {
  const isRoot = (base: Atom) => base.kind === "root";
  if (!x.numerator.some(({ monomial }) => monomial.some(([base]) => isRoot(base)))) return x;
  const count = (f: Polynomial) => atomsIn(f).filter(isRoot).length;
  const mayCancel = free.groupBy(x.numerator, (base) => !isRoot(base)).some(([, f]) => count(f) > 1);
  if (!mayCancel || count(x.numerator) > MOST_TIDIED_ROOTS) return x;
  const reduced = reduceSymmetric(x);
  return fractions.termCount(reduced) < fractions.termCount(x) ? reduced : x;
}

/** The determinant of exp(At) is one term, with the sum of all the roots in its exponent. */
function withTidyExponent(x: Fraction): Fraction {
  const powers =
    x.numerator.length === 1 ? x.numerator[0].monomial.filter(([base]) => base.kind === "exp" && !base.value) : [];
  if (powers.length < 3) return x;
  const argument = fractions.sum(powers.map(([base, q]) => fractions.scale(operandsOf(base)[0], q)));
  const reduced = tidied(argument);
  if (reduced === argument) return x;
  const factors = pieces(reduced).map(([piece, q]) => fractions.fromAtom(expAtom(piece), q));
  return fractions.product([{ ...x, numerator: free.scale(x.numerator, 1n, free.invertMonomial(powers)) }, ...factors]);
}
