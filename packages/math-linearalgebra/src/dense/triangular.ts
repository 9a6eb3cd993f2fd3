import type { Block } from "./block.ts";
import { inParallel } from "./parallel.ts";
import { addProduct } from "./product.ts";
import { kernel } from "./workspace.ts";

const SUBSTITUTION_ORDER = 32;

/** Where a recursion splits n: near the middle, at a multiple of the kernel's tile. */
export function splitPoint(n: number): number {
  return Math.min(n - 1, ((n + 7) >> 3) << 2);
}

function solveTriangle(T: Block, B: Block, isLower: boolean, unit: 0 | 1): void {
  const n = T.rows;
  if (n > SUBSTITUTION_ORDER) {
    const half = splitPoint(n);
    const [first, firstCount, second, secondCount] = isLower ? [0, half, half, n - half] : [half, n - half, 0, half];
    const known = B.rowRange(first, firstCount);
    const rest = B.rowRange(second, secondCount);
    solveTriangle(T.part(first, first, firstCount, firstCount), known, isLower, unit);
    addProduct(rest, -1, T.part(second, first, secondCount, firstCount), known);
    solveTriangle(T.part(second, second, secondCount, secondCount), rest, isLower, unit);
  } else if (isLower) {
    kernel.substitute(n, T.start, T.down, T.along, unit, B.columns, B.start, B.down, B.along);
  } else {
    kernel.substitute(n, T.at(n - 1, n - 1), -T.down, -T.along, unit, B.columns, B.at(n - 1, 0), -B.down, B.along);
  }
}

function solveColumns(T: Block, B: Block, isLower: boolean, diagonal?: "unit"): void {
  if (T.rows === 0) return;
  inParallel(B.columns, T.rows * T.rows * B.columns, (j, count) =>
    solveTriangle(T, B.columnRange(j, count), isLower, diagonal ? 1 : 0),
  );
}

/** B = L⁻¹·B, reading only the lower triangle of L. */
export function solveLower(L: Block, B: Block, diagonal?: "unit"): void {
  solveColumns(L, B, true, diagonal);
}

/** B = U⁻¹·B, reading only the upper triangle of U. */
export function solveUpper(U: Block, B: Block, diagonal?: "unit"): void {
  solveColumns(U, B, false, diagonal);
}

/** The first place where the diagonal is zero, or −1. */
export function zeroOnDiagonal(T: Block): number {
  for (let i = 0; i < Math.min(T.rows, T.columns); i++) if (T.get(i, i) === 0) return i;
  return -1;
}
