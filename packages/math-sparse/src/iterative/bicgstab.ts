import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { allocate, assign, type Block, EPSILON, length } from "@tcllib-ts/math-linearalgebra/internal";
import {
  addMultiple,
  dot,
  modulus,
  multiply,
  negated,
  over,
  phase,
  times,
  timesReal,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import { asDense, store } from "../operators/vectors.ts";
import { randomVector } from "../storage/arrays.ts";
import type { Iteration } from "./iteration.ts";

/** The least cosine that the smoothing step assumes. A shorter step would cost the next coefficients their digits. */
const LEAST_COSINE = 0.7;

/**
 * Stabilized biconjugate gradients (van der Vorst, 1992; the floor on the cosine is from Sleijpen and van der Vorst,
 * 1995). The shadow vector is random, since the usual one, r itself, breaks down on many structured problems.
 */
export function bicgstabCycle(iteration: Iteration, r: Block, random: () => number): void {
  const { apply, precondition = (from, to) => assign(to, from), isComplex, x } = iteration.problem;
  const inner = (a: Block, b: Block) => dot(asDense(a, isComplex), asDense(b, isComplex));
  const add = (a: Block, factor: Complex | number, b: Block) =>
    addMultiple(asDense(a, isComplex), factor, asDense(b, isComplex));
  const [shadow, p, v, z, t] = Array.from({ length: 5 }, () => allocate(r.rows));
  store(shadow, randomVector(r.rows, random));
  assign(p, r);
  for (let rho = inner(shadow, r); ; ) {
    precondition(p, z);
    apply(z, v);
    const alpha = over(rho, inner(shadow, v));
    if (!(modulus(alpha) < Infinity)) return;
    add(x, alpha, z);
    add(r, negated(alpha), v);

    precondition(r, z);
    apply(z, t);
    const [halfway, size] = [length(r), length(t)];
    if (halfway === 0 || size === 0) {
      iteration.advance(halfway);
      return;
    }
    const overlap = timesReal(inner(t, r), 1 / size);
    const omega = timesReal(phase(overlap), Math.max(modulus(overlap), LEAST_COSINE * halfway) / size);
    add(x, omega, z);
    add(r, negated(omega), t);
    const left = length(r);
    if (!iteration.advance(left)) return;

    const next = inner(shadow, r);
    if (modulus(next) <= EPSILON * left) return;
    add(p, negated(omega), v);
    multiply(asDense(p, isComplex), times(over(next, rho), over(alpha, omega)));
    add(p, 1, r);
    rho = next;
  }
}
