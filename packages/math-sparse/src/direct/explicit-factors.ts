// The factors as ordinary sparse matrices, with the scaling undone.
import { caller } from "@tcllib-ts/math-linearalgebra/internal";
import { combination } from "../storage/arithmetic.ts";
import { lookUp } from "../storage/arrays.ts";
import { Assembly } from "../storage/assembly.ts";
import type { AnySparse } from "../storage/matrix.ts";
import { transposed } from "../storage/transpose.ts";
import type { CholeskyFactors } from "./cholesky-factors.ts";
import type { LUFactors } from "./lu-factors.ts";
import { applyScaling } from "./scaling.ts";
import type { System } from "./system.ts";

const negated = (exponents: Int32Array) => exponents.map((exponent) => -exponent);

export function choleskyOrder({ factors, matrix }: System<CholeskyFactors>): Int32Array {
  return matrix.imaginary ? factors.order.filter((_, k) => k % 2 === 0) : factors.order;
}

/** The complex matrix whose real form, with real and imaginary parts in turn, is given. */
function fromRealForm({ rows, starts, indices, values }: AnySparse): AnySparse {
  const assembly = new Assembly(caller, rows / 2, rows / 2, undefined, true);
  for (let j = 0; j < rows; j += 2) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const i = indices[p];
      if (i % 2 === 0) assembly.add(i / 2, j / 2, values[p], 0);
      else if (i > j + 1) assembly.add((i - 1) / 2, j / 2, 0, values[p]);
    }
  }
  return assembly.finish();
}

export function choleskyLower(system: System<CholeskyFactors>): AnySparse {
  const stored = system.factors.L.toMatrix();
  const rows = negated(lookUp(system.scaling.rows, choleskyOrder(system)));
  return applyScaling(system.matrix.imaginary ? fromRealForm(stored) : stored, {
    rows,
    columns: new Int32Array(rows.length),
  });
}

/** L⁻¹·B for a unit lower triangle, visiting only the rows that each column of B reaches (Gilbert and Peierls). */
function solveSparse(L: AnySparse, B: AnySparse): AnySparse {
  const assembly = new Assembly(caller, B.rows, B.columns, undefined, Boolean(B.imaginary));
  const [re, im] = [new Float64Array(B.rows), new Float64Array(B.rows)];
  for (let j = 0; j < B.columns; j++) {
    if (B.starts[j] === B.starts[j + 1]) continue;
    const reached = new Set(B.indices.subarray(B.starts[j], B.starts[j + 1]));
    for (const k of reached) for (let p = L.starts[k] + 1; p < L.starts[k + 1]; p++) reached.add(L.indices[p]);
    for (let p = B.starts[j]; p < B.starts[j + 1]; p++) {
      re[B.indices[p]] = B.values[p];
      im[B.indices[p]] = B.imaginary?.[p] ?? 0;
    }
    for (const k of Int32Array.from(reached).sort()) {
      for (let p = L.starts[k] + 1; p < L.starts[k + 1]; p++) {
        const [a, b] = [L.values[p], L.imaginary?.[p] ?? 0];
        re[L.indices[p]] -= a * re[k] - b * im[k];
        im[L.indices[p]] -= a * im[k] + b * re[k];
      }
      assembly.add(k, j, re[k], im[k]);
      re[k] = im[k] = 0;
    }
  }
  return assembly.finish();
}

export function luTriangles({ factors, scaling }: System<LUFactors>): { L: AnySparse; U: AnySparse } {
  const L = factors.L.toMatrix();
  const U = combination(caller, transposed(factors.U.toMatrix()), 1, solveSparse(L, factors.coupling));
  const rows = lookUp(scaling.rows, factors.rowOrder);
  return {
    L: applyScaling(L, { rows: negated(rows), columns: rows }),
    U: applyScaling(U, { rows: negated(rows), columns: negated(lookUp(scaling.columns, factors.columnOrder)) }),
  };
}
