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

function isWorthBlock(stored: Block, C: Block): boolean {
  return C.columns >= FEW_COLUMNS && stored.columns >= 4 && !staysInCache(C);
}

/** H₀·H₁⋯ is I − V·S⁻ᵀ·Vᵀ, where S is the lower triangle of VᵀV with 1/tau on the diagonal (the UT transform). */
function blockForm(stored: Block, taus: Float64Array): { V: Block; S: Block } {
  const count = stored.columns;
  const V = clearAbove(copyOf(stored));
  for (let k = 0; k < count; k++) V.set(k, k, taus[k] === 0 ? 0 : 1);
  const S = zeros(count, count);
  addLowerProduct(S, 1, V.T, V);
  for (let k = 0; k < count; k++) S.set(k, k, taus[k] === 0 ? 1 : 1 / taus[k]);
  return { V, S };
}

/**
 * Applies Q = H₀·H₁⋯ or its transpose to C from the left. Other threads start on C while this one treats the first
 * `lead` columns and calls `afterLead`.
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
  if (!isWorthBlock(stored, C)) {
    for (let step = 0; step < count; step++) {
      const k = transposed ? step : count - 1 - step;
      reflect(stored.column(k, k), taus[k], C.rowRange(k));
    }
    afterLead?.();
    return;
  }
  scoped(() => {
    const { V, S } = blockForm(stored, taus);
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

function blockAt(first: number, stored: Block, taus: Float64Array): Block {
  return stored.part(first, first, stored.rows - first, Math.min(REFLECTOR_BLOCK, taus.length - first));
}

/** C = Q·C, or Qᵀ·C. */
export function applyQ(stored: Block, taus: Float64Array, C: Block, transposed = false): Block {
  const starts = blockStarts(taus.length);
  for (const first of transposed ? starts : starts.reverse()) {
    applyBlock(blockAt(first, stored, taus), taus.subarray(first), C.rowRange(first), transposed);
  }
  return C;
}

/** Applies a block of reflectors to C = [[I, 0], [0, B]], where I has a column for each, and spares the zeros. */
function expandBlock(stored: Block, taus: Float64Array, C: Block): void {
  const count = stored.columns;
  const { V, S } = blockForm(stored, taus);
  const weights = allocate(C.columns, count).T;
  const update = (first: number, W: Block) => {
    solveUpper(S.T, W);
    addProduct(C.columnRange(first, W.columns), -1, V, W);
  };
  inParallel(
    C.columns - count,
    4 * C.rows * C.columns * count,
    (j, width) => {
      const slab = C.part(count, count + j, C.rows - count, width);
      update(count + j, setProduct(weights.columnRange(count + j, width), V.rowRange(count).T, slab));
    },
    () => update(0, assign(weights.columnRange(0, count), V.rowRange(0, count).T)),
  );
}

/** The first columns of Q. */
export function formQ(stored: Block, taus: Float64Array, columns: number): Block {
  const Q = identity(stored.rows, columns);
  for (const first of blockStarts(taus.length).reverse()) {
    const [block, rest] = [blockAt(first, stored, taus), Q.part(first, first)];
    if (isWorthBlock(block, rest) && rest.columns >= block.columns)
      scoped(() => expandBlock(block, taus.subarray(first), rest));
    else applyBlock(block, taus.subarray(first), rest, false);
  }
  return Q;
}

/** The square Q of reflectors that are stored below the subdiagonal, and so leave the first row alone. */
export function formShiftedQ(stored: Block, taus: Float64Array): Block {
  const Q = identity(stored.rows);
  if (stored.rows > 1) scoped(() => assign(Q.part(1, 1), formQ(stored.rowRange(1), taus, stored.rows - 1)));
  return Q;
}
