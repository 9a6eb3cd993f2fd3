// The step that joins two solved halves in divide and conquer, for eigenvalues and for singular values.
import { EPSILON, lengthOf, rotationOf } from "../../floats.ts";
import { allocate, assign, type Block, indices, pickColumns, pickRows } from "../block.ts";
import { setProduct } from "../product.ts";
import { divide, length, rotateColumns } from "../vectors.ts";
import { scoped } from "../workspace.ts";
import { SecularEquation } from "./secular.ts";

/** The rows in which a column of a basis is not zero. Products skip the rest, which halves their work. */
const UPPER = 0;
const BOTH = 1;
const LOWER = 2;

/** For problems that are scaled to a norm of about 1. */
const TOLERANCE = 2 * EPSILON;

class Merge {
  /** The columns that take part in the secular equation, by rising d. */
  readonly kept: number[] = [];
  readonly support: Uint8Array;

  constructor(
    readonly d: Float64Array,
    readonly z: Float64Array,
    readonly split: number,
  ) {
    this.support = new Uint8Array(d.length).fill(LOWER, split);
  }

  /** Sets aside each column whose weight is negligible, or can be rotated into that of a close neighbour. */
  deflate(candidates: number[], leastWeight: number, bases: Block[]): void {
    const { d, z, kept, support } = this;
    for (const j of candidates.sort((a, b) => d[a] - d[b])) {
      if (Math.abs(z[j]) <= leastWeight) continue;
      if (kept.length > 0) {
        const i = kept[kept.length - 1];
        const { c, s, r } = rotationOf(z[j], z[i]);
        const gap = d[j] - d[i];
        if (Math.abs(gap * c * s) <= TOLERANCE) {
          for (const basis of bases) rotateColumns(basis, j, i, c, s);
          z[j] = r;
          d[i] += gap * s * s;
          d[j] -= gap * s * s;
          if (support[i] !== support[j]) support[j] = BOTH;
          kept.pop();
        }
      }
      kept.push(j);
    }
  }

  /** Replaces the kept values by the roots. Entry (j, i) of `vectors` is zⱼ/(pⱼ − rootᵢ). */
  solve(isSquared: boolean): { poles: Float64Array; vectors: Block } {
    const { d, z, kept } = this;
    const poles = Float64Array.from(kept, (j) => d[j]);
    const equation = new SecularEquation(
      poles,
      Float64Array.from(kept, (j) => z[j]),
      isSquared,
    );
    const vectors = allocate(kept.length, kept.length);
    for (let i = 0; i < kept.length; i++) d[kept[i]] = equation.solve(i, vectors.column(i));
    const weights = equation.exactWeights(vectors);
    for (let i = 0; i < kept.length; i++) {
      for (let j = 0; j < kept.length; j++) vectors.set(j, i, weights[j] / vectors.get(j, i));
    }
    return { poles, vectors };
  }

  /** Multiplies the kept columns of a basis by the vectors, scaled to unit length. */
  update(basis: Block, vectors: Block): void {
    const { kept, support, split } = this;
    for (let i = 0; i < kept.length; i++) divide(vectors.column(i), length(vectors.column(i)));
    const grouped = indices(kept.length).sort((a, b) => support[kept[a]] - support[kept[b]]);
    const upperEnd = kept.filter((j) => support[j] !== LOWER).length;
    const lowerStart = kept.filter((j) => support[j] === UPPER).length;
    scoped(() => {
      const old = pickColumns(
        basis,
        grouped.map((k) => kept[k]),
      );
      const mix = pickRows(vectors, grouped);
      const fresh = allocate(basis.rows, kept.length);
      setProduct(fresh.rowRange(0, split), old.part(0, 0, split, upperEnd), mix.rowRange(0, upperEnd));
      setProduct(fresh.rowRange(split), old.part(split, lowerStart), mix.rowRange(lowerStart));
      for (let i = 0; i < kept.length; i++) assign(basis.column(kept[i]), fresh.column(i));
    });
  }
}

/** Diagonalizes diag(d) + z·zᵀ and multiplies Q by its eigenvectors. Q is block diagonal, divided at `split`. */
export function mergeEigenvalues(d: Float64Array, z: Float64Array, split: number, Q: Block): void {
  const merge = new Merge(d, z, split);
  merge.deflate(indices(d.length), TOLERANCE / lengthOf(z), [Q]);
  scoped(() => merge.update(Q, merge.solve(false).vectors));
}

/** Does the same for the singular values of diag(d) with z in place of row `middle`, where d is zero. */
export function mergeSingularValues(d: Float64Array, z: Float64Array, middle: number, U: Block, V: Block): void {
  const merge = new Merge(d, z, middle + 1);
  const { kept } = merge;
  merge.deflate(indices(d.length).toSpliced(middle, 1), TOLERANCE, [U, V]);
  // The pole at zero cannot be deflated, so it is kept apart from the next, and given a weight.
  if (kept.length > 0) d[kept[0]] = Math.max(d[kept[0]], TOLERANCE / 2);
  if (Math.abs(z[middle]) < TOLERANCE / 2) z[middle] = TOLERANCE / 2;
  kept.unshift(middle);
  merge.support[middle] = BOTH;
  scoped(() => {
    const { poles, vectors } = merge.solve(true);
    const left = allocate(kept.length, kept.length);
    for (let i = 0; i < kept.length; i++) {
      left.set(0, i, -1);
      for (let j = 1; j < kept.length; j++) left.set(j, i, poles[j] * vectors.get(j, i));
    }
    merge.update(U, left);
    merge.update(V, vectors);
  });
}
