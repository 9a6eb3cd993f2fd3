import type { Kernel } from "./kernel.ts";
import { plainKernel } from "./plain-kernel.ts";
import { LONGEST_VECTOR, SimdKernel } from "./simd-kernel.ts";

/** Null where WebAssembly cannot run. */
let simd: SimdKernel | null | undefined;
/** The cells of the kernel's memory that are in use, or undefined outside `inWorkspace`. */
let used: number | undefined;

/** Smaller jobs never start WebAssembly. */
const FEWEST_ROWS = 16;

/** Runs a job whose matrices may lie in the SIMD kernel's memory. They are void afterwards, so none may escape. */
export function inWorkspace<T>(job: () => T): T {
  const before = used;
  used ??= 0;
  try {
    return job();
  } finally {
    used = before;
  }
}

/** Zeroed cells for a matrix, and the kernel that can reach them. */
export function allocate(rows: number, columns: number): { cells: Float64Array; kernel: Kernel } {
  const size = rows * columns;
  if (used !== undefined && Math.min(rows, columns) >= FEWEST_ROWS && Math.max(rows, columns) < LONGEST_VECTOR) {
    if (simd === undefined) simd = SimdKernel.start();
    if (simd && used + size <= simd.space.length) {
      const cells = simd.space.subarray(used, used + size).fill(0);
      used += size + (size % 2);
      return { cells, kernel: simd };
    }
  }
  return { cells: new Float64Array(size), kernel: plainKernel };
}
