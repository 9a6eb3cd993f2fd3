import { checkArity } from "../arity.ts";
import { columnsOf, orderOf, widthOf } from "../check.ts";
import { keepLower } from "../dense/block.ts";
import { factorCholesky, solveCholesky } from "../dense/cholesky.ts";
import { clearAbove, clearBelow, copyOf, type Dense, fill, keep, scalarsOf } from "../dense/complex/block.ts";
import { product } from "../dense/complex/product.ts";
import { toMatrix } from "../dense/complex/unpack.ts";
import { isIntegral } from "../dense/integer-determinant.ts";
import { blockDiagonalOf, determinantFactorsOf, factorLDL, solveLDL } from "../dense/ldl.ts";
import { factorLU, permutationOf, signOf, solveLU } from "../dense/lu.ts";
import { pack } from "../dense/pack.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../dense/scaling.ts";
import { packHermitian, symmetrize } from "../dense/symmetry.ts";
import { hasGrown } from "../dense/system.ts";
import { computeMatrices, type Shape } from "../dense/unpack.ts";
import { compute, failure } from "../dense/workspace.ts";
import { smallCholesky, smallLU } from "../small/elimination.ts";
import { readSmall } from "../small/lists.ts";
import type { AnyMatrix, Complex, Matrix, RealMatrix } from "../types.ts";
import { withLaterVerbs } from "./later-verbs.ts";
import { type Abilities, type Decomposition, subjectOf, withVerbs } from "./verbs.ts";

/** Only entries within 2^±960 leave room for sums, and for all the digits of differences. */
const ROOM = 960;

/** The factors of an LU decomposition. Row i of L·U is row `permutation[i]` of A. */
export interface LU<E = number> extends Decomposition<E> {
  /** m×min(m, n), lower triangular with ones on the diagonal. */
  L: E[][];
  /** min(m, n)×n, upper triangular. */
  U: E[][];
  /** The order in which the rows of A were taken. */
  permutation: number[];
}

function carefulLU(A: AnyMatrix): LU | LU<Complex> {
  const columns = widthOf(A);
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
    const diagonal = scalarsOf(packed.diagonal());
    const abilities: Abilities = { determinant: () => [signOf(pivots), ...diagonal] };
    if (packed.rows === packed.columns && !hasGrown(packed, subject.norm)) {
      abilities.solver = { load: keep(packed), substitute: (F, B, adjoint) => solveLU(F, permutation, B, adjoint) };
    }
    const U = toMatrix(scaleByPowerOfTwo(clearBelow(copyOf(packed.rowRange(0, steps))), exponent));
    fill(clearAbove(packed).diagonal(), 1);
    const L = toMatrix(packed.columnRange(0, steps));
    return withVerbs({ L, U, permutation: [...permutation] }, subject, abilities);
  });
}

/**
 * The LU decomposition of a matrix of any shape and rank: Gaussian elimination with partial pivoting, kept for reuse.
 * @example
 * import { lu } from "tcllib-ts/math-linearalgebra";
 * const factors = lu([[2, 1], [4, 5]]);
 * console.log(factors.L, factors.U); // => [ [ 1, 0 ], [ 0.5, 1 ] ] [ [ 4, 5 ], [ 0, -1.5 ] ]
 * console.log(factors.permutation); // => [ 1, 0 ]
 * console.log(factors.solve([4, 14]), factors.det()); // => [ 1, 2 ] 6
 */
export function lu(A: RealMatrix): LU;
/** The same with complex entries. */
export function lu(A: AnyMatrix): LU<Complex>;
/** The form that callbacks and `ReturnType` see. */
export function lu(A: Matrix): LU;
export function lu(A: AnyMatrix): LU | LU<Complex> {
  checkArity("lu", arguments, 1);
  columnsOf("lu", A);
  const small = readSmall(A);
  return small ? withLaterVerbs(smallLU(small), small, carefulLU) : carefulLU(A);
}

/** The factor of a Cholesky decomposition: A = L·Lᵀ, or L·Lᴴ if A is complex. */
export interface Cholesky<E = number> extends Decomposition<E> {
  /** Lower triangular, with a positive diagonal. */
  L: E[][];
}

function carefulCholesky(A: AnyMatrix): Cholesky | Cholesky<Complex> {
  const n = A.length;
  return computeMatrices("cholesky", [[n, n]], () => {
    const L = packHermitian(A);
    // Whatever its scaling, A can be rebuilt from L to rounding error, so only integers need a copy of their own.
    const rebuild = (): Dense => {
      const factor = clearAbove(load());
      return symmetrize(product(factor, factor.H));
    };
    const subject = subjectOf("cholesky", L, isIntegral(L) ? keep(L) : rebuild);
    const done = factorCholesky(L);
    if (done < n) {
      const cause = `the matrix is not positive definite: the factorization fails at row ${done}`;
      throw failure("not-positive-definite", cause);
    }
    const diagonal = scalarsOf(L.diagonal());
    const load = keep(L, keepLower);
    return withVerbs({ L: toMatrix(clearAbove(L)) }, subject, {
      solver: { load, substitute: solveCholesky },
      determinant: () => [...diagonal, ...diagonal],
    });
  });
}

/**
 * The Cholesky decomposition of a symmetric or Hermitian matrix that is positive definite, as covariances are.
 * For other symmetric matrices, see {@link ldl} and {@link choleski}.
 * @example
 * import { cholesky } from "tcllib-ts/math-linearalgebra";
 * const factors = cholesky([[4, 2], [2, 10]]);
 * console.log(factors.L); // => [ [ 2, 0 ], [ 1, 3 ] ]
 * console.log(factors.solve([6, 12])); // => [ 1, 1 ]
 */
export function cholesky(A: RealMatrix): Cholesky;
/** The same with complex entries. */
export function cholesky(A: AnyMatrix): Cholesky<Complex>;
/** The form that callbacks and `ReturnType` see. */
export function cholesky(A: Matrix): Cholesky;
export function cholesky(A: AnyMatrix): Cholesky | Cholesky<Complex> {
  checkArity("cholesky", arguments, 1);
  orderOf("cholesky", A);
  const small = readSmall(A);
  const factors = small && smallCholesky(small);
  return factors ? withLaterVerbs(factors, small, carefulCholesky) : carefulCholesky(A);
}

/** The factors of an LDLᵀ decomposition. Entry (i, j) of L·D·Lᵀ is entry (`permutation[i]`, `permutation[j]`) of A. */
export interface LDL<E = number> extends Decomposition<E> {
  /** Lower triangular, with ones on the diagonal. */
  L: E[][];
  /** Symmetric (or Hermitian) and block diagonal, with blocks of order 1 and 2. */
  D: E[][];
  /** The order in which the rows and columns of A were taken. */
  permutation: number[];
}

/**
 * The LDLᵀ decomposition of a symmetric matrix, or LDLᴴ of a Hermitian one. It may be indefinite or singular.
 * @example
 * import { ldl } from "tcllib-ts/math-linearalgebra";
 * const { L, D } = ldl([[4, 2], [2, -3]]);
 * console.log(L, D); // => [ [ 1, 0 ], [ 0.5, 1 ] ] [ [ 4, 0 ], [ 0, -4 ] ]
 */
export function ldl(A: RealMatrix): LDL;
/** The same with complex entries. */
export function ldl(A: AnyMatrix): LDL<Complex>;
/** The form that callbacks and `ReturnType` see. */
export function ldl(A: Matrix): LDL;
export function ldl(A: AnyMatrix): LDL | LDL<Complex> {
  checkArity("ldl", arguments, 1);
  orderOf("ldl", A);
  return compute("ldl", () => {
    const L = packHermitian(A);
    const subject = subjectOf("ldl", L);
    const exponent = bringIntoRange(L, ROOM);
    const blocks = factorLDL(L);
    const D = toMatrix(scaleByPowerOfTwo(blockDiagonalOf(L, blocks), exponent));
    return withVerbs({ L: toMatrix(L), D, permutation: [...blocks.permutation] }, subject, {
      solver: { load: keep(L, keepLower), substitute: (F, B) => solveLDL(F, blocks, B) },
      determinant: () => determinantFactorsOf(blocks),
    });
  });
}
