import { checkResultSize, orderOf } from "../check.ts";
import type { Block } from "../dense/block.ts";
import { generalizedModes, generalModes, type Mode } from "../dense/general/eigen.ts";
import { hessenbergWithBasis } from "../dense/general/hessenberg.ts";
import { schurWithBasis } from "../dense/general/schur.ts";
import { pack } from "../dense/pack.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { toMatrix } from "../dense/unpack.ts";
import { compute } from "../dense/workspace.ts";
import type { Complex, Matrix } from "../types.ts";
import { type EigenOptions, eigenArguments } from "./eigh.ts";

/** The eigenvalues and eigenvectors of a general problem. */
export interface Eigensystem {
  /** By descending real part. Conjugates stand together, the one with the positive imaginary part first. */
  values: Complex[];
  /** Column j goes with `values[j]`. It has length 1, and its largest entry is real and positive. */
  vectors: Complex[][];
}

/** A {re, im} object takes the room of this many plain numbers. */
const COMPLEX_SIZE = 10;

function byRealPart({ value: a }: Mode, { value: b }: Mode): number {
  return Number(Number.isNaN(a.re)) - Number(Number.isNaN(b.re)) || b.re - a.re || b.im - a.im || 0;
}

function rowOfVectors(modes: Mode[], i: number): Complex[] {
  const row: Complex[] = [];
  for (let k = 0; k < modes.length; k++) {
    const vector = modes[k].vector as Block;
    const re = vector.get(i, 0) + 0;
    const im = vector.columns === 2 ? vector.get(i, 1) + 0 : 0;
    row.push({ re, im });
    if (vector.columns === 2) row.push({ re, im: 0 - im });
  }
  return row;
}

/** The eigenvalues and right eigenvectors of a square matrix. A defective matrix has some vectors that are parallel. */
export function eig(A: Matrix, options?: { vectors?: true }): Eigensystem;
/** The eigenvalues of a square matrix, by descending real part. */
export function eig(A: Matrix, options: EigenOptions): { values: Complex[] };
/**
 * Solves A·x = λ·B·x. A singular B gives eigenvalues of Infinity; if A − λ·B is singular for every λ,
 * some are NaN and the others may mean nothing.
 */
export function eig(A: Matrix, B: Matrix, options?: { vectors?: true }): Eigensystem;
/** The λ with A·x = λ·B·x, by descending real part. */
export function eig(A: Matrix, B: Matrix, options: EigenOptions): { values: Complex[] };
export function eig(
  A: Matrix,
  second?: Matrix | EigenOptions,
  third?: EigenOptions,
): Eigensystem | { values: Complex[] } {
  const { B, vectors } = eigenArguments("eig", A, second, third);
  if (vectors) checkResultSize("eig", A.length, A.length, COMPLEX_SIZE);
  return compute("eig", () => {
    const modes = B
      ? generalizedModes(pack(A, "the first matrix"), pack(B, "the second matrix"), vectors)
      : generalModes(pack(A), vectors);
    modes.sort(byRealPart);
    const values = modes.flatMap(({ value, width }) =>
      width === 2 ? [value, { re: value.re, im: -value.im }] : [value],
    );
    return vectors ? { values, vectors: A.map((_, i) => rowOfVectors(modes, i)) } : { values };
  });
}

/** A = Q·T·Qᵀ */
export interface Schur {
  /** Orthogonal. */
  Q: number[][];
  /** Upper triangular, but for a 2×2 block with equal diagonal entries for each complex pair of eigenvalues. */
  T: number[][];
}

/** The real Schur decomposition of a square matrix. */
export function schur(A: Matrix): Schur {
  orderOf("schur", A);
  return compute("schur", () => {
    const T = pack(A);
    return { Q: toMatrix(schurWithBasis(T)), T: toMatrix(T) };
  });
}

/** A = Q·H·Qᵀ */
export interface Hessenberg {
  /** Orthogonal. */
  Q: number[][];
  /** Zero below the first subdiagonal. */
  H: number[][];
}

/** The Hessenberg decomposition of a square matrix. */
export function hessenberg(A: Matrix): Hessenberg {
  orderOf("hessenberg", A);
  return compute("hessenberg", () => {
    const H = pack(A);
    const exponent = bringIntoRange(H, 960);
    return { Q: toMatrix(hessenbergWithBasis(H)), H: toMatrix(scaleByPowerOfTwo(H, exponent)) };
  });
}
