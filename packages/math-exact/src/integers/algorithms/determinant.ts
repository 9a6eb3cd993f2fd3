import type { ReadonlyMatrix } from "../../matrices/shape.ts";
import { seededSource } from "../../random.ts";
import { wordCharpoly } from "../../words/charpoly.ts";
import { IntegerImage } from "../../words/convert.ts";
import { wordDeterminant } from "../../words/factors.ts";
import { factorModuloPrime, type WordLU } from "../../words/lu.ts";
import { abs, bitLength } from "../arithmetic.ts";
import { gcd } from "../gcd.ts";
import { charpolyBits, entryBits, minorBits } from "./bounds.ts";
import { DixonSolver } from "./dixon.ts";
import { ifNonsingular } from "./reduce.ts";
import { chineseRemainder } from "./remaindering.ts";

/** Below this order, lifting costs more than the primes that it saves. */
const FEWEST_LIFTED_ROWS = 40;

/**
 * The method of Abbott, Bronstein and Mulders. The denominator of a solution divides the determinant, and is nearly
 * all of it as a rule, so that a few primes take the cofactor up to Hadamard's bound. Luck only affects the time.
 */
export function integerDeterminant(A: ReadonlyMatrix<bigint>): bigint {
  const image = new IntegerImage(A);
  return ifNonsingular(image, (lu) => nonzeroDeterminant(image, lu), 0n);
}

function nonzeroDeterminant(image: IntegerImage, first: WordLU): bigint {
  const A = image.entries;
  const isLiftingCheaper = A.length >= FEWEST_LIFTED_ROWS && entryBits(image) < 4 * A.length;
  const divisor = isLiftingCheaper ? solutionDenominator(A, first) : 1n;
  const [cofactor] = chineseRemainder(minorBits(image) - (bitLength(divisor) - 1), A.length, (prime) => {
    const inverse = prime.inverse(Number(divisor % BigInt(prime.value)));
    if (inverse === 0) return undefined;
    const lu = prime === first.modulus ? first : factorModuloPrime(image.modulo(prime), prime);
    return Float64Array.of(prime.mul(wordDeterminant(lu), inverse));
  });
  return divisor * cofactor;
}

function solutionDenominator(A: ReadonlyMatrix<bigint>, lu: WordLU): bigint {
  const source = seededSource(1);
  const solver = new DixonSolver(
    lu.permutation.map((i) => A[i]),
    lu,
  );
  const { numerators, denominator } = solver.solve(A.map(() => BigInt(Math.floor(source() * 2 ** 16))));
  return denominator / numerators.reduce(gcd, abs(denominator));
}

export function integerCharpoly(A: ReadonlyMatrix<bigint>): bigint[] {
  const image = new IntegerImage(A);
  return chineseRemainder(charpolyBits(image), A.length, (prime) => wordCharpoly(image.modulo(prime), prime));
}
