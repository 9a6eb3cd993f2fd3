// Eigenvectors of a Schur form by back substitution. A complex vector takes two columns, its real and imaginary parts.
import { EPSILON } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { type Block, zeros } from "../block.ts";
import { divide } from "../vectors.ts";
import { kernel } from "../workspace.ts";
import { minusProduct, negated, ONE, over, size, times } from "./complex.ts";

/** The eigenvalue alpha/beta of a diagonal block, which is infinite if beta is zero. */
export interface Eigenvalue {
  alpha: Complex;
  beta: number;
  row: number;
  /** 2 if it stands for its conjugate as well. */
  width: 1 | 2;
}

/** With entries of about 1 at most, these two bounds keep every step far from overflow. */
const LEAST_PIVOT = 1e-200;
const LARGEST_ENTRY = 1e50;

/** Back substitution with beta·S − alpha·T. Without T, the identity stands in. */
class Substitution {
  constructor(
    private readonly S: Block,
    private readonly T: Block | undefined,
    private readonly value: Eigenvalue,
    /** One column or two; above the entries found so far, they hold the right-hand side. */
    private readonly x: Block,
  ) {}

  private entry(i: number, j: number): Complex {
    const { alpha, beta } = this.value;
    const t = this.T ? this.T.get(i, j) : Number(i === j);
    return { re: beta * this.S.get(i, j) - alpha.re * t, im: -alpha.im * t };
  }

  /** A repeated eigenvalue gives a zero pivot, which a rounding error's worth of change removes. */
  private pivot(candidate: Complex, i: number): Complex {
    const t = this.T ? Math.abs(this.T.get(i, i)) : 1;
    const least = Math.max(LEAST_PIVOT, EPSILON * size(this.value.alpha) * t);
    return size(candidate) < least ? { re: least, im: 0 } : candidate;
  }

  private rightSide(i: number): Complex {
    return { re: this.x.get(i, 0), im: this.x.columns > 1 ? this.x.get(i, 1) : 0 };
  }

  /** Stores the entries from `first` on, and takes their columns off the right-hand side. */
  private accept(first: number, entries: Complex[]): void {
    const { S, T, x, value } = this;
    let largest = 0;
    for (let k = 0; k < entries.length; k++) {
      const entry = entries[k];
      const scaled = times(value.alpha, entry);
      for (let part = 0; part < x.columns; part++) {
        const known = part === 0 ? entry.re : entry.im;
        x.set(first + k, part, known);
        kernel.axpy(first, -value.beta * known, S.at(0, first + k), 1, x.at(0, part), 1);
        if (T) kernel.axpy(first, part === 0 ? scaled.re : scaled.im, T.at(0, first + k), 1, x.at(0, part), 1);
      }
      largest = Math.max(largest, size(entry));
    }
    if (largest > LARGEST_ENTRY) for (let part = 0; part < x.columns; part++) divide(x.column(part), largest);
  }

  /** Elimination with complete pivoting on the 2×2 block at row i. */
  private solveBlock(i: number): Complex[] {
    const block = [this.entry(i, i), this.entry(i, i + 1), this.entry(i + 1, i), this.entry(i + 1, i + 1)];
    let best = 0;
    for (let k = 1; k < 4; k++) if (size(block[k]) > size(block[best])) best = k;
    const pivot = this.pivot(block[best], i);
    const multiplier = over(block[best ^ 2], pivot);
    const side = this.rightSide(i + (best >> 1));
    const remaining = this.pivot(minusProduct(block[best ^ 3], multiplier, block[best ^ 1]), i);
    const second = over(minusProduct(this.rightSide(i + 1 - (best >> 1)), multiplier, side), remaining);
    const first = over(minusProduct(side, block[best ^ 1], second), pivot);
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
      if (i > 0 && this.S.get(i, i - 1) !== 0) this.accept(--i, this.solveBlock(i));
      else this.accept(i, [over(this.rightSide(i), this.pivot(this.entry(i, i), i))]);
    }
  }
}

/** The entries of S and T, and each alpha and beta, must not be much larger than 1. */
export function triangularEigenvectors(S: Block, T: Block | undefined, spectrum: readonly Eigenvalue[]): Block {
  const X = zeros(S.rows, S.rows);
  for (const value of spectrum) {
    new Substitution(S, T, value, X.part(0, value.row, value.row + value.width, value.width)).findNullVector();
  }
  return X;
}

/** Overwrites x with a multiple of (S − value)⁻¹·x: one step of inverse iteration. */
export function solveShifted(S: Block, value: Eigenvalue, x: Block): void {
  new Substitution(S, undefined, value, x).solveAbove(S.rows);
}
