import {
  addMultiple,
  allocate,
  assign,
  type Block,
  divide,
  hypot,
  length,
} from "@tcllib-ts/math-linearalgebra/internal";
import type { Operator } from "../operators/operator.ts";
import { scaleAndAdd } from "../operators/vectors.ts";
import type { Iteration, Method } from "./iteration.ts";
import { normalizeWith } from "./minres.ts";

/**
 * LSQR (Paige and Saunders, 1982): Golub and Kahan's bidiagonalization, and rotations of its matrix. The preconditioner
 * stands for Aᴴ·A, and gives the inner product of the unknowns, so its factors are not needed.
 */
export function lsqrMethod(iteration: Iteration, applyAdjoint: Operator): Method {
  const { apply, tolerance, b, x } = iteration.problem;
  const [v, z, step] = Array.from({ length: 3 }, () => allocate(x.rows));
  const image = allocate(b.rows);
  /** A lower bound on the norm of the preconditioned matrix. */
  let norm = 0;

  /** Starts the bidiagonalization from r, which becomes its first left vector. */
  function start(r: Block): number {
    divide(r, length(r));
    applyAdjoint(r, v);
    return normalizeWith(iteration, v, z);
  }

  function cycle(u: Block): void {
    let remaining = length(u);
    let alpha = start(u);
    assign(step, z);
    for (let corner = alpha; alpha > 0; ) {
      apply(z, image);
      scaleAndAdd(u, -alpha, image);
      const beta = length(u);
      norm = Math.max(norm, hypot(alpha, beta));
      if (beta > 0) divide(u, beta);
      applyAdjoint(u, z);
      scaleAndAdd(v, -beta, z);
      alpha = normalizeWith(iteration, v, z);

      const pivot = hypot(corner, beta);
      const [c, s] = [corner / pivot, beta / pivot];
      addMultiple(x, (c * remaining) / pivot, step);
      scaleAndAdd(step, (-s * alpha) / pivot, z);
      remaining *= s;
      corner = -c * alpha;
      if (!iteration.advance(remaining) || Math.abs(corner) <= tolerance * norm) return;
    }
  }

  // How far the residual is from a right angle with the columns: ‖Aᴴ·r‖ / (‖A‖·‖r‖).
  function errorOf(r: Block): number {
    const slope = start(assign(image, r));
    if (norm === 0 && slope > 0) {
      apply(z, image);
      norm = length(image);
    }
    return slope === 0 ? 0 : slope / norm;
  }

  return { cycle, errorOf };
}
