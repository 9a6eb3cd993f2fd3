import { toBigInt } from "../integers/conversion.ts";
import type { WordModulus } from "./modulus.ts";

/** Turns digits into integers, where digit k counts the product of the radices before it. Each is below 2^26. */
export class MixedRadix {
  /** At each level of a balanced tree, the products of the radices under each node. */
  private readonly levels: bigint[][] = [];
  private readonly radices: readonly number[];
  /** The product of all the radices. */
  readonly modulus: bigint;

  constructor(radices: readonly number[]) {
    this.radices = radices;
    let level = pairUp(radices, (a, b = 1) => BigInt(a * b));
    for (; level.length > 1; level = pairUp(level, (a, b = 1n) => a * b)) this.levels.push(level);
    this.modulus = level[0] ?? 1n;
  }

  /** The integer whose digit k is `digits[k][index]`. */
  integer(digits: readonly Float64Array[], index: number): bigint {
    const { radices } = this;
    const values: bigint[] = [];
    for (let k = 0; k < radices.length; k += 2) {
      values.push(toBigInt(digits[k][index] + (k + 1 < radices.length ? radices[k] * digits[k + 1][index] : 0)));
    }
    for (const level of this.levels) {
      for (let k = 0; k < level.length; k += 2) {
        values[k / 2] = k + 1 < level.length ? values[k] + level[k] * values[k + 1] : values[k];
      }
    }
    return values[0] ?? 0n;
  }
}

function pairUp<T>(values: readonly T[], merge: (a: T, b?: T) => bigint): bigint[] {
  return Array.from({ length: Math.ceil(values.length / 2) }, (_, k) => merge(values[2 * k], values[2 * k + 1]));
}

/** The digits of the values in base p, balanced around zero: result[k][i] is digit k of values[i]. */
export function balancedDigits(values: readonly bigint[], prime: WordModulus): Float64Array[] {
  const digits: Float64Array[] = [];
  const square = BigInt(prime.value * prime.value);
  for (let i = 0; i < values.length; i++) {
    let rest = values[i];
    let low = 0;
    for (let k = 0; rest !== 0n || low !== 0; k++) {
      // One division of bigints serves two digits.
      if (k % 2 === 0 && rest !== 0n) {
        const isLast = rest < square && -rest < square;
        low += Number(isLast ? rest : rest % square);
        rest = isLast ? 0n : rest / square;
      }
      if (k === digits.length) digits.push(new Float64Array(values.length));
      digits[k][i] = prime.reduce(low);
      low = prime.quotient(low);
    }
  }
  return digits;
}
