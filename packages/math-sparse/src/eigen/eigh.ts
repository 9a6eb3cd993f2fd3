import { allocate, caller, compute, failure, timesPowerOfTwo } from "@tcllib-ts/math-linearalgebra/internal";
import {
  assign,
  type Dense,
  pickColumns,
  pickRows,
  scaled,
  toComplex,
  toMatrix,
  withPositiveLeads,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import { planCholesky } from "../direct/cholesky-factors.ts";
import { choleskyLower, choleskyOrder } from "../direct/explicit-factors.ts";
import { choleskySystem } from "../direct/system.ts";
import { asDense, viewOf } from "../operators/vectors.ts";
import { asComplex } from "../storage/arithmetic.ts";
import { positionsIn } from "../storage/arrays.ts";
import type { DenseMatrix } from "../storage/lists.ts";
import type { AnySparse, SparseMatrix } from "../storage/matrix.ts";
import { oneNorm } from "../storage/norms.ts";
import { select } from "../storage/parts.ts";
import type { Kind, Scalar } from "../storage/scalar.ts";
import { checkHermitian } from "../storage/transpose.ts";
import { solveBackward } from "../storage/triangles.ts";
import { checkResidual, worstResidual } from "./check.ts";
import { HermitianProblem } from "./hermitian.ts";
import {
  type AnyMatrix,
  checkRealTarget,
  type EigenOptions,
  inRange,
  isSmall,
  meritOf,
  type Pencil,
  type Request,
  readPencil,
  wholeSpace,
} from "./request.ts";
import { ranking } from "./ritz.ts";
import { movedAway } from "./shift.ts";

/** Some eigenvalues and eigenvectors of a symmetric or Hermitian problem. */
export interface SymmetricEigensystem<T extends Scalar = number> {
  /** Descending, as from the dense `eigh`. */
  values: number[];
  /** A list of rows, whose column j goes with `values[j]`. Its largest entry is real and positive. */
  vectors: T[][];
}

interface Pairs {
  values: number[];
  vectors: Dense;
}

function bestPairs(pencil: Pencil, request: Request, L?: AnySparse): Pairs {
  const { A } = pencil;
  const problem = new HermitianProblem(pencil, request, L);
  const { values, vectors } = problem.within(
    isSmall(A.rows, request) ? wholeSpace(A.rows, Boolean(A.imaginary)) : problem.subspace(),
  );
  const best = ranking(values.map(toComplex), meritOf(request))
    .slice(0, request.count)
    .sort((a, b) => a - b);
  return { values: best.map((k) => values[k]), vectors: pickColumns(vectors, best) };
}

/** `B` was scaled by 2^−exponent, and the vectors are to have length 1 in the norm of the original. */
function definitePairs(A: AnySparse, B: AnySparse, exponent: number, request: Request): Pairs {
  const system = choleskySystem(B, planCholesky(B));
  if (typeof system === "number") {
    throw failure(
      "not-positive-definite",
      `the second matrix is not positive definite: its factorization fails at row ${system}; eig takes any pair`,
    );
  }
  const order = choleskyOrder(system);
  const isComplex = Boolean(A.imaginary ?? B.imaginary);
  const ofOneKind = (M: AnySparse) => (isComplex ? asComplex(M) : M);
  const L = ofOneKind(choleskyLower(system));
  const { values, vectors } = bestPairs(
    { A: ofOneKind(select(caller, A, order, order)), B: select(caller, B, order, order) },
    request,
    L,
  );
  const X = allocate(isComplex ? 2 * A.rows : A.rows, values.length);
  assign(asDense(X, isComplex), vectors, timesPowerOfTwo(1, -exponent / 2));
  for (let k = 0; k < values.length; k++) solveBackward(L, viewOf(X.column(k)));
  return { values, vectors: pickRows(asDense(X, isComplex), positionsIn(order)) };
}

/** The wanted eigenvalues of a Hermitian pencil, descending, and their vectors. */
export function hermitianPairs(pencil: Pencil, wish: Request): Pairs {
  const first = inRange(pencil.A);
  const second = pencil.B && inRange(pencil.B);
  const exponent = first.exponent - (second?.exponent ?? 0);
  // A target beyond all eigenvalues asks for the same as one just beyond them, and that keeps them apart.
  const bound = second ? Number.MAX_VALUE : 1.001 * oneNorm(first.matrix);
  const near = wish.near && toComplex(Math.max(-bound, Math.min(bound, scaled(wish.near, -exponent).re)));
  const attempt = (request: Request) => {
    const pairs = second
      ? definitePairs(first.matrix, second.matrix, second.exponent, request)
      : bestPairs({ A: first.matrix }, request);
    const scaledPencil = { A: first.matrix, B: second?.matrix };
    const residual = isSmall(pencil.A.rows, request)
      ? 0
      : worstResidual(scaledPencil, pairs.values.map(toComplex), pairs.vectors);
    return { ...pairs, residual };
  };
  let best = attempt({ ...wish, near });
  if (near && !(best.residual <= 100 * wish.tolerance)) {
    const moved = attempt({ ...wish, near, aim: movedAway(near, best.values.map(toComplex)) });
    if (!(best.residual <= moved.residual)) best = moved;
  }
  const { values, vectors, residual } = best;
  checkResidual(residual, wish);
  return { values: values.map((value) => timesPowerOfTwo(value, exponent) + 0), vectors: withPositiveLeads(vectors) };
}

type Matrix<T extends Scalar> = SparseMatrix<T> | DenseMatrix<T>;

/**
 * A few eigenvalues and orthonormal eigenvectors of a symmetric (or Hermitian) matrix, sparse or a list of rows: the
 * `count` largest in magnitude, or those `near` a value. Repeated ones are found as often as they occur.
 * @example
 * import { diagonals, eigh } from "tcllib-ts/math-sparse";
 * const A = diagonals(1000, 1000, { 0: (i) => i + 1 });
 * console.log(eigh(A, { count: 2 }).values.map(Math.round)); // => [ 1000, 999 ]
 * console.log(eigh(A, { count: 3, near: 0 }).values.map(Math.round)); // => [ 3, 2, 1 ]
 */
export function eigh<T extends Scalar>(
  A: Matrix<T>,
  options: EigenOptions & { vectors?: true },
): SymmetricEigensystem<Kind<T>>;
/** A few eigenvalues of a symmetric matrix, descending. */
export function eigh(A: Matrix<Scalar>, options: EigenOptions): { values: number[] };
/** A few solutions of A·x = λ·B·x for a positive definite B, such as a structure's modes. The vectors X have Xᴴ·B·X = I. */
export function eigh<T extends Scalar, U extends Scalar>(
  A: Matrix<T>,
  B: Matrix<U>,
  options: EigenOptions & { vectors?: true },
): SymmetricEigensystem<Kind<T | U>>;
/** A few λ with A·x = λ·B·x, descending, for a positive definite B. */
export function eigh(A: Matrix<Scalar>, B: Matrix<Scalar>, options: EigenOptions): { values: number[] };
export function eigh(
  first: AnyMatrix,
  second?: AnyMatrix | EigenOptions,
  third?: EigenOptions,
): { values: number[]; vectors?: Scalar[][] } {
  return compute("eigh", () => {
    const { A, B, request } = readPencil(first, second, third);
    checkRealTarget(request);
    checkHermitian(caller, A, B ? "the first matrix" : "the matrix", "; eig takes any");
    if (B) checkHermitian(caller, B, "the second matrix", "; eig takes any");
    if (request.count === 0)
      return request.vectors ? { values: [], vectors: Array.from({ length: A.rows }, () => []) } : { values: [] };
    const { values, vectors } = hermitianPairs({ A, B }, request);
    return request.vectors ? { values, vectors: toMatrix(vectors) } : { values };
  });
}
