// A reflector is I − tau·v·vᵀ. A sequence of them is stored below the diagonal of a block, each v without its leading 1.
import { allocate, assign, type Block, clearAbove, copyOf, identity, zeros } from "./block.ts";
import { inParallel } from "./parallel.ts";
import { addLowerProduct, addProduct, setProduct } from "./product.ts";
import { routines } from "./routines.ts";
import { solveLower, solveUpper } from "./triangular.ts";
import { scoped, systemBlas } from "./workspace.ts";

export const REFLECTOR_BLOCK = 48;
/** For fewer columns than this, setting up a block costs more than it saves. */
const FEW_COLUMNS = 16;

/** Whether A is so small that reflectors are faster one by one than in blocks. */
export function staysInCache(A: Block): boolean {
  return A.rows * A.columns <= (systemBlas ? 80 * 80 : 160 * 160);
}

/** Finds the reflector that takes x to (beta, 0, …), overwrites x with (beta, v…), and returns tau. */
export function makeReflector(x: Block): number {
  return routines().makeReflector(x.rows, x.start, x.down);
}

/** Applies one reflector from the left. The first entry of v is taken as 1. C has contiguous columns or rows. */
export function reflect(v: Block, tau: number, C: Block): void {
  if (C.down === 1) routines().reflectColumns(C.rows, C.columns, v.start, v.down, tau, C.start, C.along);
  else routines().reflectRows(C.columns, C.rows, v.start, v.down, tau, C.start, C.down);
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
  if (C.columns < FEW_COLUMNS || count < 4 || staysInCache(C)) {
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
