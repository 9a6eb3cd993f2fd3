import type { Scalar } from "../../rings/ring.ts";
import type { Assignment, SymbolicRing } from "../../rings/symbolic.ts";
import { hessian, jacobian, linearCoefficients } from "../algorithms/calculus.ts";
import type { Like, Matrix, MatrixOrVector } from "../shape.ts";
import { Operations } from "./operations.ts";

/** What matrices of polynomials and of their fractions have. Without a list of variables, all of the ring's count. */
export class SymbolicOperations<T> extends Operations<T, Scalar, SymbolicRing<T>> {
  /**
   * Puts elements of the ring in for some of the variables, all at once, as in `{ x: 2, y: "x + 1" }`.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.substitute([["x*y", "x"]], { x: "y + 1" })); // => [ [ y^2 + y, y + 1 ] ]
   */
  substitute<Operand>(A: Operand & MatrixOrVector<T | Scalar>, values: Assignment<Scalar>): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.substitute(entry, values));
  }

  /**
   * The partial derivative of each entry.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.derivative([["x^2*y", "y"]], "x")); // => [ [ 2*x*y, 0 ] ]
   */
  derivative<Operand>(A: Operand & MatrixOrVector<T | Scalar>, variable: string): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.derivative(entry, variable));
  }

  /**
   * The Jacobian matrix: entry (i, j) is the derivative of function i by variable j.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.jacobian(["x*y", "x + y^2"])); // => [ [ y, x ], [ 1, 2*y ] ]
   */
  jacobian(functions: readonly Scalar[], variables?: readonly string[]): Matrix<T> {
    return jacobian(this.ring, this.readVector(functions, "functions"), variables ?? this.ring.indeterminates);
  }

  /**
   * The Hessian matrix: entry (i, j) is the second derivative of f by the variables i and j.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.hessian("x^3*y")); // => [ [ 6*x*y, 3*x^2 ], [ 3*x^2, 0 ] ]
   */
  hessian(f: Scalar, variables?: readonly string[]): Matrix<T> {
    return hessian(this.ring, this.ring.from(f), variables ?? this.ring.indeterminates);
  }

  /**
   * The coefficients of the unknowns in linear equations such as `"2*x - a*y = 5"`. A lone expression equals zero.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.coefficientMatrix(["2*x - y = 5", "x = y"])); // => [ [ 2, -1 ], [ 1, -1 ] ]
   */
  coefficientMatrix(equations: readonly Scalar[], unknowns?: readonly string[]): Matrix<T> {
    return this.linearSystem(equations, unknowns).A;
  }

  /**
   * The coefficient matrix with a last column of the constant terms, once all terms are moved to the left.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.augmentedCoefficientMatrix(["2*x - y = 5"])); // => [ [ 2, -1, -5 ] ]
   */
  augmentedCoefficientMatrix(equations: readonly Scalar[], unknowns?: readonly string[]): Matrix<T> {
    return linearCoefficients(this.ring, equations, unknowns ?? this.ring.indeterminates);
  }

  /**
   * The equations as A·x = b, ready for `solve`.
   * @example
   * import { matrices, polynomials, QQ } from "tcllib-ts/math-exact";
   * const M = matrices(polynomials(QQ, ["x", "y"]));
   * console.log(M.linearSystem(["2*x - y = 5", "x = y"])); // => { A: [ [ 2, -1 ], [ 1, -1 ] ], b: [ 5, 0 ] }
   */
  linearSystem(equations: readonly Scalar[], unknowns?: readonly string[]): { A: Matrix<T>; b: T[] } {
    const rows = this.augmentedCoefficientMatrix(equations, unknowns);
    return { A: rows.map((row) => row.slice(0, -1)), b: rows.map((row) => this.ring.neg(row[row.length - 1])) };
  }
}
