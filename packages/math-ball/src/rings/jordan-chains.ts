import type { FieldMatrices, Matrix } from "@tcllib-ts/math-exact";
import { applyPolynomial, columnCount, mapEntries, transposed } from "@tcllib-ts/math-exact/generic";
import { inCommonField } from "../algebraic/arithmetic.ts";
import { carriedTo, type Element, isRational } from "../algebraic/number-field.ts";
import { deflate, type Zero } from "../algebraic/spectrum.ts";
import { AlgebraicNumber } from "./algebraic-value.ts";

type Vector = AlgebraicNumber[];
type Operations = FieldMatrices<AlgebraicNumber>;

/** An eigenvalue λ with its Jordan chains, longest first. In a chain, A − λI sends each vector to the one before. */
export interface Eigenspace {
  readonly value: AlgebraicNumber;
  readonly multiplicity: number;
  readonly chains: Vector[][];
}

const wrap = (element: Element) => new AlgebraicNumber(element);

/** Each eigenvalue is worked in a field of its own, so no field ever has to hold them all. */
export function eigenspaces(
  M: Operations,
  A: Matrix<AlgebraicNumber>,
  charpoly: readonly Element[],
  zeros: readonly Zero[],
): Eigenspace[] {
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
        ? [[simpleEigenvector(M, local, deflate(rest.slice(entries.length), lambda) as Element[])]]
        : chainsOf(M, M.sub(local, M.scale(M.identity(A.length), wrap(lambda))), multiplicity);
    byMinimalPolynomial.set(key, chains);
    return { value: wrap(lambda), multiplicity, chains };
  });
}

/** By Cayley and Hamilton, each column of q(A) with q = charpoly/(x − λ) is an eigenvector or zero. It takes no division. */
function simpleEigenvector(M: Operations, A: Matrix<AlgebraicNumber>, q: readonly Element[]): Vector {
  const { ring } = M;
  for (let j = 0; ; j++) {
    const unit = A.map((_, i) => [i === j ? ring.one : ring.zero]);
    const vector = applyPolynomial(ring, (x, y) => M.mul(x, y), q.map(wrap), A, unit).flat();
    const last = vector.findLast((entry) => !ring.isZero(entry));
    if (last) return M.scale([vector], ring.inv(last))[0];
  }
}

/** The chains of N = A − λI, where λ has this algebraic multiplicity. */
function chainsOf(M: Operations, N: Matrix<AlgebraicNumber>, multiplicity: number): Vector[][] {
  // kernels[k] is a basis of the null space of Nᵏ.
  const kernels: Vector[][] = [[]];
  for (let power = N; ; power = M.mul(power, N)) {
    const kernel = M.nullSpace(power);
    kernels.push(transposed(kernel));
    if (columnCount(kernel) === multiplicity) break;
  }
  const chains: Vector[][] = [];
  for (let level = kernels.length - 1; level >= 1; level--) {
    for (const chain of chains) chain.unshift(M.mul(N, chain[0]));
    // A new chain ends in each vector of this level that the lower levels and the longer chains do not span.
    const spanned = [...kernels[level - 1], ...chains.map((chain) => chain[0])];
    if (spanned.length === kernels[level].length) continue;
    const fresh = M.pivots(transposed([...spanned, ...kernels[level]])).slice(spanned.length);
    chains.push(...fresh.map((column) => [kernels[level][column - spanned.length]]));
  }
  return chains;
}
