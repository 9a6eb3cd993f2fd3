import { NoSolutionError } from "@tcllib-ts/math-core";
import { symmetricMod } from "../integers/arithmetic.ts";
import { ZZ } from "../integers/integers.ts";
import { algorithmsOf } from "../matrices/algorithms/defaults.ts";
import { basicSolution } from "../matrices/algorithms/elimination.ts";
import { nullVectorsModulo, solveModulo } from "../matrices/algorithms/euclidean.ts";
import { hessenbergCharpoly } from "../matrices/algorithms/hessenberg.ts";
import { unlimitedMatrixPower } from "../matrices/algorithms/power.ts";
import type { Algorithms } from "../matrices/algorithms/table.ts";
import { columnCount, identityMatrix, type Matrix, mapEntries, sideBySide, transposed } from "../matrices/shape.ts";
import type { Ring } from "../rings/ring.ts";
import { wordCharpoly } from "../words/charpoly.ts";
import { fromWords, toResidues, toWords } from "../words/convert.ts";
import { reduceFactored, unpackFactors, wordDeterminant } from "../words/factors.ts";
import { factorWords, type WordLU } from "../words/lu.ts";
import { multiplyWords } from "../words/matrix.ts";
import { LARGEST_WORD, WordModulus } from "../words/modulus.ts";
import { inWorkspace } from "../words/workspace.ts";

const FEWEST_WORD_ROWS = 4;

/** The modulus as a machine word, if residues fit in doubles. */
export function wordModulus({ characteristic: n }: Ring<bigint>): WordModulus | undefined {
  return n > 1n && n <= LARGEST_WORD ? new WordModulus(Number(n)) : undefined;
}

/** Uses the factorization in doubles. There is none unless the modulus is small and every pivot a unit. */
function withFactors<R>(word: WordModulus | undefined, A: Matrix<bigint>, use: (lu: WordLU) => R): R | undefined {
  return inWorkspace(() => {
    const lu = word && factorWords(toWords(A, word), word);
    return lu && use(lu);
  });
}

/** What the integers modulo n do faster, or can do at all when n is composite. */
export function modularAlgorithms(defaults: Algorithms<bigint>): Partial<Algorithms<bigint>> {
  const { ring } = defaults;
  const word = wordModulus(ring);
  const integers = algorithmsOf(ZZ);
  return {
    permanentLimit: integers.permanentLimit,
    product: (A, B) => {
      if (Math.min(A.length, B.length, columnCount(B)) < FEWEST_WORD_ROWS) return defaults.product(A, B);
      if (!word) return mapEntries(integers.product(A, B), (entry) => ring.from(entry));
      return inWorkspace(() => fromWords(multiplyWords(toWords(A, word), toWords(transposed(B), word), word), word));
    },
    power: (A, exponent) => unlimitedMatrixPower(algorithmsOf(ring), A, exponent),
    permanent: (A) => ring.from(integers.permanent(lifted(ring, A))),
    ...(ring.isField ? primeAlgorithms(defaults, word) : compositeAlgorithms(ring, word)),
  };
}

function primeAlgorithms(defaults: Algorithms<bigint>, word: WordModulus | undefined): Partial<Algorithms<bigint>> {
  const { ring } = defaults;
  return {
    eliminate: (A) => withFactors(word, A, unpackFactors) ?? defaults.eliminate(A),
    reduce: (A) => withFactors(word, A, reduceFactored) ?? defaults.reduce(A),
    pivots: (A) => withFactors(word, A, (lu) => lu.pivots) ?? defaults.pivots(A),
    det: (A) => ring.from(withFactors(word, A, wordDeterminant) ?? defaults.det(A)),
    charpoly: (A) =>
      word
        ? inWorkspace(() => toResidues(wordCharpoly(toWords(A, word), word), word))
        : hessenbergCharpoly(defaults, A),
    inverse: (A) => (withFactors(word, A, (lu) => lu.pivots.length < A.length) ? undefined : defaults.inverse(A)),
  };
}

function compositeAlgorithms(ring: Ring<bigint>, word: WordModulus | undefined): Partial<Algorithms<bigint>> {
  const n = ring.characteristic;
  const integers = algorithmsOf(ZZ);
  return {
    det: (A) => ring.from(withFactors(word, A, wordDeterminant) ?? integers.det(lifted(ring, A))),
    charpoly: (A) => integers.charpoly(lifted(ring, A)).map((coefficient) => ring.from(coefficient)),
    adjugate: (A) => mapEntries(integers.adjugate(lifted(ring, A)), (entry) => ring.from(entry)),
    inverse: (A) =>
      withFactors(word, A, (lu) => lu.pivots.length < A.length)
        ? undefined
        : solveModulo(ZZ, n, A, identityMatrix(ring, A.length)),
    solve: (A, B) => {
      const reduction = withFactors(word, sideBySide(A, B), reduceFactored);
      const solution = reduction ? basicSolution(ring, reduction, columnCount(A), B) : solveModulo(ZZ, n, A, B);
      if (solution) return solution;
      throw new NoSolutionError(`the system has no solution in ${ring.name}`);
    },
    nullVectors: (A) => nullVectorsModulo(ZZ, n, A),
  };
}

/** What is a polynomial in the entries can be found over the integers, where nothing divides zero. */
function lifted(ring: Ring<bigint>, A: Matrix<bigint>): Matrix<bigint> {
  return mapEntries(A, (entry) => symmetricMod(entry, ring.characteristic));
}
