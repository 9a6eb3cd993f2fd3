import { over, ZERO } from "../../scalars.ts";
import { allocate, assign, Block } from "../block.ts";
import * as real from "../triangular.ts";
import { cells, scoped } from "../workspace.ts";
import * as either from "./block.ts";
import { ComplexBlock, type Dense, entryAt, isComplex, isZeroAt, planesOf } from "./block.ts";
import { addProduct } from "./product.ts";
import { divide } from "./vectors.ts";

const LEAF = 16;
/** For fewer right-hand sides than this, rearranging them for the kernel costs more than it saves. */
const FEW_SIDES = 4;

/** B = (T + shift·I)⁻¹·B in plain loops. */
export function substitute(T: ComplexBlock, B: ComplexBlock, isLower: boolean, isUnit: boolean, shift = ZERO): void {
  const memory = cells;
  const n = T.rows;
  const toImaginaryT = T.im.start - T.re.start;
  const toImaginaryB = B.im.start - B.re.start;
  const downT = T.re.down;
  const downB = B.re.down;
  // Conjugating both sides of the equations changes nothing, so the sign of B can move to T.
  const sign = T.sign * B.sign;
  for (let step = 0; step < n; step++) {
    const k = isLower ? step : n - 1 - step;
    const first = isLower ? k + 1 : 0;
    const end = isLower ? n : k;
    const diagonal = T.re.at(k, k);
    for (let side = 0; side < B.columns; side++) {
      const at = B.re.at(k, side);
      let re = memory[at];
      let im = memory[at + toImaginaryB];
      if (!isUnit) {
        const pivot = {
          re: memory[diagonal] + shift.re,
          im: sign * memory[diagonal + toImaginaryT] + B.sign * shift.im,
        };
        ({ re, im } = over({ re, im }, pivot));
        memory[at] = re;
        memory[at + toImaginaryB] = im;
      }
      for (let i = first, t = T.re.at(first, k), b = B.re.at(first, side); i < end; i++) {
        const c = memory[t];
        const d = sign * memory[t + toImaginaryT];
        memory[b] -= c * re - d * im;
        memory[b + toImaginaryB] -= c * im + d * re;
        t += downT;
        b += downB;
      }
    }
  }
}

/** Every second row of a real block, from row 0 for the real parts and from row 1 for the imaginary ones. */
function interleaved(A: Block, columnStep = 1): ComplexBlock {
  const plane = (start: number) =>
    new Block(start, A.rows / 2, A.columns / columnStep, 2 * A.down, columnStep * A.along);
  return new ComplexBlock(plane(A.start), plane(A.start + A.down));
}

/** With ones on its diagonal and each a + b·i written as [[a, −b], [b, a]], T is a real triangle of twice the order. */
function substituteAsReal(T: ComplexBlock, B: ComplexBlock, isLower: boolean, isUnit: boolean): void {
  const n = T.rows;
  const [R, X] = [allocate(2 * n, 2 * n), allocate(B.columns, 2 * n).T];
  const [left, right] = [either.assign(interleaved(R, 2), T), interleaved(R.part(0, 1, 2 * n, 2 * n), 2)];
  const sides = either.assign(interleaved(X), B);
  for (let i = 0; i < n; i++) {
    if (!isUnit) for (const rows of [left, sides]) divide(rows.row(i), entryAt(T, i, i));
    left.im.set(i, i, 0);
  }
  assign(right.re, left.im, -1);
  assign(right.im, left.re);
  (isLower ? real.solveLower : real.solveUpper)(R, X, "unit");
  either.assign(B, sides);
}

function solveTriangle(T: ComplexBlock, B: ComplexBlock, isLower: boolean, isUnit: boolean): void {
  if (T.rows <= LEAF) {
    if (B.columns < FEW_SIDES) substitute(T, B, isLower, isUnit);
    else scoped(() => substituteAsReal(T, B, isLower, isUnit));
    return;
  }
  const half = real.splitPoint(T.rows);
  const halves: [ComplexBlock, ComplexBlock][] = [
    [T.part(0, 0, half, half), B.rowRange(0, half)],
    [T.part(half, half), B.rowRange(half)],
  ];
  const [known, rest] = isLower ? halves : halves.reverse();
  solveTriangle(...known, isLower, isUnit);
  addProduct(rest[1], -1, isLower ? T.part(half, 0, T.rows - half, half) : T.part(0, half, half), known[1]);
  solveTriangle(...rest, isLower, isUnit);
}

/** B = L⁻¹·B, reading only the lower triangle of L. B is complex if L is. */
export function solveLower(L: Dense, B: Dense, diagonal?: "unit"): void {
  if (isComplex(L)) solveTriangle(L, B as ComplexBlock, true, diagonal === "unit");
  else for (const plane of planesOf(B)) real.solveLower(L, plane, diagonal);
}

/** B = U⁻¹·B, reading only the upper triangle of U. B is complex if U is. */
export function solveUpper(U: Dense, B: Dense, diagonal?: "unit"): void {
  if (isComplex(U)) solveTriangle(U, B as ComplexBlock, false, diagonal === "unit");
  else for (const plane of planesOf(B)) real.solveUpper(U, plane, diagonal);
}

/** The first place where the diagonal is zero, or −1. */
export function zeroOnDiagonal(T: Dense): number {
  for (let i = 0; i < Math.min(T.rows, T.columns); i++) if (isZeroAt(T, i, i)) return i;
  return -1;
}
