import { failure, MOST_CELLS } from "@tcllib-ts/math-linearalgebra/internal";

const mebibytes = (doubles: number) => Math.ceil(doubles / 2 ** 17);

function tooLarge(doubles: number, limit: string): Error {
  const need = `the factorization needs ${mebibytes(doubles)} MiB or more, ${limit}`;
  return failure("too-large", `the matrix is too large: with fill, ${need}; an iterative solver needs far less`);
}

/** Refuses a factorization that needs more doubles than the kernel's memory holds. */
export function checkRoom(doubles: number): void {
  if (doubles > MOST_CELLS) throw tooLarge(doubles, `and the kernel's memory holds ${mebibytes(MOST_CELLS)} MiB`);
}

/** Calls `make`, which allocates this many doubles for factors. */
export function allocated<T>(doubles: number, make: (doubles: number) => T): T {
  checkRoom(doubles);
  try {
    return make(doubles);
  } catch {
    throw tooLarge(doubles, "and the system refused that much memory");
  }
}

/** The next size for factors that outgrow their prediction. */
export function grownSize(storage: Float64Array, doubles: number): number {
  return Math.max(doubles, Math.min(MOST_CELLS, Math.ceil(1.3 * storage.length)));
}

/** Like `withRoom`, for factors. */
export function withFactorRoom(storage: Float64Array, doubles: number): Float64Array {
  if (doubles <= storage.length) return storage;
  const larger = allocated(grownSize(storage, doubles), (size) => new Float64Array(size));
  larger.set(storage);
  return larger;
}
