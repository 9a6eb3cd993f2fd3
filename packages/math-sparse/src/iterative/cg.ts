import { allocate, assign, type Block, dot, EPSILON, length } from "@tcllib-ts/math-linearalgebra/internal";
import { moveAlong, scaleAndAdd } from "../operators/vectors.ts";
import { type Iteration, notDefinite } from "./iteration.ts";

/** Conjugate gradients (Hestenes and Stiefel, 1952). A negative definite matrix does as well as a positive one. */
export function cgCycle(iteration: Iteration, r: Block): void {
  const { apply, precondition, x } = iteration.problem;
  const [p, q] = [allocate(r.rows), allocate(r.rows)];
  const z = precondition ? q : r;
  // Below this, the running residual is only rounding errors, and would shrink until its square vanished.
  const floor = EPSILON * length(r);
  precondition?.(r, z);
  assign(p, z);
  for (let rho = dot(r, z), sign = 0; ; ) {
    apply(p, q);
    const curvature = dot(p, q);
    sign ||= Math.sign(curvature);
    if (!(sign * curvature > 0)) {
      iteration.ending = notDefinite("the matrix", "minres takes any symmetric matrix");
      return;
    }
    const size = moveAlong(rho / curvature, p, q, x, r);
    if (!iteration.advance(size) || size < floor) return;
    precondition?.(r, z);
    const next = precondition ? dot(r, z) : size * size;
    if (!(next / rho > 0)) {
      iteration.ending = notDefinite("the preconditioner", "gmres takes any");
      return;
    }
    scaleAndAdd(p, next / rho, z);
    rho = next;
  }
}
