// The QZ algorithm of Moler and Stewart: unitary Q and Z make Qᴴ·A·Z and Qᴴ·B·Z triangular. For real matrices they
// stay real, and the first keeps a 2×2 block for each pair of complex eigenvalues.
import { EPSILON, withSign } from "../../floats.ts";
import { conjugated, minusProduct, over, phase, toComplex } from "../../scalars.ts";
import type { Complex } from "../../types.ts";
import type { Block } from "../block.ts";
import { assign, clearBelow, type Dense, entryAt, isComplex, isZeroAt, modulusAt, setEntry } from "../complex/block.ts";
import { applyQ, formQ } from "../complex/householder.ts";
import { factorQR } from "../complex/qr.ts";
import { forColumns, type Rotation, rotateColumns, rotateRows, rotationAt, rotationOf } from "../complex/rotations.ts";
import { exceptionalShift, nearerEigenvalue } from "../complex/schur.ts";
import { frobeniusNorm, multiply } from "../complex/vectors.ts";
import { failure } from "../workspace.ts";
import type { Eigenvalue } from "./eigenvectors.ts";
import { shiftedColumn } from "./francis.ts";
import { exceptionalShifts } from "./schur.ts";

/** After this many steps without a deflation, accuracy beside the norm has to do. */
const PATIENCE = 15;
const MOST_STEPS = 600;

/** Blocks of one kind. The largest entries of S and T are about 1. Q is overwritten, and Z is multiplied. */
export interface PencilBlocks {
  S: Dense;
  T: Dense;
  Q?: Dense;
  Z?: Dense;
}

/** The eigenvalues of the leading 2×2 pencil. Of real ones, the one nearer to the last ratio comes first. */
function realShifts(S: Block, T: Block): Complex[] {
  const ratios = [S.get(0, 0) / T.get(0, 0), S.get(1, 1) / T.get(1, 1)];
  // Working from the smaller ratio avoids cancellation (Van Loan).
  const [origin, other] = Math.abs(ratios[0]) <= Math.abs(ratios[1]) ? ratios : ratios.toReversed();
  const coupling = S.get(1, 0) / (T.get(0, 0) * T.get(1, 1));
  const half = (other - origin - T.get(0, 1) * coupling) / 2;
  const product = coupling * (S.get(0, 1) - origin * T.get(0, 1));
  const discriminant = half * half + product;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [root, -root].map((im) => ({ re: origin + half, im }));
  const far = half + withSign(root, half);
  const real = [origin + far, far === 0 ? origin : origin - product / far];
  return real.sort((a, b) => Math.abs(a - ratios[1]) - Math.abs(b - ratios[1])).map(toComplex);
}

/** An entry in the first two columns of S·T⁻¹. */
function quotientAt(S: Dense, T: Dense, i: number, j: number): Complex {
  const first = over(entryAt(S, i, 0), entryAt(T, 0, 0));
  return j === 0 ? first : over(minusProduct(entryAt(S, i, 1), first, entryAt(T, 0, 1)), entryAt(T, 1, 1));
}

class Pencil {
  private readonly S: Dense;
  private readonly T: Dense;
  private readonly noiseOfS: number;
  private readonly noiseOfT: number;

  constructor(private readonly blocks: PencilBlocks) {
    ({ S: this.S, T: this.T } = blocks);
    this.noiseOfS = 2 * EPSILON * frobeniusNorm(blocks.S);
    this.noiseOfT = 2 * EPSILON * frobeniusNorm(blocks.T);
  }

  /** Rotates rows i and i + 1 by G. S is zero there before column `from`. */
  private rotateRows(i: number, from: number, G: Rotation): void {
    rotateRows(this.S, i, i + 1, G, from);
    rotateRows(this.T, i, i + 1, G, i);
    if (this.blocks.Q) rotateColumns(this.blocks.Q, i, i + 1, forColumns(G));
  }

  /** Zeroes entry (i, j) of S or T with the column after it. S is zero in those columns below row `last`. */
  private clearByColumns(M: Dense, i: number, j: number, last: number): void {
    const G = rotationAt(M, i, j + 1, i, j);
    rotateColumns(this.S, j + 1, j, G, 0, last + 1);
    rotateColumns(this.T, j + 1, j, G, 0, j + 2);
    if (this.blocks.Z) rotateColumns(this.blocks.Z, j + 1, j, G);
    setEntry(M, i, j, 0);
  }

  /** Zeroes entry (i + 1, j) of S with the row above it, and keeps T triangular. */
  private clearByRows(i: number, j: number, last: number): void {
    if (isZeroAt(this.S, i + 1, j)) return;
    this.rotateRows(i, j, rotationAt(this.S, i, j, i + 1, j));
    setEntry(this.S, i + 1, j, 0);
    this.clearByColumns(this.T, i + 1, i, last);
  }

  reduceToHessenbergTriangular(): void {
    const { S, T, Q } = this.blocks;
    const taus = factorQR(T);
    applyQ(T, taus, S, true);
    if (Q) assign(Q, formQ(T, taus, T.rows));
    clearBelow(T);
    for (let j = 0; j < S.rows - 2; j++) for (let i = S.rows - 2; i > j; i--) this.clearByRows(i, j, S.rows - 1);
  }

  /** Moves a zero on the diagonal of T down to row `last`, where it splits off as an infinite eigenvalue. */
  private chaseZero(at: number, first: number, last: number): void {
    const { S, T } = this;
    setEntry(T, at, at, 0);
    for (let k = at; k < last; k++) {
      this.rotateRows(k, Math.max(first, k - 1), rotationAt(T, k, k + 1, k + 1, k + 1));
      setEntry(T, k + 1, k + 1, 0);
      if (k > first) this.clearByColumns(S, k + 1, k - 1, k + 1);
    }
    this.clearByColumns(S, last, last - 1, last);
  }

  private singleShiftSweep(first: number, last: number, shift: Complex): void {
    const { S, T } = this;
    const lead = minusProduct(entryAt(S, first, first), shift, entryAt(T, first, first));
    this.rotateRows(first, first, rotationOf(lead, entryAt(S, first + 1, first)));
    this.clearByColumns(T, first + 1, first, Math.min(first + 2, last));
    for (let k = first + 1; k < last; k++) this.clearByRows(k, k - 1, Math.min(k + 2, last));
  }

  private doubleShiftSweep(first: number, last: number, shifts: Complex[]): void {
    const [S, T] = [this.S.part(first, first), this.T.part(first, first)];
    const [x, y, z] = shiftedColumn((i, j) => quotientAt(S, T, i, j).re, shifts).map(toComplex);
    const lower = rotationOf(y, z);
    this.rotateRows(first + 1, first, lower);
    this.clearByColumns(this.T, first + 2, first + 1, Math.min(first + 3, last));
    this.rotateRows(first, first, rotationOf(x, toComplex(lower.c * y.re + lower.re * z.re)));
    this.clearByColumns(this.T, first + 1, first, Math.min(first + 3, last));
    for (let k = first + 1; k < last; k++) {
      if (k + 1 < last) this.clearByRows(k + 1, k - 1, Math.min(k + 3, last));
      this.clearByRows(k, k - 1, Math.min(k + 3, last));
    }
  }

  /** One sweep over the rows from `first` to `last`. If they are a real pair's block, it returns the value instead. */
  private sweep(first: number, last: number, steps: number): Complex | undefined {
    const [S, T] = [this.S.part(last - 1, last - 1), this.T.part(last - 1, last - 1)];
    const radius = modulusAt(S, 1, 0) / modulusAt(T, 0, 0);
    if (isComplex(S) || isComplex(T)) {
      const at = (i: number, j: number) => quotientAt(S, T, i, j);
      const shift = nearerEigenvalue(at(0, 0), at(0, 1), at(1, 0), at(1, 1));
      this.singleShiftSweep(first, last, steps % 10 === 0 ? exceptionalShift(shift, radius, steps / 10) : shift);
      return undefined;
    }
    const shifts = realShifts(S, T);
    if (last - first === 1 && shifts[0].im !== 0) return shifts[0];
    if (steps % 10 === 0 && last - first > 1)
      this.doubleShiftSweep(first, last, exceptionalShifts(shifts[0].re, radius, steps / 10));
    else if (shifts[0].im === 0) this.singleShiftSweep(first, last, shifts[0]);
    else this.doubleShiftSweep(first, last, shifts);
    return undefined;
  }

  private blockStart(last: number, floor: number): number {
    const { S } = this;
    for (let k = last; k > 0; k--) {
      const nearby = modulusAt(S, k - 1, k - 1) + modulusAt(S, k, k);
      if (modulusAt(S, k, k - 1) > Math.max(floor, EPSILON * nearby)) continue;
      setEntry(S, k, k - 1, 0);
      return k;
    }
    return 0;
  }

  /** Turns a row so that the diagonal of T is real and not negative there. */
  private settle(row: number): void {
    const { S, T, Q } = this.blocks;
    const turn = phase(entryAt(T, row, row));
    for (const M of [S, T]) multiply(M.row(row), conjugated(turn));
    if (Q) multiply(Q.column(row), turn);
    setEntry(T, row, row, entryAt(T, row, row).re);
  }

  private simpleEigenvalue(row: number): Eigenvalue {
    const { S, T } = this;
    if (modulusAt(T, row, row) <= this.noiseOfT) {
      setEntry(T, row, row, 0);
      if (modulusAt(S, row, row) <= this.noiseOfS) setEntry(S, row, row, 0);
    }
    this.settle(row);
    return { alpha: entryAt(S, row, row), beta: entryAt(T, row, row).re, row, width: 1 };
  }

  iterate(): Eigenvalue[] {
    const spectrum: Eigenvalue[] = [];
    for (let last = this.S.rows - 1, steps = 0; last >= 0; ) {
      const first = this.blockStart(last, steps < PATIENCE ? 1e-100 : this.noiseOfS);
      let zero = last;
      while (zero >= first && modulusAt(this.T, zero, zero) > this.noiseOfT) zero--;
      if (first === last || zero >= first) {
        if (first < last) this.chaseZero(zero, first, last);
        spectrum.push(this.simpleEigenvalue(last--));
        steps = 0;
        continue;
      }
      if (++steps > MOST_STEPS)
        throw failure("no-convergence", `an eigenvalue did not converge in ${MOST_STEPS} steps`);
      const alpha = this.sweep(first, last, steps);
      if (!alpha) continue;
      for (const row of [first, last]) this.settle(row);
      spectrum.push({ alpha, beta: 1, row: first, width: 2 });
      last -= 2;
      steps = 0;
    }
    return spectrum.reverse();
  }
}

/** Overwrites S and T with their generalized Schur form. */
export function generalizedSchur(blocks: PencilBlocks): Eigenvalue[] {
  const pencil = new Pencil(blocks);
  pencil.reduceToHessenbergTriangular();
  return pencil.iterate();
}
