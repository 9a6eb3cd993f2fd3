// Eigenvectors of a Schur form by back substitution. In a real form, a complex vector takes two columns: its real and
// imaginary parts.

import { EPSILON } from "../../floats.ts";
import { minusProduct, negated, ONE, over, size, times, timesReal, ZERO } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import {
  ComplexBlock,
  type Dense,
  entryAt,
  fill,
  isComplex,
  isZeroAt,
  modulusAt,
  realPlane,
  setEntry,
  zerosLike,
} from "../complex/block.ts";
import { divide } from "../complex/vectors.ts";
import { largestEntry } from "../norms.ts";
import { routines } from "../routines.ts";
import { kernel } from "../workspace.ts";

/** The eigenvalue alpha/beta of a diagonal block, which is infinite if beta is zero. */
export interface Eigenvalue {
  alpha: Complex;
  beta: number;
  row: number;
  /** 2 if it stands for its conjugate as well. */
  width: 1 | 2;
}

/** The eigenvalue's own vector, in a block that holds those of all. */
export function vectorIn(X: Dense, { row, width }: Pick<Eigenvalue, "row" | "width">): Dense {
  return width === 1 || isComplex(X) ? X.column(row) : new ComplexBlock(X.column(row), X.column(row + 1));
}

/** With entries of about 1 at most, these two bounds keep every step far from overflow. */
const LEAST_PIVOT = 1e-200;
const LARGEST_ENTRY = 1e50;
/** Beside the largest entry, far more than rounding can put between equal eigenvalues. */
const APART = 1e-7;

/** The pencil beta·S − alpha·T. Without T, the identity stands in. */
export interface SchurForm {
  S: Dense;
  T?: Dense;
  /** Whether its small entries have digits of their own, rather than being rounding errors of the large ones. */
  isGraded: boolean;
}

/** x += factor·(the first `count` entries of column j of M) */
function addColumn(x: Dense, count: number, { re, im }: Complex, M: Dense, j: number): void {
  const [from, to] = [realPlane(M).at(0, j), realPlane(x).start];
  kernel.axpy(count, re, from, 1, to, 1);
  if (!isComplex(x)) return;
  kernel.axpy(count, im, from, 1, x.im.start, 1);
  if (!isComplex(M)) return;
  kernel.axpy(count, -im, M.im.at(0, j), 1, to, 1);
  kernel.axpy(count, re, M.im.at(0, j), 1, x.im.start, 1);
}

class Substitution {
  private largest = 0;

  constructor(
    private readonly form: SchurForm,
    private readonly value: Eigenvalue,
    /** Above the entries found so far, it holds the right-hand side. */
    private readonly x: Dense,
    /** What rounding may have left in an entry of the pencil. */
    private readonly noise: number,
    private readonly leastPivot = LEAST_PIVOT,
  ) {}

  private entry(i: number, j: number): Complex {
    const { S, T } = this.form;
    const t = T ? entryAt(T, i, j) : i === j ? ONE : ZERO;
    return minusProduct(timesReal(entryAt(S, i, j), this.value.beta), this.value.alpha, t);
  }

  /**
   * A repeated eigenvalue gives a zero pivot. If the right-hand side vanishes too, the entry is free, and zero keeps
   * this vector apart from the other's. If not, the matrix is defective, and a rounding error's worth of pivot will do.
   */
  private quotient(side: Complex, pivot: Complex, i: number): Complex {
    const { T, isGraded } = this.form;
    const least = Math.max(this.leastPivot, EPSILON * size(this.value.alpha) * (T ? modulusAt(T, i, i) : 1));
    if (size(pivot) <= this.noise && size(side) <= this.noise * this.largest) {
      if (!isGraded || size(pivot) <= 4 * least || size(side) > 1e3 * size(pivot) * this.largest) return ZERO;
    }
    return over(side, size(pivot) < least ? { re: least, im: 0 } : pivot);
  }

  /** Stores the entries from `first` on, and takes their columns off the right-hand side. */
  private accept(first: number, entries: Complex[]): void {
    const { form, x, value } = this;
    for (let k = 0; k < entries.length; k++) {
      const entry = entries[k];
      setEntry(x, first + k, 0, entry);
      addColumn(x, first, timesReal(entry, -value.beta), form.S, first + k);
      if (form.T) addColumn(x, first, times(value.alpha, entry), form.T, first + k);
      this.largest = Math.max(this.largest, size(entry));
    }
    if (this.largest <= LARGEST_ENTRY) return;
    divide(x, this.largest);
    this.largest = 1;
  }

  /** Elimination with complete pivoting on the 2×2 block at row i. */
  private solveBlock(i: number): Complex[] {
    const block = [this.entry(i, i), this.entry(i, i + 1), this.entry(i + 1, i), this.entry(i + 1, i + 1)];
    let best = 0;
    for (let k = 1; k < 4; k++) if (size(block[k]) > size(block[best])) best = k;
    const multiplier = size(block[best]) === 0 ? ZERO : over(block[best ^ 2], block[best]);
    const [side, other] = [entryAt(this.x, i + (best >> 1)), entryAt(this.x, i + 1 - (best >> 1))];
    const remaining = minusProduct(block[best ^ 3], multiplier, block[best ^ 1]);
    const second = this.quotient(minusProduct(other, multiplier, side), remaining, i);
    const first = this.quotient(minusProduct(side, block[best ^ 1], second), block[best], i);
    return best & 1 ? [second, first] : [first, second];
  }

  private nullVectorOfBlock(i: number): Complex[] {
    const rows = [i, i + 1].map((row) => [this.entry(row, i), this.entry(row, i + 1)]);
    const [p, q] = size(rows[0][0]) + size(rows[0][1]) >= size(rows[1][0]) + size(rows[1][1]) ? rows[0] : rows[1];
    if (size(p) > size(q)) return [negated(over(q, p)), ONE];
    return [ONE, size(q) === 0 ? q : negated(over(p, q))];
  }

  findNullVector(): void {
    const { row, width } = this.value;
    this.accept(row, width === 1 ? [ONE] : this.nullVectorOfBlock(row));
    this.solveAbove(row);
  }

  solveAbove(end: number): void {
    for (let i = end - 1; i >= 0; i--) {
      if (i > 0 && !isZeroAt(this.form.S, i, i - 1)) this.accept(--i, this.solveBlock(i));
      else this.accept(i, [this.quotient(entryAt(this.x, i), this.entry(i, i), i)]);
    }
  }
}

/** The entries of S and T, and each alpha and beta, must not be much larger than 1. */
export function triangularEigenvectors(form: SchurForm, spectrum: readonly Eigenvalue[]): Dense {
  const n = form.S.rows;
  const X = zerosLike(form.S, n, n);
  const [sizeOfS, sizeOfT] = [largestEntry(form.S), form.T ? largestEntry(form.T) : 0];
  if (!form.T && !isComplex(form.S) && !isComplex(X)) {
    // Where no two eigenvalues are close, none of the care below has anything to do.
    const { start, along } = form.S;
    if (routines().separatedEigenvectors(n, start, along, X.start, X.along, APART * sizeOfS, LARGEST_ENTRY)) return X;
    fill(X, 0);
  }
  for (const value of spectrum) {
    const noise = 4 * n * EPSILON * (Math.abs(value.beta) * sizeOfS + size(value.alpha) * sizeOfT);
    new Substitution(form, value, vectorIn(X, value).rowRange(0, value.row + value.width), noise).findNullVector();
  }
  return X;
}

/**
 * Overwrites x with a multiple of (S − value)⁻¹·x: one step of inverse iteration. No pivot counts as less than a
 * rounding error of S, whose entries are about 1, so that all the vectors of a repeated eigenvalue grow alike.
 */
export function solveShifted(S: Dense, value: Eigenvalue, x: Dense): void {
  new Substitution({ S, isGraded: false }, value, x, -1, EPSILON / 4).solveAbove(S.rows);
}
