import { columnsOf } from "../check.ts";
import { type Block, keep } from "../dense/block.ts";
import { solveBySingularValues } from "../dense/least-squares.ts";
import { pack } from "../dense/pack.ts";
import { countSignificant, singularSystem, singularValues } from "../dense/symmetric/svd.ts";
import { toMatrix } from "../dense/unpack.ts";
import { divide, leadingAt } from "../dense/vectors.ts";
import { compute } from "../dense/workspace.ts";
import type { Matrix } from "../types.ts";
import { switches } from "./options.ts";
import { type Decomposition, subjectOf, withVerbs } from "./verbs.ts";

/** A = U·diag(S)·Vᵀ. Here `solve` refuses no matrix: it multiplies by the {@link pseudoInverse}. */
export interface SVD extends Decomposition {
  /** m×min(m, n), with orthonormal columns. */
  U: number[][];
  /** The min(m, n) singular values, descending. */
  S: number[];
  /** n×min(m, n), with orthonormal columns. The largest entry of each is positive. */
  V: number[][];
}

/** Options of {@link svd}. */
export interface SVDOptions {
  /** With `false`, find the singular values alone, which is faster. */
  vectors?: boolean;
  /** Make U and V square. */
  full?: boolean;
}

/** The singular value decomposition of a matrix of any shape and rank. */
export function svd(A: Matrix, options?: SVDOptions & { vectors?: true }): SVD;
/** The singular values, descending. */
export function svd(A: Matrix, options: SVDOptions): { S: number[] };
export function svd(A: Matrix, options?: SVDOptions): SVD | { S: number[] } {
  const columns = columnsOf("svd", A);
  const { vectors, full } = switches("svd", options, { vectors: true, full: false });
  return compute("svd", () => {
    const packed = pack(A);
    if (!vectors) return { S: singularValues(packed) };
    const subject = subjectOf("svd", packed);
    const { U, S, V } = singularSystem(packed, full);
    for (let j = 0; j < S.length; j++) {
      if (V.get(leadingAt(V.column(j)), j) < 0) for (const basis of [U, V]) divide(basis.column(j), -1);
    }
    const rank = countSignificant(S, A.length, columns);
    const [loadU, loadV] = [U, V].map((basis) => keep(basis.columnRange(0, rank)));
    const leastSquares = (B: Block) => solveBySingularValues({ U: loadU(), S, V: loadV() }, rank, B);
    return withVerbs({ U: toMatrix(U), S: [...S], V: toMatrix(V) }, subject, { singularValues: S, leastSquares });
  });
}
