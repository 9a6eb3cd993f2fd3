// Francis's implicit QR step on a large Hessenberg matrix, with many shifts at once.
import type { Complex } from "../../types.ts";
import { allocate, assign, type Block, identity } from "../block.ts";
import { inParallel } from "../parallel.ts";
import { product } from "../product.ts";
import { routines } from "../routines.ts";
import { kernel, scoped, systemBlas } from "../workspace.ts";

/** A Hessenberg matrix on its way to Schur form. Without Z, only the blocks on its diagonal are kept right. */
export interface Reduction {
  H: Block;
  Z?: Block;
}

/** The rows of an unreduced block on the diagonal. */
export interface Span {
  first: number;
  last: number;
}

/** So many bulges travel together, three rows apart. */
const CHAIN = 12;
/**
 * The rows by which they advance within one window. A product does least work if that is about the chain's length; a
 * list of reflectors does best with as many columns as the nearest cache holds.
 */
const STRIDE_FOR_PRODUCTS = 42;
const STRIDE_FOR_LISTS = 66;
/** From this order on, a native product makes up for doing 2.4 times the arithmetic of the reflectors. */
const WORTH_PRODUCTS = 200;

/** A multiple of the first column of (M − s₁)(M − s₂) for a Hessenberg M. The shifts are real or conjugate. */
export function shiftedColumn(M: (i: number, j: number) => number, [s1, s2]: readonly Complex[]): number[] {
  const corner = M(0, 0);
  const unit = Math.abs(corner - s2.re) + Math.abs(s2.im) + Math.abs(M(1, 0));
  const below = M(1, 0) / unit;
  return [
    below * M(0, 1) + (corner - s1.re) * ((corner - s2.re) / unit) - s1.im * (s2.im / unit),
    below * (corner - s1.re + (M(1, 1) - s2.re)),
    below * M(2, 1),
  ];
}

/** The blocks that must be multiplied from the right by whatever has transformed a window on the diagonal. */
function aroundWindow({ H, Z }: Reduction, { first, last }: Span, corner: number, size: number): Block[] {
  const [top, end] = Z ? [0, H.columns] : [first, last + 1];
  const parts = [H.part(top, corner, corner - top, size), H.part(corner, corner + size, size, end - corner - size).T];
  return Z ? [...parts, Z.columnRange(corner, size)] : parts;
}

/** Makes the rest of the reduction match a window W at row `corner` that has become Vᵀ·W·V. */
export function transformAround(reduction: Reduction, span: Span, corner: number, V: Block): void {
  for (const part of aroundWindow(reduction, span, corner, V.rows)) {
    scoped(() => (part.down === 1 ? assign(part, product(part, V)) : assign(part.T, product(V.T, part.T))));
  }
}

function reflectByList(list: Block, A: Block): Block {
  inParallel(A.rows, 10 * list.columns * A.rows, (i, rows) =>
    kernel.reflectByList(list.columns, list.start, rows, A.columns, A.at(i, 0), A.down, A.along),
  );
  return A;
}

/** The bulges move within a window that fits the cache. All else takes their reflectors afterwards, in one pass. */
function chaseChain(reduction: Reduction, span: Span, pairs: readonly Complex[][]): void {
  const { H } = reduction;
  const { first, last } = span;
  const usesProducts = systemBlas && H.rows >= WORTH_PRODUCTS && 2 * pairs.length > CHAIN;
  const stride = usesProducts ? STRIDE_FOR_PRODUCTS : STRIDE_FOR_LISTS;
  const room = allocate(4, CHAIN * stride);
  const clamp = (row: number) => Math.max(first, Math.min(last, row));
  const length = 3 * (pairs.length - 1);
  for (let lead = first; lead - length < last; lead += stride) {
    const top = clamp(lead - length);
    const end = Math.min(lead + stride + 2, last + 1);
    let count = 0;
    for (const [k, [s1, s2]] of pairs.entries()) {
      const [from, to] = [clamp(lead - 3 * k), clamp(lead + stride - 3 * k)];
      const list = room.at(0, count);
      count += routines().chaseBulge(H.start, H.along, first, last, from, to, top, end, s1.re, s2.re, s1.im, list);
    }
    const list = room.columnRange(0, count);
    if (usesProducts) {
      scoped(() => transformAround(reduction, span, top, reflectByList(list, identity(end - top))));
    } else for (const part of aroundWindow(reduction, span, top, end - top)) reflectByList(list, part);
  }
}

/** Chases a bulge for each pair of shifts, real or conjugate, through a block of three rows or more. */
export function francisSweep(reduction: Reduction, span: Span, pairs: readonly Complex[][]): void {
  const each = Math.ceil(pairs.length / Math.ceil(pairs.length / CHAIN));
  for (let k = 0; k < pairs.length; k += each) scoped(() => chaseChain(reduction, span, pairs.slice(k, k + each)));
}
