// The QZ algorithm of Moler and Stewart: orthogonal Q and Z make Qᵀ·A·Z quasi-triangular and Qᵀ·B·Z triangular.
import { EPSILON, rotationOf, withSign } from "../../floats.ts";
import type { Complex } from "../../types.ts";
import { type Block, clearBelow } from "../block.ts";
import { applyQ } from "../householder.ts";
import { factorQR } from "../qr.ts";
import { frobeniusNorm, rotateColumns } from "../vectors.ts";
import { failure, kernel } from "../workspace.ts";
import type { Eigenvalue } from "./eigenvectors.ts";
import { shiftedColumn } from "./francis.ts";
import { exceptionalShifts } from "./schur.ts";

/** After this many steps without a deflation, accuracy beside the norm has to do. */
const PATIENCE = 15;
const MOST_STEPS = 600;

class Pencil {
  private readonly noiseOfS: number;
  private readonly noiseOfT: number;

  constructor(
    private readonly S: Block,
    private readonly T: Block,
    private readonly Z?: Block,
  ) {
    this.noiseOfS = 2 * EPSILON * frobeniusNorm(S);
    this.noiseOfT = 2 * EPSILON * frobeniusNorm(T);
  }

  /** Rotates rows i and i + 1 so as to take (a, b) to (r, 0), and returns r. S is zero there before column `from`. */
  private rotateRows(i: number, from: number, a: number, b: number): number {
    const { S, T } = this;
    const { c, s, r } = rotationOf(a, b);
    kernel.rotate(S.columns - from, S.at(i, from), S.along, S.at(i + 1, from), S.along, c, s);
    kernel.rotate(T.columns - i, T.at(i, i), T.along, T.at(i + 1, i), T.along, c, s);
    return r;
  }

  /** Zeroes entry (i, j) of S or T with the column after it. S is zero in those columns below row `last`. */
  private clearByColumns(M: Block, i: number, j: number, last: number): void {
    const { c, s } = rotationOf(M.get(i, j + 1), M.get(i, j));
    rotateColumns(this.S.rowRange(0, last + 1), j + 1, j, c, s);
    rotateColumns(this.T.rowRange(0, j + 2), j + 1, j, c, s);
    if (this.Z) rotateColumns(this.Z, j + 1, j, c, s);
    M.set(i, j, 0);
  }

  /** Zeroes entry (i + 1, j) of S with the row above it, and keeps T triangular. */
  private clearByRows(i: number, j: number, last: number): void {
    if (this.S.get(i + 1, j) === 0) return;
    this.rotateRows(i, j, this.S.get(i, j), this.S.get(i + 1, j));
    this.S.set(i + 1, j, 0);
    this.clearByColumns(this.T, i + 1, i, last);
  }

  reduceToHessenbergTriangular(): void {
    const { S, T } = this;
    applyQ(T, factorQR(T), S, true);
    clearBelow(T);
    for (let j = 0; j < S.rows - 2; j++) for (let i = S.rows - 2; i > j; i--) this.clearByRows(i, j, S.rows - 1);
  }

  /** Moves a zero on the diagonal of T down to row `last`, where it splits off as an infinite eigenvalue. */
  private chaseZero(at: number, first: number, last: number): void {
    const { S, T } = this;
    T.set(at, at, 0);
    for (let k = at; k < last; k++) {
      this.rotateRows(k, Math.max(first, k - 1), T.get(k, k + 1), T.get(k + 1, k + 1));
      T.set(k + 1, k + 1, 0);
      if (k > first) this.clearByColumns(S, k + 1, k - 1, k + 1);
    }
    this.clearByColumns(S, last, last - 1, last);
  }

  /** The eigenvalues of the 2×2 pencil at row i. Of real ones, the one nearer to the last ratio comes first. */
  private eigenvaluesAt(i: number): Complex[] {
    const { S, T } = this;
    const ratios = [S.get(i, i) / T.get(i, i), S.get(i + 1, i + 1) / T.get(i + 1, i + 1)];
    // Working from the smaller ratio avoids cancellation (Van Loan).
    const [origin, other] = Math.abs(ratios[0]) <= Math.abs(ratios[1]) ? ratios : ratios.toReversed();
    const coupling = S.get(i + 1, i) / (T.get(i, i) * T.get(i + 1, i + 1));
    const half = (other - origin - T.get(i, i + 1) * coupling) / 2;
    const product = coupling * (S.get(i, i + 1) - origin * T.get(i, i + 1));
    const discriminant = half * half + product;
    const root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) return [root, -root].map((im) => ({ re: origin + half, im }));
    const far = half + withSign(root, half);
    const real = [origin + far, far === 0 ? origin : origin - product / far];
    return real.sort((a, b) => Math.abs(a - ratios[1]) - Math.abs(b - ratios[1])).map((re) => ({ re, im: 0 }));
  }

  private singleShiftSweep(first: number, last: number, shift: number): void {
    const { S, T } = this;
    this.rotateRows(first, first, S.get(first, first) - shift * T.get(first, first), S.get(first + 1, first));
    this.clearByColumns(T, first + 1, first, Math.min(first + 2, last));
    for (let k = first + 1; k < last; k++) this.clearByRows(k, k - 1, Math.min(k + 2, last));
  }

  private doubleShiftSweep(first: number, last: number, shifts: Complex[]): void {
    const [S, T] = [this.S.part(first, first), this.T.part(first, first)];
    // The first two columns of S·T⁻¹.
    const quotient = (i: number, j: number): number =>
      j === 0 ? S.get(i, 0) / T.get(0, 0) : (S.get(i, 1) - quotient(i, 0) * T.get(0, 1)) / T.get(1, 1);
    const [x, y, z] = shiftedColumn(quotient, shifts);
    const r = this.rotateRows(first + 1, first, y, z);
    this.clearByColumns(this.T, first + 2, first + 1, Math.min(first + 3, last));
    this.rotateRows(first, first, x, r);
    this.clearByColumns(this.T, first + 1, first, Math.min(first + 3, last));
    for (let k = first + 1; k < last; k++) {
      if (k + 1 < last) this.clearByRows(k + 1, k - 1, Math.min(k + 3, last));
      this.clearByRows(k, k - 1, Math.min(k + 3, last));
    }
  }

  private blockStart(last: number, floor: number): number {
    const { S } = this;
    for (let k = last; k > 0; k--) {
      const nearby = Math.abs(S.get(k - 1, k - 1)) + Math.abs(S.get(k, k));
      if (Math.abs(S.get(k, k - 1)) > Math.max(floor, EPSILON * nearby)) continue;
      S.set(k, k - 1, 0);
      return k;
    }
    return 0;
  }

  private simpleEigenvalue(row: number): Eigenvalue {
    const { S, T } = this;
    if (Math.abs(T.get(row, row)) <= this.noiseOfT) {
      T.set(row, row, 0);
      if (Math.abs(S.get(row, row)) <= this.noiseOfS) S.set(row, row, 0);
    }
    return { alpha: { re: S.get(row, row), im: 0 }, beta: T.get(row, row), row, width: 1 };
  }

  iterate(): Eigenvalue[] {
    const { S, T } = this;
    const spectrum: Eigenvalue[] = [];
    for (let last = S.rows - 1, steps = 0; last >= 0; ) {
      const first = this.blockStart(last, steps < PATIENCE ? 1e-100 : this.noiseOfS);
      let zero = last;
      while (zero >= first && Math.abs(T.get(zero, zero)) > this.noiseOfT) zero--;
      if (first === last || zero >= first) {
        if (first < last) this.chaseZero(zero, first, last);
        spectrum.push(this.simpleEigenvalue(last--));
        steps = 0;
        continue;
      }
      if (++steps > MOST_STEPS)
        throw failure("no-convergence", `an eigenvalue did not converge in ${MOST_STEPS} steps`);
      const shifts = this.eigenvaluesAt(last - 1);
      if (last - first === 1 && shifts[0].im !== 0) {
        spectrum.push({ alpha: shifts[0], beta: 1, row: first, width: 2 });
        last -= 2;
        steps = 0;
      } else if (steps % 10 === 0 && last - first > 1) {
        const size = Math.abs(S.get(last, last - 1) / T.get(last - 1, last - 1));
        this.doubleShiftSweep(first, last, exceptionalShifts(shifts[0].re, size, steps / 10));
      } else if (shifts[0].im === 0) this.singleShiftSweep(first, last, shifts[0].re);
      else this.doubleShiftSweep(first, last, shifts);
    }
    return spectrum.reverse();
  }
}

/** Overwrites A and B, whose largest entries are about 1, with their generalized Schur form, and multiplies Z. */
export function generalizedSchur(A: Block, B: Block, Z?: Block): Eigenvalue[] {
  const pencil = new Pencil(A, B, Z);
  pencil.reduceToHessenbergTriangular();
  return pencil.iterate();
}
