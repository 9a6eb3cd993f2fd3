import { checkResultSize } from "../check.ts";
import { type Dense, entryAt } from "../dense/complex/block.ts";
import { generalizedModes, generalModes, type Mode } from "../dense/general/eigen.ts";
import { pack, packPair } from "../dense/pack.ts";
import { compute } from "../dense/workspace.ts";
import { MOST_EIG_ENTRIES, smallEig } from "../small/eig.ts";
import { readSmall } from "../small/lists.ts";
import { COMPLEX_SIZE } from "../tabulate.ts";
import type { AnyMatrix, Complex } from "../types.ts";
import { type EigenOptions, eigenArguments } from "./eigh.ts";

/** The eigenvalues and eigenvectors of a general problem. They are `{ re, im }` even where they are real. */
export interface Eigensystem {
  /**
   * By descending real part. A real problem has conjugates together, the one with the positive imaginary part first.
   */
  values: Complex[];
  /** Column j goes with `values[j]`. It has length 1, and its largest entry is real and positive. */
  vectors: Complex[][];
}

function byRealPart({ value: a }: Mode, { value: b }: Mode): number {
  return Number(Number.isNaN(a.re)) - Number(Number.isNaN(b.re)) || b.re - a.re || b.im - a.im || 0;
}

function rowOfVectors(modes: Mode[], i: number): Complex[] {
  const row: Complex[] = [];
  for (let k = 0; k < modes.length; k++) {
    const { re, im } = entryAt(modes[k].vector as Dense, i);
    // Adding zero turns −0 into 0.
    row.push({ re: re + 0, im: im + 0 });
    if (modes[k].width === 2) row.push({ re: re + 0, im: 0 - im });
  }
  return row;
}

/**
 * The eigenvalues and right eigenvectors of any square matrix. A repeated eigenvalue gets independent vectors if it
 * has them; a defective matrix has some that are parallel. For a symmetric matrix, {@link eigh} gives plain numbers.
 * @example
 * import { eig, getcol, show } from "tcllib-ts/math-linearalgebra";
 * const { values, vectors } = eig([[0, -1], [1, 0]]);
 * console.log(values); // => [ { re: 0, im: 1 }, { re: 0, im: -1 } ]
 * console.log(show(getcol(vectors, 0), "%.3f", " ")); // => 0.707+0.000i 0.000-0.707i
 */
export function eig(A: AnyMatrix, options?: { vectors?: true }): Eigensystem;
/** The eigenvalues alone of a square matrix, by descending real part. */
export function eig(A: AnyMatrix, options: EigenOptions): { values: Complex[] };
/**
 * Solves A·x = λ·B·x. A singular B has infinite eigenvalues, which come as Infinity or, through rounding, as very large
 * numbers. If A − λ·B is singular for every λ, the values may mean nothing: NaN among them shows this, but rounding
 * can hide it.
 */
export function eig(A: AnyMatrix, B: AnyMatrix, options?: { vectors?: true }): Eigensystem;
/** The λ alone with A·x = λ·B·x, by descending real part. */
export function eig(A: AnyMatrix, B: AnyMatrix, options: EigenOptions): { values: Complex[] };
export function eig(A: AnyMatrix): Eigensystem | { values: Complex[] } {
  const { B, vectors } = eigenArguments("eig", arguments);
  const small = !B && readSmall(A, MOST_EIG_ENTRIES);
  const found = small && smallEig(small, vectors);
  if (found) return found;
  if (vectors) checkResultSize("eig", A.length, A.length, COMPLEX_SIZE);
  return compute("eig", () => {
    const modes = B ? generalizedModes(...packPair(A, B), vectors) : generalModes(pack(A), vectors);
    modes.sort(byRealPart);
    const values = modes.flatMap(({ value, width }) =>
      width === 2 ? [value, { re: value.re, im: -value.im }] : [value],
    );
    return vectors ? { values, vectors: A.map((_, i) => rowOfVectors(modes, i)) } : { values };
  });
}
