import { routines } from "../dense/routines.ts";
import { cells, compute } from "../dense/workspace.ts";
import type { Complex } from "../types.ts";
import { hidesEigenvalue, isGraded, isSymmetric } from "./guards.ts";
import { load, type Small } from "./lists.ts";
import { smallEigh } from "./orthogonal.ts";

/** A result without verbs is never computed twice, so this way pays for longer. */
export const MOST_EIG_ENTRIES = 24 * 24;

function asComplex(list: number[]): Complex[] {
  const entries = new Array<Complex>(list.length);
  for (let k = 0; k < list.length; k++) entries[k] = { re: list[k], im: 0 };
  return entries;
}

/** The columns of the real eigenvalues and of the upper ones of conjugate pairs, by descending real part. */
function sortedModes(re: number, im: number, n: number): number[] {
  const order: number[] = [];
  const precedes = (j: number, k: number) => (cells[re + j] - cells[re + k] || cells[im + j] - cells[im + k]) > 0;
  for (let j = 0; j < n; j++) {
    if (cells[im + j] < 0) continue;
    let at = order.push(j) - 1;
    for (; at > 0 && precedes(j, order[at - 1]); at--) order[at] = order[at - 1];
    order[at] = j;
  }
  return order;
}

/** Entry j has its real part at `start + j·step`; if its eigenvalue is complex, its imaginary part `gap` further. */
function complexList(order: number[], im: number, n: number, start: number, step: number, gap: number): Complex[] {
  const source = cells;
  const list = new Array<Complex>(n);
  for (let k = 0, at = 0; k < order.length; k++) {
    const j = order[k];
    const re = source[start + j * step] + 0;
    const part = source[im + j] === 0 ? 0 : source[start + j * step + gap] + 0;
    list[at++] = { re, im: part };
    if (source[im + j] !== 0) list[at++] = { re, im: 0 - part };
  }
  return list;
}

/** Close or ill-conditioned eigenvalues give undefined, as does a matrix that balancing might help. */
export function smallEig(A: Small, wantsVectors: boolean): { values: Complex[]; vectors?: Complex[][] } | undefined {
  if (isSymmetric(A)) {
    const real = smallEigh(A, wantsVectors);
    if (!real?.vectors) return real && { values: asComplex(real.values) };
    return { values: asComplex(real.values), vectors: real.vectors.map(asComplex) };
  }
  if (isGraded(A) || hidesEigenvalue(A)) return undefined;
  return compute("eig", () => {
    const n = A.rows;
    const a = load(A, 2 * n + n * n);
    const re = a + n * n;
    const im = re + n;
    const y = im + n;
    if (!routines().smallEig(n, a, re, y)) return undefined;
    const order = sortedModes(re, im, n);
    const values = complexList(order, im, n, re, 1, n);
    if (!wantsVectors) return { values };
    const vectors = new Array<Complex[]>(n);
    for (let i = 0; i < n; i++) vectors[i] = complexList(order, im, n, y + i, n, n);
    return { values, vectors };
  });
}
