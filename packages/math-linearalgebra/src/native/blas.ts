// The routines that we call, through the Fortran interface: every BLAS has it, while some builds leave out CBLAS.

/** What we use of a library that koffi has loaded. */
export interface SharedLibrary {
  func(name: string, result: string, parameters: string[]): (...args: unknown[]) => unknown;
}

/** A matrix with contiguous columns, `step` apart, or its transpose. */
export interface Operand {
  entries: Float64Array;
  step: number;
  isTransposed: boolean;
}

/** Operands are views, not addresses, so that they are right however the memory has grown or moved. */
export interface Blas {
  /** The library and its version where it tells them, else its path. */
  name: string;
  /** Returns the number of threads that it will use. */
  setThreads(count: number): number;
  /** C += alpha·A·B, where C is m×n. */
  gemm(m: number, n: number, k: number, alpha: number, A: Operand, B: Operand, C: Float64Array, step: number): void;
  /** y += alpha·A·x, where A is stored as m×n. */
  gemv(m: number, n: number, alpha: number, A: Operand, ...vectors: [...x: Strided, ...y: Strided]): void;
  /** y += A·x, from the lower triangle of a symmetric A. */
  symv(n: number, A: Float64Array, step: number, x: Float64Array, y: Float64Array): void;
}

type Strided = [entries: Float64Array, step: number];

function lookUp(library: SharedLibrary, name: string, result: string, parameters: string[] = []) {
  try {
    return library.func(name, result, parameters);
  } catch {
    return undefined;
  }
}

const WIDE_INTEGERS = "it has 64-bit integers (ILP64), but 32-bit ones (LP64) are needed";

/** Fortran takes every argument by reference, and then the length of each that is a letter. */
function routine(library: SharedLibrary, name: string, result: string, references: number, letters: number) {
  const parameters = [...Array(references).fill("void *"), ...Array(letters).fill("size_t")];
  const found = lookUp(library, `${name}_`, result, parameters) ?? lookUp(library, name, result, parameters);
  if (found) return found;
  throw new Error(lookUp(library, `${name}_64_`, result) ? WIDE_INTEGERS : `it lacks the BLAS routine ${name}`);
}

/** The name and the threads are outside the standard, so each maker has its own functions for them. */
function makerOf(library: SharedLibrary, path: string): Pick<Blas, "name" | "setThreads"> {
  const ask = (name: string, result: string) => lookUp(library, name, result)?.();
  const threads = (setter: string, getter: string, integer: string) => (count: number) => {
    lookUp(library, setter, "void", [integer])?.(count);
    return Math.max(1, Number(ask(getter, "int") ?? 1));
  };
  const configuration = ask("openblas_get_config", "const char *") as string | undefined;
  if (configuration) {
    return {
      name: `${/^OpenBLAS \S+/.exec(configuration)?.[0] ?? "OpenBLAS"} (${ask("openblas_get_corename", "const char *")})`,
      setThreads: threads("openblas_set_num_threads", "openblas_get_num_threads", "int"),
    };
  }
  const version = ask("bli_info_get_version_str", "const char *");
  if (version) {
    const isSerial = ask("bli_info_get_enable_threading", "int") === 0;
    return {
      name: `BLIS ${version}`,
      setThreads: isSerial ? () => 1 : threads("bli_thread_set_num_threads", "bli_thread_get_num_threads", "intptr_t"),
    };
  }
  if (lookUp(library, "MKL_Set_Num_Threads", "void")) {
    return { name: "MKL", setThreads: threads("MKL_Set_Num_Threads", "MKL_Get_Max_Threads", "int") };
  }
  return { name: path.endsWith("/Accelerate") ? "Accelerate" : path, setThreads: () => 1 };
}

/** Throws if a routine is missing, or if the library's integers are not ours. */
export function bindBlas(library: SharedLibrary, path: string): Blas {
  const dgemm = routine(library, "dgemm", "void", 13, 2);
  const dgemv = routine(library, "dgemv", "void", 11, 1);
  const dsymv = routine(library, "dsymv", "void", 10, 1);
  const ddot = routine(library, "ddot", "double", 5, 0);

  // As 32 bits this length is 1. As 64 it is negative, so a wide library returns 0 and touches nothing.
  const [length, unitStep, one] = [Int32Array.of(1, -1), Int32Array.of(1, 0), Float64Array.of(1)];
  if (ddot(length, one, unitStep, one, unitStep) === 0 && ddot(unitStep, one, unitStep, one, unitStep) === 1) {
    throw new Error(WIDE_INTEGERS);
  }

  const [N, T, L] = [..."NTL"].map((letter) => Uint8Array.of(letter.charCodeAt(0), 0));
  const integers = Array.from({ length: 6 }, () => new Int32Array(2));
  const factor = new Float64Array(1);
  const integer = (slot: number, value: number) => {
    integers[slot][0] = value;
    return integers[slot];
  };
  // biome-ignore format: one operand to a line
  return {
    ...makerOf(library, path),
    gemm(m, n, k, alpha, A, B, C, step) {
      factor[0] = alpha;
      dgemm(
        A.isTransposed ? T : N, B.isTransposed ? T : N, integer(0, m), integer(1, n), integer(2, k),
        factor, A.entries, integer(3, A.step),
        B.entries, integer(4, B.step),
        one, C, integer(5, step), 1, 1,
      );
    },
    gemv(m, n, alpha, A, x, xStep, y, yStep) {
      factor[0] = alpha;
      dgemv(
        A.isTransposed ? T : N, integer(0, m), integer(1, n),
        factor, A.entries, integer(2, A.step),
        x, integer(3, xStep),
        one, y, integer(4, yStep), 1,
      );
    },
    symv(n, A, step, x, y) {
      dsymv(L, integer(0, n), one, A, integer(1, step), x, unitStep, one, y, unitStep, 1);
    },
  };
}
