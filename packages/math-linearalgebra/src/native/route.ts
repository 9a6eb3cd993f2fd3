// The seam: a kernel whose products go to the library when they are large enough, and in a layout that it takes.
import type { SystemBlas } from "../dense/engine.ts";
import type { Kernel } from "../dense/kernel.ts";
import { cells } from "../dense/workspace.ts";
import type { Blas, Operand } from "./blas.ts";

/** The fewest multiplications that are worth a call of the library, which costs a microsecond or more. */
export interface Thresholds {
  matrixMatrix: number;
  matrixVector: number;
}

const USUAL: Thresholds = { matrixMatrix: 16_000, matrixVector: 12_000 };

/** The BLAS has no general product for one triangle, so that is covered by slabs of this many columns. */
const SLAB = 64;

/** None for a layout that the library would refuse, which some do by ending the process. */
function operandOf(rows: number, columns: number, start: number, down: number, along: number): Operand | undefined {
  if (down === 1 && along >= rows) return { entries: cells.subarray(start), step: along, isTransposed: false };
  if (along === 1 && down >= columns) return { entries: cells.subarray(start), step: down, isTransposed: true };
  return undefined;
}

function route(own: Kernel, blas: Blas, { matrixMatrix, matrixVector }: Thresholds): Kernel {
  const product: Kernel["product"] = (m, n, k, alpha, a, aDown, aAlong, b, bDown, bAlong, c, cAlong, lowerOnly) => {
    const isWorthCall = m * n * k >= matrixMatrix && cAlong >= m;
    if (isWorthCall && lowerOnly && n > SLAB) {
      for (let j = 0; j < Math.min(m, n); j += SLAB) {
        const [left, right, corner] = [a + j * aDown, b + j * bAlong, c + j + j * cAlong];
        product(m - j, Math.min(SLAB, n - j), k, alpha, left, aDown, aAlong, right, bDown, bAlong, corner, cAlong, 1);
      }
      return;
    }
    const A = isWorthCall && operandOf(m, k, a, aDown, aAlong);
    const B = A && operandOf(k, n, b, bDown, bAlong);
    if (A && B) blas.gemm(m, n, k, alpha, A, B, cells.subarray(c), cAlong);
    else own.product(m, n, k, alpha, a, aDown, aAlong, b, bDown, bAlong, c, cAlong, lowerOnly);
  };
  return {
    ...own,
    product,
    combineColumns(m, n, alpha, a, along, x, xStep, y) {
      if (m * n < matrixVector || along < m || xStep < 1) return own.combineColumns(m, n, alpha, a, along, x, xStep, y);
      const A = { entries: cells.subarray(a), step: along, isTransposed: false };
      blas.gemv(m, n, alpha, A, cells.subarray(x), xStep, cells.subarray(y), 1);
    },
    dotColumns(m, n, alpha, a, along, x, y, yStep) {
      if (m * n < matrixVector || along < m || yStep < 1) return own.dotColumns(m, n, alpha, a, along, x, y, yStep);
      const A = { entries: cells.subarray(a), step: along, isTransposed: true };
      blas.gemv(m, n, alpha, A, cells.subarray(x), 1, cells.subarray(y), yStep);
    },
    symmetricProduct(m, n, a, along, x, y) {
      if (m * n < matrixVector || along < m || m !== n) return own.symmetricProduct(m, n, a, along, x, y);
      blas.symv(n, cells.subarray(a), along, cells.subarray(x), cells.subarray(y));
    },
  };
}

/** Thresholds must be 1 or more. */
export function routeTo(blas: Blas, thresholds = USUAL): SystemBlas {
  const routed = new WeakMap<Kernel, Kernel>();
  return {
    name: blas.name,
    setThreads: blas.setThreads,
    over(own) {
      if (!routed.has(own)) routed.set(own, route(own, blas, thresholds));
      return routed.get(own) as Kernel;
    },
  };
}
