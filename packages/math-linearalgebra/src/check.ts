// Checks of arguments. `caller` is the public function, and `name` is what its message calls the argument.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import type { Matrix, Vector } from "./types.ts";

/** More than this many entries would end the process when the JavaScript heap fills, with no error to catch. */
const MOST_ENTRIES = 2 ** 28;
const LONGEST_LIST = 2 ** 26;

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  if (ArrayBuffer.isView(value)) return `a ${value.constructor.name} (convert it with Array.from)`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function isMatrix(value: unknown): value is Matrix {
  return Array.isArray(value) && typeof value[0] === "object" && value[0] !== null;
}

export function describeShape(value: number | Vector | Matrix): string {
  if (typeof value === "number") return "a number";
  return isMatrix(value) ? `a ${value.length}×${value[0].length} matrix` : `a vector of length ${value.length}`;
}

export function mismatch(caller: string, a: number | Vector | Matrix, b: typeof a, need: string): LinearAlgebraError {
  return new LinearAlgebraError(caller, "shape", `got ${describeShape(a)} and ${describeShape(b)}, but ${need}`);
}

export function badEntry(caller: string, name: string, value: unknown, i: number, j?: number): LinearAlgebraError {
  const place = j === undefined ? `entry ${i}` : `the entry at row ${i}, column ${j}`;
  const [code, wanted] = typeof value === "number" ? (["not-finite", "a finite"] as const) : (["type", "a"] as const);
  return new LinearAlgebraError(caller, code, `${place} of ${name} is ${describe(value)}, not ${wanted} number`);
}

export function wrongType(caller: string, name: string, value: unknown, wanted: string): LinearAlgebraError {
  return new LinearAlgebraError(caller, "type", `${name} is ${describe(value)}, not ${wanted}`);
}

export function checkNumber(caller: string, value: number, name: string): void {
  if (typeof value !== "number") throw wrongType(caller, name, value, "a number");
}

export function checkTolerance(caller: string, value: number, name = "the tolerance"): void {
  checkNumber(caller, value, name);
  if (!(value >= 0)) throw new LinearAlgebraError(caller, "range", `${name} is ${value}, but must be 0 or more`);
}

export function checkCount(caller: string, value: number, name: string): void {
  checkNumber(caller, value, name);
  if (!Number.isInteger(value) || value < 0) {
    throw new LinearAlgebraError(caller, "range", `${name} is ${value}, but must be a whole number, 0 or more`);
  }
}

export function checkIndex(caller: string, index: number, length: number, name: string): void {
  checkNumber(caller, index, `the ${name}`);
  if (!Number.isInteger(index) || index < 0 || index >= length) {
    const range = length === 0 ? "there are none" : `it must be a whole number from 0 to ${length - 1}`;
    throw new LinearAlgebraError(caller, "range", `${name} ${index} is out of range: ${range}`);
  }
}

export function checkChoice<T>(caller: string, value: T, choices: readonly T[], name: string): void {
  if (choices.includes(value)) return;
  const cause = `${name} is ${describe(value)}, but must be one of ${choices.map(describe).join(", ")}`;
  throw new LinearAlgebraError(caller, "range", cause);
}

/** Refuses what is not an object of known options, so that a misspelt one is not passed over. */
export function checkOptions(
  caller: string,
  options: object,
  known: readonly string[],
  name = "the last argument",
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType(caller, name, options, `an object of options (${known.join(", ")})`);
  }
  for (const key in options) checkChoice(caller, key, known, "the option");
}

export function checkResultSize(caller: string, rows: number, columns: number, entrySize = 1): void {
  if (rows * columns * entrySize <= MOST_ENTRIES && rows <= LONGEST_LIST && columns <= LONGEST_LIST) return;
  throw new LinearAlgebraError(caller, "too-large", `a result of ${rows}×${columns} entries is too large for memory`);
}

export function checkVector(caller: string, x: Vector, name = "the vector"): void {
  if (!Array.isArray(x)) throw wrongType(caller, name, x, "an array of numbers");
  for (let i = 0; i < x.length; i++) if (typeof x[i] !== "number") throw badEntry(caller, name, x[i], i);
}

export function checkVectorPair(caller: string, x: Vector, y: Vector): void {
  checkVector(caller, x, "the first vector");
  checkVector(caller, y, "the second vector");
  if (x.length !== y.length) throw mismatch(caller, x, y, "the lengths must be equal");
}

export function checkIsList(caller: string, A: Matrix, name = "the matrix"): void {
  if (!Array.isArray(A)) throw wrongType(caller, name, A, "an array of rows");
}

export function checkRow(caller: string, A: Matrix, i: number, name = "the matrix"): void {
  const row = A[i];
  if (!Array.isArray(row)) throw wrongType(caller, `row ${i} of ${name}`, row, "an array of numbers");
  if (row.length !== A[0]?.length) {
    const cause = `row ${i} of ${name} has length ${row.length}, but row 0 has length ${A[0]?.length}`;
    throw new LinearAlgebraError(caller, "shape", cause);
  }
}

/** Checks that A is a rectangle, but not its entries, and returns the number of columns. */
export function columnsOf(caller: string, A: Matrix, name = "the matrix"): number {
  checkIsList(caller, A, name);
  for (let i = 0; i < A.length; i++) checkRow(caller, A, i, name);
  return A.length === 0 ? 0 : A[0].length;
}

/** Checks that A is a square, but not its entries, and returns its order. */
export function orderOf(caller: string, A: Matrix, name = "the matrix"): number {
  if (columnsOf(caller, A, name) === A.length) return A.length;
  throw new LinearAlgebraError(caller, "shape", `${name} is ${A.length}×${A[0].length}, but must be square`);
}

/** Checks the shape and the entries, and returns the number of columns. */
export function checkMatrix(caller: string, A: Matrix, name = "the matrix"): number {
  const columns = columnsOf(caller, A, name);
  for (let i = 0; i < A.length; i++) {
    const row = A[i];
    for (let j = 0; j < columns; j++) if (typeof row[j] !== "number") throw badEntry(caller, name, row[j], i, j);
  }
  return columns;
}

/** Checks a number, a vector or a matrix. */
export function checkOperand(caller: string, value: number | Vector | Matrix, name = "the argument"): void {
  if (typeof value === "number") return;
  if (isMatrix(value)) checkMatrix(caller, value, name);
  else checkVector(caller, value, name);
}

/** Checks that b, a vector or a matrix of columns, has one row for each equation. */
export function checkRightSide(caller: string, rows: number, columns: number, b: Vector | Matrix): void {
  if (isMatrix(b)) columnsOf(caller, b, "the right-hand side");
  else checkVector(caller, b, "the right-hand side");
  if (b.length === rows) return;
  const cause = `got a ${rows}×${columns} matrix and ${describeShape(b)}, but the numbers of rows must be equal`;
  throw new LinearAlgebraError(caller, "shape", cause);
}
