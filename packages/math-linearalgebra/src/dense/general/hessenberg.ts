import { allocate, assign, type Block, clearBelow, fill } from "../block.ts";
import { applyBlock, formShiftedQ, makeReflector, reflect, staysInCache } from "../householder.ts";
import { addProduct, setProduct } from "../product.ts";
import { routines } from "../routines.ts";
import { readInto } from "../vectors.ts";
import { scoped } from "../workspace.ts";

const PANEL = 32;

/**
 * Reduces a panel of columns, of which `A` holds the rows below the first one's diagonal. The reflectors' effect from
 * the right is put off: A − Y·Vᵀ stands for the updated matrix.
 */
function reducePanel(A: Block, taus: Float64Array, V: Block, Y: Block): void {
  const weights = allocate(PANEL);
  fill(V, 0);
  for (let j = 0; j < taus.length; j++) {
    if (j > 0) addProduct(A.column(j), -1, Y.columnRange(0, j), V.row(j - 1, 0, j));
    for (let k = 0; k < j; k++) reflect(V.column(k, k), taus[k], A.column(j, k));
    taus[j] = makeReflector(A.column(j, j));
    const v = assign(V.column(j, j), A.column(j, j));
    v.set(0, 0, 1);
    const y = setProduct(Y.column(j), A.columnRange(j + 1), v);
    addProduct(y, -1, Y.columnRange(0, j), setProduct(weights.rowRange(0, j), V.part(j, 0, v.rows, j).T, v));
    assign(y, y, taus[j]);
  }
}

/** Overwrites A with Qᵀ·A·Q in Hessenberg form, with the reflectors of Q below the subdiagonal. Returns their taus. */
export function reduceToHessenberg(A: Block): Float64Array {
  const n = A.rows;
  const allTaus = new Float64Array(Math.max(0, n - 2));
  let first = 0;
  for (; first + PANEL < allTaus.length && !staysInCache(A.columnRange(first)); first += PANEL) {
    scoped(() => {
      const taus = allTaus.subarray(first, first + PANEL);
      const width = taus.length;
      const lower = A.part(first + 1, first);
      const [V, Y] = [allocate(lower.rows, width), allocate(lower.rows, width)];
      reducePanel(lower, taus, V, Y);
      applyBlock(V, taus, A.part(0, first + 1, first + 1, lower.rows).T, true);
      addProduct(lower.columnRange(width), -1, Y, V.rowRange(width - 1).T);
      applyBlock(V, taus, lower.columnRange(width), true);
    });
  }
  scoped(() => {
    const found = allocate(n);
    routines().reduceToHessenberg(n, A.start, A.along, found.start, first);
    readInto(allTaus.subarray(first), found.rowRange(first));
  });
  return allTaus;
}

/** Overwrites A with its Hessenberg form, and returns Q. */
export function hessenbergWithBasis(A: Block): Block {
  const Q = formShiftedQ(A, reduceToHessenberg(A));
  clearBelow(A, 1);
  return Q;
}
