import { flatten } from "../../lists.ts";
import type { ReadonlyMatrix } from "../../matrices/shape.ts";
import { IntegerImage } from "../../words/convert.ts";
import type { WordLU } from "../../words/lu.ts";
import { WordMatrix } from "../../words/matrix.ts";
import type { WordModulus } from "../../words/modulus.ts";
import { balancedDigits, MixedRadix } from "../../words/radix.ts";
import { WordSolver } from "../../words/solver.ts";
import { abs, bitLength, symmetricMod } from "../arithmetic.ts";
import { reconstructFraction } from "../gcd.ts";
import { entryBits, minorBits } from "./bounds.ts";

export interface RationalVector {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

const FIRST_ATTEMPT = 4;

/**
 * Dixon's p-adic lifting for a nonsingular integer matrix. The matrix and the residual are held as digits in base p,
 * so the lifting runs in doubles however large the entries are.
 */
export class DixonSolver {
  private readonly prime: WordModulus;
  private readonly solver: WordSolver;
  private readonly size: number;
  private readonly matrixDigits: WordMatrix[];
  /** The magnitudes in a row add up to less than 2^rowSumBits. */
  private readonly rowSumBits: number;
  private readonly determinantBits: number;
  /** Solutions for one matrix tend to be of one length, so each tells when to first look for the next. */
  private firstAttempt = FIRST_ATTEMPT;

  /** A is the block at the pivot rows and columns of the matrix that `lu` factors. */
  constructor(A: ReadonlyMatrix<bigint>, lu: WordLU) {
    const image = new IntegerImage(A);
    this.prime = lu.modulus;
    this.solver = new WordSolver(lu);
    this.size = A.length;
    this.rowSumBits = entryBits(image) + Math.ceil(Math.log2(A.length + 1));
    this.determinantBits = minorBits(image);
    this.matrixDigits = 2 * image.largest < this.prime.value ? [image.rounded] : this.splitIntoDigits(A);
  }

  /** The solution of A·x = b. Its denominator is positive, and need not be the least. */
  solve(b: readonly bigint[]): RationalVector {
    const residual = balancedDigits(b, this.prime);
    const digitBits = Math.log2(this.prime.value);
    const rightBits = Math.ceil(residual.length * digitBits);
    // By Cramer's rule this many digits are enough. It only saves overshooting: `reconstruct` proves its answer.
    const enough = Math.ceil((2 * (this.determinantBits + rightBits) + this.rowSumBits) / digitBits) + 2;
    const digits: Float64Array[] = [];
    for (let attempt = this.firstAttempt; ; attempt = attempt < enough ? Math.min(2 * attempt, enough) : 2 * attempt) {
      while (digits.length < attempt && residual.length > 0) digits.push(this.nextDigit(residual));
      const radix = new MixedRadix(digits.map(() => this.prime.value));
      // With balanced digits, the expansion of an integer solution ends, and leaves no residual.
      const solution =
        residual.length === 0
          ? { numerators: b.map((_, i) => radix.integer(digits, i)), denominator: 1n }
          : this.reconstruct(radix, digits, rightBits);
      if (!solution) continue;
      this.firstAttempt = digits.length + FIRST_ATTEMPT;
      return solution;
    }
  }

  /** Finds x with A·x ≡ residual modulo p, and replaces the residual by (residual − A·x)/p. */
  private nextDigit(residual: Float64Array[]): Float64Array {
    const { prime, size, matrixDigits } = this;
    const digit = residual[0].slice();
    this.solver.solve(digit);
    const carry = new Float64Array(size);
    for (let k = 0; k < matrixDigits.length || !isZero(carry); k++) {
      residual[k] ??= new Float64Array(size);
      matrixDigits[k]?.accumulate([0, size, 0, size], digit, carry);
      const place = residual[k];
      for (let i = 0; i < size; i++) {
        const value = place[i] - carry[i];
        const quotient = prime.quotient(value);
        place[i] = value - quotient * prime.value;
        carry[i] = -quotient;
      }
    }
    residual.shift();
    while (residual.length > 0 && isZero(residual[residual.length - 1])) residual.pop();
    return digit;
  }

  /**
   * Looks for small fractions with these digits. Then A·numerators ≡ denominator·b, and if both sides are below
   * half the modulus, they are equal.
   */
  private reconstruct(radix: MixedRadix, digits: Float64Array[], rightBits: number): RationalVector | undefined {
    const { modulus } = radix;
    const bits = bitLength(modulus) - 3;
    const numeratorBits = Math.min(bits - this.rowSumBits, (bits + rightBits) >> 1);
    const denominatorBits = Math.min(bits - numeratorBits, bits - rightBits);
    if (numeratorBits < 0 || denominatorBits < 0) return undefined;
    const [numeratorBound, denominatorBound] = [1n << BigInt(numeratorBits), 1n << BigInt(denominatorBits)];
    let numerators: bigint[] = [];
    let denominator = 1n;
    for (let i = 0; i < this.size; i++) {
      const residue = symmetricMod(radix.integer(digits, i) * denominator, modulus);
      const fraction =
        abs(residue) <= numeratorBound
          ? [residue, 1n]
          : reconstructFraction(residue, modulus, numeratorBound, denominatorBound / denominator);
      if (!fraction) return undefined;
      const [numerator, factor] = fraction;
      if (factor !== 1n) numerators = numerators.map((earlier) => earlier * factor);
      numerators.push(numerator);
      denominator *= factor;
    }
    return numerators.every((numerator) => abs(numerator) <= numeratorBound) ? { numerators, denominator } : undefined;
  }

  private splitIntoDigits(A: ReadonlyMatrix<bigint>): WordMatrix[] {
    return balancedDigits(flatten(A), this.prime).map((cells) => {
      const digit = new WordMatrix(this.size, this.size);
      digit.cells.set(cells);
      return digit;
    });
  }
}

function isZero(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) return false;
  return true;
}
