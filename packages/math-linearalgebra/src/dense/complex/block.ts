// A complex matrix is two real blocks, so that its heavy work falls to the real kernel. The files of this folder
// mirror those beside it, but take either kind of block; an algorithm that uses them is written once for both.
import { hypot } from "../../floats.ts";
import type { Complex, Scalar } from "../../types.ts";
import * as real from "../block.ts";
import { cells } from "../workspace.ts";

type Block = real.Block;

/** A view of the matrix re + sign·i·im. The two planes have one shape and the same steps. */
export class ComplexBlock {
  declare readonly re: Block;
  declare readonly im: Block;
  /** −1 in a conjugated view. */
  declare readonly sign: number;
  declare readonly rows: number;
  declare readonly columns: number;

  constructor(re: Block, im: Block, sign = 1) {
    this.re = re;
    this.im = im;
    this.sign = sign;
    this.rows = re.rows;
    this.columns = re.columns;
  }

  get T(): ComplexBlock {
    return new ComplexBlock(this.re.T, this.im.T, this.sign);
  }

  /** The conjugate transpose, as a view. */
  get H(): ComplexBlock {
    return new ComplexBlock(this.re.T, this.im.T, -this.sign);
  }

  part(i: number, j: number, rows = this.rows - i, columns = this.columns - j): ComplexBlock {
    return new ComplexBlock(this.re.part(i, j, rows, columns), this.im.part(i, j, rows, columns), this.sign);
  }

  rowRange(first: number, count = this.rows - first): ComplexBlock {
    return this.part(first, 0, count, this.columns);
  }

  columnRange(first: number, count = this.columns - first): ComplexBlock {
    return this.part(0, first, this.rows, count);
  }

  column(j: number, first = 0, count = this.rows - first): ComplexBlock {
    return this.part(first, j, count, 1);
  }

  /** A row, as a vector. It is not conjugated. */
  row(i: number, first = 0, count = this.columns - first): ComplexBlock {
    return new ComplexBlock(this.re.row(i, first, count), this.im.row(i, first, count), this.sign);
  }

  diagonal(): ComplexBlock {
    return new ComplexBlock(this.re.diagonal(), this.im.diagonal(), this.sign);
  }
}

/** A real or a complex block. */
export type Dense = Block | ComplexBlock;

export function isComplex(A: Dense): A is ComplexBlock {
  return A instanceof ComplexBlock;
}

export function planesOf(A: Dense): Block[] {
  return isComplex(A) ? [A.re, A.im] : [A];
}

export function realPlane(A: Dense): Block {
  return isComplex(A) ? A.re : A;
}

/** Applies a map that is linear over the reals. */
export function mapPlanes<M extends Dense>(A: M, f: (plane: Block) => Block): M {
  return (isComplex(A) ? new ComplexBlock(f(A.re), f(A.im), A.sign) : f(A)) as M;
}

export function entryAt(A: Dense, i: number, j = 0): Complex {
  return isComplex(A) ? { re: A.re.get(i, j), im: A.sign * A.im.get(i, j) } : { re: A.get(i, j), im: 0 };
}

/** A real block takes the real part. */
export function setEntry(A: Dense, i: number, j: number, value: Scalar): void {
  realPlane(A).set(i, j, typeof value === "number" ? value : value.re);
  if (isComplex(A)) A.im.set(i, j, typeof value === "number" ? 0 : A.sign * value.im);
}

export function modulusAt(A: Dense, i: number, j = 0): number {
  return isComplex(A) ? hypot(A.re.get(i, j), A.im.get(i, j)) : Math.abs(A.get(i, j));
}

export function isZeroAt(A: Dense, i: number, j: number): boolean {
  return isComplex(A) ? A.re.get(i, j) === 0 && A.im.get(i, j) === 0 : A.get(i, j) === 0;
}

/** The entries of a vector: numbers if it is real. */
export function scalarsOf(x: Dense): Scalar[] {
  return real.indices(x.rows).map((i) => (isComplex(x) ? entryAt(x, i) : x.get(i)));
}

function storeModuli(count: number, re: number, im: number, step: number, target: number): void {
  const memory = cells;
  for (let i = 0; i < count; i++) {
    const a = memory[re + i * step];
    const b = memory[im + i * step];
    const square = a * a + b * b;
    // A call in the usual case would double the time.
    if (square > 1e-280 && square < 1e300) memory[target + i] = Math.sqrt(square);
    else memory[target + i] = hypot(a, b);
  }
}

/** A real block whose entries have the magnitudes of those of A: A itself if that is real. */
export function magnitudes(A: Dense): Block {
  if (!isComplex(A)) return A;
  const sizes = real.allocate(A.rows, A.columns);
  for (let j = 0; j < A.columns; j++) storeModuli(A.rows, A.re.at(0, j), A.im.at(0, j), A.re.down, sizes.at(0, j));
  return sizes;
}

/** A block of the model's kind, with contiguous columns and arbitrary contents. */
export function allocateLike<M extends Dense>(model: M, rows: number, columns = 1): M {
  const re = real.allocate(rows, columns);
  return (isComplex(model) ? new ComplexBlock(re, real.allocate(rows, columns)) : re) as M;
}

export function fill<M extends Dense>(A: M, value: number): M {
  real.fill(realPlane(A), value);
  if (isComplex(A)) real.fill(A.im, 0);
  return A;
}

export function zerosLike<M extends Dense>(model: M, rows: number, columns = 1): M {
  return fill(allocateLike(model, rows, columns), 0);
}

export function identityLike<M extends Dense>(model: M, rows: number, columns = rows): M {
  const I = zerosLike(model, rows, columns);
  fill(I.diagonal(), 1);
  return I;
}

/** target = factor·source. A real target takes the real part. */
export function assign<M extends Dense>(target: M, source: Dense, factor = 1): M {
  real.assign(realPlane(target), realPlane(source), factor);
  if (!isComplex(target)) return target;
  if (isComplex(source)) real.assign(target.im, source.im, factor * source.sign * target.sign);
  else real.fill(target.im, 0);
  return target;
}

export function copyOf<M extends Dense>(A: M): M {
  return assign(allocateLike(A, A.rows, A.columns), A);
}

/** A itself if it is complex, or else a complex copy. */
export function promote(A: Dense): ComplexBlock {
  return isComplex(A) ? A : new ComplexBlock(real.copyOf(A), real.zeros(A.rows, A.columns));
}

/** B, made complex if the model is. */
export function matching(B: Dense, model: Dense): Dense {
  return isComplex(model) ? promote(B) : B;
}

export function pickColumns<M extends Dense>(A: M, order: ArrayLike<number>): M {
  return mapPlanes(A, (plane) => real.pickColumns(plane, order));
}

export function pickRows<M extends Dense>(A: M, order: ArrayLike<number>): M {
  return mapPlanes(A, (plane) => real.pickRows(plane, order));
}

/** Row i of the source goes to row `order[i]` of the target, which is of the same kind and is overwritten whole. */
export function placeRows<M extends Dense>(target: M, source: Dense, order: ArrayLike<number>): M {
  real.placeRows(realPlane(target), realPlane(source), order);
  if (isComplex(target) && isComplex(source)) {
    real.placeRows(target.im, source.im, order);
    if (target.sign !== source.sign) real.assign(target.im, target.im, -1);
  }
  return target;
}

/** Undoes {@link pickRows}, in a new block. */
export function unpickRows<M extends Dense>(A: M, order: ArrayLike<number>): M {
  return placeRows(allocateLike(A, A.rows, A.columns), A, order);
}

export function clearBelow<M extends Dense>(A: M, subdiagonals = 0): M {
  for (const plane of planesOf(A)) real.clearBelow(plane, subdiagonals);
  return A;
}

export function clearAbove<M extends Dense>(A: M): M {
  for (const plane of planesOf(A)) real.clearAbove(plane);
  return A;
}

/** Copies a block out of the kernel's memory, by `save` for each plane. The result copies it back in. */
export function keep<M extends Dense>(A: M, save = real.keep): () => M {
  if (!isComplex(A)) return save(A) as () => M;
  const [re, im, { sign }] = [save(A.re), save(A.im), A];
  return () => new ComplexBlock(re(), im(), sign) as M;
}
