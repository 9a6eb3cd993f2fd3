import { UndecidedError } from "@tcllib-ts/math-core";
import type { Matrix, MatrixOrVector, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { mapEntries, requireProductSizes } from "@tcllib-ts/math-exact/generic";
import { eliminate, isComplete, unitLower, upper } from "../../ball-matrices/elimination.ts";
import { approximateInverse } from "../../ball-matrices/preconditioner.ts";
import { product } from "../../ball-matrices/product.ts";
import { solver } from "../../ball-matrices/solve.ts";
import type { ComplexScalar } from "../../enclosures/input.ts";
import type { ComplexBall, RealBall } from "../../enclosures/values.ts";
import { BallOperations } from "./operations.ts";

import type { LUFactors } from "./solving.ts";

const ZERO_PIVOT = "a pivot is zero at this precision";

/** Floating point on the midpoints, for guesses that something else will prove. */
export class ApproximateOperations<T extends RealBall | ComplexBall, In extends ComplexScalar> extends BallOperations<
  T,
  In
> {
  /**
   * The product of the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateMul([["1 +/- 0.1", 2]], [[3], [4]])); // => [ [ 11 ] ]
   */
  approximateMul(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T> {
    const [a, b] = [this.read(A), this.read(B, "B")].map((operand) => this.boxes(this.centers(operand)));
    requireProductSizes(a, b);
    return this.centers(mapEntries(product(a, b, this.ring.bits), this.ring.wrap));
  }

  /**
   * The inverse of the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateInverse([["4 +/- 0.1"]])); // => [ [ 0.25 ] ]
   */
  approximateInverse(A: ReadonlyMatrix<T | In>): Matrix<T> {
    const inverse = approximateInverse(
      this.boxes(this.centers(this.readSquare(A, "approximateInverse"))),
      this.workingBits,
    );
    if (!inverse) throw new UndecidedError(ZERO_PIVOT);
    return this.centers(this.wrapped(inverse));
  }

  /**
   * The solution for the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateSolve([["4 +/- 0.1"]], [1])); // => [ 0.25 ]
   */
  approximateSolve(A: ReadonlyMatrix<T | In>, B: ReadonlyMatrix<T | In>): Matrix<T>;
  approximateSolve(A: ReadonlyMatrix<T | In>, b: readonly (T | In)[]): T[];
  approximateSolve(A: ReadonlyMatrix<T | In>, B: MatrixOrVector<T | In>): Matrix<T> | T[] {
    const a = this.centers(this.readSquare(A, "approximateSolve"));
    return this.onColumns(B, a.length, "approximateSolve", (b) =>
      this.centers(this.wrapped(solver(this.boxes(a), this.ring.bits)(this.boxes(this.centers(b))))),
    );
  }

  /**
   * The LU factors of the midpoints in floating point. The radii are zero, and prove nothing.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(20)).approximateLU([[1, 2], ["4 +/- 0.1", 4]]).U); // => [ [ 4, 4 ], [ 0, 1 ] ]
   */
  approximateLU(A: ReadonlyMatrix<T | In>): LUFactors<T> {
    const options = { bits: this.ring.bits, exchangeRows: true, approximate: true };
    const elimination = eliminate(this.boxes(this.centers(this.readSquare(A, "approximateLU"))), options);
    if (!isComplete(elimination)) throw new UndecidedError(ZERO_PIVOT);
    const [L, U] = [unitLower, upper].map((part) => this.centers(this.wrapped(part(elimination.packed))));
    return { L, U, permutation: elimination.permutation };
  }
}
