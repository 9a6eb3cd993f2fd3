import type { Like, Matrix, MatrixOrVector, Scalar } from "@tcllib-ts/math-exact";
import { type ArithmeticMatrices, arithmeticGroups, mapEntries } from "@tcllib-ts/math-exact/generic";
import { matrixPower } from "../../ball-matrices/power.ts";
import { product } from "../../ball-matrices/product.ts";
import { type FourierOptions, fourierMatrix } from "../../ball-matrices/transforms.ts";
import { nearestDouble } from "../../enclosures/decimal.ts";
import type { ComplexScalar } from "../../enclosures/input.ts";
import type { ComplexBall, RealBall } from "../../enclosures/values.ts";
import type { BallRing } from "../ring.ts";
import { ApproximateOperations } from "./approximate.ts";
import type { Decompositions } from "./decompositions.ts";
import { BallEntryOperations } from "./entries.ts";
import { BallFunctionOperations } from "./functions.ts";
import { BallInspectionOperations } from "./inspection.ts";
import { BallOperations } from "./operations.ts";
import { BallSolvingOperations } from "./solving.ts";

/**
 * Matrices of balls. Every result contains the true result for every matrix in the arguments.
 * What cannot be proven at the ring's precision is an `UndecidedError`.
 */
export interface BallMatrices<T extends RealBall | ComplexBall, In extends ComplexScalar>
  extends Omit<ArithmeticMatrices<T, In>, "ring" | "toStrings" | "toString" | "isSymmetric">,
    BallEntryOperations<T, In>,
    BallInspectionOperations<T, In>,
    BallSolvingOperations<T, In>,
    BallFunctionOperations<T, In>,
    ApproximateOperations<T, In>,
    Decompositions<T, ComplexBall, In> {}

/** The groups of operations that real and complex balls share, but for the decompositions. */
export function ballGroups<T extends RealBall | ComplexBall, In extends ComplexScalar>(
  ring: BallRing<T, In>,
): object[] {
  const boxes = (A: Matrix<T>) => mapEntries(A, (entry) => ring.box(entry));
  const products = {
    product: (A: Matrix<T>, B: Matrix<T>) => mapEntries(product(boxes(A), boxes(B), ring.bits), ring.wrap),
    power: (A: Matrix<T>, exponent: bigint) => mapEntries(matrixPower(boxes(A), exponent, ring.bits), ring.wrap),
  };
  return [
    ...arithmeticGroups<T, In>(ring, products),
    new BallEntryOperations(ring),
    new BallInspectionOperations(ring),
    new BallSolvingOperations(ring),
    new BallFunctionOperations(ring),
    new ApproximateOperations(ring),
  ];
}

/** What only matrices of real balls have. */
export class RealBallOperations extends BallOperations<RealBall, Scalar> {
  /**
   * The doubles nearest to the midpoints.
   * @example
   * import { matrices, RealBalls } from "tcllib-ts/math-ball";
   * console.log(matrices(RealBalls(64)).toDoubles([["pi", "1/4"]])); // => [ [ 3.141592653589793, 0.25 ] ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<Scalar>): Like<Operand, number> {
    return this.eachEntry(A, nearestDouble);
  }
}

/** What only matrices of complex balls have. */
export class ComplexBallOperations extends BallOperations<ComplexBall, ComplexScalar> {
  /**
   * The matrix of the discrete Fourier transform. If it is not square, its order is the smaller size.
   * @example
   * import { ComplexBalls, matrices } from "tcllib-ts/math-ball";
   * console.log(matrices(ComplexBalls(64)).dft(4)[1]); // => [ 1, -i, -1, i ]
   */
  dft(rows: number, columns: number = rows, options: FourierOptions = {}): Matrix<ComplexBall> {
    return this.wrapped(fourierMatrix(...this.readSize(rows, columns), options, this.workingBits));
  }

  /**
   * The doubles nearest to the midpoints.
   * @example
   * import { ComplexBalls, matrices } from "tcllib-ts/math-ball";
   * console.log(matrices(ComplexBalls(64)).toDoubles(["1/(1 + i)"])); // => [ { re: 0.5, im: -0.5 } ]
   */
  toDoubles<Operand>(A: Operand & MatrixOrVector<ComplexScalar>): Like<Operand, { re: number; im: number }> {
    return this.eachEntry(A, ({ re, im }) => ({ re: nearestDouble(re), im: nearestDouble(im) }));
  }
}
