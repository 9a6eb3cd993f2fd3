import { instantiateKernel } from "@tcllib-ts/math-core";
import { currentEngine } from "@tcllib-ts/math-linearalgebra/internal";
import { binary, sharedBinary } from "./kernel.generated.js";

/** The functions of kernel/index.ts, where each is described. */
interface Kernel {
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
  scaleAndAdd(n: number, factor: number, x: number, y: number): void;
}

const kernels = /* @__PURE__ */ new WeakMap<object, Kernel>();

/** There is none where WebAssembly is forbidden. */
export function sparseKernel(): Kernel | undefined {
  const { memory, isShared } = currentEngine();
  if (!memory) return undefined;
  if (!kernels.has(memory)) kernels.set(memory, instantiateKernel(isShared ? sharedBinary : binary, memory));
  return kernels.get(memory);
}
