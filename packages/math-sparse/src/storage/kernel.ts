import { instantiateKernel } from "@tcllib-ts/math-core";
import { cells, currentEngine, reserve } from "@tcllib-ts/math-linearalgebra/internal";
import { binary, plainKernel, sharedBinary } from "./kernel.generated.js";

/** The functions of kernel/, where each is described. A place is the index of a double, and truth values are 0 and 1. */
export interface Kernel {
  multiply(
    ...all: [
      rows: number,
      ends: number,
      columns: number,
      values: number,
      sign: number,
      x: number,
      y: number,
      isAdded: number,
    ]
  ): void;
  moveAlong(n: number, step: number, p: number, q: number, x: number, r: number): number;
  scaleAndAdd(n: number, factor: number, x: number, y: number): void;

  addChild(size: number, child: number, base: number, rows: number, columns: number, isLower: number): void;
  factorPanel(height: number, width: number, panel: number): number;
  subtractSquare(height: number, width: number, panel: number, update: number): void;
  applyPivots(size: number, front: number, first: number, count: number, from: number, end: number): void;

  beginOrdering(
    ...all: [
      size: number,
      starts: number,
      stageOf: number,
      pools: number,
      capacity: number,
      heads: number,
      buckets: number,
      vertices: number,
    ]
  ): void;
  admit(v: number): void;
  eliminateNext(): number;

  substitute(
    ...all: [...lists: number[], x: number, scratch: number, isTransposed: number, from: number, end: number]
  ): void;
}

const kernels = /* @__PURE__ */ new WeakMap<object, Kernel>();

/** The kernel on the dense kernel's memory. It may change when that grows: do not hold it across an allocation. */
export function sparseKernel(): Kernel {
  const { memory, isShared } = currentEngine();
  let kernel = kernels.get(memory ?? cells);
  if (!kernel) {
    kernel = memory
      ? instantiateKernel<Kernel>(isShared ? sharedBinary : binary, memory)
      : (plainKernel(cells) as Kernel);
    kernels.set(memory ?? cells, kernel);
  }
  return kernel;
}

/** A view of integers in a kernel's memory. Like the kernel, it is lost when that grows. */
export function integersAt(memory: Float64Array, place: number, count: number): Int32Array {
  return new Int32Array(memory.buffer, 8 * place, count);
}

/** Integers in the dense kernel's memory, and the kernel that reads them, for loops too hot to look either up. */
export class KernelList {
  readonly place: number;
  entries: Int32Array = new Int32Array(0);
  kernel = sparseKernel();
  private memory: Float64Array | undefined;

  constructor(private readonly count: number) {
    this.place = reserve(Math.ceil(count / 2));
  }

  /** Renews both if the memory has grown. */
  current(): this {
    if (this.memory === cells) return this;
    this.memory = cells;
    this.entries = integersAt(cells, this.place, this.count);
    this.kernel = sparseKernel();
    return this;
  }
}

/** A memory that outlasts a call, and is freed with its owner, and the kernel on it. */
export interface Home {
  cells: Float64Array;
  kernel: Kernel;
}

const CELLS_PER_PAGE = 8192;
/** A WebAssembly memory takes gigabytes of addresses, which are not worth it for fewer cells than this. */
const FEWEST_CELLS = 2 * CELLS_PER_PAGE;

/** Throws a RangeError if the system has no room. */
export function homeOf(size: number): Home {
  if (size >= FEWEST_CELLS && currentEngine().memory) {
    try {
      const pages = Math.ceil(size / CELLS_PER_PAGE);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      return { cells: new Float64Array(memory.buffer), kernel: instantiateKernel(binary, memory) };
    } catch {
      // The addresses can run out before the memory does.
    }
  }
  const plain = new Float64Array(size);
  return { cells: plain, kernel: plainKernel(plain) as Kernel };
}
