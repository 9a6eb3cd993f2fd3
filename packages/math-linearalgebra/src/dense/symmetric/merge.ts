// The step that joins two solved halves in divide and conquer, for eigenvalues and for singular values.

import { EPSILON, lengthOf, rotationOf } from "../../floats.ts";
import { allocate, assign, type Block, fill, indices, pickColumns, pickRows, vectorOf } from "../block.ts";
import { setProduct } from "../product.ts";
import { routines } from "../routines.ts";
import { length, rotateColumns } from "../vectors.ts";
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

  /** Replaces the kept values by the roots. Entry (j, i) of `gaps` is pⱼ − rootᵢ. */
  solve(isSquared: boolean): { poles: Float64Array; weights: Float64Array; gaps: Block } {
    const { d, z, kept } = this;
    const poles = new Float64Array(kept.map((j) => d[j]));
    const equation = new SecularEquation(poles, new Float64Array(kept.map((j) => z[j])), isSquared);
    const gaps = allocate(kept.length, kept.length);
    for (let i = 0; i < kept.length; i++) d[kept[i]] = equation.solve(i, gaps.column(i));
    return { poles, weights: equation.exactWeights(gaps), gaps };
  }

  /** Multiplies the kept columns of a basis by the vectors (numeratorⱼ/gapⱼᵢ), scaled to unit length. */
  update(basis: Block, numerators: Float64Array, gaps: Block, firstEntry?: number): void {
    const { kept, support, split } = this;
    const n = kept.length;
    const grouped = [UPPER, BOTH, LOWER].map((rows) => indices(n).filter((k) => support[kept[k]] === rows));
    const order = grouped[UPPER].concat(grouped[BOTH], grouped[LOWER]);
    const [upperEnd, lowerStart] = [n - grouped[LOWER].length, grouped[UPPER].length];
    scoped(() => {
      const [above, ones, vectors] = [vectorOf(numerators), fill(allocate(n), 1), allocate(n, n)];
      for (let i = 0; i < n; i++) {
        const vector = vectors.column(i);
        routines().timesQuotients(n, ones.start, above.start, gaps.at(0, i), vector.start);
        if (firstEntry !== undefined) vector.set(0, 0, firstEntry);
        assign(vector, vector, 1 / length(vector));
      }
      const mix = pickRows(vectors, order);
      const old = pickColumns(
        basis,
        order.map((k) => kept[k]),
      );
      const fresh = allocate(basis.rows, n);
      setProduct(fresh.rowRange(0, split), old.part(0, 0, split, upperEnd), mix.rowRange(0, upperEnd));
      setProduct(fresh.rowRange(split), old.part(split, lowerStart), mix.rowRange(lowerStart));
      for (let i = 0; i < n; i++) assign(basis.column(kept[i]), fresh.column(i));
    });
  }
}

/** Diagonalizes diag(d) + z·zᵀ and multiplies Q by its eigenvectors. Q is block diagonal, divided at `split`. */
export function mergeEigenvalues(d: Float64Array, z: Float64Array, split: number, Q: Block): void {
  const merge = new Merge(d, z, split);
  merge.deflate(indices(d.length), TOLERANCE / lengthOf(z), [Q]);
  scoped(() => {
    const { weights, gaps } = merge.solve(false);
    merge.update(Q, weights, gaps);
  });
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
    const { poles, weights, gaps } = merge.solve(true);
    merge.update(
      U,
      weights.map((weight, j) => weight * poles[j]),
      gaps,
      -1,
    );
    merge.update(V, weights, gaps);
  });
}
