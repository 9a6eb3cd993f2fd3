// A reflector is I − tau·v·vᵀ. A sequence of them is stored below the diagonal of a block, each v without its leading 1.
import { hypot, TINY, withSign } from "../floats.ts";
import { allocate, assign, type Block, clearAbove, copyOf, identity, zeros } from "./block.ts";
import { inParallel } from "./parallel.ts";
import { addLowerProduct, addProduct, setProduct } from "./product.ts";
import { solveLower, solveUpper } from "./triangular.ts";
import { divide, length } from "./vectors.ts";
import { kernel, scoped } from "./workspace.ts";

export const REFLECTOR_BLOCK = 48;
/** For fewer columns than this, setting up a block costs more than it saves. */
const FEW_COLUMNS = 16;

/** Finds the reflector that takes x to (beta, 0, …), overwrites x with (beta, v…), and returns tau. */
export function makeReflector(x: Block): number {
  const tail = x.rowRange(1);
  const tailLength = length(tail);
  if (tailLength === 0) return 0;
  const alpha = x.get(0);
  const beta = -withSign(hypot(alpha, tailLength), alpha);
  if (Math.abs(beta) < TINY) {
    divide(x, TINY);
    const tau = makeReflector(x);
    x.set(0, 0, x.get(0) * TINY);
    return tau;
  }
  divide(tail, alpha - beta);
  x.set(0, 0, beta);
  return (beta - alpha) / beta;
}

/** Applies one reflector from the left. The first entry of v is taken as 1. */
export function reflect(v: Block, tau: number, C: Block): void {
  if (tau === 0) return;
  if (C.down === 1) {
    kernel.reflectColumns(C.rows, C.columns, v.start, v.down, tau, C.start, C.along);
    return;
  }
  scoped(() => {
    const weights = copyOf(C.row(0));
    addProduct(weights, 1, C.rowRange(1).T, v.rowRange(1));
    for (let i = 0; i < C.rows; i++) {
      kernel.axpy(C.columns, i === 0 ? -tau : -tau * v.get(i), weights.start, 1, C.at(i, 0), C.along);
    }
  });
}

/**
 * Applies Q = H₀·H₁⋯ or its transpose to C from the left, as I − V·S⁻ᵀ·Vᵀ, where S is the lower triangle of VᵀV with
 * 1/tau on the diagonal (the UT transform). Other threads start on C while this one treats the first `lead` columns
 * and calls `afterLead`.
 */
export function applyBlock(
  stored: Block,
  taus: Float64Array,
  C: Block,
  transposed: boolean,
  lead = 0,
  afterLead?: () => void,
): void {
  const count = stored.columns;
  if (C.columns < FEW_COLUMNS || count < 4) {
    for (let step = 0; step < count; step++) {
      const k = transposed ? step : count - 1 - step;
      reflect(stored.column(k, k), taus[k], C.rowRange(k));
    }
    afterLead?.();
    return;
  }
  scoped(() => {
    const V = clearAbove(copyOf(stored));
    for (let k = 0; k < count; k++) V.set(k, k, taus[k] === 0 ? 0 : 1);
    const S = zeros(count, count);
    addLowerProduct(S, 1, V.T, V);
    for (let k = 0; k < count; k++) S.set(k, k, taus[k] === 0 ? 1 : 1 / taus[k]);
    const weights = allocate(C.columns, count).T;
    const apply = (first: number, width: number) => {
      const slab = C.columnRange(first, width);
      const W = setProduct(weights.columnRange(first, width), V.T, slab);
      if (transposed) solveLower(S, W);
      else solveUpper(S.T, W);
      addProduct(slab, -1, V, W);
    };
    inParallel(
      C.columns - lead,
      4 * C.rows * C.columns * count,
      (first, width) => apply(lead + first, width),
      () => {
        if (lead > 0) apply(0, lead);
        afterLead?.();
      },
    );
  });
}

function blockStarts(count: number): number[] {
  return Array.from({ length: Math.ceil(count / REFLECTOR_BLOCK) }, (_, k) => k * REFLECTOR_BLOCK);
}

function applyBlockAt(first: number, stored: Block, taus: Float64Array, C: Block, transposed: boolean): void {
  const count = Math.min(REFLECTOR_BLOCK, taus.length - first);
  const block = stored.part(first, first, stored.rows - first, count);
  applyBlock(block, taus.subarray(first), C.rowRange(first), transposed);
}

/** C = Q·C, or Qᵀ·C. */
export function applyQ(stored: Block, taus: Float64Array, C: Block, transposed = false): Block {
  const starts = blockStarts(taus.length);
  for (const first of transposed ? starts : starts.reverse()) applyBlockAt(first, stored, taus, C, transposed);
  return C;
}

/** The first columns of Q. */
export function formQ(stored: Block, taus: Float64Array, columns: number): Block {
  const Q = identity(stored.rows, columns);
  for (const first of blockStarts(taus.length).reverse())
    applyBlockAt(first, stored, taus, Q.columnRange(first), false);
  return Q;
}

/** The square Q of reflectors that are stored below the subdiagonal, and so leave the first row alone. */
export function formShiftedQ(stored: Block, taus: Float64Array): Block {
  const Q = identity(stored.rows);
  if (stored.rows > 1) scoped(() => assign(Q.part(1, 1), formQ(stored.rowRange(1), taus, stored.rows - 1)));
  return Q;
}
