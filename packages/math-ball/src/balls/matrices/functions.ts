import { ShapeError } from "@tcllib-ts/math-core";
import type { Matrix, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { build, countArgument } from "@tcllib-ts/math-exact/generic";
import { characteristicPolynomial } from "../../ball-matrices/characteristic.ts";
import { exponential, polynomialOfMatrix, taylorSum } from "../../ball-matrices/exponential.ts";
import type { ComplexScalar } from "../../enclosures/input.ts";
import type { ComplexBall, RealBall } from "../../enclosures/values.ts";
import { BallOperations } from "./operations.ts";

/** Polynomials and the exponential of a matrix of balls. */
export class BallFunctionOperations<T extends RealBall | ComplexBall, In extends ComplexScalar> extends BallOperations<
  T,
  In
> {
  /**
   * The coefficients of the characteristic polynomial det(x·I − A), the constant first.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).charpoly([[1, 2], [3, 4]])); // => [ -2, -5, 1 ]
   */
  charpoly(A: ReadonlyMatrix<T | In>): T[] {
    return characteristicPolynomial(this.squareBoxes(A, "charpoly"), this.ring.bits).map((box) =>
      this.wrappedEntry(box),
    );
  }

  /**
   * The matrix with ones below its diagonal whose characteristic polynomial is this one, made monic.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).companion([-1, -1, 1])); // => [ [ 0, 1 ], [ 1, 1 ] ]
   */
  companion(coefficients: readonly (T | In)[]): Matrix<T> {
    const { ring } = this;
    const f = this.readVector(coefficients, "coefficients");
    const degree = f.length - 1;
    if (degree < 0) throw new ShapeError("a polynomial needs at least one coefficient");
    const lastColumn = f.map((coefficient) => ring.neg(ring.div(coefficient, f[degree])));
    return build(degree, degree, (i, j) => (j === degree - 1 ? lastColumn[i] : i === j + 1 ? ring.one : ring.zero));
  }

  /**
   * The polynomial with these coefficients, the constant first, at a square matrix.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).evaluatePolynomial([0, -5, 1], [[1, 2], [3, 4]])); // => [ [ 2, 0 ], [ 0, 2 ] ]
   */
  evaluatePolynomial(coefficients: readonly (T | In)[], A: ReadonlyMatrix<T | In>): Matrix<T> {
    const f = this.readVector(coefficients, "coefficients").map(this.ring.box);
    return this.wrapped(
      polynomialOfMatrix(f, this.squareBoxes(A, "evaluatePolynomial"), this.workingBits + 2 * f.length),
    );
  }

  /**
   * The matrix exponential. The radii include a proven bound on the part of the series that was left out.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).expm([[0, 1], [-1, 0]])[0]);
   * // => [ [0.540302 +/- 7.54e-7], [0.841471 +/- 7.59e-7] ]
   */
  expm(A: ReadonlyMatrix<T | In>): Matrix<T> {
    return this.wrapped(exponential(this.squareBoxes(A, "expm"), this.ring.bits));
  }

  /**
   * The start of the exponential's series, I + A + A²/2! + …, with this many terms and no allowance for the others.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).expmTaylorSum([[1]], 3)); // => [ [ 2.5 ] ]
   */
  expmTaylorSum(A: ReadonlyMatrix<T | In>, terms: number): Matrix<T> {
    const a = this.squareBoxes(A, "expmTaylorSum");
    return this.wrapped(taylorSum(a, countArgument(terms, "the number of terms"), this.workingBits));
  }
}
