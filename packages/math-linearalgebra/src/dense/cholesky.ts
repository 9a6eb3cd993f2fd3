import { EPSILON } from "../floats.ts";
import { type Dense, fill, isComplex, modulusAt, realPlane, setEntry } from "./complex/block.ts";
import { addLowerProduct, addProduct } from "./complex/product.ts";
import { solveLower, solveUpper } from "./complex/triangular.ts";
import { divide } from "./complex/vectors.ts";
import { routines } from "./routines.ts";
import { splitPoint } from "./triangular.ts";
import { entriesOf } from "./vectors.ts";

const LEAF = 32;
const REAL_LEAF = 64;

/** Column by column. `vanishes` may declare what is left of a column to be zero. */
function factorByColumns(A: Dense, vanishes?: (rest: Dense, j: number) => boolean): number {
  for (let j = 0; j < A.rows; j++) {
    const rest = A.column(j, j);
    addProduct(rest, -1, A.part(j, 0, rest.rows, j), A.part(j, 0, 1, j).H);
    const pivot = realPlane(rest).get(0);
    if (vanishes?.(rest, j)) fill(rest, 0);
    else if (pivot > 0) {
      const root = Math.sqrt(pivot);
      divide(rest, root);
      setEntry(rest, 0, 0, root);
    } else return j;
  }
  return A.rows;
}

/** Overwrites the lower triangle with L. Returns the number of positive pivots before the first that is not. */
export function factorCholesky(A: Dense): number {
  if (!isComplex(A) && A.down === 1 && A.rows <= REAL_LEAF) return routines().factorCholesky(A.rows, A.start, A.along);
  if (A.rows <= LEAF) return factorByColumns(A);
  const half = splitPoint(A.rows);
  const corner = A.part(0, 0, half, half);
  const below = A.part(half, 0, A.rows - half, half);
  const done = factorCholesky(corner);
  if (done < half) return done;
  solveLower(corner, below.H);
  addLowerProduct(A.part(half, half), -1, below, below.H);
  return half + factorCholesky(A.part(half, half));
}

/**
 * Like {@link factorCholesky}, but a column that rounding errors can account for becomes zero.
 * With `lift`, the diagonal is first raised by a few rounding errors, which keeps them from being amplified.
 */
export function factorSemidefinite(A: Dense, lift: boolean): number {
  const noise = 4 * A.rows * EPSILON;
  const roots = entriesOf(realPlane(A).diagonal()).map(Math.sqrt);
  if (lift) divide(A.diagonal(), 1 - 2 * noise);
  return factorByColumns(A, (rest, j) => {
    for (let i = 0; i < rest.rows; i++) {
      const scale = roots[j] * roots[j + i];
      if (modulusAt(rest, i) > (scale > 0 ? noise * scale : 0)) return false;
    }
    return true;
  });
}

export function solveCholesky(L: Dense, B: Dense): void {
  solveLower(L, B);
  solveUpper(L.H, B);
}
