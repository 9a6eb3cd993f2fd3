import { solveEuclidean } from "../../matrices/algorithms/euclidean.ts";
import type { Algorithms } from "../../matrices/algorithms/table.ts";
import { columnCount, copied, type Matrix, range, selected } from "../../matrices/shape.ts";
import type { EuclideanRing } from "../../rings/ring.ts";
import { IntegerImage } from "../../words/convert.ts";
import { WordModulus } from "../../words/modulus.ts";
import { wordGcd } from "../../words/polynomial-gcd.ts";
import { integerCharpoly, integerDeterminant } from "./determinant.ts";
import { INTEGER_PERMANENT_LIMIT, integerPermanent } from "./permanent.ts";
import { boundedPower } from "./power-growth.ts";
import { integerProduct } from "./product.ts";
import { ifNonsingular, integerRank, integerReduction } from "./reduce.ts";

/** Below this order, Bareiss's and Berkowitz's methods on bigints are faster than those modulo primes. */
const FEWEST_MODULAR_ROWS = 14;

/** Work in words grows with the square of the entries' length, and products of long bigints far more slowly. */
const BITS_PER_FURTHER_ROW = 400;

function isSmall(A: Matrix<bigint>): boolean {
  const spareRows = Math.min(A.length, columnCount(A)) - FEWEST_MODULAR_ROWS;
  if (spareRows < 0) return true;
  const long = 1n << BigInt(BITS_PER_FURTHER_ROW * (spareRows + 1));
  const negativeLong = -long;
  return A.some((row) => row.some((entry) => entry > long || entry < negativeLong));
}

const SQUAREFREE_TEST_PRIME = 2 ** 24 - 3;

/** What ZZ does faster than other domains: on large matrices, it works modulo primes. */
export function integerAlgorithms(
  ZZ: EuclideanRing<bigint>,
  defaults: Algorithms<bigint>,
): Partial<Algorithms<bigint>> {
  const det = (A: Matrix<bigint>) => (isSmall(A) ? defaults.det(A) : integerDeterminant(A));
  const charpoly = (A: Matrix<bigint>) => (isSmall(A) ? defaults.charpoly(A) : integerCharpoly(A));
  return {
    permanentLimit: INTEGER_PERMANENT_LIMIT,
    product: integerProduct,
    power: (A, exponent) => boundedPower(defaults, A, exponent, (trace) => [trace, 1n]),
    det,
    charpoly,
    permanent: integerPermanent,
    inverse: (A) => (ZZ.isUnit(det(copied(A))) ? defaults.inverse(A) : undefined),
    reduce: (A) => (isSmall(A) ? defaults.reduce(A) : integerReduction(A)),
    rank: (A) => (isSmall(A) ? defaults.rank(A) : integerRank(A)),
    pivots: (A) => (isSmall(A) ? defaults.pivots(A) : integerPivots(A)),
    scaledInverse: (A) =>
      isSmall(A) || ifNonsingular(new IntegerImage(A), () => true, false) ? defaults.scaledInverse(A) : undefined,
    minpoly: (A) => {
      const coefficients = charpoly(A);
      return isSquarefreeModuloPrime(coefficients) ? coefficients : defaults.minpoly(A);
    },
    searchSolutions: (A, B) => solveEuclidean(ZZ, A, B),
  };
}

function integerPivots(A: Matrix<bigint>): number[] {
  const leading = range(Math.min(A.length, columnCount(A)));
  return integerRank(selected(A, range(A.length), leading)) === leading.length ? leading : integerReduction(A).pivots;
}

/** A characteristic polynomial without a repeated factor modulo a prime has none at all, and is the minimal one. */
function isSquarefreeModuloPrime(monic: readonly bigint[]): boolean {
  const m = new WordModulus(SQUAREFREE_TEST_PRIME);
  const f = Float64Array.from(monic, (coefficient) => m.reduce(Number(coefficient % BigInt(m.value))));
  return (
    wordGcd(
      f,
      f.slice(1).map((coefficient, k) => m.mul(coefficient, k + 1)),
      m,
    ).length === 1
  );
}
