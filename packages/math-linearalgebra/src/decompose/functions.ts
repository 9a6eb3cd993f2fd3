import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkArity } from "../arity.ts";
import { checkNumber, orderOf } from "../check.ts";
import { allocateLike, assign, type Dense, identityLike } from "../dense/complex/block.ts";
import { setProduct } from "../dense/complex/product.ts";
import { toFiniteMatrix } from "../dense/complex/unpack.ts";
import { exponential } from "../dense/functions/exponential.ts";
import { principalLogarithm, principalPower } from "../dense/functions/principal.ts";
import { invert } from "../dense/inverse.ts";
import { pack } from "../dense/pack.ts";
import { symmetryOf, withSymmetry } from "../dense/symmetry.ts";
import { compute } from "../dense/workspace.ts";
import type { AnyMatrix, Complex, Entry, Matrix, RealMatrix, Scalar } from "../types.ts";

function evaluate<E>(caller: string, A: AnyMatrix, f: (A: Dense) => Dense): E[][] {
  return orderOf(caller, A) === 0 ? [] : compute(caller, () => toFiniteMatrix<E>(f(pack(A))));
}

/**
 * The matrix exponential, I + A + A²/2 + … The solution of x′ = A·x is expm(t·A)·x(0).
 * @example
 * import { expm } from "tcllib-ts/math-linearalgebra";
 * console.log(expm([[0, 2], [0, 0]])); // => [ [ 1, 2 ], [ 0, 1 ] ]
 */
export function expm(A: RealMatrix): number[][];
/** The same with complex entries. */
export function expm(A: AnyMatrix): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function expm(A: Matrix): number[][];
export function expm(A: AnyMatrix): Scalar[][] {
  checkArity("expm", arguments, 1);
  return evaluate("expm", A, (packed) => {
    const symmetry = symmetryOf(packed);
    return withSymmetry(exponential(packed), symmetry);
  });
}

/**
 * The principal square root: the X with X·X = A whose eigenvalues have no negative real part. That of a real matrix is
 * real, unless the matrix has a negative eigenvalue.
 * @throws {LinearAlgebraError} with the code `"no-solution"` if the eigenvalue 0 has too few eigenvectors.
 * @example
 * import { sqrtm } from "tcllib-ts/math-linearalgebra";
 * console.log(sqrtm([[4, 5], [0, 9]])); // => [ [ 2, 1 ], [ 0, 3 ] ]
 * console.log(sqrtm([[-4]])); // => [ [ { re: 0, im: 2 } ] ]
 */
export function sqrtm<M extends AnyMatrix>(A: M): Entry<M>[][] | Complex[][] {
  checkArity("sqrtm", arguments, 1);
  return evaluate<Complex>("sqrtm", A, (packed) => principalPower(packed, 0.5));
}

/**
 * The principal matrix logarithm: the X with expm(X) = A whose eigenvalues have imaginary parts above −π and up to π.
 * That of a real matrix is real, unless the matrix has a negative eigenvalue.
 * @throws {SingularMatrixError} if A is singular to working precision.
 * @example
 * import { logm, show } from "tcllib-ts/math-linearalgebra";
 * console.log(show(logm([[0, -1], [1, 0]]), "%.4f"));
 * // => 0.0000 -1.5708
 * // => 1.5708 0.0000
 */
export function logm<M extends AnyMatrix>(A: M): Entry<M>[][] | Complex[][] {
  checkArity("logm", arguments, 1);
  return evaluate<Complex>("logm", A, principalLogarithm);
}

function byRepeatedSquaring(base: Dense, power: number): Dense {
  let [X, spare] = [identityLike(base, base.rows), allocateLike(base, base.rows, base.rows)];
  if (power !== 0) assign(X, base);
  for (const bit of BigInt(power).toString(2).slice(1)) {
    [X, spare] = [setProduct(spare, X, X), X];
    if (bit === "1") [X, spare] = [setProduct(spare, X, base), X];
  }
  return withSymmetry(X, symmetryOf(base));
}

/**
 * A square matrix to any real power. A whole power comes from repeated squaring, and any other is the principal one.
 * As with {@link sqrtm}, that is complex for a real matrix with a negative eigenvalue, which the type does not show.
 * @throws {SingularMatrixError} if the power is negative and A is singular to working precision.
 * @example
 * import { matrixPower, show } from "tcllib-ts/math-linearalgebra";
 * console.log(matrixPower([[1, 1], [1, 0]], 10)); // => [ [ 89, 55 ], [ 55, 34 ] ]
 * console.log(show(matrixPower([[8, 7], [0, 1]], 1 / 3), "%g"));
 * // => 2 1
 * // => 0 1
 */
export function matrixPower(A: RealMatrix, power: number): number[][];
/** The same with complex entries. */
export function matrixPower(A: AnyMatrix, power: number): Complex[][];
/** The form that callbacks and `ReturnType` see. */
export function matrixPower(A: Matrix, power: number): number[][];
export function matrixPower(A: AnyMatrix, power: number): Scalar[][] {
  checkArity("matrixPower", arguments, 2);
  orderOf("matrixPower", A);
  checkNumber("matrixPower", power, "the power");
  if (!Number.isFinite(power))
    throw new LinearAlgebraError("matrixPower", "range", `the power is ${power}, but must be finite`);
  return evaluate("matrixPower", A, (packed) => {
    if (!Number.isInteger(power)) return principalPower(packed, power);
    return byRepeatedSquaring(power < 0 ? invert(() => pack(A)) : packed, Math.abs(power));
  });
}
