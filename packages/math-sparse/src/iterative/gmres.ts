import type { Complex } from "@tcllib-ts/math-linearalgebra";
import {
  addMultiple,
  allocate,
  assign,
  type Block,
  divide,
  EPSILON,
  hypot,
  length,
} from "@tcllib-ts/math-linearalgebra/internal";
import {
  conjugated,
  entryAt,
  minus,
  modulus,
  plus,
  setEntry,
  setProduct,
  solveUpper,
  times,
  timesReal,
  zerosLike,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import { orthogonalize } from "../operators/orthogonalize.ts";
import { asDense } from "../operators/vectors.ts";
import type { Iteration } from "./iteration.ts";

/**
 * Up to `restart` steps of the generalized minimum residual method (Saad and Schultz, 1986). The preconditioner is on
 * the right, so the residual that is minimized is the true one.
 */
export function gmresCycle(iteration: Iteration, r: Block, restart: number): void {
  const { apply, precondition, isComplex, x } = iteration.problem;
  const basis = allocate(r.rows, restart + 1);
  const z = precondition ? allocate(r.rows) : undefined;
  const preconditioned = (v: Block) => {
    if (z) precondition?.(v, z);
    return z ?? v;
  };
  const V = asDense(basis, isComplex);
  const [R, y] = [zerosLike(V, restart, restart), zerosLike(V, restart)];
  const rotations: { c: Complex; s: number }[] = [];
  let remaining = length(r);
  divide(assign(basis.column(0), r), remaining);
  for (let j = 0, goesOn = true; goesOn && j < restart; j++) {
    apply(preconditioned(basis.column(j)), basis.column(j + 1));
    const before = length(basis.column(j + 1));
    const below = orthogonalize(V.columnRange(0, j + 1), V.column(j + 1), R.column(j, 0, j + 1));
    let corner = entryAt(R, 0, j);
    for (const [i, { c, s }] of rotations.entries()) {
      const next = entryAt(R, i + 1, j);
      setEntry(R, i, j, plus(times(conjugated(c), corner), timesReal(next, s)));
      corner = minus(times(c, next), timesReal(corner, s));
    }
    const pivot = hypot(modulus(corner), below);
    if (!(pivot > EPSILON * before)) break;
    const [c, s] = [{ re: corner.re / pivot, im: corner.im / pivot }, below / pivot];
    rotations.push({ c, s });
    setEntry(R, j, j, pivot);
    setEntry(y, j, 0, timesReal(conjugated(c), remaining));
    remaining *= -s;
    goesOn = iteration.advance(Math.abs(remaining), false) && below > 0;
    if (goesOn) divide(basis.column(j + 1), below);
  }
  const steps = rotations.length;
  solveUpper(R.part(0, 0, steps, steps), y.rowRange(0, steps));
  setProduct(asDense(r, isComplex), V.columnRange(0, steps), y.rowRange(0, steps));
  addMultiple(x, 1, preconditioned(r));
}
