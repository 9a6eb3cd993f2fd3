// The kernel's memory is a stack. A call takes what it needs and gives all of it back, so nothing can leak.
import { type ErrorCode, LinearAlgebraError } from "@tcllib-ts/math-core";
import { bestEngine, type Engine, MOST_CELLS, type SystemBlas } from "./engine.ts";
import type { Kernel } from "./kernel.ts";

/** Both change when the memory grows: hold neither across an allocation. */
export let kernel: Kernel;
export let cells: Float64Array;

/** WebAssembly memory cannot shrink, so beyond this size (256 MiB) it is dropped after the call. */
const MOST_CELLS_KEPT = 2 ** 25;
/** The kernel may read, and ignore, one cell past the end of a block. */
const SLACK = 8;

let engine: Engine | undefined;
let isPinned = false;
let top = 0;

/** The public function that is running, for error messages. */
export let caller = "";

export function failure(code: ErrorCode, cause: string): LinearAlgebraError {
  return new LinearAlgebraError(caller, code, cause);
}

function adopt(next: Engine): void {
  engine = next;
  cells = next.cells;
  kernel = systemBlas ? systemBlas.over(next.kernel) : next.kernel;
}

/** The library that does the heavy work of the kernel, on whatever engine. */
export let systemBlas: SystemBlas | undefined;

export function setSystemBlas(blas: SystemBlas): void {
  systemBlas = blas;
}

/** Makes all later calls run on `next`, or on an engine of the usual kind if there is none. */
export function pinEngine(next?: Engine): void {
  isPinned = next !== undefined;
  engine = next;
}

export function currentEngine(): Engine {
  engine ??= bestEngine();
  return engine;
}

/** Runs the body of a public function. Blocks that it allocates are valid until it returns. */
export function compute<T>(functionName: string, body: () => T): T {
  const outer = caller;
  if (outer === "") {
    adopt(currentEngine());
    top = currentEngine().base;
  }
  const mark = top;
  caller = functionName;
  try {
    return body();
  } finally {
    caller = outer;
    top = mark;
    if (outer === "" && !isPinned && cells.length > MOST_CELLS_KEPT) adopt(bestEngine());
  }
}

/** Frees what the body allocates as soon as it returns. */
export function scoped<T>(body: () => T): T {
  const mark = top;
  const result = body();
  top = mark;
  return result;
}

/** The index of `count` cells, aligned to a cache line. They hold whatever was there before. */
export function reserve(count: number): number {
  const start = top;
  const end = start + Math.ceil(count / 8) * 8;
  if (end + SLACK > cells.length) grow(end + SLACK);
  top = end | 0;
  return start;
}

function grow(needed: number): void {
  const current = engine as Engine;
  const tooLarge = (limit: string) =>
    failure(
      "too-large",
      `the matrix is too large: the work needs ${Math.ceil(needed / 2 ** 17)} MiB or more, ${limit}`,
    );
  if (needed > MOST_CELLS) throw tooLarge(`and the kernel's memory holds ${MOST_CELLS / 2 ** 17} MiB`);
  try {
    current.grow(Math.min(MOST_CELLS, needed + Math.min(needed >> 1, 2 ** 22)));
  } catch {
    throw tooLarge("and the system refused that much memory");
  }
  adopt(current);
}

/** Sends the body's kernel calls to a stand-in. */
export function withKernel(standIn: Kernel, body: () => void): void {
  const real = kernel;
  kernel = standIn;
  try {
    body();
  } finally {
    kernel = real;
  }
}
