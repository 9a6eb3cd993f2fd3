import type { ComplexBall, PrecisionOptions } from "@tcllib-ts/math-ball";
import type { Assignment, Like, Matrix, MatrixOrVector, Scalar, SymbolicRing } from "@tcllib-ts/math-exact";
import { ExactOperations, linearCoefficients } from "@tcllib-ts/math-exact/generic";
import type { ExpressionArithmetic, Point } from "../../expressions/arithmetic.ts";
import type { Expression } from "../../expressions/expression.ts";
import { symbolNames } from "../../expressions/reader.ts";

/** Derivatives, values and linear equations. Without a list of variables, all symbols count, in alphabetical order. */
export class CalculusOperations extends ExactOperations<Expression, ExpressionArithmetic> {
  /**
   * Puts expressions in for symbols in each entry, all at once.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).substitute(["cos(t)", "a*t"], { t: "pi" })); // => [ -1, pi*a ]
   */
  substitute<Operand>(A: Operand & MatrixOrVector<Scalar>, values: Assignment<Scalar>): Like<Operand, Expression> {
    return this.eachEntry(A, this.ring.substitution(values));
  }

  /** The partial derivative of each entry, taken `order` times. */
  derivative<Operand>(
    A: Operand & MatrixOrVector<Scalar>,
    variable: string,
    order?: number,
  ): Like<Operand, Expression> {
    return this.eachEntry(A, (entry) => this.ring.derivative(entry, variable, order));
  }

  /**
   * The Jacobian matrix: entry (i, j) is the derivative of function i by variable j.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * const M = matrices(Expressions);
   * console.log(M.det(M.jacobian(["r*cos(t)", "r*sin(t)"], ["r", "t"]))); // => r
   */
  jacobian(functions: readonly Scalar[], variables?: readonly string[]): Matrix<Expression> {
    const values = this.readVector(functions, "functions");
    const names = variablesOf(values, variables);
    return values.map((f) => names.map((name) => this.ring.derivative(f, name)));
  }

  /**
   * The Hessian matrix: entry (i, j) is the second derivative of f by the variables i and j.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).hessian("x*exp(y)", ["x", "y"])); // => [ [ 0, exp(y) ], [ exp(y), x*exp(y) ] ]
   */
  hessian(f: Scalar, variables?: readonly string[]): Matrix<Expression> {
    const value = this.ring.from(f);
    const names = variablesOf([value], variables);
    return this.jacobian(this.jacobian([value], names)[0], names);
  }

  /** The value of each entry at a point, as complex balls that certainly contain them. */
  evaluate<Operand>(
    A: Operand & MatrixOrVector<Scalar>,
    point?: Point,
    options?: PrecisionOptions,
  ): Like<Operand, ComplexBall> {
    return this.eachEntry(A, (entry) => this.ring.evaluate(entry, point, options));
  }

  /**
   * The value of each entry at a point, as a double. Throws a `ConversionError` if one is not real.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).toDoubles(["pi", "t^2"], { t: 0.5 })); // => [ 3.141592653589793, 0.25 ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<Scalar>, point?: Point): Like<Operand, number> {
    return this.eachEntry(A, (entry) => this.ring.toDouble(entry, point));
  }

  /** A matrix in LaTeX, as amsmath's `pmatrix`. A vector is set as a column. */
  toLatex(A: MatrixOrVector<Scalar>): string {
    const rows = this.readColumns(A, "A").map((row) => row.map((entry) => entry.toLatex()).join(" & "));
    return `\\begin{pmatrix} ${rows.join(" \\\\ ")} \\end{pmatrix}`;
  }

  /** The coefficients of the unknowns in linear equations such as `"2*x - a*y = 5"`. A lone expression equals zero. */
  coefficientMatrix(equations: readonly Scalar[], unknowns: readonly string[]): Matrix<Expression> {
    return this.linearSystem(equations, unknowns).A;
  }

  /** The coefficient matrix with a last column of the constant terms, once all terms are moved to the left. */
  augmentedCoefficientMatrix(equations: readonly Scalar[], unknowns: readonly string[]): Matrix<Expression> {
    const indeterminates = symbolNames(unknowns, "unknowns");
    const inUnknowns: SymbolicRing<Expression> = Object.assign(Object.create(this.ring), { indeterminates });
    return linearCoefficients(inUnknowns, equations, indeterminates);
  }

  /**
   * Linear equations as A·x = b, ready for `solve`.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).linearSystem(["x + a*y = pi"], ["x", "y"])); // => { A: [ [ 1, a ] ], b: [ pi ] }
   */
  linearSystem(equations: readonly Scalar[], unknowns: readonly string[]): { A: Matrix<Expression>; b: Expression[] } {
    const rows = this.augmentedCoefficientMatrix(equations, unknowns);
    return { A: rows.map((row) => row.slice(0, -1)), b: rows.map((row) => this.ring.neg(row[row.length - 1])) };
  }
}

function variablesOf(values: readonly Expression[], given: readonly string[] | undefined): string[] {
  return given === undefined
    ? [...new Set(values.flatMap((value) => value.symbols))].sort()
    : symbolNames(given, "variables");
}
