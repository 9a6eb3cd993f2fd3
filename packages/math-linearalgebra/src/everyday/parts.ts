// Taking matrices apart and putting them together.

import { LinearAlgebraError } from "@tcllib-ts/math-core";
import {
  checkCount,
  checkIndex,
  checkMatrix,
  checkNumber,
  checkOptions,
  checkResultSize,
  checkVector,
  isMatrix,
  mismatch,
  wrongType,
} from "../check.ts";
import { tabulate } from "../tabulate.ts";
import { spanOf } from "../tcllib/in-place.ts";
import type { Matrix, Vector } from "../types.ts";

/** Rows or columns: a list of indices in any order, or a range with both ends included. `{}` is all of them. */
export type Selection = Vector | { from?: number; to?: number };

function indicesOf(caller: string, selection: Selection, length: number, name: string): Vector {
  if (Array.isArray(selection)) {
    for (const index of selection) checkIndex(caller, index, length, name);
    return selection;
  }
  checkOptions(caller, selection, ["from", "to"], `the selection of ${name}s`);
  const { from = 0, to } = selection as Exclude<Selection, Vector>;
  return Array.from({ length: spanOf(caller, from, to, length, name) }, (_, k) => from + k);
}

/** The entries in the selected rows and columns. */
export function submatrix(A: Matrix, rows: Selection, columns: Selection = {}): number[][] {
  const js = indicesOf("submatrix", columns, checkMatrix("submatrix", A), "column");
  const is = indicesOf("submatrix", rows, A.length, "row");
  return tabulate("submatrix", is.length, js.length, (i, j) => A[is[i]][js[j]]);
}

/** What is left without the selected rows and columns. */
export function without(A: Matrix, rows: Selection, columns: Selection = []): number[][] {
  const js = new Set(indicesOf("without", columns, checkMatrix("without", A), "column"));
  const is = new Set(indicesOf("without", rows, A.length, "row"));
  return A.filter((_, i) => !is.has(i)).map((row) => row.filter((_, j) => !js.has(j)));
}

/** A copy of A in which `block` has replaced the entries from (`row`, `column`) on. */
export function withSubmatrix(A: Matrix, row: number, column: number, block: Matrix): number[][] {
  const columns = checkMatrix("withSubmatrix", A);
  const width = checkMatrix("withSubmatrix", block, "the block");
  checkCount("withSubmatrix", row, "the row");
  checkCount("withSubmatrix", column, "the column");
  if (row + block.length > A.length || column + width > columns) {
    throw mismatch("withSubmatrix", A, block, `the block must fit from row ${row}, column ${column} on`);
  }
  return A.map((entries, i) => entries.map((entry, j) => block[i - row]?.[j - column] ?? entry));
}

/** The main diagonal, or the one `offset` places above it (below, if negative). */
export function getdiag(A: Matrix, offset = 0): number[] {
  checkMatrix("getdiag", A);
  checkNumber("getdiag", offset, "the offset");
  if (!Number.isInteger(offset))
    throw new LinearAlgebraError("getdiag", "range", `the offset is ${offset}, but must be a whole number`);
  return A.flatMap((row, i) => row[i + offset] ?? []);
}

/** Checks the parts, drops the empty lists among them, and turns each vector into a column or a row. */
function partsOf(caller: string, parts: readonly (Matrix | Vector)[], line: "column" | "row", place = ""): Matrix[] {
  const matrices = Array.from(parts, (part, k) => {
    const name = `part ${k}${place}`;
    if (isMatrix(part)) checkMatrix(caller, part, name);
    else checkVector(caller, part, name);
    return isMatrix(part) || part.length === 0 ? (part as Matrix) : line === "row" ? [part] : part.map((x) => [x]);
  });
  return matrices.filter((matrix) => matrix.length > 0);
}

const totalWidth = (parts: Matrix[]) => parts.reduce((sum, part) => sum + part[0].length, 0);
const totalHeight = (parts: Matrix[]) => parts.reduce((sum, part) => sum + part.length, 0);

function sideBySide(caller: string, parts: Matrix[]): number[][] {
  const odd = parts.find((part) => part.length !== parts[0].length);
  if (odd) throw mismatch(caller, parts[0], odd, "parts side by side must have as many rows");
  checkResultSize(caller, parts[0]?.length ?? 0, totalWidth(parts));
  return (parts[0] ?? []).map((_, i) => ([] as number[]).concat(...parts.map((part) => part[i])));
}

function stacked(caller: string, parts: Matrix[]): number[][] {
  const odd = parts.find((part) => part[0].length !== parts[0][0].length);
  if (odd) throw mismatch(caller, parts[0], odd, "parts on top of each other must have as many columns");
  checkResultSize(caller, totalHeight(parts), parts[0]?.[0].length ?? 0);
  return parts.flatMap((part) => part.map((row) => [...row]));
}

/** Joins matrices side by side. A vector counts as a column. */
export function concatHorizontal(...parts: (Matrix | Vector)[]): number[][] {
  return sideBySide("concatHorizontal", partsOf("concatHorizontal", parts, "column"));
}

/** Joins matrices from top to bottom. A vector counts as a row. */
export function concatVertical(...parts: (Matrix | Vector)[]): number[][] {
  return stacked("concatVertical", partsOf("concatVertical", parts, "row"));
}

/** Assembles a matrix from rows of blocks, as in `fromBlocks([[A, B], [C, D]])`. */
export function fromBlocks(blocks: readonly (readonly Matrix[])[]): number[][] {
  if (!Array.isArray(blocks)) throw wrongType("fromBlocks", "the argument", blocks, "an array of rows of matrices");
  const bands = Array.from(blocks, (row, i) => {
    if (!Array.isArray(row)) throw wrongType("fromBlocks", `row ${i}`, row, "an array of matrices");
    return sideBySide("fromBlocks", partsOf("fromBlocks", row, "column", ` of row ${i}`));
  });
  return stacked(
    "fromBlocks",
    bands.filter((band) => band.length > 0),
  );
}

/** The matrix with these blocks along its diagonal, and zeros elsewhere. */
export function blockDiagonal(...blocks: Matrix[]): number[][] {
  const parts = partsOf("blockDiagonal", blocks, "column");
  const result = tabulate("blockDiagonal", totalHeight(parts), totalWidth(parts), () => 0);
  let [top, left] = [0, 0];
  for (const part of parts) {
    for (const row of part) {
      for (let j = 0; j < row.length; j++) result[top][left + j] = row[j];
      top++;
    }
    left += part[0].length;
  }
  return result;
}
