import type { Scalar } from "../../rings/ring.ts";
import type { Assignment, SymbolicRing } from "../../rings/symbolic.ts";
import { hessian, jacobian, linearCoefficients } from "../algorithms/calculus.ts";
import type { Like, Matrix, MatrixOrVector } from "../shape.ts";
import { Operations } from "./operations.ts";

/** What matrices of polynomials and of their fractions have. Without a list of variables, all of the ring's count. */
export class SymbolicOperations<T> extends Operations<T, Scalar, SymbolicRing<T>> {
  /** Puts elements of the ring in for some of the variables, all at once, as in `{ x: 2, y: "x + 1" }`. */
  substitute<Operand extends MatrixOrVector<T | Scalar>>(A: Operand, values: Assignment<Scalar>): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.substitute(entry, values));
  }

  /** The partial derivative of each entry. */
  derivative<Operand extends MatrixOrVector<T | Scalar>>(A: Operand, variable: string): Like<Operand, T> {
    return this.eachEntry(A, (entry) => this.ring.derivative(entry, variable));
  }

  /** The Jacobian matrix: entry (i, j) is the derivative of function i by variable j. */
  jacobian(functions: readonly Scalar[], variables?: readonly string[]): Matrix<T> {
    return jacobian(this.ring, this.readVector(functions, "functions"), variables ?? this.ring.indeterminates);
  }

  /** The Hessian matrix: entry (i, j) is the second derivative of f by the variables i and j. */
  hessian(f: Scalar, variables?: readonly string[]): Matrix<T> {
    return hessian(this.ring, this.ring.from(f), variables ?? this.ring.indeterminates);
  }

  /** The coefficients of the unknowns in linear equations such as `"2*x - a*y = 5"`. A lone expression equals zero. */
  coefficientMatrix(equations: readonly Scalar[], unknowns?: readonly string[]): Matrix<T> {
    return this.linearSystem(equations, unknowns).A;
  }

  /** The coefficient matrix with a last column of the constant terms, once all terms are moved to the left. */
  augmentedCoefficientMatrix(equations: readonly Scalar[], unknowns?: readonly string[]): Matrix<T> {
    return linearCoefficients(this.ring, equations, unknowns ?? this.ring.indeterminates);
  }

  /** The equations as A·x = b, ready for `solve`. */
  linearSystem(equations: readonly Scalar[], unknowns?: readonly string[]): { A: Matrix<T>; b: T[] } {
    const rows = this.augmentedCoefficientMatrix(equations, unknowns);
    return { A: rows.map((row) => row.slice(0, -1)), b: rows.map((row) => this.ring.neg(row[row.length - 1])) };
  }
}
