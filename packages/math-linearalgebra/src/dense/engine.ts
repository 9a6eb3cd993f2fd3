import { binary, plainKernel, sharedBinary } from "./kernel.generated.js";
import type { Kernel } from "./kernel.ts";

/** The kernel and the memory that it works on. */
export interface Engine {
  kind: "webassembly" | "javascript";
  kernel: Kernel;
  cells: Float64Array;
  /** The first cell that is free for matrices. The threads' scratch areas come before it. */
  base: number;
  /** Makes room for `size` cells, or throws a RangeError. Replaces `cells`, and may replace `kernel`. */
  grow(size: number): void;
}

const CELLS_PER_PAGE = 8192;
const MOST_PAGES = 65536;
export const MOST_CELLS = MOST_PAGES * CELLS_PER_PAGE;

function compile(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
}

function webAssemblyEngine(module: WebAssembly.Module, memory: WebAssembly.Memory, threads: number): Engine {
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
  return {
    kind: "webassembly",
    kernel,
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
    },
  };
}

/** null once WebAssembly has been refused: a page reports each attempt as a breach of its policy. */
let compiled: WebAssembly.Module | null | undefined;

/** WebAssembly, unless it is missing, forbidden, lacks SIMD, or may not be compiled synchronously. */
export function bestEngine(): Engine {
  if (compiled === null) return javaScriptEngine();
  try {
    compiled ??= compile(binary);
    return webAssemblyEngine(compiled, new WebAssembly.Memory({ initial: 1 }), 1);
  } catch {
    compiled = null;
    return javaScriptEngine();
  }
}

/** An engine whose memory other threads can join, and what they need to do so. */
export function sharedEngine(threads: number): {
  engine: Engine;
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
} {
  const module = compile(sharedBinary);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  return { engine: webAssemblyEngine(module, memory, threads), module, memory };
}
