import type { Matrix, ReadonlyMatrix } from "@tcllib-ts/math-exact";
import { mapEntries, Operations, readMatrix, requireSquare } from "@tcllib-ts/math-exact/generic";
import type { Box } from "../../enclosures/complex.ts";
import * as complex from "../../enclosures/complex.ts";
import type { ComplexScalar } from "../../enclosures/input.ts";
import type { ComplexBall, RealBall } from "../../enclosures/values.ts";
import type { BallRing } from "../ring.ts";

/** The base of each group of operations on matrices of balls. */
export abstract class BallOperations<T extends RealBall | ComplexBall, In extends ComplexScalar> extends Operations<
  T,
  In,
  BallRing<T, In>
> {
  /** @internal */
  protected get workingBits(): number {
    return this.ring.bits + 32;
  }

  /** @internal */
  protected boxes(A: ReadonlyMatrix<T | In>, label = "A"): Matrix<Box> {
    return readMatrix(A, this.ring.box, label);
  }

  /** @internal */
  protected squareBoxes(A: ReadonlyMatrix<T | In>, operation: string): Matrix<Box> {
    return requireSquare(this.boxes(A), operation);
  }

  /** @internal Rounds a result to the ring's precision. */
  protected wrappedEntry(box: Box): T {
    return this.ring.wrap(complex.rounded(box, this.ring.bits));
  }

  /** @internal */
  protected wrapped(A: ReadonlyMatrix<Box>): Matrix<T> {
    return mapEntries(A, (box) => this.wrappedEntry(box));
  }

  /** @internal */
  protected centers(A: Matrix<T>): Matrix<T> {
    return mapEntries(A, (entry) => this.ring.midpoint(entry));
  }
}
