import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { columnsOf, orderOf, orderOfPair } from "../check.ts";
import { toFiniteMatrix } from "../dense/complex/unpack.ts";
import { solveLyapunov, solveSylvester } from "../dense/functions/sylvester.ts";
import { pack } from "../dense/pack.ts";
import { compute } from "../dense/workspace.ts";
import type { AnyMatrix, Entry } from "../types.ts";

/**
 * Solves the Sylvester equation A·X + X·B = C for the matrix X. A is m×m, B is n×n, and C is m×n.
 * @throws {SingularMatrixError} if an eigenvalue of A is the negative of one of B, so that X is not unique.
 * @example
 * import { show, sylvester } from "tcllib-ts/math-linearalgebra";
 * console.log(show(sylvester([[1, 2], [0, 3]], [[1]], [[6], [8]]), "%g", " ")); // => 1 2
 */
export function sylvester<M extends AnyMatrix, N extends AnyMatrix, R extends AnyMatrix>(
  A: M,
  B: N,
  C: R,
): Entry<M, N, R>[][] {
  checkArity("sylvester", arguments, 3);
  const [m, n] = [orderOf("sylvester", A, "the first matrix"), orderOf("sylvester", B, "the second matrix")];
  const columns = columnsOf("sylvester", C, "the third matrix");
  if (C.length !== m || (m > 0 && columns !== n)) {
    const cause = `the third matrix is ${C.length}×${columns}, but the orders of the first two make it ${m}×${n}`;
    throw new LinearAlgebraError("sylvester", "shape", cause);
  }
  if (m === 0 || n === 0) return C.map(() => []);
  return compute("sylvester", () =>
    toFiniteMatrix(
      solveSylvester(pack(A, "the first matrix"), pack(B, "the second matrix"), pack(C, "the third matrix")),
    ),
  );
}

/**
 * Solves the continuous Lyapunov equation A·X + X·Aᴴ + Q = 0 for the matrix X, which is symmetric or Hermitian if Q is.
 * The sign of Q is that of MATLAB's `lyap`; SciPy's is the opposite.
 * @throws {SingularMatrixError} if X is not unique, as when A has an eigenvalue on the imaginary axis.
 * @example
 * import { lyapunov, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(lyapunov([[-1, 0], [0, -2]], [[2, 3], [3, 8]]), "%g"));
 * // => 1 1
 * // => 1 2
 */
export function lyapunov<M extends AnyMatrix, N extends AnyMatrix>(A: M, Q: N): Entry<M, N>[][] {
  checkArity("lyapunov", arguments, 2);
  if (orderOfPair("lyapunov", A, Q) === 0) return [];
  return compute("lyapunov", () =>
    toFiniteMatrix(solveLyapunov(pack(A, "the first matrix"), pack(Q, "the second matrix"))),
  );
}
