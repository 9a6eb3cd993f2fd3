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

/** An array for factors, with the contents of a shorter one if that is given. */
export function factorStorage(doubles: number, previous?: Float64Array): Float64Array {
  checkRoom(doubles);
  try {
    const storage = new Float64Array(doubles);
    if (previous) storage.set(previous);
    return storage;
  } catch {
    throw tooLarge(doubles, "and the system refused that much memory");
  }
}

/** Like `withRoom`, for factors that outgrow their prediction. */
export function withFactorRoom(storage: Float64Array, doubles: number): Float64Array {
  if (doubles <= storage.length) return storage;
  return factorStorage(Math.max(doubles, Math.min(MOST_CELLS, Math.ceil(1.3 * storage.length))), storage);
}
