// A complex reflector is I − tau·v·vᴴ with a real tau. It is Hermitian, so it serves wherever a real one does; the
// price is that it leaves a complex number at the top of the column.
import { hypot, TINY } from "../../floats.ts";
import { minus, modulus, phase, plus, timesReal } from "../../scalars.ts";
import * as real from "../householder.ts";
import { scoped } from "../workspace.ts";
import {
  type ComplexBlock,
  clearAbove,
  copyOf,
  type Dense,
  entryAt,
  identityLike,
  isComplex,
  planesOf,
  setEntry,
} from "./block.ts";
import { addProduct, product } from "./product.ts";
import { solveLower, solveUpper } from "./triangular.ts";
import { addMultiple, divide, dot, length } from "./vectors.ts";

export const REFLECTOR_BLOCK = 32;

/** Finds the reflector that takes x to (beta, 0, …), overwrites x with (beta, v…), and returns tau. */
export function makeReflector(x: Dense): number {
  if (!isComplex(x)) return real.makeReflector(x);
  const rest = length(x.rowRange(1));
  if (rest === 0) return 0;
  const lift = hypot(modulus(entryAt(x, 0)), rest) < TINY ? TINY : 1;
  if (lift !== 1) divide(x, lift);
  const alpha = entryAt(x, 0);
  const whole = lift === 1 ? hypot(modulus(alpha), rest) : length(x);
  const beta = timesReal(phase(alpha), -whole);
  divide(x.rowRange(1), minus(alpha, beta));
  setEntry(x, 0, 0, timesReal(beta, lift));
  return 1 + modulus(alpha) / whole;
}

/** Applies one reflector from the left. The first entry of v is taken as 1. */
export function reflect(v: Dense, tau: number, C: Dense): void {
  if (!isComplex(v)) {
    for (const plane of planesOf(C)) real.reflect(v, tau, plane);
    return;
  }
  const tail = v.rowRange(1);
  for (let j = 0; j < C.columns && tau !== 0; j++) {
    const [head, below] = [entryAt(C, 0, j), C.column(j, 1)];
    const weight = timesReal(plus(head, dot(tail, below)), -tau);
    setEntry(C, 0, j, plus(head, weight));
    addMultiple(below, weight, tail);
  }
}

/** Applies H₀·H₁⋯ or its adjoint by the UT transform, as the real `applyBlock` does. */
export function applyBlock(stored: ComplexBlock, taus: Float64Array, C: Dense, adjoint: boolean): void {
  scoped(() => {
    const V = clearAbove(copyOf(stored));
    for (let k = 0; k < V.columns; k++) setEntry(V, k, k, Math.sign(taus[k]));
    const [S, W] = [product(V.H, V), product(V.H, C)];
    for (let k = 0; k < V.columns; k++) setEntry(S, k, k, 1 / (taus[k] || 1));
    if (adjoint) solveLower(S, W);
    else solveUpper(S, W);
    addProduct(C, -1, V, W);
  });
}

function applyBlocks(
  stored: ComplexBlock,
  taus: Float64Array,
  adjoint: boolean,
  target: (first: number) => Dense,
): void {
  const blocks = Math.ceil(taus.length / REFLECTOR_BLOCK);
  for (let step = 0; step < blocks; step++) {
    const first = (adjoint ? step : blocks - 1 - step) * REFLECTOR_BLOCK;
    const some = taus.subarray(first, first + REFLECTOR_BLOCK);
    const C = target(first);
    if (C.columns > 2) applyBlock(stored.part(first, first, C.rows, some.length), some, C, adjoint);
    else {
      for (let done = 0; done < some.length; done++) {
        const k = adjoint ? done : some.length - 1 - done;
        reflect(stored.column(first + k, first + k), some[k], C.rowRange(k));
      }
    }
  }
}

/** C = Q·C, or Qᴴ·C. C is complex if the reflectors are. */
export function applyQ<M extends Dense>(stored: Dense, taus: Float64Array, C: M, adjoint = false): M {
  if (isComplex(stored)) applyBlocks(stored, taus, adjoint, (first) => C.rowRange(first));
  else for (const plane of planesOf(C)) real.applyQ(stored, taus, plane, adjoint);
  return C;
}

/** The first columns of Q. */
export function formQ<M extends Dense>(stored: M, taus: Float64Array, columns: number): M {
  if (!isComplex(stored)) return real.formQ(stored, taus, columns) as M;
  const Q = identityLike(stored, stored.rows, columns);
  applyBlocks(stored, taus, false, (first) => Q.part(first, first));
  return Q;
}
