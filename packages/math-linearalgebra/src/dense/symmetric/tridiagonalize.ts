import { allocate, assign, type Block, fill } from "../block.ts";
import { makeReflector, staysInCache } from "../householder.ts";
import { addLowerProduct, addProduct, setProduct } from "../product.ts";
import { routines } from "../routines.ts";
import { addMultiple, dot, readInto } from "../vectors.ts";
import { kernel, scoped } from "../workspace.ts";

const PANEL = 16;

/** The diagonal d and the off-diagonal e of a tridiagonal or bidiagonal matrix. */
export interface Bands {
  d: Float64Array;
  e: Float64Array;
}

/**
 * Reduces a symmetric matrix, given by its lower triangle, to Qᵀ·A·Q tridiagonal. The reflectors stay below the
 * subdiagonal. Within a panel, A − V·Wᵀ − W·Vᵀ stands for the updated matrix (Dongarra, Hammarling and Sorensen).
 */
export function tridiagonalize(A: Block): Bands & { taus: Float64Array } {
  const n = A.rows;
  const d = new Float64Array(n);
  const e = new Float64Array(Math.max(0, n - 1));
  const taus = new Float64Array(e.length);
  scoped(() => {
    // The pairs (v, w) and (w, v) side by side make each rank-2 update one product.
    const left = allocate(n, 2 * PANEL);
    const right = allocate(n, 2 * PANEL);
    const weights = allocate(2 * PANEL);
    let first = 0;
    for (; !staysInCache(A.part(first, first)); first += PANEL) {
      const end = first + PANEL;
      for (let j = first; j < end; j++) {
        const used = 2 * (j - first);
        addProduct(A.column(j, j), -1, left.part(j, 0, n - j, used), right.row(j, 0, used));
        d[j] = A.get(j, j);
        const v = A.column(j, j + 1);
        taus[j] = makeReflector(v);
        e[j] = v.get(0);
        v.set(0, 0, 1);
        const w = fill(left.column(used + 1, j + 1), 0);
        kernel.symmetricProduct(v.rows, v.rows, A.at(j + 1, j + 1), A.along, v.start, w.start);
        const overlap = setProduct(weights.rowRange(0, used), right.part(j + 1, 0, v.rows, used).T, v);
        addProduct(w, -1, left.part(j + 1, 0, v.rows, used), overlap);
        assign(w, w, taus[j]);
        addMultiple(w, (-taus[j] / 2) * dot(w, v), v);
        assign(left.column(used, j + 1), v);
        assign(right.column(used, j + 1), w);
        assign(right.column(used + 1, j + 1), v);
      }
      addLowerProduct(A.part(end, end), -1, left.rowRange(end), right.rowRange(end).T);
    }
    const found = allocate(n - first, 3);
    routines().tridiagonalize(n - first, A.at(first, first), A.along, found.start, found.at(0, 1), found.at(0, 2));
    for (const [k, list] of [d, e, taus].entries()) readInto(list.subarray(first), found.column(k));
  });
  return { d, e, taus };
}
