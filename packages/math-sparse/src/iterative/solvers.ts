import { caller, checkCount, compute, failure, length, wrongType } from "@tcllib-ts/math-linearalgebra/internal";
import { adjointOperator, functionOperator } from "../operators/operator.ts";
import { randomNumbers } from "../storage/arrays.ts";
import { type DenseVector, readVector, toList } from "../storage/lists.ts";
import type { Kind, Scalar } from "../storage/scalar.ts";
import { checkHermitian } from "../storage/transpose.ts";
import { bicgstabCycle } from "./bicgstab.ts";
import { cgCycle } from "./cg.ts";
import { gmresCycle } from "./gmres.ts";
import type { IterativeSolution } from "./iteration.ts";
import { lsqrMethod } from "./lsqr.ts";
import { minresCycle } from "./minres.ts";
import { type IterativeOptions, iterate, type LinearMap, readSystem } from "./problem.ts";

type Solution<T, U> = IterativeSolution<Kind<T | U>>;

/**
 * Solves A·x = b by conjugate gradients, for a symmetric (or Hermitian) positive definite matrix or function. It needs
 * no factorization, and memory for only a few vectors.
 * @throws {ConvergenceError} with the best iterate, if the tolerance is not reached.
 * @example
 * import { cg, diagonals, incompleteCholesky } from "tcllib-ts/math-sparse";
 * const A = diagonals(3, 3, { [-1]: -1, 0: 2, 1: -1 });
 * const { x, iterations } = cg(A, [0, 0, 4], { preconditioner: incompleteCholesky(A) });
 * console.log(x.map(Math.round), iterations); // => [ 1, 2, 3 ] 1
 */
export function cg<T extends Scalar = number, U extends Scalar = number>(
  A: LinearMap<T>,
  b: DenseVector<U>,
  options: IterativeOptions<Kind<T | U>> = {},
): Solution<T, U> {
  return compute("cg", () => {
    const system = readSystem(A, b, options);
    if (system.matrix) checkHermitian(caller, system.matrix, "the matrix", "; gmres and bicgstab take any");
    return iterate(system, "plain", (iteration) => ({ cycle: (r) => cgCycle(iteration, r) }));
  });
}

/**
 * Solves A·x = b by the minimum residual method, for a symmetric (or Hermitian) matrix or function that may be
 * indefinite. A preconditioner must be positive definite.
 * @throws {ConvergenceError} with the best iterate, if the tolerance is not reached.
 * @example
 * import { fromDense, minres } from "tcllib-ts/math-sparse";
 * console.log(minres(fromDense([[0, 1], [1, 1]]), [2, 3]).x.map(Math.round)); // => [ 1, 2 ]
 */
export function minres<T extends Scalar = number, U extends Scalar = number>(
  A: LinearMap<T>,
  b: DenseVector<U>,
  options: IterativeOptions<Kind<T | U>> = {},
): Solution<T, U> {
  return compute("minres", () => {
    const system = readSystem(A, b, options);
    if (system.matrix) checkHermitian(caller, system.matrix, "the matrix", "; gmres and bicgstab take any");
    return iterate(system, "definite", (iteration) => ({ cycle: (r) => minresCycle(iteration, r) }));
  });
}

/** Options of {@link gmres}. */
export interface GmresOptions<T extends Scalar = number> extends IterativeOptions<T> {
  /** The steps between restarts, each of which stores a vector. By default it starts at 30, and grows if progress is slow. */
  restart?: number;
}

/** The most cells (256 MiB) and the most vectors that GMRES takes unasked. */
const MOST_BASIS_CELLS = 2 ** 25;
const LONGEST_RESTART = 1000;

/**
 * Solves A·x = b by the generalized minimum residual method, for any square matrix or function. Its residual never rises.
 * @throws {ConvergenceError} with the best iterate, if the tolerance is not reached.
 * @example
 * import { gmres } from "tcllib-ts/math-sparse";
 * const multiply = ([x, y]) => [2 * x + y, 3 * y];
 * console.log(gmres(multiply, [4, 6]).x.map(Math.round)); // => [ 1, 2 ]
 */
export function gmres<T extends Scalar = number, U extends Scalar = number>(
  A: LinearMap<T>,
  b: DenseVector<U>,
  options: GmresOptions<Kind<T | U>> = {},
): Solution<T, U> {
  return compute("gmres", () => {
    const system = readSystem(A, b, options, ["restart"]);
    const { restart: fixed } = options;
    if (fixed !== undefined) checkCount(caller, fixed, "restart");
    if (fixed === 0) throw failure("range", "restart is 0, but must be 1 or more");
    const longest = fixed ?? Math.max(30, Math.min(LONGEST_RESTART, Math.floor(MOST_BASIS_CELLS / system.columns)));
    let [restart, before] = [fixed ?? 30, Infinity];
    return iterate(system, "plain", (iteration) => ({
      cycle(r) {
        const now = length(r);
        if (now > before / 2) restart = Math.min(longest, (now > 0.99 * before ? 4 : 2) * restart);
        before = now;
        gmresCycle(iteration, r, Math.min(restart, system.columns));
      },
    }));
  });
}

/**
 * Solves A·x = b by stabilized biconjugate gradients, for any square matrix or function. It needs less memory than
 * `gmres`, but converges less surely. An iteration takes two products.
 * @throws {ConvergenceError} with the best iterate, if the tolerance is not reached.
 * @example
 * import { bicgstab, fromDense, incompleteLU } from "tcllib-ts/math-sparse";
 * const A = fromDense([[2, 1], [0, 3]]);
 * console.log(bicgstab(A, [4, 6], { preconditioner: incompleteLU(A) }).x.map(Math.round)); // => [ 1, 2 ]
 */
export function bicgstab<T extends Scalar = number, U extends Scalar = number>(
  A: LinearMap<T>,
  b: DenseVector<U>,
  options: IterativeOptions<Kind<T | U>> = {},
): Solution<T, U> {
  return compute("bicgstab", () => {
    const random = randomNumbers();
    return iterate(readSystem(A, b, options), "plain", (iteration) => ({
      cycle: (r) => bicgstabCycle(iteration, r, random),
    }));
  });
}

/** Options of {@link lsqr}. Its preconditioner stands for Aᴴ·A, and must be positive definite. */
export interface LsqrOptions<T extends Scalar = number> extends IterativeOptions<T> {
  /** When A is a function: the product with its transpose, or conjugate transpose. */
  transpose?: (y: T[]) => DenseVector;
}

/**
 * Iterative least squares: the x that brings A·x nearest to b, for a matrix of any shape and rank, or a pair of
 * functions. It ends when the residual r is within the tolerance, or ‖Aᴴ·r‖ / (‖A‖·‖r‖) is. Each column of a matrix must
 * also pass that test by itself, at 100 times the tolerance; give a function's unknowns like units. Without a guess and
 * a preconditioner, x is the shortest solution.
 * @throws {ConvergenceError} with the best iterate, if the tolerance is not reached.
 * @example
 * import { fromDense, lsqr } from "tcllib-ts/math-sparse";
 * console.log(lsqr(fromDense([[1, 0], [1, 1], [1, 2]]), [1, 3, 5]).x.map(Math.round)); // => [ 1, 2 ]
 */
export function lsqr<T extends Scalar = number, U extends Scalar = number>(
  A: LinearMap<T>,
  b: DenseVector<U>,
  options: LsqrOptions<Kind<T | U>> = {},
): Solution<T, U> {
  return compute("lsqr", () => {
    const system = readSystem(A, b, options, ["transpose"], (right, isComplex) => {
      if (typeof options.transpose !== "function")
        throw wrongType(caller, "the option transpose", options.transpose, "a function, when the matrix is one");
      return readVector(caller, options.transpose(toList(right, isComplex) as never), "the result of transpose").rows;
    });
    const { matrix, isComplex } = system;
    return iterate(system, "normal", (iteration) =>
      lsqrMethod(
        iteration,
        matrix
          ? adjointOperator(matrix, isComplex)
          : functionOperator(options.transpose as never, isComplex, "transpose"),
        matrix,
      ),
    );
  });
}
