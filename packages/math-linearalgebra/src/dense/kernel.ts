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

  differences(n: number, d: number, origin: number, isSquared: number, out: number): void;
  timesQuotients(n: number, factors: number, above: number, below: number, out: number): void;
  sumOverPoles(n: number, weights: number, poles: number, x: number, out: number): void;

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

  reflectColumns(m: number, n: number, v: number, vStep: number, tau: number, ...a: Columns): void;
  reflectTriples(n: number, x: number, step: number, gap: number, v1: number, v2: number, tau: number): void;
  reflectByList(count: number, list: number, m: number, n: number, ...a: Place): void;
}

type Place = [start: number, down: number, along: number];
type Columns = [start: number, along: number];
