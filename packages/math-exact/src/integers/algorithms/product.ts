import { build, columnCount, type Matrix, type ReadonlyMatrix, transposed } from "../../matrices/shape.ts";
import { IntegerImage } from "../../words/convert.ts";
import { multiplyWords } from "../../words/matrix.ts";
import { EXACT_SUM } from "../../words/modulus.ts";
import { inWorkspace } from "../../words/workspace.ts";
import { integerDot } from "../arithmetic.ts";
import { entryBits } from "./bounds.ts";
import { chineseRemainder } from "./remaindering.ts";

const FEWEST_WORD_ROWS = 6;

/** In doubles where that is exact; else modulo primes, if the matrices are large enough to repay each conversion. */
export function integerProduct(A: ReadonlyMatrix<bigint>, B: ReadonlyMatrix<bigint>): Matrix<bigint> {
  const [rows, inner, columns] = [A.length, B.length, columnCount(B)];
  const smallest = Math.min(rows, inner, columns);
  if (smallest < FEWEST_WORD_ROWS) return plainProduct(A, B);
  return inWorkspace(() => {
    const [left, right] = [new IntegerImage(A), new IntegerImage(transposed(B))];
    if (left.largest * right.largest * inner <= EXACT_SUM) {
      const { cells } = multiplyWords(left.rounded, right.rounded);
      return build(rows, columns, (i, j) => BigInt(cells[i * columns + j]));
    }
    const bits = entryBits(left) + entryBits(right) + Math.log2(inner);
    if (smallest < 16 + bits / 6) return plainProduct(A, B);
    const entries = chineseRemainder(bits, inner, (p) => multiplyWords(left.modulo(p), right.modulo(p), p).cells);
    return build(rows, columns, (i, j) => entries[i * columns + j]);
  });
}

function plainProduct(A: ReadonlyMatrix<bigint>, B: ReadonlyMatrix<bigint>): Matrix<bigint> {
  const columns = transposed(B);
  return A.map((row) => columns.map((column) => integerDot(row, column)));
}
