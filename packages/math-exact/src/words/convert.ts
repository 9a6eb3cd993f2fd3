import { WordMatrix } from "./matrix.ts";
import { EXACT_SUM, type WordModulus } from "./modulus.ts";

type Integers = readonly (readonly bigint[])[];

/** An integer matrix, ready to be reduced modulo many primes. */
export class IntegerImage {
  readonly entries: Integers;
  /** The entries, rounded to doubles. They are exact if `largest` is at most `EXACT_SUM`. */
  readonly rounded: WordMatrix;
  /** The greatest magnitude among them. */
  readonly largest: number;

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
    const direct = Math.min(EXACT_SUM, m.value * 2 ** 40);
    const modulus = BigInt(m.value);
    for (let k = 0; k < cells.length; k++) {
      const value =
        Math.abs(cells[k]) <= direct ? cells[k] : Number(this.entries[Math.floor(k / columns)][k % columns] % modulus);
      residues.cells[k] = m.reduce(value);
    }
    return residues;
  }
}

export function toResidues(values: Float64Array, m: WordModulus): bigint[] {
  const residues: bigint[] = [];
  for (let i = 0; i < values.length; i++) residues.push(BigInt(m.standard(values[i])));
  return residues;
}
