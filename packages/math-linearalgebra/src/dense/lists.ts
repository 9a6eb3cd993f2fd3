// Between the user's lists and blocks. Shapes have been checked by now; entries are checked as they are copied.
import { badEntry, checkResultSize, isMatrix } from "../check.ts";
import type { Like, Matrix, Vector } from "../types.ts";
import { allocate, assign, type Block } from "./block.ts";
import { largestEntry } from "./norms.ts";
import { threadCount, withChore } from "./parallel.ts";
import { caller, cells, compute, failure, scoped } from "./workspace.ts";

function copyRow(row: Vector, start: number, step: number, mustBeFinite: boolean): number {
  const target = cells;
  for (let j = 0; j < row.length; j++) {
    const entry = row[j];
    if (typeof entry !== "number" || (mustBeFinite && entry - entry !== 0)) return j;
    target[start + j * step] = entry;
  }
  return -1;
}

/** Rows that are not contiguous pass through a buffer, this many at a time, and the kernel transposes them. */
const BAND = 16;

function isWorthBands(A: Block): boolean {
  return A.along !== 1 && A.rows >= BAND && A.columns >= 64;
}

/** Calls `visit` with each band of rows, a buffer of its shape with contiguous rows, and the index of its first row. */
function inBands(A: Block, visit: (band: Block, buffer: Block, first: number) => void): void {
  scoped(() => {
    const buffer = allocate(A.columns, BAND).T;
    for (let first = 0; first < A.rows; first += BAND) {
      const count = Math.min(BAND, A.rows - first);
      visit(A.rowRange(first, count), buffer.rowRange(0, count), first);
    }
  });
}

export function packInto(target: Block, A: Matrix, name: string, mustBeFinite = false): Block {
  const copyRows = (rows: Block, first: number) => {
    for (let i = first; i < first + rows.rows; i++) {
      const fault = copyRow(A[i], rows.at(i - first, 0), rows.along, mustBeFinite);
      if (fault >= 0) throw badEntry(caller, name, A[i][fault], i, fault);
    }
    return rows;
  };
  if (!isWorthBands(target)) return copyRows(target, 0);
  inBands(target, (band, buffer, first) => assign(band, copyRows(buffer, first)));
  return target;
}

/** A matrix of finite entries, with contiguous columns. */
export function pack(A: Matrix, name = "the matrix"): Block {
  return packInto(allocate(A.length, A[0]?.length ?? 0), A, name, true);
}

/** A vector or matrix that may hold NaN and Infinity, with contiguous columns. */
export function packOperand(b: Vector | Matrix, name = "the right-hand side"): Block {
  if (isMatrix(b)) return packInto(allocate(b.length, b[0].length), b, name);
  const x = allocate(b.length);
  const fault = copyRow(b, x.start, 1, false);
  if (fault >= 0) throw badEntry(caller, name, b[fault], fault);
  return x;
}

/** Triangles that differ by less than this, beside the largest entry, differ by rounding. */
const ASYMMETRY = 1e-10;

/** A symmetric matrix. Triangles that differ slightly both become their mean. */
export function packSymmetric(A: Matrix, name = "the matrix", asymmetry = ASYMMETRY): Block {
  const S = pack(A, name);
  let limit: number | undefined;
  for (let i = 1; i < S.rows; i++) {
    const row = A[i];
    for (let j = 0; j < i; j++) {
      const difference = S.get(j, i) - row[j];
      if (difference === 0) continue;
      limit ??= asymmetry * largestEntry(S);
      if (Math.abs(difference) > limit) {
        const entries = `row ${i}, column ${j} holds ${row[j]}, but row ${j}, column ${i} holds ${A[j][i]}`;
        throw failure("not-symmetric", `${name} is not symmetric: ${entries}`);
      }
      S.set(i, j, row[j] + difference / 2);
      S.set(j, i, S.get(i, j));
    }
  }
  return S;
}

/** Slices of this are arrays of unboxed doubles without holes from the start, which V8 fills and reads fastest. */
const blank = [0.5];
const LONGEST_BLANK = 2 ** 14;

function blankList(length: number): number[] {
  while (blank.length < Math.min(length, LONGEST_BLANK)) blank.push(0.5);
  return blank.slice(0, length);
}

export type Shape = [rows: number, columns: number];

/** Blank rows that were made ahead of time, by length. */
const stock = new Map<number, number[][]>();

/**
 * Like `compute`, for a body that will unpack matrices of these shapes. Finding heap memory for large lists takes as
 * long as a factorization, and no worker can do it, so with threads their rows are made while the workers compute.
 */
export function computeMatrices<T>(name: string, shapes: Shape[], body: () => T): T {
  if (threadCount() === 1) return compute(name, body);
  const makeRow = () => {
    const shape = shapes.find(([rows]) => rows > 0);
    if (!shape) return false;
    shape[0]--;
    const rows = stock.get(shape[1]) ?? [];
    stock.set(shape[1], rows);
    rows.push(blankList(shape[1]));
    return true;
  };
  for (const [rows, columns] of shapes) checkResultSize(name, rows, columns);
  try {
    return withChore(makeRow, () => compute(name, body));
  } finally {
    stock.clear();
  }
}

export function toVector(x: Block): number[] {
  const { start, rows, down } = x;
  const list = (stock.size > 0 && stock.get(rows)?.pop()) || blankList(rows);
  const source = cells;
  // Adding zero turns −0 into 0.
  for (let i = 0; i < rows; i++) list[i] = source[start + i * down] + 0;
  return list;
}

export function toMatrix(A: Block): number[][] {
  checkResultSize(caller, A.rows, A.columns);
  const rows: number[][] = [];
  const append = (part: Block) => {
    for (let i = 0; i < part.rows; i++) rows.push(toVector(part.row(i)));
  };
  if (isWorthBands(A)) inBands(A, (band, buffer) => append(assign(buffer, band)));
  else append(A);
  return rows;
}

/** A matrix if the model is one, else a vector. */
export function unpackLike<T extends Vector | Matrix>(model: T, X: Block): Like<T> {
  return (isMatrix(model) ? toMatrix(X) : toVector(X)) as Like<T>;
}
