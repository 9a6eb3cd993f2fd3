import { describe } from "@tcllib-ts/math-linearalgebra/internal";
import type { SparseMatrix } from "../storage/matrix.ts";
import type { Scalar } from "../storage/scalar.ts";
import { FileEntries } from "./entries.ts";
import { type FortranFormat, fieldReader, parseFormat, readReal } from "./fortran.ts";
import { Lines, type Symmetry } from "./lines.ts";

const SYMMETRIES: Record<string, Symmetry> = {
  U: "general",
  R: "general",
  S: "symmetric",
  H: "hermitian",
  Z: "skew-symmetric",
};

interface Header {
  rows: number;
  /** For a matrix of elements, their number. */
  columns: number;
  indexCount: number;
  /** The number of values, counting a complex one once. */
  valueCount: number;
  isComplex: boolean;
  isElemental: boolean;
  symmetry: Symmetry;
  pointerFormat: FortranFormat;
  indexFormat: FortranFormat;
  /** A pattern has none. */
  valueFormat?: FortranFormat;
}

function headerLine(lines: Lines, content: string): string {
  const line = lines.nextFilled();
  if (line === undefined) throw lines.fault(`the file ends before the header's line with ${content}`);
  return line.trim();
}

/** The title may be anything, even blank, so it is known by what follows it. */
function readLineCounts(lines: Lines): string[] {
  const first = lines.next() ?? "";
  if (/^%+\s*MatrixMarket/i.test(first))
    throw lines.fault("this is a Matrix Market file: read it with readMatrixMarket");
  const areCounts = (line: string) => /^\d+(\s+\d+){2,4}$/.test(line);
  let line = headerLine(lines, "the numbers of lines");
  if (!areCounts(line) && /^\s*([%#]|$)/.test(first)) line = headerLine(lines, "the numbers of lines");
  if (!areCounts(line)) throw lines.fault(`expected the four or five numbers of lines, but found ${describe(line)}`);
  return line.split(/\s+/);
}

function readHeader(lines: Lines): Header {
  const rightSideLines = Number(readLineCounts(lines)[4] ?? 0);
  const [type, ...sizes] = headerLine(lines, "the type and size").toUpperCase().split(/\s+/);
  if (!/^[RCIPQ][URSHZ][AE]$/.test(type)) {
    throw lines.fault(`the type is ${describe(type)}, but must be three letters like RUA, RSA, CHA or PSE`);
  }
  const [rows, columns, indexCount] = ["rows", "columns", "entries"].map((name, k) =>
    lines.count(sizes[k], `the number of ${name}`),
  );
  const [symmetry, isElemental, hasValues] = [SYMMETRIES[type[1]], type[2] === "E", !"PQ".includes(type[0])];
  if (isElemental && type[1] === "R") throw lines.fault("rectangular elements are not supported: assemble them first");
  lines.checkShape(rows, isElemental ? rows : columns, symmetry);
  const valueCount = isElemental && hasValues ? lines.count(sizes[3], "the number of values") : indexCount;
  const formats = headerLine(lines, "the formats").match(/\((?:[^()]|\([^()]*\))*\)/g) ?? [];
  const header: Header = {
    rows,
    columns,
    indexCount,
    valueCount,
    isComplex: type[0] === "C",
    isElemental,
    symmetry,
    pointerFormat: parseFormat(lines, formats[0], "pointers"),
    indexFormat: parseFormat(lines, formats[1], "indices"),
    valueFormat: hasValues ? parseFormat(lines, formats[2], "values") : undefined,
  };
  if (rightSideLines > 0) headerLine(lines, "the kind of right-hand sides");
  return header;
}

function readPointers(lines: Lines, { columns, indexCount, pointerFormat }: Header): number[] {
  const next = fieldReader(lines, pointerFormat, columns + 1, "pointers");
  const starts: number[] = [];
  for (let j = 0; j <= columns; j++) {
    const start = lines.count(next(), "a pointer") - 1;
    const [least, most] = j === 0 ? [0, 0] : [j === columns ? indexCount : starts[j - 1], indexCount];
    if (start < least || start > most || (j === columns && start !== indexCount)) {
      const range = least === most ? `${most + 1}` : `from ${least + 1} to ${most + 1}`;
      throw lines.fault(`pointer ${j + 1} is ${start + 1}, but with ${indexCount} entries it must be ${range}`);
    }
    starts.push(start);
  }
  return starts;
}

/** Calls `visit` for each place that has a value in the file, in the file's order. */
function visitPlaces(header: Header, starts: number[], indices: number[], visit: (i: number, j: number) => void): void {
  for (let k = 0; k < header.columns; k++) {
    for (let p = starts[k]; p < starts[k + 1]; p++) {
      if (!header.isElemental) {
        visit(indices[p], k);
        continue;
      }
      const top = header.symmetry === "general" ? starts[k] : header.symmetry === "skew-symmetric" ? p + 1 : p;
      for (let q = top; q < starts[k + 1]; q++) visit(indices[q], indices[p]);
    }
  }
}

/**
 * Reads a sparse matrix from the text or bytes of a Harwell–Boeing or Rutherford–Boeing file (.rua, .rsa, .rb and the
 * like): real, integer, complex or pattern, with any symmetry. Finite elements are assembled. Right-hand sides that
 * follow the matrix are passed over. In TypeScript, call `readHarwellBoeing<Complex>` for a complex file.
 * @throws {MatrixFileError} with the line of the fault.
 * @example
 * import { readHarwellBoeing, toDense } from "tcllib-ts/math-sparse";
 * const lines = ["Title", "3 1 1 1", "RSA 2 2 2 0", "(3I2) (2I2) (2D8.1)", " 1 3 3", " 1 2", " 4.0D+00-1.0D+00"];
 * console.log(toDense(readHarwellBoeing(lines.join("\n")))); // => [ [ 4, -1 ], [ -1, 0 ] ]
 */
export function readHarwellBoeing<T extends Scalar = number>(content: string | Uint8Array): SparseMatrix<T> {
  const lines = new Lines("readHarwellBoeing", content);
  const header = readHeader(lines);
  const { rows, columns, indexCount, valueCount, valueFormat, isComplex, isElemental, symmetry } = header;
  const starts = readPointers(lines, header);
  const nextIndex = fieldReader(lines, header.indexFormat, indexCount, "indices");
  const indices: number[] = [];
  while (indices.length < indexCount) indices.push(lines.index(nextIndex(), "row", rows));

  const entries = new FileEntries(lines, rows, isElemental ? rows : columns, symmetry, isComplex);
  const nextField = valueFormat && fieldReader(lines, valueFormat, valueCount * (isComplex ? 2 : 1), "values");
  const nextValue = () => (nextField ? readReal(lines, nextField(), valueFormat) : 1);
  let left = nextField ? valueCount : Infinity;
  visitPlaces(header, starts, indices, (i, j) => {
    if (left-- === 0)
      throw lines.fault(`the elements need more values than the ${valueCount} that the header promises`);
    entries.add(i, j, nextValue(), isComplex ? nextValue() : 0, isElemental);
  });
  if (nextField && left > 0) throw lines.fault(`the elements need ${valueCount - left} values, not ${valueCount}`);
  const A = entries.finish<T>();
  if (!nextField && isElemental) A.values.fill(1);
  return A;
}
