/**
 * The functions of kernel/, where each is described. A place in memory is the index of a double; `down` and `along`
 * are a block's steps from row to row and from column to column.
 */
export interface Kernel {
  scratchSize(): number;
  setScratch(index: number): void;

  dot(n: number, x: number, xStep: number, y: number, yStep: number): number;
  axpy(n: number, alpha: number, x: number, xStep: number, y: number, yStep: number): void;
  divide(n: number, x: number, step: number, divisor: number): void;
  rotate(n: number, x: number, xStep: number, y: number, yStep: number, c: number, s: number): void;
  swap(n: number, x: number, xStep: number, y: number, yStep: number): void;
  largestAt(n: number, x: number, step: number): number;
  largestMagnitude(n: number, x: number, step: number): number;
  sumOfMagnitudes(n: number, x: number, step: number): number;
  raiseToMagnitudes(n: number, x: number, y: number): void;

  copy(m: number, n: number, alpha: number, ...blocks: [...a: Place, ...b: Place]): void;
  fill(m: number, n: number, value: number, ...a: Place): void;
  gatherRows(m: number, n: number, order: number, ...blocks: [...a: Place, ...b: Columns]): void;
  swapRows(n: number, a: number, along: number, pivots: number, first: number, end: number): void;

  combineColumns(
    m: number,
    n: number,
    alpha: number,
    ...rest: [...a: Columns, x: number, xStep: number, y: number]
  ): void;
  dotColumns(m: number, n: number, alpha: number, ...rest: [...a: Columns, x: number, y: number, yStep: number]): void;
  symmetricProduct(m: number, n: number, ...rest: [...a: Columns, x: number, y: number]): void;
  product(
    ...all: [m: number, n: number, k: number, alpha: number, ...Place, ...Place, ...Columns, lower: number]
  ): void;
  substitute(n: number, ...rest: [...l: Place, unitDiagonal: number, sides: number, ...b: Place]): void;

  reflectByList(count: number, list: number, m: number, n: number, ...a: Place): void;
}

type Place = [start: number, down: number, along: number];
export type Columns = [start: number, along: number];
