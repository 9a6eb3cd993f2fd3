import {
  addMultiple,
  allocate,
  assign,
  type Block,
  divide,
  dot,
  EPSILON,
  hypot,
  length,
  zeros,
} from "@tcllib-ts/math-linearalgebra/internal";
import { scaleAndAdd } from "../operators/vectors.ts";
import { type Iteration, notDefinite } from "./iteration.ts";

/**
 * Sets z to M⁻¹·v, and divides both by the length that the preconditioner M gives v, which is returned. It is NaN, and
 * the run is over, if M is not positive definite.
 */
export function normalizeWith(iteration: Iteration, v: Block, z: Block): number {
  const { precondition } = iteration.problem;
  const plain = length(v);
  if (plain > 0) divide(v, plain);
  if (!precondition || plain === 0) {
    assign(z, v);
    return plain;
  }
  precondition(v, z);
  const size = Math.sqrt(dot(v, z));
  if (!(size > 0)) {
    iteration.ending = notDefinite("the preconditioner", "this method needs one that is");
    return Number.NaN;
  }
  divide(v, size);
  divide(z, size);
  return plain * size;
}

/** The minimum residual method (Paige and Saunders, 1975): Lanczos's recurrence, and rotations of its tridiagonal matrix. */
export function minresCycle(iteration: Iteration, r: Block): void {
  const { apply, x } = iteration.problem;
  const n = r.rows;
  let [previous, v, z, nextZ] = [zeros(n), assign(allocate(n), r), allocate(n), allocate(n)];
  let [olderStep, step] = [zeros(n), zeros(n)];
  let remaining = normalizeWith(iteration, v, z);
  let [beta, norm, olderC, olderS, c, s] = [0, 0, 1, 0, 1, 0];
  while (!iteration.ending) {
    apply(z, nextZ);
    scaleAndAdd(previous, -beta, nextZ);
    const alpha = dot(z, previous);
    addMultiple(previous, -alpha, v);
    [previous, v] = [v, previous];
    const nextBeta = normalizeWith(iteration, v, nextZ);

    // The new column (beta, alpha, nextBeta), after the last two rotations and a new one.
    const top = olderS * beta;
    const middle = c * olderC * beta + s * alpha;
    const bottom = c * alpha - s * olderC * beta;
    const pivot = hypot(bottom, nextBeta);
    norm = Math.max(norm, Math.abs(alpha), nextBeta);
    if (!(pivot > EPSILON * norm)) return;
    [olderC, olderS, c, s] = [c, s, bottom / pivot, nextBeta / pivot];

    scaleAndAdd(olderStep, -top, z);
    addMultiple(olderStep, -middle, step);
    divide(olderStep, pivot);
    [olderStep, step, z, nextZ, beta] = [step, olderStep, nextZ, z, nextBeta];
    addMultiple(x, c * remaining, step);
    remaining *= -s;
    // With a preconditioner, `remaining` measures the residual in another norm than the tolerance does.
    addMultiple(assign(r, r, s * s), c * remaining, v);
    if (!iteration.advance(length(r))) return;
  }
}
