import type { Like, Matrix, MatrixOrVector, ReadonlyMatrix, Scalar } from "@tcllib-ts/math-exact";
import { columnCount, readOptions } from "@tcllib-ts/math-exact/generic";
import type { Expression } from "../../expressions/expression.ts";
import { basicPart, vanishingFactors } from "../conditions.ts";
import { simpleMinor } from "../elimination.ts";
import { ReplacingOperations } from "./operations.ts";

/** A result that holds wherever the entries have values and none of `nonzero` is zero. */
export interface Conditional<T> {
  /** The result. */
  readonly value: T;
  /** The expressions that were assumed to be nonzero. */
  readonly nonzero: Expression[];
}

/** Asks for a result together with what it assumes. */
export interface ReportOptions {
  /** Returns `{ value, nonzero }` in place of the value alone. */
  readonly report: true;
}

/** The operations that can say what they assume about the symbols. */
export class ReportingOperations extends ReplacingOperations {
  /**
   * The number of independent rows, for almost all values of the symbols.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).rank([[1, "k"], ["k", 4]], { report: true })); // => { value: 2, nonzero: [ k + 2, k - 2 ] }
   */
  rank(A: ReadonlyMatrix<Scalar>, options: ReportOptions): Conditional<number>;
  rank(A: ReadonlyMatrix<Scalar>): number;
  rank(A: ReadonlyMatrix<Scalar>, options?: ReportOptions): number | Conditional<number> {
    const a = this.read(A);
    return this.#reported("rank", a, options, this.standard.rank(a));
  }

  /**
   * A solution of A·X = B for almost all values of the symbols: the one whose free unknowns are zero. A vector gives a
   * vector. Throws a `NoSolutionError` when there is none for almost all values.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).solve([["a", 0], [1, 1]], ["a", 3], { report: true })); // => { value: [ 1, 2 ], nonzero: [ a ] }
   */
  solve<B extends MatrixOrVector<Scalar>>(
    A: ReadonlyMatrix<Scalar>,
    B: B,
    options: ReportOptions,
  ): Conditional<Like<B, Expression>>;
  solve<B extends MatrixOrVector<Scalar>>(A: ReadonlyMatrix<Scalar>, B: B): Like<B, Expression>;
  solve(A: ReadonlyMatrix<Scalar>, B: MatrixOrVector<Scalar>, options?: ReportOptions): unknown {
    const a = this.read(A);
    return this.#reported("solve", a, options, this.standard.solve(a, B as ReadonlyMatrix<Scalar>));
  }

  /**
   * The inverse, for almost all values of the symbols. Throws a `SingularMatrixError` if the determinant is always zero.
   *
   * @example
   * import { Expressions, matrices } from "tcllib-ts/math-symbolic";
   * console.log(matrices(Expressions).inverse([["a", "b"], ["c", "d"]], { report: true }).nonzero); // => [ a*d - b*c ]
   */
  inverse(A: ReadonlyMatrix<Scalar>, options: ReportOptions): Conditional<Matrix<Expression>>;
  inverse(A: ReadonlyMatrix<Scalar>): Matrix<Expression>;
  inverse(A: ReadonlyMatrix<Scalar>, options?: ReportOptions): Matrix<Expression> | Conditional<Matrix<Expression>> {
    const a = this.read(A);
    return this.#reported("inverse", a, options, this.standard.inverse(a));
  }

  #reported<T>(
    operation: string,
    A: Matrix<Expression>,
    options: ReportOptions | undefined,
    value: T,
  ): T | Conditional<T> {
    if (!readOptions(operation, options, ["report"]).report) return value;
    const whole = A.length === columnCount(A) ? this.standard.det(A) : this.ring.zero;
    const part = () => (operation === "rank" ? simpleMinor(A) : this.standard.det(basicPart(A)));
    const minor = this.ring.isUnit(whole) ? whole : part();
    const nonzero = vanishingFactors(minor).map((factor) => this.ring.wrap(factor));
    return { value, nonzero: nonzero.sort((a, b) => (String(a) < String(b) ? -1 : 1)) };
  }
}
