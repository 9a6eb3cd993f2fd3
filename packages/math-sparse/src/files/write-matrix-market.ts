import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkChoice, checkOptions, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { toComplex } from "@tcllib-ts/math-linearalgebra/internal/complex";
import { compress } from "../storage/construct.ts";
import { checkDenseSize, withoutZeros } from "../storage/convert.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import {
  type AnySparse,
  checkSparse,
  checkSquare,
  entryAt,
  placeOf,
  type SparseMatrix,
  valueAt,
} from "../storage/matrix.ts";
import { formatScalar, type Scalar } from "../storage/scalar.ts";
import type { Symmetry } from "./lines.ts";
import { FIELDS, FORMATS, SYMMETRIES } from "./read-matrix-market.ts";

const CALLER = "writeMatrixMarket";
/** A little below the longest string of V8. */
const MOST_CHARACTERS = 5e8;

/** Options of {@link writeMatrixMarket}. */
export interface MatrixMarketOptions {
  /** `"coordinate"`, the default, lists the stored entries; `"array"` lists all, zeros too. */
  format?: "coordinate" | "array";
  /** `"real"` or `"complex"` by default, as the matrix is. `"pattern"` leaves the values out. */
  field?: "real" | "integer" | "complex" | "pattern";
  /** `"general"` by default. The others write one triangle, and refuse a matrix that lacks that symmetry. */
  symmetry?: Symmetry;
  /** Text for the comment lines under the banner. */
  comment?: string;
}

function checkSymmetry(A: AnySparse, symmetry: Symmetry, isPattern: boolean): void {
  checkSquare(CALLER, A);
  const same = (a: number, b: number) => a === b || Object.is(a, b);
  for (let j = 0; j < A.columns; j++) {
    for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
      const i = A.indices[p];
      const [entry, image] = [entryAt(A, p), valueAt(A, j, i)];
      const [z, w] = [toComplex(entry), toComplex(image)];
      const isMirrored = isPattern
        ? placeOf(A, j, i) >= 0
        : same(z.re, symmetry === "skew-symmetric" ? -w.re : w.re) &&
          same(z.im, symmetry === "symmetric" ? w.im : -w.im);
      if (isMirrored) continue;
      const found = `row ${i}, column ${j} holds ${formatScalar(entry)}, and row ${j}, column ${i} holds ${formatScalar(image)}`;
      throw new LinearAlgebraError(CALLER, "not-symmetric", `the matrix is not ${symmetry}: ${found}`);
    }
  }
}

function formatNumber(value: number): string {
  return Number.isFinite(value)
    ? String(value)
    : String(value)
        .slice(0, value < 0 ? 4 : 3)
        .toLowerCase();
}

function formatEntry(entry: Scalar, field: string, i: number, j: number): string {
  const { re, im } = toComplex(entry);
  if (field === "complex") return `${formatNumber(re)} ${formatNumber(im)}`;
  if (im === 0 && field === "real") return formatNumber(re);
  if (im === 0 && Number.isInteger(re)) return String(BigInt(re));
  const cause = `the entry at row ${i}, column ${j} is ${formatScalar(entry)}, which the field "${field}" cannot hold`;
  throw new LinearAlgebraError(CALLER, "range", cause);
}

/**
 * Writes a matrix, sparse or a list of rows, as the text of a Matrix Market (.mtx) file. Every number reads back exactly.
 * @example
 * import { sparse, writeMatrixMarket } from "tcllib-ts/math-sparse";
 * const text = writeMatrixMarket(sparse(2, 2, [[1, 0, 0.5]]));
 * console.log(text.split("\n").slice(1, 3)); // => [ '2 2 1', '2 1 0.5' ]
 */
export function writeMatrixMarket(
  matrix: SparseMatrix<Scalar> | DenseMatrix,
  options: MatrixMarketOptions = {},
): string {
  let A = Array.isArray(matrix) ? compress(CALLER, matrix) : (matrix as AnySparse);
  checkSparse(CALLER, A);
  checkOptions(CALLER, options, ["format", "field", "symmetry", "comment"]);
  const { format = "coordinate", field = A.imaginary ? "complex" : "real", symmetry = "general", comment } = options;
  checkChoice(CALLER, format, FORMATS, "format");
  checkChoice(CALLER, field, format === "array" ? FIELDS.slice(0, 3) : FIELDS, "field");
  const symmetries = SYMMETRIES.slice(0, field === "complex" ? 4 : field === "pattern" ? 2 : 3);
  checkChoice(CALLER, symmetry, symmetries, `symmetry, with the field "${field}",`);
  if (comment !== undefined && typeof comment !== "string") throw wrongType(CALLER, "comment", comment, "a string");
  if (field === "pattern") A = withoutZeros(A);
  if (symmetry !== "general") checkSymmetry(A, symmetry, field === "pattern");
  if (format === "array") checkDenseSize(CALLER, A.rows, A.columns, field === "complex");

  const columns: string[] = [];
  let [count, characters] = [0, 0];
  for (let j = 0; j < A.columns; j++) {
    const top = symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? j + 1 : j;
    const lines: string[] = [];
    if (format === "array")
      for (let i = top; i < A.rows; i++) lines.push(`${formatEntry(valueAt(A, i, j), field, i, j)}\n`);
    else {
      for (let p = A.starts[j]; p < A.starts[j + 1]; p++) {
        const i = A.indices[p];
        if (i >= top)
          lines.push(`${i + 1} ${j + 1}${field === "pattern" ? "" : ` ${formatEntry(entryAt(A, p), field, i, j)}`}\n`);
      }
    }
    if (lines.length === 0) continue;
    count += lines.length;
    characters += columns[columns.push(lines.join("")) - 1].length;
    if (characters > MOST_CHARACTERS)
      throw new LinearAlgebraError(CALLER, "too-large", "the text is too long for a string");
  }
  const header = [
    `%%MatrixMarket matrix ${format} ${field} ${symmetry}`,
    ...(comment?.split(/\r\n?|\n/).map((line) => `% ${line}`.trimEnd()) ?? []),
    `${A.rows} ${A.columns}${format === "array" ? "" : ` ${count}`}`,
  ];
  return `${header.join("\n")}\n${columns.join("")}`;
}
