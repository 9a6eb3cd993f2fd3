import type { Algorithms, Matrix } from "@tcllib-ts/math-exact";
import { applyPolynomial, type Eigenspace, jordanChains, mapEntries } from "@tcllib-ts/math-exact/generic";
import { inCommonField } from "./arithmetic.ts";
import { carriedTo, type Element, isRational } from "./number-field.ts";
import { deflate, type Zero } from "./spectrum.ts";
import { AlgebraicNumber } from "./value.ts";

type Vector = AlgebraicNumber[];

const wrap = (element: Element) => new AlgebraicNumber(element);

/** Each eigenvalue is worked in a field of its own, so no field ever has to hold them all. */
export function eigenspaces(
  table: Algorithms<AlgebraicNumber>,
  A: Matrix<AlgebraicNumber>,
  charpoly: readonly Element[],
  zeros: readonly Zero[],
): Eigenspace<AlgebraicNumber>[] {
  const entries = A.flat().map((entry) => entry.element);
  const isRationalMatrix = entries.every(isRational);
  const byMinimalPolynomial = new Map<string, Vector[][]>();
  return zeros.map(({ value, multiplicity }) => {
    // For a rational matrix, conjugate eigenvalues have conjugate chains: the same polynomials in another generator.
    const key = [value.field.modulus, value.numerator, value.denominator].join(" ");
    const known = isRationalMatrix ? byMinimalPolynomial.get(key) : undefined;
    if (known) {
      const chains = known.map((chain) => mapEntries(chain, (entry) => wrap(carriedTo(value.field, entry.element))));
      return { value: wrap(value), multiplicity, chains };
    }
    const [lambda, ...rest] = inCommonField([value, ...entries, ...charpoly]);
    const local = mapEntries(A, (_, i, j) => wrap(rest[i * A.length + j]));
    const chains =
      multiplicity === 1
        ? [[simpleEigenvector(table, local, deflate(rest.slice(entries.length), lambda) as Element[])]]
        : jordanChains(table, local, wrap(lambda), multiplicity);
    byMinimalPolynomial.set(key, chains);
    return { value: wrap(lambda), multiplicity, chains };
  });
}

/** By Cayley and Hamilton, each column of q(A) with q = charpoly/(x − λ) is an eigenvector or zero. It takes no division. */
function simpleEigenvector(
  table: Algorithms<AlgebraicNumber>,
  A: Matrix<AlgebraicNumber>,
  q: readonly Element[],
): Vector {
  const { ring } = table;
  for (let j = 0; ; j++) {
    const unit = A.map((_, i) => [i === j ? ring.one : ring.zero]);
    const vector = applyPolynomial(ring, table.product, q.map(wrap), A, unit).flat();
    const last = vector.findLast((entry) => !ring.isZero(entry));
    if (!last) continue;
    const factor = ring.inv(last);
    return vector.map((entry) => ring.mul(entry, factor));
  }
}
