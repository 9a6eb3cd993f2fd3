import { type ReadonlyMatrix, transposed } from "../../matrices/shape.ts";
import { EXACT_SUM } from "../../words/modulus.ts";
import { abs } from "../arithmetic.ts";

/** The greatest order for rings whose permanent comes from that of an integer matrix. */
export const INTEGER_PERMANENT_LIMIT = 24;

/** Glynn's formula: over all choices of sign for the rows but the last, the signed products of the column sums. */
export function integerPermanent(A: ReadonlyMatrix<bigint>): bigint {
  if (A.length === 0) return 1n;
  const fitsDoubles = transposed(A).every((column) => column.reduce((sum, entry) => sum + abs(entry), 0n) <= EXACT_SUM);
  const sums = fitsDoubles ? sumsInDoubles(A) : sumsInBigints(A);
  let total = sums.product();
  // In Gray code order, each choice differs from the last in one row.
  for (let step = 1; step < 2 ** (A.length - 1); step++) {
    const row = 31 - Math.clz32(step & -step);
    sums.flip(row, ((step ^ (step >> 1)) & (1 << row)) !== 0);
    total = step % 2 === 1 ? total - sums.product() : total + sums.product();
  }
  return total >> BigInt(A.length - 1);
}

interface ColumnSums {
  flip(row: number, toNegative: boolean): void;
  product(): bigint;
}

function columnSums(A: ReadonlyMatrix<bigint>): bigint[] {
  return transposed(A).map((column) => column.reduce((sum, entry) => sum + entry));
}

function sumsInBigints(A: ReadonlyMatrix<bigint>): ColumnSums {
  let sums = columnSums(A);
  return {
    flip(row, toNegative) {
      sums = sums.map((sum, j) => sum + (toNegative ? -2n : 2n) * A[row][j]);
    },
    product: () => sums.reduce((product, sum) => product * sum),
  };
}

function sumsInDoubles(A: ReadonlyMatrix<bigint>): ColumnSums {
  const rows = A.map((row) => Float64Array.from(row, Number));
  const sums = Float64Array.from(columnSums(A), Number);
  return {
    flip(row, toNegative) {
      for (let j = 0; j < sums.length; j++) sums[j] += (toNegative ? -2 : 2) * rows[row][j];
    },
    product() {
      let large = 1n;
      let small = 1;
      for (let j = 0; j < sums.length; j++) {
        const next = small * sums[j];
        if (next === 0) return 0n;
        if (Math.abs(next) > EXACT_SUM) large *= BigInt(small);
        small = Math.abs(next) > EXACT_SUM ? sums[j] : next;
      }
      return large * BigInt(small);
    },
  };
}
