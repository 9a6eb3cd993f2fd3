import { columnsOf, orderOf } from "../check.ts";
import { clearAbove, clearBelow, copyOf, fill, keep, keepLower } from "../dense/block.ts";
import { factorCholesky, solveCholesky } from "../dense/cholesky.ts";
import { determinantFactorsOf, factorLDL, solveLDL } from "../dense/ldl.ts";
import { factorLU, permutationOf, signOf, solveLU } from "../dense/lu.ts";
import { pack, packSymmetric } from "../dense/pack.ts";
import { product } from "../dense/product.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { hasGrown } from "../dense/system.ts";
import { computeMatrices, type Shape, toMatrix } from "../dense/unpack.ts";
import { entriesOf } from "../dense/vectors.ts";
import { compute, failure } from "../dense/workspace.ts";
import { timesPowerOfTwo } from "../floats.ts";
import { tabulate } from "../tabulate.ts";
import type { Matrix } from "../types.ts";
import { type Abilities, type Decomposition, subjectOf, withVerbs } from "./verbs.ts";

/** Only entries within 2^±960 leave room for sums, and for all the digits of differences. */
const ROOM = 960;

/** Row i of L·U is row `permutation[i]` of A. */
export interface LU extends Decomposition {
  /** m×min(m, n), lower triangular with ones on the diagonal. */
  L: number[][];
  /** min(m, n)×n, upper triangular. */
  U: number[][];
  permutation: number[];
}

/** The LU decomposition with partial pivoting, of a matrix of any shape and rank. */
export function lu(A: Matrix): LU {
  const columns = columnsOf("lu", A);
  const steps = Math.min(A.length, columns);
  const shapes: Shape[] = [
    [A.length, steps],
    [steps, columns],
  ];
  return computeMatrices("lu", shapes, () => {
    const packed = pack(A);
    const subject = subjectOf("lu", packed);
    const exponent = bringIntoRange(packed, ROOM);
    const pivots = factorLU(packed);
    const permutation = permutationOf(pivots, packed.rows);
    const diagonal = entriesOf(packed.diagonal());
    const abilities: Abilities = { determinant: () => [signOf(pivots), ...diagonal] };
    if (packed.rows === packed.columns && !hasGrown(packed, subject.norm)) {
      abilities.solver = {
        load: keep(packed),
        substitute: (F, B, transposed) => solveLU(F, permutation, B, transposed),
      };
    }
    const U = toMatrix(scaleByPowerOfTwo(clearBelow(copyOf(packed.rowRange(0, steps))), exponent));
    fill(clearAbove(packed).diagonal(), 1);
    return withVerbs(
      { L: toMatrix(packed.columnRange(0, steps)), U, permutation: [...permutation] },
      subject,
      abilities,
    );
  });
}

/** A = L·Lᵀ */
export interface Cholesky extends Decomposition {
  /** Lower triangular, with a positive diagonal. */
  L: number[][];
}

/** The Cholesky decomposition of a symmetric positive definite matrix. For others, see {@link ldl} and {@link choleski}. */
export function cholesky(A: Matrix): Cholesky {
  const n = orderOf("cholesky", A);
  return computeMatrices("cholesky", [[n, n]], () => {
    const L = packSymmetric(A);
    // Whatever its scaling, A can be rebuilt from L to rounding error, so it needs no copy of its own.
    const subject = subjectOf("cholesky", L, () => {
      const factor = clearAbove(load());
      return product(factor, factor.T);
    });
    const done = factorCholesky(L);
    if (done < n) {
      throw failure(
        "not-positive-definite",
        `the matrix is not positive definite: the factorization fails at row ${done}`,
      );
    }
    const diagonal = entriesOf(L.diagonal());
    const load = keepLower(L);
    return withVerbs({ L: toMatrix(clearAbove(L)) }, subject, {
      solver: { load, substitute: solveCholesky },
      determinant: () => [...diagonal, ...diagonal],
    });
  });
}

/** Entry (i, j) of L·D·Lᵀ is entry (`permutation[i]`, `permutation[j]`) of A. */
export interface LDL extends Decomposition {
  /** Lower triangular, with ones on the diagonal. */
  L: number[][];
  /** Symmetric and block diagonal, with blocks of order 1 and 2. */
  D: number[][];
  permutation: number[];
}

/** The LDLᵀ decomposition of a symmetric matrix, which may be indefinite or singular. */
export function ldl(A: Matrix): LDL {
  const n = orderOf("ldl", A);
  return compute("ldl", () => {
    const L = packSymmetric(A);
    const subject = subjectOf("ldl", L);
    const exponent = bringIntoRange(L, ROOM);
    const blocks = factorLDL(L);
    const { d, e, permutation } = blocks;
    const D = tabulate("ldl", n, n, (i, j) =>
      Math.abs(i - j) > 1 ? 0 : timesPowerOfTwo(i === j ? d[i] : e[Math.min(i, j)], exponent) + 0,
    );
    return withVerbs({ L: toMatrix(L), D, permutation: [...permutation] }, subject, {
      solver: { load: keepLower(L), substitute: (F, B) => solveLDL(F, blocks, B) },
      determinant: () => determinantFactorsOf(blocks),
    });
  });
}
