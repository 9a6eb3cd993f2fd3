import type { IntegerImage } from "../../words/convert.ts";
import { bitLength, integerDot } from "../arithmetic.ts";

/** Covers the rounding in a sum of logarithms many times over. */
const MARGIN_BITS = 1;

/** The base-2 logarithms of the Euclidean lengths of the rows and of the columns. */
function logLengths({ entries, rounded }: IntegerImage): [rows: number[], columns: number[]] {
  const { rows, columns, cells } = rounded;
  const rowSquares = new Float64Array(rows);
  const columnSquares = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const square = cells[i * columns + j] * cells[i * columns + j];
      rowSquares[i] += square;
      columnSquares[j] += square;
    }
  }
  const logLength = (square: number, vector: () => readonly bigint[]) =>
    (Number.isFinite(square) ? Math.log2(square) : bitLength(integerDot(vector(), vector()))) / 2;
  return [
    Array.from(rowSquares, (square, i) => logLength(square, () => entries[i])),
    Array.from(columnSquares, (square, j) => logLength(square, () => entries.map((row) => row[j]))),
  ];
}

function leastSum(A: IntegerImage, term: (logLength: number) => number): number {
  return MARGIN_BITS + Math.min(...logLengths(A).map((logs) => logs.reduce((sum, log) => sum + term(log), 0)));
}

/** Hadamard's bound: every minor is below 2^bits in magnitude. */
export function minorBits(A: IntegerImage): number {
  return leastSum(A, (log) => Math.max(log, 0));
}

/** The sum of all principal minors' magnitudes is at most the product of 1 + length over the rows. */
export function charpolyBits(A: IntegerImage): number {
  return leastSum(A, (log) => (log > 0 ? log + Math.log2(1 + 2 ** -log) : 1));
}

/** Every entry is below 2^bits in magnitude. */
export function entryBits({ entries, largest }: IntegerImage): number {
  if (Number.isFinite(largest)) return Math.ceil(Math.log2(largest + 1)) + MARGIN_BITS;
  return entries.flat().reduce((bits, entry) => Math.max(bits, bitLength(entry)), 0);
}
