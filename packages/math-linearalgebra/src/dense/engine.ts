import { compileKernel, instantiateKernel, startKernel } from "@tcllib-ts/math-core";
import { binary, plainKernel, sharedBinary } from "./kernel.generated.js";
import type { Kernel } from "./kernel.ts";

/** The kernel and the memory that it works on. */
export interface Engine {
  kind: "webassembly" | "javascript";
  kernel: Kernel;
  cells: Float64Array;
  /** What `cells` is a view of, unless the engine is JavaScript. */
  memory?: WebAssembly.Memory;
  isShared?: boolean;
  /** The second kernel on this memory, once routines.ts has started it. */
  routines?: unknown;
  /** The first cell that is free for matrices. The threads' scratch areas come before it. */
  base: number;
  /** Makes room for `size` cells, or throws a RangeError. Replaces `cells`, and may replace `kernel`. */
  grow(size: number): void;
}

/** A native library, which works on an engine's memory. */
export interface SystemBlas {
  name: string;
  /** A kernel that sends large products to the library, and all else to `own`. */
  over(own: Kernel): Kernel;
  /** Returns the number of threads that it will use. */
  setThreads(count: number): number;
}

const CELLS_PER_PAGE = 8192;
const MOST_PAGES = 65536;
export const MOST_CELLS = MOST_PAGES * CELLS_PER_PAGE;

function webAssemblyEngine(kernel: Kernel, memory: WebAssembly.Memory, threads: number): Engine {
  return {
    kind: "webassembly",
    kernel,
    memory,
    isShared: threads > 1,
    cells: new Float64Array(memory.buffer),
    base: threads * kernel.scratchSize(),
    grow(size) {
      memory.grow(Math.ceil((size - this.cells.length) / CELLS_PER_PAGE));
      this.cells = new Float64Array(memory.buffer);
    },
  };
}

export function javaScriptEngine(): Engine {
  const cells = new Float64Array(0);
  const kernel = plainKernel(cells) as Kernel;
  return {
    kind: "javascript",
    kernel,
    cells,
    base: kernel.scratchSize(),
    grow(size) {
      const larger = new Float64Array(size);
      larger.set(this.cells);
      this.cells = larger;
      this.kernel = plainKernel(larger) as Kernel;
      this.routines = undefined;
    },
  };
}

/** WebAssembly, unless it is missing, forbidden, lacks SIMD, or may not be compiled synchronously. */
export function bestEngine(): Engine {
  const started = startKernel<Kernel>(binary, { initial: 1 });
  return started ? webAssemblyEngine(started.kernel, started.memory, 1) : javaScriptEngine();
}

/** An engine whose memory other threads can join, and what they need to do so. */
export function sharedEngine(threads: number): {
  engine: Engine;
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
} {
  const module = compileKernel(sharedBinary);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  return { engine: webAssemblyEngine(instantiateKernel(sharedBinary, memory), memory, threads), module, memory };
}
