import type { Complex } from "@tcllib-ts/math-linearalgebra";
import { allocate, failure, length, scoped } from "@tcllib-ts/math-linearalgebra/internal";
import {
  addMultiple,
  assign,
  ComplexBlock,
  type Dense,
  modulus,
  negated,
} from "@tcllib-ts/math-linearalgebra/internal/complex";
import { matrixOperator } from "../operators/operator.ts";
import { asDense } from "../operators/vectors.ts";
import { oneNorm } from "../storage/norms.ts";
import type { Pencil, Request } from "./request.ts";

/** The largest ‖A·x − λ·B·x‖ among the pairs with a finite λ, beside the sizes of its terms. */
export function worstResidual({ A, B }: Pencil, values: readonly Complex[], X: Dense): number {
  return scoped(() => {
    const isComplex = X instanceof ComplexBlock;
    const [x, image, weighted] = [0, 1, 2].map(() => allocate(isComplex ? 2 * A.rows : A.rows));
    const [multiply, weigh] = [matrixOperator(A, isComplex), B && matrixOperator(B, isComplex)];
    const [normA, normB] = [oneNorm(A), B ? oneNorm(B) : 1];
    return values.reduce((worst, value, k) => {
      if (modulus(value) === Infinity) return worst;
      assign(asDense(x, isComplex), X.column(k));
      multiply(x, image);
      weigh?.(x, weighted);
      addMultiple(asDense(image, isComplex), negated(value), asDense(weigh ? weighted : x, isComplex));
      return length(image) === 0
        ? worst
        : Math.max(worst, length(image) / length(x) / (normA + modulus(value) * normB));
    }, 0);
  });
}

/** The search judges by estimates, so its result is held to the matrix before it is returned. */
export function checkResidual(residual: number, { tolerance }: Request): void {
  if (residual <= Math.max(1e-8, 100 * tolerance)) return;
  throw failure(
    "no-convergence",
    `rounding errors leave a relative residual of ${residual.toExponential(1)}; try another value for near`,
  );
}
