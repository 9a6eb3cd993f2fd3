// The second kernel, which holds the inner loops of the decompositions.
import { instantiateKernel } from "@tcllib-ts/math-core";
import type { Columns } from "./kernel.ts";
import { binary, plainKernel, sharedBinary } from "./routines.generated.js";
import { currentEngine } from "./workspace.ts";

type Reflector = [v: number, vStep: number, tau: number];
/** A block of vectors to update. With no rows, there is none. */
type Basis = [rows: number, ...Columns];

/** The functions of kernel/decompositions/, where each is described. Truth values are 0 and 1. */
export interface Routines {
  factorLU(m: number, n: number, ...rest: [...a: Columns, pivots: number, firstRow: number]): void;
  factorCholesky(n: number, ...a: Columns): number;

  makeReflector(n: number, x: number, step: number): number;
  reflectColumns(m: number, n: number, ...rest: [...Reflector, ...a: Columns]): void;
  reflectRows(m: number, n: number, ...rest: [...Reflector, ...a: Columns]): void;

  factorQR(m: number, n: number, ...rest: [...a: Columns, taus: number]): void;
  reduceToHessenberg(n: number, ...rest: [...a: Columns, taus: number, first: number]): void;
  tridiagonalize(n: number, ...rest: [...a: Columns, d: number, e: number, taus: number]): void;
  bidiagonalize(
    ...all: [m: number, n: number, ...Columns, ...Columns, d: number, e: number, leftTaus: number, rightTaus: number]
  ): void;

  tridiagonalQL(n: number, d: number, e: number, ...z: Basis): number;
  bidiagonalQR(n: number, d: number, e: number, ...bases: [...u: Basis, ...v: Basis]): number;
  differences(n: number, d: number, origin: number, isSquared: number, out: number): void;
  timesQuotients(n: number, factors: number, above: number, below: number, out: number): void;
  sumOverPoles(n: number, weights: number, poles: number, x: number, out: number): void;

  blockStart(...all: [...h: Columns, last: number, least: number]): number;
  chaseBulge(
    ...all: [
      ...h: Columns,
      ...block: [first: number, last: number],
      ...steps: [from: number, to: number],
      ...window: [top: number, end: number],
      ...shifts: [re1: number, re2: number, im: number],
      list: number,
    ]
  ): number;
  standardizeBlock(n: number, ...rest: [...h: Columns, i: number, ...z: Basis]): void;
  francisIteration(n: number, ...rest: [...h: Columns, ...z: Basis, norm: number]): number;
  deflateWindow(n: number, ...rest: [...t: Columns, ...v: Columns, coupling: number, mayReorder: number]): number;
  exchangeBlocks(n: number, ...rest: [...t: Columns, ...v: Columns, first: number, p: number, q: number]): number;
  separatedEigenvectors(n: number, ...rest: [...t: Columns, ...x: Columns, leastGap: number, largest: number]): number;

  smallQR(m: number, n: number, a: number, columns: number, q: number): void;
  smallEigh(n: number, a: number, values: number, rows: number, z: number): number;
  smallSVD(
    ...all: [m: number, n: number, a: number, s: number, columns: number, u: number, v: number, isTransposed: number]
  ): number;
  smallEig(n: number, a: number, values: number, y: number): number;
}

/** Like `kernel`, the result may change when the memory grows: do not hold it across an allocation. */
export function routines(): Routines {
  const engine = currentEngine();
  engine.routines ??= engine.memory
    ? instantiateKernel(engine.isShared ? sharedBinary : binary, engine.memory)
    : plainKernel(engine.cells);
  return engine.routines as Routines;
}
