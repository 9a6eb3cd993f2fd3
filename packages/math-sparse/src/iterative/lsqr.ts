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
import { scaleAndAdd, viewOf } from "../operators/vectors.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { columnLengths } from "../storage/norms.ts";
import type { Iteration, Method } from "./iteration.ts";
import { normalizeWith } from "./minres.ts";

/** How many times the tolerance a single column may be from a right angle with the residual. */
const COLUMN_SLACK = 100;

/**
 * LSQR (Paige and Saunders, 1982): Golub and Kahan's bidiagonalization, and rotations of its matrix. The preconditioner
 * stands for Aᴴ·A, and gives the inner product of the unknowns, so its factors are not needed.
 */
export function lsqrMethod(iteration: Iteration, applyAdjoint: Operator, matrix?: AnySparse): Method {
  const { apply, tolerance, b, x } = iteration.problem;
  const [v, z, step] = Array.from({ length: 3 }, () => allocate(x.rows));
  const image = allocate(b.rows);
  /** A lower bound on the norm of the preconditioned matrix. */
  let norm = 0;
  /** The slope at which a cycle ends, as a share of that norm. */
  let goal = tolerance;
  const lengths = matrix && columnLengths(matrix);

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
      if (!iteration.advance(remaining) || Math.abs(corner) <= goal * norm) return;
    }
  }

  // How far the residual is from a right angle with the columns: ‖Aᴴ·r‖ / (‖A‖·‖r‖).
  function errorOf(r: Block): number {
    const slope = start(assign(image, r));
    if (norm === 0 && slope > 0) {
      apply(z, image);
      norm = length(image);
    }
    const overall = slope === 0 ? 0 : slope / norm;
    if (!lengths) return overall;
    const worst = worstCosine(r, lengths) / COLUMN_SLACK;
    if (worst > Math.max(overall, tolerance)) goal = Math.min(goal, (tolerance * overall) / worst);
    return Math.max(overall, worst);
  }

  // The same for each column by itself, since a long column would hide that the short ones have not been fitted at all.
  function worstCosine(r: Block, lengths: Float64Array): number {
    divide(assign(image, r), length(r));
    applyAdjoint(image, z);
    return viewOf(z).reduce(
      (worst, part, k) => Math.max(worst, part && Math.abs(part) / lengths[k % lengths.length]),
      0,
    );
  }

  return { cycle, errorOf };
}
