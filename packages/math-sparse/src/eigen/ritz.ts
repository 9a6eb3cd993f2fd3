// The small dense problem at the heart of a Krylov method.
import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { type Block, diagonalEigenvalues, routines } from "@tcllib-ts/math-linearalgebra/internal";
import {
  ComplexBlock,
  copyOf,
  type Dense,
  entryAt,
  hermitianSystem,
  pickColumns,
  swapEigenvalues,
  symmetrize,
  type TriangularForm,
  toComplex,
  toSchur,
} from "@tcllib-ts/math-linearalgebra/internal/complex";

/** How much an eigenvalue is wanted: more is better. */
export type Merit = (value: Complex) => number;

/** The eigenvalues of H from the best down, and an orthonormal basis whose leading columns span their subspaces. */
export interface Ritz {
  values: Complex[];
  W: Dense;
  /** The least number of columns, from `count` up, that does not part a conjugate pair of a real matrix. */
  whole(count: number): number;
}

/** The places of the values, from the best down. Of equal ones, the first stays first. */
export function ranking(values: readonly Complex[], merit: Merit): number[] {
  const merits = values.map((value) => (Number.isNaN(merit(value)) ? -Infinity : merit(value)));
  return merits.map((_, k) => k).sort((a, b) => merits[b] - merits[a] || 0);
}

function sortForm(form: TriangularForm, merit: Merit): Complex[] {
  const valueAt = (k: number) => entryAt(form.T, k, k);
  for (let next = 1; next < form.T.rows; next++) {
    for (let k = next; k > 0 && merit(valueAt(k)) > merit(valueAt(k - 1)); k--) swapEigenvalues(form, k - 1);
  }
  return Array.from({ length: form.T.rows }, (_, k) => valueAt(k));
}

/** Sorts the blocks of a real Schur form. Two that are too alike to be exchanged safely stay as they are. */
function sortRealForm(Q: Block, T: Block, merit: Merit): Complex[] {
  const n = T.rows;
  const isSecond = (row: number) => row > 0 && row < n && T.get(row, row - 1) !== 0;
  const meritAt = (row: number, size: number) => merit(diagonalEigenvalues(T.part(row, row, size, size))[0]);
  for (let next = 0, size = 0; next < n; next += size) {
    size = isSecond(next + 1) ? 2 : 1;
    const own = meritAt(next, size);
    for (let row = next, above = 0; row > 0; row -= above) {
      above = isSecond(row - 1) ? 2 : 1;
      if (!(own > meritAt(row - above, above))) break;
      if (!routines().exchangeBlocks(n, T.start, T.along, Q.start, Q.along, row - above, above, size)) break;
    }
  }
  return diagonalEigenvalues(T);
}

export function ritzOf(H: Dense, isHermitian: boolean, merit: Merit): Ritz {
  const T = copyOf(H);
  if (isHermitian) {
    const system = hermitianSystem(symmetrize(T), true);
    const values = system.values.map(toComplex);
    const order = ranking(values, merit);
    return { values: order.map((k) => values[k]), W: pickColumns(system.vectors, order), whole: (count) => count };
  }
  const Q = toSchur(T);
  if (Q instanceof ComplexBlock)
    return { values: sortForm({ Q, T: T as ComplexBlock }, merit), W: Q, whole: (count) => count };
  const values = sortRealForm(Q, T as Block, merit);
  const whole = (count: number) => count + (values.slice(0, count).filter(({ im }) => im !== 0).length % 2);
  return { values, W: Q, whole };
}
