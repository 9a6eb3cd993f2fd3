import { checkArity } from "../arity.ts";
import { checkCount, checkTolerance, orderOf } from "../check.ts";
import { allocate, assign, type Block, fill } from "../dense/block.ts";
import { type Dense, isComplex, promote } from "../dense/complex/block.ts";
import { toVector } from "../dense/complex/unpack.ts";
import { generalModes, type Mode } from "../dense/general/eigen.ts";
import { pack } from "../dense/pack.ts";
import { product, setProduct } from "../dense/product.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { addMultiple, divide, dot, length } from "../dense/vectors.ts";
import { compute, failure } from "../dense/workspace.ts";
import { EPSILON, timesPowerOfTwo } from "../floats.ts";
import { modulus } from "../scalars.ts";
import type { AnyMatrix, Complex, Matrix, RealMatrix, Scalar } from "../types.ts";

const PROBE_STEPS = 100;
const MOST_STEPS = 10_000;

interface Eigenpair {
  value: number;
  vector: Block;
}

/** The power method from a vector of ones, as tcllib runs it. Gives nothing unless it settles on an eigenpair. */
function powerMethod(A: Block, tolerance: number, steps: number): Eigenpair | undefined {
  const vector = fill(allocate(A.rows), 1);
  const image = product(A, vector);
  for (let step = 0, previous = Number.NaN; step < steps; step++) {
    divide(assign(vector, image), length(image));
    const value = dot(vector, setProduct(image, A, vector));
    if (Number.isNaN(value)) return undefined;
    if (Math.abs(value - previous) <= tolerance * Math.abs(value)) {
      addMultiple(image, -value, vector);
      return length(image) <= 2 * Math.sqrt(tolerance) * Math.abs(value) ? { value, vector } : undefined;
    }
    previous = value;
  }
  return undefined;
}

/** Takes x through steps of the power method in place, and returns by how much the last one stretched it. */
function iterate(A: Block, x: Block, steps: number): number {
  const previous = allocate(A.rows);
  for (let step = 0; step < steps && length(x) > 0; step++) {
    divide(assign(previous, x), length(x));
    setProduct(x, A, previous);
  }
  return length(x);
}

/** How much A stretches an irregular vector after many steps. A vector of ones may miss the largest eigenvalue. */
function growthRate(A: Block): number {
  const x = allocate(A.rows);
  for (let i = 0; i < A.rows; i++) x.set(i, 0, (((i + 1) * (i + 2) * 0.6180339887) % 1) - 0.4);
  return iterate(A, x, PROBE_STEPS);
}

/** Of the modes whose values are largest but for rounding, the first that `accepts` takes. Overwrites A. */
function largestMode(A: Dense, accepts: (mode: Mode) => boolean): Mode | undefined {
  const modes = generalModes(A, true);
  const radius = Math.max(...modes.map(({ value }) => modulus(value)));
  const largest = modes.filter((mode) => accepts(mode) && modulus(mode.value) >= radius * (1 - 1e-12));
  return largest.sort((a, b) => b.value.re - a.value.re || b.value.im - a.value.im)[0];
}

/** The vector gets the sign that the power method tends to, so that it does not depend on which method found it. */
function directMethod(A: Block, parity: number): Eigenpair {
  const limit = fill(allocate(A.rows), 1);
  const size = iterate(A, limit, parity + PROBE_STEPS);
  const mode = largestMode(A, ({ width }) => width === 1);
  if (!mode) throw failure("no-convergence", "the largest eigenvalues are a complex pair; use eig to find them");
  const vector = mode.vector as Block;
  const agreement = dot(vector, limit);
  if ((Math.abs(agreement) > 1e-8 * size ? agreement : dot(vector, fill(limit, 1))) < 0) divide(vector, -1);
  return { value: mode.value.re, vector };
}

/**
 * The dominant eigenvalue, that of largest magnitude, and a unit eigenvector, by the power method. Where that does not
 * reach the relative `tolerance` in `maxiter` steps (or one for each row, if that is more), or settles on a smaller
 * eigenvalue, a direct method takes over. A complex matrix always gets the direct method.
 * @example
 * import { largesteigen, show } from "tcllib-ts/math-linearalgebra";
 * const [value, vector] = largesteigen([[2, 1], [1, 2]]);
 * console.log(value.toFixed(4), show(vector, "%.4f", " ")); // => 3.0000 0.7071 0.7071
 */
export function largesteigen(
  matrix: RealMatrix,
  tolerance?: number,
  maxiter?: number,
): [value: number, vector: number[]];
/** The same with complex entries. */
export function largesteigen(
  matrix: AnyMatrix,
  tolerance?: number,
  maxiter?: number,
): [value: Complex, vector: Complex[]];
/** The form that callbacks and `ReturnType` see. */
export function largesteigen(matrix: Matrix, tolerance?: number, maxiter?: number): [value: number, vector: number[]];
export function largesteigen(matrix: AnyMatrix, tolerance = 1e-8, maxiter = 10): [Scalar, Scalar[]] {
  checkArity("largesteigen", arguments, 3);
  const n = orderOf("largesteigen", matrix);
  checkTolerance("largesteigen", tolerance);
  checkCount("largesteigen", maxiter, "the number of iterations");
  return compute("largesteigen", () => {
    if (n === 0) throw failure("shape", "an empty matrix has no eigenvalues");
    const A = pack(matrix);
    if (isComplex(A)) {
      const { value, vector } = largestMode(A, () => true) as Required<Mode>;
      return [value, toVector(promote(vector))];
    }
    const exponent = bringIntoRange(A);
    const accuracy = Math.max(tolerance, EPSILON);
    // As many steps as rows still cost far less than the direct method.
    let pair = powerMethod(A, accuracy, Math.min(Math.max(maxiter, n), MOST_STEPS));
    if (!pair || growthRate(A) > Math.abs(pair.value) * (1 + 10 * accuracy + n * EPSILON))
      pair = directMethod(A, maxiter % 2);
    return [timesPowerOfTwo(pair.value, exponent), toVector(pair.vector)];
  });
}
