// Checks of arguments. `caller` is the public function, and `name` is what its message calls the argument.
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import type { AnyMatrix, AnyVector, Complex, Operand, Scalar, TypedArray } from "./types.ts";

/** More than this many entries would end the process when the JavaScript heap fills, with no error to catch. */
const MOST_ENTRIES = 2 ** 28;
const LONGEST_LIST = 2 ** 26;

export function isTyped(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "length" in value && typeof (value as TypedArray)[0] !== "bigint";
}

/** Whether the value is an array or a typed array of numbers. Its entries are not looked at. */
export function isList(value: unknown): value is AnyVector | AnyMatrix {
  return Array.isArray(value) || isTyped(value);
}

// Where one `x[i]` has met lists of objects and lists of numbers, V8 boxes every number of the latter, in the user's
// own list and for good. It does not do so for `at`, so these two keep lists of objects away from the loops over
// numbers.

export function isMatrix(value: unknown): value is AnyMatrix {
  if (!Array.isArray(value)) return false;
  const first = value.at(0);
  return typeof first === "object" && (Array.isArray(first) || ArrayBuffer.isView(first));
}

export function startsWithObject(list: AnyVector): boolean {
  return typeof list.at(0) === "object";
}

export function isComplexNumber(value: unknown): value is Complex {
  if (typeof value !== "object" || value === null) return false;
  return typeof (value as Complex).re === "number" && typeof (value as Complex).im === "number";
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === "number" || isComplexNumber(value);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  if (ArrayBuffer.isView(value)) return `a ${value.constructor.name}`;
  if (isComplexNumber(value)) return `{ re: ${value.re}, im: ${value.im} }`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function describeShape(value: Operand): string {
  if (!isList(value)) return "a number";
  return isMatrix(value) ? `a ${value.length}×${value[0].length} matrix` : `a vector of length ${value.length}`;
}

export function mismatch(caller: string, a: Operand, b: Operand, need: string): LinearAlgebraError {
  return new LinearAlgebraError(caller, "shape", `got ${describeShape(a)} and ${describeShape(b)}, but ${need}`);
}

/** For an entry that is no number, is not finite, or is complex where it must be real. */
export function badEntry(caller: string, name: string, value: unknown, i: number, j?: number): LinearAlgebraError {
  const place = j === undefined ? `entry ${i}` : `the entry at row ${i}, column ${j}`;
  const isInfinite = typeof value === "number" || (isComplexNumber(value) && !Number.isFinite(value.re * 0 + value.im));
  const wanted = isInfinite ? "a finite" : isComplexNumber(value) ? "a real" : "a";
  const cause = `${place} of ${name} is ${describe(value)}, not ${wanted} number`;
  return new LinearAlgebraError(caller, isInfinite ? "not-finite" : "type", cause);
}

export function wrongType(caller: string, name: string, value: unknown, wanted: string): LinearAlgebraError {
  return new LinearAlgebraError(caller, "type", `${name} is ${describe(value)}, not ${wanted}`);
}

export function checkNumber(caller: string, value: number, name: string): void {
  if (typeof value !== "number") throw wrongType(caller, name, value, "a number");
}

export function checkScalar(caller: string, value: Scalar, name: string): void {
  if (!isScalar(value)) throw wrongType(caller, name, value, "a number");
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
  if (typeof options !== "object" || options === null || isList(options)) {
    throw wrongType(caller, name, options, `an object of options (${known.join(", ")})`);
  }
  for (const key in options) checkChoice(caller, key, known, "the option");
}

export function checkResultSize(caller: string, rows: number, columns: number, entrySize = 1): void {
  if (rows * columns * entrySize <= MOST_ENTRIES && rows <= LONGEST_LIST && columns <= LONGEST_LIST) return;
  throw new LinearAlgebraError(caller, "too-large", `a result of ${rows}×${columns} entries is too large for memory`);
}

export function checkIsList(caller: string, A: AnyMatrix, name = "the matrix"): void {
  if (!Array.isArray(A)) throw wrongType(caller, name, A, "an array of rows");
}

export function checkRow(caller: string, A: AnyMatrix, i: number, name = "the matrix"): void {
  const row = A[i];
  if (!isList(row)) throw wrongType(caller, `row ${i} of ${name}`, row, "an array of numbers");
  if (row.length !== A[0]?.length) {
    const cause = `row ${i} of ${name} has length ${row.length}, but row 0 has length ${A[0]?.length}`;
    throw new LinearAlgebraError(caller, "shape", cause);
  }
}

/** Checks that A is a rectangle, but not its entries, and returns the number of columns. */
export function columnsOf(caller: string, A: AnyMatrix, name = "the matrix"): number {
  checkIsList(caller, A, name);
  for (let i = 0; i < A.length; i++) checkRow(caller, A, i, name);
  return A.length === 0 ? 0 : A[0].length;
}

/** Checks that A is a square, but not its entries, and returns its order. */
export function orderOf(caller: string, A: AnyMatrix, name = "the matrix"): number {
  if (columnsOf(caller, A, name) === A.length) return A.length;
  throw new LinearAlgebraError(caller, "shape", `${name} is ${A.length}×${A[0].length}, but must be square`);
}

/** Checks that A and B are squares of one order, but not their entries, and returns that order. */
export function orderOfPair(caller: string, A: AnyMatrix, B: AnyMatrix): number {
  if (orderOf(caller, A, "the first matrix") === orderOf(caller, B, "the second matrix")) return A.length;
  throw mismatch(caller, A, B, "the shapes must be equal");
}

function isRealList(x: AnyVector): boolean {
  if (!Array.isArray(x) || startsWithObject(x)) return false;
  for (let i = 0; i < x.length; i++) if (typeof x[i] !== "number") return false;
  return true;
}

/** For all but a list of real numbers, which is told apart first so that its check stays short enough to inline. */
function scanEntries(caller: string, x: AnyVector, name: string, row?: number): boolean {
  if (!isList(x)) throw wrongType(caller, name, x, "an array of numbers");
  if (!Array.isArray(x)) return false;
  for (let j = 0; j < x.length; j++) {
    if (!isScalar(x[j]))
      throw row === undefined ? badEntry(caller, name, x[j], j) : badEntry(caller, name, x[j], row, j);
  }
  return true;
}

/** Checks a vector, and tells whether it has a complex entry. */
export function scanVector(caller: string, x: AnyVector, name = "the vector"): boolean {
  return !isRealList(x) && scanEntries(caller, x, name);
}

/** Checks two vectors of one length, and tells whether either has a complex entry. */
export function scanVectorPair(caller: string, x: AnyVector, y: AnyVector): boolean {
  const first = scanVector(caller, x, "the first vector");
  const second = scanVector(caller, y, "the second vector");
  if (x.length !== y.length) throw mismatch(caller, x, y, "the lengths must be equal");
  return first || second;
}

/** Checks the shape and the entries of a matrix, and tells whether it has a complex entry. */
export function scanMatrix(caller: string, A: AnyMatrix, name = "the matrix"): boolean {
  columnsOf(caller, A, name);
  let hasComplex = false;
  for (let i = 0; i < A.length; i++) if (!isRealList(A[i]) && scanEntries(caller, A[i], name, i)) hasComplex = true;
  return hasComplex;
}

/** Checks a number, a vector or a matrix, and tells whether it is complex or has a complex entry. */
export function scanOperand(caller: string, value: Operand, name = "the argument"): boolean {
  if (isMatrix(value)) return scanMatrix(caller, value, name);
  return isScalar(value) ? typeof value !== "number" : scanVector(caller, value, name);
}

/** The number of columns of a matrix that has been checked. */
export function widthOf(A: AnyMatrix): number {
  return A.length === 0 ? 0 : A[0].length;
}

/** Checks a vector that must be real. */
export function checkVector(caller: string, x: AnyVector, name = "the vector"): void {
  if (!scanVector(caller, x, name)) return;
  const at = x.findIndex(isComplexNumber);
  throw badEntry(caller, name, x[at], at);
}

/** Checks a matrix that must be real, and returns the number of columns. */
export function checkMatrix(caller: string, A: AnyMatrix, name = "the matrix"): number {
  if (!scanMatrix(caller, A, name)) return widthOf(A);
  const i = A.findIndex((row) => row.some(isComplexNumber));
  const j = A[i].findIndex(isComplexNumber);
  throw badEntry(caller, name, A[i][j], i, j);
}

/** Checks that b, a vector or a matrix of columns, has one row for each equation. */
export function checkRightSide(caller: string, rows: number, columns: number, b: AnyVector | AnyMatrix): void {
  if (isMatrix(b)) columnsOf(caller, b, "the right-hand side");
  else scanVector(caller, b, "the right-hand side");
  if (b.length === rows) return;
  const cause = `got a ${rows}×${columns} matrix and ${describeShape(b)}, but the numbers of rows must be equal`;
  throw new LinearAlgebraError(caller, "shape", cause);
}
