import { describe } from "@tcllib-ts/math-linearalgebra/internal";
import type { SparseMatrix } from "../storage/matrix.ts";
import type { Scalar } from "../storage/scalar.ts";
import { FileEntries } from "./entries.ts";
import { Lines, type Symmetry } from "./lines.ts";

export const FORMATS = ["coordinate", "array"] as const;
export const FIELDS = ["real", "integer", "complex", "pattern"] as const;
export const SYMMETRIES = ["general", "symmetric", "skew-symmetric", "hermitian"] as const;

/** Words that other writers use. */
const SYNONYMS = new Map([
  ["double", "real"],
  ["unsigned-integer", "integer"],
  ["unsymmetric", "general"],
]);

interface Banner {
  isVector: boolean;
  format: (typeof FORMATS)[number];
  field: (typeof FIELDS)[number];
  symmetry: Symmetry;
}

function readBanner(lines: Lines): Banner {
  const start = /^\s*%+\s*MatrixMarket\b/i;
  let line = lines.next();
  while (line !== undefined && !start.test(line) && /^\s*([%#]|$)/.test(line)) line = lines.next();
  if (line === undefined || !start.test(line)) {
    const found = line === undefined ? "has none" : `starts with ${describe(line)}`;
    throw lines.fault(`expected a banner like "%%MatrixMarket matrix coordinate real general", but the text ${found}`);
  }
  const words = line.replace(start, "").trim().toLowerCase().split(/\s+/);
  const choose = <Word extends string>(k: number, name: string, choices: readonly Word[], fallback?: Word): Word => {
    const word = SYNONYMS.get(words[k]) ?? words[k] ?? fallback;
    if (choices.includes(word as Word)) return word as Word;
    throw lines.fault(`the ${name} is ${word ? describe(word) : "missing"}, but must be one of ${choices.join(", ")}`);
  };
  const banner: Banner = {
    isVector: choose(0, "object", ["matrix", "vector"]) === "vector",
    format: choose(1, "format", FORMATS),
    field: choose(2, "field", FIELDS),
    symmetry: choose(3, "symmetry", SYMMETRIES, "general"),
  };
  if (banner.format === "array" && banner.field === "pattern") throw lines.fault("an array cannot be a pattern");
  return banner;
}

/** The fields of the next line that has any. A comment may follow them. */
function nextFields(lines: Lines): string[] | undefined {
  const line = lines.nextFilled();
  return (line?.includes("%") ? line.slice(0, line.indexOf("%")) : line)?.trim().split(/\s+/);
}

/** Parts fields that touch, as in "12 7-1.5E+00-2.5E-01": a sign that starts no exponent starts a field. */
function separated(fields: string[]): string[] {
  return fields.flatMap((field) => field.split(/(?<=[\d.])(?=[+-]\d*\.)|(?<=^[+-]?\d+)(?=[+-])/));
}

function readCoordinates(
  lines: Lines,
  banner: Banner,
  rows: number,
  columns: number,
  count: number,
  entries: FileEntries,
): void {
  const headerLine = lines.number;
  const places = banner.isVector ? ["row"] : ["row", "column"];
  const parts = { pattern: [], real: ["value"], integer: ["value"], complex: ["real part", "imaginary part"] }[
    banner.field
  ];
  const width = places.length + parts.length;
  for (let k = 0; k < count; k++) {
    let fields = nextFields(lines);
    if (!fields) throw lines.fault(`the file ends after ${k} entries, but line ${headerLine} promises ${count}`);
    if (fields.length < width) fields = separated(fields);
    if (fields.length !== width) {
      throw lines.fault(`expected ${width} fields (${[...places, ...parts].join(", ")}), but found ${fields.length}`);
    }
    const i = lines.index(fields[0], "row", rows);
    const j = banner.isVector ? 0 : lines.index(fields[1], "column", columns);
    const re = parts.length === 0 ? 1 : lines.real(fields[places.length]);
    entries.add(i, j, re, parts.length === 2 ? lines.real(fields[width - 1]) : 0);
  }
  if (nextFields(lines)) throw lines.fault(`there are more entries than the ${count} that line ${headerLine} promises`);
}

function countFields(lines: Lines): number {
  let count = 0;
  for (let fields = nextFields(lines); fields; fields = nextFields(lines)) count += separated(fields).length;
  return count;
}

function readArray(
  lines: Lines,
  { field, symmetry }: Banner,
  rows: number,
  columns: number,
  entries: FileEntries,
): void {
  const promise = `the ${rows}×${columns} array that line ${lines.number} promises`;
  let waiting: string[] = [];
  const isOver = () => {
    if (waiting.length === 0) waiting = separated(nextFields(lines) ?? []).reverse();
    return waiting.length === 0;
  };
  const nextNumber = () => {
    if (isOver()) throw lines.fault(`the file ends before ${promise} is full`);
    return lines.real(waiting.pop() as string);
  };
  // Some versions of SciPy write the diagonal of a skew-symmetric array, which the format leaves out.
  const withDiagonal = (rows * (rows + 1)) / (field === "complex" ? 1 : 2);
  const gap = symmetry === "skew-symmetric" && lines.lookAhead(() => countFields(lines)) !== withDiagonal ? 1 : 0;
  for (let j = 0; j < columns && rows > 0; j++) {
    for (let i = symmetry === "general" ? 0 : j + gap; i < rows; i++) {
      const [re, im] = [nextNumber(), field === "complex" ? nextNumber() : 0];
      if (re !== 0 || im !== 0) entries.add(i, j, re, im);
    }
  }
  if (!isOver()) throw lines.fault(`there are more values than fit in ${promise}`);
}

/**
 * Reads a sparse matrix from the text or bytes of a Matrix Market (.mtx) file: coordinate or array; real, integer,
 * complex or pattern, whose entries become 1; with any symmetry. In TypeScript, call `readMatrixMarket<Complex>` for a
 * complex file.
 * @throws {MatrixFileError} with the line of the fault.
 * @example
 * import { readMatrixMarket, toDense } from "tcllib-ts/math-sparse";
 * const A = readMatrixMarket("%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 4\n2 1 -1\n");
 * console.log(toDense(A)); // => [ [ 4, -1 ], [ -1, 0 ] ]
 */
export function readMatrixMarket<T extends Scalar = number>(content: string | Uint8Array): SparseMatrix<T> {
  const lines = new Lines("readMatrixMarket", content);
  const banner = readBanner(lines);
  const names = ["rows", ...(banner.isVector ? [] : ["columns"]), ...(banner.format === "array" ? [] : ["entries"])];
  const fields = nextFields(lines) ?? [];
  if (fields.length !== names.length) {
    throw lines.fault(`expected the numbers of ${names.join(", ")}, but found ${fields.length} fields`);
  }
  const sizes = names.map((name, k) => lines.count(fields[k], `the number of ${name}`));
  const [rows, columns] = [sizes[0], banner.isVector ? 1 : sizes[1]];
  lines.checkShape(rows, columns, banner.symmetry);
  const entries = new FileEntries(lines, rows, columns, banner.symmetry, banner.field === "complex");
  if (banner.format === "array") readArray(lines, banner, rows, columns, entries);
  else readCoordinates(lines, banner, rows, columns, sizes[sizes.length - 1], entries);
  return entries.finish();
}
