import { startKernel } from "@tcllib-ts/math-core";
import { binary } from "./kernel.generated.js";
import type { Block, Cells, Kernel } from "./kernel.ts";
import type { WordModulus } from "./modulus.ts";

type Routine = "setModulus" | "accumulate" | "multiplyVector" | "substituteForward" | "substituteBack";
type Routines = Record<Routine, (...values: number[]) => void>;

/** 64 MiB, which the system provides as it is touched. The memory never grows, so views of it stay valid. */
const PAGES = 1024;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

export const LONGEST_VECTOR = 2 ** 13;

/** For matrices in its own memory. Vectors are copied in and out, which is little beside a pass over the matrix. */
export class SimdKernel implements Kernel {
  /** The part of the memory that is free for matrices. */
  readonly space: Float64Array;
  private readonly input: Float64Array;
  private readonly output: Float64Array;
  private readonly halves: Float64Array;
  private modulus: WordModulus | undefined;

  /** Null where WebAssembly cannot run. */
  static start(): SimdKernel | null {
    const started = startKernel<Routines>(binary, { initial: PAGES, maximum: PAGES });
    return started ? new SimdKernel(started.kernel, started.memory) : null;
  }

  private constructor(
    private readonly routines: Routines,
    memory: WebAssembly.Memory,
  ) {
    const cells = new Float64Array(memory.buffer);
    [this.input, this.output, this.halves] = [0, 1, 2].map((k) =>
      cells.subarray(k * LONGEST_VECTOR, (k + 1) * LONGEST_VECTOR),
    );
    this.space = cells.subarray(3 * LONGEST_VECTOR);
  }

  accumulate(A: Cells, block: Block, v: Float64Array, out: Float64Array): void {
    this.output.set(out);
    this.runOnBlock("accumulate", A, block, v, out);
  }

  multiplyVector(m: WordModulus, A: Cells, block: Block, v: Float64Array, out: Float64Array): void {
    this.use(m);
    this.runOnBlock("multiplyVector", A, block, v, out);
  }

  substituteForward(m: WordModulus, { cells, columns }: Cells, first: number, size: number, v: Float64Array): void {
    const { input, output } = this;
    this.use(m);
    input.set(v);
    this.routines.substituteForward(
      cells.byteOffset,
      columns * BYTES,
      first,
      size,
      input.byteOffset,
      output.byteOffset,
    );
    for (let i = first; i < size; i++) v[i] = input[i];
  }

  substituteBack(m: WordModulus, { cells, columns }: Cells, v: Float64Array): void {
    const { input, output } = this;
    this.use(m);
    input.set(v);
    this.routines.substituteBack(cells.byteOffset, columns * BYTES, columns, input.byteOffset, output.byteOffset);
    for (let i = 0; i < columns; i++) v[i] = input[i];
  }

  private runOnBlock(name: Routine, { cells, columns }: Cells, block: Block, v: Float64Array, out: Float64Array): void {
    const { input, output } = this;
    const [top, bottom, left, right] = block;
    input.set(v);
    this.routines[name](
      cells.byteOffset,
      columns * BYTES,
      top,
      bottom,
      left,
      right,
      input.byteOffset,
      output.byteOffset,
    );
    for (let i = top; i < bottom; i++) out[i] = output[i];
  }

  private use(m: WordModulus): void {
    if (m !== this.modulus) this.routines.setModulus(m.value, m.delayedTerms, m.isWide ? this.halves.byteOffset : 0);
    this.modulus = m;
  }
}
