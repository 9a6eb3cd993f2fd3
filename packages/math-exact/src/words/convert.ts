import { toBigInt, toUint32 } from "../integers/conversion.ts";
import { flatten } from "../lists.ts";
import { WordMatrix } from "./matrix.ts";
import { EXACT_SUM, WordModulus } from "./modulus.ts";
import { balancedDigits } from "./radix.ts";

const DIGIT_BASE = new WordModulus(2 ** 24);
/** Up to here, an entry has so few digits that their products with residues add up exactly. */
const LARGEST_DIGITISED = 2 ** 700;

type Integers = readonly (readonly bigint[])[];

/** An integer matrix, ready to be reduced modulo many primes. */
export class IntegerImage {
  readonly entries: Integers;
  /** The entries, rounded to doubles. They are exact if `largest` is at most `EXACT_SUM`. */
  readonly rounded: WordMatrix;
  /** The greatest magnitude among them. */
  readonly largest: number;
  /** The digits of all entries, the lowest first. */
  private digits: Float64Array[] | undefined;

  constructor(entries: Integers) {
    this.entries = entries;
    this.rounded = new WordMatrix(entries.length, entries[0]?.length ?? 0);
    const { cells } = this.rounded;
    let largest = 0;
    let k = 0;
    for (const row of entries) {
      for (let j = 0; j < row.length; j++, k++) {
        cells[k] = Number(row[j]);
        largest = Math.max(largest, Math.abs(cells[k]));
      }
    }
    this.largest = largest;
  }

  modulo(m: WordModulus): WordMatrix {
    const { rows, columns, cells } = this.rounded;
    const residues = new WordMatrix(rows, columns);
    // A tiny modulus gets no quotient accurate enough from a huge value.
    if (this.largest <= Math.min(EXACT_SUM, m.value * 2 ** 40)) {
      for (let k = 0; k < cells.length; k++) residues.cells[k] = m.reduce(cells[k]);
    } else {
      this.reduceLong(m, residues.cells);
    }
    return residues;
  }

  /** A weighted sum of digits, which are found once, costs a fraction of a bigint division for each prime. */
  private reduceLong(m: WordModulus, residues: Float64Array): void {
    if (this.largest > LARGEST_DIGITISED || m.isWide) {
      const modulus = BigInt(m.value);
      for (const [k, entry] of flatten(this.entries).entries()) residues[k] = m.reduce(Number(entry % modulus));
      return;
    }
    this.digits ??= balancedDigits(flatten(this.entries), DIGIT_BASE);
    let weight = 1;
    for (const digit of this.digits) {
      addMultiple(residues, weight, digit);
      weight = m.reduce(weight * DIGIT_BASE.value);
    }
    for (let k = 0; k < residues.length; k++) residues[k] = m.reduce(residues[k]);
  }
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let k = 0; k < source.length; k++) target[k] += factor * source[k];
}

export function toResidues(values: Float64Array, m: WordModulus): bigint[] {
  const residues = new Array<bigint>(values.length);
  for (let i = 0; i < values.length; i++) residues[i] = toBigInt(m.standard(values[i]));
  return residues;
}

export function fromWords(A: WordMatrix, m: WordModulus): bigint[][] {
  return Array.from({ length: A.rows }, (_, i) => toResidues(A.row(i), m));
}

/** The entries are residues already. */
export function toWords(A: Integers, m: WordModulus): WordMatrix {
  return reduceRows(
    A.map((row) => row.map(toUint32)),
    m,
  );
}

/** The entries are at most 2^32 in magnitude. */
export function reduceRows(A: readonly (readonly number[])[], m: WordModulus): WordMatrix {
  const words = new WordMatrix(A.length, A[0]?.length ?? 0);
  for (const [i, row] of A.entries()) reduceInto(words.row(i), row, m);
  return words;
}

function reduceInto(residues: Float64Array, row: readonly number[], m: WordModulus): void {
  for (let j = 0; j < row.length; j++) residues[j] = m.reduce(row[j]);
}
