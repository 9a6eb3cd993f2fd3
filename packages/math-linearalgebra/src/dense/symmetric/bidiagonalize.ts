import { allocate, assign, type Block } from "../block.ts";
import { makeReflector, staysInCache } from "../householder.ts";
import { addProduct, setProduct } from "../product.ts";
import { routines } from "../routines.ts";
import { readInto } from "../vectors.ts";
import { scoped } from "../workspace.ts";
import type { Bands } from "./tridiagonalize.ts";

const PANEL = 16;

export interface Bidiagonal extends Bands {
  /** For the reflectors of Q, which stay below the diagonal of A. */
  leftTaus: Float64Array;
  /** The reflectors of P, below the subdiagonal. */
  right: Block;
  rightTaus: Float64Array;
}

/**
 * Reduces a matrix that is not wide to Qᵀ·A·P upper bidiagonal. Within a panel, A − X·Yᵀ stands for the updated
 * matrix, and each reflector adds a column to both X and Y.
 */
export function bidiagonalize(A: Block): Bidiagonal {
  const { rows: m, columns: n } = A;
  const [d, leftTaus] = [new Float64Array(n), new Float64Array(n)];
  const [e, rightTaus] = [new Float64Array(Math.max(0, n - 1)), new Float64Array(Math.max(0, n - 1))];
  const right = allocate(n, n);
  scoped(() => {
    const X = allocate(m, 2 * PANEL);
    const Y = allocate(n, 2 * PANEL);
    const weights = allocate(2 * PANEL);

    /** Notes the effect of a reflector on B − P·Qᵀ from the left, in column `used` of P and of Q. */
    const defer = (v: Block, tau: number, B: Block, P: Block, Q: Block, used: number) => {
      v.set(0, 0, 1);
      const image = setProduct(Q.column(used), B.T, v);
      addProduct(image, -1, Q.columnRange(0, used), setProduct(weights.rowRange(0, used), P.columnRange(0, used).T, v));
      assign(image, image, tau);
      assign(P.column(used), v);
    };

    let first = 0;
    for (; first + PANEL < n && !staysInCache(A.part(first, first)); first += PANEL) {
      const end = first + PANEL;
      for (let j = first; j < end; j++) {
        const used = 2 * (j - first);
        const u = A.column(j, j);
        addProduct(u, -1, X.part(j, 0, m - j, used), Y.row(j, 0, used));
        leftTaus[j] = makeReflector(u);
        d[j] = u.get(0);
        defer(u, leftTaus[j], A.part(j, j + 1), X.rowRange(j), Y.rowRange(j + 1), used);

        const v = assign(right.column(j, j + 1), A.row(j, j + 1));
        addProduct(v, -1, Y.part(j + 1, 0, v.rows, used + 1), X.row(j, 0, used + 1));
        rightTaus[j] = makeReflector(v);
        e[j] = v.get(0);
        defer(v, rightTaus[j], A.part(j + 1, j + 1).T, Y.rowRange(j + 1), X.rowRange(j + 1), used + 1);
      }
      addProduct(A.part(end, end), -1, X.rowRange(end), Y.rowRange(end).T);
    }
    const found = allocate(n - first, 4);
    // biome-ignore format: one operand to a line
    routines().bidiagonalize(
      m - first, n - first,
      A.at(first, first), A.along,
      right.at(first, first), right.along,
      found.start, found.at(0, 1), found.at(0, 2), found.at(0, 3),
    );
    for (const [k, list] of [d, e, leftTaus, rightTaus].entries()) readInto(list.subarray(first), found.column(k));
  });
  return { d, e, leftTaus, right, rightTaus };
}
