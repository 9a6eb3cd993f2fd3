// From blocks to the lists that the user gets.
import { checkResultSize } from "../check.ts";
import { assign, type Block } from "./block.ts";
import { threadCount, withChore } from "./parallel.ts";
import { inBands, isWorthBands } from "./row-bands.ts";
import { caller, cells, compute } from "./workspace.ts";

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
