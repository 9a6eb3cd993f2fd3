import { checkCount, checkTolerance, orderOf } from "../check.ts";
import { allocate, assign, type Block, fill } from "../dense/block.ts";
import { generalModes } from "../dense/general/eigen.ts";
import { pack } from "../dense/pack.ts";
import { product, setProduct } from "../dense/product.ts";
import { bringIntoRange } from "../dense/scaling.ts";
import { toVector } from "../dense/unpack.ts";
import { addMultiple, divide, dot, length } from "../dense/vectors.ts";
import { compute, failure } from "../dense/workspace.ts";
import { EPSILON, hypot, timesPowerOfTwo } from "../floats.ts";
import type { Matrix } from "../types.ts";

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

/** How much A stretches an irregular vector after many steps. A vector of ones may miss the largest eigenvalue. */
function growthRate(A: Block): number {
  const [x, image] = [allocate(A.rows), allocate(A.rows)];
  for (let i = 0; i < A.rows; i++) image.set(i, 0, (((i + 1) * (i + 2) * 0.6180339887) % 1) - 0.4);
  for (let step = 0; step < PROBE_STEPS && length(image) > 0; step++) {
    divide(assign(x, image), length(image));
    setProduct(image, A, x);
  }
  return length(image);
}

function directMethod(A: Block): Eigenpair {
  const modes = generalModes(A, true);
  const radius = Math.max(...modes.map(({ value }) => hypot(value.re, value.im)));
  const [largest] = modes
    .filter(({ value, width }) => width === 1 && Math.abs(value.re) >= radius * (1 - 1e-12))
    .sort((a, b) => b.value.re - a.value.re);
  if (!largest) throw failure("no-convergence", "the largest eigenvalues are a complex pair; use eig to find them");
  return { value: largest.value.re, vector: largest.vector as Block };
}

/**
 * The eigenvalue of largest magnitude and a unit eigenvector, by the power method. Where that does not reach the
 * relative `tolerance` in `maxiter` steps (or one for each row, if that is more), or settles on a smaller eigenvalue,
 * a direct method takes over.
 */
export function largesteigen(matrix: Matrix, tolerance = 1e-8, maxiter = 10): [value: number, vector: number[]] {
  const n = orderOf("largesteigen", matrix);
  checkTolerance("largesteigen", tolerance);
  checkCount("largesteigen", maxiter, "the number of iterations");
  return compute("largesteigen", () => {
    if (n === 0) throw failure("shape", "an empty matrix has no eigenvalues");
    const A = pack(matrix);
    const exponent = bringIntoRange(A);
    const accuracy = Math.max(tolerance, EPSILON);
    // As many steps as rows still cost far less than the direct method.
    let pair = powerMethod(A, accuracy, Math.min(Math.max(maxiter, n), MOST_STEPS));
    if (!pair || growthRate(A) > Math.abs(pair.value) * (1 + 10 * accuracy + n * EPSILON)) {
      pair = directMethod(A);
      if (dot(pair.vector, fill(allocate(n), 1)) < 0) divide(pair.vector, -1);
    }
    return [timesPowerOfTwo(pair.value, exponent), toVector(pair.vector)];
  });
}
