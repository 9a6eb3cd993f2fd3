import { allocate, assign, type Block, divide, length, scoped } from "@tcllib-ts/math-linearalgebra/internal";
import {
  assign as assignAny,
  copyOf,
  type Dense,
  fill,
  product,
  setEntry,
  zerosLike,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import type { Operator } from "../operators/operator.ts";
import { orthogonalize, project } from "../operators/orthogonalize.ts";
import { asDense, store } from "../operators/vectors.ts";
import { randomNumbers, randomVector } from "../storage/arrays.ts";

/** A change of basis works on this many rows at a time, so that it needs no second basis. */
const SLAB = 2048;

/**
 * An orthonormal basis V with A·V = V·H + v·h, where the next vector v follows the `size` columns of V, and the row h
 * lies under H. All is orthogonal to the vectors that are locked, and A is taken without its part along those.
 */
export class KrylovBasis {
  size = 0;
  lockedCount = 0;
  private readonly locked: Block[] = [];
  private vectors: Block;
  private H: Dense;

  constructor(
    private readonly order: number,
    private readonly isComplex: boolean,
    public capacity: number,
    private readonly random: () => number,
  ) {
    this.vectors = allocate(isComplex ? 2 * order : order, capacity + 1);
    this.H = zerosLike(this.V, capacity + 1, capacity);
  }

  private get V(): Dense {
    return asDense(this.vectors, this.isComplex);
  }

  /** Whether the basis and the locked vectors span the whole space. */
  get isComplete(): boolean {
    return this.size + this.lockedCount >= this.order;
  }

  get projection(): Dense {
    return this.H.part(0, 0, this.size, this.size);
  }

  /** The residuals of the columns of V·W, as multiples of the next vector. */
  residualsOf(W: Dense): Dense {
    return product(this.H.part(this.size, 0, 1, this.size), W);
  }

  private orthogonalizeColumn(j: number, h?: Dense): number {
    const { V } = this;
    const size = orthogonalize(
      V.columnRange(0, j),
      V.column(j),
      h,
      this.locked.map((X) => asDense(X, this.isComplex)),
    );
    if (size > 0) divide(this.vectors.column(j), size);
    return size;
  }

  private randomColumn(j: number): void {
    do store(this.vectors.column(j), randomVector(this.vectors.rows, this.random));
    while (this.orthogonalizeColumn(j) === 0);
  }

  /** Starts afresh from a random vector. */
  reset(): void {
    this.size = 0;
    fill(this.H, 0);
    this.randomColumn(0);
  }

  /** One step of Arnoldi's method. */
  extend(apply: Operator, isHermitian: boolean): void {
    const { V, H, vectors } = this;
    const j = this.size++;
    apply(vectors.column(j), vectors.column(j + 1));
    // Nearly all that cancels in a Hermitian problem lies along the last two vectors, so one full pass then suffices.
    if (isHermitian && j > 0) project(V.columnRange(j - 1, 2), V.column(j + 1), H.column(j, j - 1, 2));
    const below = this.orthogonalizeColumn(j + 1, H.column(j, 0, j + 1));
    if (this.isComplete) return;
    setEntry(H, j + 1, j, below);
    if (below === 0) this.randomColumn(j + 1);
  }

  private rotate(W: Dense): void {
    for (let top = 0; top < this.order; top += SLAB) {
      const slab = this.V.part(top, 0, Math.min(SLAB, this.order - top), W.rows);
      scoped(() => assignAny(slab.columnRange(0, W.columns), product(slab, W)));
    }
  }

  /** Keeps only V·W, where W spans an invariant subspace of H (Stewart's Krylov–Schur restart). */
  shrink(W: Dense): void {
    const kept = W.columns;
    const [inner, residuals] = [product(W.H, product(this.projection, W)), this.residualsOf(W)];
    this.rotate(W);
    assign(this.vectors.column(kept), this.vectors.column(this.size));
    assignAny(fill(this.H, 0).part(0, 0, kept, kept), inner);
    assignAny(this.H.part(kept, 0, 1, kept), residuals);
    this.size = kept;
  }

  grow(capacity: number): void {
    const { vectors, H } = this;
    this.capacity = capacity;
    this.vectors = allocate(vectors.rows, capacity + 1);
    assign(this.vectors.columnRange(0, vectors.columns), vectors);
    this.H = zerosLike(H, capacity + 1, capacity);
    assignAny(this.H.part(0, 0, H.rows, H.columns), H);
  }

  /** Locks the first vectors. Each pass of `apply` over them clears them further of the directions that it damps. */
  lock(count: number, apply: Operator, passes: number): void {
    const X = copyOf(this.vectors.columnRange(0, count));
    for (let step = 0; step < passes * count; step++) {
      const j = step % count;
      apply(X.column(j), this.vectors.column(j));
      if (this.orthogonalizeColumn(j) === 0) this.randomColumn(j);
      assign(X.column(j), this.vectors.column(j));
    }
    this.locked.push(X);
    this.lockedCount += count;
  }

  lockedVectors(): Block {
    return joined(this.locked);
  }
}

export function joined(blocks: readonly Block[]): Block {
  const X = allocate(
    blocks[0].rows,
    blocks.reduce((sum, block) => sum + block.columns, 0),
  );
  blocks.reduce((first, block) => first + assign(X.columnRange(first, block.columns), block).columns, 0);
  return X;
}

/** Makes the columns orthonormal, each to those before it. One that depends on those is replaced. */
export function orthonormalized(X: Block, isComplex: boolean): Block {
  const [Q, random] = [asDense(X, isComplex), randomNumbers()];
  for (let j = 0; j < X.columns; j++) {
    while (orthogonalize(Q.columnRange(0, j), Q.column(j)) === 0) store(X.column(j), randomVector(X.rows, random));
    divide(X.column(j), length(X.column(j)));
  }
  return X;
}

/** The image of each column, which has `rows` cells. */
export function imagesOf(apply: Operator, X: Block, rows = X.rows): Block {
  const Y = allocate(rows, X.columns);
  for (let j = 0; j < X.columns; j++) apply(X.column(j), Y.column(j));
  return Y;
}
